"""Finds the street names that some typed words could mean, and says how far-fetched each is.

Costs add up, and one typing error costs 1. They rank readings; `sure` says whether a reading
could be used without asking if it had no rival.
"""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA, LCSseq

from gis.geocoder.words import (
    DIRECTIONS,
    NUMBER_WORDS,
    STREET_TYPES,
    TRAVEL,
    UNCLEAR_TYPES,
    in_full,
    words_of,
)

Words = tuple[str, ...]

MOST_MATCHES = 24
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
    r"(?P<system>(?:(?:U S|US|I|IH|INTERSTATE|STATE|SR|SH|HWY|FWY|ROUTE|RTE|RT|CA|OR|MD) ?)*)"
    r"(?P<number>\d{1,3})(?P<branch>[NSEW])?(?P<kind> HWY| FWY)?(?: (?P<after>[NSEW]B?))?"
)
_SPELLED_TYPES = [word for word in STREET_TYPES if len(word) > 2 or word == STREET_TYPES[word]]
_SPELLED_DIRECTIONS = [word for word in DIRECTIONS if len(word) > 3]
_SPELLED_ORDINALS = [word for word in NUMBER_WORDS if word.endswith(("ST", "ND", "RD", "TH"))]


class Parts(NamedTuple):
    """One way to take a name apart. `W ST` may be West Street or a street called W."""

    direction: str
    core: str
    type: str
    cost: float = 0
    sure: bool = True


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
    def __init__(self, streets: Iterable[Words]) -> None:
        self.by_core: defaultdict[str, list[tuple[Parts, Words]]] = defaultdict(list)
        for street in streets:
            for parts in _known_parts(street):
                self.by_core[parts.core].append((parts, street))
        self.cores = sorted(self.by_core)

    def match(self, text: str, *, loose: bool = False) -> list[Match]:
        """Best first. `loose` adds wilder guesses, none of them sure."""
        best: dict[Words, Match] = {}
        words = standard(text)
        for typed in _typed_parts(words) if len(words) <= MOST_WORDS else ():
            for core, cost, sure in self._cores_like(typed.core, loose):
                for known, street in self.by_core[core]:
                    extra, fits = _difference(typed, known)
                    guessed_twice = cost >= 1 and known.cost >= 1
                    found = Match(
                        street,
                        round(cost + typed.cost + known.cost + extra, 2),
                        sure and fits and typed.sure and known.sure and not guessed_twice,
                    )
                    if street not in best or found.cost < best[street].cost:
                        best[street] = found
        ranked = sorted(best.values(), key=lambda match: (match.cost, match.street))
        return ranked[: MOST_MATCHES * (4 if loose else 1)]

    def _cores_like(self, core: str, loose: bool) -> Iterator[tuple[str, float, bool]]:
        if core in self.by_core:
            yield core, 0, True
        digits = re.sub(r"\D", "", core)
        allowed = (len(core) > 2) + (len(core) > 6) + (len(core) > 11) + loose
        for other, errors, _ in process.extract(
            core, self.cores, scorer=OSA.distance, score_cutoff=allowed, limit=MOST_MATCHES * 2
        ):
            # 12TH is not a misspelling of 13TH.
            same_number = digits == re.sub(r"\D", "", other)
            if errors and same_number:
                yield other, errors, errors * 4 <= max(len(core), len(other))
            elif errors == 1 and loose and digits:
                yield other, errors + (0.5 if sorted(core) == sorted(other) else 1.8), False
        if len(core) >= 3 and not digits:
            for other in self._starting_with(core):
                yield other, 1.1, len(core) > 3 or not loose
            # SACTO, MKT: letters left out of the middle.
            for other in self._starting_with(core[0]):
                if other[-1] == core[-1] and LCSseq.similarity(core, other) == len(core):
                    yield other, 1.9, False

    def beginning(self, text: str) -> list[Words]:
        """The streets whose names begin like this, the likeliest first."""
        words = standard(text)
        if not words:
            return []
        exact = [match.street for match in self.match(text) if match.cost < 0.9]
        # The last word is unfinished, so it is not an abbreviation: ST may become STANYAN.
        unfinished = re.sub(r"^0+|(?<=\d)[A-Z]+$", "", re.split(r"\W+", text.strip(" ."))[-1])
        found = {}
        for direction, middle, _ in _splits((*words[:-1], "")):
            for core in self._starting_with(in_full(middle) + unfinished.upper()):
                for known, street in self.by_core[core]:
                    if not direction or known.direction == direction:
                        found[street] = min(known.cost, found.get(street, 9))
        begun = sorted(found, key=lambda street: (found[street], len(street), street))
        return list(dict.fromkeys(exact + begun))

    def _starting_with(self, start: str) -> list[str]:
        return self.cores[bisect_left(self.cores, start) : bisect_left(self.cores, start + "~")]


def _difference(typed: Parts, known: Parts) -> tuple[float, bool]:
    """What it costs that type and direction differ, and whether it can still be that street."""
    cost, fits = 0.0, True
    if known.type not in UNCLEAR_TYPES.get(typed.type, (typed.type,)):
        cost += 0.1 if not typed.type else 0.8 if known.type else 0.3
    if typed.direction == known.direction:
        pass
    elif not typed.direction:
        # With its type, MAIN ST is that street and not N MAIN ST. A bare MAIN may be either.
        cost += 0.8 if typed.type else 0.4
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
        yield Parts(direction, in_full(middle), kind)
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


def _typed_parts(words: Words) -> Iterator[Parts]:
    yield from _highway(words)
    # NB MAIN ST is a direction of travel, and no part of the name.
    words = tuple(word for word in words if word not in TRAVEL)
    for mended, cost in _mended(words):
        for direction, middle, kind in _splits(mended):
            if middle:
                yield Parts(direction, in_full(middle), kind, cost)


def _mended(words: Words) -> Iterator[tuple[Words, float]]:
    """The words as typed, then with one slip in a type, direction or ordinal put right."""
    yield words, 0
    if len(words) > 6:
        return
    if (joined := re.sub(r"\b([NS]) ([EW])\b", r"\1\2", " ".join(words))) != " ".join(words):
        yield tuple(joined.split()), 0.1
    for index, word in enumerate(words):
        last = index >= len(words) - 1 - (words[-1] in DIRECTIONS)
        for meant, cost in _slips(word, index == 0, last, len(words) == 1):
            yield (*words[:index], *standard(meant), *words[index + 1 :]), cost


def _slips(word: str, first: bool, last: bool, alone: bool) -> Iterator[tuple[str, float]]:
    if found := re.fullmatch(r"([NSEW]{0,2})(\d+)([A-Z]*)", word):
        direction, number, tail = found.groups()
        if direction or tail:
            rest = re.sub("^(ST|ND|RD|TH)", "", tail)
            if not rest or rest in STREET_TYPES or tail in STREET_TYPES:
                yield f"{direction} {number} {tail if tail in STREET_TYPES else rest}", 0.2
            elif len(tail) <= 3:
                yield f"{direction} {number}", 0.9
        return
    if word in STREET_TYPES or word in DIRECTIONS:
        return
    if len(word) > 3:
        for meant in _near(word, _SPELLED_ORDINALS + (_SPELLED_DIRECTIONS if not alone else [])):
            yield meant, 1
    if last and not alone:
        for meant in _near(word, _SPELLED_TYPES):
            yield meant, 0.9
    for size in range(2 if last else 4, min(len(word) - 2, 10)):
        if word[-size:] in _SPELLED_TYPES or word[-size:] in _SPELLED_DIRECTIONS:
            yield f"{word[:-size]} {word[-size:]}", 0.9
    if first and len(word) > 4 and word[0] in "NSEW":
        yield f"{word[0]} {word[1:]}", 1


def _near(word: str, choices: list[str]) -> list[str]:
    found = process.extract(word, choices, scorer=OSA.distance, score_cutoff=1, limit=6)
    return [choice for choice, _, _ in found]
