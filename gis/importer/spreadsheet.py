"""CSV or XLSX whose rows carry their own position: two coordinate columns, or one of geometry."""

import csv
import re
import unicodedata
from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from agencies.problems import NotUnderstood
from agencies.tables.reading import read_table
from gis.importer.limits import MAX_FEATURES, MAX_TEXT_BYTES
from gis.importer.tables import Contents
from gis.layers.shapes import PLAIN_WKT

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
# These tell the row of headings from a title above it.
USUAL_HEADINGS = (
    "latitude",
    "longitude",
    "lat",
    "lon",
    "long",
    "x",
    "y",
    "wkt",
    "geometry",
    "name",
)


def read(data: bytes, name: str) -> Contents:
    csv.field_size_limit(50_000_000)  # A border can be one cell.
    sheet = read_table(
        data, expected=USUAL_HEADINGS, max_rows=MAX_FEATURES, max_bytes=MAX_TEXT_BYTES
    )
    width = len(sheet.headings)
    if ragged := next((line for line in sheet.lines if any(line.cells[width:])), None):
        raise NotUnderstood(
            f"Line {ragged.number} of {name} has more cells than there are headings."
            " Put quotation marks around a value that holds a comma."
        )
    columns: dict[str, list[Any]] = {}
    for index, heading in enumerate(sheet.headings):
        if heading:
            columns.setdefault(heading, [line.cells[index] for line in sheet.lines])
    rows = [line.number for line in sheet.lines]
    return Contents(columns, _shapes(columns, name), rows=rows, notes=sheet.notes)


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


def _shapes(columns: dict[str, list[str]], name: str) -> Any:
    """Lines or areas if there are any; otherwise the points."""
    found = [_geometry(columns[heading]) for heading in _matching(GEOMETRY, list(columns))]
    if pair := _coordinate_headings(list(columns)):
        xs, ys = (np.array([_number(cell) for cell in columns[each]]) for each in pair)
        found.insert(0, np.where(np.isfinite(xs + ys), shapely.points(xs, ys), None))
    if not found:
        raise NotUnderstood(
            f"{name} has no coordinates. A table needs columns headed latitude and longitude,"
            " x and y, or one headed geometry that holds WKT."
        )
    return max(found, key=lambda shapes: shapely.get_dimensions(shapes).max(initial=-1))


def _geometry(cells: list[str]) -> Any:
    def as_wkt(cell: str) -> str:
        pair = None if cell.endswith("))") or len(cell) > 300 else PAIR.search(cell)
        wkt = f"POINT({pair[2]} {pair[1]})" if pair else cell.rpartition(";")[2]
        return wkt if PLAIN_WKT.match(wkt) else ""

    return shapely.from_wkt(np.array(list(map(as_wkt, cells)), dtype=object), on_invalid="ignore")


def _number(cell: str) -> float:
    """With a decimal comma, thousands marks, a typeset minus or a compass letter."""
    plain = re.sub(r"[\s'’°=\"]", "", unicodedata.normalize("NFKC", cell))  # noqa: RUF001
    plain = plain.replace("\N{MINUS SIGN}", "-").upper()
    negative = plain.endswith(("W", "S", "-")) or plain.startswith("(")
    plain = plain.rstrip("NSEW-").strip("()")
    if plain.count(",") == 1 and plain.rfind(",") > plain.rfind("."):
        plain = plain.replace(".", "").replace(",", ".")
    try:
        value = float(plain.replace(",", ""))
    except ValueError:
        return np.nan
    return -abs(value) if negative else value
