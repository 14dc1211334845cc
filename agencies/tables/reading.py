"""Reads a CSV or XLSX file as people really save it, into headings and rows of text."""

import csv
import re
import unicodedata
from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass, field
from io import StringIO
from itertools import islice
from pathlib import Path
from typing import IO

from agencies.problems import NotUnderstood, TooLarge
from agencies.tables.decoding import decode
from agencies.tables.workbooks import DateCell, Grid, read_workbook

MAX_BYTES = 20_000_000
MAX_ROWS = 200_000
MAX_COLUMNS = 200
TITLE_LINES = 30  # How far down the headings are looked for.
SEPARATORS = ",;\t|"

_INVISIBLE = dict.fromkeys([*map(ord, "\ufeff\u200b\u200e\u200f"), *range(1, 9), *range(14, 28)])


@dataclass(frozen=True)
class Line:
    number: int
    cells: list[str]  # At least one for each heading; more if a separator was not quoted.


@dataclass
class Sheet:
    headings: list[str]
    lines: list[Line]
    notes: list[str] = field(default_factory=list)  # What was guessed; show these to the user.

    def records(self) -> list[dict[str, str]]:
        """Each line's cells by heading."""
        return [dict(zip(self.headings, line.cells, strict=False)) for line in self.lines]


def heading_key(text: str) -> str:
    """The same for "Call Type", "call_type" and "CALLTYPE:"."""
    return re.sub(r"\(.*?\)|[\W_]", "", text[:200].casefold())


def read_table(
    file: Path | IO[bytes] | bytes,
    *,
    expected: Collection[str] = (),
    encoding: str = "",
    max_rows: int = MAX_ROWS,
    max_bytes: int = MAX_BYTES,
) -> Sheet:
    """Read a file. The `expected` headings help to find the right sheet, line and separator."""
    data = _bytes(file, max_bytes)
    wanted = {heading_key(name) for name in expected}
    notes = []
    if data.startswith(b"PK\x03\x04"):
        sheets = read_workbook(data, max_rows + TITLE_LINES, MAX_COLUMNS)
        name = max(sheets, key=lambda each: _find_headings(sheets[each], wanted)[0][0], default="")
        grid = sheets.get(name, [])
        if sum(map(bool, sheets.values())) > 1:
            notes.append(f"Only the sheet “{name}” was read.")
    elif data.startswith(b"\xd0\xcf\x11\xe0"):
        raise NotUnderstood("This is an old or locked Excel file. Save it as XLSX or CSV.")
    else:
        text, warning = decode(data, encoding)
        notes += [warning] if warning else []
        grid = _read_text(text, wanted, max_rows + TITLE_LINES)
    grid = [(number, [_tidy(cell) for cell in cells]) for number, cells in grid]
    grid = [(number, cells) for number, cells in grid if any(cells)]
    if not grid:
        raise NotUnderstood("The file is empty.")
    start = _find_headings(grid, wanted)[1]
    headings = grid[start][1]
    lines = [
        Line(number, cells + [""] * (len(headings) - len(cells)))
        for number, cells in grid[start + 1 :]
        if cells != headings and not _is_remark(cells, headings)
    ]
    if len(lines) > max_rows:
        raise TooLarge(f"The file has more than {max_rows:,} rows.")
    return Sheet(headings, lines, notes)


def _bytes(file: Path | IO[bytes] | bytes, limit: int) -> bytes:
    if isinstance(file, Path):
        with file.open("rb") as opened:
            return _bytes(opened, limit)
    data = file if isinstance(file, bytes) else file.read(limit + 1)
    if len(data) > limit:
        raise TooLarge(f"The file is larger than {limit // 1_000_000} MB.")
    return data


def _read_text(text: str, wanted: set[str], max_rows: int) -> Grid:
    text = text.rstrip("\0")
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise NotUnderstood(f"This is not a table: line {line} has a NUL. Save it as CSV or XLSX.")
    if declared := re.match(r'"?sep=([^"\r\n])"?(?=[\r\n])', text, re.IGNORECASE):
        return _split(text[declared.end() :], declared[1], max_rows)

    def fit(separator: str) -> tuple[int, int]:
        lines = islice(StringIO(text[:60_000], newline=None), 200)
        rows = csv.reader(lines, delimiter=separator, skipinitialspace=True)
        return _find_headings([(0, row) for row in rows if any(row)], wanted)[0]

    return _split(text, max(SEPARATORS, key=fit), max_rows)


def _split(text: str, separator: str, max_rows: int) -> Grid:
    # A quotation mark that is never closed would swallow the rest, and this last line with it.
    end = "\x1d"
    source = StringIO(f"{text}\n{end}", newline=None)
    reader = csv.reader(source, delimiter=separator, skipinitialspace=True)
    grid: Grid = []
    number = 1
    try:
        for cells in reader:
            if cells == [end]:
                return grid
            if any(cells[MAX_COLUMNS:]):
                raise TooLarge(f"Line {number} has more than {MAX_COLUMNS} columns.")
            if any(cells):
                grid.append((number, cells[:MAX_COLUMNS]))
            if len(grid) > max_rows or number > max_rows + 1_100_000:
                raise TooLarge(f"The file has more than {max_rows - TITLE_LINES:,} rows.")
            number = reader.line_num + 1
    except csv.Error as error:
        raise NotUnderstood(f"Line {number} has an overlong cell or an unclosed quote.") from error
    raise NotUnderstood(f"Line {grid[-1][0]} opens a quotation mark that is never closed.")


def _find_headings(grid: Grid, wanted: set[str]) -> tuple[tuple[int, int], int]:
    """How well the likeliest line of headings fits, and its place in the grid."""
    widths = [sum(map(bool, cells)) for _, cells in grid[:200]]
    if not widths:
        return (-1, 0), 0
    usual = Counter(widths).most_common(1)[0][0]
    known = [len(wanted & set(map(heading_key, cells))) for _, cells in grid[:TITLE_LINES]]
    if max(known):
        return (max(known), usual), known.index(max(known))
    # With nothing to recognize, a title is a line that is narrower than the table.
    return (0, usual), next(place for place, width in enumerate(widths) if width >= usual)


def _tidy(cell: str) -> str:
    if isinstance(cell, DateCell):
        return cell
    if not cell.isascii():
        cell = unicodedata.normalize("NFC", cell).replace("\xa0", " ")
    cell = cell.translate(_INVISIBLE).strip()
    # The ways in which a spreadsheet is told that a cell is text: ="0415" and '0415.
    guarded = re.fullmatch(r"=\"([^\"]*)\"|'(['=+@-].*|[0-9][0-9.-]*)", cell, re.DOTALL)
    return (guarded[1] or guarded[2] or "") if guarded else cell


def _is_remark(cells: list[str], headings: list[str]) -> bool:
    return len(headings) > 1 and cells[0].startswith("# ") and not any(cells[1:])
