"""Takes typed text apart into the locations that it could be, without looking at a map."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from rapidfuzz.distance import OSA

from gis.geocoder.words import DIRECTIONS, STATE_CODES, STREET_TYPES, UNCLEAR_TYPES, plain

LEFT_OVER = 2.5  # The cost of setting aside words that may have been part of the name.

_STATES = {*STATE_CODES, "CALIF", "CALIFORNIA", "OREGON", "WASHINGTON", "MARYLAND", "TEXAS"}
_ZIP = re.compile(r"(?<=[A-Z,.])[ ,]+\d{5}(?:-\d{4})?(?:[ ,]+USA?)?$|[ ,]+USA$")
_UNIT = re.compile(
    r"[ ,]*(?:#|\b(?:APT|APARTMENT|UNIT|STE|SUITE|RM|ROOM|SPC?|SPACE|BLDG|BUILDING|FLR?|FLOOR|LOT"
    r"|TRLR)(?:\b|(?=\d))\.? ?#?) ?(?:[A-Z]{0,2}-?\d[\w-]*|[A-Z]\b)"
    r"|[ ,]+\d+(?:ST|ND|RD|TH) (?:FLR?|FLOOR)\b"
)
_WHEREABOUTS = re.compile(
    r"(?:(?:IN |AT )?(?:THE )?(?:FRONT|REAR|BACK|AREA) OF|IFO|I/F/O|IAO|ACROSS (?:FROM|FRM)|BEHIND"
    r"|NEXT TO|OUTSIDE(?: OF)?|NEAR|OPP(?:OSITE)?|[NS][EW] ?(?:CORNER|COR|C)(?: OF)?|CORNER OF"
    r"|INTERSECTION OF|AT|ON) "
)
_SEPARATOR = re.compile(
    r" ?(?:\b(?:J?[NSEW]/O|J[NSEW]O|[NSEW]O[F]?(?<!SO)(?<!NO)|(?:JUST )?(?:NORTH|SOUTH|EAST|WEST"
    r"|[NSEW]) OF|AND|AT|NEAR|BETWEEN|BTWN?|BET|XST|CROSS OF)\b"
    r"|[/\\&@+|]+|(?<= )[-X](?= )) ?"
)
# A plate or a code, such as 7ABC123 or C4, which no street is called.
_TAG = re.compile(r"(?!\d+(?:ST|ND|RD|TH|[NSEW]B?)$|(?:I|US|SR|HWY)\d)(?=.*\d)(?=.*[A-Z])\w+")
_ADDRESS_AFTER_A_NAME = re.compile(
    r"(?P<name>[A-Z][A-Z .]*[A-Z])(?<!HWY)(?<!HIGHWAY)(?<!ROUTE)(?<!\bRD)"
    r"(?: -)? (?P<rest>\d{2,6} .{4,})"
)
_DISTANCE = re.compile(
    r" (\d*\.?\d+ ?(?:FT|FEET|YDS?|YARDS|MI|MILES?)\.?)"
    r"(?= (?:[NSEW]|NORTH|SOUTH|EAST|WEST)(?: OF|/O) )"
)
_BLOCK = re.compile(
    r"(?:THE )?(?:(?P<low>\d{1,6})(?: ?- ?\d{1,6})?[ -]?|(?P<unit>UNIT ))"
    r"(?:B(?:LOCK|LCK|OCK|LOK|OLCK|LCOK|LOKC|LOC|LK|K)S?|HB)\b\.?"
    r"(?: BL(?:OC)?K\b)?(?: OF\b)? ?(?P<street>.+)"
    r"|(?P<hundreds>\d{0,4})XX(?: (?:BLOCK|BLK))?(?: OF)? (?P<road>.+)"
)
_MISTYPED_BLOCK = re.compile(r"(\d{0,4}0) ([A-Z]{4,7})(?: (?:FO|[OF]|O?O[A-Z]|[A-Z]FF?)\b)? (.+)")
_ADDRESS = re.compile(
    r"(?P<number>\d{1,6})(?:-(?P<to>\d{1,6})|-?(?P<letter>[A-Z])|(?P<half> HALF))?"
    r" (?P<street>(?!(?:BLOCK|AND|AT|NEAR)\b)\w.*)"
)


@dataclass(frozen=True)
class Form:
    kind: str  # address, block, intersection, between, or name (of a place or a whole street)
    names: tuple[str, ...]
    number: int = 0
    sublocation: str = ""
    town: str = ""
    cost: float = 0
    run_together: bool = False  # Two streets with only a space between them.


def forms_of(text: str, is_town: Callable[[str], bool]) -> list[Form]:
    """Every reading worth trying. The map decides between them."""
    text = re.sub(r"\b([NSEW])/B\b", r"\1B", plain(text))
    text = re.sub(r"(?<=\d) 1[/\u2044]2 ", " HALF ", text)
    text = re.sub(r", ?(?=(?:JR|JUNIOR)\b)", " ", text)
    text = re.sub(r"^(\d+)\dX ", r"\1XX ", text)
    text = re.sub(r"(?<!ACROSS) FROM (.+) TO ", r" BETWEEN \1 AND ", text)
    forms = [Form("name", (text,))]
    asides = re.findall(r"\(([^()]*)\)", text) + [unit.strip(" ,") for unit in _UNIT.findall(text)]
    text = _UNIT.sub(lambda unit: "," if unit.start() else "", re.sub(r"\([^()]*\)", "", text))
    asides += _DISTANCE.findall(text)
    text = re.sub(r"^(\d+),", r"\1", _DISTANCE.sub("", text))
    text = re.sub(r"\b(ST|AVE?|STREET|AVENUE|RD|DR)\.?, ?([NS]\.?[EW])\b", r"\1 \2", text)
    text, town, ends_in_town = _without_postal_tail(text, is_town)
    parts = [part.strip(" .-") for part in re.split(r"[,;:]", text) if part.strip(" .-")][:4]
    for index, part in enumerate(parts[:2]):
        others = asides + parts[:index] + parts[index + 1 :]
        for core, before, after, cost in _trimmings(part, is_town, ends_in_town):
            named_town = after if ends_in_town or is_town(after) else ""
            sublocation = ", ".join(filter(None, [before, "" if named_town else after, *others]))
            forms += [
                replace(
                    form,
                    sublocation=", ".join(filter(None, [form.sublocation, sublocation])),
                    town=named_town or town,
                    cost=form.cost + cost + (0.3 if len(parts) > 1 else 0),
                )
                for form in _plain_forms(core)
            ]
    if len(parts) > 1:
        rest = ", ".join(asides + parts[2:])
        forms.append(Form("intersection", tuple(parts[:2]), sublocation=rest, town=town, cost=0.2))
    return list(dict.fromkeys(forms))


def halves_of(text: str) -> Iterator[tuple[str, str]]:
    """The ways in which the text could be two locations side by side."""
    text = plain(text)
    for joint in re.finditer(rf"{_SEPARATOR.pattern}|, ?| ?\(| (?=\d+ [A-Z])", text):
        if text[: joint.start()] and text[joint.end() :]:
            yield text[: joint.start()], text[joint.end() :].rstrip(")")


def _without_postal_tail(text: str, is_town: Callable[[str], bool]) -> tuple[str, str, bool]:
    """(the rest, the town, whether the rest may end in a town that no comma sets off)."""
    text, had_zip = _ZIP.subn("", text.strip(" ,."))
    had_state = False
    if (found := re.search(r"([ ,]+)([A-Z]+)$", text)) and found[2] in _STATES:
        before = text[: found.start()]
        # CT, NE and WASHINGTON also end street names: it is a state only after a town.
        if "," in found[1]:
            had_state = len(found[2]) == 2 or "," in before or bool(had_zip)
        else:
            after_town = any(is_town(" ".join(before.split()[-n:])) for n in (1, 2, 3))
            is_word = found[2] in {*STREET_TYPES, *UNCLEAR_TYPES, *DIRECTIONS} or len(found[2]) > 2
            had_state = not is_word or "," in before or (after_town and found[2] in ("WA", "LA"))
        had_state = had_state and not re.search(r"(?:[/\\&@]| AND| AT)$", before)
        text = before if had_state else text
    head, comma, tail = text.rpartition(",")
    if comma and (is_town(tail) or had_state or had_zip) and not re.search(r"\d", tail):
        return head, tail.strip(), False
    return text, "", not comma and bool(had_state or had_zip)


def _trimmings(
    part: str, is_town: Callable[[str], bool], ends_in_town: bool
) -> Iterator[tuple[str, str, str, float]]:
    """(the location itself, words before it, words after it, cost)."""
    starts = [(part, "", 0.0)]
    if found := _WHEREABOUTS.match(part):
        said = found[0].strip()
        bare = said in ("AT", "ON", "CORNER OF", "INTERSECTION OF")
        starts.append((part[found.end() :], "" if bare else said, 0.1))
    elif found := _ADDRESS_AFTER_A_NAME.fullmatch(part):
        starts.append((found["rest"], found["name"], 0.85))
    elif joint := _SEPARATOR.search(part):
        words = part[: joint.start()].split()
        for cut in range(1, min(len(words), 4)):
            if words[cut] not in STREET_TYPES and not words[0].isdigit():
                yield part.split(" ", cut)[-1], " ".join(words[:cut]), "", LEFT_OVER
    for text, before, cost in starts:
        yield text, before, "", cost
        words = text.split()
        for cut in range(max(1, len(words) - 5), len(words)):
            after, last = " ".join(words[cut:]), words[cut - 1].rstrip(".")
            last = re.sub(r".*[/\\&@](?=\w\w)", "", last)  # The GLENN of FOLSOM/GLENN.
            if is_town(after):
                yield " ".join(words[:cut]), before, after, cost + 0.1
            elif after.startswith("- ") and words[0][0].isdigit():
                yield " ".join(words[:cut]), before, after[2:], cost + 0.85
            elif (
                after in DIRECTIONS or last in ("THE", "OF") or _SEPARATOR.search(f"{last} {after}")
            ):
                continue
            elif _TAG.fullmatch(words[cut]):
                yield " ".join(words[:cut]), before, after, cost + 0.5
            elif last in STREET_TYPES or (last in DIRECTIONS and words[cut - 2] in STREET_TYPES):
                yield " ".join(words[:cut]), before, after.lstrip("- "), cost + 0.85
            elif words[cut] not in STREET_TYPES:
                extra = 0.9 if ends_in_town and len(words) - cut < 3 else LEFT_OVER
                yield " ".join(words[:cut]), before, after.lstrip("- "), cost + extra


def _plain_forms(text: str) -> Iterator[Form]:
    yield Form("name", (text,))
    slip = _MISTYPED_BLOCK.fullmatch(text)
    if slip and min(OSA.distance(slip[2], word) for word in ("BLOCK", "BLOCKOF")) <= 1:
        yield Form("block", (slip[3],), int(slip[1]) // 100 * 100, cost=0.3)
    if block := _BLOCK.fullmatch(text):
        number = int(block["low"] or 0) or int(block["hundreds"] or 0) * 100
        yield Form("block", (block["street"] or block["road"],), number // 100 * 100)
        return
    names = tuple(name for name in _SEPARATOR.split(text) if name.strip(" ."))
    if len(names) == 3 and re.search(r"\b(?:BETWEEN|BTWN?|BET)\b", text):
        yield Form("between", names)
    elif len(names) > 1:
        yield Form("intersection", names[:5])
    # LEWIS AND CLARK RD is one street.
    sides = tuple(re.split(r" ?[/\\] ?", text))
    if len(sides) == 2 < len(names):
        yield Form("intersection", sides)
    address = _ADDRESS.fullmatch(re.sub(r"^(\d+)(?=[A-Z]{4})", r"\1 ", text))
    if address and len(sides) == 1:
        yield from _addresses(address)
    if len(names) == 1:
        # MISSION 16TH and MISSION-16TH
        gaps = [gap.span() for gap in re.finditer("[ -]+", text)][:7]
        numbered = re.match(r"\d{3}|\d+ [A-Z]{3}", text)
        for start, end in [] if numbered else gaps:
            if text[end:].rstrip(".") not in STREET_TYPES:
                bare = "-" not in text[start:end]
                pair = (text[:start], text[end:])
                yield Form("intersection", pair, cost=0.6 if bare else 0.3, run_together=bare)


def _addresses(found: re.Match[str]) -> Iterator[Form]:
    number, street, letter = int(found["number"]), found["street"], found["letter"] or ""
    if found["to"] and number % 100 == 0 and int(found["to"]) - number >= 98:
        yield Form("block", (street,), number)
        return
    yield Form("address", (street,), number, letter or ("1/2" if found["half"] else ""))
    if letter in DIRECTIONS:
        yield Form("address", (f"{letter} {street}",), number)
    if unit := re.fullmatch(r"([A-DF-H]) (.{4,})", street):
        yield Form("address", (unit[2],), number, unit[1], cost=0.8)
