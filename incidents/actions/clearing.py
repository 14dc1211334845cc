"""Clearing units and closing calls. No call closes without a disposition."""

from agencies.models.codes import ClearanceCode, Priority
from agencies.models.people import Role
from agencies.problems import Forbidden, Refused
from agencies.rights import DISPATCH, SUPERVISE, TAKE_CALLS
from incidents.actions.notes import add_note, index_words
from incidents.actions.progress import intended_assignment
from incidents.actions.prompts import Moot, PromptKind, call_of, open_prompt, settle
from incidents.actions.queue import WHILE_PENDING, open_call, pending_call
from incidents.actions.reassigning import offer_next_call
from incidents.actions.staffing import assignments_of, close_if_done, release
from incidents.models.assignments import Assignment
from incidents.models.calls import Incident
from incidents.models.prompts import Prompt
from incidents.selectors.codes import code_for, find_code, priority_at
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from units.actions.state import speak_for
from units.models.units import Unit

Purpose = ClearanceCode.Purpose

DISCONTINUE = PromptKind("discontinue", Role.SUPERVISOR, ("approve", "deny"), moot=WHILE_PENDING)


def clear_unit(
    *, actor: Actor, unit: Unit, code: ClearanceCode | None = None, note: str = "", number: str = ""
) -> Outcome:
    """Clear a unit. The primary's code is the disposition; the last to leave closes the call."""
    with command(actor) as tx:
        unit = speak_for(tx, unit)
        assignment = intended_assignment(tx, unit, number)
        incident = assignment.incident
        if code and code.dispatcher_only and not actor.can(DISPATCH, unit.agency_id):
            raise Forbidden(f"{code.code} is for dispatchers only.")
        if assignment.is_primary and not (code or assignment.cleared_at):
            raise Refused(
                f"{unit} is primary on {incident}, so it needs a clearance code: "
                f"CL {unit} and the code."
            )
        if note:
            tx.record("incident.note", note, incident=incident, unit=unit)
            index_words(incident, note)
        if assignment.cleared_at:
            unit.save()
            text = f"{unit} had cleared {incident}{f' with {code}' if code else ''} (received late)"
            tx.record("unit.late_status", text, incident=incident, unit=unit)
            tx.outcome.message = text
            return tx.outcome
        tx.outcome.message = _clear(tx, assignment, code)
        close_if_done(tx, incident)
        if not incident.is_open:
            tx.outcome.message += f". {incident} closed"
        offer_next_call(tx, unit)
    return tx.outcome


def close_call(*, actor: Actor, incident: Incident, code: ClearanceCode, note: str = "") -> Outcome:
    """Clear every unit and close the call. One that is still pending is discontinued."""
    with command(actor) as tx:
        incident = open_call(tx, incident, TAKE_CALLS)
        if not incident.unit_signs:
            return discontinue(actor=actor, incident=incident, code=code, reason=note)
        actor.require(DISPATCH, incident.agency_id)
        if note:
            add_note(actor=actor, incident=incident, text=note)
        assignments = assignments_of(tx, incident)
        _dispose(incident, code)
        for assignment in assignments:
            _clear(tx, assignment, code if assignment.is_primary else None)
        close_with(tx, incident, code)
        for assignment in assignments:
            offer_next_call(tx, assignment.unit)
    return tx.outcome


def discontinue(
    *, actor: Actor, incident: Incident, code: ClearanceCode | None = None, reason: str = ""
) -> Outcome:
    """Close a pending call without sending anyone or, where policy says so, ask to."""
    with command(actor) as tx:
        incident = pending_call(tx, incident, TAKE_CALLS)
        code = code or code_for(tx.center, Purpose.DISCONTINUED)
        if reason:
            add_note(actor=actor, incident=incident, text=reason)
        if _needs_supervisor(tx, incident) and not actor.can(SUPERVISE, incident.agency_id):
            text = f"Discontinue {incident.summary}? {reason}".strip()
            open_prompt(tx, DISCONTINUE, text, incident=incident, data={"code": code.code})
            tx.outcome.message = f"{incident} stays open: a supervisor must approve closing it."
            tx.warn(tx.outcome.message)
        else:
            close_with(tx, incident, code)
    return tx.outcome


def transfer(*, actor: Actor, incident: Incident, to: str, referred: bool = False) -> Outcome:
    """Close a misdirected call as transferred, or its caller as referred, to another agency."""
    with command(actor) as tx:
        incident = pending_call(tx, incident, TAKE_CALLS)
        code = code_for(tx.center, Purpose.TRANSFERRED, Purpose.DISCONTINUED)
        incident.transferred_to = to[:120]
        how = "referred" if referred else "transferred"
        text = f"{incident} {how} to {to}"
        tx.record(f"incident.{how}", text, incident=incident, data={"to": to})
        close_with(tx, incident, code)
        tx.outcome.message = text
    return tx.outcome


def close_with(tx: Transaction, incident: Incident, code: ClearanceCode) -> None:
    """Close a call that has no units."""
    _dispose(incident, code)
    close_if_done(tx, incident)
    tx.outcome.message = f"{incident} closed, {code}"


@DISCONTINUE.on_answer
def _decide(tx: Transaction, prompt: Prompt) -> None:
    if prompt.answer == "approve":
        close_with(tx, call_of(tx, prompt), find_code(tx.center, prompt.data["code"]))


def _needs_supervisor(tx: Transaction, incident: Incident) -> bool:
    if incident.queue in (Incident.Queue.DESK, Incident.Queue.ADVISORY):
        return False  # No unit was ever going to be sent.
    rule = priority_at(tx.center, incident.priority).discontinue
    if rule == Priority.Discontinue.WITHOUT_COVER:
        return incident.units_needed > 1
    return rule == Priority.Discontinue.SUPERVISOR


def _dispose(incident: Incident, code: ClearanceCode) -> None:
    incident.disposition, incident.disposition_name = code.code, code.description


def _clear(tx: Transaction, assignment: Assignment, code: ClearanceCode | None) -> str:
    unit, incident = assignment.unit, assignment.incident
    if code and assignment.is_primary:
        _dispose(incident, code)
    release(tx, assignment, Assignment.Ending.CLEARED, code.code if code else "")
    text = f"{unit} clear from {incident}{f', {code}' if code else ''}"
    data = {"code": code.code if code else None, "primary": assignment.is_primary}
    tx.record("unit.cleared", text, incident=incident, unit=unit, data=data)
    settle(tx, Moot.UNIT_HEARD, "heard", "Cleared", unit=unit)
    return text
