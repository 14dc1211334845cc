"""Which tables and fields make up a center's configuration, found from the models."""

from functools import cache
from graphlib import CycleError, TopologicalSorter
from typing import Any

from django.apps import apps
from django.contrib.gis.db.models import GeometryField
from django.db import models

from agencies.audit import is_secret
from agencies.models.base import Setting

Field = models.Field[Any, Any]


@cache
def setting_tables() -> dict[str, type[Setting]]:
    """Every settings model by its table's name, each after the tables that it refers to."""
    found = [
        model for model in apps.get_models() if issubclass(model, Setting) and not model._meta.proxy
    ]
    needs = {
        model: [link for link in columns(model).values() if link.many_to_one or link.one_to_one]
        for model in found
    }
    while True:
        graph = {model: [target(link) for link in links] for model, links in needs.items()}
        try:
            return {model.preset_table: model for model in TopologicalSorter(graph).static_order()}
        except CycleError as error:
            # An optional link in the circle can be filled in afterward.
            circle = error.args[1]
            model, link = next(
                (model, link)
                for model in circle
                for link in needs[model]
                if link.null and target(link) in circle
            )
            needs[model].remove(link)


@cache
def columns(model: type[Setting]) -> dict[str, Field]:
    """The fields that travel in a preset. Shapes belong to the map, and secrets stay behind."""
    fields = [*model._meta.concrete_fields, *model._meta.many_to_many]
    kept = [
        field
        for field in fields
        if field.editable
        and not field.primary_key
        and not isinstance(field, GeometryField)
        and not is_secret(field)
        and (not field.is_relation or _can_be_named(target(field)))
    ]
    kept.sort(
        key=lambda field: (field.name != model.preset_key, field.name in ("retired", "assumed"))
    )
    return {field.name: field for field in kept}


def _can_be_named(model: type[models.Model]) -> bool:
    return issubclass(model, Setting) and bool(model.preset_key)


def target(link: Field) -> type[Setting]:
    model: Any = link.related_model
    return model  # type: ignore[no-any-return]


@cache
def identity(model: type[Setting]) -> tuple[str, ...]:
    """The fields that tell one of a center's rows from another; none if only their order does."""
    if model.preset_key:
        return (model.preset_key,)
    unique = [
        *(
            rule.fields
            for rule in model._meta.constraints
            if isinstance(rule, models.UniqueConstraint) and rule.fields and not rule.condition
        ),
        *model._meta.unique_together,
        *((name,) for name, field in columns(model).items() if field.unique),
    ]
    return tuple(name for name in unique[0] if name != "center") if unique else ()


def parents(model: type[Setting]) -> tuple[str, ...]:
    """The links that every row must have."""
    return tuple(
        name for name, link in columns(model).items() if link.many_to_one and not link.null
    )


def key_of(row: Setting) -> str:
    """What other rows write to refer to this one."""
    value = getattr(row, row.preset_key)
    return key_of(value) if isinstance(value, Setting) else str(value)
