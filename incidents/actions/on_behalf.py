"""Steps shared by the actions that the service desk does for a unit."""

from agencies.rights import TAKE_CALLS
from incidents.models.calls import Incident
from journal.commands import Transaction
from units.actions.state import lead_of, speak_for
from units.models.units import Unit


def on_behalf_of(tx: Transaction, unit: Unit) -> Unit:
    """Like `speak_for`, but a call taker may too: checks and requests also come by phone."""
    if tx.actor.can(TAKE_CALLS, unit.agency_id):
        return lead_of(tx, unit)
    unit = speak_for(tx, unit)
    unit.save()
    tx.touch(unit)
    return unit


def call_of(tx: Transaction, unit: Unit) -> Incident | None:
    if not unit.call_number:
        return None
    return tx.adopt(Incident.objects.get(center=tx.center, number=unit.call_number))
