"""The load that runs through a drill: dispatchers, safety timers and boards."""

import asyncio
import random
import secrets
import time
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from datetime import UTC, datetime, timedelta
from functools import partial
from typing import Any

import orjson

from benchmarks.drills.boards import Board
from benchmarks.drills.ledger import Ledger
from benchmarks.harness.client import UNREACHABLE, Api, Refusal
from benchmarks.harness.site import Site
from benchmarks.harness.traffic import work_call

DISPATCHERS = 4
TIMED_UNITS = 4
PAUSE_SECONDS = 0.2  # On average, between one dispatcher's commands.
PATIENCE_SECONDS = 90


async def until(condition: Callable[[], object], what: str) -> None:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError(f"Gave up waiting for {what}")
        await asyncio.sleep(0.02)


class Shift:
    def __init__(self, site: Site, boards: int) -> None:
        self.site = site
        self.ledger = Ledger()
        self.boards = [Board(site.desk(number)) for number in range(boards)]
        self.chance = random.Random(1)
        self.workers: list[asyncio.Task[None]] = []
        self.is_over = False

    @asynccontextmanager
    async def working(self) -> AsyncIterator[None]:
        signs = list(self.site.officers)
        async with asyncio.TaskGroup() as group:
            followers = [group.create_task(board.follow()) for board in self.boards]
            await until(lambda: all(board.seq >= 0 for board in self.boards), "the first snapshots")
            self.workers = [
                *(group.create_task(self._dispatch(sign)) for sign in signs[:DISPATCHERS]),
                *(group.create_task(self._keep_timer(sign)) for sign in signs[-TIMED_UNITS:]),
            ]
            yield
            for follower in followers:
                follower.cancel()

    async def make_progress(self, commands: int = 12) -> None:
        """Wait until more commands have been acknowledged, and another timer has fired."""
        ledger = self.ledger
        wanted, fired = len(ledger.commands) + commands, ledger.timers_seen
        await until(lambda: len(ledger.commands) >= wanted, "commands to be acknowledged")
        await until(lambda: ledger.timers_seen > fired, "a timer to fire")

    async def end(self) -> None:
        self.is_over = True
        await asyncio.gather(*self.workers)

    async def send(self, api: Api, line: str, **members: object) -> Any:
        """Repeat a command under one key until it is answered, as the console and the MDC do."""
        await asyncio.sleep(self.chance.random() * 2 * PAUSE_SECONDS)
        key = secrets.token_hex(8)
        # Every event stores its position, so this ties each event to the command that made it.
        headers = {"Idempotency-Key": key, "Watchboard-Position": key}
        async with asyncio.timeout(PATIENCE_SECONDS):
            while True:
                try:
                    reply = await api.send("POST", "commands", {"line": line, **members}, headers)
                    break
                except Refusal as refusal:
                    if refusal.status < 500:
                        raise
                except UNREACHABLE:
                    pass
                self.ledger.retries += 1
                await asyncio.sleep(0.2)
        outcome = orjson.loads(reply)
        self.ledger.commands[key] = (line, outcome["seq"])
        return outcome

    async def _dispatch(self, sign: str) -> None:
        api = self.site.desk()
        while not self.is_over:
            await work_call(partial(self.send, api), sign, self.site.locations, self.chance)
        api.close()

    async def _keep_timer(self, sign: str) -> None:
        api, board = self.site.desk(), self.boards[0]
        while not self.is_over:
            # The shortest timer is a minute, so this one is entered as set most of a minute ago.
            due = datetime.now(UTC) + timedelta(seconds=0.5 + self.chance.random())
            reply = await self.send(api, f"CK {sign} 1", at=due - timedelta(minutes=1))
            self.ledger.timers.append((sign, due))
            await until(partial(_is_overdue, board, sign, reply["seq"]), f"{sign}'s timer")
            self.ledger.timers_seen += 1
        api.close()


def _is_overdue(board: Board, sign: str, seq: int) -> bool:
    units = board.sections["units"].values()
    return board.seq > seq and any(unit["overdue"] for unit in units if unit["call_sign"] == sign)
