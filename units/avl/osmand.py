"""The OsmAnd protocol: one position in a query string or form, or in Traccar Client's JSON."""

from collections.abc import Mapping
from datetime import UTC, datetime
from typing import Any

from agencies.problems import NotUnderstood
from units.avl.filters import Fix
from units.avl.json_fixes import read_fix
from units.avl.sentences import KNOT


def from_fields(fields: Mapping[str, Any], now: datetime, *, knots: bool) -> Fix | None:
    """None for a report that says it has no fix."""
    given = {name: value for name, value in fields.items() if value != ""}
    if given.get("valid") in ("false", "0"):
        return None
    if "location" in given:
        given["lat"], _, given["lon"] = given["location"].partition(",")
    given["heading"] = given.get("bearing", given.get("heading"))
    fix = read_fix({**given, "at": _time(given.get("timestamp"))}, now)
    return fix._replace(speed=fix.speed * KNOT) if knots and fix.speed else fix


def from_json(body: Mapping[str, Any], now: datetime) -> Fix:
    """Here the speed is always in meters a second."""
    location = body.get("location")
    if not isinstance(location, dict) or not isinstance(coords := location.get("coords"), dict):
        raise NotUnderstood("The body needs location.coords.")
    where = {"lat": coords.get("latitude"), "lon": coords.get("longitude")}
    return read_fix({**coords, **where, "at": location.get("timestamp")}, now)


def _time(stamp: str | None) -> str | None:
    """Apps send seconds or milliseconds since 1970, or a written time."""
    try:
        seconds = float(stamp or "")
        return datetime.fromtimestamp(
            seconds / 1000 if seconds > 1e11 else seconds, UTC
        ).isoformat()
    except (ValueError, OverflowError, OSError):
        return stamp
