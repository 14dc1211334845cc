"""OpenStreetMap extracts, sorted by their tags into our layers."""

import itertools
import re
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import osmium
import shapely

from agencies.problems import NotUnderstood
from gis.importer.coast import sea_beside
from gis.importer.tables import Contents, Table
from gis.models.streets import RoadClass

Tags = dict[str, str]
Found = Iterator[tuple[dict[str, Any], Any]]

ROAD_CLASSES = {
    "motorway": RoadClass.FREEWAY,
    "motorway_link": RoadClass.RAMP,
    "trunk": RoadClass.HIGHWAY,
    "trunk_link": RoadClass.RAMP,
    **dict.fromkeys(("primary", "primary_link", "secondary", "secondary_link"), RoadClass.ARTERIAL),
    **dict.fromkeys(("tertiary", "tertiary_link"), RoadClass.COLLECTOR),
    **dict.fromkeys(("residential", "unclassified", "road"), RoadClass.LOCAL),
    **dict.fromkeys(("service", "living_street", "track", "busway"), RoadClass.SERVICE),
    **dict.fromkeys(("pedestrian", "footway", "path", "cycleway", "steps"), RoadClass.PATH),
}
OTHER_NAMES = ("alt_name", "short_name", "official_name", "loc_name", "old_name", "name_1", "ref")
PLACE_KEYS = ("amenity", "shop", "leisure", "tourism", "office", "healthcare", "historic")
OTHER_PLACE_KEYS = ("railway", "aeroway", "landuse", "building")
GREEN = {"park", "golf_course", "nature_reserve", "cemetery", "recreation_ground", "forest", "wood"}


def tables(path: Path, name: str, encoding: str) -> list[Table]:
    def read(find: Callable[[Any], Found]) -> Contents:
        try:
            found = list(find(osmium.io.File(str(path), encoding)))
        except RuntimeError as error:
            raise NotUnderstood(f"{name} is damaged or cut short: {error}.") from error
        return Contents.of([each[0] for each in found], [each[1] for each in found], "EPSG:4326")

    return [Table(layer, partial(read, find), layer=layer) for layer, find in FINDERS.items()]


def _runs(way: Any) -> Iterator[list[tuple[int, float, float]]]:
    """The parts of a way whose nodes are in the extract."""
    for is_known, nodes in itertools.groupby(way.nodes, lambda node: node.location.valid()):
        if is_known and len(run := [(node.ref, node.lon, node.lat) for node in nodes]) > 1:
            yield run


def _streets(file: Any) -> Found:
    reader = osmium.FileProcessor(file).with_locations()
    reader.with_filter(osmium.filter.EntityFilter(osmium.osm.WAY))
    ways = [
        (fields, run)
        for way in reader.with_filter(osmium.filter.KeyFilter("highway"))
        if (fields := _street(dict(way.tags)))
        for run in _runs(way)
    ]
    uses = Counter(ref for _, run in ways for ref, _, _ in run)
    for fields, run in ways:
        junctions = [0, *(i for i in range(1, len(run) - 1) if uses[run[i][0]] > 1), len(run) - 1]
        for start, stop in itertools.pairwise(junctions):
            yield fields, shapely.linestrings([node[1:] for node in run[start : stop + 1]])


def _street(tags: Tags) -> dict[str, Any] | None:
    road_class = ROAD_CLASSES.get(tags["highway"])
    if road_class is None or tags.get("area") == "yes":
        return None
    is_minor = road_class == RoadClass.PATH or tags.get("service", "alley") != "alley"
    if tags.get("footway") in ("sidewalk", "crossing") or (is_minor and "name" not in tags):
        return None
    access = next((tags[k] for k in ("motor_vehicle", "vehicle", "access") if k in tags), "")
    if access == "no" and not {"emergency", "bus", "psv"} & {k for k in tags if tags[k] != "no"}:
        road_class = RoadClass.PATH
    implied = tags["highway"] == "motorway" or tags.get("junction") in ("roundabout", "circular")
    one_way = tags.get("oneway", "yes" if implied else "no")
    speed = tags.get("maxspeed", "")
    return {
        "name": tags.get("name"),
        "aliases": [tags[key] for key in OTHER_NAMES if key in tags],
        "road_class": road_class.value,
        "one_way": {"yes": "FT", "true": "FT", "1": "FT", "-1": "TF"}.get(one_way, "B"),
        "speed": f"{speed} km/h" if speed.isdecimal() else speed,
        "bridge": any(tags.get(key, "no") not in ("no", "0") for key in ("bridge", "tunnel")),
    }


def _tagged(file: Any, *keys: str, lines: bool = False) -> Iterator[tuple[Tags, Any]]:
    """The points and areas, and lines if asked, that have any of the keys."""
    reader = osmium.FileProcessor(file).with_areas().with_filter(osmium.filter.KeyFilter(*keys))
    factory = osmium.geom.WKBFactory()
    for item in reader:
        if isinstance(item, osmium.osm.Node) and item.location.valid():
            yield dict(item.tags), shapely.Point(item.location.lon, item.location.lat)
        elif isinstance(item, osmium.osm.Area) and item.num_rings()[0]:
            yield dict(item.tags), shapely.from_wkb(factory.create_multipolygon(item))
        elif isinstance(item, osmium.osm.Way) and lines:
            for run in _runs(item):
                yield dict(item.tags), shapely.linestrings([node[1:] for node in run])


def _addresses(file: Any) -> Found:
    for tags, shape in _tagged(file, "addr:housenumber"):
        street = tags.get("addr:street") or tags.get("addr:place")
        rest = {"street": street, "unit": tags.get("addr:unit"), "city": tags.get("addr:city")}
        for number in re.split("[;,]", tags["addr:housenumber"]):
            yield {"number": number, **rest}, shape


def _places(file: Any) -> Found:
    for tags, shape in _tagged(file, "name"):
        key = next((key for key in (*PLACE_KEYS, *OTHER_PLACE_KEYS) if key in tags), None)
        if key is None or (key == "railway" and tags[key] not in ("station", "halt")):
            continue
        parts = (tags.get("addr:housenumber"), tags.get("addr:street"))
        fields = {
            "name": tags["name"],
            "aliases": [tags[other] for other in OTHER_NAMES[:-1] if other in tags],
            "kind": key if tags[key] == "yes" else tags[key].replace("_", " "),
            "address": " ".join(filter(None, parts)) if all(parts) else "",
            "city": tags.get("addr:city"),
        }
        yield fields, shape


def _boundaries(file: Any, kind: str) -> Found:
    """Cities if the extract holds any whole, or else townships or counties."""
    areas = [(t, s) for t, s in _tagged(file, "boundary") if t["boundary"] == kind and s.area]
    if kind == "administrative":
        by_level = ([a for a in areas if a[0].get("admin_level") == level] for level in "876")
        areas = next(filter(None, by_level), [])
    return (({"name": tags.get("name") or tags.get("ref")}, shape) for tags, shape in areas)


def _water(file: Any) -> Found:
    coast = []
    for tags, shape in _tagged(file, "natural", "waterway", lines=True):
        if shape.area:
            wanted = tags.get("natural") in ("water", "bay") or tags.get("waterway") == "riverbank"
        else:
            flows = tags.get("waterway") in ("river", "stream", "canal") and "tunnel" not in tags
            wanted = shape.length and flows
            if shape.length and tags.get("natural") == "coastline":
                coast.append(shape)
        if wanted:
            yield {"name": tags.get("name")}, shape
    if coast:
        land = [line.coords[0] for street, line in _streets(file) if not street["bridge"]]
        yield {"name": None}, sea_beside(coast, land)


def _parks(file: Any) -> Found:
    keys = ("leisure", "landuse", "natural")
    for tags, shape in _tagged(file, *keys):
        if shape.area and any(tags.get(key) in GREEN for key in keys):
            yield {"name": tags.get("name")}, shape


FINDERS: dict[str, Callable[[Any], Found]] = {
    "streets": _streets,
    "addresses": _addresses,
    "places": _places,
    "beats": partial(_boundaries, kind="police"),
    "limits": partial(_boundaries, kind="administrative"),
    "water": _water,
    "parks": _parks,
}
