"""Messages between MDCs and dispatch positions."""

from datetime import timedelta

from agencies.call_signs import read_sign
from agencies.models.people import Role
from agencies.problems import Forbidden, NotFound, NotUnderstood, Refused
from agencies.rights import DISPATCH_STAFF, TAKE_CALLS, Right
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from journal.deadlines import deadline
from journal.models.events import Event
from units.actions.state import lead_of, speak_for
from units.models.messages import ALL_MDCS, ALL_POSITIONS, Message
from units.models.units import Unit
from units.selectors.messages import audience_of
from units.selectors.units import match_unit, own_unit

SEND_MESSAGES = Right("send_messages", "send messages", *DISPATCH_STAFF, Role.OFFICER)

MAX_TEXT = 2000
SHIFT = timedelta(hours=12)


def send_message(
    *, actor: Actor, to: str, text: str, urgent: bool = False, incident: str = ""
) -> Outcome:
    """`to` is ALL (every MDC), DISPATCH (every position), a call sign or a position."""
    actor.require(SEND_MESSAGES)
    if not 0 < len(text.strip()) <= MAX_TEXT:
        raise NotUnderstood(f"A message needs text, of at most {MAX_TEXT:,} characters.")
    with command(actor) as tx:
        address, recipient = _addressee(tx, to.strip().upper())
        sender = own_unit(actor)
        units = [unit for unit in (recipient, sender) if unit]
        if sender:
            heard = speak_for(tx, sender)
            heard.save()
            tx.touch(heard)
        readers = {actor.user_id, *(user for unit in units for user in unit.crew_user_ids())}
        message = Message.objects.create(
            center=tx.center,
            sender=sender.call_sign if sender else actor.name,
            from_unit=sender.call_sign if sender else "",
            to=address,
            to_unit=recipient is not None,
            text=text.strip(),
            urgent=urgent,
            incident=incident,
            sent_at=tx.at,
            readers=sorted(user for user in readers if user),
            agency_id=units[0].agency_id if units else None,
            lapses_at=tx.now + SHIFT,
        )
        line = f"Message from {message}: {message.text}"
        tx.record("message.sent", line, message, units=units, audience=audience_of(message))
        tx.outcome.data["message"] = message.pk
    return tx.outcome


def acknowledge_message(*, actor: Actor, message: Message) -> Outcome:
    actor.require(SEND_MESSAGES)
    with command(actor) as tx:
        message = tx.fresh(message)
        unit = own_unit(actor)
        if not _is_for(tx, message, unit):
            raise Forbidden(f"That message is for {message.to} to acknowledge.")
        reader = unit.call_sign if unit else actor.name
        line = f"{reader} acknowledged the message from {message}"
        if reader not in message.acknowledged_by:
            message.acknowledged_by.append(reader)
            message.save()
            tx.record("message.acknowledged", line, message, audience=audience_of(message))
        tx.outcome.message = line
    return tx.outcome


@deadline(Message, "lapses_at")
def lapse(tx: Transaction, message: Message) -> None:
    message.lapses_at = None
    message.save()
    tx.touch(message)


def _addressee(tx: Transaction, to: str) -> tuple[str, Unit | None]:
    if to in (ALL_MDCS, ALL_POSITIONS):
        return to, None
    if unit := match_unit(tx.center, to):
        return unit.call_sign, lead_of(tx, unit)
    # A position exists by being worked: it is whatever a console called itself this shift.
    recent = Event.objects.filter(center=tx.center, recorded_at__gt=tx.now - SHIFT)
    if to and recent.filter(position__iexact=to).exists():
        return to, None
    try:
        sign = read_sign(tx.center, to).call_sign
    except NotFound:
        raise NotFound(
            f"No unit or position is called {to}. Use a call sign, a position, ALL or DISPATCH."
        ) from None
    raise Refused(f"{sign} is off duty, so it would not get the message.")


def _is_for(tx: Transaction, message: Message, unit: Unit | None) -> bool:
    if message.to_unit:
        mine = unit is not None and unit.call_sign != message.from_unit
        return mine and tx.actor.user_id in message.readers
    return message.to == ALL_MDCS or tx.actor.can(TAKE_CALLS)
