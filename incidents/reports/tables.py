"""What a report is made of. Pages, JSON and spreadsheets are all drawn from these."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

Kind = Literal["text", "call", "count", "seconds", "hours", "percent", "degrees", "time"]


class Column(NamedTuple):
    name: str
    kind: Kind = "text"


class Chart(NamedTuple):
    """Bars lie beside their rows, columns stand over the table, and a grid shades its cells."""

    kind: Literal["figures", "bars", "columns", "grid", "map"]
    values: tuple[int, ...] = ()  # Which columns are drawn.
    square: tuple[float, float] = (0, 0)  # On a map: its width and height, in degrees.


@dataclass(frozen=True)
class Table:
    key: str
    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Any]]
    chart: Chart | None = None
    note: str = ""


def percent(part: float, whole: float) -> float | None:
    return round(100 * part / whole, 1) if whole else None


def hours(seconds: float | None) -> float:
    return round((seconds or 0) / 3600, 2)


def in_order(label: object) -> tuple[bool, str]:
    """A sort key that puts beat 10 after beat 9, and no beat last."""
    return label == "", re.sub(r"\d+", lambda digits: digits[0].zfill(8), str(label))
