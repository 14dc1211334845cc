"""Reading a call sign against a center's schemes."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice

from rapidfuzz import process
from rapidfuzz.distance import OSA

from agencies.models.call_signs import CallSignScheme, Shift
from agencies.models.centers import Agency, Center
from agencies.models.codes import UnitKind
from agencies.phonetics import alphabet
from agencies.problems import NotFound
from agencies.sign_patterns import MAX_SIGN_LENGTH, Pattern, parse_pattern

SUGGESTIONS = 4


@dataclass(frozen=True)
class Sign:
    call_sign: str
    agency: Agency
    role: str
    shift: str
    beats: tuple[str, ...]
    spoken: str
    kind: UnitKind


@dataclass(frozen=True)
class _Fit:
    scheme: CallSignScheme
    pattern: Pattern
    values: tuple[str, ...]

    @property
    def call_sign(self) -> str:
        return "".join(self.values)

    def value(self, meaning: str) -> str:
        pairs = zip(self.pattern.parts, self.values, strict=True)
        return next((value for part, value in pairs if part.meaning == meaning), "")

    @property
    def beats(self) -> tuple[str, ...]:
        beat = self.value("beat")
        names = self.scheme.beats or ([beat] if beat else [])
        return tuple(name.replace("{beat}", beat) for name in names)


class SignBook:
    """A center's schemes, fetched once, for reading any number of signs."""

    def __init__(self, center: Center) -> None:
        self.agencies = {agency.pk: agency for agency in center.settings(Agency)}
        self.shifts = {shift.code: shift for shift in center.settings(Shift)}
        self.letters = alphabet(center)
        self.schemes = sorted(
            (
                (scheme, parse_pattern(scheme.pattern).with_shifts(self.shifts))
                for scheme in center.settings(CallSignScheme)
                if not self.agencies[scheme.agency_id].retired
            ),
            key=lambda pair: pair[1].size,
        )

    def read(self, text: str) -> Sign:
        typed = "".join(text.split()).upper()
        fits = self._fits(typed)
        if not fits:
            raise NotFound(self._refusal(typed))
        # The narrowest scheme decides. What it leaves blank comes from the next narrowest,
        # so one row can give a rank and another the district.
        first = fits[0]
        fits = [
            fit
            for fit in fits
            if (fit.scheme.agency_id, fit.call_sign) == (first.scheme.agency_id, first.call_sign)
        ]
        titled = next((fit for fit in fits if fit.scheme.role), first).scheme
        shift = self.shifts.get(
            next((fit.value("shift") for fit in fits if fit.value("shift")), "")
        )
        kind = UnitKind(titled.kind)
        if shift and shift.kind and kind == UnitKind.PATROL:
            kind = UnitKind(shift.kind)
        return Sign(
            call_sign=first.call_sign,
            agency=self.agencies[first.scheme.agency_id],
            role=titled.role or str(kind.label),
            shift=shift.name if shift else "",
            beats=next((fit.beats for fit in fits if fit.beats), ()),
            spoken=_speak(next((fit for fit in fits if fit.scheme.spoken), first), self.letters),
            kind=kind,
        )

    def nearest(self, typed: str) -> list[str]:
        """The valid signs that are fewest keystrokes from this one."""
        typed = typed[: 2 * MAX_SIGN_LENGTH]
        signs = _every_sign(tuple(pattern for _, pattern in self.schemes))
        ranked = process.extract(typed, signs, scorer=OSA.distance, limit=200)
        closest = [sign for sign, distance, _ in ranked if distance == ranked[0][1]]
        return sorted(closest, key=lambda sign: _unlikeness(typed, sign))[:SUGGESTIONS]

    def _fits(self, typed: str) -> list[_Fit]:
        if len(typed) > MAX_SIGN_LENGTH:
            return []
        return [
            _Fit(scheme, pattern, values)
            for scheme, pattern in self.schemes
            if (values := pattern.match(typed))
        ]

    def _refusal(self, typed: str) -> str:
        nearest = self.nearest(typed)
        if not nearest:
            return "This center has no call-sign schemes yet. An administrator must add one."
        offers = ", ".join(f"{sign} ({self.read(sign).role})" for sign in nearest)
        shown = typed[: 2 * MAX_SIGN_LENGTH] or "A blank"
        return f"{shown} is not a call sign at this center. Nearest: {offers}."


def read_sign(center: Center, text: str) -> Sign:
    """Say what a typed sign means, or raise NotFound naming the nearest valid ones."""
    return SignBook(center).read(text)


def beats_with_signs(center: Center) -> set[str]:
    """The names of the beats that some call sign works."""
    return {name for scheme in center.settings(CallSignScheme) for name in scheme.beat_names()}


@lru_cache(maxsize=8)
def _every_sign(patterns: Sequence[Pattern]) -> list[str]:
    # Bounded, because a bare {shift} multiplies a pattern after its size was checked.
    signs = (sign for pattern in patterns for sign in pattern.signs())
    return sorted(set(islice(signs, 500_000)))


def _unlikeness(typed: str, sign: str) -> tuple[bool, bool, int, str]:
    """Among equally near signs, prefer the same letters, the same length, then close numbers."""
    pairs = zip(typed, sign, strict=True) if len(typed) == len(sign) else ()
    distance = sum(abs(ord(ours) - ord(theirs)) for ours, theirs in pairs)
    same_letters = re.sub("[0-9-]", "", typed) == re.sub("[0-9-]", "", sign)
    return (not same_letters, len(sign) != len(typed), distance, sign)


def _speak(fit: _Fit, letters: Mapping[str, str]) -> str:
    said = ""
    word = fit.scheme.spoken
    for part, value in zip(fit.pattern.parts, fit.values, strict=True):
        if word and part.meaning in ("fixed", "implied") and re.search("[A-Z]", value):
            said += f" {word} "
            word = ""
        else:
            said += "".join(f" {letters[char]} " if char in letters else char for char in value)
    return " ".join(piece.strip("-") for piece in said.split() if piece.strip("-"))
