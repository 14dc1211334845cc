"""How long a recommendation takes: on San Francisco, and on a street grid ten times its size.

    python -m benchmarks.recommendation [--calls N] [--only sf|grid]

It times the function behind GET incidents/{number}/recommendation, with its queries. San Francisco
needs WATCHBOARD_REAL_DATA.
"""

import argparse
import os
import random
import time
from itertools import product
from pathlib import Path
from typing import TYPE_CHECKING, Any

from benchmarks.harness.database import database
from benchmarks.harness.figures import percentile, show

if TYPE_CHECKING:
    from agencies.models.centers import Center

BLOCK_DEGREES = 0.001
BLOCKS_ACROSS = (88, 278)  # 15,312 and 154,012 blocks of street; San Francisco has 15,602.


def grid(size: int) -> list[dict[str, Any]]:
    def corner(column: int, row: int) -> tuple[float, float]:
        return -122.5 + column * BLOCK_DEGREES * 1.26, 37.7 + row * BLOCK_DEGREES

    return [
        {
            "name": f"{street} {kind}",
            "geometry": line,
            "road_class": "local" if street % 8 else "arterial",
            "one_way": ("B", "FT", "TF", "B")[street % 4],
        }
        for street, block in product(range(size), range(size - 1))
        for kind, line in (
            ("St", [corner(block, street), corner(block + 1, street)]),
            ("Ave", [corner(street, block), corner(street, block + 1)]),
        )
    ]


def measure(center: "Center", units: int, calls: int) -> float:
    """The p95 in milliseconds, for calls that need two units. All are spread over the streets."""
    from django.db import connection, transaction
    from django.test.utils import CaptureQueriesContext
    from django.utils import timezone

    from agencies.models.centers import Agency
    from agencies.models.codes import IncidentType
    from gis.beats import beat_at
    from gis.models.streets import Link
    from incidents.models.calls import Incident
    from incidents.selectors.recommendation import recommend
    from units.models.positions import UnitPosition
    from units.models.units import Unit

    now, agency = timezone.now(), Agency.objects.get(center=center, is_default=True)
    kind = IncidentType.objects.get(center=center, code="211")
    ids = list(Link.objects.filter(center=center).order_by("pk").values_list("pk", flat=True))
    drawn = random.Random(0).sample(ids, units + calls)
    links = Link.objects.in_bulk(drawn)
    spots = [links[pk].line.interpolate_normalized(0.5) for pk in drawn]
    beats = [beat.name if (beat := beat_at(center, at.y, at.x)) else "" for at in spots]
    on_duty = {"center": center, "agency": agency, "logged_on_at": now, "status_at": now}
    with transaction.atomic():
        fleet = Unit.objects.bulk_create(
            Unit(call_sign=f"U{n}", beats=[beat] if beat else [], **on_duty)
            for n, beat in enumerate(beats[:units])
        )
        UnitPosition.objects.bulk_create(
            UnitPosition(unit=unit, point=spot, at=now, received_at=now)
            for unit, spot in zip(fleet, spots, strict=False)
        )
        connection.cursor().execute("ANALYZE units_unit, units_unitposition")
        times, routed, queries = [], 0, []
        for spot, name in zip(spots[units:], beats[units:], strict=True):
            call = Incident(center=center, agency=agency, type=kind, point=spot, received_at=now)
            call.priority, call.urgent, call.units_needed = 1, True, 2
            call.number, call.beat = "0001", name
            with CaptureQueriesContext(connection) as made:
                began = time.perf_counter()
                advice = recommend(center, call, now)
                times.append((time.perf_counter() - began) * 1000)
            routed += advice.units[0].unit.routed
            queries.append(len(made))
        transaction.set_rollback(True)
    warm = times[1:]
    print(
        f"  {units:,} units: p50 {percentile(warm, 50):.1f} ms, {routed} of {calls} routed,"
        f" {percentile(queries, 50)} queries (at most {max(queries[1:])})"
    )
    return percentile(warm, 95)


def san_francisco(calls: int) -> None:
    from agencies.presets import create_center
    from gis.importer.run import Options, import_file

    center = create_center(slug="sf", preset="folsom")
    folder = Path(os.environ["WATCHBOARD_REAL_DATA"], "san-francisco")
    began = time.perf_counter()
    import_file(center, "streets", folder / "stclines_streets.zip", Options())
    show("San Francisco: import of the streets", time.perf_counter() - began, "s")
    import_file(center, "beats", folder / "police_districts.geojson", Options())
    for units, most in ((200, 50), (1000, 100)):
        show(f"San Francisco, {units:,} units, p95", measure(center, units, calls), "ms", most=most)


def grids(calls: int) -> None:
    from agencies.presets import create_center
    from gis.layers.load import load_layer

    found = []
    for size in BLOCKS_ACROSS:
        town = create_center(slug=f"grid-{size}", preset="folsom")
        blocks = load_layer(town, "streets", grid(size)).loaded
        found.append(measure(town, 1000, calls))
        show(f"grid of {blocks:,} blocks, 1,000 units, p95", found[-1], "ms")
    show("ten times the network", found[1] / found[0], "x", most=1.5)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=int, default=200)
    parser.add_argument("--only", choices=["sf", "grid"])
    options = parser.parse_args()
    with database():
        if options.only != "grid":
            san_francisco(options.calls)
        if options.only != "sf":
            grids(options.calls)


if __name__ == "__main__":
    main()
