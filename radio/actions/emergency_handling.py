"""What a dispatcher does with an emergency: acknowledge it, find the officer, and end it."""

from contextlib import suppress

from agencies.models.codes import ClearanceCode
from agencies.problems import NotFound, Refused
from incidents.actions.clearing import close_with
from incidents.actions.prompts import (
    close_prompt,
    open_prompts,
)
from incidents.locating import locate
from incidents.models.calls import Incident
from incidents.selectors.codes import code_for
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from radio.actions.critical import COVER
from radio.actions.emergency_response import (
    STAGE,
    record,
    respond,
    spoken_name,
    take_down_script,
    tell_supervisor,
)
from radio.actions.nets import (
    needs_an_officer,
    open_channel,
)
from radio.actions.scripts import write_script
from radio.models.emergencies import Emergency
from radio.rights import ACKNOWLEDGE_EMERGENCY, WORK_RADIO
from radio.script_kinds.safety import EMERGENCY_OVER
from radio.selectors.calls import present_call
from radio.selectors.emergencies import open_emergencies
from radio.selectors.whereabouts import Whereabouts
from units.models.units import Unit


def acknowledge_emergency(*, actor: Actor, emergency: Emergency) -> Outcome:
    """Stop the alarm and let the officer know that dispatch has it. The banner stays."""
    with command(actor) as tx:
        actor.require(ACKNOWLEDGE_EMERGENCY)
        emergency = _unresolved(tx, emergency)
        if emergency.acknowledged_at:  # Two consoles will often answer together.
            tx.outcome.message = f"Already acknowledged by {emergency.acknowledged_by}."
            return tx.outcome
        emergency.acknowledged_at, emergency.acknowledged_by = tx.now, actor.name
        emergency.save()
        record(tx, emergency, "emergency.acknowledged", f"{emergency} acknowledged")
    return tx.outcome


def locate_emergency(*, actor: Actor, emergency: Emergency, location: str) -> Outcome:
    call = present_call(emergency.unit) if emergency.unit else None
    where = Whereabouts(locate(actor.center, location), call=call, reported=True)
    with command(actor) as tx:
        actor.require(WORK_RADIO)
        emergency = _unresolved(tx, emergency)
        record(tx, emergency, "emergency.located", f"{emergency} is at {location}")
        respond(tx, emergency, where)
    return tx.outcome


def log_attempt(
    *, actor: Actor, emergency: Emergency, step: int | None = None, answered: bool = False
) -> Outcome:
    """Record one try at reaching the unit: by default the next on the ladder."""
    with command(actor) as tx:
        actor.require(WORK_RADIO)
        emergency = _unresolved(tx, emergency)
        rungs = range(1, len(emergency.ladder) + 1)
        left = sorted(set(rungs) - set(emergency.attempts.values_list("step", flat=True)))
        step = step or next(iter(left), 0)
        if step not in rungs:
            raise NotFound("There is no such step left to try.")
        emergency.attempts.create(
            center=tx.center, step=step, answered=answered, at=tx.now, by=actor.name
        )
        result = "reached the unit" if answered else "no answer"
        record(tx, emergency, "emergency.attempt", f"{emergency.ladder[step - 1]}: {result}")
        if left == [step] and not emergency.attempts.filter(answered=True).exists():
            tell_supervisor(tx, emergency, f"{emergency}. No answer to any attempt.")
    return tx.outcome


def resolve_emergency(
    *, actor: Actor, emergency: Emergency, false_alarm: bool = False, note: str = ""
) -> Outcome:
    """Only dispatch can do this: whoever holds the officer's MDC may not be the officer."""
    with command(actor) as tx:
        actor.require(WORK_RADIO, emergency.agency_id)
        emergency = _unresolved(tx, emergency)
        emergency.resolved_at, emergency.resolved_by = tx.now, actor.name
        emergency.acknowledged_at = emergency.acknowledged_at or tx.now
        emergency.acknowledged_by = emergency.acknowledged_by or actor.name
        emergency.false_alarm, emergency.note = false_alarm, note
        emergency.save()
        others = open_emergencies(tx.center)
        for unit in map(tx.adopt, emergency.crew.all()):
            unit.emergency = others.filter(crew=unit).exists()
            unit.save(update_fields=["emergency"])
        how = "was a false activation" if false_alarm else "is resolved"
        text = f"{emergency} {how}{f'; {note}' if note else ''}"
        record(tx, emergency, "emergency.resolved", text)
        if false_alarm:
            tell_supervisor(tx, emergency, f"{text}.", urgent=False)
        _stand_down(tx, emergency)
    return tx.outcome


def _stand_down(tx: Transaction, emergency: Emergency) -> None:
    take_down_script(tx, emergency)
    if emergency.location:
        false_alarm = "it was a false activation" if emergency.false_alarm else ""
        fields = {"who": spoken_name(tx, emergency), "false_alarm": false_alarm}
        units = [tx.get(Unit, emergency.unit_id)] if emergency.unit_id else []
        write_script(tx, EMERGENCY_OVER, fields, units=units, agency_id=emergency.agency_id)
    if emergency.incident_id:
        _end_call(tx, tx.get(Incident, emergency.incident_id))
    held = emergency.restriction
    if not held or held.ended_at or open_emergencies(tx.center).filter(restriction=held).exists():
        return
    if held.for_emergency and not needs_an_officer(tx, held):
        open_channel(tx, held)
    else:
        tx.warn(f"{held.channel_name} is still restricted: OPEN {held.channel_name}")


def _end_call(tx: Transaction, incident: Incident) -> None:
    """Left waiting, the call would be broadcast as holding: a call for help that no one needs."""
    for prompt in open_prompts(tx).filter(incident=incident, kind__in=[COVER.name, STAGE.name]):
        close_prompt(tx, prompt, "resolved")
    if incident.status == Incident.Status.PENDING:
        message = tx.outcome.message
        with suppress(Refused):  # With no code for it, the dispatcher closes it.
            close_with(tx, incident, code_for(tx.center, ClearanceCode.Purpose.DISCONTINUED))
            tx.outcome.message = f"{message}. No one was sent, so {incident} is closed"
    if incident.is_open:
        units = f", with {', '.join(incident.unit_signs)} on it" if incident.unit_signs else ""
        tx.warn(f"{incident} is still open{units}.")


def _unresolved(tx: Transaction, emergency: Emergency) -> Emergency:
    emergency = tx.fresh(emergency)
    if emergency.resolved_at:
        raise Refused(f"That emergency was already resolved by {emergency.resolved_by}.")
    return emergency
