"""Which beat a point is in, which beats adjoin, and how far a point is outside the city."""

from django.db import connection

from agencies.models.centers import Center
from agencies.statements import run
from gis.models.beats import Beat
from gis.models.versions import map_version

# In degrees, of which 0.0001 is about 10 m. Hand-drawn borders leave slivers along streets.
BORDER_SLACK = 0.00015
NEAR_ENOUGH = 0.0006

NEAREST_BEAT = """
    SELECT id, center_id, name, agency_id FROM cad_gis_beat,
    ST_Point(%s::float8, %s::float8, 4326) AS here
    WHERE center_id = %s AND ST_DWithin(area, here, %s::float8)
    ORDER BY area <-> here, ST_Area(area), name LIMIT 1
"""

# Beats that touch only at a corner share about twice the slack, and do not adjoin.
SHARED_BORDERS = """
    WITH beat AS MATERIALIZED (
        SELECT name, ST_Boundary(simple) AS border, ST_Buffer(simple, %(slack)s, 2) AS reach
        FROM cad_gis_beat, ST_SimplifyPreserveTopology(area, %(slack)s / 3) AS simple
        WHERE center_id = %(center)s AND area IS NOT NULL
    )
    SELECT a.name, b.name FROM beat a JOIN beat b ON a.name <> b.name AND a.border && b.reach
    WHERE ST_Length(ST_Intersection(a.border, b.reach)) > 4 * %(slack)s
"""

_adjoining: dict[int, tuple[int, dict[str, set[str]]]] = {}


def beat_at(center: Center, lat: float, lon: float) -> Beat | None:
    """The smallest beat that holds the point or, just outside all of them, the nearest."""
    rows = run(NEAREST_BEAT, [lon, lat, center.pk, NEAR_ENOUGH])
    names = ["id", "center_id", "name", "agency_id"]
    return Beat.from_db(connection.alias, names, rows[0]) if rows else None


def adjoining(center: Center) -> dict[str, set[str]]:
    """Every beat's neighbors by name. The result is shared between callers: do not change it."""
    version = map_version(center)
    if center.pk not in _adjoining or _adjoining[center.pk][0] != version:
        _adjoining[center.pk] = (version, _derive_adjoining(center))
    return _adjoining[center.pk][1]


def _derive_adjoining(center: Center) -> dict[str, set[str]]:
    beats = list(Beat.objects.filter(center=center).defer("area"))
    with connection.cursor() as cursor:
        cursor.execute(SHARED_BORDERS, {"center": center.pk, "slack": BORDER_SLACK})
        pairs = {frozenset(pair) for pair in cursor.fetchall()}
    pairs |= {frozenset((beat.name, other)) for beat in beats for other in beat.also_adjoins}
    pairs -= {frozenset((beat.name, other)) for beat in beats for other in beat.never_adjoins}
    neighbors: dict[str, set[str]] = {beat.name: set() for beat in beats}
    for pair in pairs:
        if all(name in neighbors for name in pair):
            for name in pair:
                neighbors[name] |= pair - {name}
    return neighbors


def meters_outside_limits(center: Center, lat: float, lon: float) -> float | None:
    """0 inside the limits, and None if the center has none."""
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT min(ST_DistanceSphere(ST_ClosestPoint(area, here), here))"
            " FROM cad_gis_limit, ST_Point(%s, %s, 4326) AS here WHERE center_id = %s",
            [lon, lat, center.pk],
        )
        return cursor.fetchone()[0]
