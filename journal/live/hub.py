"""One relay for each center in each web process, between the journal and its sockets.

It passes on what Redis brings, in order. Whatever Redis drops, delays or never sends, it reads
from PostgreSQL at the next heartbeat, so a socket's events have no gaps even with Redis down.
"""

import asyncio
import contextlib
import contextvars
import logging
from typing import Any, Protocol

import orjson
from channels.db import database_sync_to_async
from channels.layers import get_channel_layer
from django.utils import timezone

from agencies.models.centers import Center
from journal.deadlines import fire_due, sweep_lag
from journal.feed import Batch, group_name, is_public, shown_to
from journal.live.credentials import Credential, lapsed
from journal.selectors.board import events_after, head_seq
from journal.visibility import Veils, sees

logger = logging.getLogger(__name__)

HEARTBEAT_SECONDS = 1
LATE_SWEEP_SECONDS = 5
REVOKED = 4401


class Listener(Protocol):
    def offer(self, text: str, *more: str) -> None: ...
    def drop(self, code: int) -> None: ...


def in_thread(function: Any) -> Any:
    # Not the thread that all consumers share, where one slow query would stall every socket.
    run = database_sync_to_async(function, thread_sensitive=False)
    # Unshielded, a cancellation goes to the function's own publish, and the caller lives on.
    return lambda *arguments: asyncio.shield(run(*arguments))


class Hub:
    def __init__(self, center_id: int, seq: int) -> None:
        self.center_id = center_id
        self.seq = seq
        self.listeners: dict[Credential, Listener] = {}
        self.wake = asyncio.Event()
        self.sweep_is_late = asyncio.Event()
        # An empty context: these outlive the connection that happened to start them.
        self.tasks = [
            asyncio.create_task(work, context=contextvars.Context())
            for work in (self._relay(), self._beat(), self._stand_in())
        ]

    async def _relay(self) -> None:
        layer, group = get_channel_layer(), group_name(self.center_id)
        while True:
            channel = None
            try:
                channel = await layer.new_channel()
                await layer.group_add(group, channel)
                while True:
                    message = await layer.receive(channel)
                    if message["type"] == "events":
                        self._deliver(orjson.loads(message["json"]))
                    else:
                        self._tell_all(message["json"].decode())
            except Exception as error:
                logger.warning("No Redis (%r); following from the database", error)
            finally:
                if channel:
                    with contextlib.suppress(Exception):
                        await layer.group_discard(group, channel)
            await asyncio.sleep(2)

    async def _beat(self) -> None:
        while True:
            self.wake.clear()
            try:
                heartbeat, missed, gone = await in_thread(self._read)(list(self.listeners))
            except Exception as error:
                # No heartbeat goes out, so every screen shows itself stale.
                logger.warning("No heartbeat: %r", error)
            else:
                for credential in gone:
                    if listener := self.listeners.get(credential):
                        listener.drop(REVOKED)
                self._deliver(missed)
                self._tell_all(orjson.dumps(heartbeat, option=orjson.OPT_UTC_Z).decode())
                if (heartbeat["sweep_lag"] or 0) > LATE_SWEEP_SECONDS:
                    self.sweep_is_late.set()
                if self.seq < heartbeat["seq"]:
                    self.wake.set()
            with contextlib.suppress(TimeoutError):
                async with asyncio.timeout(HEARTBEAT_SECONDS):
                    await self.wake.wait()

    async def _stand_in(self) -> None:
        """Without Redis, beat or a worker, a watched center's timers must still fire."""
        while await self.sweep_is_late.wait():
            try:
                await in_thread(fire_due)(timezone.now(), self.center_id)
            except Exception as error:
                logger.warning("Could not stand in for the sweep: %r", error)
            self.sweep_is_late.clear()

    def _read(self, credentials: list[Credential]) -> tuple[Any, Batch, list[Credential]]:
        seq = head_seq(self.center_id)
        version = Center.objects.values_list("config_version", flat=True).get(pk=self.center_id)
        missed: Batch = {"events": [], "veils": {}}
        if seq > self.seq:
            missed = events_after(self.center_id, self.seq)
        gone = lapsed(self.center_id, credentials)
        heartbeat = {
            "type": "heartbeat",
            "seq": seq,
            "sweep_lag": sweep_lag(),
            "config_version": version,
            "now": timezone.now(),
        }
        return heartbeat, missed, gone

    def _deliver(self, batch: Batch) -> None:
        items = []
        for item in batch["events"]:
            if item["seq"] > self.seq + 1:
                self.wake.set()
                break
            if item["seq"] > self.seq:
                self.seq = item["seq"]
                items.append(item)
        if items:
            self._tell_each(items, batch["veils"])

    def _tell_each(self, items: list[dict[str, Any]], veils: Veils) -> None:
        """Word the events once for all the viewers who may see the same parts of them."""
        private = [item for item in items if not is_public(item, veils)]
        parts = [part for item in private for part in (item, *item["changes"])]
        wordings: dict[tuple[bool, ...], list[str]] = {}
        for credential, listener in self.listeners.items():
            viewer = credential.viewer
            view = tuple(sees(viewer, part, veils) for part in parts)
            if view not in wordings:
                wordings[view] = [orjson.dumps(shown_to(viewer, i, veils)).decode() for i in items]
            listener.offer(*wordings[view])

    def _tell_all(self, text: str) -> None:
        for listener in self.listeners.values():
            listener.offer(text)


_hubs: dict[tuple[asyncio.AbstractEventLoop, int], Hub] = {}


async def join(credential: Credential, listener: Listener) -> None:
    center_id = credential.viewer.center.pk
    key = (asyncio.get_running_loop(), center_id)
    if key not in _hubs:
        seq = await in_thread(head_seq)(center_id)
        if key not in _hubs:  # Another socket may have started it meanwhile.
            _hubs[key] = Hub(center_id, seq)
    _hubs[key].listeners[credential] = listener


def leave(credential: Credential) -> None:
    key = (asyncio.get_running_loop(), credential.viewer.center.pk)
    if hub := _hubs.get(key):
        hub.listeners.pop(credential, None)
        if not hub.listeners:
            del _hubs[key]
            for task in hub.tasks:
                task.cancel()
