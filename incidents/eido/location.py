"""PIDF-LO (RFC 4119, 5139 and 5491): the XML in which an EIDO carries a location."""

import re
from dataclasses import dataclass
from typing import Any

from lxml import etree
from lxml.builder import ElementMaker

from incidents.safe_xml import parse_xml, xml_text

PIDF = "urn:ietf:params:xml:ns:pidf"
NAMESPACES = {
    "gp": f"{PIDF}:geopriv10",
    "ca": f"{PIDF}:geopriv10:civicAddr",
    "gml": "http://www.opengis.net/gml",
    "gs": "http://www.opengis.net/pidflo/1.0",
}
WGS_84 = "urn:ogc:def:crs:EPSG::4326"
METERS = "urn:ogc:def:uom:EPSG::9001"
STREET_PARTS = ("HNP", "HNO", "HNS", "PRM", "PRD", "STP", "STPS", "RD", "STS", "POD", "POM")
INSIDE_PARTS = ("BLD", "FLR", "UNIT", "ROOM", "LOC")


@dataclass(frozen=True)
class Spot:
    text: str = ""
    place: str = ""
    sublocation: str = ""
    city: str = ""
    lat: float | None = None
    lon: float | None = None
    uncertainty: int | None = None


def write_pidf(spot: Spot, *, entity: str, state: str = "") -> str:
    prefixes: dict[Any, str] = {None: PIDF}
    pidf = ElementMaker(namespace=PIDF, nsmap=prefixes | NAMESPACES)
    gp, ca, gml, gs = (ElementMaker(namespace=name) for name in NAMESPACES.values())
    descriptions = []
    if spot.lat is not None:
        position = gml.pos(f"{spot.lat:.6f} {spot.lon:.6f}")
        descriptions.append(
            gs.Circle(position, gs.radius(str(spot.uncertainty), uom=METERS), srsName=WGS_84)
            if spot.uncertainty
            else gml.Point(position, srsName=WGS_84)
        )
    if address := re.fullmatch(r"(\d+) ([^/&]+)", spot.text):
        parts = {
            "A1": state,
            "RD": address[2],
            "HNO": address[1],
            "LMK": spot.place,
            "LOC": spot.sublocation,
        }
        elements = (ca(tag, xml_text(text)) for tag, text in parts.items() if text)
        descriptions.append(ca.civicAddress(*elements))
    if not descriptions:
        return ""
    tuples = (
        pidf.tuple(
            pidf.status(gp.geopriv(gp("location-info", description), gp("usage-rules"))),
            id=f"location-{index}",
        )
        for index, description in enumerate(descriptions, 1)
    )
    return str(etree.tostring(pidf.presence(*tuples, entity=f"pres:{entity}"), encoding="unicode"))


def read_pidf(document: str) -> Spot:
    root = parse_xml(document, what="The location")
    civic = root.find(".//{*}civicAddress")
    parts = {
        etree.QName(part).localname: " ".join((part.text or "").split())
        for part in (() if civic is None else civic.iterfind("{*}*"))
    }
    lat, lon = _point(root)
    radius = (root.findtext(".//{*}radius") or root.findtext(".//{*}semiMajorAxis") or "").strip()
    return Spot(
        text=" ".join(parts[tag] for tag in STREET_PARTS if parts.get(tag)),
        place=parts.get("LMK") or parts.get("NAM", ""),
        sublocation=" ".join(parts[tag] for tag in INSIDE_PARTS if parts.get(tag)),
        city=parts.get("A3", ""),
        lat=lat,
        lon=lon,
        uncertainty=round(float(radius)) if re.fullmatch(r"\d{1,5}(\.\d+)?", radius) else None,
    )


def _point(root: etree._Element) -> tuple[float, float] | tuple[None, None]:
    """A point, the center of a circle or an ellipse, or the middle of a polygon's corners."""
    try:
        corners = [[float(n) for n in (pos.text or "").split()] for pos in root.iter("{*}pos")]
        if not corners and (ring := root.findtext(".//{*}posList")):
            numbers = [float(n) for n in ring.split()]
            corners = [numbers[i : i + 2] for i in range(0, len(numbers), 2)]
        if root.find(".//{*}Polygon") is None:
            corners = corners[:1]
        points = {(corner[0], corner[1]) for corner in corners}
        lat, lon = (sum(axis) / len(points) for axis in zip(*points, strict=True))
    except (ValueError, IndexError):
        return None, None
    return (lat, lon) if abs(lat) <= 90 and abs(lon) <= 180 and (lat or lon) else (None, None)
