"""Officer safety timers: status checks, unanswered dispatches and silent units."""

from django.db.models import Q

from agencies.models.people import Role
from agencies.models.policy import Policy
from incidents.actions.initiating import COVER
from incidents.actions.progress import acknowledge
from incidents.actions.prompts import (
    Moot,
    PromptKind,
    notify_supervisor,
    open_prompt,
    settle,
    unit_of,
)
from incidents.actions.reassigning import cancel
from incidents.actions.staffing import assignments_of, current_assignment
from incidents.models.assignments import Assignment
from incidents.models.calls import Incident
from incidents.models.prompts import Prompt
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from journal.deadlines import deadline
from units.actions.state import restart_silence, set_timer, speak_for
from units.models.units import Unit

UNTIL_HEARD = (Moot.UNIT_HEARD, Moot.UNIT_OFF_DUTY)
WELFARE_CHECK = PromptKind(
    "welfare_check", Role.DISPATCHER, ("ok", "reset", "no_answer"), UNTIL_HEARD
)
SILENT_UNIT = PromptKind("silent_unit", Role.DISPATCHER, ("ok", "no_answer"), UNTIL_HEARD)
UNACKNOWLEDGED = PromptKind(
    "unacknowledged", Role.DISPATCHER, ("received", "no_answer"), (*UNTIL_HEARD, Moot.CALL_CLOSED)
)
RETRY_MINUTES = 1


def reset_timer(*, actor: Actor, unit: Unit, minutes: int | None = None) -> Outcome:
    """Check the unit again in some minutes. This is not a Code 4: other units keep coming."""
    with command(actor) as tx:
        unit = speak_for(tx, unit)
        _reset(tx, unit, minutes)
    return tx.outcome


def code_4(*, actor: Actor, unit: Unit) -> Outcome:
    """No help is needed: the unit's checks end, and units still on their way are canceled."""
    with command(actor) as tx:
        unit = speak_for(tx, unit)
        own = current_assignment(tx, unit)
        incident = own.incident if own else None
        if tx.is_late and unit.status_at > tx.at:
            unit.save()
            tx.record("unit.late_status", f"{unit} was Code 4 (received late)", unit=unit)
            return tx.outcome
        set_timer(tx, unit, None)
        unit.code_4 = True
        unit.save()
        tx.record("unit.code_4", f"{unit} Code 4", incident=incident, unit=unit)
        settle(tx, Moot.UNIT_HEARD, "code_4", unit=unit)
        if incident:
            _call_off_cover(tx, incident, unit)
    return tx.outcome


def _call_off_cover(tx: Transaction, incident: Incident, unit: Unit) -> None:
    incident.cover_waived = True
    incident.save(update_fields=["cover_waived"])
    settle(tx, Moot.CALL_DISPATCHED, "code_4", incident=incident, kind=COVER.name)
    if Policy.resolve(tx.center, incident.agency_id).code_4_cancels_others:
        coming = [
            a for a in assignments_of(tx, incident) if not a.arrived_at and a.unit is not unit
        ]
        for other in coming:
            cancel(tx, other, f"{unit} is Code 4")
        if coming:
            tx.outcome.message += f"; {', '.join(each.call_sign for each in coming)} canceled"


@deadline(Unit, "due_at", Q(overdue=False))
def status_timer_expired(tx: Transaction, unit: Unit) -> None:
    unit.overdue = True
    unit.save(update_fields=["overdue"])
    incident = _call(tx, unit)
    text = f"{unit} status timer expired ({unit.status_name}). {_mdc_activity(tx, unit)}"
    data = {"timer": "status", "status": unit.status, "due_at": unit.due_at}
    tx.record("timer.expired", text, incident=incident, unit=unit, data=data)
    open_prompt(tx, WELFARE_CHECK, text, incident=incident, unit=unit, minutes=1, urgent=True)


@deadline(Unit, "silence_due_at")
def unit_silent(tx: Transaction, unit: Unit) -> None:
    data = {"timer": "silence", "due_at": unit.silence_due_at}
    unit.silence_due_at = None
    unit.save(update_fields=["silence_due_at"])
    text = f"{unit} has not been heard from. {_mdc_activity(tx, unit)}"
    tx.record("timer.expired", text, unit=unit, data=data)
    open_prompt(tx, SILENT_UNIT, text, unit=unit)


@deadline(Assignment, "acknowledge_due_at")
def dispatch_unacknowledged(tx: Transaction, assignment: Assignment) -> None:
    data = {"timer": "acknowledge", "due_at": assignment.acknowledge_due_at}
    assignment.acknowledge_due_at = None
    assignment.save(update_fields=["acknowledge_due_at"])
    unit, incident = tx.get(Unit, assignment.unit_id), tx.get(Incident, assignment.incident_id)
    text = f"{unit} has not acknowledged {incident}. Ask whether it received the call."
    tx.record("timer.expired", text, incident=incident, unit=unit, data=data)
    open_prompt(tx, UNACKNOWLEDGED, text, incident=incident, unit=unit)


@WELFARE_CHECK.on_answer
@SILENT_UNIT.on_answer
@UNACKNOWLEDGED.on_answer
def _checked(tx: Transaction, prompt: Prompt) -> None:
    unit = unit_of(tx, prompt)
    if prompt.answer == "no_answer":
        no_answer(tx, unit)
    elif prompt.answer == "received":
        acknowledge(actor=tx.actor, unit=unit)
    elif prompt.kind == WELFARE_CHECK.name:
        restart_silence(tx, unit)
        _reset(tx, unit, None)
    else:
        restart_silence(tx, unit)
        unit.save()


def no_answer(tx: Transaction, unit: Unit) -> None:
    """Tell the supervisor, and ask again in a minute: a unit that is silent is never let go."""
    set_timer(tx, unit, RETRY_MINUTES)
    unit.save()
    incident = _call(tx, unit)
    text = f"{unit} is not answering{f' on {incident.summary}' if incident else ''}."
    tx.record("unit.no_answer", text, incident=incident, unit=unit)
    notify_supervisor(tx, text, incident=incident, unit=unit, urgent=True)


def _reset(tx: Transaction, unit: Unit, minutes: int | None) -> None:
    minutes = minutes or Policy.resolve(tx.center, unit.agency_id).reset_minutes
    set_timer(tx, unit, minutes)
    unit.code_4 = False
    unit.save()
    text = f"{unit}: check again in {minutes} min"
    tx.record("timer.reset", text, incident=_call(tx, unit), unit=unit, data={"minutes": minutes})
    settle(tx, Moot.UNIT_HEARD, "reset", f"{minutes} min", unit=unit)


def _call(tx: Transaction, unit: Unit) -> Incident | None:
    assignment = current_assignment(tx, unit)
    return assignment.incident if assignment else None


def _mdc_activity(tx: Transaction, unit: Unit) -> str:
    if unit.mdc_at is None:
        return "No MDC activity."
    ago = int((tx.now - unit.mdc_at).total_seconds() // 60)
    return f"Last MDC activity {unit.mdc_at.astimezone(tx.center.zone):%H:%M}, {ago} min ago."
