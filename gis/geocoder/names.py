"""Finds the street names that some typed words could mean, and says how far-fetched each is.

Costs add up, and one typing error costs 1. They rank readings; `sure` says whether a reading
could be used without asking if it had no rival.
"""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Mapping
from enum import Enum, auto
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA, LCSseq

from gis.geocoder.words import (
    DIRECTIONS,
    NUMBER_WORDS,
    STATE_CODES,
    STREET_TYPES,
    TRAVEL,
    UNCLEAR_TYPES,
    in_full,
    words_of,
)

Words = tuple[str, ...]

SLIP = 0.9
MAIN_ROAD = 3000  # Meters.
MOST_MATCHES = 40
MOST_WORDS = 9
_NICKNAMES = [
    (r"\b(?:(?:REV|DR) )*(?:(?:MARTIN|M) (?:LUTHER|L) KING|ML KING|M L K|MLK(?:ING)?)(?:JR)?\b",
     "MARTIN LUTHER KING"),
    (r"\b(?:JFK|J F K|J F KENNEDY)\b", "JOHN F KENNEDY"),
    (r"\bB ?WA?Y\b|\bBDWY\b|\bBRDWY\b", "BROADWAY"),
    (r"\bPCH\b", "PACIFIC COAST HWY"),
    (r"\bECR\b", "EL CAMINO REAL"),
    (r"\b(?:CO RD|CR|CNTY RD) ?(?=\d)", "COUNTY RD "),
    (r"^THE (?=.)| JR\b| AND\b", ""),
]  # fmt: skip
_HIGHWAY = re.compile(
    r"(?:(?P<before>[NSEW]B?) )?"
    r"(?P<system>(?:(?:U S|US|I|IH|INTERSTATE|(?:STATE|ST) (?:RD|HWY|RTE?)|STATE|SR|SH|HWY|FWY"
    rf"|ROUTE|RTE|RT|{'|'.join(code for code in STATE_CODES if code not in DIRECTIONS)}) ?){{0,3}})"
    r"(?P<number>\d{1,3})(?P<branch>[NSEW]B?)?(?P<kind> HWY| FWY)?(?: (?P<after>[NSEW]B?))?"
)
_NOT_DIGITS = re.compile(r"\D")
_COMMON_TYPES = {"ST", "AVE", "BLVD", "RD", "DR", "CT", "LN", "PL", "WAY", "TER", "CIR", "ALY"}
_SPELLED_TYPES = [word for word in STREET_TYPES if len(word) > 2 or word == STREET_TYPES[word]]
_SPELLED_DIRECTIONS = [word for word in DIRECTIONS if len(word) > 3]
_SPELLED_ORDINALS = [word for word in NUMBER_WORDS if word.endswith(("ST", "ND", "RD", "TH"))]


class Effort(Enum):
    """Each costs more time than the last, and is spent only if the last left room for doubt."""

    EXACT = auto()  # Spelled as on the map, give or take a type or a direction.
    FORGIVING = auto()  # Also slips and shortenings, each of which costs at least SLIP.
    WILD = auto()  # Also guesses, none of them sure.


class Parts(NamedTuple):
    """One way to take a name apart. `W ST` may be West Street or a street called W."""

    direction: str
    core: str
    type: str
    cost: float = 0
    sure: bool = True
    lead: int = 0  # Letters of the core that spell a direction. EAS is not short for E MAIN.


class Match(NamedTuple):
    street: Words
    cost: float
    sure: bool


def standard(text: str) -> Words:
    """The words under which a street is known, the same for each way of spelling it."""
    name = " ".join(words_of(text))
    for pattern, meaning in _NICKNAMES:
        name = re.sub(pattern, meaning, name)
    return tuple(name.split())


class StreetNames:
    def __init__(self, sizes: Mapping[Words, float]) -> None:
        """Of two streets that fit equally well, the larger is put first."""
        self.sizes = sizes
        self.by_core: defaultdict[str, list[tuple[Parts, Words]]] = defaultdict(list)
        for street in sizes:
            for parts in _known_parts(street):
                self.by_core[parts.core].append((parts, street))
        self.cores = sorted(self.by_core)
        self.by_length = sorted(self.cores, key=len)

    def match(self, text: str, effort: Effort = Effort.FORGIVING) -> list[Match]:
        """Best first."""
        best: dict[Words, Match] = {}
        words = standard(text)
        if len(words) > MOST_WORDS:
            return []
        for typed, letters in _typed_parts(text, words, effort):
            for core, cost, sure in self._cores_like(typed.core, letters, effort):
                for known, street in self.by_core[core]:
                    if cost and len(typed.core) <= known.lead:
                        continue
                    extra, fits = _difference(typed, known)
                    if cost:  # Of two guesses, the main road is the likelier.
                        extra += 0.3 * max(1 - self.sizes[street] / MAIN_ROAD, 0)
                    guessed_twice = cost > 0 and known.cost >= 1
                    found = Match(
                        street,
                        round(cost + typed.cost + known.cost + extra, 2),
                        sure and fits and typed.sure and known.sure and not guessed_twice,
                    )
                    if street not in best or found.cost < best[street].cost:
                        best[street] = found
        ranked = sorted(best.values(), key=lambda m: (m.cost, -self.sizes[m.street], m.street))
        return ranked[: MOST_MATCHES * (3 if effort is Effort.WILD else 1)]

    def _cores_like(
        self, core: str, letters: int, effort: Effort
    ) -> Iterator[tuple[str, float, bool]]:
        """`letters` leaves out a street type, which many names share and so proves nothing."""
        if core in self.by_core:
            yield core, 0, True
        if effort is Effort.EXACT:
            return
        loose = effort is Effort.WILD
        digits = _NOT_DIGITS.sub("", core)
        usual = (letters > 2) + (letters > 6) + (letters > 11)
        allowed = usual + (loose and (letters > 4 or not usual))
        for other, errors in _near(core, self._of_length(len(core), allowed), allowed):
            # 12TH is not a misspelling of 13TH.
            if digits == _NOT_DIGITS.sub("", other):
                is_small = errors <= usual and errors * 4 <= letters + (len(other) > len(core))
                is_sure = is_small and not _is_another_word(core, other, letters)
                yield other, errors if is_small else errors + 0.5, is_sure
            elif errors == 1 and loose and digits:
                yield other, errors + (0.5 if sorted(core) == sorted(other) else 1.8), False
        if letters == len(core) >= 2 and not digits:
            yield from self._cores_shortened_to(core, loose)

    def _of_length(self, length: int, within: int) -> list[str]:
        start, stop = (
            bisect_left(self.by_length, length + n, key=len) for n in (-within, within + 1)
        )
        return self.by_length[start:stop]

    def _cores_shortened_to(self, short: str, loose: bool) -> Iterator[tuple[str, float, bool]]:
        for other in self._starting_with(short):
            yield (other, SLIP, True) if len(short) > 2 else (other, 1.4, False)
        for other in self._starting_with(short[0]) if len(short) > 2 else ():
            # SACTO, MKT: letters left out of the middle.
            is_within = LCSseq.similarity(short, other) == len(short)
            if is_within and other[-1] == short[-1]:
                yield other, 1.7, False
            elif loose and _is_mistyped_start(short, other):
                yield other, 1.9, False
            elif loose and is_within:
                yield other, 2.1, False

    def beginning(self, text: str) -> list[Words]:
        """The streets whose names begin like this, the likeliest first."""
        words = standard(text)
        if not words:
            return []
        exact = [match.street for match in self.match(text, Effort.EXACT) if match.cost < SLIP]
        # The last word is unfinished, so it is not an abbreviation: ST may become STANYAN.
        unfinished = re.sub(r"^0+|(?<=\d)[A-Z]+$", "", re.split(r"\W+", text.strip(" ."))[-1])
        found: dict[Words, float] = {}
        for direction, middle, _ in _splits((*words[:-1], "")):
            for core in self._starting_with(in_full(middle) + unfinished.upper()):
                for known, street in self.by_core[core]:
                    if not direction or known.direction == direction:
                        found[street] = min(known.cost, found.get(street, 9))
        begun = sorted(found, key=lambda street: (found[street], -self.sizes[street], street))
        return list(dict.fromkeys(exact + begun))

    def _starting_with(self, start: str) -> list[str]:
        return self.cores[bisect_left(self.cores, start) : bisect_left(self.cores, start + "~")]


def _is_another_word(typed: str, core: str, letters: int) -> bool:
    """One wrong letter in a short name, or at the start, may be a street that is not on the map."""
    is_replaced = len(typed) == len(core) and sorted(typed) != sorted(core)
    return is_replaced and letters <= (4 if typed[0] == core[0] else 6)


def _is_mistyped_start(short: str, core: str) -> bool:
    if len(short) == 3:  # Any other slip leaves too little to go on.
        return sorted(short) == sorted(core[:3])
    starts = (core[: len(short) + more] for more in (0, 1, -1))
    return any(OSA.distance(short, start, score_cutoff=1) <= 1 for start in starts)


def _difference(typed: Parts, known: Parts) -> tuple[float, bool]:
    """What it costs that type and direction differ, and whether it can still be that street."""
    cost, fits = 0.0, True
    if known.type not in UNCLEAR_TYPES.get(typed.type, (typed.type,)):
        cost += 0.1 if not typed.type else 0.8 if known.type else 0.3
    if typed.direction == known.direction:
        pass
    elif not typed.direction:
        # With its type, MAIN ST is that street and not N MAIN ST. A bare MAIN may be either.
        cost += 0.8 if typed.type else 0.2
    elif not known.direction or typed.direction in known.direction:
        cost += 0.8
    else:
        cost, fits = cost + 1.5, False
    return cost, fits


def _splits(words: Words) -> Iterator[tuple[str, Words, str]]:
    """Every (direction, middle, type), from nothing taken off to all of it."""
    for before in (0, 1) if len(words) > 1 and words[0] in DIRECTIONS else (0,):
        rest = words[before:]
        for after in (0, 1) if len(rest) > 1 and rest[-1] in DIRECTIONS else (0,):
            middle = rest[: len(rest) - after]
            direction = "".join(words[:before] + rest[len(middle) :])
            yield direction, middle, ""
            if len(middle) > 1 and (middle[-1] in STREET_TYPES or middle[-1] in UNCLEAR_TYPES):
                yield direction, middle[:-1], middle[-1]
                if len(middle) > 2 and middle[-2] in ("ST", "AVE", "BLVD", "RD"):
                    yield direction, middle[:-2], middle[-2]
                if not direction and len(middle) > 2 and middle[-2] in DIRECTIONS:
                    yield middle[-2], middle[:-2], middle[-1]


def _highway(words: Words) -> Iterator[Parts]:
    """I-80, US 101 SB, HWY 99E and a bare 80 all come down to a number and a direction."""
    if found := _HIGHWAY.fullmatch(" ".join(words)):
        direction = (found["after"] or found["branch"] or found["before"] or "")[:1]
        named = found["system"] or found["kind"] or found["branch"]
        yield Parts(direction, f"#{found['number']}", "HWY", 0 if named else 0.3)


def _known_parts(words: Words) -> Iterator[Parts]:
    yield from (parts for parts in _highway(words) if not parts.cost)
    if len(words) > 1 and words[-1] in TRAVEL:
        words = (*words[:-1], words[-1][0])
    splits = list(_splits(words))
    for direction, middle, kind in splits:
        lead = len(in_full(middle[:1])) if len(middle) > 1 and middle[0] in DIRECTIONS else 0
        yield Parts(direction, in_full(middle), kind, lead=lead)
        if len(middle) > 1 and middle[0] in ("ST", "MT", "FT", "PT"):
            yield Parts(direction, middle[0] + in_full(middle[1:]), kind)
    if not splits or "RAMP" in words:
        return
    # People shorten a long name to its last or first words, or to its initials.
    direction, middle, kind = min(splits, key=lambda split: len(split[1]))
    for cut in range(1, len(middle)):
        for part in (middle[cut:], middle[:cut]):
            if len(in_full(part)) > 3 and part[0] not in STREET_TYPES:
                yield Parts(direction, in_full(part), kind, 1)
    if len(middle) > 1 and all(word.isalpha() for word in middle):
        yield Parts(direction, "".join(word[0] for word in middle), kind, 1.2, len(middle) > 2)


def _typed_parts(text: str, words: Words, effort: Effort) -> Iterator[tuple[Parts, int]]:
    """Each way to take the words apart, and how many of its core's letters tell it from others."""
    if not re.search(r"\d(?:ST|ND|RD|TH)\b|^[^\d]*$", text.upper()):  # 5TH is not I-5.
        yield from ((parts, len(parts.core)) for parts in _highway(words))
    # AL may be the start of Allston, and not an alley.
    if len(words) == 1 and (bare := text.strip(" .").upper()).isalpha() and bare != in_full(words):
        yield Parts("", bare, ""), len(bare)
    # NB MAIN ST is a direction of travel, and no part of the name.
    words = tuple(word for word in words if word not in TRAVEL)
    for mended, cost in _mended(words, effort):
        for direction, middle, kind in _splits(mended):
            if middle:
                is_typed = len(middle) > 1 and middle[-1] in _COMMON_TYPES
                letters = len(in_full(middle[:-1] if is_typed else middle))
                yield Parts(direction, in_full(middle), kind, cost), letters


def _mended(words: Words, effort: Effort) -> Iterator[tuple[Words, float]]:
    """The words as typed, then with one slip in a type, direction or ordinal put right."""
    yield words, 0
    if len(words) > 6:
        return
    if (joined := re.sub(r"\b([NS]) ([EW])\b", r"\1\2", " ".join(words))) != " ".join(words):
        yield tuple(joined.split()), 0.1
    for index, word in enumerate(words):
        last = index >= len(words) - 1 - (words[-1] in DIRECTIONS)
        for meant, cost in _slips(word, index == 0, last, len(words) == 1):
            if cost >= SLIP and effort is Effort.EXACT:
                break
            yield (*words[:index], *standard(meant), *words[index + 1 :]), cost


def _slips(word: str, first: bool, last: bool, alone: bool) -> Iterator[tuple[str, float]]:
    if found := re.fullmatch(r"([NSEW]{0,2})(\d+)([A-Z]*)", word):
        direction, number, tail = found.groups()
        if direction or tail:
            rest = re.sub("^(ST|ND|RD|TH)", "", tail)
            if not rest or rest in STREET_TYPES or tail in STREET_TYPES:
                yield f"{direction} {number} {tail if tail in STREET_TYPES else rest}", 0.2
            elif run_on := re.fullmatch(r"(ST|AVE?)([A-Z]{4,9})", rest):  # 5THSTNORTH
                yield f"{direction} {number} {run_on[1]} {run_on[2]}", SLIP
            elif len(tail) <= 3:
                yield f"{direction} {number}", SLIP
        return
    if word in STREET_TYPES or word in DIRECTIONS:
        return
    if len(word) > 3:
        for meant, _ in _near(word, _SPELLED_ORDINALS + (_SPELLED_DIRECTIONS if not alone else [])):
            yield meant, 1
    if last and not alone:
        for meant, _ in _near(word, _SPELLED_TYPES):
            yield meant, SLIP
    for size in range(2 if last else 4, min(len(word) - 2, 10)):
        if word[-size:] in _SPELLED_TYPES or word[-size:] in _SPELLED_DIRECTIONS:
            yield f"{word[:-size]} {word[-size:]}", SLIP
    if first and len(word) > 4 and word[0] in "NSEW":
        yield f"{word[0]} {word[1:]}", 1


def _near(word: str, choices: list[str], allowed: int = 1) -> list[tuple[str, int]]:
    """The other spellings within so many slips, and the slips to each."""
    found = process.extract(
        word, choices, scorer=OSA.distance, score_cutoff=allowed, limit=MOST_MATCHES
    )
    return [(choice, int(errors)) for choice, errors, _ in found if errors]
