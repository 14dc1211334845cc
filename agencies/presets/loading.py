"""Makes a center's settings match a document, all or nothing."""

from collections import Counter, defaultdict
from contextlib import suppress
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any

from django.contrib.postgres.fields import ArrayField
from django.core.exceptions import ValidationError
from django.db import IntegrityError, models, transaction

from agencies.audit import Snapshot, Trail, snapshot
from agencies.models.base import Code, LayeredPolicy, Setting
from agencies.models.centers import Center
from agencies.presets.documents import Document, Row, Value
from agencies.presets.schema import (
    Field,
    columns,
    identity,
    key_of,
    parents,
    setting_tables,
    target,
)
from agencies.problems import NotUnderstood

MAX_ERRORS_SHOWN = 30
_BOOLEANS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


@dataclass
class _Loaded:
    source: Row
    row: Setting
    before: Snapshot | None


@transaction.atomic
def load_configuration(center: Center, document: Document, trail: Trail) -> None:
    """Load a document into a working center. Its name stays, so one file can serve several."""
    center = Center.objects.select_for_update(no_key=True).get(pk=center.pk)
    before = snapshot(center)
    for name, value in document.center.items():
        if name != "name":
            setattr(center, name, value)
    try:
        center.clean_fields()
    except ValidationError as error:
        raise NotUnderstood("center: " + " ".join(describe_errors(error))) from error
    center.save()
    trail.note(center, before, snapshot(center))
    load_rows(center, document, trail)
    trail.save()


@transaction.atomic
def load_rows(center: Center, document: Document, trail: Trail | None = None) -> None:
    """Add and change the rows of each table named, and retire or remove its other rows.

    Without a trail the center is taken to be new, with no rows to compare.
    """
    _Loader(center, trail).load(document)


def describe_errors(error: ValidationError) -> list[str]:
    if not hasattr(error, "error_dict"):
        return error.messages
    return [
        message if name == "__all__" else f"{name}: {message}"
        for name, messages in error.message_dict.items()
        for message in messages
    ]


class _Loader:
    def __init__(self, center: Center, trail: Trail | None) -> None:
        self.center = center
        self.trail = trail
        self.errors: list[str] = []
        self.by_key: dict[type[Setting], dict[str, Setting]] = {}
        self.loaded: dict[type[Setting], list[_Loaded]] = defaultdict(list)
        self.left_over: list[Setting] = []

    def load(self, document: Document) -> None:
        tables = setting_tables()
        for name in document.tables.keys() - tables.keys():
            self.errors.append(f"There is no table called {name}.{_hint(name, list(tables))}")
        for name, model in tables.items():
            self._load_table(model, document.tables.get(name))
            self._stop_on_errors()
        for model, rows in self.loaded.items():
            self._link(model, rows)
        self._stop_on_errors()
        for row in reversed(self.left_over):
            self._drop(row)
        self.center.refresh_from_db(fields=["config_version"])
        for each in (each for rows in self.loaded.values() for each in rows):
            try:
                each.row.clean()
            except ValidationError as error:
                self._fault(each.source, *describe_errors(error))
            if self.trail:
                self.trail.note(each.row, each.before, snapshot(each.row))
        self._stop_on_errors()

    def _load_table(self, model: type[Setting], sources: list[Row] | None) -> None:
        existing = list(model._default_manager.filter(center=self.center)) if self.trail else []
        if sources is not None:
            counted: Counter[object] = Counter()
            unmatched = {_identify(row, counted): row for row in existing}
            counted.clear()
            seen: dict[object, Row] = {}
            for source in sources:
                if (row := self._build(model, source)) is None:
                    continue
                same = _identify(row, counted)
                if seen.setdefault(same, source) is not source:
                    self._fault(source, f"this repeats the row at {seen[same].where}.")
                self.loaded[model].append(_merge(source, row, unmatched.pop(same, None)))
            self._stop_on_errors()
            self.left_over += unmatched.values()
            self._save(model, [each.row for each in self.loaded[model]])
        if model.preset_key:
            usable = existing if sources is None or issubclass(model, Code) else []
            rows = [*usable, *(each.row for each in self.loaded.get(model, []))]
            self.by_key[model] = {key_of(row).upper(): row for row in rows}

    def _build(self, model: type[Setting], source: Row) -> Setting | None:
        fields = columns(model)
        row = model(center=self.center)
        faults = []
        for name, value in source.values.items():
            field = fields.get(name)
            try:
                if field is None:
                    raise ValidationError(f"there is no such field.{_hint(name, list(fields))}")
                if not field.is_relation:
                    setattr(row, name, _plain(field, value))
                elif not field.many_to_many and target(field) in self.by_key:
                    setattr(row, name, self._find(field, value))
            except ValidationError as error:
                faults.append(f"{name}: {error.messages[0]}")
        if isinstance(row, LayeredPolicy) and row.agency_id and "overrides" not in source.values:
            row.overrides = [name for name in source.values if name not in ("agency", "assumed")]
        if not faults:
            faults = _field_faults(row)
        self._fault(source, *faults)
        return None if faults else row

    def _find(self, link: Field, key: Value) -> Setting | None:
        if not key:
            return None
        model = target(link)
        if isinstance(key, list):
            raise ValidationError("give one value, not a list.")
        if key.upper() not in self.by_key[model]:
            raise ValidationError(f"{model.preset_table} has no row {key}.")
        return self.by_key[model][key.upper()]

    def _save(self, model: type[Setting], rows: list[Setting]) -> None:
        stored = [name for name, field in columns(model).items() if not field.many_to_many]
        table: Any = model._default_manager
        try:
            table.bulk_create(
                [row for row in rows if row.pk],
                update_conflicts=True,
                update_fields=stored,
                unique_fields=["pk"],
            )
            table.bulk_create([row for row in rows if not row.pk])
        except IntegrityError as error:
            cause = str(error).splitlines()[-1].removeprefix("DETAIL:").strip()
            raise NotUnderstood(f"The rows of {model.preset_table} conflict: {cause}") from error

    def _link(self, model: type[Setting], rows: list[_Loaded]) -> None:
        """Fill in the links that had to wait until both ends were saved."""
        order = list(setting_tables().values())
        for name, link in columns(model).items():
            if not link.is_relation:
                continue
            if not link.many_to_many and order.index(target(link)) < order.index(model):
                continue
            found: list[tuple[Setting, list[Setting | None]]] = []
            for each in rows:
                value = each.source.values.get(name)
                try:
                    keys = _as_list(value) if link.many_to_many else [value]
                    found.append((each.row, [self._find(link, key) for key in keys if key]))
                except ValidationError as error:
                    self._fault(each.source, f"{name}: {error.messages[0]}")
            if link.many_to_many:
                self._set_many(link, found)
                continue
            for row, others in found:
                setattr(row, name, others[0] if others else None)
            model._default_manager.bulk_update([row for row, others in found if others], [name])

    def _set_many(self, link: Any, found: list[tuple[Setting, list[Setting | None]]]) -> None:
        through = link.remote_field.through
        ours, theirs = link.m2m_field_name(), link.m2m_reverse_field_name()
        if self.trail:
            through.objects.filter(**{f"{ours}__in": [row for row, _ in found]}).delete()
        through.objects.bulk_create(
            through(**{ours: row, theirs: other})
            for row, others in found
            for other in dict.fromkeys(others)
        )

    def _drop(self, row: Setting) -> None:
        assert self.trail
        with suppress(models.ObjectDoesNotExist):
            before = snapshot(row)
            if isinstance(row, Code):
                row.retired = True
                row.save(update_fields=["retired"])
                self.trail.note(row, before, snapshot(row))
                return
            self.trail.note(row, before, None)
            try:
                row.delete()
            except (models.ProtectedError, models.RestrictedError):
                self.errors.append(f"{row.preset_table}: {row} is in use, so it must be listed.")

    def _fault(self, source: Row, *messages: str) -> None:
        self.errors += [f"{source.where}: {message}" for message in messages]

    def _stop_on_errors(self) -> None:
        if self.errors:
            shown = self.errors[:MAX_ERRORS_SHOWN]
            more = [f"And {len(self.errors) - len(shown)} more."] if self.errors != shown else []
            raise NotUnderstood("\n".join(["Nothing was loaded.", *shown, *more]))


def _identify(row: Setting, counted: Counter[object]) -> object:
    """A row with nothing unique about it, such as a step, is known by its place in its parent."""
    model = type(row)
    names = identity(model) or parents(model)
    values = tuple(str(getattr(row, columns(model)[name].attname)).upper() for name in names)
    counted[values] += 1
    return values if identity(model) else (values, counted[values])


def _merge(source: Row, new: Setting, old: Setting | None) -> _Loaded:
    if old is None:
        return _Loaded(source, new, None)
    before = snapshot(old)
    for name, field in columns(type(old)).items():
        if not field.many_to_many:
            setattr(old, name, getattr(new, name))
    return _Loaded(source, old, before)


def _field_faults(row: Setting) -> list[str]:
    fields = columns(type(row))
    missing = [
        f"{name}: this is required."
        for name, field in fields.items()
        if field.is_relation and field.concrete and not field.many_to_many
        if not field.null and getattr(row, field.attname) is None
    ]
    # Links were checked as they were found; checking them again would cost a query each.
    skipped = {
        each.name for each in row._meta.fields if each.is_relation or each.name not in fields
    }
    try:
        row.clean_fields(exclude=skipped)
    except ValidationError as error:
        return missing + describe_errors(error)
    return missing


def _plain(field: Field, value: Value) -> Any:
    if isinstance(field, ArrayField):
        return [_plain(field.base_field, item) for item in _as_list(value)]
    if isinstance(value, list):
        raise ValidationError("give one value, not a list.")
    if not value:
        return None if field.null or not field.empty_strings_allowed else ""
    if isinstance(field, models.BooleanField):
        return field.to_python(_BOOLEANS.get(value.lower(), value))
    if field.name == "assumed" and value.lower() in _BOOLEANS:
        return "all" if _BOOLEANS[value.lower()] else ""
    return field.to_python(value)


def _as_list(value: Value) -> list[str]:
    return value if isinstance(value, list) else [value] if value else []


def _hint(name: str, known: list[str]) -> str:
    close = get_close_matches(name, known, n=1)
    return f" Did you mean {close[0]}?" if close else ""
