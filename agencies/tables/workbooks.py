"""Reads the cells of an XLSX workbook as the text that the spreadsheet showed."""

import re
import warnings
from datetime import date, datetime, time
from io import BytesIO
from itertools import islice
from typing import Any
from zipfile import BadZipFile, ZipFile

from agencies.problems import NotUnderstood, TooLarge

MAX_UNPACKED_BYTES = 60_000_000
MAX_SHEETS = 20

Grid = list[tuple[int, list[str]]]  # Each line's number and cells.


class DateCell(str):
    """A date cell. A spreadsheet makes one of a code such as 10-15, and `typed` is that code."""

    typed = ""


def read_workbook(data: bytes, max_rows: int, max_columns: int) -> dict[str, Grid]:
    """The visible sheets, by name."""
    from openpyxl import load_workbook

    try:
        with ZipFile(BytesIO(data)) as archive:
            if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise TooLarge(f"The workbook unpacks to over {MAX_UNPACKED_BYTES // 10**6} MB.")
            if "xl/workbook.xml" not in archive.namelist():
                raise NotUnderstood("This is an archive, but not XLSX. Save it as XLSX or CSV.")
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(BytesIO(data), read_only=True, data_only=True)
            sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            return {s.title: _grid(s, max_rows, max_columns) for s in sheets[:MAX_SHEETS]}
    except (BadZipFile, LookupError, ValueError, TypeError, SyntaxError, OSError) as error:
        raise NotUnderstood("The workbook is damaged. Open it and save it again.") from error


def _grid(sheet: Any, max_rows: int, max_columns: int) -> Grid:
    sheet.reset_dimensions()  # Some programs record a size that leaves rows out.
    grid = []
    for number, row in enumerate(islice(sheet.iter_rows(), 1_048_576), 1):
        cells = [_shown(cell) for cell in row[:max_columns]]
        if any(cells):
            grid.append((number, cells))
        if len(grid) > max_rows:
            raise TooLarge(f"The sheet {sheet.title} has more than {max_rows:,} rows.")
    return grid


def _shown(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, date):
        return _date(value, cell.number_format.lower())
    if isinstance(value, time):
        return value.isoformat("minutes")
    if isinstance(value, int | float):
        if padded := re.fullmatch(r"(0+)(?:\.(0+))?", cell.number_format):
            places = len(padded[2] or "")
            if round(value, places) == value:
                return f"{value:0{len(padded[0])}.{places}f}"
        return f"{value:.15g}"
    return str(value)


def _date(value: date, style: str) -> DateCell:
    has_time = isinstance(value, datetime) and value.time() != time.min
    cell = DateCell(f"{value:%Y-%m-%d %H:%M}" if has_time else f"{value:%Y-%m-%d}")
    if "y" not in style:
        cell.typed = f"{value.month}-{value.day}"
    elif "d" not in style:
        cell.typed = f"{value.month}-{value:%y}"
    return cell
