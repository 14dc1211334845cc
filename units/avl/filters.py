"""Decides which fixes to believe. A bad one must not move a unit, nor block the good ones."""

import math
from datetime import datetime, timedelta
from typing import NamedTuple

FASTEST = 70  # Meters a second: about 155 mph.
OLDEST = timedelta(hours=24)
FAST_CLOCK = timedelta(minutes=15)
AGREEING = 3


class Fix(NamedTuple):
    lat: float
    lon: float
    at: datetime
    speed: float | None = None  # Meters a second.
    heading: float | None = None
    accuracy: float | None = None  # Meters.


class Known(NamedTuple):
    """What is believed of one unit, and the run of far-off fixes that says otherwise."""

    fix: Fix | None = None
    doubted: Fix | None = None
    doubts: int = 0


class Limits(NamedTuple):
    jump_meters: float
    worst_accuracy_meters: float


class Verdict(NamedTuple):
    known: Known
    kept: Fix | None  # For the track.
    fault: str = ""


def weigh(fix: Fix, known: Known, limits: Limits, now: datetime) -> Verdict:
    if fault := _impossible(fix, limits, now):
        return Verdict(known, None, fault)
    # Left in the future, it would make every true fix after it look out of order.
    fix = fix._replace(at=min(fix.at, now))
    if known.fix is None:
        return Verdict(Known(fix), fix)
    if _reachable(fix, known.fix, limits):
        return Verdict(known if fix.at < known.fix.at else Known(fix), fix)
    doubted, doubts = known.doubted, known.doubts
    if fix.at >= known.fix.at and not (doubted and fix.at <= doubted.at):
        doubts = doubts + 1 if doubted and _reachable(fix, doubted, limits) else 1
        if doubts >= AGREEING:  # It was the earlier fix that was wrong.
            return Verdict(Known(fix), fix)
        known = Known(known.fix, fix, doubts)
    return Verdict(known, None, "It is too far from the last position.")


def _impossible(fix: Fix, limits: Limits, now: datetime) -> str:
    if abs(fix.lat) < 0.01 and abs(fix.lon) < 0.01:
        return "0, 0 means that the receiver has no fix."
    if fix.at < now - OLDEST:  # As when a receiver's week counter rolls over, by 19.6 years.
        return "It is more than a day old. Check the device's date."
    if fix.at > now + FAST_CLOCK:
        return "It is from the future. Check the device's clock."
    if fix.accuracy and fix.accuracy > limits.worst_accuracy_meters:
        return "It is not accurate enough."
    return ""


def _reachable(one: Fix, other: Fix, limits: Limits) -> bool:
    east = ((one.lon - other.lon + 180) % 360 - 180) * math.cos(math.radians(one.lat))
    meters = math.hypot(one.lat - other.lat, east) * 111_200
    return meters <= limits.jump_meters + FASTEST * abs((one.at - other.at).total_seconds())
