"""Read a city's calls-for-service file."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from zoneinfo import ZoneInfo

from django.contrib.gis.geos import Point

from agencies.problems import NotUnderstood
from agencies.tables.reading import read_table
from training.history.columns import USUAL, Columns, choose_columns
from training.history.moments import day_comes_first, read_moment

TIMES = ("received", "dispatched", "arrived", "cleared")
NOTHING = {"", "NULL", "NONE", "N/A", "#N/A", "NAN", "-"}
YES = {"Y", "YES", "T", "TRUE", "1", "ONVIEW", "ON VIEW"}
WKT_POINT = re.compile(r"POINT ?\(\s*(\S+)\s+(\S+?)\s*\)", re.IGNORECASE)
LAT_LON = re.compile(r"\(?\s*(-?[\d.]+)\s*,\s*(-?[\d.]+)\s*\)?")


@dataclass(frozen=True)
class PastCall:
    number: str
    type: str
    description: str
    priority: str
    location: str
    point: Point | None
    beat: str
    disposition: str
    on_view: bool
    received: datetime
    dispatched: datetime | None
    arrived: datetime | None
    cleared: datetime | None


@dataclass
class CallsFile:
    columns: Columns
    calls: list[PastCall] = field(default_factory=list)  # In the order received.
    faults: list[str] = field(default_factory=list)  # One for each line that could not be read.
    notes: list[str] = field(default_factory=list)


def read_calls(
    path: Path,
    zone: ZoneInfo,
    *,
    fields: Sequence[str] = (),
    day_first: bool | None = None,
    encoding: str = "",
) -> CallsFile:
    named = [name for pair in fields for name in pair.partition("=")[2].split("+")]
    try:
        sheet = read_table(
            path, expected=[*named, *" ".join(USUAL.values()).split()], encoding=encoding
        )
    except OSError as error:
        raise NotUnderstood(f"Cannot read {path}: {error.strerror}.") from error
    file = CallsFile(choose_columns(sheet.headings, fields), notes=sheet.notes)
    if not file.columns.keys() & {"location", "point", "lat"}:
        file.notes.append("No column was taken for the location. Name it: --field location=NAME.")
    rows = [_ours(record, file.columns) for record in sheet.records()]
    if day_first is None:
        day_first = day_comes_first(row[name] for row in rows for name in TIMES)
    for line, row in zip(sheet.lines, rows, strict=True):
        try:
            if any(line.cells[len(sheet.headings) :]):
                raise ValueError("it has more cells than there are headings")
            file.calls.append(_call(row, zone, day_first))
        except ValueError as fault:
            file.faults.append(f"Line {line.number}: {fault}.")
    if not (file.calls or file.faults):
        raise NotUnderstood("The file has headings and no calls.")
    file.calls.sort(key=lambda call: call.received)
    if repeats := sum(n - 1 for key, n in Counter(c.number for c in file.calls).items() if key):
        file.notes.append(f"{repeats:,} lines repeat the number of an earlier line.")
    return file


def _ours(record: dict[str, str], columns: Columns) -> dict[str, str]:
    def cell(name: str) -> str:
        cells = (record[header] for header in columns.get(name, ()))
        return " ".join(" ".join(each for each in cells if each.upper() not in NOTHING).split())

    return {name: cell(name) for name in USUAL}


def _call(row: dict[str, str], zone: ZoneInfo, day_first: bool) -> PastCall:
    received, dispatched, arrived, cleared = (
        read_moment(row[name], zone, day_first=day_first) if row[name] else None for name in TIMES
    )
    if received is None:
        raise ValueError("it has no time received")
    street = row["location"].removeprefix("0 ")  # Cities write house number 0 for a corner.
    return PastCall(
        number=row["number"],
        type=row["type"],
        description=row["description"],
        priority=row["priority"],
        location=" / ".join(filter(None, [street, row["cross_street"]]))[:300],
        point=_point(row),
        beat=row["beat"][:120],
        disposition=row["disposition"],
        on_view=row["on_view"].upper() in YES,
        received=received,
        # A step stamped before the call came in would count as a negative response time.
        dispatched=dispatched if dispatched and dispatched >= received else None,
        arrived=arrived if arrived and arrived >= received else None,
        cleared=cleared if cleared and cleared >= received else None,
    )


def _point(row: dict[str, str]) -> Point | None:
    lat, lon = row["lat"], row["lon"]
    if found := WKT_POINT.fullmatch(row["point"]):
        lon, lat = found.groups()
    elif found := LAT_LON.fullmatch(row["point"]):
        lat, lon = found.groups()
    try:
        y, x = (float(text.replace(",", ".").replace("\u2212", "-")) for text in (lat, lon))
    except ValueError:  # Blank, or a word such as REDACTED.
        return None
    # Files mark an unknown place with 0, -1 or a pole.
    return Point(x, y, srid=4326) if 1 < abs(y) < 89 and abs(x) <= 180 else None
