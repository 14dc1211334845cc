"""Shaping free text for the air: shorthand said in full, brevity, and breaks."""

import re
from collections.abc import Mapping

SENTENCE_END = re.compile(r"(?<=\w\w[.?!]) ")
CLAUSE_END = re.compile(r"(?<=[a-z]{2}[,;]) (?![\w]+-)")


def expand(text: str, phrases: Mapping[str, str]) -> str:
    """Say each typed phrase as its spoken form: "WMA" as "white male adult"."""
    if not phrases:
        return text
    spoken = {typed.lower(): said for typed, said in phrases.items()}
    choices = "|".join(re.escape(typed) for typed in sorted(spoken, key=len, reverse=True))
    pattern = re.compile(rf"(?<![\w/'-])(?:{choices})(?![\w/'-])", re.IGNORECASE)
    return pattern.sub(lambda match: spoken.get(match[0].lower(), match[0]), text)


def brief(text: str, max_words: int) -> str:
    """The opening of a long narrative, cut between sentences where it can be."""
    typed = text.split()
    if len(typed) <= max_words:
        return " ".join(typed)
    opening = " ".join(typed[:max_words])
    *whole, _ = SENTENCE_END.split(opening + " ")
    return f"{(' '.join(whole) or opening).rstrip('.,;')}. More on your MDC"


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
            said.append(f"Break. {resume},")
            run = 0
        said.append(piece)
        run = 0 if piece.lower().endswith("break.") else run + length
        left -= length
    return " ".join(said)
