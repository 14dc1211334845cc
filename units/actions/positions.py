from collections.abc import Mapping, Sequence

from django.db import transaction

from agencies.problems import Forbidden
from agencies.rights import DISPATCH, WORK_UNIT
from journal.actors import Actor
from journal.feed import broadcast
from units.avl.filters import Fix
from units.avl.store import Receipt, Report, Tracked, store
from units.models.units import Unit

__all__ = ["Fix", "record_fixes"]


def record_fixes(*, actor: Actor, fixes: Mapping[Unit, Sequence[Fix]]) -> list[Receipt]:
    """Record the positions of any number of units, and send them to the screens as one message."""
    for unit in fixes:
        if not actor.can(DISPATCH, unit.agency_id):
            actor.require(WORK_UNIT, unit.agency_id)
            if actor.user_id != unit.officer_id and actor.user_id not in unit.crew_user_ids():
                raise Forbidden(f"You are not logged on as {unit}, so you cannot act for it.")
    reports = [
        Report(
            actor.center, Tracked(unit.pk, unit.call_sign, unit.agency_id, unit.avl_seconds), its
        )
        for unit, its in fixes.items()
    ]
    receipts, moved = store(reports, actor.clock())
    if rows := moved.get(actor.center.pk):
        message = {"type": "positions", "positions": list(rows.values())}
        transaction.on_commit(lambda: broadcast(actor.center.pk, message))
    return receipts
