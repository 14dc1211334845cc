"""Runs a command line: finds its verb, looks up what its fields name, and calls the action."""

from collections.abc import Callable
from difflib import get_close_matches
from typing import Any

from agencies.models.centers import Center
from agencies.models.codes import VerbAlias
from agencies.problems import NotFound, NotUnderstood, Problem
from console.grammar import Field, Verb, verbs
from console.lines import WORD, first_word, split_fields
from incidents.models.calls import Incident
from incidents.selectors.calls import find_call
from incidents.selectors.codes import find_code, find_priority, find_type
from incidents.selectors.prompts import access_prompt
from journal.actors import Actor
from journal.commands import Outcome
from units.models.units import Unit
from units.selectors.units import find_unit, match_unit
from units.statuses import find_status, match_status

LONGEST_TIMER = 24 * 60


def run_line(*, actor: Actor, line: str) -> Outcome:
    typed = first_word(line)
    found, given = find_verb(actor.center, typed.text)
    if found is None:
        near = get_close_matches(typed.text.upper()[:20], verbs(), n=3, cutoff=0.5)
        advice = f" Did you mean {' or '.join(near)}?" if near else ""
        raise NotUnderstood(
            f"{typed.text[:20]} is not a command.{advice} ? lists them.", span=typed.span
        )
    actor.require(found.right)
    fields = [field for field in found.fields_at(actor.center) if field.name not in given]
    pieces = split_fields(line, typed.text.upper(), fields)
    for field in fields:
        if piece := pieces.get(field.name):
            try:
                given[field.name] = _read(actor, field, piece.text)
            except Problem as problem:
                problem.members.update(span=piece.span, field=field.name)
                raise
    return found.handler(actor, **given)


def find_verb(center: Center, word: str) -> tuple[Verb | None, dict[str, Any]]:
    """The verb that a word stands for here, and any field that the word itself supplies."""
    word = word.upper()
    if found := verbs().get(verb_aliases(center).get(word, word)):
        return found, {}
    status = match_status(center, word)
    return (verbs()["ST"], {"status": status}) if status else (None, {})


def verb_aliases(center: Center) -> dict[str, str]:
    aliases = center.settings(VerbAlias)
    return {each.alias.upper(): each.verb.upper() for each in aliases if not each.retired}


def is_urgent(center: Center, line: str) -> bool:
    """Whether a line calls for help, and so must never be rate-limited."""
    word = WORD.match(line)
    found = find_verb(center, word[1])[0] if word else None
    return found is not None and found.urgent


def _read(actor: Actor, field: Field, text: str) -> Any:
    center = actor.center
    readers: dict[str, Callable[[], Any]] = {
        "incident": lambda: find_call(actor, text),
        "any_incident": lambda: find_call(actor, text, recently_closed=True),
        "unit": lambda: find_unit(center, text.removeprefix("@")),
        "unit_or_incident": lambda: _unit_or_call(actor, text),
        "units": lambda: text.replace(",", " ").split(),
        "type": lambda: find_type(center, text),
        "clearance": lambda: find_code(center, text),
        "status": lambda: find_status(center, text),
        "prompt": lambda: access_prompt(actor, _whole_number(field, text.lstrip("#"), 10**15)),
        "priority": lambda: find_priority(center, _whole_number(field, text, 999, least=0)).level,
        "minutes": lambda: _whole_number(field, text, LONGEST_TIMER),
        "number": lambda: _whole_number(field, text.lstrip("#"), 10**15),
        "choice": lambda: _choice(field, text),
    }
    return readers[field.kind]() if field.kind in readers else text


def _unit_or_call(actor: Actor, text: str) -> Unit | Incident:
    if text.startswith("@"):
        return find_unit(actor.center, text[1:])
    unit = match_unit(actor.center, text)
    if unit and not text.replace("-", "").isdigit():
        return unit
    try:
        call = find_call(actor, text, by_unit=False)
    except NotFound:
        if unit or not text.isdigit():
            return unit or find_unit(actor.center, text)
        raise
    if unit and call.number != text.upper():
        raise NotUnderstood(
            f"{text} could be unit {unit} or call {call.summary}. "
            f"Type @{unit} for the unit, or the call's whole number."
        )
    return call


def _whole_number(field: Field, text: str, most: int, least: int = 1) -> int:
    if not (text.isascii() and text.isdigit() and least <= int(text) <= most):
        limit = f" from {least} to {most}" if most < 10**6 else ""
        raise NotUnderstood(f"The {field.label} must be a whole number{limit}, not {text}.")
    return int(text)


def _choice(field: Field, text: str) -> str:
    typed = text.lower().replace("-", "_")
    starts = [each for each in field.choices if each.lower().replace("-", "_").startswith(typed)]
    exact = [each for each in starts if len(each) == len(typed)]
    if len(exact or starts) != 1:
        raise NotUnderstood(f"The {field.label} is one of {', '.join(field.choices)}, not {text}.")
    return (exact or starts)[0]
