from typing import Any, TypedDict

from rest_framework import serializers
from rest_framework.request import Request

from agencies.access_log import log_access
from agencies.rights import TAKE_CALLS, VIEW_BOARD
from incidents.actions import transfers
from incidents.actions.outside_calls import Incoming, receive_eido
from incidents.board.transfers import TransferRow, all_transfers, transfer_row
from incidents.eido.reading import read_eido
from incidents.eido.writing import write_eido
from incidents.models.exchange import Transfer
from incidents.selectors.calls import access_call
from incidents.selectors.partners import find_partner, find_transfer
from incidents.selectors.veiled import unveiled
from journal.actors import Actor
from journal.api.listing import LogQuery, log_page
from journal.api.routes import Routes
from journal.api.wire import JSONParser
from journal.commands import Outcome

routes = Routes()


class EidoParser(JSONParser):
    media_type = "application/emergency.eido+json"


class OfferBody(serializers.Serializer[Any]):
    partner = serializers.CharField(max_length=30, help_text="The partner center's code.")
    mode = serializers.ChoiceField(Transfer.Mode.choices, default=Transfer.Mode.TRANSFER)
    note = serializers.CharField(default="", allow_blank=True, max_length=500)


class RejectionBody(serializers.Serializer[Any]):
    reason = serializers.CharField(default="", allow_blank=True, max_length=500)


class TransferPage(TypedDict):
    transfers: list[TransferRow]


@routes.get("incidents/<number>/eido", right=VIEW_BOARD)
def export_eido(actor: Actor, number: str) -> dict[str, Any]:
    """The call as a NENA Emergency Incident Data Object."""
    incident = access_call(actor, number)
    kind = "confidential_call" if incident.confidential else "export"
    log_access(actor.center, actor.user, kind, f"{incident} as an EIDO")
    return write_eido(actor.center, incident)


@routes.post("eido", right=TAKE_CALLS, parsers=[JSONParser, EidoParser])
def import_eido(actor: Actor, request: Request) -> Outcome:
    """Make a call from the EIDO in the body, or update the one that has its `$id`.

    `data.result` is created, updated, unchanged or stale.
    """
    return receive_eido(actor=actor, incoming=Incoming.posted(read_eido(request.data)))


@routes.post("incidents/<number>/offers", right=TAKE_CALLS, body=OfferBody)
def offer(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Offer to transfer a call to a partner center, or to share it."""
    partner = find_partner(actor.center, body.pop("partner"))
    incident = access_call(actor, number)
    return transfers.offer_call(actor=actor, incident=incident, partner=partner, **body)


@routes.get("transfers", right=TAKE_CALLS, query=LogQuery)
def search(actor: Actor, query: dict[str, Any]) -> TransferPage:
    """Transfers and shares in both directions, newest first."""
    found = log_page(actor, all_transfers(actor.center), query, "summary", "partner__name")
    return {"transfers": [transfer_row(transfer) for transfer in unveiled(actor, found)]}


@routes.post("transfers/<int:id>/accept", right=TAKE_CALLS)
def accept(actor: Actor, id: int) -> Outcome:
    """Take a call that a partner has offered."""
    return transfers.answer_offer(actor=actor, transfer=find_transfer(actor, id), accept=True)


@routes.post("transfers/<int:id>/reject", right=TAKE_CALLS, body=RejectionBody)
def reject(actor: Actor, id: int, body: dict[str, Any]) -> Outcome:
    """Decline it. The call stays with the partner."""
    transfer = find_transfer(actor, id)
    return transfers.answer_offer(actor=actor, transfer=transfer, accept=False, **body)


@routes.post("transfers/<int:id>/withdraw", right=TAKE_CALLS)
def withdraw(actor: Actor, id: int) -> Outcome:
    """Take back an offer, or stop sharing."""
    return transfers.withdraw(actor=actor, transfer=find_transfer(actor, id))
