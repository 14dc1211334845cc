from datetime import datetime
from typing import TypedDict

from django.db.models import QuerySet

from agencies.models.centers import Center
from agencies.rights import TAKE_CALLS
from incidents.actions.watch_log import READERS
from incidents.models.desk import ServiceRequest, WatchLogEntry
from journal.sections import section
from journal.visibility import audience


class EffortRow(TypedDict):
    text: str
    by: str
    at: datetime


class ServiceRequestRow(TypedDict):
    id: int
    kind: str
    label: str
    text: str
    urgent: bool
    unit: str
    incident: str | None
    opened_at: datetime
    efforts: list[EffortRow]


class WatchLogRow(TypedDict):
    id: int
    text: str
    incident: str | None
    entered_by: str
    entered_at: datetime
    closed_by: str
    closed_at: datetime | None
    closing_note: str


def service_queue(center: Center) -> QuerySet[ServiceRequest]:
    waiting = ServiceRequest.objects.filter(center=center, closed_at=None).order_by("-urgent", "pk")
    return waiting.select_related("incident", "unit").prefetch_related("efforts")


def watch_log(center: Center) -> QuerySet[WatchLogEntry]:
    return WatchLogEntry.objects.filter(center=center).select_related("incident").order_by("pk")


@section(
    "service_requests",
    ServiceRequest,
    service_queue,
    audience=lambda request: audience(
        TAKE_CALLS, agency_id=request.unit.agency_id, users=request.unit.crew_user_ids()
    ),
    call="incident",
)
def service_request_row(request: ServiceRequest) -> ServiceRequestRow:
    return {
        "id": request.pk,
        "kind": request.kind,
        "label": request.get_kind_display(),
        "text": request.text,
        "urgent": request.urgent,
        "unit": request.call_sign,
        "incident": request.incident.number if request.incident else None,
        "opened_at": request.opened_at,
        "efforts": [{"text": e.text, "by": e.by, "at": e.at} for e in request.efforts.all()],
    }


@section(
    "watch_log",
    WatchLogEntry,
    lambda center: watch_log(center).filter(closed_at=None),
    audience=lambda entry: READERS,
    call="incident",
)
def watch_log_row(entry: WatchLogEntry) -> WatchLogRow:
    return {
        "id": entry.pk,
        "text": entry.text,
        "incident": entry.incident.number if entry.incident else None,
        "entered_by": entry.entered_by,
        "entered_at": entry.entered_at,
        "closed_by": entry.closed_by,
        "closed_at": entry.closed_at,
        "closing_note": entry.closing_note,
    }
