"""Each event's digest covers the one before it, so a change anywhere shows from there on."""

import hashlib
from typing import Any

import orjson

from agencies.models.centers import Center
from journal.models.events import Counter, Event

# Part of the stored format: a field added to Event later must not be added here.
SEALED = (
    *("seq", "kind", "at", "recorded_at", "actor", "user_id", "position", "text"),
    *("incident", "unit", "unit_ids", "data", "audience", "changes"),
)


def plain(value: Any) -> Any:
    """The value as JSON will give it back, with times as text."""
    return orjson.loads(orjson.dumps(value, option=orjson.OPT_UTC_Z | orjson.OPT_NON_STR_KEYS))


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
