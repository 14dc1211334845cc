"""Geometry, from whatever form it comes in to what a layer stores."""

import math
import re
from collections.abc import Mapping
from typing import Any

import numpy as np
import shapely
from django.contrib.gis.geos import GEOSGeometry
from shapely.geometry.base import BaseGeometry

from gis.routing import METERS_PER_DEGREE

# Not collections, which can be nested deeply enough to crash the reader.
PLAIN_WKT = re.compile(r"(MULTI)?(POINT|LINESTRING|POLYGON)", re.IGNORECASE)


class Unusable(Exception):
    """Why one feature is left out."""


def as_shape(geometry: Any) -> BaseGeometry | None:
    """From Shapely, GEOS, WKT, a GeoJSON mapping, a (lon, lat) pair or a list of such pairs."""
    if geometry is None or isinstance(geometry, BaseGeometry):
        return geometry
    if isinstance(geometry, GEOSGeometry):
        return shapely.from_wkb(bytes(geometry.wkb))
    if isinstance(geometry, str):
        return shapely.from_wkt(geometry)
    if isinstance(geometry, Mapping):
        return shapely.geometry.shape(geometry)
    return shapely.Point(geometry) if np.ndim(geometry) == 1 else shapely.LineString(geometry)


def _parts(shape: BaseGeometry, kind: type) -> list[Any]:
    if isinstance(shape, kind):
        return [shape]
    return [part for each in getattr(shape, "geoms", ()) for part in _parts(each, kind)]


def lines_of(shape: BaseGeometry) -> list[shapely.LineString]:
    """Parts that continue one another become one line, still running the way they were drawn."""
    lines = [line for line in _parts(shape, shapely.LineString) if line.length > 0]
    if not lines:
        raise Unusable("it is not a line")
    if len(lines) == 1:
        return lines
    merged = shapely.line_merge(shapely.MultiLineString(lines), directed=True)
    return sorted(merged.geoms if hasattr(merged, "geoms") else [merged], key=_order_in(lines))


def _order_in(lines: list[shapely.LineString]) -> Any:
    starts = {line.coords[0]: index for index, line in enumerate(lines)}
    return lambda line: starts.get(line.coords[0], len(lines))


def area_of(shape: BaseGeometry) -> shapely.MultiPolygon:
    """A valid area. A border drawn as a closed line counts."""
    rings = [line for line in _parts(shape, shapely.LineString) if line.is_closed]
    outlines = _parts(shape, shapely.Polygon) or [
        shapely.Polygon(ring.coords) for ring in rings if len(ring.coords) > 3
    ]
    mended = shapely.union_all([shapely.make_valid(outline) for outline in outlines])
    polygons = [part for part in _parts(mended, shapely.Polygon) if not part.is_empty]
    if not polygons:
        raise Unusable("it is not an area")
    return shapely.MultiPolygon(polygons)


def point_of(shape: BaseGeometry) -> shapely.Point:
    """The point itself, or one inside a building or a park."""
    return shape if isinstance(shape, shapely.Point) else shape.representative_point()


class Plane:
    """Flat meters around one latitude: true enough across a county."""

    def __init__(self, shapes: Any) -> None:
        _, south, _, north = shapely.total_bounds(shapes)
        east = math.cos(math.radians((south + north) / 2))
        self.scale = np.array([east, 1]) * METERS_PER_DEGREE

    def meters(self, shapes: Any) -> Any:
        return shapely.transform(shapes, lambda points: points * self.scale)

    def degrees(self, shapes: Any) -> Any:
        return shapely.transform(shapes, lambda points: points / self.scale)

    def middle(self, shape: BaseGeometry) -> tuple[float, ...]:
        """The longitude and latitude of a point on a shape that is in meters."""
        return tuple(shape.representative_point().coords[0] / self.scale)


def read_typed(text: str, *, is_area: bool) -> BaseGeometry:
    """An area or a point from a form: WKT, or `latitude, longitude`."""
    pair = re.fullmatch(r"\s*(-?[\d.]+)[,\s]+(-?[\d.]+)\s*", text[:100])
    wkt = f"POINT({pair[2]} {pair[1]})" if pair else text.strip().removeprefix("SRID=4326;")
    shape = shapely.from_wkt(wkt, on_invalid="ignore") if PLAIN_WKT.match(wkt) else None
    if shape is None or shape.is_empty or not (is_area or isinstance(shape, shapely.Point)):
        raise Unusable(
            "draw it on the map, or give WKT" + ("" if is_area else " or latitude, longitude")
        )
    if not (np.abs(shapely.get_coordinates(shape)) <= [180, 89.9]).all():
        raise Unusable("its coordinates are not longitude and latitude")
    return area_of(shapely.force_2d(shape)) if is_area else shapely.force_2d(shape)
