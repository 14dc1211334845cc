"""GeoJSON. It is read here because GDAL would follow a link in its `crs` to another host."""

import json
import re
from typing import Any

import shapely
from shapely.errors import ShapelyError

from agencies.problems import NotUnderstood
from agencies.tables.decoding import decode
from gis.importer.tables import Contents, check_size

BETWEEN_DOCUMENTS = re.compile(r"[\s\x1e]*")


def read(data: bytes, name: str) -> Contents:
    documents = _documents(decode(data)[0].lstrip("\ufeff").rstrip("\x1a\0"), name)
    features = [feature for document in documents for feature in _features(document, name)]
    check_size(len(features))
    records = [_mapping(feature.get("properties")) for feature in features]
    for record, feature in zip(records, features, strict=True):
        if "id" in feature:
            record.setdefault("id", feature["id"])
    shapes = [_shape(feature.get("geometry")) for feature in features]
    return Contents.of(records, shapes, _crs(documents[0]))


def _documents(text: str, name: str) -> list[Any]:
    """One, or one to a line."""
    decoder, documents, at = json.JSONDecoder(strict=False), [], 0
    try:
        while (at := BETWEEN_DOCUMENTS.match(text, at).end()) < len(text):  # type: ignore[union-attr]
            document, at = decoder.raw_decode(text, at)
            documents.append(document)
    except (ValueError, RecursionError) as error:
        raise NotUnderstood(f"{name} is not valid JSON, or is cut short: {error}.") from error
    return documents or [[]]


def _mapping(value: Any) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}


def _features(document: Any, name: str) -> list[dict[str, Any]]:
    listed = document if isinstance(document, list) else _mapping(document).get("features")
    if "spatialReference" in _mapping(document) or "arcs" in _mapping(document):
        raise NotUnderstood(f"{name} is Esri JSON or TopoJSON. Export it as GeoJSON.")
    if isinstance(listed, list):
        return [_mapping(feature) for feature in listed]
    if "geometry" in _mapping(document):
        return [document]
    if "coordinates" in _mapping(document) or "geometries" in _mapping(document):
        return [{"geometry": document}]
    raise NotUnderstood(f"{name} is JSON but not GeoJSON: it has no features.")


def _shape(geometry: Any) -> Any:
    try:
        return shapely.geometry.shape(geometry) if geometry else None
    except (ShapelyError, AttributeError, LookupError, TypeError, ValueError, RecursionError):
        return None


def _crs(document: Any) -> str | None:
    declared = _mapping(_mapping(_mapping(document).get("crs")).get("properties"))
    words = str(declared.get("name") or f"EPSG:{declared.get('code')}")
    found = re.search(r"(EPSG|ESRI)(?:[:/][\d.]*)?[:/](\d+)$", words[:200], re.IGNORECASE)
    return f"{found[1].upper()}:{found[2]}" if found else None
