"""One drill: load, a fault, recovery, more load, and then the audit."""

import asyncio
import contextlib
import time
from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field
from datetime import UTC, datetime

from benchmarks.drills.boards import sections_of
from benchmarks.drills.ledger import EVENTS, Line
from benchmarks.drills.shift import PATIENCE_SECONDS, Shift, until
from benchmarks.harness.client import UNREACHABLE, Refusal
from benchmarks.harness.site import Site

LEVEL_SECONDS = 5  # Every board must be current this soon after recovery.
SWEPT_SINCE = "SELECT 1 FROM journal_sweep WHERE finished_at > %s"


@dataclass
class Scene:
    """What a fault has to work with."""

    site: Site
    shift: Shift
    short: bool


Fault = Callable[[Scene], Awaitable[None]]  # Returns once the harm is done, or is over.


@dataclass
class Result:
    commands: int = 0
    retries: int = 0
    timers: int = 0
    boards: int = 0
    recovery: float = 0  # Seconds from the fault's end until a command is taken.
    level: float = 0  # Seconds from then until every board has that command.
    latest_timer: float = 0
    faults: list[str] = field(default_factory=list)


async def run_drill(site: Site, fault: Fault, *, short: bool) -> Result:
    shift, result = Shift(site, boards=10 if short else 100), Result()
    [(first,)] = site.sql("SELECT max(seq) FROM journal_event")
    async with shift.working():
        await shift.make_progress(4 if short else 40)
        await fault(Scene(site, shift, short))
        struck = time.monotonic()
        seq = await _first_command(site)
        recovered = time.monotonic()
        await until(lambda: all(board.seq >= seq for board in shift.boards), "the boards")
        result.recovery, result.level = recovered - struck, time.monotonic() - recovered
        # The web server stands in for a late sweep, so fired timers do not show that it is back.
        back = datetime.now(UTC)
        await until(lambda: site.sql(SWEPT_SINCE, back), "the timer sweep")
        await shift.make_progress(4 if short else 40)
        await shift.end()
        result.faults += await _unequal_boards(site, shift)

    ledger, journal = shift.ledger, [Line(*row) for row in site.sql(EVENTS, first)]
    result.faults += ledger.faults(journal)
    # A busy test machine says nothing about speed, so the short drills judge only outcomes.
    if result.level > LEVEL_SECONDS and not short:
        result.faults.append(f"the boards took {result.level:.1f} s to catch up")
    result.commands, result.retries = len(ledger.commands), ledger.retries
    result.timers, result.boards = len(ledger.timers), len(shift.boards)
    result.latest_timer = max(
        (event.recorded_at - event.due_at).total_seconds()
        for event in journal
        if event.kind == "timer.expired" and event.due_at
    )
    return result


async def _first_command(site: Site) -> int:
    sign = list(site.officers)[len(site.officers) // 2]
    with contextlib.closing(site.desk()) as api:
        async with asyncio.timeout(PATIENCE_SECONDS):
            while True:
                with contextlib.suppress(*UNREACHABLE, Refusal):
                    return (await api.command(f"CK {sign} 600"))["seq"]
                await asyncio.sleep(0.1)


async def _unequal_boards(site: Site, shift: Shift) -> list[str]:
    with contextlib.closing(site.desk()) as api:
        while True:
            snapshot = await api.get("board")
            seq = snapshot["seq"]
            await until(lambda: all(each.seq >= seq for each in shift.boards), "the boards")  # noqa: B023
            if all(each.seq == seq for each in shift.boards):  # Or else a timer fired meanwhile.
                break
    return [
        f"board {number} differs from the server in {name}"
        for number, board in enumerate(shift.boards)
        for name, rows in sections_of(snapshot).items()
        if board.sections[name] != rows
    ]
