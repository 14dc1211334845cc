"""What happens as a call waits: its timer, the callback, and the supervisor's part."""

from datetime import timedelta

from django.db.models import Q

from agencies.models.people import Role
from agencies.models.policy import Policy
from agencies.rights import DISPATCH
from incidents.actions.clearing import discontinue
from incidents.actions.notes import add_note
from incidents.actions.prompts import PromptKind, call_of, open_prompt
from incidents.actions.queue import HOLDING, WHILE_PENDING, announce_holding, pending_call
from incidents.models.calls import Incident
from incidents.models.prompts import Prompt
from incidents.selectors.codes import priority_at
from incidents.selectors.plans import plan_for
from incidents.selectors.recommendation import anyone_free_for
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from journal.deadlines import deadline

CALLBACK = PromptKind(
    "callback", Role.CALL_TAKER, ("still_occurring", "resolved", "no_answer"), WHILE_PENDING
)
WIDER_RESPONSE = PromptKind("wider_response", Role.SUPERVISOR, ("approve", "deny"), WHILE_PENDING)
DESK_WAIT = PromptKind("desk_wait", Role.SUPERVISOR, moot=WHILE_PENDING)


def reset_pending_timer(*, actor: Actor, incident: Incident, minutes: int | None = None) -> Outcome:
    with command(actor) as tx:
        incident = pending_call(tx, incident, DISPATCH)
        minutes = (
            minutes
            or priority_at(tx.center, incident.priority).pending_minutes
            or Policy.resolve(tx.center, incident.agency_id).reset_minutes
        )
        incident.due_at, incident.overdue = tx.now + timedelta(minutes=minutes), False
        incident.save(update_fields=["due_at", "overdue"])
        text = f"{incident}: pending timer reset to {minutes} min"
        tx.record("timer.reset", text, incident=incident, data={"minutes": minutes})
    return tx.outcome


@deadline(Incident, "due_at", Q(overdue=False))
def pending_timer_expired(tx: Transaction, incident: Incident) -> None:
    incident.overdue = True
    incident.save(update_fields=["overdue"])
    waited = f"pending {_waited(tx, incident)} min"
    data = {"timer": "pending", "due_at": incident.due_at}
    tx.record("timer.expired", f"{incident} timer expired, {waited}", incident=incident, data=data)
    free = anyone_free_for(tx.center, incident, tx.now)
    announce_holding(tx, incident, waited if free else f"{waited}, no unit available")


@deadline(Incident, "callback_due_at")
def callback_due(tx: Transaction, incident: Incident) -> None:
    incident.callback_due_at = None
    incident.save(update_fields=["callback_due_at"])
    who = incident.callers.first() or "the caller"
    text = f"Call back {who}: {incident.summary} has waited {_waited(tx, incident)} min."
    open_prompt(tx, CALLBACK, text, incident=incident)


@CALLBACK.on_answer
def _called_back(tx: Transaction, prompt: Prompt) -> None:
    incident = call_of(tx, prompt)
    if prompt.answer == "resolved":
        discontinue(actor=tx.actor, incident=incident, reason=prompt.note or "Resolved on callback")
        return
    if prompt.note:
        add_note(actor=tx.actor, incident=incident, text=f"On callback: {prompt.note}")
    if minutes := priority_at(tx.center, incident.priority).callback_minutes:
        incident.callback_due_at = tx.now + timedelta(minutes=minutes)
        incident.save(update_fields=["callback_due_at"])


@deadline(Incident, "desk_notice_due_at")
def walk_in_waiting(tx: Transaction, incident: Incident) -> None:
    incident.desk_notice_due_at = None
    incident.save(update_fields=["desk_notice_due_at"])
    text = f"A walk-in has waited {_waited(tx, incident)} min at the desk: {incident.summary}."
    open_prompt(tx, DESK_WAIT, text, incident=incident)


@deadline(Incident, "approval_due_at")
def approval_due(tx: Transaction, incident: Incident) -> None:
    incident.approval_due_at = None
    incident.save(update_fields=["approval_due_at"])
    steps = " or ".join(s.name for s in plan_for(tx.center, incident)[1] if s.needs_approval)
    if steps and not anyone_free_for(tx.center, incident, tx.now):
        text = f"{incident.summary} has waited {_waited(tx, incident)} min. Approve: {steps}?"
        open_prompt(tx, WIDER_RESPONSE, text, incident=incident)


@WIDER_RESPONSE.on_answer
def _decide_wider_response(tx: Transaction, prompt: Prompt) -> None:
    incident = call_of(tx, prompt)
    incident.wider_response_approved = prompt.answer == "approve"
    incident.save(update_fields=["wider_response_approved"])


@HOLDING.on_answer
def _put_memo_on_call(tx: Transaction, prompt: Prompt) -> None:
    incident = call_of(tx, prompt)
    if prompt.note or Policy.resolve(tx.center, incident.agency_id).holding_memo:
        # With no instructions, the memo is just who saw it.
        memo = prompt.note or f"seen by {prompt.answered_by}"
        add_note(actor=tx.actor, incident=incident, text=f"Supervisor's memo: {memo}")


def _waited(tx: Transaction, incident: Incident) -> int:
    return int((tx.now - incident.received_at).total_seconds() // 60)
