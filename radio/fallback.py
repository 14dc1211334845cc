"""Where everyone talks, given the net plan in force and the channels that are closed."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, time, timedelta


@dataclass(frozen=True)
class Closure:
    """One row of a closure table. It applies when exactly these nets are closed."""

    closed: frozenset[str]
    move_to: str | None
    service: str | None
    priority_only: bool


@dataclass(frozen=True)
class Plan:
    primaries: tuple[str, ...]
    service: str | None = None
    closures: tuple[Closure, ...] = ()
    # With no row for what is closed, units go to a secondary, another net, or else a spare.
    secondaries: tuple[str, ...] = ()
    spares: tuple[str, ...] = ()

    @property
    def nets(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((*self.primaries, *filter(None, [self.service]))))


@dataclass(frozen=True)
class Arrangement:
    # Each primary net, and the channel its units are on now.
    primary: dict[str, str]
    # None means that service traffic stays on each unit's primary.
    service: str | None
    priority_only: bool


def arrange(plan: Plan, closed: frozenset[str]) -> Arrangement:
    shut = closed.intersection(plan.nets)
    row = next(
        (
            row
            for row in plan.closures
            if row.closed == shut and closed.isdisjoint([row.move_to, row.service])
        ),
        _improvise(plan, closed),
    )
    return Arrangement(
        primary={net: (row.move_to or net) if net in shut else net for net in plan.primaries},
        service=row.service,
        priority_only=row.priority_only,
    )


def _improvise(plan: Plan, closed: frozenset[str]) -> Closure:
    """Closing a net never waits on configuration: use the first channel that is still open."""
    choices = (*plan.secondaries, *plan.nets, *plan.spares)
    still_open = [name for name in choices if name not in closed]
    return Closure(
        closed=closed,
        move_to=next(iter(still_open), None),
        service=None if plan.service in closed else plan.service,
        priority_only=bool(closed) and not still_open,
    )


def in_force(starts: Sequence[time], local: datetime) -> time:
    """Each plan runs from its start until the next plan's, around the clock."""
    return max((start for start in starts if start <= local.time()), default=max(starts))


def next_changeover(starts: Sequence[time], local: datetime) -> datetime:
    """The next start by the wall clock, which daylight saving moves."""
    moments = (
        datetime.combine(local.date() + timedelta(days=days), start, local.tzinfo).astimezone(UTC)
        for days in (0, 1)
        for start in starts
    )
    return min(moment for moment in moments if moment > local)
