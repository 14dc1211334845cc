"""Shapefiles, GeoPackages and file geodatabases, through pyogrio's own GDAL."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pyogrio
import shapely
from pyogrio import errors

from agencies.problems import NotUnderstood
from gis.importer.tables import AREAS, LINES, POINTS, Contents, Table, check_size

DIMENSIONS = {"Point": POINTS, "Line": LINES, "Curve": LINES, "Polygon": AREAS, "Surface": AREAS}


@contextmanager
def _explained(name: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except (errors.DataSourceError, errors.DataLayerError, UnicodeError, LookupError) as error:
        raise NotUnderstood(f"{name} is damaged or incomplete: {error}") from error


def shapefile(path: Path, name: str) -> list[Table]:
    beside = {each.suffix.lower() for each in path.parent.iterdir() if each.stem == path.stem}
    if missing := [ending for ending in (".shp", ".shx", ".dbf") if ending not in beside]:
        raise NotUnderstood(
            f"{name} is one part of a shapefile, and its {' and '.join(missing)} did not come"
            " with it. Zip the .shp, .shx, .dbf and .prj files together."
        )
    return tables(path, name, "ESRI Shapefile")


def tables(path: Path, name: str, driver: str) -> list[Table]:
    with _explained(name):
        layers = pyogrio.list_layers(path)
    return [
        Table(
            layer,
            partial(_read, path, name, layer, driver),
            next((found for word, found in DIMENSIONS.items() if word in (kind or "")), None),
            has_shapes=kind is not None,
        )
        for layer, kind in layers
    ]


def _read(path: Path, name: str, layer: str, driver: str) -> Contents:
    with _explained(name):
        info = pyogrio.read_info(path, layer=layer)
        if info["driver"] != driver:
            raise NotUnderstood(f"{name} is in a format that is not read: {info['driver']}.")
        check_size(info["features"])
        read = partial(pyogrio.raw.read, path, layer=layer, force_2d=True, datetime_as_string=True)
        try:
            meta, _, geometry, fields = read()
        except UnicodeError:  # It claims to be UTF-8, and is not.
            meta, _, geometry, fields = read(encoding="cp1252")
    columns = {name: column.tolist() for name, column in zip(meta["fields"], fields, strict=True)}
    if info["encoding"] == "ISO-8859-1":
        columns = {name: _as_utf8(column) for name, column in columns.items()}
    if geometry is None:
        return Contents(columns, np.full(info["features"], None))
    return Contents(columns, shapely.from_wkb(geometry, on_invalid="fix"), meta["crs"])


def _as_utf8(column: list[Any]) -> list[Any]:
    """A shapefile that names no encoding is read as Latin-1, but today it is often UTF-8."""
    try:
        return [
            cell.encode("latin-1").decode() if isinstance(cell, str) else cell for cell in column
        ]
    except UnicodeError:
        return column
