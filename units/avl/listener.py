"""Hears vehicle modems on one port, over UDP and TCP. It never sends anything back."""

import asyncio
import logging
import time
from collections import defaultdict
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from typing import Any

from django.utils import timezone

from journal.live.hub import in_thread
from units.avl.devices import Modems, deliver
from units.avl.sentences import Decoder, Heard

logger = logging.getLogger(__name__)

WRITE_SECONDS = 0.25
REREAD_SECONDS = 5
IDLE_SECONDS = 600
MOST_CONNECTIONS = 900  # Under the usual limit of 1,024 open files.
MOST_WAITING = 1000  # Fixes of one device between two writes.
MOST_SENDERS = 20_000


class Listener(asyncio.DatagramProtocol):
    def __init__(self, modems: Modems) -> None:
        self.modems = modems
        self.heard: defaultdict[int, list[Heard]] = defaultdict(list)
        self.decoders: dict[Any, Decoder] = {}
        self.connections: set[asyncio.StreamWriter] = set()

    def datagram_received(self, data: bytes, sender: Any) -> None:
        if self.modems.expects(sender[0]):
            if len(self.decoders) >= MOST_SENDERS:
                self.decoders.clear()
            decoder = self.decoders.setdefault(sender, Decoder())
            self._take(sender[0], decoder.feed(data, timezone.now(), final=True))

    async def follow(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        host, decoder = writer.get_extra_info("peername")[0], Decoder()
        self.connections.add(writer)
        try:
            with suppress(OSError):
                while self.modems.expects(host) and len(self.connections) <= MOST_CONNECTIONS:
                    data = await asyncio.wait_for(reader.read(4096), IDLE_SECONDS)
                    self._take(host, decoder.feed(data, timezone.now(), final=not data))
                    if not data:
                        break
        finally:
            self.connections.discard(writer)
            writer.close()

    def _take(self, host: str, reports: list[Heard]) -> None:
        for heard in reports:
            device_id = self.modems.device_id(host, heard.identifier)
            if device_id and len(self.heard[device_id]) < MOST_WAITING:
                self.heard[device_id].append(heard)

    async def keep_writing(self) -> None:
        read_at = time.monotonic()
        while True:
            await asyncio.sleep(WRITE_SECONDS)
            heard, self.heard = self.heard, defaultdict(list)
            try:
                if heard:
                    await in_thread(deliver)(heard)
                if time.monotonic() - read_at > REREAD_SECONDS:
                    self.modems, read_at = await in_thread(Modems)(), time.monotonic()
            except Exception as error:  # The next reports replace these.
                logger.warning("Positions from modems were not stored: %r", error)


@asynccontextmanager
async def listening(host: str, port: int) -> AsyncIterator[int]:
    """Gives the port, which the system chooses if 0 is asked for."""
    listener = Listener(await in_thread(Modems)())
    async with await asyncio.start_server(listener.follow, host, port) as server:
        port = server.sockets[0].getsockname()[1]
        loop = asyncio.get_running_loop()
        datagrams, _ = await loop.create_datagram_endpoint(lambda: listener, (host, port))
        writing = asyncio.create_task(listener.keep_writing())
        try:
            yield port
        finally:
            writing.cancel()
            datagrams.close()
            for connection in list(listener.connections):
                connection.close()
