"""From a kind of script and its fields to the words, by the center's own template."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from agencies.models.centers import Center
from agencies.phonetics import alphabet
from radio.models.policy import RadioPolicy
from radio.models.wording import Disease, Phrase, ScriptTemplate
from radio.script_kinds import ScriptKind
from radio.speech.diseases import conceal
from radio.speech.spelling import spell_within
from radio.speech.template import BrokenTemplate, render, tidy
from radio.speech.wording import expand, mid_sentence, with_breaks


class Verbatim(str):
    """A field that no one typed, such as a place's name from the map, so it is never concealed.

    Without this, units could not be sent to a park or a clinic that is named for a disease.
    """

    __slots__ = ()


@dataclass(frozen=True)
class Words:
    text: str
    second_step: str = ""
    fault: str = ""


def without_diseases(center: Center, text: str, flagged: Collection[str] = ()) -> str:
    """`flagged` adds the names flagged on one call to the center's list."""
    if not text or isinstance(text, Verbatim):
        return text
    diseases = center.settings(Disease)
    names = [name for disease in diseases for name in (disease.name, *disease.also_typed)]
    innocent = [phrase for disease in diseases for phrase in disease.except_in]
    return conceal(text, [*names, *flagged], innocent)


def spoken(center: Center, text: str, flagged: Collection[str] = (), *, plain: bool = False) -> str:
    """Free text for the air. It is concealed first: a name spelled out is still the name."""
    if not text:
        return ""
    phrases = {p.typed: p.spoken for p in center.settings(Phrase) if plain or not p.radio_code}
    safe = mid_sentence(without_diseases(center, text, flagged))
    return spell_within(expand(safe, phrases), alphabet(center))


def template_for(center: Center, kind: ScriptKind, agency_id: int | None) -> ScriptTemplate:
    rows = {row.agency_id: row for row in center.settings(ScriptTemplate) if row.kind == kind.name}
    return rows.get(agency_id) or rows.get(None) or ScriptTemplate(text=kind.plain)


def compose(
    center: Center,
    kind: ScriptKind,
    fields: Mapping[str, str],
    *,
    agency_id: int | None = None,
    flagged: Collection[str] = (),
    template: ScriptTemplate | None = None,
) -> Words:
    """A broken template gives the plain script and its fault. It never holds up a dispatch."""
    template = template or template_for(center, kind, agency_id)
    safe = {name: without_diseases(center, fields.get(name, ""), flagged) for name in kind.fields}
    fault = ""
    try:
        steps = [render(template.text, safe), render(template.second_step, safe)]
    except BrokenTemplate as broken:
        steps, fault = [render(kind.plain, safe), ""], str(broken)
    policy = RadioPolicy.resolve(center, agency_id)
    steps = [
        tidy(with_breaks(step, every=policy.break_words, resume=policy.continuing))
        for step in filter(None, steps)
    ]
    if steps and policy.end_with_time and not kind.awaits_answer:
        steps[-1] = tidy(f"{steps[-1]}. {safe['time']}.")
    first, second, *_ = *steps, "", ""
    return Words(first, second, fault)
