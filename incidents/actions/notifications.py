"""Public notifications: criteria, authority and content in, CAP 1.2 out."""

from collections.abc import Sequence
from datetime import timedelta
from typing import Any

from agencies.models.people import Role
from agencies.problems import NotUnderstood, Refused
from agencies.rights import SUPERVISE, TAKE_CALLS
from incidents.actions.prompts import PromptKind, notify_supervisor, open_prompt
from incidents.cap.notifications import alert_document, cancel_document
from incidents.models.connections import Webhook
from incidents.models.information import InformationPolicy
from incidents.models.notifications import PublicNotification
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from journal.deadlines import deadline
from journal.visibility import audience

State = PublicNotification.State
STAFF = audience(TAKE_CALLS)
UNDELIVERED = PromptKind("notification_undelivered", Role.CALL_TAKER)
DELIVER_WITHIN = timedelta(seconds=30)
SHOWN_AFTER_ENDING = timedelta(hours=1)


def request_notification(*, actor: Actor, criteria: Sequence[str], **content: Any) -> Outcome:
    """`criteria` are those of the center's that the requester confirms: it takes all of them."""
    actor.require(TAKE_CALLS)
    with command(actor) as tx:
        required = InformationPolicy.resolve(tx.center).notification_criteria
        if unmet := [criterion for criterion in required if criterion not in criteria]:
            raise Refused(
                f"A public notification must meet every criterion. Not met: {' '.join(unmet)}"
            )
        call = content.get("incident")
        if content.get("radius_meters") and content.get("lat") is None and call and call.verified:
            content["lon"], content["lat"] = call.point.coords
        circle = [content.get(name) is None for name in ("lat", "lon", "radius_meters")]
        if any(circle) and not all(circle):
            raise NotUnderstood(
                "A circle needs a radius, and either lat and lon or a call that is on the map."
            )
        notification = PublicNotification.objects.create(
            center=tx.center,
            criteria=required,
            requested_by=actor.name,
            requested_at=tx.at,
            **content,
        )
        _note(tx, tx.adopt(notification), "requested", f"requested: {notification.reason}")
        tx.outcome.data["notification"] = notification.pk
    return tx.outcome


def approve_notification(
    *,
    actor: Actor,
    notification: PublicNotification,
    authorizer: str = "",
    rank: str = "",
    life_safety_exception: str = "",
) -> Outcome:
    """Send it: on a supervisor's own say, a named authorizer's, or a logged exception."""
    actor.require(TAKE_CALLS)
    with command(actor) as tx:
        notification = tx.fresh(notification)
        if notification.state != State.REQUESTED:
            raise Refused(f"{notification} is already {notification.state}.")
        if life_safety_exception:
            notification.authorizer = actor.name
            notification.life_safety_exception = life_safety_exception
            authority = f"sent under the life-safety exception: {life_safety_exception}"
        else:
            notification.authorizer = _authorizer(tx, authorizer, rank)
            authority = f"authorized by {notification.authorizer}"
        notification.state, notification.approved_at = State.APPROVED, tx.now
        notification.lapses_at = tx.now + timedelta(hours=notification.hours)
        notification.alert_document = alert_document(tx.center, notification)
        _await_delivery(tx, notification)
        _note(tx, notification, "approved", authority)
        if life_safety_exception:
            notify_supervisor(tx, f"{notification} was {authority}", urgent=True)
    return tx.outcome


def cancel_notification(*, actor: Actor, notification: PublicNotification, reason: str) -> Outcome:
    """Deny a request, or send the public a cancellation of one that went out."""
    actor.require(TAKE_CALLS)
    with command(actor) as tx:
        notification = tx.fresh(notification)
        if notification.state not in (State.REQUESTED, State.APPROVED):
            raise Refused(f"{notification} is already {notification.state}.")
        went_out = notification.state == State.APPROVED
        notification.state = State.CANCELED if went_out else State.DENIED
        notification.ended_why = reason
        notification.is_open, notification.lapses_at = True, tx.now + SHOWN_AFTER_ENDING
        if went_out:
            notification.cancel_document = cancel_document(tx.center, notification, tx.now)
            _await_delivery(tx, notification)
        notification.save()
        _note(tx, notification, notification.state, f"{notification.state}: {reason}")
    return tx.outcome


def mark_delivered(*, actor: Actor, notification: PublicNotification, state: str, to: str) -> None:
    with command(actor) as tx:
        notification = tx.fresh(notification)
        if notification.state == state and to in notification.undelivered_to:
            notification.undelivered_to.remove(to)
            notification.delivered_to.append(to)
            if not notification.undelivered_to:
                notification.delivery_due_at = None
            notification.save()
        what = "cancellation delivered" if state == State.CANCELED else "delivered"
        _note(tx, notification, "delivered", f"{what} to {to}")


@deadline(PublicNotification, "delivery_due_at")
def report_undelivered(tx: Transaction, notification: PublicNotification) -> None:
    notification.delivery_due_at = None
    notification.save()
    open_prompt(
        tx,
        UNDELIVERED,
        f"{notification} has not reached {', '.join(notification.undelivered_to)}. It is still "
        "being tried. Download it and send it another way.",
        data={"notification": notification.pk},
        urgent=True,
    )


@deadline(PublicNotification, "lapses_at")
def lapse(tx: Transaction, notification: PublicNotification) -> None:
    notification.lapses_at, notification.is_open = None, False
    notification.save()
    tx.touch(notification)


def _authorizer(tx: Transaction, name: str, rank: str) -> str:
    if not name and tx.actor.can(SUPERVISE):
        return tx.actor.user.display_name if tx.actor.user else tx.actor.name
    ranks = InformationPolicy.resolve(tx.center).authorizing_ranks
    for allowed in ranks:
        if name and allowed.lower() == rank.lower():
            return f"{allowed} {name}"
    others = f", or the name of one of these: {', '.join(ranks)}" if ranks else ""
    raise Refused(
        f"This needs a supervisor's approval{others}. If no one can be reached and lives are at "
        "risk, state the life-safety exception."
    )


def _await_delivery(tx: Transaction, notification: PublicNotification) -> None:
    receivers = Webhook.objects.filter(
        center=tx.center, enabled=True, carries=Webhook.Carries.NOTIFICATIONS
    )
    notification.delivered_to = []
    notification.undelivered_to = [receiver.name for receiver in receivers]
    notification.delivery_due_at = tx.now + DELIVER_WITHIN if receivers else None
    notification.save()
    if not receivers:
        tx.warn("No notification system is connected. Download the CAP file and send it yourself.")


def _note(tx: Transaction, notification: PublicNotification, what: str, text: str) -> None:
    tx.record(
        f"notification.{what}",
        f"{notification} {text}",
        notification,
        incident=notification.incident,
        data={"notification": notification.pk},
        audience=STAFF,
    )
