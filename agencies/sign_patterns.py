"""The small language in which an administrator describes call signs.

    K9{1-9}                    fixed text, then a number in a range
    {shift}D{60,62,63}         any of the center's shift codes; a list of numbers
    {shift B,D}{beat 1-5}{1-2} some of the shifts; a part that names the beat
    [4]Y{01-20}                a part that need not be typed; numbers of fixed width

Nothing here touches the database.
"""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product
from math import prod
from typing import Literal

MAX_SIGN_LENGTH = 12
MAX_SIGNS_PER_PATTERN = 100_000

_TOKEN = re.compile(r"\{(?P<choice>[^{}]*)\}|\[(?P<implied>[A-Z0-9-]+)\]|(?P<fixed>[A-Z0-9-]+)")
_CHOICE = re.compile(r"\s*(?P<name>SHIFT|BEAT)?\b\s*(?P<values>.*?)\s*", re.DOTALL)

Meaning = Literal["fixed", "implied", "choice", "shift", "beat"]


class PatternError(ValueError):
    """The pattern cannot be read. The message says what to change."""


@dataclass(frozen=True)
class Part:
    meaning: Meaning
    values: frozenset[str]


@dataclass(frozen=True)
class Pattern:
    parts: tuple[Part, ...]

    @property
    def size(self) -> int:
        """How many signs fit. Where patterns overlap, the smallest is the most specific."""
        return prod(len(part.values) for part in self.parts)

    def with_shifts(self, codes: Collection[str]) -> "Pattern":
        """Let a bare {shift} stand for each of these codes."""
        return Pattern(
            tuple(
                part if part.values else replace(part, values=frozenset(codes))
                for part in self.parts
            )
        )

    def signs(self) -> Iterator[str]:
        return map("".join, product(*(part.values for part in self.parts)))

    def match(self, text: str) -> tuple[str, ...] | None:
        """Split a typed sign into one value for each part, or None if it does not fit."""
        return _split(self.parts, text, after_digit=False)


def _split(parts: tuple[Part, ...], text: str, *, after_digit: bool) -> tuple[str, ...] | None:
    if not parts:
        return None if text else ()
    part = parts[0]
    for length in range(len(text), 0, -1):
        value = text[:length]
        # R05 is R5, but B201 is not B21: a zero is padding only where a number starts.
        if (
            value not in part.values
            and part.meaning == "choice"
            and value.isdigit()
            and not after_digit
        ):
            value = value.lstrip("0")
        if value in part.values:
            rest = _split(parts[1:], text[length:], after_digit=value[-1].isdigit())
            if rest is not None:
                return (value, *rest)
    if part.meaning == "implied":
        rest = _split(parts[1:], text, after_digit=after_digit)
        if rest is not None:
            return (*part.values, *rest)
    return None


@lru_cache(maxsize=2048)
def parse_pattern(text: str) -> Pattern:
    source = text.strip().upper()
    parts = []
    position = 0
    while position < len(source):
        token = _TOKEN.match(source, position)
        if token is None:
            raise PatternError(
                f"Cannot read the pattern from “{source[position:]}” on. Use letters, digits and "
                "hyphens, with {1-9}, {shift}, {beat 1-5} or [4] for the parts that vary."
            )
        if token["choice"] is not None:
            parts.append(_choice(token["choice"]))
        elif token["implied"]:
            parts.append(Part("implied", frozenset([token["implied"]])))
        else:
            parts.append(Part("fixed", frozenset([token["fixed"]])))
        position = token.end()
    _check(parts)
    return Pattern(tuple(parts))


def _check(parts: list[Part]) -> None:
    meanings = [part.meaning for part in parts]
    if set(meanings) <= {"implied"}:
        raise PatternError("A pattern needs at least one part that is typed.")
    if meanings.count("shift") > 1 or meanings.count("beat") > 1:
        raise PatternError("A pattern can have only one {shift} and one {beat}.")
    if sum(max(map(len, part.values), default=1) for part in parts) > MAX_SIGN_LENGTH:
        raise PatternError(f"A call sign can be at most {MAX_SIGN_LENGTH} characters long.")
    if prod(len(part.values) or 1 for part in parts) > MAX_SIGNS_PER_PATTERN:
        raise PatternError(f"A pattern can describe at most {MAX_SIGNS_PER_PATTERN:,} signs.")


def _choice(text: str) -> Part:
    found = _CHOICE.fullmatch(text)
    name, listed = (found["name"], found["values"]) if found else (None, text)
    if name == "SHIFT" and not listed:
        return Part("shift", frozenset())
    if not listed:
        raise PatternError("List the values inside the braces, as in {1-9} or {beat 1-5}.")
    values = frozenset(value for item in listed.split(",") for value in _expand(item.strip()))
    return Part("shift" if name == "SHIFT" else "beat" if name == "BEAT" else "choice", values)


def _expand(item: str) -> list[str]:
    if re.fullmatch(r"[A-Z0-9]{1,5}", item):
        return [item]
    if numbers := re.fullmatch(r"([0-9]{1,5}) *- *([0-9]{1,5})", item):
        first, last = numbers.groups()
        width = len(first) if first.startswith("0") else 1
        values = [str(number).zfill(width) for number in range(int(first), int(last) + 1)]
    elif letters := re.fullmatch(r"([A-Z]) *- *([A-Z])", item):
        values = [chr(code) for code in range(ord(letters[1]), ord(letters[2]) + 1)]
    else:
        raise PatternError(f"“{item}” is not a value or a range such as 1-9 or A-F.")
    if not values:
        raise PatternError(f"The range {item} runs backward.")
    return values
