"""Guesses which of a file's fields hold what, from their names and their values."""

import itertools
import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from gis.layers import values
from gis.layers.fields import RANGES
from gis.layers.values import text

Fields = dict[str, list[str]]  # Each of our fields, and the file's fields that make it up.

STREET_TYPES = frozenset(
    """st street ave av avenue rd road dr drive blvd bl boulevard ln lane ct court pl place way wy
    cir circle ter terr terrace pkwy parkway hwy highway trl trail loop aly alley sq square plz
    plaza fwy freeway expy ramp cv cove path pike run row xing""".split()  # noqa: SIM905
)
DIRECTIONS = frozenset(
    "n s e w ne nw se sw north south east west northeast northwest southeast southwest".split()  # noqa: SIM905
)

# Patterns for a field's name in small letters without punctuation, the surest first.
STREET = "(st|str|street|rd|road|route|feat|fe)"
FULL_NAME = [
    rf"{STREET}?(full|complete|whole|concat)\w*n(ame|m)\w*|(full|complete){STREET}\w*",
    rf"{STREET}n(ame?|m)(full|concat|comp\w*)|{STREET}(full|label|concat)|\w*stnameco\w*",
]
NAME = [
    *FULL_NAME,
    rf"{STREET}n(ame?|m)e?|name|{STREET}|basename|label",
    r"(?!\w*(from|to|cross|alias|alt|old|city|muni|county|comm|own|user|edit))\w*(name?|label)\w?",
]
ALIAS = r"\w*(alias|aka)\w*|alt\w*n(ame?|m)\w*|othername\w*"
CITY = [
    r"(l|left)?(city|town|muni(cipality)?|community|postcomm|msagcomm?)(name)?(l|left)?",
    r"comname|locality|postalcity",
]
LONE = {
    "one_way": [r"\w*(oneway|1way)\w*", r"(traf|trav|flow)\w*dir\w*|dir\w*tra[vf]\w*|flow|ow"],
    "speed": [r"(posted|max)?(speed|spd)(lim\w*|mph)?|mph", r"\w*(speed|spdlim|postedsp)\w*"],
    "bridge": [r"(is)?bridge(flag|yn)?"],
    "tunnel": [r"(is)?tunnel(flag|yn)?"],
    "from_level": [r"(f|fr|from)z?(e?lev(el)?|elevation)"],
    "to_level": [r"(t|to)z?(e?lev(el)?|elevation)"],
}
CLASS = r"\w*(class|cls|mtfcc|cfcc|fcc|category|hierarchy)\w*|layer|highway|\w*(type|typ)|status"
FILLER = r"(?:address|addr|add|adr|ad|a|range|rng|house|hn|hs|number|num|no|block|blk|theo\w*?)*"
SIDES = {"left": "left|lft|lf|lt|l|odd", "right": "right|rght|rgt|rt|r|even"}
ENDS = {"from": "from|frm|fr|fm|f|low|lo|min|begin|beg|start|1", "to": "to|t|high|hi|max|end|2"}
OTHERS = {
    "addresses": {
        "number": [
            r"(add|addr|address|adr|house|hse|st|str|street|site|situs|civic)(number|num\w?|no|nbr)",
            r"number|num|hn|house|address|addrn|san",
        ],
        "suffix": [
            r"(add|addr|address|house|hse)?(number|num|n)(suffix|suf|sfx)|addsuffix|\w*frac\w*"
        ],
        "unit": [r"(unit|apt|apartment|suite)(number|num|no|id|value)?"],
        "city": CITY,
    },
    "places": {
        "name": [
            r"name|(place|poi|common|landmk|landmark|site|facility|business)n(ame|m)",
            r"\w*label|title|place|landmark|facility|site",
            r"(?!st|street|city|county|own|user)\w*name\w*",
        ],
        "kind": [r"kind|type|category|class", r"\w*(kind|type|category)"],
        "address": [r"(full|street|site)?addr(ess)?1?", r"\w*address\w*"],
        "city": CITY,
    },
    "beats": {
        "name": [
            r"name",
            r"(police|pd|patrol)?beats?(name|number|num|no|id|code)?",
            r"\w*beat\w*",
            r"(police|pd|patrol)?(district|dist|zone|sector|precinct|area)(name|number|num|no|id)?",
            r"\w*(name|label|district|precinct|sector|zone)\w*",
        ],
        "agency": [r"agency(code|name)?"],
    },
}
ANY_NAME = {"name": [r"name", r"\w*(name|label)\w*|city|\w*muni\w*"]}
WHOLE_ADDRESS = [r"(full|site|situs|complete)?addr(ess)?(full)?", r"\w*(addr|label)\w*|name"]


def plain(name: str) -> str:
    return re.sub(r"[^a-z0-9]", "", name[:80].lower())


class Sample:
    """Up to a thousand rows, spread over the file."""

    def __init__(self, columns: Mapping[str, Sequence[Any]]) -> None:
        self.cells = {
            name: [text(cell).lower() for cell in column[:: len(column) // 1000 + 1]]
            for name, column in columns.items()
        }
        # A field that is rarely filled, such as an alias, may have no value in the sample.
        self.filled = {
            name: [cell for cell in self.cells[name] if cell]
            or [cell.lower() for cell in itertools.islice(filter(None, map(text, column)), 100)]
            for name, column in columns.items()
        }

    def share(self, name: str, test: Callable[[str], object]) -> float:
        """Of the cells that are filled, the share that pass."""
        filled = self.filled[name]
        return sum(bool(test(cell)) for cell in filled) / len(filled) if filled else 0

    def fill(self, name: str) -> float:
        return sum(map(bool, self.cells[name])) / len(self.cells[name])

    def named(self, patterns: Sequence[str], test: Callable[[str], object] = bool) -> list[str]:
        """The fields with such a name, whose values mostly pass."""
        found = (n for p in patterns for n in self.cells if re.fullmatch(p, plain(n)))
        return [name for name in dict.fromkeys(found) if self.share(name, test) >= 0.6]


def guess(layer: str, columns: Mapping[str, Sequence[Any]]) -> Fields:
    sample = Sample(columns)
    if layer == "streets":
        fields = _street_fields(sample)
    else:
        wanted = OTHERS.get(layer, ANY_NAME)
        fields = {ours: sample.named(patterns)[:1] for ours, patterns in wanted.items()}
    if layer == "addresses":
        fields["number"] = sample.named(wanted["number"], _is_number)[:1]
        fields["street"] = _street_name(sample)
        if not (fields["number"] and fields["street"]):
            fields["address"] = sample.named([*WHOLE_ADDRESS, r"\w*"], _is_address)[:1]
    elif layer == "places":
        fields["aliases"] = sample.named([ALIAS])
        fields["name"] = [n for n in sample.named(wanted["name"]) if n not in fields["aliases"]][:1]
    if layer in ("beats", "places") and not fields["name"]:
        fields["name"] = _most_distinct(sample)
    return {ours: theirs for ours, theirs in fields.items() if theirs}


def _is_number(cell: str) -> bool:
    return bool(re.fullmatch(r"-?[\d,]+(\.0*)?( ?[a-z]|-\w+| 1/2)?", cell))


def _has_street_type(cell: str) -> bool:
    words = [word for word in cell.replace(".", "").split() if word not in DIRECTIONS]
    return " " in cell and bool(words) and words[-1] in STREET_TYPES


def _is_address(cell: str) -> bool:
    return bool(re.match(r"\d+[a-z]? \S*[a-z]|\d+ \d", cell))


def _is_words(cell: str) -> bool:
    return bool(re.search(r"[^\W\d_]{2}", cell)) and not re.search(r"[0-9a-f]{8}-|://", cell)


def _most_distinct(sample: Sample) -> list[str]:
    worded = sample.named([r"\w*"], _is_words)
    return sorted(worded, key=lambda name: -len(set(sample.filled[name])))[:1]


def _street_fields(sample: Sample) -> Fields:
    fields = {ours: sample.named(patterns)[:1] for ours, patterns in LONE.items()}
    codes = values.ONE_WAY_CODES
    # Beside a yes-or-no field there is often another that says which way.
    one_ways = sample.named(LONE["one_way"], lambda cell: cell in codes or len(cell) < 40)
    coded = [n for n, cells in sample.filled.items() if {"ft", "tf"} <= set(cells) <= set(codes)]
    directed = [n for n in one_ways if not set(sample.filled[n]) <= {"y", "n", "yes", "no"}]
    fields["one_way"] = [*coded, *directed, *one_ways][:1]
    if not (fields["from_level"] and fields["to_level"]) or not all(
        sample.share(fields[end][0], lambda cell: cell in ("0", "1")) > 0.6
        for end in ("from_level", "to_level")
    ):
        fields["from_level"] = fields["to_level"] = []  # They are heights, not levels.
    fields["name"] = _street_name(sample)
    aliases = sample.named([ALIAS], _is_words)
    fields["aliases"] = [name for name in aliases if not _is_part(sample, name)]
    fields["city"] = sample.named(CITY, _is_words)[:1]
    fields["road_class"] = _road_class(sample)
    return fields | (_ranges_by_name(sample) or _ranges_by_value(sample) or _one_range(sample))


def _is_part(sample: Sample, name: str) -> bool:
    return sample.share(name, lambda cell: cell in STREET_TYPES or cell in DIRECTIONS) > 0.7


def _street_name(sample: Sample) -> list[str]:
    """The field of the name, with those of any direction and type that it leaves out."""
    names = [name for name in sample.named(NAME, _is_words) if not _is_part(sample, name)]
    typed = sample.named([r"(?!\w*(alias|alt|cross|from))\w*"], _has_street_type)
    names, typed = (
        [name for name in found if sample.share(name, _is_address) < 0.6]
        for found in (names, typed)
    )
    most = max(map(sample.fill, names + typed), default=0)
    ranked = [*(name for name in names if name in typed), *names, *typed]
    base = next((name for name in ranked if sample.fill(name) >= 0.9 * most), None)
    if base is None:
        return []
    order = list(sample.cells)
    slots: dict[int, str] = {0: base}
    for name in sorted(order, key=lambda other: abs(order.index(other) - order.index(base))):
        slot = _slot(sample, name, is_before=order.index(name) < order.index(base))
        if slot:
            slots.setdefault(slot, name)

    def is_left_out(part: str) -> bool:
        pairs = [
            pair for pair in zip(sample.cells[part], sample.cells[base], strict=True) if pair[0]
        ]
        return sum(cell in whole.split() for cell, whole in pairs) <= len(pairs) / 2

    is_whole = base in typed
    return [
        name
        for slot, name in sorted(slots.items())
        if slot == 0 or (is_left_out(name) and not (is_whole and abs(slot) == 1))
    ]


def _slot(sample: Sample, name: str, *, is_before: bool) -> int | None:
    """Where a field stands in "N Avenue Foo St W", counting from the name itself."""
    word = plain(name)
    if re.search(r"alias|alt|cross|oneway|tra[vf]|flow|side|from|^[ft]o?st|parity|class", word):
        return None
    is_pre = bool(re.search(r"pre|pfx|^\w{0,3}prd$|dirp$", word))
    is_post = bool(re.search(r"pos|suf|sfx|pod$|dirs$|quad", word))
    if sample.share(name, DIRECTIONS.__contains__) > 0.9:
        if is_pre or is_post or "dir" in word:
            return -2 if is_pre or (not is_post and (is_before or "dir" in word)) else 2
    elif is_pre and "typ" in word and sample.filled[name]:
        return -1
    elif (
        sample.share(name, STREET_TYPES.__contains__) > 0.6 and len(set(sample.filled[name])) < 300
    ):
        return 1
    return None


def _road_class(sample: Sample) -> list[str]:
    """A field that names the classes, and one that numbers them."""
    worded = sample.named([CLASS], values.class_in_words)
    worded = [name for name in worded if not _is_part(sample, name) or "class" in plain(name)]
    worded.sort(key=lambda name: -len({values.class_in_words(c) for c in sample.filled[name]}))
    numbered = sample.named([r"\w*(class|cls)\w*"], lambda cell: re.fullmatch(r"\d", cell))
    return worded[:1] + numbered[:1]


def _ranges_by_name(sample: Sample) -> Fields:
    fields = {}
    for (side, s), (end, e) in itertools.product(SIDES.items(), ENDS.items()):
        forms = [f"{FILLER}({a}){FILLER}({b}){FILLER}" for a, b in ((s, e), (e, s))]
        fields[f"{side}_{end}"] = sample.named(forms, _is_number)[:1]
    return fields if sum(map(bool, fields.values())) >= 2 else {}


def _one_range(sample: Sample) -> Fields:
    """Some files give one range for both sides of a block."""
    start, end = (sample.named([f"{FILLER}({e}){FILLER}"], _is_number)[:1] for e in ENDS.values())
    return {"left_from": start, "left_to": end} if start and end else {}


def _ranges_by_value(sample: Sample) -> Fields:
    """Four neighboring fields of numbers that behave like the odd and even sides of a block."""
    numeric = [name for name in sample.cells if sample.share(name, str.isdecimal) > 0.9]
    for start in range(len(numeric) - 3):
        four = numeric[start : start + 4]
        cells = zip(*(sample.cells[name] for name in four), strict=True)
        rows = [
            [int(c) for c in row]
            for row in cells
            if all(map(values.house_number, row)) and "".join(row).isdecimal()
        ]
        for order in ((0, 1, 2, 3), (0, 2, 1, 3)):
            fits = sum(
                a % 2 == b % 2 != c % 2 == d % 2 and abs(a - c) < 100 and a != b
                for a, b, c, d in ([row[i] for i in order] for row in rows)
            )
            if rows and fits > 0.7 * len(rows):
                return {ours: [four[i]] for ours, i in zip(RANGES, order, strict=True)}
    return {}
