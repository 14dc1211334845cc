"""Where calls come from: a heat map, and the addresses that call again and again."""

import math
from collections import Counter
from functools import partial
from typing import Any

from django.db.models import Count, F, FloatField, Func, Value
from django.db.models.functions import Floor

from agencies.models.codes import ClearanceCode
from gis.geocoder import reverse
from gis.routing import METERS_PER_DEGREE
from gis.selectors.overview import overview
from incidents.reports.filters import Filters
from incidents.reports.tables import Chart, Column, Table
from incidents.reports.threads import side_by_side
from incidents.selectors.subqueries import run_over

CELL_METERS = (100, 150, 250, 500, 1000, 2000, 5000)
CELLS_ACROSS = 70
HOT_SPOTS = 15
ADDRESSES = 100

# One pass serves both tables. The costly details are then worked out only for the top addresses.
REPEATS = """
    , counted AS MATERIALIZED (
        SELECT address, count(*) AS total, count(*) FILTER (WHERE is_false) AS alarms,
               max(place) FILTER (WHERE is_false) AS place,
               max(received_at) FILTER (WHERE is_false) AS last
        FROM (SELECT *, disposition = ANY(%s::text[]) AS is_false FROM call) AS marked
        WHERE address <> '' GROUP BY address
    )
    SELECT false, address, detail.*, total FROM (
        SELECT address, total FROM counted WHERE total > 1 ORDER BY total DESC, address LIMIT %s
    ) AS top, LATERAL (
        SELECT max(place), mode() WITHIN GROUP (ORDER BY type_name), max(received_at)
        FROM (
            SELECT * FROM call WHERE call.address = top.address ORDER BY received_at DESC LIMIT 200
        ) AS latest
    ) AS detail
    UNION ALL (
        SELECT true, address, place, NULL, last, alarms FROM counted
        WHERE alarms > 0 ORDER BY alarms DESC, address LIMIT %s
    )
    ORDER BY total DESC, address
"""


def _cell(axis: str, size: float) -> Floor:
    degrees = Func(
        F("point"), template=f"ST_{axis}(%(expressions)s::geometry)", output_field=FloatField()
    )
    return Floor(degrees / Value(size))


def _squares(filters: Filters, width: float, height: float) -> list[Any]:
    squares = filters.calls().values_list(_cell("X", width), _cell("Y", height))
    return list(squares.annotate(calls=Count("*")))


def heat_map(filters: Filters) -> list[Table]:
    calls = filters.calls()
    extent = overview(filters.center)["extent"]
    if extent is None:
        point = calls.exclude(point=None).values_list("point", flat=True)[:1]
        extent = next(([p.x, p.y, p.x, p.y] for p in point if p), [0.0] * 4)
    west, south, east, north = extent
    squeeze = math.cos(math.radians((south + north) / 2))
    span = max((east - west) * squeeze, north - south) * METERS_PER_DEGREE or 15_000
    meters = next((size for size in CELL_METERS if span / size <= CELLS_ACROSS), CELL_METERS[-1])
    height = meters / METERS_PER_DEGREE
    width = height / squeeze
    counted: Counter[tuple[Any, Any]] = Counter()
    for x, y, count in side_by_side(
        partial(_squares, each, width, height) for each in filters.halves()
    ):
        counted[x, y] += count
    found = [(x, y, count) for (x, y), count in counted.items()]
    found.sort(key=lambda cell: (-cell[2], cell[0] or 0, cell[1] or 0))
    unplaced = sum(count for x, _, count in found if x is None)
    cells = [
        [round((y + 0.5) * height, 5), round((x + 0.5) * width, 5), count]
        for x, y, count in found
        if x is not None
    ]
    hottest = []
    for rank, (lat, lon, count) in enumerate(cells[:HOT_SPOTS], start=1):
        near = reverse(filters.center, lat, lon)
        beat = near.beat if near else ""
        hottest.append([str(rank), near.label if near else f"{lat}, {lon}", beat or "", count])
    note = f"Each square is {meters:,} m across. Calls with no point on the map: {unplaced:,}."
    where = [
        Column("Latitude", "degrees"),
        Column("Longitude", "degrees"),
        Column("Calls", "count"),
    ]
    named = [Column("Rank"), Column("Near"), Column("Beat"), Column("Calls", "count")]
    return [
        Table("squares", "Calls on the map", where, cells, Chart("map", (), (width, height)), note),
        Table("busiest", "The busiest squares", named, hottest, Chart("bars", (3,))),
    ]


def addresses(filters: Filters) -> list[Table]:
    codes = [
        code.code
        for code in filters.center.settings(ClearanceCode)
        if code.purpose == ClearanceCode.Purpose.FALSE_ALARM
    ]
    calls = filters.calls().values("address", "place", "type_name", "received_at", "disposition")
    repeats, false_alarms = [], []
    for is_false, address, place, usual, latest, total in run_over(
        REPEATS, codes, ADDRESSES, ADDRESSES, call=calls
    ):
        if is_false:
            false_alarms.append([address, place, latest, total])
        else:
            repeats.append([address, place, usual, latest, total])
    where, last = [Column("Address"), Column("Place")], Column("Latest", "time")
    counted = (
        f"Cleared with {', '.join(codes)}." if codes else "No clearance code means false alarm."
    )
    return [
        Table(
            "repeat",
            "Repeat addresses",
            [*where, Column("Usual type lately"), last, Column("Calls", "count")],
            repeats,
            Chart("bars", (4,)),
            f"The {ADDRESSES} with the most calls, of those with two or more.",
        ),
        Table(
            "false_alarms",
            "False alarms",
            [*where, last, Column("False alarms", "count")],
            false_alarms,
            Chart("bars", (3,)),
            counted,
        ),
    ]
