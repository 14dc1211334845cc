"""Lay out a town on a square grid, in meters. `town.py` then bends it and puts it on the globe.

Arterials frame the cells. Four cells are downtown; each of the others is a neighborhood or a park.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise, product
from random import Random

from shapely import LineString, Polygon, affinity, box, union_all
from shapely.geometry.base import BaseGeometry

from training.towns import names

CELL = 700.0
DOWNTOWN = box(-CELL, -CELL, CELL, CELL)

Cell = tuple[int, int]
Path = Sequence[tuple[float, float]]


@dataclass(frozen=True)
class Road:
    name: str
    line: LineString
    kind: str = "local"  # or "arterial", "highway"
    one_way: bool = False
    reverse: bool = False  # Traffic runs against the house numbers.
    bridges: bool = False


@dataclass(frozen=True)
class Plat:
    cells: list[Cell]
    roads: list[Road]
    river: LineString
    highway: LineString
    parks: dict[str, BaseGeometry]


def square(cell: Cell) -> Polygon:
    x, y = cell
    return box(x * CELL, y * CELL, (x + 1) * CELL, (y + 1) * CELL)


def lay_out(chance: Random, *, least_cells: int) -> Plat:
    cells = _cells(chance, least_cells)
    land = union_all([square(cell) for cell in cells])
    west, south, east, north = land.bounds
    river = _meander(chance, west - CELL, east + CELL, across=-1.55 * CELL, swing=0.27 * CELL)
    course = _meander(chance, south - CELL, north + CELL, across=2.5 * CELL, swing=0.12 * CELL)
    highway = LineString([(across, along) for along, across in course.coords])

    words = names.neighborhood_names(chance)
    outskirts = [cell for cell in cells if not DOWNTOWN.covers(square(cell))]
    dry = [c for c in outskirts if not square(c).intersects(union_all([river, highway]))]
    park_cells = chance.sample(dry, 2 + len(cells) // 25)
    bank = river.offset_curve(125).intersection(land.buffer(1, join_style="mitre"))
    roads = [
        *_arterials(chance, land),
        *_downtown(),
        Road("Riverside Dr", _longest(bank), "arterial"),
        Road(f"Highway {chance.randrange(21, 89)}", highway, "highway", bridges=True),
    ]
    for cell in outskirts:
        if cell not in park_cells:
            roads += _neighborhood(chance, cell, words)
    parks: dict[str, BaseGeometry] = {
        f"{next(words)} Park": square(cell).buffer(-150).buffer(115) for cell in park_cells
    }
    parks["Courthouse Square"] = box(12, 12, CELL / 5 - 12, CELL / 5 - 12)
    return Plat(cells, roads, river, highway, parks)


def _cells(chance: Random, least: int) -> list[Cell]:
    """The cells nearest downtown, with a ragged edge."""

    def remoteness(cell: Cell) -> float:
        return math.hypot((cell[0] + 0.2) / 1.2, cell[1] + 0.7) + chance.uniform(0, 0.35)

    return sorted(sorted(product(range(-7, 7), range(-6, 6)), key=remoteness)[:least])


def _meander(chance: Random, start: float, end: float, across: float, swing: float) -> LineString:
    slow, quick = chance.uniform(0, math.tau), chance.uniform(0, math.tau)
    return LineString(
        (at, across + swing * (math.sin(at / 520 + slow) + 0.3 * math.sin(at / 230 + quick)))
        for at in range(int(start), int(end), 50)
    )


def _longest(lines: BaseGeometry) -> LineString:
    from_parts = getattr(lines, "geoms", [lines])
    return LineString(max(from_parts, key=lambda part: part.length).coords)


def _arterials(chance: Random, land: BaseGeometry) -> Iterator[Road]:
    west, south, east, north = land.bounds
    reach = land.buffer(1, join_style="mitre")
    words = iter(chance.sample(names.AVENUES, len(names.AVENUES)))
    for column in range(round(west / CELL), round(east / CELL) + 1):
        line = LineString([(column * CELL, south), (column * CELL, north)])
        name = "5th St" if column == 0 else f"{next(words)} Ave"
        yield Road(name, _longest(line & reach), "arterial", bridges=column % 2 == 0)
    for row in range(round(south / CELL), round(north / CELL) + 1):
        line = LineString([(west, row * CELL), (east, row * CELL)])
        name = "Main St" if row == 0 else f"{next(words)} {chance.choice(['Rd', 'Blvd'])}"
        yield Road(name, _longest(line & reach), "arterial")


def _downtown() -> Iterator[Road]:
    """Numbered streets cross tree streets, with a one-way couplet each way."""
    for index, tree in enumerate(names.TREE_STREETS):
        at = (index - 4) * CELL / 5
        if at:  # The middle lines, 5th St and Main St, are arterials.
            one_way, reverse = index in (1, 2), index == 2
            numbered = f"{names.ordinal(index + 1)} St"
            yield Road(numbered, LineString([(at, -CELL), (at, CELL)]), "local", one_way, reverse)
            yield Road(
                f"{tree} St", LineString([(-CELL, at), (CELL, at)]), "local", one_way, reverse
            )


def _smooth(path: Path) -> Path:
    """Round the corners by cutting them, keeping both ends."""
    for _ in range(3):
        cut = [
            (ax + (bx - ax) * share, ay + (by - ay) * share)
            for (ax, ay), (bx, by) in pairwise(path)
            for share in (0.25, 0.75)
        ]
        path = [path[0], *cut[1:-1], path[-1]]
    return path


def _neighborhood(chance: Random, cell: Cell, words: Iterator[str]) -> Iterator[Road]:
    """Older cells near downtown are grids; newer ones wind and end in courts."""
    old = math.hypot(cell[0] + 0.5, cell[1] + 0.5) < 1.7
    pattern = _grid if old else chance.choice([_spine, _spine, _crescents, _grid])
    turn = 90 * chance.randrange(4)
    for suffix, path in pattern(chance):
        line = affinity.rotate(LineString(path), turn, origin=(0.5, 0.5))
        placed = affinity.affine_transform(line, [CELL, 0, 0, CELL, cell[0] * CELL, cell[1] * CELL])
        yield Road(f"{next(words)} {suffix}", placed)


def _grid(chance: Random) -> Iterator[tuple[str, Path]]:
    for y in (0.2, 0.4, 0.6, 0.8):
        yield "St", [(0, y), (chance.choice([1, 1, 0.6]), y)]
    yield "Way", [(0.6, 0), (0.6, 1)]
    yield "Ln", [(0.2, 0.2), (0.2, 1)]


def _spine(chance: Random) -> Iterator[tuple[str, Path]]:
    sway = chance.uniform(0.1, 0.2)
    spine = _smooth([(0.4, 0), (0.5 - sway, 0.3), (0.5 + sway, 0.7), (0.6, 1)])
    yield "Dr", spine
    for step, share in enumerate((0.2, 0.33, 0.46, 0.58, 0.7, 0.8)):
        x, y = spine[int(share * len(spine))]
        through = step in (2, 3) and chance.random() < 0.7
        end = 0.0 if through else chance.uniform(0.1, 0.2)
        end = end if step % 2 else 1 - end
        bend = chance.uniform(-0.07, 0.07)
        yield ("Way" if through else "Ct"), _smooth([(x, y), ((x + end) / 2, y + bend), (end, y)])


def _crescents(chance: Random) -> Iterator[tuple[str, Path]]:
    depth = chance.uniform(0.75, 0.88)
    for inset, top, suffix in ((0.16, depth, "Loop"), (0.34, depth - 0.25, "Cir")):
        yield suffix, _smooth([(inset, 0), (inset, top), (1 - inset, top), (1 - inset, 0)])
    yield "Dr", [(0.5, 0.15), (0.5, 1)]
    yield "Ln", _smooth([(0, 0.4), (0.3, 0.26), (0.7, 0.26), (1, 0.4)])
