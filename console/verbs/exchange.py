from typing import Any

from agencies.rights import TAKE_CALLS
from console.grammar import CALL, REASON, Field, optional, verb
from incidents.actions import transfers
from incidents.models.calls import Incident
from incidents.models.exchange import Transfer
from incidents.selectors.partners import find_partner, find_transfer
from journal.actors import Actor
from journal.commands import Outcome

exchanging: dict[str, Any] = {"right": TAKE_CALLS, "group": "Other centers"}
OFFER = (CALL, Field("partner", "word"), optional("note", "text", max_length=500))
NUMBER = Field("transfer", "number")


@verb("SEND", *OFFER, example="SEND 0006 county outside our limits", **exchanging)
def transfer_call(actor: Actor, call: Incident, partner: str, note: str = "") -> Outcome:
    """Offer a call to a partner center. It closes here when they accept."""
    return _offer(actor, call, partner, Transfer.Mode.TRANSFER, note)


@verb("SHARE", *OFFER, example="SHARE 0006 county heading your way", **exchanging)
def share_call(actor: Actor, call: Incident, partner: str, note: str = "") -> Outcome:
    """Offer to work a call together with a partner center."""
    return _offer(actor, call, partner, Transfer.Mode.SHARE, note)


@verb("ACCEPT", NUMBER, example="ACCEPT 3", **exchanging)
def accept(actor: Actor, transfer: int) -> Outcome:
    """Take a call that a partner center has offered."""
    return transfers.answer_offer(actor=actor, transfer=find_transfer(actor, transfer), accept=True)


@verb("REJECT", NUMBER, REASON, example="REJECT 3 that is the state highway", **exchanging)
def reject(actor: Actor, transfer: int, reason: str = "") -> Outcome:
    """Decline a partner center's offer."""
    found = find_transfer(actor, transfer)
    return transfers.answer_offer(actor=actor, transfer=found, accept=False, reason=reason)


@verb("SENDX", NUMBER, example="SENDX 3", **exchanging)
def withdraw(actor: Actor, transfer: int) -> Outcome:
    """Take back an offer, or stop sharing a call."""
    return transfers.withdraw(actor=actor, transfer=find_transfer(actor, transfer))


def _offer(actor: Actor, call: Incident, code: str, mode: str, note: str) -> Outcome:
    partner = find_partner(actor.center, code)
    return transfers.offer_call(actor=actor, incident=call, partner=partner, mode=mode, note=note)
