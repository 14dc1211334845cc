"""What is already known about a location: likely duplicates, earlier calls and hazards."""

from datetime import datetime, timedelta

from django.contrib.gis.geos import Point
from django.contrib.gis.measure import D
from django.db.models import Q, QuerySet

from agencies.models.centers import Center
from agencies.models.codes import ClearanceCode
from agencies.models.policy import Policy
from agencies.problems import NotFound
from incidents.models.calls import Incident
from incidents.models.hazards import Hazard
from incidents.selectors.calls import OPEN, visible_calls
from journal.actors import Actor

HAZARD_METERS = 75  # Next door matters too, and an address is placed only roughly on its block.
FALSE_ALARM_DAYS = 365


def _same_or_near(address: str, point: Point | None, meters: int) -> Q:
    same = Q(address=address) if address else Q(pk=None)
    return same | Q(point__dwithin=(point, D(m=meters))) if point else same


def hazards_at(
    center: Center, address: str, point: Point | None, now: datetime, *, alarm: bool = True
) -> QuerySet[Hazard]:
    in_force = Q(expires_at=None) | Q(expires_at__gt=now)
    near = _same_or_near(address, point, HAZARD_METERS)
    hazards = Hazard.objects.filter(in_force, near, center=center).order_by("-pk")
    return hazards if alarm else hazards.filter(kind=Hazard.Kind.HAZARD)


def likely_duplicates(actor: Actor, address: str, point: Point | None) -> QuerySet[Incident]:
    policy = Policy.resolve(actor.center)
    now = actor.clock()
    just_closed = Q(
        received_at__gte=now - timedelta(hours=12),  # Lets the index narrow it first.
        cleared_at__gte=now - timedelta(minutes=policy.duplicate_minutes),
    )
    near = _same_or_near(address, point, policy.duplicate_meters)
    return visible_calls(actor).filter(OPEN | just_closed, near, merged_into=None)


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


def calls_near(hazard: Hazard) -> QuerySet[Incident]:
    near = _same_or_near(hazard.address, hazard.point, HAZARD_METERS)
    return Incident.objects.filter(OPEN, near, center=hazard.center_id)


def access_hazard(actor: Actor, pk: int) -> Hazard:
    for hazard in Hazard.objects.filter(center=actor.center, pk=pk):
        return hazard
    raise NotFound(f"There is no hazard numbered {pk}.")
