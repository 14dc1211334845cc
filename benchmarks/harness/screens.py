"""Sockets that only note when each event arrives.

They read the frames themselves. Real screens each have a processor, but here 250 share the server's
two, and the `websockets` client's work for all of them would count in every event's time.
"""

import asyncio
import re
import time
from collections import Counter, defaultdict
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager
from functools import partial
from typing import Any

from websockets.frames import Frame, Opcode
from websockets.utils import generate_key

from benchmarks.harness.client import HOST, SLUG, Door

EVENT = re.compile(rb'\{"type":"event","seq":(\d+)')
LONGER_LENGTHS = {126: 2, 127: 8}  # RFC 6455, 5.2: so many more bytes hold the true length.


class Screens:
    def __init__(self, count: int) -> None:
        self.count = count
        self.seen: Counter[int] = Counter()
        self.complete: defaultdict[int, asyncio.Future[float]] = defaultdict(asyncio.Future)

    async def shown_at(self, seq: int) -> float:
        """When the last screen had that event, by `time.perf_counter`."""
        return await asyncio.wait_for(self.complete[seq], 30)

    def note(self, seq: int) -> None:
        self.seen[seq] += 1
        if self.seen[seq] == self.count:
            self.complete[seq].set_result(time.perf_counter())


class Screen(asyncio.Protocol):
    def __init__(self, screens: Screens) -> None:
        self.screens = screens
        self.unread = b""
        self.answer: asyncio.Future[bytes] = asyncio.Future()
        self.ended = False

    def connection_made(self, transport: Any) -> None:
        self.transport = transport

    def connection_lost(self, exc: Exception | None) -> None:
        self.ended = True

    def data_received(self, data: bytes) -> None:
        self.unread += data
        if not self.answer.done():
            head, end, rest = self.unread.partition(b"\r\n\r\n")
            if not end:
                return
            self.answer.set_result(head)
            self.unread = rest
        while len(self.unread) >= 2 and self._read_frame():
            pass

    def _read_frame(self) -> bool:
        """False if it has not all arrived."""
        unread = self.unread
        start = 2 + LONGER_LENGTHS.get(unread[1], 0)
        end = start + int.from_bytes(unread[2:start] or unread[1:2])
        if len(unread) < end:
            return False
        opcode, self.unread = unread[0] & 0x0F, unread[end:]
        if opcode == Opcode.TEXT and (match := EVENT.match(unread, start, end)):
            self.screens.note(int(match[1]))
        elif opcode == Opcode.PING:
            self.transport.write(Frame(Opcode.PONG, unread[start:end]).serialize(mask=True))
        elif opcode == Opcode.CLOSE:
            self.ended = True
        return True


async def _open(door: Door, token: str, screens: Screens) -> Screen:
    _, screen = await asyncio.get_running_loop().create_connection(
        partial(Screen, screens), HOST, door.port, ssl=door.tls
    )
    screen.transport.write(
        f"GET /ws/v1/centers/{SLUG}/board HTTP/1.1\r\nHost: {HOST}:{door.port}\r\n"
        f"Authorization: Bearer {token}\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n"
        f"Sec-WebSocket-Version: 13\r\nSec-WebSocket-Key: {generate_key()}\r\n\r\n".encode()
    )
    answer = await asyncio.wait_for(screen.answer, 30)
    if not answer.startswith(b"HTTP/1.1 101"):
        raise ConnectionError(f"The server refused a socket: {answer.decode()}")
    return screen


@asynccontextmanager
async def watching(door: Door, tokens: Sequence[str]) -> AsyncIterator[Screens]:
    """One socket for each token. If the server drops any of them, the run fails."""
    screens = Screens(len(tokens))
    opened = [await _open(door, token, screens) for token in tokens]
    try:
        yield screens
        if dropped := sum(screen.ended for screen in opened):
            raise ConnectionError(f"The server dropped {dropped} of {len(opened)} sockets.")
    finally:
        for screen in opened:
            screen.transport.abort()
