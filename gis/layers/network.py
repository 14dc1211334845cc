"""Works out where streets meet, and so the links that can be driven.

A sound centerline file ends its lines at every junction, so lines that merely cross are an
overpass. Other files draw each street as one long line, and there a crossing is a junction.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

import numpy as np
import shapely
from shapely.ops import substring

from gis.layers.report import Report
from gis.layers.rows import Row
from gis.layers.shapes import Plane
from gis.models.streets import USUAL_SPEED, OneWay, RoadClass
from gis.routing import MPH

TOUCHING_METERS = 1.5
EXACT_METERS = 0.05
# A scrap this short is dropped, so that a call beside it is routed to the real network.
SCRAP_METERS = 1500


class Stretch(NamedTuple):
    street: Row
    line: shapely.LineString
    levels: tuple[int, int]


class Groups:
    """Union-find."""

    def __init__(self) -> None:
        self.parent: dict[Hashable, Hashable] = {}

    def of(self, item: Hashable) -> Any:
        while (above := self.parent.get(item, item)) != item:
            self.parent[item] = self.parent.get(above, above)
            item = self.parent[item]
        return item

    def join(self, one: Hashable, other: Hashable) -> None:
        self.parent[self.of(one)] = self.of(other)


def links_of(streets: Sequence[Row], first_junction: int, report: Report) -> list[Row]:
    """The rows of the Link table for streets that have their `id`."""
    streets = [street for street in streets if street["road_class"] != RoadClass.PATH]
    if not streets:
        return []
    lines = np.array([street["line"] for street in streets])
    plane = Plane(lines)
    stretches = _cut(streets, plane.meters(lines))
    ends = _junctions(stretches) + first_junction
    flat = np.array([stretch.line for stretch in stretches])
    lengths = shapely.length(flat).tolist()
    pieces = _pieces(stretches, ends.tolist(), lengths, plane, report)
    links = []
    for (street, _, _), (source, target), meters, piece, line in zip(
        stretches, ends.tolist(), lengths, pieces, plane.degrees(flat), strict=True
    ):
        if piece is None or (source == target and meters < 2 * TOUCHING_METERS):
            continue
        seconds = meters / ((street["speed"] or USUAL_SPEED[street["road_class"]]) * MPH)
        links.append(
            {
                "street_id": street["id"],
                "source": source,
                "target": target,
                "cost": -1 if street["one_way"] == OneWay.BACKWARD else seconds,
                "reverse_cost": -1 if street["one_way"] == OneWay.FORWARD else seconds,
                "meters": meters,
                "piece": piece,
                "is_freeway": street["road_class"] == RoadClass.FREEWAY,
                "line": line,
            }
        )
    return links


def _tips(lines: Any) -> Any:
    """The start and the end of each line, in turn."""
    return np.column_stack([shapely.get_point(lines, 0), shapely.get_point(lines, -1)]).ravel()


def _cut(streets: Sequence[Row], lines: Any) -> list[Stretch]:
    cuts = _cut_points(streets, lines)
    stretches = []
    for index, (street, line) in enumerate(zip(streets, lines, strict=True)):
        levels = (street["from_level"], street["to_level"])
        if index not in cuts:
            stretches.append(Stretch(street, line, levels))
            continue
        marks = [0.0]
        for mark in sorted(cuts[index]):
            if marks[-1] + TOUCHING_METERS < mark < line.length - TOUCHING_METERS:
                marks.append(mark)
        for start, stop in zip(marks, [*marks[1:], line.length], strict=True):
            kept = (levels[0] if start == 0 else 0, levels[1] if stop == line.length else 0)
            stretches.append(Stretch(street, substring(line, start, stop), kept))
    return stretches


def _cut_points(streets: Sequence[Row], lines: Any) -> dict[int, list[float]]:
    """For each line that another meets along its length, how far along."""
    raised = np.array(
        [
            street["bridge"] or street["road_class"] in (RoadClass.FREEWAY, RoadClass.RAMP)
            for street in streets
        ]
    )
    tree, tips = shapely.STRtree(lines), _tips(lines)
    cuts = defaultdict(list)

    tip, line = tree.query(tips, "dwithin", TOUCHING_METERS)
    along = shapely.line_locate_point(lines[line], tips[tip])
    midway = (along > TOUCHING_METERS) & (along < shapely.length(lines[line]) - TOUCHING_METERS)
    meets = midway & (~raised[line] | shapely.dwithin(lines[line], tips[tip], EXACT_METERS))
    for index, mark in zip(line[meets].tolist(), along[meets].tolist(), strict=True):
        cuts[index].append(mark)

    one, other = tree.query(lines, "crosses")
    one, other = one[one < other], other[one < other]
    at_grade = ~raised[one] & ~raised[other]
    _, sharing = np.unique(shapely.get_coordinates(tips).round(1), axis=0, return_counts=True)
    drawn_long = at_grade.sum() + meets.sum() > (sharing > 1).sum()
    for a, b, level in zip(one.tolist(), other.tolist(), at_grade, strict=True):
        pair = lines[[a, b]]
        corners = shapely.extract_unique_points(pair)
        for point in shapely.points(shapely.get_coordinates(shapely.intersection(*pair))):
            if (level and drawn_long) or shapely.dwithin(corners, point, EXACT_METERS).all():
                cuts[a].append(pair[0].project(point))
                cuts[b].append(pair[1].project(point))
    return cuts


def _junctions(stretches: Sequence[Stretch]) -> Any:
    """A junction number for the two ends of each stretch."""
    tips = shapely.get_coordinates(_tips([stretch.line for stretch in stretches]))
    places, place_of = np.unique(tips.round(2), axis=0, return_inverse=True)
    points, near = shapely.points(places), Groups()
    one, other = shapely.STRtree(points).query(points, "dwithin", TOUCHING_METERS)
    for a, b in zip(one[one < other].tolist(), other[one < other].tolist(), strict=True):
        near.join(a, b)
    keys: list[tuple[int, int | str]] = [
        (near.of(place), stretches[tip // 2].levels[tip % 2])
        for tip, place in enumerate(place_of.ravel().tolist())
    ]
    for tip in _overpass_tips(stretches, keys):
        keys[tip] = (keys[tip][0], "over")
    numbers: dict[Hashable, int] = {}
    return np.array([numbers.setdefault(key, len(numbers)) for key in keys]).reshape(-1, 2)


def _overpass_tips(stretches: Sequence[Stretch], keys: Sequence[Hashable]) -> list[int]:
    """Freeway ends at a street that only passes under: TIGER and others split both lines there."""
    classes = [stretches[tip // 2].street["road_class"] for tip in range(len(keys))]
    if RoadClass.RAMP not in classes:  # Then such crossings are the only way on.
        return []
    on_freeway = {key for key, kind in zip(keys, classes, strict=True) if kind == RoadClass.FREEWAY}
    meeting = defaultdict(list)
    for tip, key in enumerate(keys):
        if key in on_freeway:
            meeting[key].append(tip)

    def heading(tip: int) -> Any:
        points = shapely.get_coordinates(stretches[tip // 2].line)
        return points[-2] - points[-1] if tip % 2 else points[1] - points[0]

    over = []
    for tips in meeting.values():
        freeway = [tip for tip in tips if classes[tip] == RoadClass.FREEWAY]
        streets = [tip for tip in tips if classes[tip] not in (RoadClass.FREEWAY, RoadClass.RAMP)]
        if len(freeway) == 2 and len(streets) >= 2 and np.dot(*map(heading, freeway)) < 0:
            over += freeway
    return over


def _pieces(
    stretches: Sequence[Stretch],
    ends: Sequence[Sequence[int]],
    lengths: Sequence[float],
    plane: Plane,
    report: Report,
) -> list[int | None]:
    """Each stretch's piece of the network, the largest being 0, or None for a scrap."""
    joined = Groups()
    for source, target in ends:
        joined.join(source, target)
    roots = [joined.of(source) for source, _ in ends]
    sizes: Counter[int] = Counter()
    sample: dict[int, Stretch] = {}
    for root, stretch, meters in zip(roots, stretches, lengths, strict=True):
        sizes[root] += round(meters)
        if root not in sample or not sample[root].street["name"]:
            sample[root] = stretch
    ranked = sizes.most_common()
    for root, size in ranked[1:]:
        name = sample[root].street["name"] or "An unnamed street"
        report.flag(
            "Streets cut off from the network",
            f"{name}, with {size:,} m of street in all",
            plane.middle(sample[root].line),
        )
    smallest = min(SCRAP_METERS, ranked[0][1] / 10)
    numbers = {root: rank for rank, (root, size) in enumerate(ranked) if size >= smallest}
    return [numbers.get(root) for root in roots]
