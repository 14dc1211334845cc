import asyncio
import contextlib
from typing import Any

from channels.consumer import get_handler_name
from channels.generic.websocket import AsyncWebsocketConsumer
from channels.routing import URLRouter
from django.urls import path, re_path

from agencies.problems import Problem
from journal.live import hub
from journal.live.credentials import Credential, identify
from journal.live.protocol import SEND_NOW

BACKLOG = 1000  # Messages. A client this far behind is closed, and catches up over HTTP.
TOO_SLOW = 4408


class BoardConsumer(AsyncWebsocketConsumer):
    """A one-way feed of events, heartbeats and positions. Commands go over HTTP."""

    channel_layer_alias = None  # The hub listens to Redis, so a socket opens without it.
    credential: Credential | None = None
    writer: asyncio.Task[None] | None = None
    dropped = False
    caught_up = False  # Accepted, and with no earlier message on its way.

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        try:
            await super().__call__(scope, receive, send)
        finally:
            if self.writer:
                self.writer.cancel()
            if self.credential:
                hub.leave(self.credential)

    async def dispatch(self, message: Any) -> None:
        # Channels' own dispatch visits the shared sync thread for every message.
        await getattr(self, get_handler_name(message))(message)

    async def connect(self) -> None:
        headers = {k.decode("latin-1"): v.decode("latin-1") for k, v in self.scope["headers"]}
        slug = self.scope["url_route"]["kwargs"].get("slug", "")
        try:
            credential = await hub.in_thread(identify)(headers, slug)
        except Problem:
            await self.close()
            return
        self.credential = credential
        self.outbox: asyncio.Queue[str] = asyncio.Queue(BACKLOG)
        self.send_now = self.scope.get("state", {}).get(SEND_NOW, lambda *texts: False)
        await hub.join(credential, self)
        await self.accept()
        if not self.dropped:
            self.writer = asyncio.create_task(self._write())

    def offer(self, text: str, *more: str) -> None:
        if self.dropped or (self.caught_up and self.send_now(text, *more)):
            return
        self.caught_up = False
        try:
            for each in (text, *more):
                self.outbox.put_nowait(each)
        except asyncio.QueueFull:
            self.drop(TOO_SLOW)

    def drop(self, code: int) -> None:
        if not self.dropped:
            self.dropped = True
            if self.writer:
                self.writer.cancel()
            self.writer = asyncio.create_task(self.close(code))

    async def _write(self) -> None:
        with contextlib.suppress(OSError, RuntimeError):  # The client has gone.
            while True:
                self.caught_up = self.outbox.empty()
                await self.send(await self.outbox.get())


_board = BoardConsumer.as_asgi()
sockets = URLRouter([path("ws/v1/centers/<slug:slug>/board", _board), re_path("", _board)])
