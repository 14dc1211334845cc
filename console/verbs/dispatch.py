from collections.abc import Sequence
from typing import Any

from agencies.rights import DISPATCH, VIEW_BOARD, WORK_UNIT
from console.grammar import CALL, REASON, UNIT, Field, optional, verb
from incidents.actions import reassigning
from incidents.actions.dispatch import dispatch, request_approval
from incidents.actions.editing import assign_response_code
from incidents.actions.prompts import answer_prompt
from incidents.actions.roll_call import start_roll_call
from incidents.models.calls import Incident
from incidents.models.prompts import Prompt
from journal.actors import Actor
from journal.commands import Outcome
from units.models.units import Unit
from units.selectors.units import find_unit

sending: dict[str, Any] = {"right": DISPATCH, "group": "Dispatch"}


@verb(
    "D",
    CALL,
    optional("units", "units"),
    REASON,
    example=("D 0006", "D 0006 B21 B31", "D 0006 B31; knows the family"),
    right=WORK_UNIT,
    group="Dispatch",
)
def send(actor: Actor, call: Incident, units: Sequence[str] = (), reason: str = "") -> Outcome:
    """Dispatch these units or, with none, the recommended ones, cover included. From an officer,
    for that officer's own unit, it is a self-dispatch."""
    if not actor.can(DISPATCH) and len(units) == 1:
        unit = find_unit(actor.center, units[0])
        return reassigning.self_dispatch(actor=actor, unit=unit, incident=call)
    return dispatch(actor=actor, incident=call, call_signs=units, reason=reason)


@verb("PRE", CALL, Field("units", "units"), REASON, example="PRE 0007 B21", **sending)
def preempt(actor: Actor, call: Incident, units: Sequence[str], reason: str = "") -> Outcome:
    """Take units from their calls for this one. One on scene is asked first, unless you give a
    reason."""
    return dispatch(actor=actor, incident=call, call_signs=units, reason=reason, preempt=True)


@verb("REQ", CALL, UNIT, REASON, example="REQ 0006 B21", **sending)
def request(actor: Actor, call: Incident, unit: Unit, reason: str = "") -> Outcome:
    """Ask a supervisor to approve sending a unit. Approval sends it."""
    return request_approval(actor=actor, incident=call, unit=unit, reason=reason)


@verb("HOLD", CALL, optional("unit", "unit"), example="HOLD 0007 B21", **sending)
def hold(actor: Actor, call: Incident, unit: Unit | None = None) -> Outcome:
    """Hold a call for a unit or, with none, release it."""
    return reassigning.hold_for(actor=actor, incident=call, unit=unit)


@verb("CANCEL", UNIT, REASON, example="CANCEL B31", **sending)
def cancel(actor: Actor, unit: Unit, reason: str = "") -> Outcome:
    """Take a unit off its call without a code. A call left with no unit is pending again."""
    return reassigning.cancel_unit(actor=actor, unit=unit, reason=reason)


@verb(
    "SWAP",
    UNIT,
    Field("other", "unit"),
    REASON,
    example="SWAP B21 B31 recruit needs the report",
    **sending,
)
def swap(actor: Actor, unit: Unit, other: Unit, reason: str = "") -> Outcome:
    """Two units trade calls, with a reason."""
    return reassigning.swap(actor=actor, first=unit, second=other, reason=reason)


@verb("C3", CALL, example="C3 0006", **sending)
def code_3(actor: Actor, call: Incident) -> Outcome:
    """Assign a Code 3 response, where dispatchers may."""
    return assign_response_code(actor=actor, incident=call, code=3)


@verb("ROLL", REASON, example="ROLL", **sending)
def roll_call(actor: Actor, reason: str = "") -> Outcome:
    """Start a roll call. The to-do list shows who has not answered."""
    return start_roll_call(actor=actor, reason=reason)


@verb(
    "ANS",
    Field("prompt", "prompt"),
    optional("answer", "word"),
    optional("note", "text"),
    right=VIEW_BOARD,
    group="Dispatch",
    example=("ANS 12 ok", "ANS 14 approve S5 by radio"),
)
def answer(actor: Actor, prompt: Prompt, answer: str = "", note: str = "") -> Outcome:
    """Answer a prompt in the to-do list by its number."""
    return answer_prompt(actor=actor, prompt=prompt, answer=answer, note=note)
