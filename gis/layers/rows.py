"""Cleans features into the rows of each layer, and says why any is left out."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from gis.layers import values
from gis.layers.report import Report
from gis.layers.shapes import Unusable, area_of, as_shape, lines_of, point_of
from gis.layers.values import text
from gis.models.streets import OneWay

Feature = Mapping[str, Any]  # `geometry`, the layer's fields, and perhaps its `row` in the file.
Row = dict[str, Any]
Cleaner = Callable[[Feature, BaseGeometry], list[Row]]


def clean(layer: str, features: Sequence[Feature], report: Report) -> list[Row]:
    cleaner = _street_cleaner(features, report) if layer == "streets" else CLEANERS[layer]
    rows = []
    for number, (feature, shape, fault) in enumerate(_with_shapes(features), start=1):
        try:
            if fault:
                raise Unusable(fault)
            rows += cleaner(feature, shape)
        except Unusable as why:
            name = text(feature.get("name") or feature.get("address") or feature.get("street"))
            report.skip(str(why), f"Row {feature.get('row', number)} {name[:80]}".strip())
    return rows


def _with_shapes(features: Sequence[Feature]) -> Iterator[tuple[Feature, Any, str]]:
    shapes = np.empty(len(features), dtype=object)
    shapes[:] = [as_shape(feature.get("geometry")) for feature in features]
    shapes = shapely.force_2d(shapes)
    missing = shapely.is_missing(shapes) | shapely.is_empty(shapes)
    bounds = np.abs(shapely.bounds(shapes))
    on_earth = (bounds <= [180, 89.9, 180, 89.9]).all(axis=1) & (bounds.max(axis=1) > 1e-6)
    for feature, shape, is_missing, is_sound in zip(
        features, shapes, missing, on_earth, strict=True
    ):
        fault = "" if is_sound else "its coordinates are not a real place"
        yield feature, shape, "it has no position" if is_missing else fault


def _street_cleaner(features: Sequence[Feature], report: Report) -> Cleaner:
    read_one_way = values.one_way_reader(feature.get("one_way") for feature in features)
    read_class = values.road_class_reader(feature.get("road_class") for feature in features)

    def street(feature: Feature, shape: BaseGeometry) -> list[Row]:
        get = feature.get
        lines = lines_of(shape)
        aliases = values.names(get("aliases"))
        name = text(get("name"))[:150] or (aliases[0] if aliases else "")
        start, end = shapely.get_coordinates(lines)[[0, -1]]
        one_way = read_one_way(get("one_way"), tuple(end - start))
        if one_way is None:
            report.flag(
                "One-way code not understood, so taken as two-way",
                f"{name}: {text(get('one_way'))[:40]}",
                tuple(start),
            )
        shared = {
            "name": name,
            "aliases": [alias for alias in aliases if alias.lower() != name.lower()],
            "city": text(get("city"))[:80],
            "road_class": read_class(get("road_class"), name),
            "one_way": one_way or OneWay.NO.value,
            "speed": values.miles_an_hour(get("speed")),
            "bridge": values.is_set(get("bridge")) or values.is_set(get("tunnel")),
            "from_level": values.level(get("from_level")),
            "to_level": values.level(get("to_level")),
        }
        rows = [{**shared, "line": line} for line in lines]
        for side in ("left", "right"):
            whole = values.address_range(get(f"{side}_from"), get(f"{side}_to"))
            for row, part in zip(rows, _share_range(whole, lines), strict=True):
                row[f"{side}_from"], row[f"{side}_to"] = part
        return rows

    return street


def _share_range(
    whole: tuple[int | None, int | None], lines: Sequence[shapely.LineString]
) -> list[tuple[int | None, int | None]]:
    """Divide one range among the separate parts of a line, by length and keeping its parity."""
    first, last = whole
    if len(lines) == 1 or first is None or last is None:
        return [whole] * len(lines)
    reached = np.cumsum([line.length for line in lines])
    step = 2 if last >= first else -2
    ends = [first + 2 * int((last - first) * far / reached[-1] / 2) for far in reached[:-1]]
    starts = [first, *(end + step if abs(last - end) >= 2 else end for end in ends)]
    return list(zip(starts, [*ends, last], strict=True))


WHOLE_ADDRESS = re.compile(
    r"(?P<number>\d+(?:[A-Z]|-\w+| \d/\d)?) (?P<street>[^,#]+?)"
    r"(?:,? (?:#|(?:APT|UNIT|STE|SUITE|SPC)\b\.?) ?#?(?P<unit>[^,]+))?(?:,.*)?",
    re.IGNORECASE,
)


def _address(feature: Feature, shape: BaseGeometry) -> list[Row]:
    parts = {name: text(feature.get(name)) for name in ("number", "street", "unit")}
    if not (parts["number"] and parts["street"]):
        whole = WHOLE_ADDRESS.fullmatch(text(feature.get("address"))[:300])
        parts |= {name: part for name, part in whole.groupdict().items() if part} if whole else {}
    number = values.house_number(parts["number"])
    if number is None:
        raise Unusable("it has no house number")
    if not parts["street"]:
        raise Unusable("it has no street name")
    return [
        {
            "number": number[0],
            "suffix": text(feature.get("suffix"))[:12] or number[1],
            "street": parts["street"][:150],
            "unit": parts["unit"][:40],
            "city": text(feature.get("city"))[:80],
            "point": point_of(shape),
        }
    ]


def _name(feature: Feature, longest: int) -> str:
    name = text(feature.get("name"))
    if not name:
        raise Unusable("it has no name")
    return name[:longest]


def _place(feature: Feature, shape: BaseGeometry) -> list[Row]:
    return [
        {
            "name": _name(feature, 150),
            "aliases": values.names(feature.get("aliases")),
            "kind": text(feature.get("kind"))[:60],
            "address": text(feature.get("address"))[:200],
            "city": text(feature.get("city"))[:80],
            "point": point_of(shape),
            "imported": True,
        }
    ]


def _beat(feature: Feature, shape: BaseGeometry) -> list[Row]:
    agency = text(feature.get("agency"))
    return [{"name": _name(feature, 60), "agency": agency, "area": area_of(shape)}]


def _limit(feature: Feature, shape: BaseGeometry) -> list[Row]:
    return [{"name": text(feature.get("name"))[:150], "area": area_of(shape)}]


def _water(feature: Feature, shape: BaseGeometry) -> list[Row]:
    is_area = shapely.get_dimensions(shape) == 2
    drawn = area_of(shape) if is_area else shapely.MultiLineString(lines_of(shape))
    return [{"kind": "water", "name": text(feature.get("name"))[:150], "shape": drawn}]


def _park(feature: Feature, shape: BaseGeometry) -> list[Row]:
    return [{"kind": "park", "name": text(feature.get("name"))[:150], "shape": area_of(shape)}]


CLEANERS: dict[str, Cleaner] = {
    "addresses": _address,
    "places": _place,
    "beats": _beat,
    "limits": _limit,
    "water": _water,
    "parks": _park,
}
