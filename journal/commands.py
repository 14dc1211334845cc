"""The one way to write: lock the center, change rows, append events, commit, then publish."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from typing import Any, TypeVar, cast

from django.db import connection, transaction
from django.db.models import Model

from agencies.prepared import by_pk
from agencies.problems import NotFound
from agencies.statements import run
from journal import feed
from journal.actors import Actor
from journal.chain import append, plain, seal
from journal.idempotency import keep_reply, stop_if_repeated
from journal.models.events import Event
from journal.reactions import REACTIONS
from journal.sections import SECTIONS, Change
from journal.visibility import Audience

M = TypeVar("M", bound=Model)

CLOCK_SLACK = timedelta(seconds=5)  # A client's clock may be this far behind without being late.
# A server that froze or lost power in mid-command would otherwise keep its center locked for hours.
LONGEST_SILENCE = "5s"

_LOCK = """
    INSERT INTO journal_counter AS head (center_id, seq, digest) VALUES (%s, 0, '')
    ON CONFLICT (center_id) DO UPDATE SET seq = head.seq
    RETURNING seq, digest, (SELECT config_version FROM agencies_center WHERE id = head.center_id),
        set_config('idle_in_transaction_session_timeout', %s, true)
"""

_current: ContextVar["Transaction | None"] = ContextVar("command", default=None)


@dataclass
class Outcome:
    """The reply to a command. It is complete once the outermost `command` block has ended."""

    message: str = ""
    seq: int = 0
    incident: str | None = None
    script: str | None = None
    warnings: list[str] = field(default_factory=list)
    data: dict[str, Any] = field(default_factory=dict)

    def as_json(self) -> dict[str, Any]:
        return plain({name: value for name, value in vars(self).items() if value is not None})


@dataclass
class Entry:
    """An event on its way to the journal. Reactions get it, with the live rows."""

    kind: str
    text: str
    actor: Actor
    at: datetime
    incident: Any
    units: Sequence[Any]
    touched: list[Model]
    data: dict[str, Any]
    audience: Audience | None

    @property
    def unit(self) -> Any:
        return self.units[0] if self.units else None


class Transaction:
    def __init__(self, actor: Actor) -> None:
        self.actor = actor
        self.center = actor.center
        self.outcome = Outcome()
        self.entries: list[Entry] = []
        self._rows: dict[tuple[type[Model], Any], Model] = {}
        self._touched: list[Model] = []
        self._head, self._digest = self._lock()
        # Read after the lock, so that times in the journal never run backward.
        self.now: datetime = actor.clock().astimezone(UTC)
        late = actor.at is not None and actor.at < self.now - CLOCK_SLACK
        self.at: datetime = actor.at.astimezone(UTC) if actor.at and late else self.now

    @property
    def is_late(self) -> bool:
        """Whether this is being entered after the fact: `at` is then before `now`."""
        return self.at < self.now

    def fresh(self, row: M) -> M:
        """The row as it stands under the lock: one instance, however many actions ask for it."""
        return self.get(type(row), row.pk)

    def get(self, model: type[M], pk: Any) -> M:
        if (model, pk) not in self._rows:
            found = by_pk(model)(pk)
            if not found:
                raise NotFound(f"That {model._meta.verbose_name} no longer exists.")
            self._rows[model, pk] = found[0]
        return cast(M, self._rows[model, pk])

    def adopt(self, row: M) -> M:
        """Like `fresh`, for a row that was read or made under the lock: it saves a query."""
        return cast(M, self._rows.setdefault((type(row), row.pk), row))

    def record(
        self,
        kind: str,
        text: str,
        *touched: Model,
        incident: Any = None,
        unit: Any = None,
        units: Sequence[Any] = (),
        data: dict[str, Any] | None = None,
        audience: Audience | None = None,
    ) -> None:
        """Add a line to history. The call, units and `touched` rows go to every screen.

        The first line's words and call become the reply, unless the action sets its own.
        """
        units = [unit, *units] if unit else units
        rows = [*touched, *units, *([incident] if incident else [])]
        self.entries.append(
            Entry(kind, text, self.actor, self.at, incident, units, rows, data or {}, audience)
        )
        self.outcome.message = self.outcome.message or text
        if incident and not self.outcome.incident:
            self.outcome.incident = incident.number

    def touch(self, *rows: Model) -> None:
        """Send rows to the screens with the command's last event, without a line of their own."""
        self._touched.extend(rows)

    def touch_call(self, incident: Model) -> None:
        """Send every row that belongs to a call again, because its audience has changed."""
        for section in SECTIONS.values():
            if section.call:
                self.touch(*section.on_board(self.center).filter(**{section.call: incident.pk}))

    def say(self, script: str) -> None:
        self.outcome.script = f"{self.outcome.script}\n{script}" if self.outcome.script else script

    def warn(self, text: str) -> None:
        self.outcome.warnings.append(text)

    def after_commit(self, work: Callable[[], object]) -> None:
        """Run once the command is safe. A failure is logged and does not fail the command."""
        transaction.on_commit(lambda: work(), robust=True)

    def _lock(self) -> tuple[int, str]:
        # Inside someone else's transaction, such as an import's, pauses are theirs to judge.
        limit = None if connection.savepoint_ids else LONGEST_SILENCE
        [(seq, digest, self.center.config_version, _)] = run(_LOCK, [self.center.pk, limit])
        return seq, digest

    def _finish(self) -> None:
        for entry in self.entries:  # Reactions may append to the list; theirs are reached too.
            for react in REACTIONS.get(entry.kind, ()):
                react(self, entry)
        if self._touched and not self.entries:
            self.record("board.changed", "")
        events = self._seal()
        self.outcome.seq = self._head
        if events:
            append(events)
            batch = feed.batch_of(self.center.pk, events, unveiled=self._unveiled())
            self.after_commit(lambda: feed.publish(self.center.pk, batch))
        keep_reply(self.actor, self.outcome.as_json())

    def _unveiled(self) -> set[str]:
        """The calls that were read under the lock and are not confidential."""
        calls = [entry.incident for entry in self.entries if entry.incident]
        doubtful = {call.number for call in calls if call.confidential or not self._is_fresh(call)}
        return {call.number for call in calls} - doubtful

    def _is_fresh(self, row: Model) -> bool:
        return self._rows.get((type(row), row.pk)) is row

    def _seal(self) -> list[Event]:
        events = []
        for entry, changes in zip(self.entries, self._changes(), strict=True):
            self._head += 1
            event = Event(
                center_id=self.center.pk,
                seq=self._head,
                kind=entry.kind,
                at=entry.at,
                recorded_at=self.now,
                actor=entry.actor.name,
                user_id=entry.actor.user_id,
                position=entry.actor.position,
                text=entry.text,
                incident=entry.incident.number if entry.incident else "",
                unit=entry.unit.call_sign if entry.unit else "",
                unit_ids=[unit.pk for unit in entry.units],
                data=plain(entry.data),
                audience=entry.audience,
                changes=plain(changes),
            )
            event.digest = self._digest = seal(event, self._digest)
            events.append(event)
        return events

    def _changes(self) -> list[list[Change]]:
        """For each entry, the final state of the rows that it was the first to touch."""
        touches = [
            (index, row) for index, entry in enumerate(self.entries) for row in entry.touched
        ]
        touches += [(len(self.entries) - 1, row) for row in self._touched]
        first: defaultdict[type[Model], dict[int, int]] = defaultdict(dict)
        for index, row in touches:
            first[type(row)].setdefault(row.pk, index)
        # Where some other copy of a row was passed around, only the database knows its state.
        copied = {(type(row), row.pk) for _, row in touches if not self._is_fresh(row)}
        changes: list[list[Change]] = [[] for _ in self.entries]
        for section in SECTIONS.values():
            if places := first.get(section.model):
                known = {
                    pk: self._rows[section.model, pk]
                    for pk in places
                    if (section.model, pk) not in copied
                }
                for change in section.changes(self.center, places, known):
                    changes[places[change["id"]]].append(change)
        return changes


@contextmanager
def command(actor: Actor) -> Iterator[Transaction]:
    """Run one command. Inside another of the same center, join it under the new actor.

    A joined action is not a savepoint: catch its refusal only if it refuses before it writes.
    """
    outer = _current.get()
    if outer is not None and outer.center.pk == actor.center.pk:
        previous, outer.actor = outer.actor, actor
        actor.center.config_version = outer.center.config_version
        try:
            yield outer
        finally:
            outer.actor = previous
        return
    with transaction.atomic():
        tx = Transaction(actor)
        stop_if_repeated(actor)
        reset = _current.set(tx)
        try:
            yield tx
            tx._finish()
        finally:
            _current.reset(reset)
