"""Splits a command line into its fields' text. It looks nothing up."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from agencies.problems import NotUnderstood
from console.grammar import FREE_TEXT, Field, usage

MAX_LINE = 10_000
LONGEST = {"location": 300, "text": MAX_LINE}
LONGEST_WORD = 60
MOST_UNITS = 50

WORD = re.compile(r"\s*([^\s;]+)")
SEGMENT = re.compile(r"\s*([^;]*)")
REST = re.compile(r"\s*(.*)", re.DOTALL)


@dataclass(frozen=True)
class Piece:
    text: str
    start: int

    @property
    def span(self) -> list[int]:
        return [self.start, self.start + len(self.text)]


def first_word(line: str) -> Piece:
    if found := WORD.match(line):
        return Piece(found[1], found.start(1))
    raise NotUnderstood("Type a command. ? lists them.")


def split_fields(line: str, name: str, fields: Sequence[Field]) -> dict[str, Piece]:
    """The text of each field that was given."""
    pieces: dict[str, Piece] = {}
    at, before = first_word(line).span[1], ""
    for field in fields:
        last = field is fields[-1]
        if field.kind in FREE_TEXT:
            at = _past_separator(
                line,
                at,
                empty_allowed=before not in (*FREE_TEXT, "units") and not (field.required or last),
            )
            found = (REST if last else SEGMENT).match(line, at)
        else:
            found = (SEGMENT if field.kind == "units" else WORD).match(line, at)
        text = found[1].rstrip().removesuffix(";").rstrip() if found else ""
        if found and text:
            pieces[field.name] = _within_limits(field, Piece(text, found.start(1)))
        elif field.required:
            detail = f"{name} needs the {field.label}: {usage(name, fields)}"
            raise NotUnderstood(detail, span=[at, at], field=field.name)
        at, before = found.end() if found else at, field.kind
    if extra := line[at:].strip().strip(";").strip():
        piece = Piece(extra, line.index(extra, at))
        raise NotUnderstood(
            f"{name} does not take {extra[:40]}: {usage(name, fields)}", span=piece.span
        )
    return pieces


def _past_separator(line: str, at: int, *, empty_allowed: bool) -> int:
    """After a word, `B21; x` only ends the word, while `B21 ; x` leaves a field empty."""
    if empty_allowed:
        return at + 1 if line[at : at + 1] == ";" else at
    ahead = line[at:].lstrip()
    return len(line) - len(ahead) + 1 if ahead.startswith(";") else at


def _within_limits(field: Field, piece: Piece) -> Piece:
    if field.kind == "units":
        if len(piece.text.split()) > MOST_UNITS:
            raise NotUnderstood(f"Name at most {MOST_UNITS} units at once.", span=piece.span)
        return piece
    longest = field.max_length or LONGEST.get(field.kind, LONGEST_WORD)
    if len(piece.text) > longest:
        raise NotUnderstood(f"The {field.label} is at most {longest} characters.", span=piece.span)
    return piece
