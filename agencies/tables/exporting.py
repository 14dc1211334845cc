"""Writes rows as CSV or XLSX that reads back in, and that no spreadsheet runs as a formula."""

import csv
import re
from collections.abc import Iterable, Sequence
from io import BytesIO, StringIO
from typing import Any

from django.db.models import QuerySet

from agencies.tables.columns import Table

XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

Rows = Iterable[Sequence[object]]


def table_rows(table: Table, rows: QuerySet[Any]) -> Rows:
    """The headings, then each row's cells."""
    columns = table.by_name.values()
    return [
        list(table.by_name),
        *([c.cell(row) for c in columns] for row in table.with_links(rows)),
    ]


def as_csv(rows: Rows) -> str:
    text = StringIO()
    csv.writer(text, lineterminator="\n").writerows([_inert(cell) for cell in row] for row in rows)
    return text.getvalue()


def as_xlsx(rows: Rows) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Sheet1")
    sheet.freeze_panes = "A2"

    def typed(value: Any) -> Any:
        if not isinstance(value, str):
            return value
        cell = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub(" ", value))
        # As text, =1+1 is not a formula and 10-15 does not become a date when it is edited.
        cell.data_type, cell.number_format = "s", "@"
        return cell

    for row in rows:
        sheet.append([typed(value) for value in row])
    file = BytesIO()
    book.save(file)
    return file.getvalue()


def _inert(cell: object) -> object:
    return f"'{cell}" if isinstance(cell, str) and re.match(r"\s*['=+@-]|[\t\r]", cell) else cell
