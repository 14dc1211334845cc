from journal.commands import Entry, Transaction
from journal.reactions import on
from radio.actions.emergencies import rename
from radio.actions.emergency_response import call_moved


@on("incident.edited")
def keep_banner_true(tx: Transaction, entry: Entry) -> None:
    """Correcting the call's location must correct what every console's banner says."""
    if {"location", "sublocation", "confidential"} & set(entry.data["fields"]):
        call_moved(tx, entry.incident)


@on("unit.sign_changed")
def follow_sign(tx: Transaction, entry: Entry) -> None:
    if entry.unit.emergency:
        rename(tx, entry.unit)
