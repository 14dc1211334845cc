from agencies.prepared import Prepared
from incidents.actions.transfers import withdraw
from incidents.models.exchange import Transfer
from journal.actors import Actor
from journal.commands import Entry, Transaction
from journal.reactions import on

_transfers_of = Prepared(Transfer, "incident_id = %s ORDER BY id")


@on("incident.closed", "incident.reopened")
def follow_the_call(tx: Transaction, entry: Entry) -> None:
    """Transfers are on the board while their call is, and an offer of a closed call is void."""
    for transfer in _transfers_of(entry.incident.pk):
        tx.touch(transfer)
        if transfer.state == Transfer.State.OFFERED:
            withdraw(actor=Actor.system(tx.center, entry.actor.name), transfer=transfer)
