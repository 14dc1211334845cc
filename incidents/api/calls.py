"""Entering, reading and changing calls."""

from dataclasses import fields
from typing import Any, TypedDict

from rest_framework import serializers

from agencies.rights import ADD_NOTES, DISPATCH, TAKE_CALLS, VIEW_BOARD
from incidents.actions import notes
from incidents.actions.editing import edit_call
from incidents.actions.entry import Details, enter_call
from incidents.actions.paper import Run, enter_paper_call
from incidents.board.calls import IncidentRow, incident_row
from incidents.models.calls import Caller, Source
from incidents.selectors.calls import OPEN, access_call, visible_calls
from incidents.selectors.codes import find_agency, find_code, find_type
from incidents.selectors.detail import CallBrief, IncidentDetail, briefs, call_detail
from incidents.selectors.search import search_calls
from journal.actors import Actor
from journal.api.fields import Placed, flag, text
from journal.api.routes import Routes, Timed
from journal.commands import Outcome

routes = Routes("incidents")

LONGEST_NOTE = 10_000


class CallerSerializer(serializers.Serializer[Any]):
    name = text(120)
    phone = text(40)
    address = text(300)


class FactsSerializer(Placed):
    priority = serializers.IntegerField(min_value=0, max_value=999, required=False)
    source = serializers.ChoiceField(Source.choices, required=False)  # type: ignore[assignment]
    narrative = text(LONGEST_NOTE)
    sublocation = text(300)
    contact_location = text(300, "Where to meet the caller, if not where it happened.")
    uncertainty_meters = serializers.IntegerField(
        min_value=0, max_value=100_000, required=False, allow_null=True
    )
    plate = text(60)
    in_progress = flag()
    just_occurred = flag()
    minutes_ago = serializers.IntegerField(
        min_value=0, max_value=10**7, required=False, allow_null=True
    )
    weapons = flag()
    has_suspect = flag("There is suspect information or a lead.")
    safety_information = text(500)
    confidential = flag()
    requesting_agency = text(120)
    special_unit = text(60)
    callback_window = text(120)
    answers = serializers.DictField(child=text(500), required=False)

    def validate_answers(self, answers: dict[str, str]) -> dict[str, str]:
        if len(answers) > 50 or any(len(question) > 120 for question in answers):
            raise serializers.ValidationError("At most 50 questions of 120 characters each.")
        return {question: answer for question, answer in answers.items() if answer}


class NewCallSerializer(FactsSerializer, Timed):
    type = serializers.CharField(max_length=20)
    agency = text(12, "By default, the agency of the call's beat.")
    caller = CallerSerializer(required=False)
    received_at = serializers.DateTimeField(
        required=False, help_text="When the phone was answered."
    )
    scheduled_for = serializers.DateTimeField(required=False, allow_null=True)
    units = serializers.ListField(
        child=serializers.CharField(max_length=20), max_length=50, required=False
    )


class EditSerializer(FactsSerializer):
    type = serializers.CharField(max_length=20, required=False)
    agency = serializers.CharField(max_length=12, required=False)
    version = serializers.IntegerField(min_value=0, help_text="The one that the edit is based on.")


class RunSerializer(serializers.Serializer[Any]):
    call_sign = serializers.CharField(max_length=20)
    dispatched_at = serializers.DateTimeField()
    en_route_at = serializers.DateTimeField(required=False, allow_null=True)
    arrived_at = serializers.DateTimeField(required=False, allow_null=True)
    cleared_at = serializers.DateTimeField()


class PaperCallSerializer(FactsSerializer):
    type = serializers.CharField(max_length=20)
    received_at = serializers.DateTimeField()
    disposition = serializers.CharField(max_length=20)
    units = serializers.ListField(child=RunSerializer(), max_length=50, required=False)


class NoteSerializer(Timed):
    text = serializers.CharField(max_length=LONGEST_NOTE)


class ReasonSerializer(serializers.Serializer[Any]):
    reason = text(500)


class FurtherCallerSerializer(CallerSerializer):
    source = serializers.ChoiceField(Source.choices, required=False)  # type: ignore[assignment]
    narrative = text(LONGEST_NOTE)


class SearchQuery(serializers.Serializer[Any]):
    q = text(200, "Without it, the newest calls.")
    since = serializers.DateTimeField(required=False)
    until = serializers.DateTimeField(required=False)


class OpenCalls(TypedDict):
    incidents: list[IncidentRow]


class FoundCalls(TypedDict):
    incidents: list[CallBrief]


def _details(body: dict[str, Any]) -> Details:
    return Details(**{each.name: body[each.name] for each in fields(Details) if each.name in body})


@routes.get("incidents", right=VIEW_BOARD)
def list_open(actor: Actor) -> OpenCalls:
    """Open calls, by priority and then by time received."""
    calls = visible_calls(actor).filter(OPEN).order_by("priority", "received_at", "pk")
    return {"incidents": [incident_row(call) for call in calls]}


@routes.post("incidents", right=TAKE_CALLS, body=NewCallSerializer, status=201)
def enter(actor: Actor, body: dict[str, Any]) -> Outcome:
    """Enter a call. An unmatched location is accepted and flagged."""
    details = _details(body)
    return enter_call(
        actor=actor,
        incident_type=find_type(actor.center, body["type"]),
        location=body.get("location", ""),
        lat=body.get("lat"),
        lon=body.get("lon"),
        details=details,
        priority=body.get("priority"),
        agency=find_agency(actor.center, body["agency"]) if body.get("agency") else None,
        caller=Caller(**body.get("caller", {}), source=details.source),
        received_at=body.get("received_at"),
        call_signs=body.get("units", ()),
    )


@routes.post("paper-calls", right=DISPATCH, body=PaperCallSerializer, status=201)
def enter_from_paper(actor: Actor, body: dict[str, Any]) -> Outcome:
    """Enter a finished call with its true times, as a late entry. The first unit is primary."""
    return enter_paper_call(
        actor=actor,
        incident_type=find_type(actor.center, body["type"]),
        location=body.get("location", ""),
        received_at=body["received_at"],
        code=find_code(actor.center, body["disposition"]),
        runs=[Run(**run) for run in body.get("units", ())],
        details=_details(body),
        priority=body.get("priority"),
    )


@routes.get("incidents/<number>", right=VIEW_BOARD)
def read(actor: Actor, number: str) -> IncidentDetail:
    """One call, open or closed, with its history."""
    return call_detail(actor, access_call(actor, number))


@routes.patch("incidents/<number>", right=TAKE_CALLS, body=EditSerializer)
def edit(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Change the fields given. It is refused if someone changed one of them since `version`."""
    version = body.pop("version")
    return edit_call(
        actor=actor, incident=access_call(actor, number), changes=body, version=version
    )


@routes.post("incidents/<number>/notes", right=ADD_NOTES, body=NoteSerializer, status=201)
def add_note(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Add a note."""
    return notes.add_note(actor=actor, incident=access_call(actor, number), **body)


@routes.post("incidents/<number>/notes/<int:seq>/strike", right=ADD_NOTES, body=ReasonSerializer)
def strike_note(actor: Actor, number: str, seq: int, body: dict[str, Any]) -> Outcome:
    """Strike a note. It stays in the history."""
    return notes.strike_note(actor=actor, incident=access_call(actor, number), seq=seq, **body)


@routes.post(
    "incidents/<number>/callers", right=TAKE_CALLS, body=FurtherCallerSerializer, status=201
)
def add_caller(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Add another caller."""
    narrative = body.pop("narrative", "")
    call = access_call(actor, number)
    return notes.add_caller(actor=actor, incident=call, caller=Caller(**body), narrative=narrative)


@routes.get("search", right=VIEW_BOARD, query=SearchQuery)
def search(actor: Actor, query: dict[str, Any]) -> FoundCalls:
    """The newest 50 calls that match a number, address, name, phone, plate or any words."""
    found = search_calls(actor, query.get("q", ""), query.get("since"), query.get("until"))
    return {"incidents": briefs(found)}
