"""Recommending and sending units, and the prompts around that."""

from typing import Any, TypedDict

from rest_framework import serializers

from agencies.rights import DISPATCH, VIEW_BOARD
from incidents.actions import reassigning
from incidents.actions.call_timers import reset_pending_timer
from incidents.actions.dispatch import dispatch, request_approval
from incidents.actions.editing import assign_response_code
from incidents.actions.prompts import answer_prompt, prompt_audience
from incidents.actions.roll_call import start_roll_call
from incidents.api.calls import ReasonSerializer
from incidents.board.prompts import PromptRow, prompt_row, prompts_on_board
from incidents.ranking import Basis, Candidate, Choice
from incidents.selectors.calls import access_call
from incidents.selectors.prompts import access_prompt
from incidents.selectors.recommendation import recommend
from journal.actors import Actor
from journal.api.fields import flag, text
from journal.api.routes import Routes, Timed
from journal.commands import Outcome
from journal.visibility import admits, veils_for
from units.selectors.units import find_unit

routes = Routes()

GUESSED = {
    "last_call": "no current position, placed at its last call",
    "beat": "no current position, placed in its beat",
    "unknown": "no current position",
}


class RankedUnit(TypedDict):
    call_sign: str
    reason: str
    eta_seconds: int | None
    routed: bool
    position: Basis
    step: str | None
    cover: bool


class RecommendationBody(TypedDict):
    plan: str
    avl: bool
    wanted: int
    units: list[RankedUnit]
    alternates: list[RankedUnit]
    passed_over: list[RankedUnit]


class Prompts(TypedDict):
    prompts: list[PromptRow]


class DispatchSerializer(ReasonSerializer, Timed):
    units = serializers.ListField(
        child=serializers.CharField(max_length=20),
        max_length=50,
        required=False,
        help_text="With none, the recommended ones.",
    )
    preempt = flag("Take them from the calls they are on.")


class OneUnitSerializer(ReasonSerializer):
    unit = serializers.CharField(max_length=20)


class HoldSerializer(serializers.Serializer[Any]):
    unit = serializers.CharField(max_length=20, allow_null=True, help_text="Null releases it.")


class MinutesSerializer(Timed):
    minutes = serializers.IntegerField(min_value=1, max_value=1440, required=False)


class ResponseCodeSerializer(serializers.Serializer[Any]):
    code = serializers.IntegerField(min_value=1, max_value=3)


class AnswerSerializer(Timed):
    answer = text(40)
    note = text(2000)


def _ranked(unit: Candidate, why: list[str], choice: Choice | None = None) -> RankedUnit:
    straight = unit.seconds is not None and not unit.routed
    notes = [GUESSED.get(unit.basis), "straight-line estimate" if straight else None]
    return {
        "call_sign": unit.call_sign,
        "reason": "; ".join(filter(None, [*why, *notes])),
        "eta_seconds": None if unit.seconds is None else round(unit.seconds),
        "routed": unit.routed,
        "position": unit.basis,
        "step": choice.step.name if choice else None,
        "cover": bool(choice and choice.cover),
    }


def _chosen(choice: Choice) -> RankedUnit:
    step = f"Cover: {choice.step.name}" if choice.cover else choice.step.name
    return _ranked(choice.unit, [step, choice.unit.busy], choice)


@routes.get("incidents/<number>/recommendation", right=VIEW_BOARD)
def recommendation(actor: Actor, number: str) -> RecommendationBody:
    """The units that the response plan would send, best first.

    `alternates` are next in line. `passed_over` are nearer units, each with the reason.
    """
    advice = recommend(actor.center, access_call(actor, number), actor.clock())
    return {
        "plan": advice.plan,
        "avl": advice.avl,
        "wanted": advice.wanted,
        "units": [_chosen(choice) for choice in advice.units],
        "alternates": [_chosen(choice) for choice in advice.alternates],
        "passed_over": [_ranked(unit, [why]) for unit, why in advice.passed_over],
    }


@routes.post("incidents/<number>/dispatch", right=DISPATCH, body=DispatchSerializer)
def send(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Dispatch units. Those that cannot go are named; it is refused only if none can."""
    signs = body.pop("units", ())
    return dispatch(actor=actor, incident=access_call(actor, number), call_signs=signs, **body)


@routes.post("incidents/<number>/approval-requests", right=DISPATCH, body=OneUnitSerializer)
def ask_supervisor(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Ask a supervisor to approve sending a unit. Approval sends it."""
    call, unit = access_call(actor, number), find_unit(actor.center, body.pop("unit"))
    return request_approval(actor=actor, incident=call, unit=unit, **body)


@routes.post("incidents/<number>/hold", right=DISPATCH, body=HoldSerializer)
def hold(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Hold a call for a unit."""
    unit = find_unit(actor.center, body["unit"]) if body["unit"] else None
    return reassigning.hold_for(actor=actor, incident=access_call(actor, number), unit=unit)


@routes.post("incidents/<number>/timer", right=DISPATCH, body=MinutesSerializer)
def reset_timer(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Reset a pending call's timer."""
    return reset_pending_timer(actor=actor, incident=access_call(actor, number), **body)


@routes.post("incidents/<number>/response-code", right=DISPATCH, body=ResponseCodeSerializer)
def response_code(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Assign a response code, where dispatchers may."""
    return assign_response_code(actor=actor, incident=access_call(actor, number), **body)


@routes.post("roll-calls", right=DISPATCH, body=ReasonSerializer, status=201)
def roll_call(actor: Actor, body: dict[str, Any]) -> Outcome:
    """Start a roll call: one prompt for each unit."""
    return start_roll_call(actor=actor, **body)


@routes.get("prompts", right=VIEW_BOARD)
def prompts(actor: Actor) -> Prompts:
    """Prompts that wait for an answer."""
    waiting = [p for p in prompts_on_board(actor.center) if admits(prompt_audience(p), actor)]
    rows = [prompt_row(prompt) for prompt in waiting]
    veils = veils_for(actor.center.pk, (row["incident"] for row in rows))
    return {"prompts": [row for row in rows if admits(veils.get(row["incident"] or ""), actor)]}


@routes.post("prompts/<int:id>/answer", right=VIEW_BOARD, body=AnswerSerializer)
def answer(actor: Actor, id: int, body: dict[str, Any]) -> Outcome:
    """Answer a prompt that your role owns. A dispatcher passes on a supervisor's with a note."""
    return answer_prompt(actor=actor, prompt=access_prompt(actor, id), **body)
