"""Works out what a file would change, row by row, and then stores all of it or none."""

from copy import copy
from dataclasses import dataclass
from typing import Any

from django.contrib.gis.geos import Point
from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.utils import timezone

from agencies.audit import Trail
from agencies.backoffice.scope import Scope
from agencies.models.centers import Agency, Center
from agencies.ownership import agency_id_of, center_path
from agencies.presets.loading import describe_errors
from agencies.problems import NotUnderstood, Refused
from agencies.tables.columns import CellReader, Table
from agencies.tables.reading import Line, Sheet, heading_key, read_table

MAX_ROWS = 20_000

Key = tuple[str, ...]


@dataclass(frozen=True)
class Planned:
    line: int
    row: Any
    before: dict[str, str] | None  # None for a new row.
    after: dict[str, str]


@dataclass(frozen=True)
class Fault:
    line: int  # 0 when it is the whole file's.
    message: str

    def __str__(self) -> str:
        return f"Line {self.line}: {self.message}" if self.line else self.message


def plan_import(
    table: Table,
    center: Center,
    data: bytes,
    *,
    scope: Scope | None = None,
    encoding: str = "",
    fill: str = "",
) -> "Import":
    """Read and check a file without changing anything. A scope limits it to some agencies."""
    expected = [key for column in table.by_name.values() for key in column.spellings]
    sheet = read_table(data, expected=expected, encoding=encoding, max_rows=MAX_ROWS)
    plan: Import = (table.importer or Import)(table, center, scope, fill)
    with timezone.override(center.zone):
        plan.read(sheet)
    return plan


class Import:
    def __init__(self, table: Table, center: Center, scope: Scope | None, fill: str) -> None:
        self.table, self.center, self.scope, self.fill = table, center, scope, fill
        self.changes: list[Planned] = []
        self.unchanged = 0
        self.faults: list[Fault] = []
        self.notes: list[str] = []
        self._cells = CellReader(center)
        self._places: dict[str, int] = {}
        self._stored: dict[Key, Any] = {}
        self._first: dict[Key, tuple[int, dict[str, str]]] = {}
        self._repeats: list[int] = []
        self._lacking: dict[str, list[int]] = {}

    @property
    def summary(self) -> str:
        added = sum(each.before is None for each in self.changes)
        return f"{added} new, {len(self.changes) - added} changed, {self.unchanged} unchanged"

    def read(self, sheet: Sheet) -> None:
        self.notes += sheet.notes
        self._match_headings(sheet)
        model = self.table.model
        rows = model._default_manager.filter(**{str(center_path(model)): self.center})
        self._stored = {self._key(self.table.cells(r)): r for r in self.table.with_links(rows)}
        for line in sheet.lines:
            try:
                self._read_line(line, len(sheet.headings))
            except ValidationError as error:
                self.faults += [Fault(line.number, message) for message in describe_errors(error)]
        for name, lines in self._lacking.items():
            option = "" if self.scope else f" with --default-{name}"
            way = f", or give a default {name}{option}" if name == self.table.fill else ""
            need = f"{len(lines)} new rows need one, the first on line {lines[0]}"
            self.faults.insert(0, Fault(0, f"There is no {name} column, and {need}. Add it{way}."))
        if self._repeats:
            listed = ", ".join(map(str, self._repeats[:20]))
            self.notes.append(f"Exact repeats of earlier lines were skipped: lines {listed}.")
        self.notes += self._cells.notes.values()

    @transaction.atomic
    def store(self, trail: Trail) -> None:
        if self.faults:
            raise NotUnderstood("\n".join(["Nothing was imported.", *map(str, self.faults)]))
        try:
            self.save_rows()
        except IntegrityError as error:
            raise Refused(
                "Nothing was imported: a row conflicts with one already there."
            ) from error
        for each in self.changes:
            trail.note(each.row, each.before, each.after)
        trail.save()

    def save_rows(self) -> None:
        model: Any = self.table.model
        names = [field.name for field in model._meta.concrete_fields if not field.primary_key]
        changed = [each.row for each in self.changes if each.before is not None]
        # An upsert on the primary key is many times quicker than bulk_update's CASE expressions.
        model._default_manager.bulk_create(
            changed, 1000, update_conflicts=True, update_fields=names, unique_fields=["pk"]
        )
        model._default_manager.bulk_create([c.row for c in self.changes if c.before is None], 1000)

    def start_row(self, stored: Any, values: dict[str, Any]) -> Any:
        """The row to put a line's values on: a copy of the stored one, or a new one."""
        row: Any = copy(stored) if stored else self.table.model()
        row.center = self.center
        return row

    def check_row(self, row: Any) -> None:
        columns = self.table.by_name.values()
        plain = {c.path for c in columns if not c.field.is_relation and not c.is_axis}
        row.clean_fields(exclude={field.name for field in row._meta.fields} - plain)
        row.clean()
        if any(c.is_axis and not c.field.null and c.cell(row) == "" for c in columns):
            raise ValidationError("Give its latitude and longitude.")

    def _match_headings(self, sheet: Sheet) -> None:
        keys = [heading_key(heading) for heading in sheet.headings]
        columns = self.table.by_name.values()
        # Every column's own name is tried before any column's looser spellings.
        for rank in range(max(len(column.spellings) for column in columns)):
            for column in columns:
                if column.name in self._places or rank >= len(column.spellings):
                    continue
                found = [place for place, key in enumerate(keys) if key == column.spellings[rank]]
                if len(found) > 1:
                    raise NotUnderstood(f"Two columns are headed {sheet.headings[found[0]]}.")
                if found and found[0] not in self._places.values():
                    self._places[column.name] = found[0]
        for name in self.table.key_names:
            if name not in self._places and self.table.by_name[name].required:
                seen = ", ".join(filter(None, sheet.headings))[:300]
                raise NotUnderstood(
                    f"There is no {name} column. The headings found are: {seen}. "
                    f"The columns of this table are: {', '.join(self.table.by_name)}."
                )
        if not sheet.lines:
            raise NotUnderstood("The file has headings but no rows.")
        unused = [
            heading or f"column {place + 1}"
            for place, heading in enumerate(sheet.headings)
            if place not in self._places.values() and any(line.cells[place] for line in sheet.lines)
        ]
        if unused:
            self.notes.append(f"These columns were left out: {', '.join(unused)}.")

    def _read_line(self, line: Line, width: int) -> None:
        if any(line.cells[width:]):
            raise ValidationError(
                "This line has more cells than there are headings. Put quotation marks around "
                "text that holds the separator."
            )
        values = self._values(line)
        row = self._filled(None, values)
        stored = self._stored.get(self._key(self.table.cells(row)))
        if stored is None and self.fill and not values.get(self.table.fill):
            column = self.table.by_name[self.table.fill]
            row = self._filled(None, values | {column.name: self._cells.read(column, self.fill)})
        lacking = [] if stored else self._lacks(row, values, line)
        if stored is None and not lacking:
            # Checking may change the key: a roster's Y1 becomes 4Y1.
            self.check_row(row)
            stored = self._stored.get(self._key(self.table.cells(row)))
        if stored is not None:
            row = self._filled(stored, values)
            self.check_row(row)
        after = self.table.cells(row)
        if self._is_repeat(line, after) or lacking:
            return
        for each in filter(None, [stored, row]):
            if self.scope and not self.scope.may_change(self.table.model, each):
                raise ValidationError("This row is not one of your agency's.")
        before = self.table.cells(stored) if stored else None
        if before == after:
            self.unchanged += 1
        else:
            self.changes.append(Planned(line.number, row, before, after))

    def _values(self, line: Line) -> dict[str, Any]:
        values, errors = {}, {}
        for name, place in self._places.items():
            column, text = self.table.by_name[name], line.cells[place]
            try:
                if text or not column.required:
                    values[name] = self._cells.read(column, text)
                elif not (name == self.table.fill and self.fill):
                    raise ValidationError("this is empty.")
            except ValidationError as error:
                errors[name] = error
        if errors:
            raise ValidationError(errors)
        return values

    def _filled(self, stored: Any, values: dict[str, Any]) -> Any:
        row = self.start_row(stored, values)
        for name, value in values.items():
            column = self.table.by_name[name]
            if column.is_axis:
                value = _point(values)
            # A stored code keeps its own spelling, whatever case the file has it in.
            if not (stored and name in self.table.key_names):
                setattr(column.owner(row), column.field.name, value)
        agencies = self.scope.changes if self.scope and not self.scope.changes_all else ()
        if len(agencies) == 1 and not stored and agency_id_of(row) is None:
            row.agency = next(a for a in self.center.settings(Agency) if a.pk in agencies)
        return row

    def _lacks(self, row: Any, values: dict[str, Any], line: Line) -> list[str]:
        columns = self.table.by_name.values()
        names = [
            c.name for c in columns if c.required and c.name not in values and c.cell(row) == ""
        ]
        for name in names:
            self._lacking.setdefault(name, []).append(line.number)
        return names

    def _is_repeat(self, line: Line, cells: dict[str, str]) -> bool:
        first, earlier = self._first.setdefault(self._key(cells), (line.number, cells))
        if first == line.number:
            return False
        for name in cells:
            if cells[name] != earlier[name] and name not in self.table.key_names:
                subject = " ".join(filter(None, (cells[key] for key in self.table.key_names)))
                raise ValidationError(
                    f"{subject} is also on line {first} with another {name}: "
                    f"“{earlier[name]}” there, “{cells[name]}” here."
                )
        self._repeats.append(line.number)
        return True

    def _key(self, cells: dict[str, str]) -> Key:
        return tuple(cells[name].casefold() for name in self.table.key_names)


def _point(values: dict[str, Any]) -> Point | None:
    latitude, longitude = values.get("latitude"), values.get("longitude")
    if (latitude is None) != (longitude is None):
        raise ValidationError("Give both latitude and longitude, or neither.")
    return None if latitude is None else Point(longitude, latitude, srid=4326)
