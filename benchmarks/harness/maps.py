"""The map under test: San Francisco if WATCHBOARD_REAL_DATA is set, else a grid of its size."""

import csv
import json
import os
from itertools import product
from pathlib import Path

from benchmarks.harness.client import SLUG
from cadproject.launcher.instance import Instance

SOUTH, WEST, SPAN = 37.715, -122.49, 0.085  # Where units drive, on either map.
STREETS = 88
SF_FIELDS = (
    *("name=STREETNAME", "left_from=LF_FADD", "left_to=LF_TOADD"),
    *("right_from=RT_FADD", "right_to=RT_TOADD"),
)


def load_map(instance: Instance) -> tuple[str, list[str]]:
    """Import a map. Gives its name, and locations on it as a dispatcher would type them."""

    def import_map(layer: str, file: Path, *fields: str) -> None:
        options = [f"--field={field}" for field in fields]
        instance.output("import_map", "--center", SLUG, layer, file, *options)

    if real_data := os.environ.get("WATCHBOARD_REAL_DATA"):
        folder = Path(real_data, "san-francisco").resolve()
        import_map("streets", folder / "stclines_streets.zip", *SF_FIELDS)
        import_map("beats", folder / "police_districts.geojson", "name=DISTRICT")
        with (folder / "incidents_sample.csv").open() as file:
            return "San Francisco", sorted({row["address"] for row in csv.DictReader(file)})
    grid = instance.data.path / "grid.geojson"
    grid.write_text(json.dumps({"type": "FeatureCollection", "features": _grid()}))
    import_map("streets", grid)
    corners = product(range(1, STREETS - 1), repeat=2)
    return "a generated grid", [
        f"{_name(a)} St/{_name(b)} Ave" if (a + b) % 3 else f"{b}15 {_name(a)} St"
        for a, b in corners
    ]


def _name(number: int) -> str:
    first = ("Oak", "Elm", "Ash", "Fern", "Rose", "Stone", "Mill", "Lake", "Fox", "Glen", "Bay")
    second = ("dale", "wood", "field", "brook", "haven", "crest", "view", "mont")
    return first[number % len(first)] + second[number // len(first)]


def _grid() -> list[object]:
    def corner(row: int, column: int) -> list[float]:
        return [WEST + SPAN * column / STREETS, SOUTH + SPAN * row / STREETS]

    return [
        {
            "type": "Feature",
            "geometry": {"type": "LineString", "coordinates": line},
            "properties": {
                "name": f"{_name(street)} {kind}",
                **{"left_from": block * 100 + 1, "left_to": block * 100 + 99},
                **{"right_from": block * 100 + 2, "right_to": block * 100 + 98},
            },
        }
        for street, block in product(range(STREETS), range(STREETS - 1))
        for kind, line in (
            ("St", [corner(street, block), corner(street, block + 1)]),
            ("Ave", [corner(block, street), corner(block + 1, street)]),
        )
    ]
