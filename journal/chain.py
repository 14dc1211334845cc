"""Each event's digest covers the one before it, so a change anywhere shows from there on."""

import hashlib
from collections.abc import Sequence
from datetime import UTC, date, datetime, time
from typing import Any

import orjson

from agencies.models.centers import Center
from agencies.statements import run
from journal.models.events import Counter, Event

# Part of the stored format: a field added to Event later must not be added here.
SEALED = (
    *("seq", "kind", "at", "recorded_at", "actor", "user_id", "position", "text"),
    *("incident", "unit", "unit_ids", "data", "audience", "changes"),
)

_STORED = [field.attname for field in Event._meta.concrete_fields if not field.primary_key]
_COLUMNS = ", ".join(f'"{name}"' for name in _STORED)
_APPEND = f"""
    WITH head AS (UPDATE journal_counter SET seq = %s, digest = %s WHERE center_id = %s)
    INSERT INTO journal_event ({_COLUMNS})
    SELECT {_COLUMNS} FROM jsonb_populate_recordset(NULL::journal_event, %s)
"""


def plain(value: Any) -> Any:
    """The value as JSON will give it back, with times as text in UTC."""
    options = orjson.OPT_PASSTHROUGH_DATETIME | orjson.OPT_NON_STR_KEYS
    return orjson.loads(orjson.dumps(value, default=_time_as_text, option=options))


def _time_as_text(value: Any) -> str:
    if isinstance(value, datetime):
        return value.astimezone(UTC).isoformat().replace("+00:00", "Z")
    if isinstance(value, date | time):
        return value.isoformat()
    raise TypeError(f"{type(value).__name__} cannot go into the journal")


def append(events: Sequence[Event]) -> None:
    """Store sealed events and move the center's counter to the last, in one statement."""
    rows = orjson.dumps([{name: getattr(event, name) for name in _STORED} for event in events])
    last = events[-1]
    run(_APPEND, [last.seq, last.digest, last.center_id, rows.decode()])


def seal(event: Event, previous: str) -> str:
    fields = _numbers_as_floats([getattr(event, name) for name in SEALED])
    text = orjson.dumps([previous, fields], option=orjson.OPT_SORT_KEYS | orjson.OPT_UTC_Z)
    return hashlib.sha256(text).hexdigest()


def _numbers_as_floats(value: Any) -> Any:
    # PostgreSQL's jsonb gives 1e20 back as an integer and -0.0 as 0.0.
    kind = type(value)
    if kind is dict:
        return {key: _numbers_as_floats(item) for key, item in value.items()}
    if kind is list:
        return [_numbers_as_floats(item) for item in value]
    return value + 0.0 if kind is float or kind is int else value


def first_fault(center: Center) -> str | None:
    """Name the first event that was altered or is missing, if there is one."""
    head = Counter.objects.filter(center=center).first() or Counter()
    seq, digest = 0, ""
    events = Event.objects.filter(center=center, seq__lte=head.seq).order_by("seq")
    for event in events.iterator(chunk_size=2000):
        seq += 1
        if event.seq != seq:
            return f"event {seq} is missing"
        digest = seal(event, digest)
        if event.digest != digest:
            return f"event {seq} was altered"
    if seq < head.seq:
        return f"event {seq + 1} is missing"
    return None if digest == head.digest else f"event {seq} was altered"
