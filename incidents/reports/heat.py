"""Draws the heat map's squares over the center's streets, water and beats."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from django.db import connection

from agencies.models.centers import Center
from gis.selectors.overview import overview

SIZE = 2000  # The longer side, in the drawing's own units.
SHADES = 6
NUMBERED = 15

# ST_AsSVG negates y, so the shapes are moved to lie just below the x axis.
GROUND = """
    SELECT kind, string_agg(ST_AsSVG(ST_Simplify(placed, 1.5, true), 0, 0), ' ') FROM (
        SELECT kind, shape FROM cad_gis_terrain
        WHERE center_id = %(center)s AND kind = 'water' AND ST_Dimension(shape) = 2
      UNION ALL (
        SELECT CASE road_class WHEN 'local' THEN 'local' ELSE 'major' END, line FROM cad_gis_street
        WHERE center_id = %(center)s AND road_class NOT IN ('path', 'service')
        ORDER BY road_class = 'local' LIMIT 25000
      ) UNION ALL
        SELECT 'beats', area FROM cad_gis_beat WHERE center_id = %(center)s AND area IS NOT NULL
    ) AS ground, ST_TransScale(shape, 0 - %(west)s, 0 - %(north)s, %(x)s, %(y)s) AS placed
    GROUP BY kind ORDER BY kind DESC
"""


def heat_drawing(
    center: Center, cells: Sequence[Sequence[float]], width: float, height: float
) -> dict[str, Any]:
    """`cells` are latitude, longitude and calls, the busiest first; their size is in degrees."""
    known = overview(center)
    lats, lons, counts = zip(*cells, strict=True)
    west, south, east, north = known["extent"] or (min(lons), min(lats), max(lons), max(lats))
    west, south, east, north = west - width, south - height, east + width, north + height
    side = SIZE / max((east - west) / width, (north - south) / height)
    x_scale, y_scale = side / width, side / height

    def at(lat: float, lon: float) -> tuple[int, int]:
        return round((lon - west) * x_scale), round((north - lat) * y_scale)

    # Steps that grow by a constant factor, or one busy corner would leave the rest one color.
    tops = sorted({math.ceil(counts[0] ** (n / SHADES) - 1e-9) for n in range(1, SHADES + 1)})
    shades = range(SHADES - len(tops) + 1, SHADES + 1)
    lows = [1, *(top + 1 for top in tops)]
    squares = dict.fromkeys(shades, "")
    for lat, lon, count in cells:
        x, y = at(lat + height / 2, lon - width / 2)
        shade = next(shade for shade, top in zip(shades, tops, strict=True) if count <= top)
        squares[shade] += f"M{x} {y}h{side:.0f}v{side:.0f}h-{side:.0f}z"
    return {
        "size": at(south, east),
        "ground": _ground(center.pk, known["version"], west, north, x_scale, y_scale),
        "squares": squares.items(),
        "ranks": [at(lat, lon) for lat, lon, _ in cells[:NUMBERED]],
        "beats": [(*at(beat["lat"], beat["lon"]), beat["name"]) for beat in known["beats"]],
        "legend": [
            (shade, f"{low:,}" if low == top else f"{low:,} to {top:,}")
            for shade, low, top in zip(shades, lows, tops, strict=False)
        ],
        "credit": known["credit"],
    }


@lru_cache(maxsize=8)
def _ground(center_id: int, version: int, west: float, north: float, x: float, y: float) -> Any:
    with connection.cursor() as cursor:
        cursor.execute(GROUND, {"center": center_id, "west": west, "north": north, "x": x, "y": y})
        return cursor.fetchall()
