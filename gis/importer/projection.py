"""Brings any declared projection to longitude and latitude."""

from typing import Any

import numpy as np
import pyproj
import shapely

from agencies.problems import NotUnderstood
from gis.layers.report import Report

pyproj.network.set_network_enabled(False)  # type: ignore[attr-defined]


def to_degrees(shapes: Any, crs: str | None, report: Report) -> Any:
    shapes = shapely.force_2d(shapes)
    if crs is not None:
        try:
            source = pyproj.CRS.from_user_input(crs)
            # An undefined system in a GeoPackage is neither.
            if source.is_projected or source.is_geographic:
                convert = pyproj.Transformer.from_crs(source, 4326, always_xy=True)
                report.notes.append(f"Projection: {source.name}.")
                shapes = shapely.transform(shapes, convert.transform, interleaved=False)
        except pyproj.exceptions.ProjError as error:
            raise NotUnderstood(
                f"The projection {crs[:80]} is not known. Name it by its code, as in EPSG:2227."
            ) from error
    points = shapely.get_coordinates(shapes)
    if not len(points):
        return shapes
    x, y = np.median(np.nan_to_num(np.abs(points), nan=np.inf), axis=0)
    if x <= 90 < y <= 180:
        report.notes.append("Latitude and longitude were the wrong way round, and are swapped.")
        return shapely.transform(shapes, lambda each: each[:, ::-1])
    if x > 180 or y > 90:
        said = "its declared projection does not fit them" if crs else "it names no projection"
        raise NotUnderstood(
            f"The file's coordinates are not longitude and latitude, and {said}. Include the .prj"
            " file, or give the projection's code, such as EPSG:2227 (--crs, in the shell)."
        )
    return shapes
