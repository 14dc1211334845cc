"""Steps that keep a waiting call's timers, and what is done when no unit is free for it."""

from datetime import datetime, timedelta

from agencies.models.people import Role
from agencies.models.policy import Policy
from agencies.problems import Refused
from agencies.rights import Right
from incidents.actions.prompts import Moot, PromptKind, open_prompt
from incidents.models.calls import Incident, Source
from incidents.selectors.codes import priority_at
from incidents.selectors.plans import plan_for
from incidents.selectors.recommendation import anyone_free_for
from journal.commands import Transaction

WHILE_PENDING = (Moot.CALL_DISPATCHED, Moot.CALL_CLOSED)
HOLDING = PromptKind("holding", Role.SUPERVISOR, moot=WHILE_PENDING)


def open_call(tx: Transaction, incident: Incident, right: Right) -> Incident:
    """The call as it stands now, if the actor has the right over it and it is still open."""
    incident = tx.fresh(incident)
    tx.actor.require(right, incident.agency_id)
    if not incident.is_open:
        raise Refused(f"{incident} is closed. Reopen it first: REOPEN {incident}.")
    return incident


def pending_call(tx: Transaction, incident: Incident, right: Right) -> Incident:
    incident = open_call(tx, incident, right)
    if incident.unit_signs:
        raise Refused(f"{incident} has units on it: {', '.join(incident.unit_signs)}.")
    return incident


def set_queue_timers(tx: Transaction, incident: Incident, since: datetime | None = None) -> None:
    """Arm a waiting call's deadlines from when it was received; disarm any other call's."""
    waiting = (
        incident.status == Incident.Status.PENDING and incident.queue == Incident.Queue.DISPATCH
    )
    priority = priority_at(tx.center, incident.priority)
    start = since or incident.received_at

    def after(minutes: int | None) -> datetime | None:
        return start + timedelta(minutes=minutes) if waiting and minutes is not None else None

    incident.due_at, incident.overdue = after(priority.pending_minutes), False
    incident.callback_due_at = after(priority.callback_minutes)
    incident.desk_notice_due_at = incident.approval_due_at = None
    if not waiting:
        incident.holding = False
        return
    if incident.source == Source.DESK:
        policy = Policy.resolve(tx.center, incident.agency_id)
        incident.desk_notice_due_at = after(policy.desk_notice_minutes)
    if not incident.wider_response_approved:
        waits = [s.after_minutes for s in plan_for(tx.center, incident)[1] if s.needs_approval]
        incident.approval_due_at = after(min(waits, default=None))


def hold_if_no_unit(tx: Transaction, incident: Incident) -> None:
    policy = Policy.resolve(tx.center, incident.agency_id)
    if (
        incident.status == Incident.Status.PENDING
        and incident.queue == Incident.Queue.DISPATCH
        and not (incident.holding or incident.awaits_decision)
        and (incident.urgent or policy.holding_memo)
        and not anyone_free_for(tx.center, incident, tx.now)
    ):
        announce_holding(tx, incident, "no unit available")


def announce_holding(tx: Transaction, incident: Incident, why: str) -> None:
    """Note it in the history, have it voiced if its priority is, and tell the supervisor."""
    policy = Policy.resolve(tx.center, incident.agency_id)
    broadcast = priority_at(tx.center, incident.priority).broadcast_when_holding
    incident.holding = True
    incident.save(update_fields=["holding"])
    text = f"{policy.holding_name}: {incident.summary}, {why}."
    data = {"broadcast": broadcast and not incident.confidential, "why": why}
    tx.record("incident.holding", text, incident=incident, data=data)
    tx.warn(text)
    ask = f"{text} Put a memo on it." if policy.holding_memo else text
    open_prompt(tx, HOLDING, ask, incident=incident, urgent=incident.urgent)
