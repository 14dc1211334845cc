"""The form in which every reader hands over what it found."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
import shapely

from agencies.problems import TooLarge
from gis.importer.limits import MAX_FEATURES

POINTS, LINES, AREAS = 0, 1, 2


@dataclass
class Contents:
    columns: dict[str, list[Any]]
    shapes: Any  # An array of Shapely geometries, with None where a row has none.
    crs: str | None = None
    rows: list[int] | None = None  # Row numbers, where they are not simply 1, 2, 3.
    notes: list[str] = field(default_factory=list)

    @classmethod
    def of(cls, records: list[dict[str, Any]], shapes: list[Any], crs: str | None) -> "Contents":
        check_size(len(records))
        names = list(dict.fromkeys(name for record in records for name in record))
        if len(names) > 1000:
            raise TooLarge(f"The file has {len(names):,} fields; the most is 1,000.")
        array = np.empty(len(shapes), dtype=object)
        array[:] = shapes
        return cls({name: [record.get(name) for record in records] for name in names}, array, crs)

    @property
    def dimension(self) -> int | None:
        """Whether most rows are points, lines or areas."""
        found = shapely.get_dimensions(self.shapes)
        return int(np.bincount(found[found >= 0]).argmax()) if (found >= 0).any() else None


@dataclass
class Table:
    """One layer of a file. It is read only if it is wanted."""

    name: str
    read: Callable[[], Contents]
    dimension: int | None = None  # As the file declares it.
    layer: str = ""  # Set by a reader that has already sorted its features into our layers.
    has_shapes: bool = True

    @cached_property
    def contents(self) -> Contents:
        return self.read()


def check_size(features: int) -> None:
    if features > MAX_FEATURES:
        raise TooLarge(
            f"The layer has over {MAX_FEATURES:,} features. Cut it to the area that you serve."
        )
