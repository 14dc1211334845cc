"""KML placemarks. Links to other files and hosts are never followed."""

import re
from typing import Any

import shapely
from lxml import etree, html
from shapely.errors import ShapelyError

from agencies.problems import NotUnderstood
from agencies.tables.decoding import decode
from gis.importer.tables import Contents


def read(data: bytes, name: str) -> Contents:
    # huge_tree, because a county's border is one text of many megabytes.
    parser = etree.XMLParser(resolve_entities=False, no_network=True, huge_tree=True)
    text = re.sub(r"^\s*<\?xml[^>]*>", "", decode(data)[0].lstrip("\ufeff").rstrip("\x1a\0"))
    if "<!ENTITY" in text:
        raise NotUnderstood(f"{name} declares XML entities, which KML does not use.")
    try:
        root = etree.fromstring(text.encode(), parser)
    except etree.XMLSyntaxError as error:
        raise NotUnderstood(f"{name} is not valid KML, or is cut short: {error.msg}.") from error
    marks = list(root.iter("{*}Placemark"))
    if not marks and root.find(".//{*}NetworkLink") is not None:
        raise NotUnderstood(f"{name} only links to a map elsewhere. Export the map itself.")
    return Contents.of([_fields(m) for m in marks], [_shape(m) for m in marks], "EPSG:4326")


def _fields(mark: Any) -> dict[str, Any]:
    fields = {"name": mark.findtext("{*}name")}
    described = mark.findtext("{*}description") or ""
    if "</td>" in described.lower():  # ArcGIS writes the attributes as a table in the balloon.
        for row in html.fromstring(f"<div>{described}</div>").iter("tr"):
            if len(row) == 2:
                fields[row[0].text_content().strip()] = row[1].text_content()
    for each in mark.iter("{*}Data", "{*}SimpleData"):
        fields[each.get("name", "")] = each.findtext("{*}value", each.text)
    return fields


def _points(element: Any) -> list[tuple[float, ...]]:
    listed = re.sub(r" ?, ?", ",", " ".join(element.findtext(".//{*}coordinates", "").split()))
    return [tuple(map(float, point.split(",")[:2])) for point in listed.split()]


def _polygon(element: Any) -> shapely.Polygon:
    holes = element.findall("{*}innerBoundaryIs/{*}LinearRing")
    return shapely.Polygon(_points(element.find("{*}outerBoundaryIs")), list(map(_points, holes)))


def _shape(mark: Any) -> Any:
    """The placemark's largest kind of geometry: a point beside an area is only its label."""
    try:
        if areas := [_polygon(each) for each in mark.iter("{*}Polygon")]:
            return shapely.MultiPolygon(areas)
        if lines := [_points(each) for each in mark.iter("{*}LineString", "{*}LinearRing")]:
            return shapely.MultiLineString(lines)
        return next((shapely.Point(_points(each)[0]) for each in mark.iter("{*}Point")), None)
    except (ShapelyError, AttributeError, LookupError, TypeError, ValueError):
        return None
