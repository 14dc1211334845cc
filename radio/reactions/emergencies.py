from journal.commands import Entry, Transaction
from journal.reactions import on
from radio.actions.emergencies import rename
from radio.actions.emergency_response import call_made_confidential, call_moved


@on("incident.edited")
def keep_banner_true(tx: Transaction, entry: Entry) -> None:
    """Correcting the call's location must correct what every console's banner says."""
    changed = set(entry.data["fields"])
    if changed & {"location", "sublocation", "confidential"}:
        by_a_person = "location" in changed and not entry.actor.is_system
        call_moved(tx, entry.incident, by_a_person=by_a_person)
    if "confidential" in changed and entry.incident.confidential:
        call_made_confidential(tx, entry.incident)


@on("unit.code_4", "unit.cleared")
def remind_of_emergency(tx: Transaction, entry: Entry) -> None:
    """Whoever sent it may not be the officer, so neither ends an emergency."""
    if entry.unit.emergency:
        tx.warn(f"{entry.unit} still has an emergency. If it is over: EMEND {entry.unit}")


@on("unit.sign_changed")
def follow_sign(tx: Transaction, entry: Entry) -> None:
    if entry.unit.emergency:
        rename(tx, entry.unit)
