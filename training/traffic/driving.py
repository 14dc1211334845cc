"""Moving along a line of longitudes and latitudes."""

import math
from collections.abc import Sequence
from typing import NamedTuple, cast

import shapely
from django.contrib.gis.geos import GEOSGeometry, LineString

from gis.routing import METERS_PER_DEGREE

Spot = tuple[float, float]


class Progress(NamedTuple):
    ahead: list[Spot]  # Starts where the car now is. With nothing after that, it has arrived.
    heading: float


# Django reads and writes a line one number at a time, which would be most of a step's work.
def spots_of(line: LineString) -> list[Spot]:
    return [(x, y) for x, y in shapely.get_coordinates(shapely.from_wkb(bytes(line.wkb))).tolist()]


def line_through(spots: Sequence[Spot]) -> LineString:
    return cast(LineString, GEOSGeometry(memoryview(shapely.LineString(spots).wkb), srid=4326))


def drive(path: Sequence[Spot], meters: float) -> Progress:
    heading = 0.0
    for index in range(1, len(path)):
        (x, y), (next_x, next_y) = path[index - 1], path[index]
        east, north = (next_x - x) * math.cos(math.radians(y)), next_y - y
        length = math.hypot(east, north) * METERS_PER_DEGREE
        heading = math.degrees(math.atan2(east, north)) % 360 if length else heading
        if length > meters:
            share = meters / length
            here = (x + (next_x - x) * share, y + (next_y - y) * share)
            return Progress([here, *path[index:]], heading)
        meters -= length
    return Progress([path[-1]], heading)
