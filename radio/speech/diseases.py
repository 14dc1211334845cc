"""Keeping the name of a communicable disease off the air."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

PRECAUTIONS = "universal precautions"

# The words around a name go with it, so that what is left still reads as a sentence.
LEAD_IN = (
    r"(?:\b(?:(?:who|and|he|she) )?(?:(?:may|might|possibly|reportedly) )?"
    r"(?:has|have|had|is|with|w/|carries|known|history of|hx of|hx)"
    r"(?: (?:active|infected with|positive for|diagnosed with))? )?"
)
TRAILER = r"(?:[ -]?\+|[ -](?:positive|pos|infected|infection|carrier|patient)\b)?"
GAP = r"[\s._/-]{0,3}"
LETTER = r"[^\W\d_]"


def conceal(text: str, names: Iterable[str], innocent: Iterable[str] = ()) -> str:
    """Say "universal precautions" in place of any of the names.

    Only the name and its lead-in go: the knife in "has TB and a knife" must still be heard.
    `innocent` phrases, such as "hearing aids", are left alone.
    """
    pattern = _pattern(frozenset(names), frozenset(innocent))
    if pattern is None:
        return text
    folded = _fold(text)
    if not any(match["name"] for match in pattern.finditer(folded)):
        return text
    said = pattern.sub(lambda match: f", {PRECAUTIONS}," if match["name"] else match[0], folded)
    said = re.sub(
        rf"{PRECAUTIONS},(?:[\s,/&]*(?:and|or)?[\s,]*{PRECAUTIONS},)+", f"{PRECAUTIONS},", said
    )
    return re.sub(r"\s*,[\s,]*", ", ", said).strip(", ")


def _fold(text: str) -> str:
    """Pasted text may carry full-width letters, accents or invisible characters inside a name."""
    if not text.isascii():
        decomposed = unicodedata.normalize("NFKD", text)
        text = "".join(
            mark for mark in decomposed if unicodedata.category(mark) not in ("Cf", "Mn")
        )
    return " ".join(text.split())


@lru_cache(maxsize=64)
def _pattern(names: frozenset[str], innocent: frozenset[str]) -> re.Pattern[str] | None:
    # Longest first, so that "hepatitis C" leaves no "C" behind.
    forms = [form for name in sorted(names, key=len, reverse=True) if (form := _form(name))]
    if not forms:
        return None
    spared = "".join(rf"\b{re.escape(phrase)}\b|" for phrase in innocent)
    name = rf"(?<!{LETTER})(?P<name>{'|'.join(forms)})(?:'?s)?(?!{LETTER})"
    return re.compile(spared + LEAD_IN + name + TRAILER, re.IGNORECASE)


def _form(name: str) -> str:
    """ "Hep C" also matches "hep-c" and "HepC"; a short name also matches "H.I.V"."""
    parts = re.findall(r"[^\W_]+", _fold(name))
    return GAP.join(r"[./-]?".join(part) if len(part) <= 4 else part for part in parts)
