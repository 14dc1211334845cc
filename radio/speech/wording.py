"""Shaping free text for the air: shorthand said in full, brevity, letter case and breaks."""

import re
from collections.abc import Mapping

from radio.speech.addresses import STREET_TYPES

# The space after a sentence, but not after an initial or a short form such as "St."
SENTENCE_END = re.compile(r"(?<=[.?!])(?<!\b[A-Za-z]\.)(?<!\b(?:St|Dr|Rd|Mr|Ms|Jr|Sr|Mt)\.) ")
CLAUSE_END = re.compile(r"(?<=[a-z]{2}[,;]) (?![\w]+-)")
_TYPES = "|".join({*STREET_TYPES, *STREET_TYPES.values()})
STREET_AHEAD = re.compile(rf"(?: (?!(?:at|on|in|near|from|by)\b)\S+){{1,3}} (?:{_TYPES})\b", re.I)
ROOM_BEHIND = re.compile(r"(?:#|\b(?:apt|apartment|room|rm|suite|ste|unit|space)\.?) ?$", re.I)
# Words that stay common nouns and adjectives even before a name, as in "White Ford van".
NEVER_NAMES = re.compile(
    r"an?|the|one|two|three|stolen|missing|armed|older|newer|dark|light"
    r"|black|white|gray|grey|silver|red|blue|green|brown|tan|gold|yellow|orange"
)


def expand(text: str, phrases: Mapping[str, str]) -> str:
    """Say each typed phrase as its spoken form: "WMA" as "white male adult"."""
    if not (phrases and text):
        return text
    spoken = {typed.lower(): said for typed, said in phrases.items()}
    choices = "|".join(re.escape(typed) for typed in sorted(spoken, key=len, reverse=True))

    def say(match: re.Match[str]) -> str:
        # 459 is a burglary, but not in "459 Oak St" or "room 459".
        is_address = match[0][0].isdigit() and (
            STREET_AHEAD.match(text, match.end()) or ROOM_BEHIND.search(text[: match.start()])
        )
        return match[0] if is_address else spoken.get(match[0].lower(), match[0])

    return re.sub(rf"(?<![\w/'$-])(?:{choices})(?![\w/'-])", say, text, flags=re.IGNORECASE)


def brief(text: str, max_words: int) -> str:
    """The opening of a long narrative, cut between sentences where it can be.

    Lines become sentences, and a bulletin's dots and bullets become pauses.
    """
    lines = re.sub(r"\s*(?:\.{3,}|(?<!\S)\*(?!\S))\s*", ", ", text).splitlines()
    typed = ". ".join(filter(None, (line.strip(" ,.") for line in lines))).split()
    if len(typed) <= max_words:
        return " ".join(typed)
    opening = " ".join(typed[:max_words])
    *whole, _ = SENTENCE_END.split(opening + " ")
    return f"{(' '.join(whole) or opening).rstrip('.,;')}. More on your MDC"


def mid_sentence(text: str) -> str:
    """Drop the capital that only began the typing: "Van seen", but not "Jan Doe" or "Boy 21"."""
    opening = re.match(r"(A|[A-Z][a-z-]+)\b( [A-Z][a-z]| \d)?", text)
    if opening and (not opening[2] or NEVER_NAMES.fullmatch(opening[1].lower())):
        return text[0].lower() + text[1:]
    return text


def with_article(noun: str) -> str:
    if not noun or re.match(r"(?:an?|the) ", noun, re.IGNORECASE):
        return noun
    vowel_sound = re.match(r"[aeio]|u(?!n[i]|s|t)|8|1[18](?:\D|\d\d|$)", noun, re.IGNORECASE)
    return f"{'an' if vowel_sound else 'a'} {noun}"


def with_breaks(text: str, *, every: int, resume: str) -> str:
    """Let go of the air about every so many words, so that emergency traffic can get in."""
    if not every or len(text.split()) <= every:
        return text
    pieces = [
        piece
        for sentence in SENTENCE_END.split(text)
        for piece in (CLAUSE_END.split(sentence) if len(sentence.split()) > every else [sentence])
    ]
    said: list[str] = []
    run, left = 0, len(text.split())
    for piece in pieces:
        length = len(piece.split())
        # A break just before the last few words would cost more air than it frees.
        if run and run + length > every and left > every // 4:
            said[-1] = said[-1].rstrip(",;.") + "."
            said.append(f"Break. {resume}.")
            run = 0
        said.append(piece)
        run = 0 if piece.lower().endswith("break.") else run + length
        left -= length
    return " ".join(said)
