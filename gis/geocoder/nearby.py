"""What is around a point: the cross streets, and the nearest address."""

import math
from collections.abc import Collection

from django.db import connection

from agencies.models.centers import Center
from agencies.statements import run
from gis.beats import beat_at
from gis.geocoder.gazetteer import METERS_A_DEGREE, tidy
from gis.geocoder.reading import Candidate

AT_A_CORNER = 20  # Meters.
AT_A_DOOR = 35
FARTHEST = 500

# Streets that touch the named one, and where. OFFSET 0 keeps the planner to the spatial index.
CROSSING = """
    WITH own AS MATERIALIZED (
        SELECT line FROM cad_gis_street
        WHERE center_id = %(center)s AND name = ANY(%(names)s::text[])
        ORDER BY ST_Distance(line, ST_Point(%(lon)s::float8, %(lat)s::float8, 4326)) LIMIT 6
    )
    SELECT other.name, ST_X(corner), ST_Y(corner)
    FROM own, LATERAL (
        SELECT center_id, name, road_class, line FROM cad_gis_street
        WHERE line && ST_Expand(own.line, 0.00003) OFFSET 0
    ) AS other, ST_ClosestPoint(own.line, other.line) AS corner
    WHERE center_id = %(center)s AND name <> '' AND name <> ALL(%(names)s::text[])
    AND road_class NOT IN ('path', 'ramp', 'freeway')
    AND ST_Distance(own.line, other.line) <= 0.00003
"""
NEAREST_STREET = """
    SELECT name, city, left_from, left_to, right_from, right_to, share,
           ST_DistanceSphere(foot, here),
           sin(ST_Azimuth(foot, here) - ST_Azimuth(
               ST_LineInterpolatePoint(line, greatest(share - 0.01, 0)),
               ST_LineInterpolatePoint(line, least(share + 0.01, 1)))) > 0
    FROM ST_Point(%(lon)s, %(lat)s, 4326) AS here, cad_gis_street,
         ST_LineLocatePoint(line, here) AS share, ST_LineInterpolatePoint(line, share) AS foot
    WHERE center_id = %(center)s AND name <> ''
    AND ST_DWithin(line, ST_Point(%(lon)s, %(lat)s, 4326), %(reach)s)
    ORDER BY ST_DistanceSphere(foot, here) + 15 * (road_class = 'path')::int LIMIT 1
"""
NEAREST_DOOR = """
    SELECT number, street, city, ST_DistanceSphere(point, ST_Point(%(lon)s, %(lat)s, 4326))
    FROM cad_gis_addresspoint WHERE center_id = %(center)s
    AND ST_DWithin(point, ST_Point(%(lon)s, %(lat)s, 4326), 0.0007) ORDER BY 4 LIMIT 1
"""


def corners(
    center: Center, names: Collection[str], lat: float, lon: float
) -> list[tuple[str, float]]:
    """The nearest cross street in each direction along a street, with the meters to it."""
    rows = run(CROSSING, {"center": center.pk, "names": list(names), "lat": lat, "lon": lon})
    squeeze = math.cos(math.radians(lat))
    offsets = [(name, (x - lon) * squeeze, y - lat) for name, x, y in rows]
    found = sorted((math.hypot(x, y) * METERS_A_DEGREE, tidy(n), x, y) for n, x, y in offsets)
    if not found:
        return []
    _, first, east, north = found[0]
    others = [each for each in found if each[1] != first]
    beyond = [each for each in others if each[2] * east + each[3] * north < 0]
    return [(name, meters) for meters, name, _, _ in found[:1] + beyond[:1]]


def reverse(center: Center, lat: float, lon: float) -> Candidate | None:
    """What a dispatcher would call this point. None when no street is within 500 m."""
    reach = FARTHEST / METERS_A_DEGREE / max(math.cos(math.radians(lat)), 0.1)
    given = {"center": center.pk, "lat": lat, "lon": lon}
    with connection.cursor() as cursor:
        for degrees in (reach / 6, reach):  # The small circle nearly always has one.
            cursor.execute(NEAREST_STREET, {**given, "reach": degrees})
            if street := cursor.fetchone():
                break
        cursor.execute(NEAREST_DOOR, given)
        door = cursor.fetchone()

    kind, label, town, away = "street", "", "", math.inf
    crossing: list[tuple[str, float]] = []
    if street and street[7] <= FARTHEST:
        name, town, *ends, share, away, on_right = street
        crossing = corners(center, [name], lat, lon)
        label = tidy(name)
        sides = [ends[2:], ends[:2]] if on_right else [ends[:2], ends[2:]]
        if crossing and crossing[0][1] <= AT_A_CORNER:
            kind, label = "intersection", f"{label} / {crossing[0][0]}"
            crossing = []
        elif side := next((side for side in sides if None not in side and any(side)), None):
            number = side[0] + 2 * round(int((side[1] - side[0]) / 2) * share)
            kind, label = "address", f"{number} {label}"
    if door and kind != "intersection" and door[3] <= (AT_A_DOOR if label else FARTHEST):
        kind, label, town, away = "address", f"{door[0]} {tidy(door[1])}", door[2], door[3]
        crossing = corners(center, [door[1]], lat, lon) or crossing
    if not label:
        return None
    beat = beat_at(center, lat, lon)
    return Candidate(
        label=f"NEAR {label}" if away > 60 else label,
        lat=lat,
        lon=lon,
        beat=beat.name if beat else None,
        kind=kind,
        address=label,
        cross_streets=tuple(name for name, _ in crossing),
        town=town,
    )
