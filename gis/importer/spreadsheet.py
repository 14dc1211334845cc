"""CSV whose rows carry their own position: two coordinate columns, or one of geometry."""

import csv
import io
import itertools
import re
from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from agencies.problems import NotUnderstood
from gis.importer.decoding import decode
from gis.importer.tables import Contents, check_size

# Pairs of headings, the surest first.
COORDINATES = [
    (r"\w*longitude\w*|lon|long|lng|long?dd", r"\w*latitude\w*|lat|latdd"),
    (r"\w+(lon|long|lng)", r"\w+lat"),
    (
        r"(point|geo|map|gps)?x(coord\w*)?|coordx|easting",
        r"(point|geo|map|gps)?y(coord\w*)?|coordy|northing",
    ),
]
GEOMETRY = (
    r"(the)?geom(etry)?|wkt\w*|shape|location\d?|point|line|(multi)?polygon|coordinates|latlo?ng?"
)
PAIR = re.compile(r"(-?\d+\.\d+), ?(-?\d+\.\d+)\)?$")
ROWS_ABOVE_HEADER = 20


def read(data: bytes, name: str) -> Contents:
    csv.field_size_limit(50_000_000)  # A border can be one cell.
    text = decode(data)
    try:
        separator, top = _find_header(text, name)
        lines = csv.reader(
            io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True
        )
        numbered = list(enumerate(lines, start=1))[top:]
    except csv.Error as error:
        raise NotUnderstood(f"{name} is not valid CSV: {error}.") from error
    header = [cell.strip() for cell in numbered[0][1]]
    body = [
        (number, row)
        for number, row in numbered[1:]
        if "".join(row).strip() and [cell.strip() for cell in row] != header
    ]
    check_size(len(body))
    columns: dict[str, list[Any]] = {}
    for index, heading in enumerate(header):
        if heading:
            cells = [row[index].strip() if index < len(row) else "" for _, row in body]
            columns.setdefault(heading, cells)
    return Contents(columns, _shapes(columns), rows=[number for number, _ in body])


def _find_header(text: str, name: str) -> tuple[str, int]:
    """The separator, and how many rows of title stand above the headings."""
    tops = []
    for separator in ",;\t|":
        rows = csv.reader(io.StringIO(text[:200_000], newline=None), delimiter=separator)
        for index, row in enumerate(itertools.islice(rows, ROWS_ABOVE_HEADER)):
            if _coordinate_headings(row) or (len(row) > 1 and _matching(GEOMETRY, row)):
                tops.append((not _coordinate_headings(row), index, separator))
    if not tops:
        raise NotUnderstood(
            f"{name} has no coordinates. A CSV needs columns headed latitude and longitude,"
            " x and y, or one headed geometry that holds WKT."
        )
    _, index, separator = min(tops)
    return separator, index


def _matching(pattern: str, headings: Sequence[str]) -> list[str]:
    return [
        heading
        for heading in headings
        if re.fullmatch(pattern, re.sub(r"\(.*\)|[^a-z0-9]", "", heading[:80].lower()))
    ]


def _coordinate_headings(headings: Sequence[str]) -> tuple[str, str] | None:
    for east, north in COORDINATES:
        xs, ys = _matching(east, headings), _matching(north, headings)
        if xs and ys and xs[0] != ys[0]:
            return xs[0], ys[0]
    return None


def _shapes(columns: dict[str, list[str]]) -> Any:
    """Lines or areas if there are any; otherwise the points."""
    found = [_geometry(columns[heading]) for heading in _matching(GEOMETRY, list(columns))]
    if pair := _coordinate_headings(list(columns)):
        xs, ys = (np.array([_number(cell) for cell in columns[each]]) for each in pair)
        found.insert(0, np.where(np.isfinite(xs + ys), shapely.points(xs, ys), None))
    return max(found, key=lambda shapes: shapely.get_dimensions(shapes).max(initial=-1))


def _geometry(cells: list[str]) -> Any:
    def as_wkt(cell: str) -> str:
        pair = None if cell.endswith("))") or len(cell) > 300 else PAIR.search(cell)
        return f"POINT({pair[2]} {pair[1]})" if pair else cell.rpartition(";")[2]

    return shapely.from_wkt(np.array(list(map(as_wkt, cells)), dtype=object), on_invalid="ignore")


def _number(cell: str) -> float:
    """With a decimal comma, thousands marks, a typeset minus or a compass letter."""
    plain = re.sub(r"[\s'’°=\"]", "", cell).replace("\N{MINUS SIGN}", "-").upper()  # noqa: RUF001
    negative = plain.endswith(("W", "S", "-")) or plain.startswith("(")
    plain = plain.rstrip("NSEW-").strip("()")
    if plain.count(",") == 1 and plain.rfind(",") > plain.rfind("."):
        plain = plain.replace(".", "").replace(",", ".")
    try:
        value = float(plain.replace(",", ""))
    except ValueError:
        return np.nan
    return -abs(value) if negative else value
