"""Closing, merging and putting off calls."""

from typing import Any

from rest_framework import serializers

from agencies.rights import TAKE_CALLS
from incidents.actions import clearing, filing
from incidents.api.calls import LONGEST_NOTE, ReasonSerializer
from incidents.selectors.calls import access_call
from incidents.selectors.codes import find_code
from journal.actors import Actor
from journal.api.fields import flag, text
from journal.api.routes import Routes, Timed
from journal.commands import Outcome

routes = Routes("incidents")


class CloseSerializer(Timed):
    code = serializers.CharField(max_length=20)
    note = text(LONGEST_NOTE)


class OtherCallSerializer(serializers.Serializer[Any]):
    incident = serializers.CharField(max_length=40, help_text="The other call's number.")


class ScheduleSerializer(serializers.Serializer[Any]):
    when = serializers.DateTimeField(allow_null=True, help_text="Null queues it for dispatch now.")


class DeskSerializer(serializers.Serializer[Any]):
    callback_window = text(120)


class MisdirectedSerializer(serializers.Serializer[Any]):
    to = serializers.CharField(max_length=120, help_text="The other agency.")
    referred = flag("The caller was referred, rather than put through.")


@routes.post("incidents/<number>/close", right=TAKE_CALLS, body=CloseSerializer)
def close(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Clear every unit and close the call with a disposition."""
    call, code = access_call(actor, number), find_code(actor.center, body["code"])
    return clearing.close_call(actor=actor, incident=call, code=code, note=body.get("note", ""))


@routes.post("incidents/<number>/discontinue", right=TAKE_CALLS, body=ReasonSerializer)
def discontinue(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Close a pending call without sending anyone or, where policy says so, ask a supervisor."""
    return clearing.discontinue(actor=actor, incident=access_call(actor, number), **body)


@routes.post("incidents/<number>/misdirected", right=TAKE_CALLS, body=MisdirectedSerializer)
def misdirected(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Close a call as transferred or referred to another agency."""
    return clearing.transfer(actor=actor, incident=access_call(actor, number), **body)


@routes.post("incidents/<number>/merge", right=TAKE_CALLS, body=OtherCallSerializer)
def merge(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Merge this call into the other."""
    duplicate, into = access_call(actor, number), access_call(actor, body["incident"])
    return filing.merge(actor=actor, duplicate=duplicate, into=into)


@routes.post("incidents/<number>/links", right=TAKE_CALLS, body=OtherCallSerializer)
def link(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Link two related calls."""
    first, second = access_call(actor, number), access_call(actor, body["incident"])
    return filing.link(actor=actor, first=first, second=second)


@routes.post("incidents/<number>/reopen", right=TAKE_CALLS, body=ReasonSerializer)
def reopen(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Put a closed call back in the queue."""
    return filing.reopen(actor=actor, incident=access_call(actor, number), **body)


@routes.post("incidents/<number>/schedule", right=TAKE_CALLS, body=ScheduleSerializer)
def schedule(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Put a call off until a time."""
    return filing.schedule(actor=actor, incident=access_call(actor, number), **body)


@routes.post("incidents/<number>/desk", right=TAKE_CALLS, body=DeskSerializer)
def desk(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Move a call to the desk queue."""
    return filing.send_to_desk(actor=actor, incident=access_call(actor, number), **body)
