"""Reads posted positions. By hand, since a serializer would cost more than storing them."""

from datetime import UTC, datetime
from typing import Any

from agencies.problems import NotUnderstood, TooLarge
from units.avl.filters import Fix

MOST_FIXES = 5000
RANGES = {
    "lat": (-90, 90),
    "lon": (-180, 180),
    "speed": (0, 1000),
    "heading": (0, 360),
    "accuracy": (0, 10**8),
}


def read_fixes(body: Any, now: datetime) -> list[Fix]:
    if not isinstance(body, list):
        return [read_fix(body, now)]
    if len(body) > MOST_FIXES:
        raise TooLarge(f"Send at most {MOST_FIXES:,} positions at a time.")
    fixes = []
    for index, item in enumerate(body):
        try:
            fixes.append(read_fix(item, now))
        except NotUnderstood as problem:
            raise NotUnderstood(f"Position {index + 1}: {problem.detail}") from None
    return fixes


def read_fix(item: Any, now: datetime) -> Fix:
    if not isinstance(item, dict):
        raise NotUnderstood("A position is an object with lat, lon and at.")
    lat, lon, speed, heading, accuracy = (_number(item.get(name), name) for name in RANGES)
    if lat is None or lon is None:
        raise NotUnderstood("A position needs both lat and lon.")
    return Fix(lat, lon, _time(item.get("at"), now), speed, heading, accuracy)


def _number(value: Any, name: str) -> float | None:
    low, high = RANGES[name]
    if value is None or (value == -1 and low == 0):  # Phones report -1 for unknown.
        return None
    try:
        if not isinstance(value, bool) and low <= float(value) <= high:
            return float(value)
    except (TypeError, ValueError):
        pass
    raise NotUnderstood(f"{name}: Give a number from {low} to {high}.")


def _time(value: Any, now: datetime) -> datetime:
    if value is None:
        return now
    try:
        at = datetime.fromisoformat(value)
        return at.astimezone(UTC) if at.tzinfo else at.replace(tzinfo=UTC)
    except (TypeError, ValueError, OverflowError):
        raise NotUnderstood("at: Give a time such as 2026-01-31T14:05:00Z.") from None
