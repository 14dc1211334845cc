"""Reads attribute values in the many forms that GIS offices store them in."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterable
from typing import Any

from gis.models.streets import OneWay, RoadClass

BLANKS = frozenset({"null", "<null>", "none", "nan", "n/a", "<na>", "-"})
CONTROLS = re.compile(r"\x1b\[[\d;]*m|[\x00-\x08\x0e-\x1f\x7f]")
MAX_HOUSE_NUMBER = 9_999_999


def text(value: Any) -> str:
    """A value as one trimmed line: 12.0 is "12", and every way of writing nothing is ""."""
    if value is None:
        return ""
    if isinstance(value, float):
        return f"{value:.15g}" if math.isfinite(value) else ""
    words = " ".join(CONTROLS.sub("", str(value)).split())
    return "" if words.lower() in BLANKS else words


def names(value: Any) -> list[str]:
    """Several names, given as a list or with ; or | between them."""
    parts = value if isinstance(value, list | tuple) else [value]
    found = (name.strip() for part in parts for name in re.split(r"[;|]", text(part)))
    return list(dict.fromkeys(name[:150] for name in found if name))


def house_number(value: Any) -> tuple[int, str] | None:
    """The number and its suffix: 12A, 12 1/2, 1,200, "0012". None for 0, -1 and other blanks."""
    plain = text(value)
    if plain.isdecimal() and len(plain) < 8:
        return (int(plain), "") if int(plain) else None
    if re.fullmatch(r"\d([.,]\d+)?[eE]\+?0?\d", plain):  # As a spreadsheet writes it.
        plain = text(float(plain.replace(",", ".")))
    plain = re.sub(r"\.0+$|,00?$|(?<=\d)[,. '](?=\d{3}\b)", "", plain)
    found = re.fullmatch(r"[NSEW]?(\d{1,9})\s*(.*)", plain)
    if not found or not 0 < int(found[1]) <= MAX_HOUSE_NUMBER:
        return None
    return int(found[1]), found[2][:12]


def address_range(start: Any, end: Any) -> tuple[int | None, int | None]:
    """One side's range. It may run downward; with one end missing it is a single number."""
    first, last = house_number(start), house_number(end)
    if first and last:
        return first[0], last[0]
    if last and text(start) == "0":  # The first block: 0 to 98.
        return 0, last[0]
    if first and text(end) == "0":
        return first[0], 0
    only = first or last
    return (only[0], only[0]) if only else (None, None)


def miles_an_hour(value: Any) -> int | None:
    found = re.match(r"(\d{1,3}(?:\.\d+)?)\s*(k)?", text(value).lower())
    if not found:
        return None
    speed = round(float(found[1]) / (1.609 if found[2] else 1))
    return speed if 3 <= speed <= 90 else None


def level(value: Any) -> int:
    found = re.fullmatch(r"-?\d{1,2}", text(value))
    return int(found[0]) if found else 0


def is_set(value: Any) -> bool:
    return text(value).lower() not in ("", "0", "n", "no", "f", "false")


def _code(value: Any) -> str:
    return re.sub(r"(?<=.)[\s_>-]+", "", text(value).lower())


def _meaning(direction: str, codes: str) -> dict[str, str]:
    return dict.fromkeys(codes.split(), direction)


ONE_WAY_CODES = {
    "": OneWay.NO.value,
    **_meaning(OneWay.NO.value, "no n 0 3 b both bothways bi bd bidirectional false tw twoway"),
    **_meaning(OneWay.NO.value, "2way reversible alternating nv p u unknown"),
    **_meaning(OneWay.FORWARD.value, "forward ft fromto f yes y 1 true w with oneway 1way ow +"),
    **_meaning(OneWay.FORWARD.value, "positive increasing inc onewayft onewaydigitizingdirection"),
    **_meaning(OneWay.BACKWARD.value, "backward tf tofrom t -1 2 a against r reverse reversed"),
    **_meaning(OneWay.BACKWARD.value, "negative decreasing dec opposite onewaytf"),
    **_meaning(OneWay.BACKWARD.value, "onewayagainstdigitizingdirection"),
}
COMPASS = {"n": (0, 1), "s": (0, -1), "e": (1, 0), "w": (-1, 0)}
COMPASS_WORD = re.compile(r"(n|s|e|w)(b|(?:orth|outh|ast|est)(?:bound)?)")


def one_way_reader(column: Iterable[Any]) -> Callable[[Any, tuple[float, float]], str | None]:
    """A reader for one file's coding. It takes a value and the line's run (east, north).

    Some codes mean opposite things in different files, so the whole column decides: T is true
    beside a majority of F, two-way beside W and A, and otherwise "to-from".
    """
    counts = Counter(_code(value) for value in column)
    codes = dict(ONE_WAY_CODES)
    used = set(counts)
    if used <= {"t", "f", ""} and counts["f"] > counts["t"] + counts[""] and counts["t"]:
        codes |= {"t": OneWay.FORWARD.value, "f": OneWay.NO.value}
    elif used & {"w", "a"} and "f" not in used:
        codes["t"] = OneWay.NO.value
    elif used <= {"1", "2", "3", "-1", ""} and counts["2"] * 2 > counts.total():
        codes |= {"2": OneWay.NO.value, "3": OneWay.BACKWARD.value}
    by_compass = bool(used & {"s", "e"})

    def read(value: Any, run: tuple[float, float]) -> str | None:
        code = _code(value)
        if COMPASS_WORD.fullmatch(code) or (by_compass and code in COMPASS):
            east, north = COMPASS[code[0]]
            along = east * run[0] + north * run[1] > 0
            return OneWay.FORWARD.value if along else OneWay.BACKWARD.value
        return codes.get(code)

    return read


# The first match wins. S1100 and A15 are the Census Bureau's present and former codes; of the
# former, B to H are railroads, creeks and borders.
CLASS_WORDS = [
    (road_class.value, re.compile(pattern))
    for road_class, pattern in (
        (RoadClass.SERVICE, r"vehicular|4wd|s1500"),
        (
            RoadClass.PATH,
            r"pedestri|foot|walk|stair|steps|path|trail|bike|cycle|bridle|paper|unbuilt|propos"
            r"|planned|vacated|rail|ferry|s17[12]0|s18[23]0|\ba7[12]\b|^[b-h]\d\d$",
        ),
        (RoadClass.RAMP, r"ramp|_link|interchange|s1630|\ba63\b"),
        (RoadClass.FREEWAY, r"freeway|fwy|interstate|motorway|turnpike|tollway|s1100|\ba1\d\b"),
        (RoadClass.HIGHWAY, r"highway|hwy|trunk|expressway|state route|\ba2\d\b"),
        (RoadClass.COLLECTOR, r"collector|tertiary"),
        (RoadClass.ARTERIAL, r"arterial|primary|secondary|major|principal|s1200|\ba3\d\b"),
        (RoadClass.SERVICE, r"alley|service|private|driveway|parking|s17[3-8]0|s1640|\ba7[34]\b"),
        (RoadClass.LOCAL, r"local|residential|street|minor|neighborhood|s1400|\ba4\d\b"),
    )
]
CLASS_IN_NAME = [
    (RoadClass.RAMP.value, re.compile(r"\b(on|off)?-?ramp\b")),
    (RoadClass.LOCAL.value, re.compile(r"frontage|service|access|\bbus(iness)?\b|\bold\b")),
    (RoadClass.FREEWAY.value, re.compile(r"^(i|ih|interstate)[- ]*\d+\b|\b(fwy|freeway)\b")),
    (RoadClass.PATH.value, re.compile(r"\b(stairs|stairway|stwy|steps|footpath|bike path)$")),
    (RoadClass.SERVICE.value, re.compile(r"\b(aly|alley)$")),
    (RoadClass.HIGHWAY.value, re.compile(r"\b(hwy|highway|expy|expressway)\b")),
]


def class_in_words(words: str) -> str | None:
    return next((found for found, pattern in CLASS_WORDS if pattern.search(words.lower())), None)


def class_in_name(name: str) -> str:
    """For a file with no class, the little that a street's name gives away."""
    matches = (found for found, pattern in CLASS_IN_NAME if pattern.search(name.lower()))
    return next(matches, RoadClass.LOCAL.value)


def road_class_reader(column: Iterable[Any]) -> Callable[[Any, str], str]:
    """A reader for one file's classes. It takes one or more values, and the street's name.

    Numbered classes have no standard, but nearly all count down from the local streets, which
    are the most common. A number never makes a freeway or a footpath: an error would cut roads.
    """
    cells = Counter(tuple(names(value)) for value in column)
    numbers: Counter[int] = Counter()
    for cell, count in cells.items():
        numbers.update({int(part): count for part in cell if part.isdecimal() and len(part) < 3})
    local = numbers.most_common(1)[0][0] if numbers else 0

    def of_part(part: str) -> str | None:
        if part.isdecimal() and len(part) < 3 and 0 < int(part) < local:
            return RoadClass.COLLECTOR.value if int(part) == local - 1 else RoadClass.ARTERIAL.value
        return class_in_words(part)

    def of_cell(cell: tuple[str, ...]) -> str | None:
        found = [each for each in map(of_part, cell) if each]
        return next(
            (each for each in found if each != RoadClass.LOCAL), found[0] if found else None
        )

    known = {cell: of_cell(cell) for cell in cells}

    def read(value: Any, name: str) -> str:
        stated = known[tuple(names(value))]
        if stated in (RoadClass.PATH, RoadClass.SERVICE, RoadClass.LOCAL):
            return str(stated)
        # Few files have a class for ramps, and many lump freeways with other main roads.
        named = class_in_name(name)
        is_surer = named == RoadClass.RAMP or (named == RoadClass.FREEWAY and stated != "ramp")
        return named if stated is None or is_surer else stated

    return read
