"""Drive times and routes over the center's streets, by pgRouting.

pgRouting reads its whole graph for each call, so it gets only the links in a box around the trip.
Each end of a trip becomes a junction of its own, tied to the ends of the link it stands on, and
one search outward from the destination, against the traffic, then times every origin at once.
"""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any, NamedTuple, TypeVar

from django.contrib.gis.geos import GEOSGeometry, LineString, Point
from django.db import connection

from agencies.models.centers import Center
from agencies.statements import run

K = TypeVar("K", bound=Hashable)
Place = tuple[float, float]  # Longitude and latitude, which are slow to read from a Point.

METERS_PER_DEGREE = 111_195
MPH = 0.44704  # In meters a second.
# Slow enough to allow for corners, so that an unrouted unit does not look better than it is.
STRAIGHT_LINE_SPEED = 17 * MPH
OFF_STREET_SPEED = 12 * MPH
MAX_OFF_STREET_METERS = 1000
AT_JUNCTION_METERS = 12
# A box grows only for origins that found no way through the last, such as those across a river.
BOX_MARGINS_METERS = (1000, 5000, 40_000)
OWN_IDS = 2**60  # Above every real junction and link.

# A call beside or under a freeway is on the street, so for the destination a freeway counts
# as 20 m farther than it is.
NEAREST_WITHIN = """(
    SELECT link.*, gap FROM cad_gis_link link,
    ST_Distance(line::geography, here::geography, false) AS gap
    WHERE center_id = %(center)s AND gap <= {meters}
    AND line && ST_Expand(here, {degrees} / cos(radians(lat)), {degrees})
    ORDER BY gap + CASE WHEN is_freeway AND n = 1 THEN 20 ELSE 0 END LIMIT 1
)"""
# A wider search runs only if the last found nothing. Ordering by <-> in one wide box is simpler,
# but the planner then often sorts the whole box instead of walking the index.
NEAREST = " UNION ALL ".join(
    NEAREST_WITHIN.format(meters=meters, degrees=meters / METERS_PER_DEGREE)
    for meters in (40, 200, MAX_OFF_STREET_METERS)
)
SNAP = f"""
    SELECT n, id, source, target, cost, reverse_cost, meters, piece,
           ST_LineLocatePoint(line, here), gap
    FROM unnest(%(lons)s::float8[], %(lats)s::float8[]) WITH ORDINALITY AS given(lon, lat, n),
    ST_Point(lon, lat, 4326) AS here, LATERAL ({NEAREST} LIMIT 1) AS link
"""

# Source and target are swapped, because the search runs from the destination.
GRAPH = """
    SELECT id, target AS source, source AS target, cost, reverse_cost FROM cad_gis_link
    WHERE center_id = {center:d} AND line && ST_MakeEnvelope({box}, 4326) AND id NOT IN (
        SELECT link.id FROM cad_gis_closure closure
        JOIN cad_gis_link link ON link.line && ST_Expand(closure.line, 0.00005)
        WHERE closure.center_id = {center:d} AND closure.reopened_at IS NULL
        AND ST_DWithin(ST_LineInterpolatePoint(link.line, 0.3), closure.line, 0.00003)
        AND ST_DWithin(ST_LineInterpolatePoint(link.line, 0.7), closure.line, 0.00003)
    )
    UNION ALL VALUES {ties}
"""

SEARCH = """
    SELECT step.end_vid, step.edge, step.cost, link.meters, link.target = step.node
    FROM pgr_dijkstra(%s::text, %s::bigint, %s::bigint[]) AS step
    LEFT JOIN LATERAL (SELECT * FROM cad_gis_link WHERE id = step.edge LIMIT 1) AS link ON true
    WHERE step.edge <> -1 ORDER BY step.seq DESC
"""

TRACE = """
    SELECT ST_Points(
        ST_Collect(CASE WHEN start > stop THEN ST_Reverse(part) ELSE part END ORDER BY n)
    )
    FROM unnest(%s::bigint[], %s::float8[], %s::float8[]) WITH ORDINALITY AS leg(id, start, stop, n)
    JOIN cad_gis_link USING (id),
    ST_LineSubstring(line, LEAST(start, stop), GREATEST(start, stop)) AS part
"""


@dataclass(frozen=True)
class Drive:
    seconds: float
    meters: float
    routed: bool  # False where there is no route and the straight line stands in.


class Leg(NamedTuple):
    """Part of one link, as driven: `start` and `stop` are fractions of its length."""

    link: int
    start: float
    stop: float
    seconds: float
    meters: float


class Path(NamedTuple):
    legs: list[Leg]
    off_street: float  # Meters, at both ends together.


class Spot(NamedTuple):
    """Where on the network a point is, and `gap` meters to the point itself."""

    link: int
    source: int
    target: int
    cost: float
    reverse_cost: float
    meters: float
    piece: int
    along: float
    gap: float

    def leg(self, start: float, stop: float) -> Leg | None:
        """None against a one-way street, but for the few meters that a fix is uncertain by."""
        share = abs(stop - start)
        whole = self.cost if stop > start else self.reverse_cost
        if whole < 0 and share * self.meters > AT_JUNCTION_METERS:
            return None
        seconds = share * max(self.cost, self.reverse_cost)
        return Leg(self.link, float(start), float(stop), seconds, share * self.meters)


def _place(point: Point | Place) -> Place:
    lon, lat, *_ = point if isinstance(point, tuple) else point.coords
    return lon, lat


def straight_meters(a: Point | Place, b: Point | Place) -> float:
    (lon_a, lat_a), (lon_b, lat_b) = _place(a), _place(b)
    east = ((lon_a - lon_b + 180) % 360 - 180) * math.cos(math.radians((lat_a + lat_b) / 2))
    return math.hypot(east, lat_a - lat_b) * METERS_PER_DEGREE


def drive_times(
    center: Center, origins: Mapping[K, Point | Place], destination: Point
) -> dict[K, Drive]:
    """The drive from each origin, in at most four queries however many origins there are."""
    paths = _paths(center, [destination, *origins.values()])
    return {
        key: _drive(paths.get(index), origin, destination)
        for index, (key, origin) in enumerate(origins.items(), start=1)
    }


def route(center: Center, origin: Point, destination: Point) -> LineString | None:
    """The quickest way, from the origin itself to the destination itself."""
    drive, line = trip(center, origin, destination)
    return line if drive.routed else None


def trip(center: Center, origin: Point, destination: Point) -> tuple[Drive, LineString]:
    """One drive and its line, which is straight if there is no route."""
    path = _paths(center, [destination, origin]).get(1)
    driven = []
    if path:
        links, starts, stops, *_ = zip(*path.legs, strict=True)
        with connection.cursor() as cursor:
            cursor.execute(TRACE, [list(links), list(starts), list(stops)])
            traced = cursor.fetchone()[0]  # None if a new map came in between the queries.
        points: Any = GEOSGeometry(traced) if traced else ()
        driven = [at for at, _ in groupby(point.coords for point in points)]
    line = LineString([origin.coords[:2], *driven, destination.coords[:2]], srid=4326)
    return _drive(path if driven else None, origin, destination), line


def _drive(path: Path | None, origin: Point | Place, destination: Point) -> Drive:
    if path is None:
        meters = straight_meters(origin, destination)
        return Drive(meters / STRAIGHT_LINE_SPEED, meters, routed=False)
    seconds = sum(leg.seconds for leg in path.legs) + path.off_street / OFF_STREET_SPEED
    return Drive(seconds, sum(leg.meters for leg in path.legs) + path.off_street, routed=True)


def _paths(center: Center, points: Sequence[Point | Place]) -> dict[int, Path]:
    """The way to the first point from each other point that has one."""
    places = [_place(point) for point in points]
    spots = _snap(center, places) if len(places) > 1 else {}
    goal = spots.pop(0, None)
    if goal is None:
        return {}
    waiting = {index: spot for index, spot in spots.items() if spot.piece == goal.piece}
    paths = {}
    for margin in BOX_MARGINS_METERS:
        if not waiting:
            break
        box = _box([places[index] for index in (0, *waiting)], margin)
        for index, legs in _search(center, goal, waiting, box).items():
            paths[index] = Path(legs, waiting.pop(index).gap + goal.gap)
    return paths


def _snap(center: Center, places: Sequence[Place]) -> dict[int, Spot]:
    lons, lats = zip(*places, strict=True)
    rows = run(SNAP, {"center": center.pk, "lons": list(lons), "lats": list(lats)})
    return {row[0] - 1: Spot(*row[1:]) for row in rows}


def _box(places: Sequence[Place], margin: float) -> tuple[float, ...]:
    lons, lats = zip(*places, strict=True)
    north = margin / METERS_PER_DEGREE
    east = north / max(math.cos(math.radians(lats[0])), 0.1)
    return min(lons) - east, min(lats) - north, max(lons) + east, max(lats) + north


def _ties(goal: Spot, origins: Mapping[int, Spot]) -> Iterator[tuple[int, int, Leg | None]]:
    """The drives (from, to, leg) that join the ends of the trips to the network."""
    yield goal.source, OWN_IDS, goal.leg(0, goal.along)
    yield goal.target, OWN_IDS, goal.leg(1, goal.along)
    for index, spot in origins.items():
        yield OWN_IDS + index, spot.source, spot.leg(spot.along, 0)
        yield OWN_IDS + index, spot.target, spot.leg(spot.along, 1)
        if spot.link == goal.link:
            yield OWN_IDS + index, OWN_IDS, spot.leg(spot.along, goal.along)


def _search(
    center: Center, goal: Spot, origins: Mapping[int, Spot], box: Sequence[float]
) -> dict[int, list[Leg]]:
    ties = [(start, stop, leg) for start, stop, leg in _ties(goal, origins) if leg]
    graph = GRAPH.format(
        center=center.pk,
        box=", ".join(f"{edge:f}" for edge in box),
        ties=", ".join(
            f"({OWN_IDS + n:d}, {stop:d}, {start:d}, {leg.seconds:f}::float8, -1::float8)"
            for n, (start, stop, leg) in enumerate(ties)
        ),
    )
    paths = defaultdict(list)
    with connection.cursor() as cursor:
        cursor.execute(SEARCH, [graph, OWN_IDS, [OWN_IDS + index for index in origins]])
        for origin, link, seconds, meters, forward in cursor.fetchall():
            paths[origin - OWN_IDS].append(
                ties[link - OWN_IDS][2]
                if link >= OWN_IDS
                else Leg(link, float(not forward), float(forward), seconds, meters)
            )
    return paths
