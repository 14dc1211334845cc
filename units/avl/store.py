"""Filters and writes the fixes of many units in one transaction.

Positions are not commands: they take no center lock and leave nothing in the journal.
"""

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import NamedTuple, TypedDict

import orjson
from django.db import connection, transaction

from agencies.models.centers import Center
from agencies.models.policy import Policy
from agencies.statements import run
from units.avl.filters import Fix, Known, Limits, weigh
from units.models.positions import AvlPolicy

# A crash may lose the last moment's positions, which the next ones replace. Not waiting for the
# disk keeps them from competing with commands, which do wait.
READ = """
    SELECT unit_id, ST_Y(point::geometry), ST_X(point::geometry), at, speed, heading,
           doubted_lat, doubted_lon, doubted_at, doubts
    FROM units_unitposition WHERE unit_id = ANY(%s::bigint[]) ORDER BY unit_id FOR NO KEY UPDATE
"""
WRITE = """
    WITH track AS (
        INSERT INTO units_track
        SELECT * FROM json_populate_recordset(NULL::units_track, %(track)s) ON CONFLICT DO NOTHING
    ), latest AS (
        INSERT INTO units_unitposition AS old (unit_id, point, at, received_at, speed, heading,
                                               doubted_lat, doubted_lon, doubted_at, doubts)
        SELECT unit_id, ST_Point(lon, lat, 4326), at, %(now)s, speed, heading,
               doubted_lat, doubted_lon, doubted_at, doubts
        FROM json_to_recordset(%(latest)s) AS new (
            unit_id bigint, lat float8, lon float8, at timestamptz, speed float8, heading float8,
            doubted_lat float8, doubted_lon float8, doubted_at timestamptz, doubts smallint)
        ORDER BY unit_id
        ON CONFLICT (unit_id) DO UPDATE SET
            (point, at, received_at, speed, heading, doubted_lat, doubted_lon, doubted_at, doubts)
            = (EXCLUDED.point, EXCLUDED.at, EXCLUDED.received_at, EXCLUDED.speed, EXCLUDED.heading,
               EXCLUDED.doubted_lat, EXCLUDED.doubted_lon, EXCLUDED.doubted_at, EXCLUDED.doubts)
        WHERE EXCLUDED.at >= old.at
    )
    SELECT set_config('synchronous_commit', %(wait)s, true)
"""


class PositionRow(TypedDict):
    id: int  # The unit's, as on the board.
    call_sign: str
    lat: float
    lon: float
    at: datetime
    speed: float | None
    heading: float | None
    silent_at: datetime  # From then on it is too old to trust, and is shown so.


class Rejection(TypedDict):
    index: int
    reason: str


class Receipt(TypedDict):
    accepted: int
    rejected: list[Rejection]
    interval_seconds: int


class Tracked(NamedTuple):
    """As much of a unit as its positions need."""

    id: int
    call_sign: str
    agency_id: int
    avl_seconds: int | None


class Rules(NamedTuple):
    limits: Limits
    interval_seconds: int
    silent_after: timedelta


class Report(NamedTuple):
    center: Center
    unit: Tracked
    fixes: Sequence[Fix]


Moved = dict[int, dict[int, PositionRow]]  # By center, then by unit.

_rules: dict[int, tuple[int, Rules]] = {}


def rules_of(center: Center, agency_id: int) -> Rules:
    known = _rules.get(agency_id)
    if known is None or known[0] != center.config_version:
        avl, policy = AvlPolicy.resolve(center, agency_id), Policy.resolve(center, agency_id)
        limits = Limits(avl.jump_meters, avl.worst_accuracy_meters)
        rules = Rules(limits, policy.avl_seconds, timedelta(seconds=policy.stale_position_seconds))
        known = _rules[agency_id] = (center.config_version, rules)
    return known[1]


def position_row(center: Center, unit: Tracked, fix: Fix) -> PositionRow:
    return {
        "id": unit.id,
        "call_sign": unit.call_sign,
        "lat": fix.lat,
        "lon": fix.lon,
        "at": fix.at,
        "speed": fix.speed,
        "heading": fix.heading,
        "silent_at": fix.at + rules_of(center, unit.agency_id).silent_after,
    }


def store(reports: Sequence[Report], now: datetime) -> tuple[list[Receipt], Moved]:
    """A receipt for each report, and the positions that screens should be sent."""
    receipts: list[Receipt] = []
    moved: Moved = {}
    track = []
    # Inside a command's transaction, that command's promise to reach the disk stands.
    wait = None if connection.in_atomic_block else "off"
    with transaction.atomic():
        ids = "{" + ",".join(str(report.unit.id) for report in reports) + "}"
        before = {
            row[0]: Known(Fix(*row[1:6]), Fix(*row[6:9]) if row[9] else None, row[9])
            for row in run(READ, [ids])
        }
        known = dict(before)
        for center, unit, fixes in reports:
            rules = rules_of(center, unit.agency_id)
            rejected: list[Rejection] = []
            state = known.get(unit.id, Known())
            for index, fix in sorted(enumerate(fixes), key=lambda each: each[1].at):
                state, kept, fault = weigh(fix, state, rules.limits, now)
                if kept is None:
                    rejected.append({"index": index, "reason": fault})
                    continue
                track.append({**kept._asdict(), "unit_id": unit.id, "agency_id": unit.agency_id})
                if state.fix is kept:
                    moved.setdefault(center.pk, {})[unit.id] = position_row(center, unit, kept)
            known[unit.id] = state
            receipts.append(
                {
                    "accepted": len(fixes) - len(rejected),
                    "rejected": rejected,
                    "interval_seconds": unit.avl_seconds or rules.interval_seconds,
                }
            )
        latest = [
            {**state.fix._asdict(), **_doubt(state), "unit_id": unit_id}
            for unit_id, state in known.items()
            if state.fix and state != before.get(unit_id)
        ]
        rows = {"track": orjson.dumps(track).decode(), "latest": orjson.dumps(latest).decode()}
        run(WRITE, {**rows, "now": now, "wait": wait})
    return receipts, moved


def _doubt(state: Known) -> dict[str, object]:
    lat, lon, at = state.doubted[:3] if state.doubted else (None, None, None)
    return {"doubted_lat": lat, "doubted_lon": lon, "doubted_at": at, "doubts": state.doubts}
