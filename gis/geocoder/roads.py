"""Where a number falls on a street, and where two streets meet. Distances are in meters."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import shapely

XY = tuple[float, float]

SAME_SPOT = 150  # Readings this close together send a unit to the same place.
TOUCHING = 25  # Centerlines are not always snapped together.
NEARLY_MEETING = 90  # As across a plaza, or by way of a ramp.
SHORT_OF_MEETING = 250
SIDE_OFFSET = 8  # Off the centerline, so that an address on a boundary street gets its own beat.


class Piece(NamedTuple):
    """One centerline. A side's range is (from, to), in the direction of the line."""

    line: shapely.LineString
    left: tuple[int, int] | None
    right: tuple[int, int] | None
    town: str


class Door(NamedTuple):
    number: int
    at: XY
    town: str


class Spot(NamedTuple):
    at: XY
    town: str = ""
    miss: float = 0  # By how many house numbers, or meters, the map falls short of what was asked.


@dataclass(frozen=True)
class Road:
    """All that the map holds under one street name."""

    name: str
    pieces: Sequence[Piece]
    doors: Sequence[Door]

    @cached_property
    def lines(self) -> Any:
        return shapely.multilinestrings([piece.line for piece in self.pieces])

    @cached_property
    def ends(self) -> Any:
        return shapely.get_parts(self.lines.boundary)

    def middle(self) -> Spot:
        if not self.pieces:
            return Spot(self.doors[len(self.doors) // 2].at)
        return Spot(self._nearest_to(self.lines.centroid))

    def _nearest_to(self, shape: Any) -> XY:
        return _points(shapely.shortest_line(self.lines, shape))[0]

    def address(self, number: int) -> list[Spot]:
        """Each place where the number is or, failing that, where the nearest numbers are."""
        doors = [Spot(door.at, door.town) for door in self.doors if door.number == number]
        on_ranges = list(self._on_ranges(number))
        if doors:
            # Address points may cover only one of the towns that have a street of this name.
            far = [s for s in on_ranges if not s.miss and _from_all(s, doors) > SAME_SPOT * 6]
            return apart(doors + far)
        spots = sorted([*on_ranges, *self._between_doors(number)], key=lambda spot: spot.miss)
        return apart(spot for spot in spots if spot.miss <= spots[0].miss)

    def block(self, first: int) -> list[Spot]:
        """The middle of each stretch that holds numbers of this hundred."""
        last = first + 99
        spots = [Spot(door.at, door.town) for door in self.doors if first <= door.number <= last]
        ends = []
        for piece in self.pieces:
            for side in filter(None, (piece.left, piece.right)):
                low, high = max(min(side), first), min(max(side), last)
                if low <= high:
                    marks = [_meters_to(piece, side, n) for n in (low, high, (low + high) / 2)]
                    ends += [Spot(at, piece.town) for at in _points(piece.line.interpolate(marks))]
        if not ends and not spots:
            return [spot._replace(miss=max(spot.miss, 50)) for spot in self.address(first + 50)]
        middles = []
        for group in sorted(_chains(ends or spots, SAME_SPOT * 3), key=len, reverse=True):
            xs, ys = zip(*(spot.at for spot in group), strict=True)
            at = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
            middles.append(Spot(self._nearest_to(shapely.Point(at)) if ends else at, group[0].town))
        return middles

    def _on_ranges(self, number: int) -> Iterator[Spot]:
        sides = [
            (_gap(side, number), piece, side, offset)
            for piece in self.pieces
            for side, offset in ((piece.left, SIDE_OFFSET), (piece.right, -SIDE_OFFSET))
            if side
        ]
        least = min((gap for gap, *_ in sides), default=0)
        for gap, piece, side, offset in sides:
            if gap == least:
                yield Spot(_along(piece, side, number, offset), piece.town, gap)

    def _between_doors(self, number: int) -> Iterator[Spot]:
        """For maps that have address points and no ranges, as OpenStreetMap does."""
        if not self.doors:
            return
        near = sorted(
            self.doors, key=lambda door: abs(door.number - number) + (door.number - number) % 2 * 9
        )
        below = next((door for door in near if door.number < number), None)
        above = next((door for door in near if door.number > number), None)
        miss = abs(near[0].number - number)
        if below and above and math.dist(below.at, above.at) < SAME_SPOT * 3:
            share = (number - below.number) / (above.number - below.number)
            x, y = (a + (b - a) * share for a, b in zip(below.at, above.at, strict=True))
            yield Spot((x, y), below.town, min(miss, 1))
        else:
            yield Spot(near[0].at, near[0].town, miss)


def meetings(first: Road, second: Road) -> list[Spot]:
    """One spot for each place where two streets meet, or for where they come closest."""
    gap = first.lines.distance(second.lines)
    if gap > SHORT_OF_MEETING:
        return []
    points = _points(first.lines.intersection(second.lines)) if gap == 0 else []
    for one, other in ((first, second), (second, first)):
        points += _points(
            one.ends[shapely.distance(one.ends, other.lines) <= max(TOUCHING, gap + 1)]
        )
    if not points:  # They pass each other, and neither ends there.
        points = _points(shapely.shortest_line(first.lines, second.lines))
    # A divided road meets a cross street twice, and that is one intersection.
    groups = _chains([Spot(at) for at in dict.fromkeys(points)], SAME_SPOT * 0.8)
    spots = []
    for group in sorted(groups, key=len, reverse=True):
        xs, ys = zip(*(spot.at for spot in group), strict=True)
        middle = sum(xs) / len(xs), sum(ys) / len(ys)
        if all(math.dist(middle, spot.at) <= SAME_SPOT for spot in group):
            spots.append(Spot(middle, miss=gap if gap > TOUCHING else 0))
        else:  # They run together for some way: either end may be meant.
            spots += apart(sorted(group, key=lambda spot: -math.dist(middle, spot.at)))[:2]
    # Streets that come close more than once are running side by side.
    return spots if gap <= NEARLY_MEETING or len(spots) == 1 else []


def apart(spots: Iterable[Spot]) -> list[Spot]:
    """The spots in order, less each that is as good as an earlier one."""
    kept: list[Spot] = []
    for spot in spots:
        if _from_all(spot, kept) > SAME_SPOT:
            kept.append(spot)
    return kept


def _from_all(spot: Spot, others: list[Spot]) -> float:
    return min((math.dist(spot.at, other.at) for other in others), default=math.inf)


def _chains(spots: list[Spot], link: float) -> list[list[Spot]]:
    groups: list[list[Spot]] = []
    for spot in spots:
        joined = [group for group in groups if _from_all(spot, group) <= link]
        groups = [group for group in groups if not any(group is each for each in joined)]
        groups.append([member for group in joined for member in group] + [spot])
    return groups


def _gap(side: tuple[int, int], number: int) -> float:
    """How many numbers outside the range it is; a half if only on the wrong side of the street."""
    wrong_side = side[0] % 2 == side[1] % 2 != number % 2
    return max(min(side) - number, number - max(side), 0) + 0.5 * wrong_side


def _meters_to(piece: Piece, side: tuple[int, int], number: float) -> float:
    start, end = side
    share = 0.5 if start == end else (number - start) / (end - start)
    # Short of the corner, which belongs to the cross street.
    return piece.line.length * min(max(share, 0.05), 0.95)


def _along(piece: Piece, side: tuple[int, int], number: float, offset: float) -> XY:
    distance = _meters_to(piece, side, number)
    (x, y), (ahead_x, ahead_y) = _points(piece.line.interpolate([distance, distance + 0.1]))
    heading = math.atan2(ahead_y - y, ahead_x - x)
    return x - offset * math.sin(heading), y + offset * math.cos(heading)


def _points(shapes: Any) -> list[XY]:
    return [(x, y) for x, y in shapely.get_coordinates(shapes).tolist()]
