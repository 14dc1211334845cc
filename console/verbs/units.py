from typing import Any

from agencies.models.codes import ClearanceCode, UnitStatus
from agencies.models.people import Role
from agencies.problems import NotUnderstood
from agencies.rights import DISPATCH, DISPATCH_STAFF, WORK_UNIT, Right
from console.grammar import CALL, UNIT, Field, optional, verb
from incidents.actions import clearing, progress, reassigning, unit_timers
from incidents.actions.call_timers import reset_pending_timer
from incidents.models.calls import Incident
from journal.actors import Actor
from journal.commands import Outcome
from units.actions import duty
from units.models.units import Unit
from units.statuses import AVAILABLE, find_status

# Call takers close pending calls and officers clear their units; each action checks which.
CLEAR = Right("clear", "clear units or calls", *DISPATCH_STAFF, Role.OFFICER)

on_duty: dict[str, Any] = {"right": WORK_UNIT, "group": "Units"}
on_call: dict[str, Any] = {"right": WORK_UNIT, "group": "On a call"}
UNIT_OR_CALL = Field("unit", "unit_or_incident")


@verb(
    "ON",
    Field("unit", "sign"),
    optional("officer", "text", max_length=120),
    optional("vehicle", "text", max_length=20),
    example=("ON B21", "ON B21 P. Example; 114"),
    **on_duty,
)
def log_on(actor: Actor, unit: str, officer: str = "", vehicle: str = "") -> Outcome:
    """Log a unit on. The roster fills in the rest."""
    return duty.log_on(actor=actor, call_sign=unit, officer_name=officer, vehicle=vehicle)


@verb("OFF", UNIT, example="OFF B21", **on_duty)
def log_off(actor: Actor, unit: Unit) -> Outcome:
    """Log a unit off."""
    return duty.log_off(actor=actor, unit=unit)


@verb("SIGN", UNIT, Field("new_sign", "sign"), example="SIGN B21 X14", **on_duty)
def change_sign(actor: Actor, unit: Unit, new_sign: str) -> Outcome:
    """Change a unit's call sign. It keeps its call and its history."""
    return duty.change_sign(actor=actor, unit=unit, call_sign=new_sign)


@verb("TEAM", UNIT, Field("lead", "unit"), right=DISPATCH, group="Units", example="TEAM B22 B21")
def team(actor: Actor, unit: Unit, lead: Unit) -> Outcome:
    """Team a unit with another. Both act under the second one's sign."""
    return duty.team(actor=actor, unit=unit, lead=lead)


@verb("SPLIT", UNIT, example="SPLIT B22", **on_duty)
def split(actor: Actor, unit: Unit) -> Outcome:
    """Split teamed units."""
    return duty.split(actor=actor, unit=unit)


@verb(
    "ST",
    UNIT,
    Field("status", "status"),
    optional("location", "location"),
    optional("mileage", "text", max_length=12),
    example=("ST B21 meal Oak/5th", "ST B21 10-15 county jail; 40112"),
    **on_duty,
)
def set_status(
    actor: Actor, unit: Unit, status: UnitStatus, location: str = "", mileage: str = ""
) -> Outcome:
    """Set a unit's status. A status's radio code is a command too: 10-19 B21."""
    digits = mileage.replace(",", "")
    if mileage and not (digits.isascii() and digits.replace(".", "", 1).isdigit()):
        raise NotUnderstood(f"The mileage must be a number, not {mileage}.")
    miles = float(digits) if mileage else None
    return progress.set_status(
        actor=actor, unit=unit, status=status, location=location, mileage=miles
    )


@verb("AV", UNIT, example="AV B21", **on_duty)
def available(actor: Actor, unit: Unit) -> Outcome:
    """Put a unit back in service."""
    return progress.set_status(actor=actor, unit=unit, status=find_status(actor.center, AVAILABLE))


@verb(
    "BRK",
    UNIT,
    Field("status", "status"),
    optional("location", "location"),
    example="BRK B21 fitness station gym",
    **on_duty,
)
def request_break(actor: Actor, unit: Unit, status: UnitStatus, location: str = "") -> Outcome:
    """Ask for a break. The prompt shows the staffing and the pending calls."""
    return progress.request_status(actor=actor, unit=unit, status=status, location=location)


@verb("ACK", UNIT, example="ACK B21", **on_call)
def acknowledge(actor: Actor, unit: Unit) -> Outcome:
    """The unit has acknowledged its call."""
    return progress.acknowledge(actor=actor, unit=unit)


@verb("ER", UNIT, example="ER B21", **on_call)
def en_route(actor: Actor, unit: Unit) -> Outcome:
    """En route."""
    return progress.mark_en_route(actor=actor, unit=unit)


@verb("OS", UNIT, example="OS B21", **on_call)
def on_scene(actor: Actor, unit: Unit) -> Outcome:
    """On scene."""
    return progress.mark_on_scene(actor=actor, unit=unit)


@verb(
    "CL",
    UNIT_OR_CALL,
    optional("code", "clearance"),
    optional("note", "text"),
    right=CLEAR,
    group="On a call",
    example=("CL B21 W6", "CL B31", "CL 0006 Q1"),
)
def clear(
    actor: Actor, unit: Unit | Incident, code: ClearanceCode | None = None, note: str = ""
) -> Outcome:
    """Clear a unit; the primary's code is the disposition. With a call's number, close the whole
    call."""
    if isinstance(unit, Unit):
        return clearing.clear_unit(actor=actor, unit=unit, code=code, note=note)
    if code is None:
        raise NotUnderstood(f"A call cannot close without a code: CL {unit} and the code.")
    return clearing.close_call(actor=actor, incident=unit, code=code, note=note)


@verb(
    "CK",
    UNIT_OR_CALL,
    optional("minutes", "minutes"),
    example=("CK B21 5", "CK B21", "CK 0006 10"),
    **on_call,
)
def check(actor: Actor, unit: Unit | Incident, minutes: int | None = None) -> Outcome:
    """Reset a unit's status timer, or a pending call's timer."""
    if isinstance(unit, Unit):
        return unit_timers.reset_timer(actor=actor, unit=unit, minutes=minutes)
    return reset_pending_timer(actor=actor, incident=unit, minutes=minutes)


@verb("C4", UNIT, example="C4 B21", **on_call)
def code_4(actor: Actor, unit: Unit) -> Outcome:
    """Code 4: end the unit's checks, and cancel units still on their way."""
    return unit_timers.code_4(actor=actor, unit=unit)


@verb("PRIM", UNIT, example="PRIM B31", **on_call)
def primary(actor: Actor, unit: Unit) -> Outcome:
    """Make a unit the primary on its call."""
    return reassigning.change_primary(actor=actor, unit=unit)


@verb("SELF", UNIT, CALL, example="SELF K92 0006", **on_call)
def self_dispatch(actor: Actor, unit: Unit, call: Incident) -> Outcome:
    """A unit puts itself on a call."""
    return reassigning.self_dispatch(actor=actor, unit=unit, incident=call)


@verb("VOL", UNIT, CALL, example="VOL B31 0006", **on_call)
def volunteer(actor: Actor, unit: Unit, call: Incident) -> Outcome:
    """A unit offers to take a call. The dispatcher decides."""
    return reassigning.volunteer(actor=actor, unit=unit, incident=call)
