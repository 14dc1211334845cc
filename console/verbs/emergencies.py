from typing import Any

from agencies.rights import ADD_NOTES
from console.grammar import CALL, UNIT, Field, optional, verb
from incidents.models.calls import Incident
from journal.actors import Actor
from journal.commands import Outcome
from radio import medical
from radio.actions import critical
from radio.actions import emergency_handling as handling
from radio.actions.emergencies import raise_emergency
from radio.rights import ACKNOWLEDGE_EMERGENCY, RAISE_EMERGENCY, WORK_RADIO
from radio.selectors.calls import medical_questions
from radio.selectors.emergencies import find_emergency
from units.models.units import Unit

safety: dict[str, Any] = {"group": "Officer safety", "urgent": True}
desk: dict[str, Any] = {**safety, "right": WORK_RADIO}
WHO, WHERE = Field("who", "sign"), optional("location", "location")
NOTE = optional("note", "text", max_length=1000)


@verb(
    "EM",
    Field("unit", "sign"),
    WHERE,
    right=RAISE_EMERGENCY,
    example=("EM B21", "EM B21 12 Oak St"),
    **safety,
)
def emergency(actor: Actor, unit: str, location: str = "") -> Outcome:
    """Emergency: alarms every console. The unit need not be logged on."""
    return raise_emergency(actor=actor, call_sign=unit.removeprefix("@")[:40], location=location)


@verb(
    "EMR", Field("radio_id", "word"), WHERE, right=RAISE_EMERGENCY, example="EMR 704112", **safety
)
def radio_emergency(actor: Actor, radio_id: str, location: str = "") -> Outcome:
    """Emergency from a radio's button, when only its ID is known."""
    return raise_emergency(actor=actor, radio_id=radio_id[:40], location=location)


@verb(
    "EMACK",
    optional("who", "sign"),
    right=ACKNOWLEDGE_EMERGENCY,
    example=("EMACK", "EMACK B21"),
    **safety,
)
def acknowledge(actor: Actor, who: str = "") -> Outcome:
    """Acknowledge an emergency, which stops the alarm. Name it by its unit or radio ID."""
    return handling.acknowledge_emergency(actor=actor, emergency=find_emergency(actor.center, who))


@verb("EMLOC", WHO, Field("location", "location"), example="EMLOC B21 Oak/5th", **desk)
def locate(actor: Actor, who: str, location: str) -> Outcome:
    """Say where the officer is. This opens the emergency's call, or moves it."""
    found = find_emergency(actor.center, who)
    return handling.locate_emergency(actor=actor, emergency=found, location=location)


@verb(
    "EMTRY",
    WHO,
    optional("result", "choice", ("no_answer", "reached")),
    example=("EMTRY B21", "EMTRY B21 reached"),
    **desk,
)
def attempt(actor: Actor, who: str, result: str = "no_answer") -> Outcome:
    """Log the next attempt to reach the unit."""
    found = find_emergency(actor.center, who)
    return handling.log_attempt(actor=actor, emergency=found, answered=result == "reached")


@verb("EMEND", WHO, NOTE, example="EMEND B21 one in custody", **desk)
def resolve(actor: Actor, who: str, note: str = "") -> Outcome:
    """Resolve an emergency: the officer is safe."""
    found = find_emergency(actor.center, who)
    return handling.resolve_emergency(actor=actor, emergency=found, note=note)


@verb("EMFALSE", WHO, NOTE, example="EMFALSE B21 bumped the button", **desk)
def resolve_false(actor: Actor, who: str, note: str = "") -> Outcome:
    """Resolve an emergency as a false activation. The supervisor is still told."""
    found = find_emergency(actor.center, who)
    return handling.resolve_emergency(actor=actor, emergency=found, false_alarm=True, note=note)


@verb("TONE", UNIT, example="TONE B21", **desk)
def tone(actor: Actor, unit: Unit) -> Outcome:
    """Raise a unit that does not answer with the alert tone."""
    return critical.tone_unit(actor=actor, unit=unit)


@verb(
    "PUR",
    CALL,
    optional("mode", "choice", ("on", "off")),
    example=("PUR B21", "PUR 0006 off"),
    **desk,
)
def pursuit(actor: Actor, call: Incident, mode: str = "on") -> Outcome:
    """Pursuit mode: the call's units report their positions more often."""
    return critical.set_pursuit(actor=actor, incident=call, on=mode == "on")


@verb(
    "OIS",
    CALL,
    optional("approach", "text", max_length=200),
    example="OIS B21 from the north",
    **desk,
)
def shooting(actor: Actor, call: Incident, approach: str = "") -> Outcome:
    """Officer-involved shooting: attaches the watch commander, and stages fire and ambulance."""
    return critical.report_shooting(actor=actor, incident=call, approach=approach)


@verb("SAFE", CALL, example="SAFE 0006", **desk)
def scene_safe(actor: Actor, call: Incident) -> Outcome:
    """The scene is safe for fire and ambulance to enter."""
    return critical.declare_scene_safe(actor=actor, incident=call)


@verb(
    "MED",
    CALL,
    optional("answers", "text", max_length=1000),
    right=ADD_NOTES,
    example="MED B21 injury, fell from a roof; 40; y; n; y; y",
    **safety,
)
def request_medical(actor: Actor, call: Incident, answers: str = "") -> Outcome:
    """Request medical, answering the center's questions in order with semicolons between."""
    typed = [answer.strip() for answer in answers.split(";")] if answers else []
    by_code = medical.in_order(medical_questions(actor.center, call), typed)
    return critical.request_medical(actor=actor, incident=call, answers=by_code)
