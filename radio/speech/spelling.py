"""Plates, VINs, phone numbers and names, in the phonetic alphabet and in small groups.

Hyphens join a group and a comma is the pause between groups: "4-John-6, 7-3-9".
"""

import re
from collections.abc import Iterable

from radio.speech.numbers import Alphabet

GROUP = 3
PHONE = re.compile(r"(?<![\w-])(?:1[-. ])?(?:\(\d{3}\) ?|\d{3}[-. ])\d{3}[-.]\d{4}(?![\w-])")
LABELED = re.compile(
    r"\b(plate|license|lic|tag|vin|serial)\b[ #:.]{1,3}((?=[A-Z]{0,16}\d)[A-Z0-9]{4,17})\b",
    re.IGNORECASE,
)


def serial(text: str, alphabet: Alphabet) -> str:
    """A VIN, a serial number or anything else with no grouping of its own."""
    return _spell(_threes(_marks(text)), alphabet)


def plate(text: str, alphabet: Alphabet) -> str:
    """A plate keeps the groups the eye sees in it: 1SAM123 is 1, SAM, 123."""
    runs = re.findall(r"\d+|\D+", _marks(text))
    if len(runs) > 3:
        return serial(text, alphabet)
    return _spell((group for run in runs for group in _threes(run)), alphabet)


def phone(text: str) -> str:
    digits = re.sub(r"\D", "", text)
    if len(digits) == 11:
        digits = digits.removeprefix("1")
    return _spell(_threes(digits), {})


def name(text: str, alphabet: Alphabet) -> str:
    """Each word is said and then spelled: "Lee, Lincoln-Edward-Edward"."""
    return "; ".join(
        f"{word}, {serial(word, alphabet)}" if len(_marks(word)) > 1 else serial(word, alphabet)
        for word in re.findall(r"[^\s,.]+", text)
    )


def spell_within(text: str, alphabet: Alphabet) -> str:
    """Spell the phone numbers, and the labeled plates and VINs, in a narrative."""

    def labeled(match: re.Match[str]) -> str:
        label, marks = match.groups()
        spell = serial if label.lower() in ("vin", "serial") else plate
        return f"{label} {spell(marks, alphabet)}"

    return LABELED.sub(labeled, PHONE.sub(lambda match: phone(match[0]), text))


def _marks(text: str) -> str:
    return "".join(mark for mark in text.upper() if mark.isalnum())


def _threes(marks: str) -> list[str]:
    groups = [marks[start : start + GROUP] for start in range(0, len(marks), GROUP)]
    # A last character alone is easy to miss, so it joins the group before it.
    if len(groups) > 1 and len(groups[-1]) == 1:
        groups[-2:] = [groups[-2] + groups[-1]]
    return groups


def _spell(groups: Iterable[str], alphabet: Alphabet) -> str:
    return ", ".join("-".join(alphabet.get(mark, mark) for mark in group) for group in groups)
