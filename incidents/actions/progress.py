"""A unit's progress on its call, and its other statuses.

An MDC that was out of signal sends these late, with the time they happened and the call they
were meant for. They go into that call's history and never undo anything newer.
"""

from agencies.models.codes import UnitStatus
from agencies.models.people import Role
from agencies.problems import NotUnderstood, Refused
from agencies.rights import DISPATCH, SUPERVISE
from incidents.actions.prompts import Moot, PromptKind, open_prompt, settle, unit_of
from incidents.actions.reassigning import offer_next_call
from incidents.actions.staffing import current_assignment, required_assignment
from incidents.models.assignments import Assignment
from incidents.models.calls import Incident
from incidents.models.prompts import Prompt
from incidents.selectors.calls import open_calls
from incidents.selectors.codes import priority_at, type_of
from journal.actors import Actor
from journal.commands import CLOCK_SLACK, Outcome, Transaction, command
from units.actions.state import STATUS_FIELDS, enter_status, speak_for
from units.models.units import Unit
from units.selectors.units import on_duty
from units.statuses import ALERTED, DISPATCHED, EN_ROUTE, ON_SCENE, find_status

_REQUEST = (("approve", "deny"), (Moot.UNIT_OFF_DUTY,))
BREAK_REQUEST = PromptKind("break_request", Role.DISPATCHER, *_REQUEST)
SUPERVISED_BREAK_REQUEST = PromptKind("supervised_break_request", Role.SUPERVISOR, *_REQUEST)


def intended_assignment(tx: Transaction, unit: Unit, number: str) -> Assignment:
    """The assignment that an action was meant for. If it is late, that may have ended."""
    current = current_assignment(tx, unit)
    if number:
        if current and current.incident.number == number:
            return current
        past = unit.assignments.filter(incident__number=number)
    elif not tx.is_late or (current and current.dispatched_at <= tx.at + CLOCK_SLACK):
        return current or required_assignment(tx, unit)
    else:
        past = unit.assignments.filter(
            dispatched_at__lte=tx.at, cleared_at__gte=tx.at - CLOCK_SLACK
        )
    found = past.last()
    if found is None or not tx.is_late:
        raise Refused(
            f"{unit} is not on {number}." if number else f"{unit} was not on a call then."
        )
    found.unit, found.incident = unit, tx.get(Incident, found.incident_id)
    return found


def acknowledge(*, actor: Actor, unit: Unit, number: str = "") -> Outcome:
    """The unit has answered. In a two-step dispatch this is when it counts as dispatched."""
    with command(actor) as tx:
        unit = speak_for(tx, unit)
        assignment = intended_assignment(tx, unit, number)
        incident = assignment.incident
        if unit.status == ALERTED and not assignment.cleared_at:
            answered = priority_at(tx.center, incident.priority).answered_status
            enter_status(tx, unit, answered or DISPATCHED)
        _stamp(tx, assignment, "acknowledged_at")
        tx.record(
            "unit.acknowledged", f"{unit} acknowledged {incident}", incident=incident, unit=unit
        )
        _heard(tx, unit)
    return tx.outcome


def mark_en_route(*, actor: Actor, unit: Unit, number: str = "") -> Outcome:
    with command(actor) as tx:
        unit = speak_for(tx, unit)
        assignment = intended_assignment(tx, unit, number)
        overtaken = tx.is_late and (assignment.en_route_at or assignment.arrived_at)
        if not (assignment.cleared_at or overtaken):
            enter_status(tx, unit, EN_ROUTE)
        _stamp(tx, assignment, "en_route_at")
        incident = assignment.incident
        tx.record("unit.en_route", f"{unit} en route to {incident}", incident=incident, unit=unit)
        _heard(tx, unit)
    return tx.outcome


def mark_on_scene(*, actor: Actor, unit: Unit, number: str = "") -> Outcome:
    with command(actor) as tx:
        unit = speak_for(tx, unit)
        assignment = intended_assignment(tx, unit, number)
        arrive(tx, assignment)
        incident = assignment.incident
        tx.record("unit.arrived", f"{unit} on scene at {incident}", incident=incident, unit=unit)
        _heard(tx, unit)
    return tx.outcome


def arrive(tx: Transaction, assignment: Assignment) -> None:
    """Stamp the arrival and start the unit's safety timer."""
    if not (assignment.cleared_at or (tx.is_late and assignment.arrived_at)):
        minutes = type_of(tx.center, assignment.incident.type_id).on_scene_minutes
        enter_status(tx, assignment.unit, ON_SCENE, minutes=minutes)
    _stamp(tx, assignment, "arrived_at")


def set_status(
    *,
    actor: Actor,
    unit: Unit,
    status: UnitStatus,
    location: str = "",
    mileage: float | None = None,
    number: str = "",
) -> Outcome:
    """Change a unit's status or, where it needs someone else's approval, ask for it."""
    if status.code in (EN_ROUTE, ON_SCENE):
        action = mark_en_route if status.code == EN_ROUTE else mark_on_scene
        return action(actor=actor, unit=unit, number=number)
    with command(actor) as tx:
        unit = speak_for(tx, unit)
        if tx.is_late and unit.status_at > tx.at + CLOCK_SLACK:
            unit.save()
            text = f"{unit} was {status.name} (received late; it is now {unit.status_name})"
            tx.record("unit.late_status", text, unit=unit)
            return tx.outcome
        _check_fit(unit, status, location, mileage)
        approver = SUPERVISE if status.approval == UnitStatus.Approval.SUPERVISOR else DISPATCH
        if status.approval and not actor.can(approver, unit.agency_id):
            request_status(actor=actor, unit=unit, status=status, location=location)
        else:
            _apply(tx, unit, status, location, mileage)
    return tx.outcome


def request_status(*, actor: Actor, unit: Unit, status: UnitStatus, location: str = "") -> Outcome:
    """Ask for a break. Whoever decides sees the staffing and the pending calls."""
    with command(actor) as tx:
        unit = speak_for(tx, unit)
        unit.save()
        _check_fit(unit, status, location or "?", 0)
        working = on_duty(tx.center).filter(agency=unit.agency_id, teamed_with=None)
        pending = open_calls(tx.center).filter(
            agency=unit.agency_id, status=Incident.Status.PENDING
        )
        text = (
            f"{unit} asks for {status.name}{f' at {location}' if location else ''}. "
            f"{working.filter(available=True).count()} of {working.count()} units available, "
            f"{pending.count()} pending."
        )
        supervised = status.approval == UnitStatus.Approval.SUPERVISOR
        kind = SUPERVISED_BREAK_REQUEST if supervised else BREAK_REQUEST
        data = {"status": status.code, "location": location}
        open_prompt(tx, kind, text, unit=unit, data=data, tell_unit=True)
        tx.touch(unit)
        tx.outcome.message = f"{status.name} requested for {unit}; waiting for the {kind.owner}."
    return tx.outcome


@BREAK_REQUEST.on_answer
@SUPERVISED_BREAK_REQUEST.on_answer
def _decide_request(tx: Transaction, prompt: Prompt) -> None:
    if prompt.answer == "approve":
        unit, status = unit_of(tx, prompt), find_status(tx.center, prompt.data["status"])
        _check_fit(unit, status, "?", 0)
        _apply(tx, unit, status, prompt.data["location"], None)


def _check_fit(unit: Unit, status: UnitStatus, location: str, mileage: float | None) -> None:
    if unit.call_number and status.use == UnitStatus.Use.OFF_CALL:
        raise Refused(f"{unit} is on {unit.call_number}. Clear it first: CL {unit} and a code.")
    if not unit.call_number and status.use == UnitStatus.Use.ON_CALL:
        raise Refused(f"{unit} is not on a call.")
    if status.asks_destination and not location:
        raise NotUnderstood(f"{status.name} needs a destination.")
    if status.asks_mileage and mileage is None:
        raise NotUnderstood(f"{status.name} needs the mileage, after a semicolon.")


def _apply(
    tx: Transaction, unit: Unit, status: UnitStatus, location: str, mileage: float | None
) -> None:
    assignment = current_assignment(tx, unit)
    enter_status(tx, unit, status.code, location=location)
    if assignment:
        _stamp(tx, assignment, "acknowledged_at")
    said = [
        f"{unit} {status.name}",
        location,
        f"mileage {mileage:.10g}" if mileage is not None else "",
    ]
    tx.record(
        "unit.status",
        ", ".join(filter(None, said)),
        incident=assignment.incident if assignment else None,
        unit=unit,
        data={"status": status.code, "mileage": mileage},
    )
    _heard(tx, unit)
    if status.available and not assignment:
        offer_next_call(tx, unit)


def _stamp(tx: Transaction, assignment: Assignment, column: str) -> None:
    """Keep the earliest time of a step, on the assignment and on its call."""
    at = max(tx.at, assignment.dispatched_at)
    assignment.acknowledge_due_at = None
    for name in {column, "acknowledged_at"}:
        setattr(assignment, name, min(at, getattr(assignment, name) or at))
    assignment.save(update_fields={column, "acknowledged_at", "acknowledge_due_at"})
    incident = assignment.incident
    if column != "acknowledged_at" and at < (getattr(incident, column) or at + CLOCK_SLACK):
        setattr(incident, column, at)
        incident.save(update_fields=[column])


def _heard(tx: Transaction, unit: Unit) -> None:
    unit.save(update_fields=STATUS_FIELDS)
    if not unit.overdue:  # A late action that changed nothing says nothing about now.
        settle(tx, Moot.UNIT_HEARD, "heard", unit.status_name, unit=unit)
