"""A deadline is an indexed column. A sweep fires each due one in the command that records it."""

import logging
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from typing import Any, TypeVar

from django.db.models import Model, Q, QuerySet, Value
from django.utils import timezone

from agencies.models.centers import Center
from journal.actors import Actor
from journal.commands import Transaction, command
from journal.models.events import Sweep

logger = logging.getLogger(__name__)

M = TypeVar("M", bound=Model)


@dataclass(frozen=True)
class Deadline:
    model: type[Model]
    column: str
    armed: Q
    fire: Callable[[Transaction, Any], None]

    def due(self, now: datetime) -> QuerySet[Any]:
        return self.model._default_manager.filter(self.armed, **{f"{self.column}__lte": now})


DEADLINES: list[Deadline] = []


def deadline(
    model: type[M], column: str, armed: Q | None = None
) -> Callable[[Callable[[Transaction, M], None]], Callable[[Transaction, M], None]]:
    """Call the decorated function when a row's time comes. It must disarm or move the deadline."""

    def register(fire: Callable[[Transaction, M], None]) -> Callable[[Transaction, M], None]:
        DEADLINES.append(Deadline(model, column, armed or Q(), fire))
        return fire

    return register


def sweep() -> int:
    """Fire all that is due, in every center, and return how many fired."""
    now = timezone.now()
    fired, failed = 0, False
    for index, pk, center_id, _ in _all_due(now):
        try:
            fired += _fire(DEADLINES[index], pk, Center.objects.get(pk=center_id), now)
        except Exception:
            # One broken deadline must not hold up the others, and must not pass in silence:
            # the sweep goes unstamped, so every console raises its banner.
            logger.exception("The deadline %s failed", DEADLINES[index].fire.__name__)
            failed = True
    if not failed:
        Sweep.objects.bulk_create(
            [Sweep(pk=1, finished_at=now)],
            update_conflicts=True,
            unique_fields=["id"],
            update_fields=["finished_at"],
        )
    return fired


def sweep_lag() -> float | None:
    """Seconds since the last whole sweep, or None if there has never been one."""
    last = Sweep.objects.values_list("finished_at", flat=True).first()
    return max(0, round((timezone.now() - last).total_seconds(), 1)) if last else None


def _all_due(now: datetime) -> list[tuple[int, int, int, datetime]]:
    first, *rest = [
        each.due(now).order_by().values_list(Value(index), "pk", "center_id", each.column)
        for index, each in enumerate(DEADLINES)
    ]
    return sorted(first.union(*rest, all=True), key=lambda due: (due[3], due[:2]))


def _fire(each: Deadline, pk: int, center: Center, now: datetime) -> bool:
    with command(Actor.system(center, "Timer")) as tx:
        # Looked up again under the lock: another sweep, or a dispatcher, may have got there first.
        row = each.due(now).filter(pk=pk).first()
        if row is not None:
            each.fire(tx, tx.adopt(row))
    return row is not None
