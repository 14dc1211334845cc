"""Geocoder accuracy and speed on San Francisco's published police locations.

    python benchmarks/geocoder.py [--sample N] [--seed N] [--misses] [--center SLUG]

Needs WATCHBOARD_REAL_DATA and a migrated database. The map is imported into a center that is
rolled back afterwards, unless --center names one that already has it.
"""

import argparse
import csv
import io
import math
import os
import random
import re
import statistics
import string
import sys
import time
from pathlib import Path
from typing import TYPE_CHECKING

import django

if TYPE_CHECKING:
    from agencies.models.centers import Center

Truth = dict[str, list[tuple[float, float]]]  # Each distinct text, and the city's points for it.

KEYBOARD = ["QWERTYUIOP", "ASDFGHJKL", "ZXCVBNM"]


def locations(folder: Path) -> dict[str, Truth]:
    incidents: Truth = {}
    calls: Truth = {}
    with (folder / "incidents_sample.csv").open() as file:
        for row in csv.DictReader(file):
            if float(row["y"]) < 90:
                incidents.setdefault(row["address"], []).append((float(row["y"]), float(row["x"])))
    with (folder / "cad_calls_2026-01.csv").open() as file:
        for row in csv.DictReader(file):
            if row["intersection_name"] and row["intersection_point"]:
                lon, lat = map(float, re.findall(r"-?[\d.]+", row["intersection_point"]))
                calls.setdefault(row["intersection_name"], []).append((lat, lon))
    return {"incidents": incidents, "calls": calls}


def mistype(text: str, chance: random.Random) -> str:
    """One letter of one word is dropped, doubled, swapped or replaced by a neighboring key."""
    words = [w for w in re.finditer("[A-Za-z]{4,}", text) if w[0].upper() != "BLOCK"]
    if not words:
        return text
    word = chance.choice(words)
    at = chance.randrange(word.start(), word.end() - 1)
    letter = text[at].upper()
    row = next((row for row in KEYBOARD if letter in row), string.ascii_uppercase)
    neighbor = row[abs(row.index(letter) - 1)]
    slip = chance.choice(["", letter * 2, neighbor, None])
    if slip is None:
        return text[:at] + text[at + 1] + letter + text[at + 2 :]
    return text[:at] + slip + text[at + 1 :]


def meters(one: tuple[float, float], other: tuple[float, float]) -> float:
    east = (one[1] - other[1]) * math.cos(math.radians(one[0]))
    return math.hypot(one[0] - other[0], east) * 111_200


def measure(center: "Center", name: str, cases: Truth, show_misses: bool) -> None:
    from gis.geocoder import geocode

    near = verified = wrong = 0
    times = []
    for text, points in cases.items():
        started = time.perf_counter()
        reading = geocode(center, text)
        times.append((time.perf_counter() - started) * 1000)
        first = reading.candidates[0] if reading.candidates else None
        off = meters((first.lat, first.lon), statistics.mode(points)) if first else math.inf
        near += off <= 150
        verified += reading.verified
        wrong += reading.verified and off > 500
        if show_misses and off > 150:
            print(f"  {off:6.0f} m  {text} -> {first and first.label}  {reading.problem}")
    cuts, size = statistics.quantiles(times, n=100), len(cases)
    print(
        f"{name:22} {size:5} texts  within 150 m {near / size:6.1%}"
        f"  verified {verified / size:6.1%}"
        f"  verified and over 500 m off {wrong / size:5.2%}  p50 {cuts[49]:.1f} ms"
        f"  p95 {cuts[94]:.1f} ms"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sample", type=int, default=1000, help="texts of each set; 0 for all")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--misses", action="store_true", help="print each text that missed")
    parser.add_argument("--center")
    options = parser.parse_args()
    folder = Path(os.environ["WATCHBOARD_REAL_DATA"]) / "san-francisco"
    sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "cadproject.settings")
    django.setup()

    from django.core.management import call_command
    from django.db import transaction

    from agencies.models.centers import Center

    with transaction.atomic():
        if options.center:
            center = Center.objects.get(slug=options.center)
        else:
            center = Center.objects.create(slug="geocoder-benchmark", name="Benchmark")
            for layer, file, *fields in (
                ("streets", "stclines_streets.zip"),
                ("beats", "police_districts.geojson", "--field", "name=DISTRICT"),
            ):
                path, quiet = str(folder / file), io.StringIO()
                call_command("import_map", layer, path, *fields, center=center.slug, stdout=quiet)
        chance = random.Random(options.seed)
        for name, cases in locations(folder).items():
            if options.sample and options.sample < len(cases):
                cases = dict(chance.sample(sorted(cases.items()), options.sample))
            measure(center, name, cases, options.misses)
            mistyped = {mistype(text, chance): points for text, points in cases.items()}
            measure(center, f"{name}, mistyped", mistyped, options.misses)
        transaction.set_rollback(True)


if __name__ == "__main__":
    main()
