"""One call in full, as a viewer may have it."""

from collections.abc import Iterable
from datetime import datetime
from typing import TypedDict, TypeVar, cast

from django.db.models import Model

from agencies.access_log import log_access
from incidents.board.calls import IncidentRow, incident_row
from incidents.models.calls import Incident
from incidents.models.hazards import Hazard
from incidents.selectors.calls import visible_calls
from incidents.selectors.codes import type_of
from incidents.selectors.premises import earlier_calls, false_alarms, hazards_at
from journal.actors import Actor
from journal.models.events import Event
from journal.visibility import admits, veils_for

Row = TypeVar("Row")

EARLIER_CALLS = 10


class HistoryLine(TypedDict):
    seq: int
    kind: str
    at: datetime
    late: bool
    actor: str
    position: str
    text: str
    incident: str | None
    unit: str | None
    struck: bool


class CallerInfo(TypedDict):
    name: str
    phone: str
    address: str
    source: str
    at: datetime


class AssignmentInfo(TypedDict):
    call_sign: str
    is_primary: bool
    dispatched_at: datetime
    acknowledged_at: datetime | None
    en_route_at: datetime | None
    arrived_at: datetime | None
    cleared_at: datetime | None
    ending: str
    clearance_code: str


class HazardInfo(TypedDict):
    id: int
    kind: str
    location: str
    text: str
    expires_at: datetime | None


class CallBrief(TypedDict):
    number: str
    type: str
    type_name: str
    priority: int
    status: str
    location: str
    received_at: datetime
    disposition: str | None


class IncidentDetail(IncidentRow):
    narrative: str
    safety_information: str
    location_typed: str
    cross_streets: list[str]
    contact_location: str
    plate: str
    minutes_ago: int | None
    has_suspect: bool
    requesting_agency: str
    special_unit: str
    callback_window: str
    answers: dict[str, str]
    entered_at: datetime
    en_route_at: datetime | None
    arrived_at: datetime | None
    cleared_at: datetime | None
    late_entry: bool
    disposition_name: str
    transferred_to: str
    merged_into: str | None
    callers: list[CallerInfo]
    assignments: list[AssignmentInfo]
    hazards: list[HazardInfo]
    false_alarms: int | None
    links: list[CallBrief]
    earlier_calls: list[CallBrief]
    history: list[HistoryLine]


def call_detail(actor: Actor, call: Incident) -> IncidentDetail:
    if call.confidential:
        log_access(actor.center, actor.user, "confidential_call", call.number)
    alarm = type_of(actor.center, call.type_id).alarm
    hazards = hazards_at(actor.center, call.address, call.point, actor.clock(), alarm=alarm)
    earlier = earlier_calls(actor, call.address).filter(received_at__lt=call.received_at)
    events = Event.objects.filter(center=actor.center, incident=call.number)
    return {
        **incident_row(call),
        "narrative": call.narrative,
        "safety_information": call.safety_information,
        "location_typed": call.location_typed,
        "cross_streets": call.cross_streets,
        "contact_location": call.contact_location,
        "plate": call.plate,
        "minutes_ago": call.minutes_ago,
        "has_suspect": call.has_suspect,
        "requesting_agency": call.requesting_agency,
        "special_unit": call.special_unit,
        "callback_window": call.callback_window,
        "answers": call.answers,
        "entered_at": call.entered_at,
        "en_route_at": call.en_route_at,
        "arrived_at": call.arrived_at,
        "cleared_at": call.cleared_at,
        "late_entry": call.late_entry,
        "disposition_name": call.disposition_name,
        "transferred_to": call.transferred_to,
        "merged_into": call.merged_into.number if call.merged_into else None,
        "callers": _rows(call.callers.all(), CallerInfo),
        "assignments": _rows(call.assignments.all(), AssignmentInfo),
        "hazards": hazard_infos(hazards),
        "false_alarms": false_alarms(actor, call.address) if alarm else None,
        "links": briefs(visible_calls(actor).filter(links=call)),
        "earlier_calls": briefs(earlier[:EARLIER_CALLS]),
        "history": history(actor, events.defer("changes")),
    }


def history(actor: Actor, events: Iterable[Event]) -> list[HistoryLine]:
    """In the order things happened, which puts a late entry in its true place."""
    events = sorted(events, key=lambda event: (event.at, event.seq))
    veils = veils_for(actor.center.pk, (event.incident for event in events))
    struck = {event.data["seq"] for event in events if event.kind == "incident.note_struck"}
    return [
        {
            "seq": event.seq,
            "kind": event.kind,
            "at": event.at,
            "late": event.at < event.recorded_at,
            "actor": event.actor,
            "position": event.position,
            "text": event.text,
            "incident": event.incident or None,
            "unit": event.unit or None,
            "struck": event.seq in struck,
        }
        for event in events
        if admits(event.audience, actor) and admits(veils.get(event.incident), actor)
    ]


def briefs(calls: Iterable[Incident]) -> list[CallBrief]:
    return [
        {
            "number": call.number,
            "type": call.type_code,
            "type_name": call.type_name,
            "priority": call.priority,
            "status": call.status,
            "location": call.location,
            "received_at": call.received_at,
            "disposition": call.disposition or None,
        }
        for call in calls
    ]


def hazard_infos(hazards: Iterable[Hazard]) -> list[HazardInfo]:
    return _rows(hazards, HazardInfo)


def _rows(found: Iterable[Model], shape: type[Row]) -> list[Row]:
    """For a TypedDict whose keys are all columns."""
    names = shape.__annotations__
    return [cast(Row, {name: row.serializable_value(name) for name in names}) for row in found]
