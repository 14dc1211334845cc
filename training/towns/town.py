"""A fictional town from a seed: the same seed and beats always give the same town."""

import math
from collections.abc import Callable, Sequence
from random import Random
from typing import Any

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from training.towns import names
from training.towns.blocks import RIVER_HALF_WIDTH, Block, cut_blocks
from training.towns.plat import DOWNTOWN, Cell, Plat, lay_out, square

METERS_PER_DEGREE = 111_320
SPEEDS_MPH = {"local": 25, "arterial": 35, "highway": 60}
FEWEST_CELLS, MOST_CELLS = 34, 120

Placer = Callable[[BaseGeometry], BaseGeometry]
Feature = dict[str, Any]  # As `gis.layers.load.load_layer` takes it.


def generate_town(
    name: str, *, seed: str, lat: float, lon: float, beats: Sequence[str]
) -> dict[str, list[Feature]]:
    """Each map layer's features. Beats lie next to their neighbors in `beats`."""
    if len(beats) > MOST_CELLS:
        raise ValueError(f"A practice town has room for {MOST_CELLS} beats, not {len(beats)}.")
    chance = Random(seed)
    plat = lay_out(chance, least_cells=max(FEWEST_CELLS, min(MOST_CELLS, len(beats) * 3 // 2)))
    place = _placer(chance, lat, lon)
    blocks = cut_blocks(plat)
    areas = _share_out(plat.cells, beats) if beats else {}
    shapes: dict[str, dict[str, BaseGeometry]] = {
        "beats": {beat: _with_margin(cells, plat.cells) for beat, cells in areas.items()},
        "limits": {name: _with_margin(plat.cells, plat.cells)},
        "water": {f"{name} River": plat.river.buffer(RIVER_HALF_WIDTH)},
        "parks": plat.parks,
    }
    return {
        "streets": [_street(block, place) for block in blocks],
        "places": _places(chance, plat, blocks, place),
    } | {
        layer: [{"name": title, "geometry": place(shape)} for title, shape in named.items()]
        for layer, named in shapes.items()
    }


def _placer(chance: Random, lat: float, lon: float) -> Placer:
    """Turn the grid a little, and bend it more the farther it is from downtown."""
    turn = math.radians(chance.uniform(8, 22) * chance.choice([-1, 1]))
    phase = [chance.uniform(0, math.tau) for _ in range(4)]

    def move(points: np.ndarray) -> np.ndarray:
        x, y = points[:, 0], points[:, 1]
        bend = np.clip((np.hypot(x, y) - 800) / 1500, 0, 1)
        bend = bend * bend * (3 - 2 * bend)
        x, y = (
            x + bend * (115 * np.sin(y / 620 + phase[0]) + 45 * np.sin((x + y) / 830 + phase[1])),
            y + bend * (115 * np.sin(x / 700 + phase[2]) + 45 * np.sin((x - y) / 910 + phase[3])),
        )
        east = (x * math.cos(turn) - y * math.sin(turn)) / math.cos(math.radians(lat))
        north = x * math.sin(turn) + y * math.cos(turn)
        degrees = np.column_stack([east, north]) / METERS_PER_DEGREE
        return np.round(degrees + np.array([lon, lat]), 7)

    return lambda shape: shapely.transform(shapely.segmentize(shape, 50), move)


def _street(block: Block, place: Placer) -> Feature:
    road, low = block.road, block.hundred * 100
    odd, even = (low + 1, low + 99), (low or 2, low + 98)
    line, left, right = block.line, odd, even
    if road.reverse:
        line, left, right = line.reverse(), even[::-1], odd[::-1]
    fields: Feature = {
        "geometry": place(line),
        "name": road.name,
        "road_class": road.kind,
        "one_way": "FT" if road.one_way else "B",
        "speed": SPEEDS_MPH[road.kind],
    }
    if road.kind != "highway":
        fields |= {"left_from": left[0], "left_to": left[1]}
        fields |= {"right_from": right[0], "right_to": right[1]}
    return fields


def _places(chance: Random, plat: Plat, blocks: list[Block], place: Placer) -> list[Feature]:
    water = plat.river.buffer(RIVER_HALF_WIDTH + 30)
    sites = [b for b in blocks if b.line.length > 90 and not b.line.intersects(water)]
    downtown = [block for block in sites if DOWNTOWN.contains(block.line)]
    outlying = [b for b in sites if b.road.kind == "arterial" and b.line.disjoint(DOWNTOWN)]
    places: list[Feature] = []
    for choices, titles in (
        (downtown, [*names.DOWNTOWN_PLACES, names.CHAIN]),
        (outlying, [*names.OUTLYING_PLACES, *[names.CHAIN] * 3]),
    ):
        for title, block in zip(titles, chance.sample(choices, len(titles)), strict=True):
            door = block.line.offset_curve(-20).interpolate(0.5, normalized=True)
            address = f"{block.hundred * 100 + 50} {block.road.name}"
            places.append({"geometry": place(door), "name": title, "address": address})
    return places + [
        {"geometry": place(area.centroid), "name": park, "kind": "park"}
        for park, area in plat.parks.items()
    ]


def _share_out(cells: list[Cell], beats: Sequence[str]) -> dict[str, list[Cell]]:
    """Halve the town across its longer side, again and again, so that beats follow arterials."""
    if len(beats) == 1:
        return {beats[0]: cells}
    columns, rows = ({cell[axis] for cell in cells} for axis in (0, 1))
    ordered = sorted(cells, key=lambda c: c if len(columns) >= len(rows) else (-c[1], c[0]))
    half = len(beats) // 2
    cut = round(len(cells) * half / len(beats))
    return _share_out(ordered[:cut], beats[:half]) | _share_out(ordered[cut:], beats[half:])


def _with_margin(cells: list[Cell], town: list[Cell]) -> BaseGeometry:
    """These cells, and the houses on the far side of any road at the edge of town."""
    area = shapely.union_all([square(cell) for cell in cells])
    others = shapely.union_all([square(cell) for cell in town if cell not in cells])
    return area.buffer(60, join_style="mitre") - others
