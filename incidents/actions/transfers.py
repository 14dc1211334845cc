"""Offering a call to another center, and answering its offers.

The call stays with the sender, with its timers running, until the other center has accepted it.
"""

from datetime import timedelta
from typing import Any

from agencies.models.people import Role
from agencies.problems import NotUnderstood, Problem, Refused
from agencies.rights import TAKE_CALLS
from incidents.actions import clearing
from incidents.actions.filing import reopen
from incidents.actions.outside_calls import Incoming, receive_eido
from incidents.actions.prompts import PromptKind, close_prompt, open_prompt, open_prompts
from incidents.actions.queue import open_call
from incidents.eido.identity import is_about
from incidents.eido.reading import read_eido
from incidents.models.calls import Incident
from incidents.models.connections import Partner
from incidents.models.exchange import Transfer
from incidents.models.prompts import Prompt
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from journal.deadlines import deadline
from journal.visibility import audience

State, Mode = Transfer.State, Transfer.Mode

STAFF = audience(TAKE_CALLS)
OFFER = PromptKind("transfer_offer", Role.CALL_TAKER, ("accept", "reject"))
UNANSWERED = PromptKind("transfer_unanswered", Role.CALL_TAKER)
NEWS = PromptKind("transfer_news", Role.CALL_TAKER)
ANSWER_WITHIN = timedelta(minutes=1)


def offer_call(
    *, actor: Actor, incident: Incident, partner: Partner, mode: str, note: str = ""
) -> Outcome:
    with command(actor) as tx:
        incident = open_call(tx, incident, TAKE_CALLS)
        for other in incident.transfers.filter(state__in=(State.OFFERED, State.ACCEPTED)):
            waiting = other.state == State.OFFERED
            if waiting and (other.partner == partner or other.mode == mode == Mode.TRANSFER):
                raise Refused(
                    f"{incident} is already offered to {other.partner}. Withdraw that first."
                )
            if other.partner == partner and other.mode == mode == Mode.SHARE:
                raise Refused(f"{incident} is already shared with {partner}.")
        transfer = Transfer.objects.create(
            center=tx.center,
            partner=partner,
            incoming=False,
            mode=mode,
            incident=incident,
            summary=incident.summary,
            note=note,
            offered_at=tx.now,
            due_at=tx.now + ANSWER_WITHIN,
        )
        line = f"{transfer} offered. {incident} stays here until they accept. {note}".strip()
        _record(tx, transfer, "offered", line, send="offer")
        tx.outcome.data["transfer"] = transfer.pk
        if partner.failures:
            tx.warn(f"{partner} cannot be reached at present: {partner.last_error}. Phone them.")
    return tx.outcome


def withdraw(*, actor: Actor, transfer: Transfer) -> Outcome:
    """Take back an offer that is not answered, or stop sharing a call."""
    with command(actor) as tx:
        transfer = tx.fresh(transfer)
        actor.require(TAKE_CALLS, transfer.incident.agency_id if transfer.incident else None)
        sharing = transfer.mode == Mode.SHARE and transfer.state == State.ACCEPTED
        if not (sharing or (transfer.state == State.OFFERED and not transfer.incoming)):
            raise Refused(f"{transfer} is {transfer.state}, so it cannot be withdrawn.")
        _settle(tx, transfer, State.WITHDRAWN)
        _record(tx, transfer, "withdrawn", f"{transfer} withdrawn", send="withdraw")
    return tx.outcome


def answer_offer(*, actor: Actor, transfer: Transfer, accept: bool, reason: str = "") -> Outcome:
    actor.require(TAKE_CALLS)
    with command(actor) as tx:
        transfer = tx.fresh(transfer)
        if not transfer.incoming:
            raise Refused(f"That is for {transfer.partner} to answer.")
        if transfer.state != State.OFFERED:
            raise Refused(f"{transfer} is already {transfer.state}.")
        if accept:
            transfer.incident = _take(tx, transfer)
        transfer.reason = reason[:500]
        _settle(tx, transfer, State.ACCEPTED if accept else State.REJECTED)
        result = f"accepted as {transfer.incident}" if accept else "rejected"
        line = f"{transfer} {result}. {reason or transfer.note}".strip()
        _record(tx, transfer, transfer.state, line, send="accept" if accept else "reject")
        tx.outcome.message = line
    return tx.outcome


@OFFER.on_answer
def _answer_from_the_list(tx: Transaction, prompt: Prompt) -> None:
    transfer = tx.get(Transfer, prompt.data["transfer"])
    answer_offer(
        actor=tx.actor, transfer=transfer, accept=prompt.answer == "accept", reason=prompt.note
    )


def receive_message(*, partner: Partner, message: dict[str, Any]) -> None:
    """Act on a partner's message. A repeat, or one that events have overtaken, changes nothing."""
    with command(Actor.system(partner.center, partner.name)) as tx:
        found = Transfer.objects.filter(partner=partner, uid=message["transfer"]).first()
        kind = message["type"]
        if kind in ("offer", "update") and "call" not in message:
            raise NotUnderstood(f"An {kind} needs its call.")
        if found is None:
            if kind == "offer":
                _take_offer(tx, partner, message)
        elif kind == "update":
            _take_update(tx, tx.adopt(found), message["call"])
        elif kind == "withdraw":
            _take_withdrawal(tx, tx.adopt(found))
        elif kind in ("accept", "reject") and not found.incoming:
            _take_answer(tx, tx.adopt(found), message)


def mark_offer_delivered(*, actor: Actor, transfer: Transfer) -> None:
    with command(actor) as tx:
        transfer = tx.fresh(transfer)
        if transfer.delivered_at is None:
            transfer.delivered_at = tx.now
            transfer.save()
            _record(tx, transfer, "delivered", f"{transfer} has reached them")


@deadline(Transfer, "due_at")
def report_no_answer(tx: Transaction, transfer: Transfer) -> None:
    transfer.due_at = None
    transfer.save()
    what = "has not answered" if transfer.delivered_at else "has not received"
    text = f"{transfer.partner} {what} the offer of {transfer.incident}. Phone them."
    _prompt(tx, UNANSWERED, transfer, text)


def _take_offer(tx: Transaction, partner: Partner, message: dict[str, Any]) -> None:
    transfer = Transfer(
        center=tx.center,
        uid=message["transfer"],
        partner=partner,
        incoming=True,
        mode=message["mode"],
        note=message["note"],
        offered_at=tx.now,
        delivered_at=tx.now,
    )
    _keep_offer(transfer, message["call"])
    _record(tx, tx.adopt(transfer), "offered", f"{transfer} offered: {transfer.summary}")
    if message["practice"] != tx.center.is_practice:
        reason = "A practice center and a working one cannot exchange calls."
        answer_offer(actor=tx.actor, transfer=transfer, accept=False, reason=reason)
    else:
        _prompt(tx, OFFER, transfer, f"{transfer}: {transfer.summary}. {transfer.note}".strip())


def _keep_offer(transfer: Transfer, call: dict[str, Any]) -> None:
    report = read_eido(call["eido"])
    transfer.offer, transfer.their_number = call, report.number
    what = report.type_text or report.common_type or "Call"
    urgency = "" if report.priority is None else f", urgency {report.priority} of 10"
    transfer.summary = f"{what} at {report.spot.text[:300] or 'an unnamed place'}{urgency}"
    if call["cautions"].get("confidential"):
        transfer.summary = f"A confidential call{urgency}"
    transfer.save()


def _incoming(transfer: Transfer, call: Any) -> Incoming:
    return Incoming(read_eido(call["eido"]), transfer.partner, call["cautions"])


def _take(tx: Transaction, transfer: Transfer) -> Incident:
    receive_eido(actor=tx.actor, incoming=_incoming(transfer, transfer.offer))
    incident = tx.adopt(Incident.objects.get(center=tx.center, number=tx.outcome.incident))
    if not incident.is_open:
        reopen(actor=tx.actor, incident=incident, reason=f"Sent again by {transfer.partner}")
    return incident


def _take_update(tx: Transaction, transfer: Transfer, call: dict[str, Any]) -> None:
    if transfer.incoming and transfer.state == State.OFFERED:
        _keep_offer(transfer, call)
        tx.touch(transfer)
    elif transfer.state == State.ACCEPTED and (transfer.incoming or transfer.mode == Mode.SHARE):
        incoming = _incoming(transfer, call)
        # Agreeing to one call gives a partner no way into the others.
        if is_about(tx.center, incoming.report.tracking_id, transfer.incident):
            receive_eido(actor=tx.actor, incoming=incoming)


def _take_withdrawal(tx: Transaction, transfer: Transfer) -> None:
    accepted = transfer.state == State.ACCEPTED
    if accepted and transfer.mode == Mode.TRANSFER:
        text = f"{transfer.partner} withdrew {transfer.incident} as you accepted it."
        _prompt(tx, NEWS, transfer, f"{text} Phone them to settle who has it.")
    elif accepted or (transfer.incoming and transfer.state == State.OFFERED):
        _settle(tx, transfer, State.WITHDRAWN)
        _record(tx, transfer, "withdrawn", f"{transfer} withdrawn by them")


def _take_answer(tx: Transaction, transfer: Transfer, message: dict[str, Any]) -> None:
    accepted, call, partner = message["type"] == "accept", transfer.incident, transfer.partner
    assert call
    if transfer.state == State.WITHDRAWN and accepted and not transfer.their_number:
        transfer.their_number = message["number"] or "?"
        transfer.save()
        text = f"{partner} accepted {call} before your withdrawal reached them."
        _prompt(tx, NEWS, transfer, f"{text} Phone them to settle who has it.")
    if transfer.state != State.OFFERED:
        return
    transfer.their_number, transfer.reason = message["number"], message["reason"]
    _settle(tx, transfer, State.ACCEPTED if accepted else State.REJECTED)
    result = f"accepted as their {transfer.their_number}" if accepted else "rejected"
    line = f"{transfer} {result}. {transfer.reason}".strip()
    _record(tx, transfer, transfer.state, line)
    if not accepted:
        _prompt(tx, NEWS, transfer, f"{call} is still yours. {line}")
    elif transfer.mode == Mode.TRANSFER:
        try:
            clearing.transfer(actor=tx.actor, incident=call, to=partner.name)
        except Problem as problem:
            _prompt(tx, NEWS, transfer, f"{line} It is still open here: {problem.detail}")


def _settle(tx: Transaction, transfer: Transfer, state: str) -> None:
    transfer.state, transfer.answered_at = state, tx.now
    transfer.due_at = transfer.offer = None
    transfer.save()
    asked = open_prompts(tx).filter(kind__in=(OFFER.name, UNANSWERED.name))
    for prompt in asked.filter(data__transfer=transfer.pk):
        close_prompt(tx, tx.adopt(prompt), state)


def _prompt(tx: Transaction, kind: PromptKind, transfer: Transfer, text: str) -> None:
    data = {"transfer": transfer.pk}
    open_prompt(tx, kind, text, incident=transfer.incident, data=data, minutes=1, urgent=True)


def _record(tx: Transaction, transfer: Transfer, what: str, text: str, *, send: str = "") -> None:
    """`send` is the message that this event becomes, on its way to the partner."""
    tx.record(
        f"transfer.{what}",
        text,
        transfer,
        incident=tx.fresh(transfer.incident) if transfer.incident else None,
        data={"transfer": transfer.pk, "partner": transfer.partner_id, "send": send},
        audience=None if transfer.incident else STAFF,
    )
