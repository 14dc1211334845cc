"""Turns the bytes of a text file into text, whatever saved it."""

import codecs
import re

from agencies.problems import NotUnderstood

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
# What spreadsheets write on Windows, on a Mac and for DOS. A tie goes to the first.
_CODE_PAGES = ("cp1252", "mac_roman", "cp850")
# Accented letters in the case of their neighbors, and punctuation where it is usually found.
_PLAUSIBLE = re.compile(
    r"(?<![A-Z]{2})[áéíóúñüçàèâêôöäßã]|(?<![a-z])[ÁÉÍÓÚÑÜÇÖÄ]"
    r"|[\u2013\u2014\u2018\u2019“”…°§½£€\xa0]"
)


def decode(data: bytes, encoding: str = "") -> tuple[str, str]:
    """The text, and a warning if its encoding had to be guessed."""
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), "")
    if known := marked or encoding or _unmarked_utf16(data):
        try:
            return data.decode(known), ""
        except LookupError as error:
            raise NotUnderstood(f"{known} is not an encoding. Try utf-8 or cp1252.") from error
        except UnicodeError as error:
            raise NotUnderstood(f"The file is not valid {known} text.") from error
    try:
        return data.decode(), ""
    except UnicodeDecodeError as error:
        partly = data.decode(errors="replace")
        if len(re.findall(r"[^\0-\x7f\ufffd]", partly)) >= partly.count("\ufffd"):
            line = data.count(b"\n", 0, error.start) + 1
            raise NotUnderstood(
                f"The file is UTF-8 but for a character on line {line}. Type that one again, or "
                "name the file's encoding."
            ) from error
    name = _guess(data)
    text = data.decode(name, errors="replace")
    example = re.search(r"[A-Za-z]{0,15}[^\0-\x7f]+[A-Za-z]{0,15}", text)
    return text, (
        f"The file does not say how it is encoded, so it was read as {name}. If "
        f"“{example[0][:40] if example else ''}” looks wrong, name the encoding or save as UTF-8."
    )


def _unmarked_utf16(data: bytes) -> str:
    start = data[:200]
    if start[1::2].count(0) > len(start) / 3:
        return "utf-16-le"
    return "utf-16-be" if start[::2].count(0) > len(start) / 3 else ""


def _guess(data: bytes) -> str:
    sample = data[:500_000]
    scores = {
        name: len(_PLAUSIBLE.findall(sample.decode(name, errors="replace"))) for name in _CODE_PAGES
    }
    best = max(scores, key=scores.__getitem__)
    # Detectors do well on whole words of another script, and badly on a few accents.
    if re.search(rb"[\x80-\xff]{4}", sample):
        from charset_normalizer import from_bytes

        if (match := from_bytes(sample).best()) and not match.encoding.startswith("utf"):
            return match.encoding
    return best
