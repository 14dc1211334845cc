"""Merging, linking, reopening and putting off calls."""

from datetime import datetime

from agencies.models.codes import ClearanceCode
from agencies.problems import NotUnderstood, Refused
from agencies.rights import DISPATCH, TAKE_CALLS
from incidents.actions import triage
from incidents.actions.clearing import close_with
from incidents.actions.notes import index_words
from incidents.actions.prompts import Moot, settle
from incidents.actions.queue import hold_if_no_unit, open_call, pending_call, set_queue_timers
from incidents.actions.staffing import assign, assignments_of, release
from incidents.models.assignments import Assignment
from incidents.models.calls import Incident
from incidents.selectors.codes import code_for
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from journal.deadlines import deadline
from journal.models.events import Event
from units.actions.state import STATUS_FIELDS

DANGERS = ("in_progress", "just_occurred", "weapons", "has_suspect", "confidential")


def merge(*, actor: Actor, duplicate: Incident, into: Incident) -> Outcome:
    """Close a duplicate. The other call gains its callers, words, dangers, urgency and units."""
    with command(actor) as tx:
        duplicate, into = open_call(tx, duplicate, TAKE_CALLS), open_call(tx, into, TAKE_CALLS)
        if duplicate is into:
            raise Refused("A call cannot be merged into itself.")
        code = code_for(
            tx.center, ClearanceCode.Purpose.DUPLICATE, ClearanceCode.Purpose.DISCONTINUED
        )
        _absorb(tx, into, duplicate)
        for assignment in assignments_of(tx, duplicate):
            actor.require(DISPATCH, assignment.unit.agency_id)
            _move(tx, assignment, into)
        duplicate.merged_into = into
        tx.record("incident.merged", f"{duplicate} merged into {into}", incident=duplicate)
        close_with(tx, duplicate, code)
        if into.unit_signs:
            settle(tx, Moot.CALL_DISPATCHED, "dispatched", incident=into)
        tx.outcome.message, tx.outcome.incident = f"{duplicate} merged into {into}", into.number
    return tx.outcome


def _absorb(tx: Transaction, into: Incident, duplicate: Incident) -> None:
    for name in DANGERS:
        setattr(into, name, getattr(into, name) or getattr(duplicate, name))
    warnings = dict.fromkeys(filter(None, [into.safety_information, duplicate.safety_information]))
    into.safety_information = "; ".join(warnings)[:500]
    into.received_at = min(into.received_at, duplicate.received_at)
    into.units_needed = max(into.units_needed, duplicate.units_needed)
    triage.set_priority(tx, into, min(into.priority, duplicate.priority))
    if duplicate.queue == Incident.Queue.DISPATCH:
        into.queue, into.scheduled_for = Incident.Queue.DISPATCH, None
    set_queue_timers(tx, into)
    into.save()
    into.links.add(duplicate)
    for caller in duplicate.callers.all():
        caller.pk, caller.incident = None, into
        caller.save()
    history = Event.objects.filter(center=tx.center, incident=duplicate.number).order_by("seq")
    struck = [each.data["seq"] for each in history.filter(kind="incident.note_struck")]
    notes = history.filter(kind="incident.note", audience__isnull=True).exclude(seq__in=struck)
    words = [duplicate.narrative, duplicate.safety_information, *(note.text for note in notes)]
    text = ". ".join([f"Merged in {duplicate.summary}", *filter(None, words)])
    index_words(into, text)
    tx.record("incident.note", text, incident=into)
    if into.confidential:
        tx.touch_call(into)


def _move(tx: Transaction, old: Assignment, into: Incident) -> None:
    """The unit is already doing the work, so its status and timer carry on."""
    unit = old.unit
    state = {name: getattr(unit, name) for name in STATUS_FIELDS}
    release(tx, old, Assignment.Ending.MERGED)
    new = assign(tx, into, unit)
    for name in ("dispatched_at", "acknowledged_at", "en_route_at", "arrived_at"):
        at = getattr(old, name)
        setattr(new, name, at)
        if at and name != "acknowledged_at":
            setattr(into, name, min(at, getattr(into, name) or at))
    if old.acknowledged_at:
        new.acknowledge_due_at = None
    vars(unit).update(state)
    for row in (new, unit, into):
        row.save()
    tx.record("unit.moved", f"{unit} moved from {old.incident}", incident=into, unit=unit)


def link(*, actor: Actor, first: Incident, second: Incident) -> Outcome:
    with command(actor) as tx:
        first, second = tx.fresh(first), tx.fresh(second)
        if first is second:
            raise Refused("A call cannot be linked to itself.")
        for this, other in ((first, second), (second, first)):
            actor.require(TAKE_CALLS, this.agency_id)
            tx.record("incident.linked", f"{this} linked to {other}", incident=this)
        first.links.add(second)
    return tx.outcome


def reopen(*, actor: Actor, incident: Incident, reason: str = "") -> Outcome:
    with command(actor) as tx:
        incident = tx.fresh(incident)
        actor.require(TAKE_CALLS, incident.agency_id)
        if incident.is_open:
            raise Refused(f"{incident} is already open.")
        text = (
            f"{incident} reopened (it was {incident.disposition}){f': {reason}' if reason else ''}"
        )
        incident.status, incident.queue = Incident.Status.PENDING, Incident.Queue.DISPATCH
        incident.cleared_at, incident.merged_into = None, None
        incident.disposition = incident.disposition_name = incident.transferred_to = ""
        set_queue_timers(tx, incident, since=tx.now)
        incident.save()
        tx.record("incident.reopened", text, incident=incident)
        tx.touch_call(incident)
        hold_if_no_unit(tx, incident)
    return tx.outcome


def schedule(*, actor: Actor, incident: Incident, when: datetime | None) -> Outcome:
    """Put a call off until a time or, with none, bring it back to the dispatch queue now."""
    with command(actor) as tx:
        incident = pending_call(tx, incident, TAKE_CALLS)
        if when is None:
            return_to_queue(tx, incident)
            return tx.outcome
        if when <= tx.now:
            raise NotUnderstood("That time has passed.")
        incident.queue, incident.scheduled_for = Incident.Queue.SCHEDULED, when
        set_queue_timers(tx, incident)
        incident.save()
        local = when.astimezone(tx.center.zone)
        tx.record(
            "incident.scheduled",
            f"{incident} scheduled for {local:%b %-d %H:%M}",
            incident=incident,
        )
    return tx.outcome


@deadline(Incident, "scheduled_for")
def return_to_queue(tx: Transaction, incident: Incident) -> None:
    incident.queue, incident.scheduled_for = Incident.Queue.DISPATCH, None
    set_queue_timers(tx, incident, since=tx.now)
    incident.save()
    tx.record("incident.queued", f"{incident.summary} is now pending", incident=incident)
    hold_if_no_unit(tx, incident)


def send_to_desk(*, actor: Actor, incident: Incident, callback_window: str = "") -> Outcome:
    with command(actor) as tx:
        incident = pending_call(tx, incident, TAKE_CALLS)
        incident.queue, incident.scheduled_for = Incident.Queue.DESK, None
        incident.callback_window = callback_window[:120]
        set_queue_timers(tx, incident)
        incident.save()
        window = f", call back {callback_window}" if callback_window else ""
        tx.record("incident.to_desk", f"{incident} to the desk{window}", incident=incident)
    return tx.outcome
