"""A socket's messages keep their order, whether they are written at once or have to wait."""

import asyncio
import socket
from contextlib import asynccontextmanager

import pytest
import uvicorn
import uvloop
from websockets.asyncio.client import connect
from websockets.exceptions import ConnectionClosed

from journal.live import consumer, hub
from journal.live.protocol import FeedProtocol

PADDING = "é" * 10_000  # A few hundred of these fill the kernel's buffers.


class Feed:
    def __init__(self, listener, client):
        self.listener, self.client, self.sent = listener, client, 0

    async def send(self):
        self.listener.offer(f"{self.sent} {PADDING}", f"{self.sent + 1} short")
        self.sent += 2
        await asyncio.sleep(0)

    async def send_until(self, reached):
        while not reached():
            assert self.sent < 20_000
            await self.send()

    async def read(self):
        return int((await self.client.recv()).split()[0])


@pytest.fixture
def open_feed(monkeypatch):
    """The real server and consumer, with the test in the hub's place."""
    joined = []

    async def join(credential, listener):
        joined.append(listener)

    monkeypatch.setattr(hub, "in_thread", lambda _: lambda *_: asyncio.sleep(0))
    monkeypatch.setattr(hub, "join", join)

    @asynccontextmanager
    async def opened():
        config = uvicorn.Config(consumer.sockets, ws=FeedProtocol, lifespan="off", log_config=None)
        server = uvicorn.Server(config)
        with socket.create_server(("127.0.0.1", 0)) as door:
            serving = asyncio.create_task(server.serve([door]))
            url = f"ws://127.0.0.1:{door.getsockname()[1]}/ws/v1/centers/any/board"
            async with asyncio.timeout(60):
                async with connect(url, proxy=None, compression=None, max_queue=1) as client:
                    yield Feed(joined[0], client)
                server.should_exit = True
                await serving

    return opened


def test_a_client_that_pauses_gets_everything_in_order(open_feed):
    async def pause_and_read():
        async with open_feed() as feed:
            await feed.send_until(lambda: feed.listener.outbox.qsize() > 50)
            received = []
            while not feed.listener.caught_up:  # More keep coming while it catches up.
                received += [await feed.read() for _ in range(4)]
                await feed.send()
            await feed.send()
            received += [await feed.read() for _ in range(feed.sent - len(received))]
            return received, feed.sent

    received, sent = uvloop.run(pause_and_read())

    assert received == list(range(sent))


def test_a_client_too_far_behind_is_closed_with_no_gap_before_it(open_feed):
    received = []

    async def fall_behind():
        async with open_feed() as feed:
            await feed.send_until(lambda: feed.listener.dropped)
            with pytest.raises(ConnectionClosed) as closed:
                while True:
                    received.append(await feed.read())
            return closed.value.rcvd.code

    assert uvloop.run(fall_behind()) == consumer.TOO_SLOW
    assert received and received == list(range(len(received)))
