from typing import Any

from agencies.problems import NotFound
from agencies.rights import ADD_NOTES, TAKE_CALLS
from console.grammar import CALL, Field, optional, verb
from incidents.models.calls import Incident
from journal.actors import Actor
from journal.commands import Outcome
from radio.actions import descriptions
from radio.actions.broadcast import log_broadcast
from radio.actions.call_scripts import read_call
from radio.actions.scripts import current_scripts
from radio.models.calls import PersonDescription, VehicleDescription
from radio.rights import WORK_RADIO

said: dict[str, Any] = {"group": "What is said"}


def parts(*names: str) -> list[Field]:
    return [optional(name, "text", max_length=200) for name in names]


@verb("SAY", CALL, right=WORK_RADIO, example="SAY 0006", **said)
def say(actor: Actor, call: Incident) -> Outcome:
    """Write the full voice script of a call as it stands now."""
    return read_call(actor=actor, incident=call)


@verb("SAID", optional("call", "incident"), right=WORK_RADIO, example=("SAID 0006", "SAID"), **said)
def log_as_said(actor: Actor, call: Incident | None = None) -> Outcome:
    """Log a call's newest script as broadcast or, with no call, the newest that has none."""
    waiting = current_scripts(actor.center).filter(incident=call, broadcast_at=None)
    script = waiting.exclude(text="").order_by("-written_at", "pk").first()
    if script is None:
        raise NotFound(f"Nothing is waiting to be said{f' on {call}' if call else ''}.")
    return log_broadcast(actor=actor, script=script)


@verb(
    "VEH",
    CALL,
    *parts("color", "year", "make", "body", "other", "plate", "last_seen", "direction"),
    right=ADD_NOTES,
    example="VEH 0006 white; 2015; Hyundai; sedan; ; 7XYZ111; ; WB on Oak",
    **said,
)
def vehicle(actor: Actor, call: Incident, **typed: str) -> Outcome:
    """Describe a vehicle, in the order it is read. Leave a field empty to skip it."""
    return descriptions.describe(
        actor=actor, incident=call, description=VehicleDescription(**typed)
    )


@verb(
    "PER",
    CALL,
    *parts("race", "gender", "age", "height", "weight", "hair", "eyes"),
    *parts("top", "bottom", "last_seen", "direction", "name"),
    right=ADD_NOTES,
    example="PER 0006 white; male; 30; 510; 180; brown; ; gray hoodie; jeans",
    **said,
)
def person(actor: Actor, call: Incident, **typed: str) -> Outcome:
    """Describe a person. Leave a field empty to skip it."""
    return descriptions.describe(actor=actor, incident=call, description=PersonDescription(**typed))


@verb(
    "UP",
    CALL,
    optional("disease", "text", max_length=300),
    right=ADD_NOTES,
    example=("UP 0006", "UP 0006 shingles"),
    **said,
)
def precautions(actor: Actor, call: Incident, disease: str = "") -> Outcome:
    """Universal precautions. A disease named here is kept out of the call's scripts."""
    return descriptions.flag_precautions(actor=actor, incident=call, disease=disease)


@verb(
    "PLAIN",
    CALL,
    optional("mode", "choice", ("on", "off")),
    right=TAKE_CALLS,
    example="PLAIN 0006",
    **said,
)
def plain(actor: Actor, call: Incident, mode: str = "on") -> Outcome:
    """Leave codes out of a call's scripts, because others are responding too."""
    return descriptions.use_plain_language(actor=actor, incident=call, on=mode == "on")
