"""The messages that partner centers exchange. docs/exchange.md describes them."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

import orjson
from django.db.models import Q
from rest_framework import serializers

from agencies.problems import Problem
from incidents.actions.transfers import mark_offer_delivered, receive_message
from incidents.eido.writing import write_eido
from incidents.models.connections import Partner
from incidents.models.exchange import Transfer
from incidents.outbound.delivery import Parcel, send
from incidents.outbound.http import Unreachable
from journal.actors import Actor
from journal.models.events import Event

LAST_NOTES = 200  # In an update. Those before them have gone in earlier ones.
LAST_NOTES_IN_OFFER = 500
NEWS = ("incident.", "unit.")


class CautionsShape(serializers.Serializer[Any]):
    in_progress = serializers.BooleanField(required=False)
    just_occurred = serializers.BooleanField(required=False)
    weapons = serializers.BooleanField(required=False)
    confidential = serializers.BooleanField(required=False)
    safety_information = serializers.CharField(required=False, allow_blank=True, max_length=500)


class CallShape(serializers.Serializer[Any]):
    eido = serializers.JSONField()
    cautions = CautionsShape(default=dict)


class MessageShape(serializers.Serializer[Any]):
    type = serializers.ChoiceField(["offer", "update", "accept", "reject", "withdraw"])
    transfer = serializers.UUIDField()
    mode = serializers.ChoiceField(Transfer.Mode.choices, default=Transfer.Mode.TRANSFER)
    practice = serializers.BooleanField(default=False)
    note = serializers.CharField(default="", allow_blank=True, max_length=500)
    reason = serializers.CharField(default="", allow_blank=True, max_length=500)
    number = serializers.CharField(default="", allow_blank=True, max_length=40)
    call = CallShape(required=False)


def take_message(partner: Partner, data: Any) -> None:
    shape = MessageShape(data=data)
    shape.is_valid(raise_exception=True)
    receive_message(partner=partner, message=shape.validated_data)


def pack(partner: Partner, events: Sequence[Event]) -> Iterator[Parcel]:
    """A message for each decision, and one update for each call that has news."""
    latest = {event.incident: event for event in events if event.kind.startswith(NEWS)}
    outgoing = Q(incoming=False, state__in=(Transfer.State.OFFERED, Transfer.State.ACCEPTED))
    shared = Q(mode=Transfer.Mode.SHARE, state=Transfer.State.ACCEPTED)
    followed = Transfer.objects.filter(
        outgoing | shared, partner=partner, incident__number__in=latest
    )
    updates = {
        latest[number].seq: pk for pk, number in followed.values_list("pk", "incident__number")
    }
    for event in events:
        decision = event.kind.startswith("transfer.") and event.data["partner"] == partner.pk
        if decision and event.data["send"]:
            kind, pk = event.data["send"], event.data["transfer"]
        elif event.seq in updates:
            kind, pk = "update", updates[event.seq]
        else:
            continue
        yield Parcel(event.seq, partial(_send, partner, kind, pk, event.seq))


def _send(partner: Partner, kind: str, pk: int, seq: int) -> None:
    center, transfer = partner.center, Transfer.objects.get(pk=pk)
    if kind == "offer" and transfer.state == Transfer.State.WITHDRAWN:
        return  # It was taken back while they were unreachable.
    call = transfer.incident
    message: dict[str, Any] = {
        "type": kind,
        "transfer": str(transfer.uid),
        "mode": transfer.mode,
        "practice": center.is_practice,
        "note": transfer.note,
        "reason": transfer.reason,
        "number": call.number if call else "",
    }
    if call and kind in ("offer", "update"):
        notes = LAST_NOTES_IN_OFFER if kind == "offer" else LAST_NOTES
        message["call"] = {
            "eido": write_eido(center, call, last_notes=notes),
            "cautions": CautionsShape(call).data,
        }
    if partner.neighbor:
        _hand_over(partner, message)
    else:
        send(partner, f"{center.slug}-{seq}", orjson.dumps(message))
    if kind == "offer":
        mark_offer_delivered(actor=Actor.system(center, "Exchange"), transfer=transfer)


def _hand_over(partner: Partner, message: dict[str, Any]) -> None:
    """No lock of ours is held here, so two centers that send to each other cannot deadlock."""
    us = Partner.objects.filter(center__slug=partner.neighbor, neighbor=partner.center.slug)
    if (theirs := us.filter(enabled=True).order_by("pk").first()) is None:
        raise Unreachable(f"{partner.neighbor} does not list this center as a partner")
    try:
        take_message(theirs, message)
    except Problem as problem:
        raise Unreachable(problem.detail) from None
