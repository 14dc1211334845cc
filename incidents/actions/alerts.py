"""Alerts that arrive as CAP, handled as the standard says for each status and type."""

from datetime import UTC, datetime
from typing import Any

from django.db.models import Q

from agencies.problems import Refused
from incidents.actions.bolos import KEEP_BOLOS, cancel_bolo, change_bolo, issue_bolo
from incidents.cap.message import Message, Reference
from incidents.cap.reading import read_cap
from incidents.models.bolos import Bolo, CapMessage
from incidents.models.information import BoloKind
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command

Result = CapMessage.Result
Handled = tuple[str, str, Bolo | None]  # The result, the reason for it, and the BOLO concerned.


def receive_cap(*, actor: Actor, document: bytes) -> Outcome:
    actor.require(KEEP_BOLOS)
    message = read_cap(document)
    identity = {"sender": message.sender, "identifier": message.identifier, "sent": message.sent}
    with command(actor) as tx:
        for first in CapMessage.objects.filter(center=tx.center, **identity):
            tx.outcome.message = (
                f"Alert {message.identifier} was already received. Nothing changed."
            )
            tx.outcome.data.update(result="repeat", bolo=first.bolo_id)
            return tx.outcome
        counts = _counts(tx, message)
        result, reason, bolo = _handle(tx, message) if counts else _disregard(message)
        replaces = message.references if counts and message.type in ("Update", "Cancel") else ()
        CapMessage.objects.create(
            center=tx.center,
            **identity,
            status=message.status,
            type=message.type,
            replaces=[name for reference in replaces for name in _names(reference)],
            received_at=tx.now,
            result=result,
            bolo=bolo,
            document=document,
        )
        line = f"CAP {message.type.lower()} {message.identifier} from {message.sender}: {reason}"
        tx.record("alert.received", line, data={"result": result})
        tx.outcome.data.update(result=result, bolo=bolo.pk if bolo else None)
    return tx.outcome


def _counts(tx: Transaction, message: Message) -> bool:
    """An exercise is for its participants alone, and a practice center is one."""
    wanted = ("Actual", "Exercise") if tx.center.is_practice else ("Actual",)
    return message.status in wanted and message.type in ("Alert", "Update", "Cancel")


def _disregard(message: Message) -> Handled:
    about = f"type {message.type}" if message.status == "Actual" else f"status {message.status}"
    return Result.DISREGARDED, f"logged and disregarded, for its {about}", None


def _names(reference: Reference) -> list[str]:
    """Feeds misstate the sender or the time in a reference, so either one is enough."""
    sent = reference.sent.astimezone(UTC).isoformat()
    return [f"{reference.identifier},{reference.sender}", f"{reference.identifier},{sent}"]


def _handle(tx: Transaction, message: Message) -> Handled:
    received = CapMessage.objects.filter(center=tx.center)
    own_names = _names(Reference(message.sender, message.identifier, message.sent))
    later = received.filter(replaces__overlap=own_names, sent__gte=message.sent).first()
    if later and message.type != "Cancel":
        return Result.SUPERSEDED, f"already superseded by {later.identifier}", later.bolo
    bolos = _referenced(tx, message) if message.type != "Alert" else []
    siblings = Q(replaces__overlap=[name for each in message.references for name in _names(each)])
    newer = received.filter(Q(bolo__in=bolos) | siblings, sent__gt=message.sent).first()
    if newer and message.type == "Update":
        return Result.SUPERSEDED, f"already superseded by {newer.identifier}", newer.bolo
    in_force = [bolo for bolo in bolos if bolo.ended_at is None]
    infos = message.readable_infos
    expires = _expiry(message)
    over = bool(expires and expires <= tx.now)
    all_clear = bool(infos) and all("AllClear" in info.responses for info in infos)
    if message.type == "Cancel" or (bolos and (over or all_clear)):
        why = message.note or (infos[0].headline if infos else "") or "Canceled by its sender"
        for bolo in in_force:
            cancel_bolo(actor=tx.actor, bolo=bolo, reason=why[:300])
        reason = "canceled" if in_force else "what it cancels is not in force here"
        return Result.CANCELED, reason, bolos[0] if bolos else None
    if expires and over:
        when = f"{expires.astimezone(tx.center.zone):%Y-%m-%d %H:%M}"
        return Result.EXPIRED, f"logged only, because it expired at {when}", None
    if not infos:
        return Result.DISREGARDED, "logged only, because it has no <info> to show", None
    fields = _fields(tx, message)
    if in_force:
        change_bolo(actor=tx.actor, bolo=in_force[0], **fields)
        for other in in_force[1:]:
            cancel_bolo(actor=tx.actor, bolo=other, reason=f"Superseded by {in_force[0]}")
        return Result.UPDATED, f"updated {in_force[0]}", in_force[0]
    issue_bolo(actor=tx.actor, kind=_kind(tx, message).code, **fields)
    bolo = tx.get(Bolo, tx.outcome.data["bolo"])
    return Result.ISSUED, f"entered as {bolo}", bolo


def _referenced(tx: Transaction, message: Message) -> list[Bolo]:
    named = Q(pk__in=[])
    for each in message.references:
        named |= Q(Q(sender=each.sender) | Q(sent=each.sent), identifier=each.identifier)
        named |= Q(replaces__overlap=_names(each))  # A sibling update of one we never received.
    earlier = CapMessage.objects.filter(named, center=tx.center).values("bolo")
    return [tx.adopt(bolo) for bolo in Bolo.objects.filter(pk__in=earlier).order_by("pk")]


def _expiry(message: Message) -> datetime | None:
    times = [info.expires for info in message.readable_infos if info.expires]
    return max(times) if times and len(times) == len(message.readable_infos) else None


def _kind(tx: Transaction, message: Message) -> BoloKind:
    infos = message.readable_infos
    events = {name.upper() for info in infos for name in (*info.event_codes, info.event)}
    for wanted in (events, {"*"}):
        for kind in tx.center.settings(BoloKind):
            if not kind.retired and wanted & {code.upper() for code in kind.cap_event_codes}:
                return kind
    raise Refused(
        f"No BOLO kind takes the CAP event {infos[0].event!r}. An administrator can add it, or *, "
        "to a kind's CAP events."
    )


def _fields(tx: Transaction, message: Message) -> dict[str, Any]:
    infos = message.readable_infos
    first = infos[0]
    parts = [message.restriction]
    if first.effective and first.effective > tx.now:
        parts.append(f"Takes effect {first.effective.astimezone(tx.center.zone):%Y-%m-%d %H:%M}.")
    for info in infos:
        parts += [info.headline if info is not first else "", info.description, info.instruction]
    areas = dict.fromkeys(area.description for info in infos for area in info.areas)
    exercise = "EXERCISE: " if message.status == "Exercise" else ""
    return {
        "summary": f"{exercise}{first.headline or first.event or message.identifier}"[:300],
        "details": "\n".join(dict.fromkeys(filter(None, [*parts, first.contact])))[:10_000],
        "origin": (first.sender_name or message.sender)[:120],
        "area": "; ".join(areas)[:300],
        "off_air": message.scope != "Public",
        **({"expires_at": expires} if (expires := _expiry(message)) else {}),
    }
