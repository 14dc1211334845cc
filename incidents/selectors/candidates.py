"""The units on duty as the ranking sees them, and where each one is."""

from datetime import datetime, timedelta
from math import cos, hypot, radians
from typing import Any

from django.contrib.gis.geos import Point
from django.db import connection
from psycopg.rows import namedtuple_row

from agencies.models.centers import Center
from agencies.models.codes import UnitStatus
from agencies.models.policy import Policy
from gis.models.beats import Beat
from incidents.models.assignments import Assignment
from incidents.models.calls import Incident, Source
from incidents.ranking import Basis, Candidate
from units.statuses import BUILT_IN, DISPATCHED, statuses

SHORTLIST_SPEED = 9.0  # Meters a second as the crow flies; only to choose whom to route.
RECENT_CALL = timedelta(minutes=30)

Places = dict[int, tuple[float, float]]  # Longitude and latitude, by unit.


UNITS = """
    SELECT unit.id, call_sign, unit.agency_id, kind, beats, unit.status, available, emergency,
        call_number, shift_ends_at, call.priority, call.source, call.urgent, fix.at AS fix_at,
        ST_X(fix.point::geometry) AS lon, ST_Y(fix.point::geometry) AS lat,
        ST_Distance(fix.point, %(point)s::geography, false) AS meters
    FROM units_unit unit
    LEFT JOIN units_unitposition fix ON fix.unit_id = unit.id
    LEFT JOIN incidents_incident call
        ON call.center_id = %(center)s AND call.number = call_number AND call.status <> 'closed'
    WHERE unit.center_id = %(center)s AND logged_off_at IS NULL AND teamed_with_id IS NULL
        AND call_number <> %(number)s
    ORDER BY %(beat)s = ANY(beats) DESC, available DESC, unit.agency_id = %(agency)s DESC
    LIMIT %(most)s
"""


def candidates_for(
    center: Center, incident: Incident, now: datetime, most: int | None = None
) -> tuple[list[Candidate], Places]:
    """Units not already on the call, likeliest first. A fresh fix gives a straight-line time."""
    about: dict[str, Any] = {
        "center": center.pk,
        "number": incident.number,
        "point": incident.point.ewkt if incident.point else None,
        "beat": incident.beat,
        "agency": incident.agency_id,
        "most": most,
    }
    with connection.cursor() as cursor:
        cursor.cursor.row_factory = namedtuple_row
        cursor.execute(UNITS, about)
        rows: list[Any] = cursor.fetchall()
    known = statuses(center)
    policies = {each: Policy.resolve(center, each) for each in {row.agency_id for row in rows}}
    units, places = [], {}
    for row in rows:
        policy = policies[row.agency_id]
        unit = Candidate(row.id, row.call_sign, row.agency_id, row.kind, row.beats, basis="unknown")
        if not row.available or row.emergency:
            status = known.get(row.status, BUILT_IN[DISPATCHED])
            _explain_busy(unit, row, status, incident, policy)
        if row.shift_ends_at:
            left = (row.shift_ends_at - now).total_seconds() / 60
            unit.ending_shift = _within(left, policy.shift_end_minutes)
            unit.outgoing = _within(left, policy.shift_overlap_minutes)
        if row.fix_at and (now - row.fix_at).total_seconds() <= policy.stale_position_seconds:
            unit.basis, places[unit.id] = "position", (row.lon, row.lat)
            unit.seconds = None if row.meters is None else row.meters / SHORTLIST_SPEED
        units.append(unit)
    return units, places


def _within(minutes_left: float, limit: int | None) -> bool:
    return limit is not None and minutes_left <= limit


def _explain_busy(
    unit: Candidate, row: Any, status: UnitStatus, incident: Incident, policy: Policy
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
    for unit in lost:
        at_call, recent = last_calls.get(unit.id, (None, False))
        in_beat = next((middles[name] for name in unit.beats if name in middles), None)
        basis: Basis = "last_call" if at_call and (recent or not in_beat) else "beat"
        if point := at_call if basis == "last_call" else in_beat:
            unit.basis, places[unit.id] = basis, (point.x, point.y)
            unit.seconds = _meters(point, to) / SHORTLIST_SPEED


def _meters(start: Point, end: Point) -> float:
    east = (start.x - end.x) * cos(radians(end.y))
    return hypot(east, start.y - end.y) * 111_195
