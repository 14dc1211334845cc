"""Ordered, retried delivery. The journal is the outbox, and each receiver has a place in it.

A command only appends events, so a receiver that is down cannot slow it. The place moves only
after the receiver has said yes, so nothing is lost; a crash in between sends a parcel twice.
"""

import logging
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import timedelta
from typing import Any, TypeVar

from django.db.models import OuterRef, Q, QuerySet, Subquery
from django.utils import timezone

from incidents.models.connections import Follower
from incidents.outbound.http import Unreachable, post
from journal.models.events import Counter, Event

logger = logging.getLogger(__name__)

F = TypeVar("F", bound=Follower)

PAGE = 100
SEND_SECONDS = 10
TURN_SECONDS = 10  # Then the worker is given back, so that a backlog starves no one else.
LEASE = timedelta(seconds=TURN_SECONDS + 3 * SEND_SECONDS)
LONGEST_WAIT_SECONDS = 60


@dataclass(frozen=True)
class Parcel:
    """What one or more events become for one receiver."""

    through: int
    send: Callable[[], object]  # Raises Unreachable, to be tried again.


Packer = Callable[[F, Sequence[Event]], Iterable[Parcel]]


def waiting(model: type[F]) -> QuerySet[F]:
    """Receivers that are behind, and neither being served nor waiting to be tried again."""
    head = Counter.objects.filter(center=OuterRef("center")).values("seq")
    idle = Q(busy_until=None) | Q(busy_until__lte=timezone.now())
    return model._default_manager.filter(idle, enabled=True, cursor__lt=Subquery(head))


def deliver(model: type[F], pk: int, pack: Packer[F]) -> None:
    """Give one receiver a turn, unless another worker is already doing so."""
    lease = timezone.now() + LEASE
    if not waiting(model).filter(pk=pk).update(busy_until=lease):
        return
    follower = model._default_manager.select_related("center").get(pk=pk)
    # A worker that outlives its lease no longer matches this, so it cannot move the place back.
    ours = model._default_manager.filter(pk=pk, busy_until=lease)
    try:
        _take_turn(follower, ours, pack)
    except Exception as error:
        if not isinstance(error, Unreachable):
            logger.exception("Delivery to %s %s failed", model._meta.verbose_name, pk)
        wait = min(2 ** min(follower.failures, 10), LONGEST_WAIT_SECONDS)
        ours.update(
            busy_until=timezone.now() + timedelta(seconds=wait),
            failures=follower.failures + 1,
            last_error=str(error)[:300],
        )
    else:
        ours.update(busy_until=None)


def _take_turn(follower: F, ours: QuerySet[F], pack: Packer[F]) -> None:
    ends = time.monotonic() + TURN_SECONDS
    journal = Event.objects.filter(center=follower.center).order_by("seq")
    while events := list(journal.filter(seq__gt=follower.cursor)[:PAGE]):
        for parcel in pack(follower, events):
            parcel.send()
            follower.failures = 0
            done = {"failures": 0, "last_error": "", "delivered_at": timezone.now()}
            if not ours.update(cursor=parcel.through, **done) or time.monotonic() > ends:
                return
        follower.cursor = events[-1].seq
        if not ours.update(cursor=follower.cursor) or time.monotonic() > ends:
            return


def send(follower: Follower, message_id: str, body: bytes, **options: Any) -> None:
    reply = post(
        follower.url,
        body,
        message_id=message_id,
        secret=follower.secret,
        seconds=SEND_SECONDS,
        **options,
    )
    if not reply.ok:
        raise Unreachable(f"it replied HTTP {reply.status}")
