from incidents.actions.transfers import withdraw
from incidents.models.exchange import Transfer
from journal.actors import Actor
from journal.commands import Entry, Transaction
from journal.reactions import on


@on("incident.closed", "incident.reopened")
def follow_the_call(tx: Transaction, entry: Entry) -> None:
    """Transfers are on the board while their call is, and an offer of a closed call is void."""
    for transfer in entry.incident.transfers.all():
        tx.touch(transfer)
        if transfer.state == Transfer.State.OFFERED:
            withdraw(actor=Actor.system(tx.center, entry.actor.name), transfer=transfer)
