"""Writes a center's whole configuration in the preset format."""

from typing import Any

import yaml

from agencies.models.base import LayeredPolicy, Setting
from agencies.models.centers import Center
from agencies.presets.documents import CENTER_FIELDS
from agencies.presets.schema import Field, columns, key_of, parents, setting_tables


def export_configuration(center: Center) -> str:
    own = {name: getattr(center, name) for name in CENTER_FIELDS}
    document: dict[str, Any] = {"center": {name: v for name, v in own.items() if v is not None}}
    document |= {table: _rows(center, model) for table, model in setting_tables().items()}
    return "\n".join(
        yaml.safe_dump({name: part}, sort_keys=False, allow_unicode=True, width=100)
        for name, part in document.items()
    )


def _rows(center: Center, model: type[Setting]) -> list[dict[str, Any]]:
    links = [name for name, field in columns(model).items() if field.is_relation]
    rows = model._default_manager.filter(center=center).prefetch_related(*links)
    listed = [_values(row) for row in (rows if rows.ordered else rows.order_by("pk"))]
    if not model.preset_key:
        # Grouped by their parents' names, so that the order does not depend on row ids.
        listed.sort(key=lambda row: [row[name] for name in parents(model)])
    return listed


def _values(row: Setting) -> dict[str, Any]:
    """The fields that differ from their defaults; for an agency's policy, those it overrides."""
    fields = columns(type(row))
    if isinstance(row, LayeredPolicy) and row.agency_id:
        names = ["agency", *row.overrides, *(["assumed"] if row.assumed else [])]
        return {name: _value(row, fields[name]) for name in names if name in fields}
    return {
        name: _value(row, field)
        for name, field in fields.items()
        if (_value(row, field) if field.is_relation else getattr(row, name) != field.get_default())
    }


def _value(row: Setting, field: Field) -> Any:
    value = getattr(row, field.name)
    if field.many_to_many:
        return sorted(key_of(other) for other in value.all())
    return _plain(value)


def _plain(value: Any) -> Any:
    if isinstance(value, Setting):
        return key_of(value)
    if isinstance(value, list):
        return [_plain(item) for item in value]
    return value if value is None or type(value) in (bool, int, float) else str(value)
