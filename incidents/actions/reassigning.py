"""Other ways onto and off a call: held, swapped, canceled, or by the unit's own act."""

from agencies.models.codes import UnitKind
from agencies.models.people import Role
from agencies.models.policy import Policy
from agencies.prepared import Prepared
from agencies.problems import NeedsReason, Refused
from agencies.rights import DISPATCH
from incidents.actions.dispatch import ABOUT_BOTH, dispatch, record_dispatch
from incidents.actions.prompts import Moot, PromptKind, call_of, open_prompt, settle, unit_of
from incidents.actions.queue import hold_if_no_unit, open_call, pending_call
from incidents.actions.staffing import (
    assign,
    assignments_of,
    close_if_done,
    make_primary,
    release,
    required_assignment,
)
from incidents.models.assignments import Assignment
from incidents.models.calls import Incident
from incidents.models.prompts import Prompt
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from units.actions.state import authorize, enter_status, lead_of, speak_for
from units.models.units import Unit
from units.statuses import EN_ROUTE

OFFER = PromptKind("next_call", Role.DISPATCHER, ("send", "not_now"), moot=ABOUT_BOTH)
VOLUNTEER = PromptKind(
    "volunteer", Role.DISPATCHER, ("send", "decline"), moot=(Moot.CALL_CLOSED, Moot.UNIT_OFF_DUTY)
)

_next_call = Prepared(
    Incident,
    "center_id = %s AND status = 'pending' AND queue = 'dispatch'"
    " AND (held_for_id = %s OR holding AND urgent AND agency_id = %s)"
    " ORDER BY priority, received_at LIMIT 1",
)


def hold_for(*, actor: Actor, incident: Incident, unit: Unit | None) -> Outcome:
    """Keep a call pending for one unit, or with none, stop keeping it. Its timers run on."""
    with command(actor) as tx:
        incident = pending_call(tx, incident, DISPATCH)
        unit = lead_of(tx, unit) if unit else None
        incident.held_for, incident.held_for_sign = unit, unit.call_sign if unit else ""
        incident.save(update_fields=["held_for", "held_for_sign"])
        text = f"{incident} held for {unit}" if unit else f"{incident} no longer held"
        tx.record("incident.held", text, incident=incident, unit=unit)
    return tx.outcome


def offer_next_call(tx: Transaction, unit: Unit) -> None:
    """A unit has come free: offer it the urgent call that is holding, or the one held for it."""
    takes_any = unit.available and unit.kind in (UnitKind.PATROL, UnitKind.SPECIALIZED)
    for call in _next_call(tx.center.pk, unit.pk, unit.agency_id if takes_any else None):
        call = tx.adopt(call)
        why = "held for it" if call.held_for_id == unit.pk else "holding"
        text = f"{unit} is free. Next: {call.summary}, {why}."
        open_prompt(tx, OFFER, text, incident=call, unit=unit, urgent=call.urgent)
        tx.warn(f"Next for {unit}: {call}, {why}.")
        tx.outcome.data["next_call"] = call.number


def cancel_unit(*, actor: Actor, unit: Unit, reason: str = "") -> Outcome:
    """Take a unit off its call without a code. If it was the last, the call is pending again."""
    with command(actor) as tx:
        unit = lead_of(tx, unit)
        actor.require(DISPATCH, unit.agency_id)
        cancel(tx, required_assignment(tx, unit), reason)
    return tx.outcome


def cancel(tx: Transaction, assignment: Assignment, reason: str) -> None:
    unit, incident = assignment.unit, assignment.incident
    release(tx, assignment, Assignment.Ending.CANCELED)
    text = f"{unit} canceled from {incident}{f': {reason}' if reason else ''}"
    tx.record("unit.canceled", text, incident=incident, unit=unit)
    settle(tx, Moot.UNIT_HEARD, "canceled", unit=unit)
    close_if_done(tx, incident)
    hold_if_no_unit(tx, incident)


def swap(*, actor: Actor, first: Unit, second: Unit, reason: str) -> Outcome:
    with command(actor) as tx:
        pair = [required_assignment(tx, lead_of(tx, unit)) for unit in (first, second)]
        for each in pair:
            actor.require(DISPATCH, each.unit.agency_id)
            actor.require(DISPATCH, each.incident.agency_id)
        if pair[0].incident is pair[1].incident:
            raise Refused(f"{first} and {second} are on the same call.")
        if not reason:
            raise NeedsReason("Units swap calls only for a special need.")
        for each in pair:
            release(tx, each, Assignment.Ending.SWAPPED)
        for old, other in (pair, pair[::-1]):
            assign(tx, old.incident, other.unit, reason=reason)
            text = f"{old.unit} swapped calls with {other.unit}: {reason}"
            tx.record("unit.swapped", text, incident=old.incident, unit=old.unit)
            record_dispatch(tx, old.incident, [other.unit])
    return tx.outcome


def change_primary(*, actor: Actor, unit: Unit) -> Outcome:
    """Make a unit its call's primary, whose code will be the disposition."""
    with command(actor) as tx:
        unit = speak_for(tx, unit)
        unit.save()
        assignment = required_assignment(tx, unit)
        incident = assignment.incident
        for other in assignments_of(tx, incident):
            if other.is_primary:
                other.is_primary = False
                other.save(update_fields=["is_primary"])
        make_primary(assignment)
        incident.save(update_fields=["primary_sign"])
        tx.record(
            "incident.primary", f"{unit} is primary on {incident}", incident=incident, unit=unit
        )
    return tx.outcome


def self_dispatch(*, actor: Actor, unit: Unit, incident: Incident) -> Outcome:
    with command(actor) as tx:
        unit, incident = speak_for(tx, unit), tx.fresh(incident)
        policy = Policy.resolve(tx.center, unit.agency_id)
        if not incident.is_open:
            raise Refused(f"{incident} is closed.")
        if unit.call_number:
            raise Refused(f"{unit} is on {unit.call_number}. Clear it first.")
        invited = incident.held_for_id == unit.pk or incident.unit_signs
        advice = f" Volunteer instead: VOL {unit} {incident}." if policy.volunteering else ""
        if policy.self_dispatch == Policy.SelfDispatch.NEVER:
            raise Refused(f"Units do not self-dispatch here.{advice}")
        if policy.self_dispatch == Policy.SelfDispatch.HELD_OR_ACTIVE and not invited:
            raise Refused(f"{incident} is not held for {unit} and has no units yet.{advice}")
        assignment = assign(tx, incident, unit)
        assignment.acknowledged_at = assignment.en_route_at = tx.at
        assignment.acknowledge_due_at = None
        assignment.save()
        incident.en_route_at = incident.en_route_at or tx.at
        incident.save(update_fields=["en_route_at"])
        enter_status(tx, unit, EN_ROUTE)
        unit.save()
        tx.record(
            "unit.self_dispatched",
            f"{unit} self-dispatched to {incident}",
            incident=incident,
            unit=unit,
        )
        settle(tx, Moot.CALL_DISPATCHED, "dispatched", unit.call_sign, incident=incident)
    return tx.outcome


def volunteer(*, actor: Actor, unit: Unit, incident: Incident) -> Outcome:
    """Offer to take a call. The dispatcher decides, since a more urgent one may be waiting."""
    with command(actor) as tx:
        unit, incident = lead_of(tx, unit), tx.fresh(incident)
        authorize(tx, unit)
        if not incident.is_open:
            raise Refused(f"{incident} is closed.")
        if not Policy.resolve(tx.center, unit.agency_id).volunteering:
            raise Refused("Units do not volunteer for calls here.")
        text = f"{unit} volunteers for {incident.summary}."
        open_prompt(tx, VOLUNTEER, text, incident=incident, unit=unit, tell_unit=True)
        tx.outcome.message = text
    return tx.outcome


@OFFER.on_answer
@VOLUNTEER.on_answer
def _send_if_agreed(tx: Transaction, prompt: Prompt) -> None:
    if prompt.answer == "send":
        dispatch(
            actor=tx.actor,
            incident=open_call(tx, call_of(tx, prompt), DISPATCH),
            call_signs=[unit_of(tx, prompt).call_sign],
            reason=prompt.note
            or ("volunteered" if prompt.kind == VOLUNTEER.name else "first free"),
        )
