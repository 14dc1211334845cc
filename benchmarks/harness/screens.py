"""Sockets that only note when each event arrives."""

import asyncio
import re
import time
from collections import Counter, defaultdict
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager

from websockets.asyncio.client import ClientConnection

from benchmarks.harness.client import Door

EVENT = re.compile(rb'\{"type":"event","seq":(\d+)')


class Screens:
    def __init__(self, count: int) -> None:
        self.count = count
        self.seen: Counter[int] = Counter()
        self.complete: defaultdict[int, asyncio.Future[float]] = defaultdict(asyncio.Future)

    async def shown_at(self, seq: int) -> float:
        """When the last screen had that event, by `time.perf_counter`."""
        return await asyncio.wait_for(self.complete[seq], 30)

    async def read(self, socket: ClientConnection) -> None:
        while True:
            if match := EVENT.match(await socket.recv(decode=False)):
                seq = int(match[1])
                self.seen[seq] += 1
                if self.seen[seq] == self.count:
                    self.complete[seq].set_result(time.perf_counter())


@asynccontextmanager
async def watching(door: Door, tokens: Sequence[str]) -> AsyncIterator[Screens]:
    """One socket for each token. If the server drops any of them, the run fails."""
    screens = Screens(len(tokens))
    sockets = [await door.feed(token) for token in tokens]
    async with asyncio.TaskGroup() as group:
        readers = [group.create_task(screens.read(socket)) for socket in sockets]
        yield screens
        for reader, socket in zip(readers, sockets, strict=True):
            reader.cancel()
            socket.transport.abort()
