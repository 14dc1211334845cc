from datetime import time
from typing import Any, TypedDict

from django.utils import timezone
from rest_framework import serializers

from agencies.rights import TAKE_CALLS
from incidents.actions.service_queue import REQUEST_SERVICE, log_effort, request_service
from incidents.actions.watch_log import (
    KEEP_WATCH_LOG,
    READ_WATCH_LOG,
    add_log_entry,
    close_log_entry,
)
from incidents.api.information import about_a_call, with_call
from incidents.board.desk import (
    ServiceRequestRow,
    WatchLogRow,
    service_queue,
    service_request_row,
    watch_log,
    watch_log_row,
)
from incidents.models.desk import ServiceRequest
from incidents.selectors.desk import contacts, find_log_entry, find_request
from incidents.selectors.veiled import unveiled
from journal.actors import Actor
from journal.api.listing import LogQuery, log_page
from journal.api.routes import Routes, Timed
from journal.commands import Outcome
from units.selectors.units import find_unit

routes = Routes()


class ServiceBody(Timed):
    unit = serializers.CharField(max_length=20)
    kind = serializers.ChoiceField(ServiceRequest.Kind.choices)
    text = serializers.CharField(default="", allow_blank=True, max_length=500)
    urgent = serializers.BooleanField(default=False)


class EffortBody(Timed):
    text = serializers.CharField(max_length=500)


class ClosingBody(Timed):
    text = serializers.CharField(default="", allow_blank=True, max_length=500)


class LogEntryBody(Timed):
    text = serializers.CharField(max_length=4000)
    incident = about_a_call()


class DirectoryQuery(serializers.Serializer[Any]):
    q = serializers.CharField(default="", allow_blank=True, max_length=200)


class ServiceQueue(TypedDict):
    requests: list[ServiceRequestRow]


class WatchLogPage(TypedDict):
    entries: list[WatchLogRow]


class ContactRow(TypedDict):
    id: int
    name: str
    service: str
    open_now: bool
    call_now: str
    phone: str
    after_hours_phone: str
    opens: time | None
    closes: time | None
    days: list[int]
    call_out: str


class Directory(TypedDict):
    contacts: list[ContactRow]


@routes.get("service-requests", right=TAKE_CALLS)
def queue(actor: Actor) -> ServiceQueue:
    """The requests that are waiting: urgent ones, then the oldest."""
    ours = [r for r in service_queue(actor.center) if actor.can(TAKE_CALLS, r.unit.agency_id)]
    return {"requests": [service_request_row(request) for request in unveiled(actor, ours)]}


@routes.post("service-requests", right=REQUEST_SERVICE, body=ServiceBody)
def ask(actor: Actor, body: dict[str, Any]) -> Outcome:
    """Put a unit's request in the queue, and on its call."""
    return request_service(actor=actor, **{**body, "unit": find_unit(actor.center, body["unit"])})


@routes.post("service-requests/<int:id>/efforts", right=TAKE_CALLS, body=EffortBody)
def effort(actor: Actor, id: int, body: dict[str, Any]) -> Outcome:
    """Log something that was tried."""
    return log_effort(actor=actor, request=find_request(actor, id), **body)


@routes.post("service-requests/<int:id>/done", right=TAKE_CALLS, body=ClosingBody)
def done(actor: Actor, id: int, body: dict[str, Any]) -> Outcome:
    """Take a request out of the queue, with its result."""
    return log_effort(actor=actor, request=find_request(actor, id), done=True, **body)


@routes.get("watch-log", right=READ_WATCH_LOG, query=LogQuery)
def read_log(actor: Actor, query: dict[str, Any]) -> WatchLogPage:
    """The watch commander's log, newest first, closed entries too."""
    found = log_page(actor, watch_log(actor.center), query, "text", "closing_note", "entered_by")
    return {"entries": [watch_log_row(entry) for entry in unveiled(actor, found)]}


@routes.post("watch-log", right=KEEP_WATCH_LOG, body=LogEntryBody)
def write_log(actor: Actor, body: dict[str, Any]) -> Outcome:
    """Pass something on to later shifts."""
    return add_log_entry(actor=actor, **with_call(actor, body))


@routes.post("watch-log/<int:id>/close", right=KEEP_WATCH_LOG, body=ClosingBody)
def close_entry(actor: Actor, id: int, body: dict[str, Any]) -> Outcome:
    """Stop passing an entry on."""
    entry = find_log_entry(actor, id)
    return close_log_entry(actor=actor, entry=entry, note=body["text"])


@routes.get("directory", right=REQUEST_SERVICE, query=DirectoryQuery)
def directory(actor: Actor, query: dict[str, Any]) -> Directory:
    """Call-out contacts, each with the number to use at this hour."""
    local = timezone.now().astimezone(actor.center.zone)
    return {
        "contacts": [
            {
                "id": contact.pk,
                "name": contact.name,
                "service": contact.service,
                "open_now": (is_open := contact.is_open(local)),
                "call_now": contact.phone if is_open else contact.after_hours_phone,
                "phone": contact.phone,
                "after_hours_phone": contact.after_hours_phone,
                "opens": contact.opens,
                "closes": contact.closes,
                "days": contact.days,
                "call_out": contact.call_out,
            }
            for contact in contacts(actor.center, query["q"])[:500]
        ]
    }
