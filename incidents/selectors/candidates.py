"""The units on duty as the ranking sees them, and where each one is."""

from collections.abc import Iterable, Sequence
from datetime import datetime, timedelta
from math import cos, hypot, radians
from typing import Any, NamedTuple

from django.contrib.gis.geos import Point

from agencies.models.centers import Agency, Center
from agencies.models.codes import UnitStatus
from agencies.models.policy import Policy
from agencies.statements import run
from gis.models.beats import Beat
from gis.routing import METERS_PER_DEGREE
from incidents.models.assignments import Assignment
from incidents.models.calls import Incident, Source
from incidents.ranking import Basis, Candidate
from units.statuses import BUILT_IN, DISPATCHED, statuses

SHORTLIST_SPEED = 9.0  # Meters a second as the crow flies; only to choose whom to route.
RECENT_CALL = timedelta(minutes=30)

Places = dict[int, tuple[float, float]]  # Longitude and latitude, by unit.


UNITS = """
    SELECT unit.id, call_sign, unit.agency_id, kind, beats, unit.status, available, emergency,
        call_number, date_part('epoch', shift_ends_at), call.priority, call.source, call.urgent,
        date_part('epoch', fix.at), ST_X(fix.point::geometry), ST_Y(fix.point::geometry)
    FROM (
        SELECT * FROM units_unit
        WHERE center_id = %(center)s AND logged_off_at IS NULL AND teamed_with_id IS NULL
            AND call_number <> %(number)s
        {only_the_likeliest}
    ) AS unit
    LEFT JOIN units_unitposition fix ON fix.unit_id = unit.id
    LEFT JOIN LATERAL (
        SELECT priority, source, urgent FROM incidents_incident
        WHERE call_number <> '' AND center_id = %(center)s AND number = call_number LIMIT 1
    ) AS call ON true
"""
EVERY_UNIT = UNITS.format(only_the_likeliest="")
LIKELIEST_UNITS = UNITS.format(
    only_the_likeliest="""
        ORDER BY %(beat)s::text = ANY(beats) DESC, available DESC, agency_id = %(agency)s DESC
        LIMIT %(most)s"""
)
# Free units with a fresh fix differ only in distance, once they are grouped like this. Whatever
# else the ranking comes to ask of a free unit must be added to the grouping.
NEAREST_UNITS = UNITS.format(
    only_the_likeliest="""
        AND id NOT IN (
            SELECT id FROM (
                SELECT id, row_number() OVER (
                    PARTITION BY agency_id, kind COLLATE "C", shift_ends_at,
                        CASE WHEN beats::text[] && %(beats)s::text[] THEN beats END COLLATE "C"
                    ORDER BY
                    point((ST_X(point::geometry) - %(lon)s) * %(squeeze)s, ST_Y(point::geometry))
                    <-> point(0, %(lat)s), call_sign COLLATE "C"
                ) AS place
                FROM units_unit JOIN units_unitposition ON unit_id = id
                WHERE center_id = %(center)s AND logged_off_at IS NULL AND teamed_with_id IS NULL
                    AND available AND NOT emergency AND call_number = '' AND at >= %(fresh)s
                    AND id <> %(held_for)s
            ) AS alike WHERE place > %(most)s
        )"""
)


class UnitRow(NamedTuple):
    id: int
    call_sign: str
    agency_id: int
    kind: str
    beats: list[str]
    status: str
    available: bool
    emergency: bool
    call_number: str
    shift_ends_at: float | None  # Times are in seconds since 1970, which are far quicker to read.
    priority: int  # These three are its call's.
    source: str
    urgent: bool
    fix_at: float | None
    lon: float
    lat: float


def candidates_for(
    center: Center, incident: Incident, now: datetime, most: int | None = None
) -> tuple[list[Candidate], Places]:
    """Units not already on the call, or the `most` likeliest. A fresh fix gives a rough time."""
    about = {
        "center": center.pk,
        "number": incident.number,
        "beat": incident.beat,
        "agency": incident.agency_id,
        "most": most,
    }
    rows = run(LIKELIEST_UNITS if most else EVERY_UNIT, about)
    return _as_candidates(center, incident, now, rows)


def nearest_candidates(
    center: Center, incident: Incident, now: datetime, beats: Iterable[str], most: int
) -> tuple[list[Candidate], Places]:
    """Like `candidates_for`, with only the nearest `most` of those that a plan cannot tell apart.

    `beats` are the ones that the plan may ask about.
    """
    if incident.point is None:
        return candidates_for(center, incident, now)
    lon, lat = incident.point.coords
    policies = [Policy.resolve(center, agency.pk) for agency in center.settings(Agency)]
    about = {
        "center": center.pk,
        "number": incident.number,
        "lon": lon,
        "lat": lat,
        "squeeze": cos(radians(lat)),
        "fresh": now - timedelta(seconds=min(each.stale_position_seconds for each in policies)),
        "beats": list(beats),
        "held_for": incident.held_for_id or 0,
        "most": most,
    }
    rows = run(NEAREST_UNITS, about)
    return _as_candidates(center, incident, now, rows)


def _as_candidates(
    center: Center, incident: Incident, now: datetime, found: list[Any]
) -> tuple[list[Candidate], Places]:
    rows = list(map(UnitRow._make, found))
    known = statuses(center)
    policies = {each: Policy.resolve(center, each) for each in {row.agency_id for row in rows}}
    to = incident.point.coords if incident.point else None
    units, places, moment = [], {}, now.timestamp()
    for row in rows:
        policy = policies[row.agency_id]
        unit = Candidate(row.id, row.call_sign, row.agency_id, row.kind, row.beats, basis="unknown")
        if not row.available or row.emergency:
            status = known.get(row.status, BUILT_IN[DISPATCHED])
            _explain_busy(unit, row, status, incident, policy)
        if row.shift_ends_at:
            left = (row.shift_ends_at - moment) / 60
            unit.ending_shift = _within(left, policy.shift_end_minutes)
            unit.outgoing = _within(left, policy.shift_overlap_minutes)
        if row.fix_at and moment - row.fix_at <= policy.stale_position_seconds:
            unit.basis, places[unit.id] = "position", (row.lon, row.lat)
            unit.seconds = _rough_seconds(places[unit.id], to) if to else None
        units.append(unit)
    return units, places


def _within(minutes_left: float, limit: int | None) -> bool:
    return limit is not None and minutes_left <= limit


def _explain_busy(
    unit: Candidate, row: UnitRow, status: UnitStatus, incident: Incident, policy: Policy
) -> None:
    if row.emergency:
        unit.busy = "has an emergency"
    elif row.call_number:
        unit.busy = f"{status.name.lower()} on {row.call_number}, priority {row.priority}"
        unit.call_number = row.call_number
        unit.on_scene = status.code not in ("alerted", "dispatched", "copied", "en_route")
        routine_stop = row.source == Source.OFFICER and not row.urgent and incident.urgent
        transporting = status.use == UnitStatus.Use.EITHER and not status.can_be_pulled
        unit.can_be_taken = (row.priority > incident.priority or routine_stop) and not transporting
    elif status.available:
        unit.busy = "a supervisor, not counted as available"
    else:
        unit.busy = f"in status {status.name}"
        unit.can_be_taken = status.can_be_pulled and not break_needs_approval(
            status, policy, urgent=incident.urgent or bool(incident.unit_signs)
        )


def break_needs_approval(status: UnitStatus, policy: Policy, *, urgent: bool) -> bool:
    if not status.is_break or policy.break_pull == Policy.BreakPull.DISPATCHER:
        return False
    return policy.break_pull == Policy.BreakPull.SUPERVISOR or not urgent


def guess_places(
    center: Center, units: list[Candidate], places: Places, to: Point, now: datetime
) -> None:
    """Place each unit that has no fresh fix at its recent call, else in its beat."""
    lost = [unit for unit in units if unit.id not in places]
    if not lost:
        return
    last_calls = {
        unit_id: (point, cleared_at is None or now - cleared_at <= RECENT_CALL)
        for unit_id, point, cleared_at in Assignment.objects.filter(
            unit__in=[unit.id for unit in lost],
            arrived_at__isnull=False,
            incident__point__isnull=False,
        )
        .order_by("unit", "-pk")
        .distinct("unit")
        .values_list("unit", "incident__point", "cleared_at")
    }
    worked = {name for unit in lost for name in unit.beats}
    middles = {
        b.name: b.area.centroid for b in center.settings(Beat) if b.name in worked and b.area
    }
    goal = to.coords
    for unit in lost:
        at_call, recent = last_calls.get(unit.id, (None, False))
        in_beat = next((middles[name] for name in unit.beats if name in middles), None)
        basis: Basis = "last_call" if at_call and (recent or not in_beat) else "beat"
        if point := at_call if basis == "last_call" else in_beat:
            unit.basis, places[unit.id] = basis, (point.x, point.y)
            unit.seconds = _rough_seconds(places[unit.id], goal)


def _rough_seconds(start: Sequence[float], end: Sequence[float]) -> float:
    east = (start[0] - end[0]) * cos(radians(end[1]))
    return hypot(east, start[1] - end[1]) * METERS_PER_DEGREE / SHORTLIST_SPEED
