"""The only two steps that put a unit on a call or take it off, keeping both rows in agreement."""

from datetime import timedelta

from agencies.models.policy import Policy
from agencies.prepared import Prepared
from agencies.problems import Refused
from incidents.actions.prompts import Moot, settle
from incidents.actions.queue import set_queue_timers
from incidents.models.assignments import Assignment
from incidents.models.calls import Incident
from incidents.selectors.codes import priority_at
from journal.commands import Transaction
from units.actions.state import enter_status
from units.models.units import Unit
from units.statuses import ALERTED, AVAILABLE, DISPATCHED

_active = Prepared(Assignment, "unit_id = %s AND cleared_at IS NULL")


def current_assignment(tx: Transaction, unit: Unit) -> Assignment | None:
    if not unit.call_number:
        return None
    assignment = tx.adopt(_active(unit.pk)[0])
    assignment.unit, assignment.incident = unit, tx.get(Incident, assignment.incident_id)
    return assignment


def required_assignment(tx: Transaction, unit: Unit) -> Assignment:
    if assignment := current_assignment(tx, unit):
        return assignment
    raise Refused(f"{unit} is not on a call.")


def assignments_of(tx: Transaction, incident: Incident) -> list[Assignment]:
    assignments = [tx.adopt(each) for each in incident.assignments.filter(cleared_at=None)]
    for each in assignments:
        each.unit, each.incident = tx.get(Unit, each.unit_id), incident
    return assignments


def assign(
    tx: Transaction, incident: Incident, unit: Unit, *, overrode: bool = False, reason: str = ""
) -> Assignment:
    wait = Policy.resolve(tx.center, unit.agency_id).acknowledge_minutes
    assignment = Assignment.objects.create(
        center=tx.center,
        incident=incident,
        unit=unit,
        call_sign=unit.call_sign,
        is_primary=not incident.primary_sign and not incident.disposition,
        dispatched_at=tx.at,
        acknowledge_due_at=tx.at + timedelta(minutes=wait) if wait else None,
        overrode_recommendation=overrode,
        reason=reason[:500],
    )
    two_steps = priority_at(tx.center, incident.priority).answered_status
    unit.call_number = incident.number
    enter_status(tx, unit, ALERTED if two_steps else DISPATCHED)
    unit.save()

    incident.status, incident.queue = Incident.Status.ACTIVE, Incident.Queue.DISPATCH
    incident.unit_signs = [*incident.unit_signs, unit.call_sign]
    if assignment.is_primary:
        incident.primary_sign = unit.call_sign
    incident.dispatched_at = incident.dispatched_at or tx.at
    incident.held_for, incident.held_for_sign, incident.scheduled_for = None, "", None
    incident.awaits_decision = False
    set_queue_timers(tx, incident)
    incident.save()
    if incident.confidential:
        tx.touch_call(incident)
    return tx.adopt(assignment)


def release(tx: Transaction, assignment: Assignment, ending: str, code: str = "") -> None:
    """Free a unit. A call left with no unit and no disposition goes back to the queue."""
    unit, incident = assignment.unit, assignment.incident
    assignment.cleared_at = max(tx.at, assignment.dispatched_at)
    assignment.ending, assignment.clearance_code = ending, code
    assignment.acknowledge_due_at = None
    assignment.save()
    unit.call_number = ""
    enter_status(tx, unit, AVAILABLE)
    unit.save()

    incident.unit_signs = [sign for sign in incident.unit_signs if sign != unit.call_sign]
    if assignment.is_primary:
        incident.primary_sign = ""
        if incident.unit_signs and not incident.disposition:
            make_primary(assignments_of(tx, incident)[0])
    if not incident.unit_signs and not incident.disposition:
        incident.status = Incident.Status.PENDING
        set_queue_timers(tx, incident)
    incident.save()


def make_primary(assignment: Assignment) -> None:
    assignment.is_primary = True
    assignment.save(update_fields=["is_primary"])
    assignment.incident.primary_sign = assignment.call_sign


def close_if_done(tx: Transaction, incident: Incident) -> None:
    if incident.unit_signs or not incident.disposition or not incident.is_open:
        return
    incident.status, incident.cleared_at = Incident.Status.CLOSED, max(tx.at, incident.received_at)
    incident.held_for, incident.held_for_sign, incident.scheduled_for = None, "", None
    set_queue_timers(tx, incident)
    incident.save()
    text = f"{incident} closed, {incident.disposition} {incident.disposition_name}"
    tx.record(
        "incident.closed", text, incident=incident, data={"disposition": incident.disposition}
    )
    settle(tx, Moot.CALL_CLOSED, "call_closed", incident=incident)
