"""What is already known about a location: likely duplicates, earlier calls and hazards."""

from datetime import datetime, timedelta

from django.contrib.gis.geos import Point
from django.db.models import QuerySet

from agencies.models.centers import Center
from agencies.models.codes import ClearanceCode
from agencies.models.policy import Policy
from agencies.prepared import Prepared
from agencies.problems import NotFound
from incidents.models.calls import Incident
from incidents.models.hazards import Hazard
from incidents.selectors.calls import those_visible, visible_calls
from journal.actors import Actor

HAZARD_METERS = 75  # Next door matters too, and an address is placed only roughly on its block.
FALSE_ALARM_DAYS = 365
LONGEST_CALL = timedelta(hours=12)  # One that was open for longer is not looked at once it closes.

_NEAR = "(address = %s OR ST_DWithin(point, ST_Point(%s, %s, 4326)::geography, %s))"
_hazards = Prepared(
    Hazard,
    f"center_id = %s AND (expires_at IS NULL OR expires_at > %s) AND {_NEAR} ORDER BY id DESC",
)
_just_closed = Prepared(
    Incident,
    "center_id = %s AND address = %s AND received_at >= %s AND cleared_at >= %s"
    " AND status = 'closed' AND merged_into_id IS NULL",
)
_open_calls = Prepared(Incident, f"center_id = %s AND status <> 'closed' AND {_NEAR}")


def _near(address: str, point: Point | None, meters: float) -> tuple[object, ...]:
    return (address or None, *(point.coords[:2] if point else (None, None)), float(meters))


def hazards_at(
    center: Center, address: str, point: Point | None, now: datetime, *, alarm: bool = True
) -> list[Hazard]:
    hazards = _hazards(center.pk, now, *_near(address, point, HAZARD_METERS))
    return [each for each in hazards if alarm or each.kind == Hazard.Kind.HAZARD]


def likely_duplicates(actor: Actor, address: str, point: Point | None) -> list[Incident]:
    """Open nearby, or just closed at the same address. Newest first."""
    center, policy, now = actor.center.pk, Policy.resolve(actor.center), actor.clock()
    lately = now - timedelta(minutes=policy.duplicate_minutes)
    calls = _open_calls(center, *_near(address, point, policy.duplicate_meters))
    calls += _just_closed(center, address or None, now - LONGEST_CALL, lately)
    return those_visible(actor, sorted(calls, key=lambda call: -call.pk))


def earlier_calls(actor: Actor, address: str) -> QuerySet[Incident]:
    calls = visible_calls(actor).filter(address=address, status=Incident.Status.CLOSED)
    return calls.order_by("-received_at") if address else calls.none()


def false_alarms(actor: Actor, address: str) -> int:
    codes = [
        each.code
        for each in actor.center.settings(ClearanceCode)
        if each.purpose == ClearanceCode.Purpose.FALSE_ALARM
    ]
    since = actor.clock() - timedelta(days=FALSE_ALARM_DAYS)
    calls = earlier_calls(actor, address)
    return calls.filter(disposition__in=codes, received_at__gte=since).count()


def calls_near(hazard: Hazard) -> list[Incident]:
    return _open_calls(hazard.center_id, *_near(hazard.address, hazard.point, HAZARD_METERS))


def access_hazard(actor: Actor, pk: int) -> Hazard:
    for hazard in Hazard.objects.filter(center=actor.center, pk=pk):
        return hazard
    raise NotFound(f"There is no hazard numbered {pk}.")
