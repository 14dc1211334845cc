"""A center's map as a few SVG paths, for the landing page."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, cast

from django.contrib.gis.db.models import Extent

from agencies.models.centers import Center
from gis.models.beats import Limit
from gis.models.streets import Street
from gis.models.terrain import Terrain

WIDTH = 1000


@dataclass(frozen=True)
class Sketch:
    width: int
    height: int
    paths: dict[str, str]  # By terrain kind or road class, in drawing order.


def sketch(center: Center) -> Sketch | None:
    return _draw(center, center.config_version)


@lru_cache(maxsize=16)
def _draw(center: Center, version: int) -> Sketch | None:
    extent = Limit.objects.filter(center=center).aggregate(box=Extent("area"))["box"]
    if not extent:
        return None
    west, south, east, north = extent
    across = WIDTH / (east - west)
    down = across / math.cos(math.radians(north))
    terrain = Terrain.objects.filter(center=center).values_list("kind", "shape")
    streets = Street.objects.filter(center=center).values_list("road_class", "line")
    paths: dict[str, str] = {}
    for kind, shape in [*terrain, *streets]:
        points = cast(Any, shape.simplify(1 / across)).coords
        while not isinstance(points[0][0], float):  # Down to the outer ring.
            points = points[0]
        drawn = " ".join(f"{(x - west) * across:.0f},{(north - y) * down:.0f}" for x, y in points)
        paths[kind] = f"{paths.get(kind, '')}M{drawn}"
    return Sketch(WIDTH, round((north - south) * down), paths)
