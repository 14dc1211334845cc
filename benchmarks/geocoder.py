"""Geocoder accuracy and speed, on San Francisco's police locations and other cities' corners.

    python -m benchmarks.geocoder [--sample N] [--seed N] [--misses] [--only CITY] [--data FOLDER]

Needs WATCHBOARD_REAL_DATA.
"""

import argparse
import csv
import math
import os
import random
import re
import statistics
import time
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from benchmarks.harness.database import database
from benchmarks.harness.figures import percentile

if TYPE_CHECKING:
    from agencies.models.centers import Center

Cases = list[tuple[str, tuple[float, float]]]  # A text, and the latitude and longitude it means.

MAPS = {
    "sf": {
        "streets": "san-francisco/stclines_streets.zip",
        "beats": "san-francisco/police_districts.geojson",
    },
    "portland": {"streets": "osm/portland_central.osm.pbf"},
    "baltimore": {"streets": "osm/baltimore.osm.pbf"},
}
KEYBOARD = ["QWERTYUIOP", "ASDFGHJKL", "ZXCVBNM"]
CORNERS_TRIED = 500
CORNERS = """
    SELECT DISTINCT ON (1, 2) one.name, other.name, ST_Y(corner), ST_X(corner)
    FROM cad_gis_street one, ST_StartPoint(one.line) AS corner, cad_gis_street other
    WHERE one.center_id = %s AND other.center_id = one.center_id AND other.line && corner
    AND ST_Intersects(other.line, corner) AND one.name < other.name AND one.name <> ''
    AND NOT ARRAY[one.road_class, other.road_class]::text[] && '{path,service,ramp}'
    ORDER BY 1, 2, 3, 4
"""
LEFT_OFF = re.compile(
    r"^(?:North|South|East|West)\w* (?=\S+ )"
    r"| (?:Street|Avenue|Boulevard|Road|Drive|Court|Place|Lane|Way|Terrace)$"
)


def published(folder: Path) -> Iterator[tuple[str, Cases]]:
    """Each distinct text, with the point that the city most often gave it."""
    incidents: dict[str, list[tuple[float, float]]] = {}
    calls: dict[str, list[tuple[float, float]]] = {}
    with (folder / "incidents_sample.csv").open() as file:
        for row in csv.DictReader(file):
            if float(row["y"]) < 90:
                incidents.setdefault(row["address"], []).append((float(row["y"]), float(row["x"])))
    with (folder / "cad_calls_2026-01.csv").open() as file:
        for row in csv.DictReader(file):
            if row["intersection_name"] and row["intersection_point"]:
                lon, lat = map(float, re.findall(r"-?[\d.]+", row["intersection_point"]))
                calls.setdefault(row["intersection_name"], []).append((lat, lon))
    for name, texts in (("incidents", incidents), ("calls", calls)):
        yield name, [(text, statistics.mode(points)) for text, points in sorted(texts.items())]


def corners(center: "Center") -> Iterator[tuple[str, Cases]]:
    """The map's own corners, with directions and types left off as dispatchers leave them."""
    from django.db import connection

    with connection.cursor() as cursor:
        cursor.execute(CORNERS, [center.pk])
        rows = cursor.fetchall()
    bare = [("/".join(LEFT_OFF.sub("", name) for name in row[:2]), row[2:]) for row in rows]
    yield "corners", random.Random(0).sample(bare, CORNERS_TRIED)


def mistype(text: str, chance: random.Random) -> str:
    """One letter of one word is dropped, doubled, swapped or replaced by a neighboring key."""
    words = [w for w in re.finditer("[A-Za-z]{4,}", text) if w[0].upper() != "BLOCK"]
    if not words:
        return text
    word = chance.choice(words)
    at = chance.randrange(word.start(), word.end() - 1)
    letter = text[at].upper()
    row = next(row for row in KEYBOARD if letter in row)
    neighbor = row[abs(row.index(letter) - 1)]
    slip = chance.choice(["", letter * 2, neighbor, None])
    if slip is None:
        return text[:at] + text[at + 1] + letter + text[at + 2 :]
    return text[:at] + slip + text[at + 1 :]


def shorten(text: str, chance: random.Random) -> str:
    """SHAT/UNI: each name of one word is cut to three, four or five letters."""
    names = text.split("/")
    return "/".join(name[: chance.randint(3, 5)] if name.isalpha() else name for name in names)


def meters(one: tuple[float, float], other: tuple[float, float]) -> float:
    east = (one[1] - other[1]) * math.cos(math.radians(one[0]))
    return math.hypot(one[0] - other[0], east) * 111_200


def measure(center: "Center", name: str, cases: Cases, show_misses: bool) -> None:
    from gis.geocoder import geocode

    near = offered = verified = wrong = 0
    times = []
    for text, point in cases:
        started = time.perf_counter()
        reading = geocode(center, text)
        times.append((time.perf_counter() - started) * 1000)
        first = reading.candidates[0] if reading.candidates else None
        off = meters((first.lat, first.lon), point) if first else math.inf
        near += off <= 150
        offered += any(meters((each.lat, each.lon), point) <= 150 for each in reading.candidates)
        verified += reading.verified
        wrong += reading.verified and off > 500
        if show_misses and off > 150:
            print(f"  {off:6.0f} m  {text} -> {first and first.label}  {reading.problem}")
    size = len(cases)
    print(
        f"{name:30} {size:5} texts"
        f"  within 150 m {near / size:6.1%}  offered {offered / size:6.1%}"
        f"  verified {verified / size:6.1%}  verified and over 500 m off {wrong / size:5.2%}"
        f"  p50 {percentile(times, 50):.1f} ms  p95 {percentile(times, 95):.1f} ms",
        flush=True,
    )


def mapped(city: str, folder: Path) -> "Center":
    from agencies.models.centers import Center
    from gis.importer.run import Options, import_file

    center, is_new = Center.objects.get_or_create(slug=city, defaults={"name": city})
    for layer, file in MAPS[city].items() if is_new else ():
        import_file(center, layer, folder / file, Options())
    return center


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sample", type=int, help="texts of each set; default: all")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--misses", action="store_true", help="print each text that missed")
    parser.add_argument("--only", choices=MAPS, nargs="+")
    parser.add_argument("--data", type=Path, help="keep the database here, for another run")
    options = parser.parse_args()
    folder = Path(os.environ["WATCHBOARD_REAL_DATA"])
    with database(options.data):
        for city in options.only or MAPS:
            center, chance = mapped(city, folder), random.Random(options.seed)
            sets = published(folder / "san-francisco") if city == "sf" else corners(center)
            for name, whole in sets:
                cases = chance.sample(whole, min(options.sample or len(whole), len(whole)))
                measure(center, f"{city} {name}", cases, options.misses)
                for how, change in (("mistyped", mistype), ("shortened", shorten)):
                    if change is mistype or name == "corners":
                        changed = [(change(text, chance), point) for text, point in cases]
                        measure(center, f"{city} {name}, {how}", changed, options.misses)


if __name__ == "__main__":
    main()
