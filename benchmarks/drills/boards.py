"""A client that follows the board: subscribe, snapshot, apply events, catch up over HTTP."""

import asyncio
import contextlib
from typing import Any

import orjson
from websockets.asyncio.client import ClientConnection
from websockets.exceptions import WebSocketException

from benchmarks.harness.client import UNREACHABLE, Api, Refusal

SILENT_SECONDS = 4
RETRY_SECONDS = 0.3

Sections = dict[str, dict[int, Any]]


def sections_of(snapshot: dict[str, Any]) -> Sections:
    return {
        name: {row["id"]: row for row in rows}
        for name, rows in snapshot.items()
        if isinstance(rows, list)
    }


class Board:
    """Takes one snapshot in its life, so an event lost or spoiled at any time shows at the end."""

    def __init__(self, api: Api) -> None:
        self.api = api
        self.seq = -1
        self.sections: Sections = {}
        self.socket: ClientConnection | None = None
        self.connections = 0
        self.reading = asyncio.Event()
        self.reading.set()

    async def follow(self) -> None:
        while True:
            try:
                with contextlib.suppress(*UNREACHABLE, WebSocketException, Refusal):
                    await self._listen()
            finally:
                self.hang_up()
            await asyncio.sleep(RETRY_SECONDS)

    def hang_up(self) -> None:
        self.api.close()
        if self.socket:
            self.socket.transport.abort()
            self.socket = None

    async def _listen(self) -> None:
        self.socket = socket = await self.api.door.feed(self.api.token)
        self.connections += 1
        if self.seq < 0:
            snapshot = await self.api.get("board")
            self.seq, self.sections = snapshot["seq"], sections_of(snapshot)
        await self._catch_up()
        while await self.reading.wait():
            async with asyncio.timeout(SILENT_SECONDS):
                message = orjson.loads(await socket.recv(decode=False))
            if message["type"] == "event":
                self._apply(message)
            if message.get("seq", 0) > self.seq:
                await self._catch_up()

    async def _catch_up(self) -> None:
        page: Any = {"more": True}
        while page["more"]:
            page = await self.api.get(f"events?after={self.seq}")
            for event in page["events"]:
                self._apply(event)

    def _apply(self, event: Any) -> None:
        if event["seq"] != self.seq + 1:
            return
        self.seq += 1
        for change in event["changes"]:
            rows = self.sections[change["section"]]
            if change["row"] is None:
                rows.pop(change["id"], None)
            else:
                rows[change["id"]] = change["row"]
