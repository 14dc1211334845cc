"""How a model's fields appear as the columns of a spreadsheet."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, time
from functools import cached_property, reduce
from typing import Any

from django import forms
from django.contrib.admin.utils import get_fields_from_path
from django.contrib.gis.db.models import PointField
from django.contrib.postgres.fields import ArrayField
from django.core.exceptions import ValidationError
from django.db import models
from django.utils import formats, timezone

from agencies.models.base import Setting
from agencies.models.centers import Center
from agencies.models.people import User
from agencies.tables.reading import heading_key
from agencies.tables.workbooks import DateCell

_YES = {"yes", "y", "true", "t", "1", "1.0", "x", "on", "✓"}
_NO = {"no", "n", "false", "f", "0", "0.0", "off", "-"}
_SPREADSHEET_ERRORS = {"#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!"}
_AXES = {"latitude": ("lat", "y"), "longitude": ("lon", "lng", "long", "x")}
_CLOCKS = ("%H:%M", "%H:%M:%S", "%H%M", "%I:%M %p", "%I:%M%p", "%I:%M:%S %p", "%I %p", "%I%p")
_DAYS = ("%Y/%m/%d", "%m-%d-%Y", "%d-%b-%Y", "%d-%b-%y")
_FORMS = [
    (models.BooleanField, "Yes or no."),
    (models.DateTimeField, "Such as 2026-03-31 18:00."),
    (models.DateField, "Such as 2026-03-31."),
    (models.TimeField, "Such as 18:00."),
    (PointField, "In degrees."),
]


@dataclass(frozen=True)
class Column:
    name: str
    path: str  # From the row to the field, such as "user__phone".
    field: "models.Field[Any, Any]"
    spellings: tuple[str, ...]  # Heading keys, the likeliest first.

    @property
    def is_axis(self) -> bool:
        return isinstance(self.field, PointField)

    @property
    def required(self) -> bool:
        return not (self.field.blank or self.field.has_default() or self.is_axis)

    @property
    def meaning(self) -> str:
        """What to write in it."""
        field: Any = self.field
        if field.choices:
            form = f"One of: {', '.join(str(value) for value, _ in field.flatchoices)}."
        elif field.is_relation:
            form = "" if field.related_model is User else f"The {field.related_model.preset_key}."
        else:
            form = next((text for kind, text in _FORMS if isinstance(field, kind)), "")
        return f"{field.help_text} {form}".strip()

    def owner(self, row: models.Model) -> Any:
        return reduce(getattr, self.path.split("__")[:-1], row)

    def cell(self, row: models.Model) -> str | int | float:
        """What is exported."""
        value = getattr(self.owner(row), self.field.name, None)
        if value is None:
            return ""
        if self.is_axis:
            return float(round(value.y if self.name == "latitude" else value.x, 7))
        if isinstance(value, bool):
            return "yes" if value else "no"
        if isinstance(value, models.Model):
            return _code_of(value)
        if isinstance(value, list):
            return "; ".join(map(str, value))
        if isinstance(value, datetime):
            return f"{timezone.localtime(value):%Y-%m-%d %H:%M}"
        if isinstance(value, time):
            return f"{value:%H:%M}"
        return value if type(value) in (int, float) else str(value)


@dataclass
class Table:
    model: type[models.Model]
    key: Sequence[str]
    columns: Sequence[str]
    spellings: Mapping[str, Sequence[str]] | None = None
    fill: str = ""  # A column for which the user may give one value for all rows that lack it.
    importer: Any = None  # A subclass of Import, for rows that span models.

    @cached_property
    def by_name(self) -> dict[str, Column]:
        found = {}
        for entry in dict.fromkeys([*self.key, *self.columns]):
            name, _, path = entry.partition("=")
            field: Any = get_fields_from_path(self.model, path or name)[-1]
            names = _AXES if isinstance(field, PointField) else {name: (str(field.verbose_name),)}
            for each, labels in names.items():
                others = (self.spellings or {}).get(each, ())
                keys = tuple(dict.fromkeys(map(heading_key, [each, *labels, *others])))
                found[each] = Column(each, path or name, field, keys)
        return found

    @property
    def key_names(self) -> list[str]:
        return [entry.partition("=")[0] for entry in self.key]

    def cells(self, row: models.Model) -> dict[str, str]:
        return {name: str(column.cell(row)) for name, column in self.by_name.items()}

    def with_links(self, rows: "models.QuerySet[Any]") -> "models.QuerySet[Any]":
        """The rows, with everything that their cells need."""
        links = {
            column.path if column.field.is_relation else column.path.rpartition("__")[0]
            for column in self.by_name.values()
        }
        rows = rows.prefetch_related(*(links - {""}))
        return rows if rows.ordered else rows.order_by("pk")


def _code_of(row: models.Model) -> Any:
    return row.username if isinstance(row, User) else getattr(row, getattr(row, "preset_key", "pk"))


class CellReader:
    """Turns a cell's text into its field's value, or raises ValidationError saying why not."""

    def __init__(self, center: Center) -> None:
        self.center = center
        self.notes: dict[str, str] = {}
        self._names: dict[Any, dict[str, models.Model]] = {}

    def read(self, column: Column, text: str) -> Any:
        field = column.field
        if not text:
            return None if column.is_axis else field.get_default()
        if text in _SPREADSHEET_ERRORS:
            raise ValidationError(f"the spreadsheet shows the error {text} here.")
        if column.is_axis:
            return _degrees(text, 90 if column.name == "latitude" else 180)
        if field.is_relation:
            return self._linked(field.related_model, text)
        if isinstance(field, ArrayField):
            items = text.split(";" if ";" in text else ",")
            return [_plain(field.base_field, item.strip()) for item in items if item.strip()]
        if isinstance(field, models.DateField | models.TimeField):
            return self._moment(field, text)
        if isinstance(text, DateCell):
            text = self._undate(text)
        elif re.fullmatch(r"\d\d?-[A-Z][a-z]{2}|[A-Z][a-z]{2}-\d\d", text):
            self.notes["dated"] = f"“{text}” may be a code that a spreadsheet turned into a date."
        return _plain(
            field, text if isinstance(field, models.TextField) else " ".join(text.split())
        )

    def _undate(self, cell: DateCell) -> str:
        if not cell.typed:
            raise ValidationError(
                f"the spreadsheet holds the date {cell} here. Format the column as text, and type "
                "it again."
            )
        self.notes["undated"] = (
            f"The spreadsheet had turned codes such as {cell.typed} into dates. They were restored."
        )
        return cell.typed

    def _moment(self, field: Any, text: str) -> Any:
        if isinstance(field, models.TimeField):
            clock = text.zfill(4) if text.isdigit() and len(text) > 2 else text
            clock = {"2400": "0000", "24:00": "00:00"}.get(clock, clock)
            if not re.fullmatch(r"\d\d?", clock):
                return forms.TimeField(input_formats=_CLOCKS).to_python(clock)
            return forms.TimeField(input_formats=["%H"]).to_python(clock)
        if either := re.match(r"(0?[1-9]|1[0-2])[/-](?!\1)(0?[1-9]|1[0-2])[/-]\d\d", text):
            self.notes.setdefault("order", f"Dates such as {either.string} were read month first.")
        days = [*formats.get_format("DATE_INPUT_FORMATS"), *_DAYS]
        moments = [*days, *(f"{day} {clock}" for day in days for clock in _CLOCKS)]
        try:
            value = forms.DateTimeField(input_formats=moments).to_python(text)
        except ValidationError as error:
            if error.code == "ambiguous_timezone":
                raise
            raise ValidationError(f"“{text}” is not a date. Write it as 2026-03-31.") from error
        return value if isinstance(field, models.DateTimeField) or not value else value.date()

    def _linked(self, model: Any, text: str) -> models.Model:
        if model not in self._names:
            self._names[model] = self._known_names(model)
        names = self._names[model]
        # A priority is also written as P1, Priority 1, 1.0 or "1 - Emergency".
        number = re.fullmatch(
            r"(?:p|pri|priority)? *0*(\d+)(?:[.,]0+| *[-:(] *\D.*)?", text.lower()
        )
        found = names.get(text.casefold()) or (names.get(number[1]) if number else None)
        if found is None:
            codes = list(dict.fromkeys(str(_code_of(row)) for row in names.values()))
            known = (
                f" Use {', '.join(codes)}." if 0 < len(codes) <= 25 and model is not User else ""
            )
            raise ValidationError(f"this center has no {model._meta.verbose_name} “{text}”.{known}")
        return found

    def _known_names(self, model: Any) -> dict[str, models.Model]:
        if issubclass(model, Setting):
            rows = list(model._default_manager.filter(center=self.center))
        else:
            rows = list(User.objects.filter(memberships__center=self.center))
        names = {str(getattr(row, "name", row)).casefold(): row for row in rows}
        names |= {str(row).casefold(): row for row in rows}
        return names | {str(_code_of(row)).casefold(): row for row in rows}


def _degrees(text: str, limit: int) -> float:
    try:
        value = float(text.replace(",", ".").replace("\u2212", "-").rstrip("°"))
    except ValueError as error:
        raise ValidationError(f"“{text}” is not a number of degrees.") from error
    if not -limit <= value <= limit:
        raise ValidationError(f"{text} is not between -{limit} and {limit} degrees.")
    return value


def _plain(field: "models.Field[Any, Any]", text: str) -> Any:
    if isinstance(field, models.BooleanField):
        if text.casefold() not in _YES | _NO:
            raise ValidationError(f"“{text}” is neither yes nor no.")
        return text.casefold() in _YES
    if field.choices:
        for value, label in field.flatchoices:
            if heading_key(text) in (heading_key(str(value)), heading_key(str(label))):
                return value
        known = ", ".join(str(value) for value, _ in field.flatchoices)
        raise ValidationError(f"“{text}” is not one of {known}.")
    if isinstance(field, models.IntegerField):
        text = re.sub(r"[.,]0{1,2}$", "", text)
    return field.to_python(text)
