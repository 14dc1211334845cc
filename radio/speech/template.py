"""The language of script templates.

    {units}, {type}[ with {weapons}] at [{place}, ]{address}. [{details}|No further].

`{name}` is replaced by a field. `[...]` is dropped when a field inside it is empty, and `|` gives
what to say instead. That is all there is: no attributes, filters, loops or calls, and fields are
plain strings that are never read as template text. So a template can only rearrange what it is
handed, which a general-purpose engine's sandbox could not promise.
"""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache

from radio.speech.wording import SENTENCE_END

MAX_LENGTH = 2000
MAX_DEPTH = 5
TOKEN = re.compile(r"\{[^{}\[\]]*\}|[{}\[\]|]|[^{}\[\]|]+")


class BrokenTemplate(ValueError):
    """The message names the fault for the person editing the template."""


@dataclass(frozen=True)
class Field:
    name: str


@dataclass(frozen=True)
class Choice:
    options: list[list["Part"]]


Part = str | Field | Choice


def render(template: str, fields: Mapping[str, str]) -> str:
    return tidy(_fill(parse(template, tuple(fields)), fields))


@lru_cache(maxsize=512)
def parse(template: str, known: tuple[str, ...]) -> list[Part]:
    if len(template) > MAX_LENGTH:
        raise BrokenTemplate(f"A template may have at most {MAX_LENGTH} characters.")
    open_choices = [Choice([[]])]
    for token in TOKEN.findall(template):
        parts = open_choices[-1].options[-1]
        if token == "[":
            if len(open_choices) > MAX_DEPTH:
                raise BrokenTemplate(f"Brackets may be nested at most {MAX_DEPTH} deep.")
            choice = Choice([[]])
            parts.append(choice)
            open_choices.append(choice)
        elif token in ("]", "|") and len(open_choices) == 1:
            raise BrokenTemplate(f"There is a {token} with no [ before it.")
        elif token == "]":
            open_choices.pop()
        elif token == "|":
            open_choices[-1].options.append([])
        elif token in ("{", "}"):
            raise BrokenTemplate(f"There is a stray {token}. Write a field as {{name}}.")
        elif token.startswith("{"):
            parts.append(_field(token[1:-1].strip(), known))
        else:
            parts.append(token)
    if len(open_choices) > 1:
        raise BrokenTemplate("There is a [ with no ] after it.")
    return open_choices[0].options[0]


def tidy(text: str) -> str:
    """Close the gaps that empty fields leave, and start each sentence with a capital."""
    text = re.sub(r" (?=[,.;?!](?!\d))", "", " ".join(text.split()))
    text = text.replace(" at near ", " near ")
    text = re.sub(r"[,.;?!](?: ?[,.;?!](?!\d))+", _one_mark, text).lstrip(",.; ").rstrip(",; ")
    return " ".join(each[:1].upper() + each[1:] for each in SENTENCE_END.split(text))


def _one_mark(marks: re.Match[str]) -> str:
    return next(mark for mark in "?!.;," if mark in marks[0])


def _field(name: str, known: Collection[str]) -> Field:
    if name not in known:
        near = get_close_matches(name, list(known), n=1)
        hint = f" Did you mean {{{near[0]}}}?" if near else ""
        raise BrokenTemplate(f"This script has no field {{{name}}}.{hint}")
    return Field(name)


def _fill(parts: list[Part], fields: Mapping[str, str]) -> str:
    said = []
    for part in parts:
        if isinstance(part, Choice):
            complete = (option for option in part.options if _is_complete(option, fields))
            said.append(_fill(next(complete, []), fields))
        else:
            said.append(fields[part.name] if isinstance(part, Field) else part)
    return "".join(said)


def _is_complete(parts: list[Part], fields: Mapping[str, str]) -> bool:
    return all(fields[part.name] for part in parts if isinstance(part, Field))
