"""What a unit does, from its MDC or by radio through a dispatcher."""

from typing import Any, TypedDict

from rest_framework import serializers

from agencies.rights import DISPATCH, VIEW_BOARD, WORK_UNIT
from incidents.actions import clearing, initiating, progress, reassigning, unit_timers
from incidents.api.calls import LONGEST_NOTE, ReasonSerializer
from incidents.api.dispatch import MinutesSerializer, OneUnitSerializer
from incidents.selectors.calls import access_call, visible_calls
from incidents.selectors.codes import find_code, find_type, type_for
from incidents.selectors.detail import HistoryLine, IncidentDetail, call_detail, history
from journal.actors import Actor
from journal.api.fields import Finite, Placed, flag, text
from journal.api.routes import Routes, Timed
from journal.commands import Outcome
from journal.models.events import Event
from units.board.units import UnitRow, unit_row
from units.selectors.units import find_unit, latest_tour
from units.statuses import find_status

routes = Routes("units")

HISTORY_LINES = 300


class OnCallSerializer(Timed):
    incident = text(40, "The call it was meant for, so that a late one cannot land on another.")


class ClearSerializer(OnCallSerializer):
    code = text(20, "The primary unit must give one.")
    note = text(LONGEST_NOTE)


class StatusSerializer(OnCallSerializer):
    status = serializers.CharField(max_length=30, help_text="A status's code or radio alias.")
    location = text(300)
    mileage = Finite(min_value=0, max_value=10**8, required=False, allow_null=True)


class StatusRequestSerializer(Timed):
    status = serializers.CharField(max_length=30)
    location = text(300)


class ActivitySerializer(Placed, Timed):
    activity = serializers.ChoiceField(initiating.INITIATED, default="traffic_stop")
    type = text(20, "An incident type, instead of the activity's own.")
    plate = text(60)
    description = text(LONGEST_NOTE)
    will_advise = flag("The officer will advise on cover.")


class ToCallSerializer(Timed):
    incident = serializers.CharField(max_length=40)


class UnitAssignment(TypedDict):
    unit: UnitRow
    incident: IncidentDetail | None


class UnitHistory(TypedDict):
    unit: UnitRow
    history: list[HistoryLine]


def _about(actor: Actor, sign: str, body: dict[str, Any]) -> dict[str, Any]:
    number = body.get("incident", "").upper()
    return {"actor": actor, "unit": find_unit(actor.center, sign), "number": number}


@routes.get("units/<sign>/assignment", right=VIEW_BOARD)
def assignment(actor: Actor, sign: str) -> UnitAssignment:
    """A unit and the call it is on. A teamed unit is on its partner's."""
    unit = find_unit(actor.center, sign)
    call = visible_calls(actor).filter(number=(unit.teamed_with or unit).call_number).first()
    return {"unit": unit_row(unit), "incident": call_detail(actor, call) if call else None}


@routes.get("units/<sign>/history", right=VIEW_BOARD)
def unit_history(actor: Actor, sign: str) -> UnitHistory:
    """The last 300 lines of a unit's present or latest tour, under any sign that it had."""
    unit = latest_tour(actor.center, sign)
    events = Event.objects.filter(center=actor.center, unit_ids__contains=[unit.pk]).defer(
        "changes"
    )
    # Sorted here: with ORDER BY and LIMIT, PostgreSQL would walk the whole journal instead.
    return {"unit": unit_row(unit), "history": history(actor, events)[-HISTORY_LINES:]}


@routes.post("units/<sign>/acknowledge", right=WORK_UNIT, body=OnCallSerializer)
def acknowledge(actor: Actor, sign: str, body: dict[str, Any]) -> Outcome:
    """Acknowledge the call. Going en route does too."""
    return progress.acknowledge(**_about(actor, sign, body))


@routes.post("units/<sign>/en-route", right=WORK_UNIT, body=OnCallSerializer)
def en_route(actor: Actor, sign: str, body: dict[str, Any]) -> Outcome:
    """En route."""
    return progress.mark_en_route(**_about(actor, sign, body))


@routes.post("units/<sign>/on-scene", right=WORK_UNIT, body=OnCallSerializer)
def on_scene(actor: Actor, sign: str, body: dict[str, Any]) -> Outcome:
    """On scene."""
    return progress.mark_on_scene(**_about(actor, sign, body))


@routes.post("units/<sign>/clear", right=WORK_UNIT, body=ClearSerializer)
def clear(actor: Actor, sign: str, body: dict[str, Any]) -> Outcome:
    """Clear from the call. The primary's code is the disposition."""
    code = find_code(actor.center, body["code"]) if body.get("code") else None
    return clearing.clear_unit(**_about(actor, sign, body), code=code, note=body.get("note", ""))


@routes.post("units/<sign>/status", right=WORK_UNIT, body=StatusSerializer)
def set_status(actor: Actor, sign: str, body: dict[str, Any]) -> Outcome:
    """Change status. One that needs someone else's approval is requested instead."""
    return progress.set_status(
        **_about(actor, sign, body),
        status=find_status(actor.center, body["status"]),
        location=body.get("location", ""),
        mileage=body.get("mileage"),
    )


@routes.post("units/<sign>/status-requests", right=WORK_UNIT, body=StatusRequestSerializer)
def request_status(actor: Actor, sign: str, body: dict[str, Any]) -> Outcome:
    """Ask for a break."""
    unit, status = find_unit(actor.center, sign), find_status(actor.center, body.pop("status"))
    return progress.request_status(actor=actor, unit=unit, status=status, **body)


@routes.post("units/<sign>/timer", right=WORK_UNIT, body=MinutesSerializer)
def reset_timer(actor: Actor, sign: str, body: dict[str, Any]) -> Outcome:
    """Check the unit again in some minutes."""
    return unit_timers.reset_timer(actor=actor, unit=find_unit(actor.center, sign), **body)


@routes.post("units/<sign>/code-4", right=WORK_UNIT, body=Timed)
def code_4(actor: Actor, sign: str) -> Outcome:
    """No help is needed: end the unit's checks, and cancel units still on their way."""
    return unit_timers.code_4(actor=actor, unit=find_unit(actor.center, sign))


@routes.post("units/<sign>/activities", right=WORK_UNIT, body=ActivitySerializer, status=201)
def initiate(actor: Actor, sign: str, body: dict[str, Any]) -> Outcome:
    """Start a stop or other activity: a call with the unit on scene."""
    activity, code = body.pop("activity"), body.pop("type", "")
    kind = find_type(actor.center, code) if code else type_for(actor.center, activity)
    unit, location = find_unit(actor.center, sign), body.pop("location", "")
    return initiating.initiate(
        actor=actor, unit=unit, incident_type=kind, location=location, **body
    )


@routes.post("units/<sign>/will-advise", right=WORK_UNIT, body=Timed)
def will_advise(actor: Actor, sign: str) -> Outcome:
    """The officer will advise on cover."""
    return initiating.will_advise(actor=actor, unit=find_unit(actor.center, sign))


@routes.post("units/<sign>/primary", right=WORK_UNIT, body=Timed)
def primary(actor: Actor, sign: str) -> Outcome:
    """Become the primary unit on the call."""
    return reassigning.change_primary(actor=actor, unit=find_unit(actor.center, sign))


@routes.post("units/<sign>/self-dispatch", right=WORK_UNIT, body=ToCallSerializer)
def self_dispatch(actor: Actor, sign: str, body: dict[str, Any]) -> Outcome:
    """Put the unit on a call, en route, where policy allows."""
    unit, call = find_unit(actor.center, sign), access_call(actor, body["incident"])
    return reassigning.self_dispatch(actor=actor, unit=unit, incident=call)


@routes.post("units/<sign>/volunteer", right=WORK_UNIT, body=ToCallSerializer)
def volunteer(actor: Actor, sign: str, body: dict[str, Any]) -> Outcome:
    """Offer to take a call. The dispatcher decides."""
    unit, call = find_unit(actor.center, sign), access_call(actor, body["incident"])
    return reassigning.volunteer(actor=actor, unit=unit, incident=call)


@routes.post("units/<sign>/cancel", right=DISPATCH, body=ReasonSerializer)
def cancel(actor: Actor, sign: str, body: dict[str, Any]) -> Outcome:
    """Take the unit off its call without a code."""
    return reassigning.cancel_unit(actor=actor, unit=find_unit(actor.center, sign), **body)


@routes.post("units/<sign>/swap", right=DISPATCH, body=OneUnitSerializer)
def swap(actor: Actor, sign: str, body: dict[str, Any]) -> Outcome:
    """Trade calls with another unit, with a reason."""
    first, second = find_unit(actor.center, sign), find_unit(actor.center, body["unit"])
    return reassigning.swap(actor=actor, first=first, second=second, reason=body.get("reason", ""))
