"""A deadline is an indexed column. A sweep fires each due one in the command that records it."""

import logging
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import lru_cache
from typing import Any, TypeVar

from django.db import connection
from django.db.models import Model, Q, QuerySet, Value
from django.utils import timezone

from agencies.models.centers import Center
from agencies.statements import run
from journal.actors import Actor
from journal.commands import Transaction, command
from journal.models.events import Sweep

logger = logging.getLogger(__name__)

M = TypeVar("M", bound=Model)

_ANY_TIME = datetime(2000, 1, 1, tzinfo=UTC)
_STAMP = """
    INSERT INTO journal_sweep (id, finished_at) VALUES (1, %s)
    ON CONFLICT (id) DO UPDATE SET finished_at = excluded.finished_at
"""


@dataclass(frozen=True, eq=False)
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
    fired, failed = fire_due(now)
    # One broken deadline must not pass in silence: unstamped, every console raises its banner.
    if not failed:
        run(_STAMP, [now])
    return fired


def fire_due(now: datetime, only_center: int | None = None) -> tuple[int, int]:
    """How many fired, and how many failed. One that fails does not hold up the others."""
    fired = failed = 0
    for index, pk, center_id, _ in _all_due(now):
        try:
            if only_center in (None, center_id):
                fired += _fire(DEADLINES[index], pk, Center.objects.get(pk=center_id), now)
        except Exception:
            logger.exception("The deadline %s failed", DEADLINES[index].fire.__name__)
            failed += 1
    return fired, failed


def sweep_lag() -> float | None:
    """Seconds since the last whole sweep, or None if there has never been one."""
    last = Sweep.objects.values_list("finished_at", flat=True).first()
    return max(0, round((timezone.now() - last).total_seconds(), 1)) if last else None


def _all_due(now: datetime) -> list[tuple[int, int, int, datetime]]:
    sql, values = _due_query(tuple(DEADLINES))
    with connection.cursor() as cursor:
        cursor.execute(sql, [now if value == _ANY_TIME else value for value in values])
        return sorted(cursor.fetchall(), key=lambda due: (due[3], due[:2]))


@lru_cache(maxsize=1)
def _due_query(deadlines: tuple[Deadline, ...]) -> tuple[str, tuple[Any, ...]]:
    """Built once: every second, that would cost more than running it."""
    first, *rest = [
        each.due(_ANY_TIME).order_by().values_list(Value(index), "pk", "center_id", each.column)
        for index, each in enumerate(deadlines)
    ]
    return first.union(*rest, all=True).query.sql_with_params()


def _fire(each: Deadline, pk: int, center: Center, now: datetime) -> bool:
    with command(Actor.system(center, "Timer")) as tx:
        # Looked up again under the lock: another sweep, or a dispatcher, may have got there first.
        row = each.due(now).filter(pk=pk).first()
        if row is not None:
            each.fire(tx, tx.adopt(row))
    return row is not None
