"""A report as JSON, CSV or XLSX, with every time in the center's own zone."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import Any, TypedDict

from django.http import HttpResponse
from django.utils.http import content_disposition_header
from django.utils.text import slugify

from agencies.models.centers import Center
from agencies.problems import NotFound
from agencies.tables.exporting import XLSX_TYPE, as_csv, as_xlsx
from incidents.reports.tables import Table

UNITS = {"seconds": " (seconds)", "hours": " (hours)", "percent": " (%)"}


class ColumnBody(TypedDict):
    name: str
    kind: str


class TableBody(TypedDict):
    key: str
    title: str
    note: str
    columns: list[ColumnBody]
    rows: list[list[Any]]


class ReportBody(TypedDict):
    title: str
    covers: str
    timezone: str
    tables: list[TableBody]


def only(tables: list[Table], key: str | None) -> list[Table]:
    if chosen := [table for table in tables if not key or table.key == key]:
        return chosen
    raise NotFound(f"There is no table {key}. There are: {', '.join(t.key for t in tables)}.")


def local_time(center: Center, moment: datetime) -> str:
    """With the zone's letters, which tell apart the two 01:30s of a night in the fall."""
    return f"{moment.astimezone(center.zone):%Y-%m-%d %H:%M:%S %Z}"


def as_body(center: Center, title: str, covers: str, tables: Sequence[Table]) -> ReportBody:
    def cell(value: Any) -> Any:
        return value.astimezone(center.zone).isoformat() if isinstance(value, datetime) else value

    return {
        "title": title,
        "covers": covers,
        "timezone": center.timezone,
        "tables": [
            {
                "key": table.key,
                "title": table.title,
                "note": table.note,
                "columns": [{"name": name, "kind": kind} for name, kind in table.columns],
                "rows": [[cell(value) for value in row] for row in table.rows],
            }
            for table in tables
        ],
    }


def as_file(
    center: Center, title: str, covers: str, tables: Sequence[Table], form: str
) -> HttpResponse:
    rows = _lines(center, f"{center.name}: {title}", covers, tables)
    if form == "xlsx":
        response = HttpResponse(as_xlsx(rows), XLSX_TYPE)
    else:  # Without the mark, Excel reads UTF-8 as Windows-1252.
        response = HttpResponse(as_csv(rows).encode("utf-8-sig"), "text/csv; charset=utf-8")
    name = slugify(f"{center.slug} {title} {tables[0].key if len(tables) == 1 else ''}")
    response["Content-Disposition"] = content_disposition_header(True, f"{name}.{form}") or ""
    response["Cache-Control"] = "no-store"
    return response


def _lines(center: Center, title: str, covers: str, tables: Sequence[Table]) -> Iterator[list[Any]]:
    """One table is only its headings and rows, for other programs. Several get their titles."""
    is_whole = len(tables) > 1
    if is_whole:
        yield [title, covers]
    for table in tables:
        if is_whole:
            yield from ([], [table.title, table.note])
        yield [name + UNITS.get(kind, "") for name, kind in table.columns]
        for row in table.rows:
            yield [local_time(center, v) if isinstance(v, datetime) else v for v in row]
