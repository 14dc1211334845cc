"""A short way in for the commonest request of all: a vehicle posting its position.

Requests that arrive while one batch is being written make up the next, and each is answered once
its batch has committed. Only plainly good ones are taken. Any other goes on, untouched, to the
ordinary route, which alone decides what is refused and how to say so.
"""

import asyncio
import contextvars
import logging
import re
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

import orjson
from django.conf import settings
from django.db import connection

from agencies.models.centers import Center
from agencies.models.tokens import Token
from agencies.problems import Problem
from agencies.rights import DISPATCH, WORK_UNIT, Grant
from agencies.statements import run
from agencies.tokens import NOTE_USE_EVERY, digest_in
from journal.feed import abroadcast
from units.avl.filters import Fix
from units.avl.json_fixes import read_fixes
from units.avl.store import Moved, Receipt, Report, Tracked, store

logger = logging.getLogger(__name__)

PATH = re.compile(r"/api/v1/centers/([\w-]+)/units/([\w-]+)/positions", re.ASCII)
LARGEST_BODY = 4096
LARGEST_BATCH = 500
SCREEN_SECONDS = 1  # Screens get at most one message of positions in this time.
# A fleet's reports trickle in, and a transaction for each would take a quarter of a core.
GATHER_SECONDS = 0.2
LULL_SECONDS = 0.025
AMPLE_BATCH = 100
TURNAROUND_SECONDS = 0.0005  # For each reply to go out and the next request to come back.
HEADERS = [(b"content-type", b"application/json"), (b"cache-control", b"no-store")]

# One row for each role of each sender. Tokens are read afresh, so revoking one acts at once.
SENDERS = """
    SELECT asked.place, center.id, center.config_version, role.role, role.agency_id,
           CASE WHEN coalesce(token.used_at < %(noted)s, true) THEN token.id END,
           unit.officer_id = token.user_id, unit.id, unit.call_sign, unit.agency_id, avl_seconds
    FROM json_to_recordset(%(asked)s) AS asked (place int, digest text, slug text, sign text),
    LATERAL (SELECT * FROM agencies_token WHERE digest = asked.digest LIMIT 1) AS token,
    LATERAL (SELECT * FROM units_unit WHERE center_id = token.center_id AND call_sign = asked.sign
             AND logged_off_at IS NULL LIMIT 1) AS unit,
    LATERAL (SELECT is_active FROM agencies_user WHERE id = token.user_id LIMIT 1) AS person,
    LATERAL (SELECT * FROM agencies_membership
             WHERE user_id = token.user_id AND center_id = token.center_id OFFSET 0) AS role,
    agencies_center center
    WHERE center.id = token.center_id AND center.slug = asked.slug AND person.is_active
    AND token.revoked_at IS NULL AND token.expires_at > %(now)s AND token.scope = ANY(%(scopes)s)
"""
SCOPES = [Token.Scope.FULL.value, Token.Scope.POSITIONS.value]


class Posting(NamedTuple):
    digest: str
    slug: str
    sign: str
    fixes: list[Fix]


class ExpressPositions:
    """ASGI middleware around the Django application."""

    def __init__(self, application: Any) -> None:
        self.application = application
        self.batchers: WeakKeyDictionary[asyncio.AbstractEventLoop, Batcher] = WeakKeyDictionary()

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        found = scope["method"] == "POST" and PATH.fullmatch(scope["path"])
        if not found or (settings.SECURE_SSL_REDIRECT and scope["scheme"] != "https"):
            return await self.application(scope, receive, send)
        first = await receive()
        if posting := _read(found[1], found[2], dict(scope["headers"]), first):
            loop = asyncio.get_running_loop()
            if loop not in self.batchers:
                self.batchers[loop] = Batcher()
            if receipt := await self.batchers[loop].submit(posting):
                body = orjson.dumps(receipt)
                headers = [*HEADERS, (b"content-length", b"%d" % len(body))]
                await send({"type": "http.response.start", "status": 200, "headers": headers})
                return await send({"type": "http.response.body", "body": body})
        unread = [first]

        async def receive_again() -> Any:
            return unread.pop() if unread else await receive()

        return await self.application(scope, receive_again, send)


def _read(slug: str, sign: str, headers: dict[bytes, bytes], message: Any) -> Posting | None:
    body = message.get("body", b"")
    digest = digest_in(headers.get(b"authorization", b"").decode("latin-1"))
    is_json = headers.get(b"content-type", b"").partition(b";")[0] == b"application/json"
    if not digest or not is_json or message.get("more_body") or len(body) > LARGEST_BODY:
        return None
    try:
        return Posting(
            digest, slug, sign.upper(), read_fixes(orjson.loads(body), datetime.now(UTC))
        )
    except (orjson.JSONDecodeError, Problem):
        return None


class Batcher:
    def __init__(self) -> None:
        self.waiting: list[tuple[Posting, asyncio.Future[Receipt | None]]] = []
        self.moved: Moved = {}
        self.centers: dict[int, Center] = {}
        self.thread = ThreadPoolExecutor(1, thread_name_prefix="positions")
        self.last_sender, self.idle_from = "", 0.0
        self.is_trickling = False
        self.writer: asyncio.Task[None] | None = None
        self.teller: asyncio.Task[None] | None = None

    def submit(self, posting: Posting) -> asyncio.Future[Receipt | None]:
        answer: asyncio.Future[Receipt | None] = asyncio.get_running_loop().create_future()
        self.waiting.append((posting, answer))
        if self.writer is None or self.writer.done():
            self.writer = asyncio.create_task(self._write(), context=contextvars.Context())
        return answer

    async def _write(self) -> None:
        # Those who send as fast as they are answered, and a lone sender, are not kept waiting.
        gathers = (
            time.monotonic() > self.idle_from and self.waiting[0][0].digest != self.last_sender
        )
        while self.waiting:
            if gathers or self.is_trickling:
                gathers, self.is_trickling = False, await self._gather()
            batch, self.waiting = self.waiting[:LARGEST_BATCH], self.waiting[LARGEST_BATCH:]
            try:
                receipts, moved = await asyncio.get_running_loop().run_in_executor(
                    self.thread, self._commit, [posting for posting, _ in batch]
                )
            except Exception as error:
                logger.warning("A batch of positions failed (%r); trying each by itself", error)
                receipts, moved = {}, {}
            for place, (_, answer) in enumerate(batch):
                if not answer.done():
                    answer.set_result(receipts.get(place))
            self.last_sender = batch[-1][0].digest
            self.idle_from = time.monotonic() + TURNAROUND_SECONDS * (len(batch) + 5)
            for center_id, rows in moved.items():
                self.moved.setdefault(center_id, {}).update(rows)
            if self.moved and (self.teller is None or self.teller.done()):
                self.teller = asyncio.create_task(self._tell_screens())

    async def _gather(self) -> bool:
        """Wait while more keep coming. True if they never let up: their senders await no answer."""
        for _ in range(round(GATHER_SECONDS / LULL_SECONDS)):
            before = len(self.waiting)
            await asyncio.sleep(LULL_SECONDS)
            if not before < len(self.waiting) < AMPLE_BATCH:
                return False
        return True

    async def _tell_screens(self) -> None:
        while self.moved:
            moved, self.moved = self.moved, {}
            for center_id, rows in moved.items():
                await abroadcast(center_id, {"type": "positions", "positions": [*rows.values()]})
            await asyncio.sleep(SCREEN_SECONDS)

    def _commit(self, postings: list[Posting]) -> tuple[dict[int, Receipt], Moved]:
        try:
            now = datetime.now(UTC)
            reports = self._authorized(postings, now)
            receipts, moved = store(list(reports.values()), now) if reports else ([], {})
            return dict(zip(reports, receipts, strict=True)), moved
        finally:
            connection.close()  # Back to the pool.

    def _authorized(self, postings: list[Posting], now: datetime) -> dict[int, Report]:
        asked = [
            {"place": place, "digest": each.digest, "slug": each.slug, "sign": each.sign}
            for place, each in enumerate(postings)
        ]
        given: dict[str, Any] = {"now": now, "noted": now - NOTE_USE_EVERY, "scopes": SCOPES}
        rows = run(SENDERS, {**given, "asked": orjson.dumps(asked).decode()})
        if due := {row[5] for row in rows} - {None}:
            Token.objects.filter(pk__in=due).update(used_at=now)
        reports = {}
        for place, center_id, version, role, role_agency, _, is_own, *about in rows:
            unit = Tracked(*about)
            if (WORK_UNIT if is_own else DISPATCH).held_by(
                [Grant(role, role_agency)], unit.agency_id
            ):
                reports[place] = Report(
                    self._center(center_id, version), unit, postings[place].fixes
                )
        return dict(sorted(reports.items()))

    def _center(self, center_id: int, version: int) -> Center:
        if center_id not in self.centers or self.centers[center_id].config_version != version:
            self.centers[center_id] = Center.objects.get(pk=center_id)
        return self.centers[center_id]
