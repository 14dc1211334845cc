from typing import Any

from console.grammar import UNIT, Field, optional, verb
from incidents.actions import bolos
from incidents.actions.checks import RUN_CHECKS
from incidents.models.bolos import BoloStep
from incidents.records.typed import read_plate
from incidents.selectors.bolos import find_bolo
from journal.actors import Actor
from journal.commands import Outcome
from units.models.units import Unit

keeping: dict[str, Any] = {"right": bolos.KEEP_BOLOS, "group": "BOLOs"}
NUMBER = Field("bolo", "number")
WORDS = (
    Field("summary", "text", max_length=300),
    optional("plate", "text", max_length=60),
    optional("vehicle", "text", max_length=40),
    optional("details", "text"),
)


@verb(
    "ISSUE",
    Field("kind", "word"),
    *WORDS,
    example=(
        "ISSUE SILVER man of 82 out of Stockton; 7XYZ111; tan Buick",
        "ISSUE INFO Oak St is flooded",
    ),
    **keeping,
)
def issue(
    actor: Actor, kind: str, summary: str, plate: str = "", vehicle: str = "", details: str = ""
) -> Outcome:
    """Enter any of the center's kinds of BOLO: an ATL, an APB, an alert or information."""
    marks, state = read_plate(plate)
    return bolos.issue_bolo(
        actor=actor,
        kind=kind,
        summary=summary,
        plate=marks,
        state=state,
        make=vehicle,
        details=details,
    )


@verb("BOLO", *WORDS, example="BOLO robbery suspect; 7XYZ111; blue Honda", **keeping)
def bolo(actor: Actor, **words: str) -> Outcome:
    """Enter a BOLO."""
    return issue(actor, "BOLO", **words)


@verb(
    "BOLOF",
    NUMBER,
    Field("flag", "choice", choices=("felony", "armed", "off_air")),
    example="BOLOF 3 armed",
    **keeping,
)
def flag_bolo(actor: Actor, bolo: int, flag: str) -> Outcome:
    """Mark a BOLO as a felony, as armed, or as not to be voiced."""
    change: dict[str, Any] = {flag: True}
    return bolos.change_bolo(actor=actor, bolo=find_bolo(actor, bolo), **change)


@verb(
    "BOLOS",
    NUMBER,
    Field("step", "choice", choices=tuple(BoloStep.Step.values)),
    optional("skip_because", "text", max_length=300),
    example=("BOLOS 3 mdc", "BOLOS 3 broadcast out of state"),
    **keeping,
)
def do_step(actor: Actor, bolo: int, step: str, skip_because: str = "") -> Outcome:
    """Do a step of a BOLO's checklist or, with a reason, skip it."""
    found = find_bolo(actor, bolo)
    return bolos.do_bolo_step(actor=actor, bolo=found, step=step, skip_because=skip_because)


@verb("BOLOH", NUMBER, Field("hours", "number"), example="BOLOH 3 48", **keeping)
def extend(actor: Actor, bolo: int, hours: int) -> Outcome:
    """Keep a BOLO in force for this many hours from now."""
    return bolos.change_bolo(
        actor=actor, bolo=find_bolo(actor, bolo), hours=min(hours, bolos.MAX_HOURS)
    )


@verb(
    "BOLOX", NUMBER, optional("reason", "text", max_length=300), example="BOLOX 3 found", **keeping
)
def cancel(actor: Actor, bolo: int, reason: str = "") -> Outcome:
    """Cancel a BOLO."""
    return bolos.cancel_bolo(actor=actor, bolo=find_bolo(actor, bolo), reason=reason)


@verb("SEEN", UNIT, NUMBER, right=RUN_CHECKS, group="BOLOs", example="SEEN B21 3")
def acknowledge(actor: Actor, unit: Unit, bolo: int) -> Outcome:
    """A unit acknowledges a BOLO or an information broadcast."""
    return bolos.acknowledge_bolo(actor=actor, bolo=find_bolo(actor, bolo), unit=unit)
