"""The command table: each verb, its fields, and the action it calls.

A line is a verb, then its one-word fields, then its free-text fields with semicolons between.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Literal, TypeVar

from agencies.models.centers import Center
from agencies.rights import Right
from cadproject.rooms import load_rooms
from journal.commands import Outcome

Kind = Literal[
    "incident",  # The handler gets an Incident.
    "any_incident",  # The same, and it may be closed.
    "unit",  # A Unit on duty.
    "unit_or_incident",
    "units",  # Call signs as typed, up to the first semicolon.
    "sign",  # A call sign as typed.
    "type",  # An IncidentType.
    "clearance",  # A ClearanceCode.
    "status",  # A UnitStatus.
    "prompt",  # A Prompt.
    "priority",
    "minutes",
    "number",
    "choice",  # One of `choices`; a unique start of one is enough.
    "word",
    "location",  # Free text.
    "text",  # Free text. The last field keeps any further semicolons.
]
FREE_TEXT = ("location", "text")

H = TypeVar("H", bound=Callable[..., Outcome])


@dataclass(frozen=True)
class Field:
    name: str
    kind: Kind
    required: bool = True
    choices: tuple[str, ...] = ()
    max_length: int = 0  # Of free text; 0 means the default for its kind.

    @property
    def label(self) -> str:
        return self.name.replace("_", " ")


def optional(name: str, kind: Kind, choices: tuple[str, ...] = (), max_length: int = 0) -> Field:
    """A field that may be left out. The handler then gets its own default."""
    return Field(name, kind, False, choices, max_length)


CALL = Field("call", "incident")
UNIT = Field("unit", "unit")
REASON = optional("reason", "text", max_length=500)


@dataclass(frozen=True)
class Verb:
    name: str
    group: str
    help: str
    examples: tuple[str, ...]
    right: Right
    fields: tuple[Field, ...]
    handler: Callable[..., Outcome]
    arrange: Callable[[Center, Sequence[Field]], Sequence[Field]] | None
    urgent: bool

    def fields_at(self, center: Center) -> Sequence[Field]:
        return self.arrange(center, self.fields) if self.arrange else self.fields


def usage(name: str, fields: Sequence[Field]) -> str:
    line, before = name, ""
    for field in fields:
        shown = "|".join(field.choices) if 0 < len(field.choices) < 6 else field.label
        shown += "..." if field.kind == "units" else ""
        ended = field.kind in FREE_TEXT and before in (*FREE_TEXT, "units")
        line += f"{';' if ended else ''} {shown if field.required else f'[{shown}]'}"
        before = field.kind
    return line


_verbs: dict[str, Verb] = {}


def verb(
    name: str,
    *fields: Field,
    right: Right,
    group: str,
    example: str | tuple[str, ...],
    arrange: Callable[[Center, Sequence[Field]], Sequence[Field]] | None = None,
    urgent: bool = False,
) -> Callable[[H], H]:
    """Add the decorated function to the table. It takes the actor, then the fields by name.

    Its docstring is the verb's help. `urgent` exempts the verb from rate limits.
    """

    def register(handler: H) -> H:
        if name in _verbs:
            raise ValueError(f"Two verbs are called {name}")
        examples = (example,) if isinstance(example, str) else example
        said = " ".join((handler.__doc__ or "").split())
        _verbs[name] = Verb(name, group, said, examples, right, fields, handler, arrange, urgent)
        return handler

    return register


@cache
def verbs() -> dict[str, Verb]:
    load_rooms("verbs")
    return _verbs
