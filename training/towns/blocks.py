"""Cut a plat's roads into blocks that meet at shared corners, and number their houses."""

from collections import Counter, defaultdict
from dataclasses import dataclass, replace
from itertools import pairwise

from shapely import LineString, Point, STRtree, get_coordinates, get_parts
from shapely.ops import substring

from training.towns.plat import Plat, Road

RIVER_HALF_WIDTH = 55.0
SHORTEST_DEAD_END = 70.0
SAME_CORNER = 6.0

Corner = tuple[float, float]


@dataclass(frozen=True)
class Block:
    road: Road
    line: LineString
    hundred: int = 0  # The first house number's hundreds: 0 holds 1 to 99.

    @property
    def ends(self) -> tuple[Corner, Corner]:
        return self.line.coords[0], self.line.coords[-1]


def cut_blocks(plat: Plat) -> list[Block]:
    blocks = _connected(_without_stubs(_split(_stop_at_barriers(plat))))
    counted: Counter[str] = Counter()
    numbered = []
    for block in blocks:
        numbered.append(replace(block, hundred=counted[block.road.name]))
        counted[block.road.name] += 1
    return numbered


def _stop_at_barriers(plat: Plat) -> list[Road]:
    """Only bridges cross the river, and only arterials meet the highway."""
    water = plat.river.buffer(RIVER_HALF_WIDTH + 25)
    both = water | plat.highway.buffer(60)
    pieces = []
    for road in plat.roads:
        barrier = both if road.kind == "local" else water
        dry = road.line if road.bridges else road.line - barrier
        parts = sorted(get_parts(dry), key=lambda part: road.line.project(part.centroid) or 0)
        pieces += [replace(road, line=part) for part in parts if not part.is_empty]
    return pieces


def _split(roads: list[Road]) -> list[Block]:
    lines = [road.line for road in roads]
    index = STRtree(lines)
    corners: dict[tuple[int, int], Corner] = {}

    def corner(x: float, y: float) -> Corner:
        """The one point that stands for all that are within a few meters of it."""
        column, row = int(x // SAME_CORNER), int(y // SAME_CORNER)
        near = ((column + dx, row + dy) for dx in (0, -1, 1) for dy in (0, -1, 1))
        known = next((corners[key] for key in near if key in corners), None)
        return known or corners.setdefault((column, row), (x, y))

    blocks = []
    for number, road in enumerate(roads):
        line = road.line
        meetings = [line.coords[0], line.coords[-1]]
        for other in index.query(line, "dwithin", 0.5):
            if other != number:
                meetings += map(tuple, get_coordinates(line & lines[other]))
                ends = lines[other].boundary.geoms
                meetings += [(end.x, end.y) for end in ends if line.distance(end) < 0.5]
        stops = sorted((line.project(Point(at)), at) for at in {corner(*at) for at in meetings})
        for (start, first), (end, last) in pairwise(stops):
            between = substring(line, start, end).coords[1:-1]
            blocks.append(Block(road, LineString([first, *between, last])))
    return blocks


def _without_stubs(blocks: list[Block]) -> list[Block]:
    degree = Counter(end for block in blocks for end in block.ends)
    return [
        block
        for block in blocks
        if block.line.length >= SHORTEST_DEAD_END or all(degree[end] > 1 for end in block.ends)
    ]


def _connected(blocks: list[Block]) -> list[Block]:
    """Drop what the river or the highway has cut off from downtown."""
    neighbors = defaultdict(list)
    for block in blocks:
        first, last = block.ends
        neighbors[first].append(last)
        neighbors[last].append(first)
    frontier = [min(neighbors, key=lambda at: abs(at[0]) + abs(at[1]))]
    reached = set(frontier)
    while frontier:
        fresh = set(neighbors[frontier.pop()]) - reached
        reached |= fresh
        frontier += fresh
    return [block for block in blocks if block.ends[0] in reached]
