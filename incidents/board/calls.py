from datetime import datetime
from typing import TypedDict

from django.db.models import QuerySet

from agencies.models.centers import Center
from incidents.models.calls import Incident
from incidents.selectors.calls import open_calls
from journal.sections import section


class IncidentRow(TypedDict):
    id: int
    number: str
    agency_id: int
    type: str
    type_name: str
    priority: int
    urgent: bool
    status: str
    queue: str
    source: str
    location: str
    place: str
    sublocation: str
    lat: float | None
    lon: float | None
    uncertainty_meters: int | None
    verified: bool
    beat: str
    hazard_count: int
    in_progress: bool
    just_occurred: bool
    weapons: bool
    confidential: bool
    units: list[str]
    primary: str | None
    units_needed: int
    cover_waived: bool
    response_code: int | None
    holding: bool
    awaits_decision: bool
    held_for: str | None
    scheduled_for: datetime | None
    received_at: datetime
    dispatched_at: datetime | None
    due_at: datetime | None
    overdue: bool
    disposition: str | None
    version: int


def calls_on_board(center: Center) -> QuerySet[Incident]:
    return open_calls(center).order_by("priority", "received_at", "pk")


@section("incidents", Incident, calls_on_board, call="pk", holds=lambda call: call.is_open)
def incident_row(call: Incident) -> IncidentRow:
    lon, lat = call.point.coords if call.point else (None, None)
    return {
        "id": call.pk,
        "number": call.number,
        "agency_id": call.agency_id,
        "type": call.type_code,
        "type_name": call.type_name,
        "priority": call.priority,
        "urgent": call.urgent,
        "status": call.status,
        "queue": call.queue,
        "source": call.source,
        "location": call.location,
        "place": call.place,
        "sublocation": call.sublocation,
        "lat": lat,
        "lon": lon,
        "uncertainty_meters": call.uncertainty_meters,
        "verified": call.verified,
        "beat": call.beat,
        "hazard_count": call.hazard_count,
        "in_progress": call.in_progress,
        "just_occurred": call.just_occurred,
        "weapons": call.weapons,
        "confidential": call.confidential,
        "units": call.unit_signs,
        "primary": call.primary_sign or None,
        "units_needed": call.units_needed,
        "cover_waived": call.cover_waived,
        "response_code": call.response_code,
        "holding": call.holding,
        "awaits_decision": call.awaits_decision,
        "held_for": call.held_for_sign or None,
        "scheduled_for": call.scheduled_for,
        "received_at": call.received_at,
        "dispatched_at": call.dispatched_at,
        "due_at": call.due_at,
        "overdue": call.overdue,
        "disposition": call.disposition or None,
        "version": call.version,
    }
