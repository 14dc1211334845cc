"""The units on duty as the ranking sees them, and where each one is."""

from datetime import datetime, timedelta
from math import cos, hypot, radians
from typing import Any

from django.contrib.gis.db.models.functions import Distance
from django.contrib.gis.geos import Point
from django.db.models import FloatField, Func, Value
from django.db.models.functions import Cast

from agencies.models.centers import Center
from agencies.models.codes import UnitStatus
from agencies.models.policy import Policy
from gis.models.beats import Beat
from incidents.models.assignments import Assignment
from incidents.models.calls import Incident, Source
from incidents.ranking import Basis, Candidate
from incidents.selectors.calls import open_calls
from units.selectors.units import on_duty
from units.statuses import BUILT_IN, DISPATCHED, statuses

SHORTLIST_SPEED = 9.0  # Meters a second as the crow flies; only to choose whom to route.
RECENT_CALL = timedelta(minutes=30)

Places = dict[int, tuple[float, float]]  # Longitude and latitude, by unit.


def _coordinate(function: str) -> Func:
    template = "%(function)s(%(expressions)s::geometry)"
    return Func("position__point", function=function, template=template, output_field=FloatField())


def candidates_for(
    center: Center, incident: Incident, now: datetime
) -> tuple[list[Candidate], Places]:
    """Every unit not already on the call. Those with a fresh fix have a straight-line time."""
    meters: Any = Value(None, FloatField())
    if incident.point:
        meters = Cast(Distance("position__point", incident.point), FloatField())
    rows = list(
        on_duty(center)
        .filter(teamed_with=None)
        .annotate(meters=meters, lon=_coordinate("ST_X"), lat=_coordinate("ST_Y"))
        .values_list(
            *("pk", "call_sign", "agency_id", "kind", "beats", "status", "available", "emergency"),
            *("call_number", "shift_ends_at", "position__at", "meters", "lon", "lat"),
            named=True,
        )
    )
    calls = open_calls(center).filter(status=Incident.Status.ACTIVE)
    working = {
        call.number: call
        for call in calls.values_list("number", "priority", "source", "urgent", named=True)
    }
    known = statuses(center)
    policies = {each: Policy.resolve(center, each) for each in {row.agency_id for row in rows}}
    units, places = [], {}
    for row in rows:
        if row.call_number and row.call_number == incident.number:
            continue
        policy = policies[row.agency_id]
        unit = Candidate(row.pk, row.call_sign, row.agency_id, row.kind, row.beats, basis="unknown")
        if not row.available or row.emergency:
            status = known.get(row.status, BUILT_IN[DISPATCHED])
            _explain_busy(unit, row, status, working.get(row.call_number), incident, policy)
        if row.shift_ends_at:
            left = (row.shift_ends_at - now).total_seconds() / 60
            unit.ending_shift = _within(left, policy.shift_end_minutes)
            unit.outgoing = _within(left, policy.shift_overlap_minutes)
        fix_at = row.position__at
        if fix_at and (now - fix_at).total_seconds() <= policy.stale_position_seconds:
            unit.basis, places[unit.id] = "position", (row.lon, row.lat)
            unit.seconds = None if row.meters is None else row.meters / SHORTLIST_SPEED
        units.append(unit)
    return units, places


def _within(minutes_left: float, limit: int | None) -> bool:
    return limit is not None and minutes_left <= limit


def _explain_busy(
    unit: Candidate, row: Any, status: UnitStatus, call: Any, incident: Incident, policy: Policy
) -> None:
    if row.emergency:
        unit.busy = "has an emergency"
    elif call:
        unit.busy = f"{status.name.lower()} on {call.number}, priority {call.priority}"
        unit.call_number = call.number
        unit.on_scene = status.code not in ("alerted", "dispatched", "copied", "en_route")
        routine_stop = call.source == Source.OFFICER and not call.urgent and incident.urgent
        transporting = status.use == UnitStatus.Use.EITHER and not status.can_be_pulled
        unit.can_be_taken = (call.priority > incident.priority or routine_stop) and not transporting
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
