"""Fills in the sea, which OpenStreetMap gives only as a line with the water on its right."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

STEP = 0.0003  # Degrees, about 30 m.
BESIDE = 1e-6


def sea_beside(coast: Sequence[shapely.LineString], land: Sequence[tuple[float, float]]) -> Any:
    """Everywhere that is nearer the wet side of the coast than its dry side or any known land.

    An extract cuts its coastline off anywhere, so the line seldom closes into an area.
    """
    wet, dry = [], [np.reshape(land, (-1, 2))]
    for line in shapely.segmentize(shapely.simplify(coast, STEP / 10), STEP):
        points = shapely.get_coordinates(shapely.remove_repeated_points(line))
        run = np.diff(points, axis=0)
        right = run[:, ::-1] * [1, -1] / np.hypot(*run.T)[:, None] * BESIDE
        wet.append(points[:-1] + run / 2 + right)
        dry.append(points[:-1] + run / 2 - right)
    seeds = shapely.multipoints(np.unique(np.vstack(wet + dry), axis=0))
    cells = shapely.get_parts(shapely.voronoi_polygons(seeds))
    _, flooded = shapely.STRtree(cells).query(shapely.points(np.vstack(wet)), "within")
    sea = shapely.union_all(shapely.make_valid(cells[flooded]))
    return sea.intersection(seeds.envelope).simplify(STEP / 30)
