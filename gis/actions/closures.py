from datetime import datetime, timedelta

from django.db.models import Q

from agencies.models.people import Role
from agencies.problems import NotFound, NotUnderstood, Refused
from agencies.rights import RADIO_STAFF, Right
from gis.board.closures import closures_in_force
from gis.models.closures import Closure
from gis.stretches import find_stretch
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from journal.deadlines import deadline

CLOSE_STREETS = Right("close_streets", "close and open streets", *RADIO_STAFF, Role.ADMINISTRATOR)
LONGEST_MINUTES = 366 * 24 * 60


def close_street(
    *,
    actor: Actor,
    street: str,
    start: str = "",
    end: str = "",
    reason: str = "",
    minutes: int | None = None,
    until: datetime | None = None,
) -> Outcome:
    """Keep routes off a street, between two cross streets or all along it."""
    actor.require(CLOSE_STREETS)
    if minutes is not None and (until or not 0 < minutes <= LONGEST_MINUTES):
        raise NotUnderstood("Give an end time, or minutes from 1 up to a year, or neither.")
    stretch = find_stretch(actor.center, street, start, end)
    with command(actor) as tx:
        until = tx.now + timedelta(minutes=minutes) if minutes else until
        if until and not tx.now < until <= tx.now + timedelta(minutes=LONGEST_MINUTES):
            raise NotUnderstood("A closure ends in the future, and within a year.")
        if closures_in_force(tx.center).filter(label=stretch.label).exists():
            raise Refused(f"{stretch.label} is already closed.")
        closure = Closure.objects.create(
            center=tx.center,
            label=stretch.label,
            line=stretch.lines,
            reason=reason[:200],
            closed_at=tx.now,
            closed_by=actor.name,
            until=until,
        )
        ends = f" until {until.astimezone(tx.center.zone):%b %d %H:%M}" if until else ""
        why = f": {closure.reason}" if reason else ""
        tx.record("street.closed", f"{closure} closed{ends}{why}", closure)
        tx.outcome.data["closure"] = closure.pk
    return tx.outcome


def open_street(*, actor: Actor, closure: Closure) -> Outcome:
    actor.require(CLOSE_STREETS)
    with command(actor) as tx:
        closure = tx.fresh(closure)
        if closure.reopened_at:
            raise Refused(f"{closure} is already open.")
        _reopen(tx, closure)
    return tx.outcome


def find_closure(actor: Actor, name: str) -> Closure:
    """A closure in force, by its number or by words from its label."""
    closures = list(closures_in_force(actor.center).defer("line"))
    words = name.upper().split()
    found = [
        each for each in closures if str(each.pk) == name or each.label.upper().split() == words
    ]
    found = found or [each for each in closures if set(words) <= set(each.label.upper().split())]
    if len(found) > 1:
        both = " or ".join(f"{each.pk} ({each})" for each in found[:6])
        raise NotUnderstood(f"That could be closure {both}. Type its number.")
    if not found:
        raise NotFound(f"No closure in force is named {name}.")
    return found[0]


@deadline(Closure, "until", armed=Q(reopened_at=None))
def _reopen(tx: Transaction, closure: Closure) -> None:
    closure.reopened_at = tx.now
    closure.save(update_fields=["reopened_at"])
    tx.record("street.opened", f"{closure} open again", closure)
