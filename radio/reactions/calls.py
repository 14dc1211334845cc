"""What the radio desk does when something happens to a call."""

import logging
import re
from contextlib import suppress
from functools import wraps

from django.db import DatabaseError

from agencies.models.codes import IncidentType
from agencies.problems import Refused
from incidents.models.calls import Incident
from incidents.selectors.codes import type_of
from journal.actors import Actor
from journal.commands import Entry, Transaction
from journal.reactions import Reaction, on
from radio.actions.call_scripts import (
    DISPATCH_KINDS,
    refresh_scripts,
    script_call,
    script_dispatch,
)
from radio.actions.critical import follow_pursuit, report_shooting
from radio.actions.descriptions import carry_over, flag_precautions
from radio.actions.holding import relist_holding, script_holding
from radio.actions.nets import refresh_closures
from radio.actions.scripts import acknowledge, take_down
from radio.composing import without_diseases
from radio.models.calls import PersonDescription, VehicleDescription
from radio.models.policy import RadioPolicy
from radio.models.scripts import Script
from radio.models.wording import ScriptTemplate
from radio.rights import READ_SCRIPTS
from radio.script_kinds import calls
from radio.selectors.calls import radio_call_of, scripts_of
from radio.selectors.fields import CallWords
from radio.speech.diseases import PRECAUTIONS
from radio.speech.numbers import clock

logger = logging.getLogger(__name__)

Purpose = IncidentType.Purpose
STATUS_REPORTS = (
    *("unit.acknowledged", "unit.en_route", "unit.arrived"),
    *("unit.status", "unit.code_4", "unit.cleared"),
)


def never_blocking(reaction: Reaction) -> Reaction:
    """Sending help must not depend on finding the words for it."""

    @wraps(reaction)
    def guarded(tx: Transaction, entry: Entry) -> None:
        try:
            reaction(tx, entry)
        except DatabaseError:
            raise  # The transaction is lost, so there is nothing to carry on with.
        except Exception:
            logger.exception("A script could not be written")
            tx.warn("No script could be written. Voice it from the call.")

    return guarded


# It comes first, to find the broadcast before the call's own reactions take it down.
@on("incident.dispatched", "unit.self_dispatched", "incident.closed")
@on("incident.edited", "incident.precautions")
@never_blocking
def keep_holding_list_true(tx: Transaction, entry: Entry) -> None:
    relist_holding(tx, entry.incident)


@on("incident.dispatched")
@never_blocking
def voice_dispatch(tx: Transaction, entry: Entry) -> None:
    incident = entry.incident
    if incident.confidential:
        tx.warn(f"{incident} is confidential: do not voice it.")
    elif not tx.is_late:  # A dispatch entered from paper was voiced at the time.
        take_down(tx, scripts_of(incident, calls.HOLDING.name))
        reassigned, by_avl = (bool(entry.data.get(name)) for name in ("reassigned", "avl"))
        script_dispatch(tx, incident, entry.units, reassignment=reassigned, by_avl=by_avl)


@on("incident.holding")
@never_blocking
def voice_holding(tx: Transaction, entry: Entry) -> None:
    if entry.data["broadcast"] and not entry.incident.unit_signs and entry.incident.is_open:
        script_holding(tx, entry.incident)


@on("incident.entered")
@never_blocking
def voice_advisory(tx: Transaction, entry: Entry) -> None:
    incident = entry.incident
    # An alert has a broadcast of its own.
    is_alert = type_of(tx.center, incident.type_id).purpose == Purpose.ALERT
    if incident.queue == Incident.Queue.ADVISORY and not (is_alert or tx.is_late):
        script_call(tx, calls.ADVISORY, incident)


@on("incident.initiated")
@never_blocking
def acknowledge_activity(tx: Transaction, entry: Entry) -> None:
    if _came_by_radio(tx, entry):
        is_stop = entry.data["purpose"] in (Purpose.TRAFFIC_STOP, Purpose.SUBJECT_STOP)
        script_call(
            tx, calls.STOP if is_stop else calls.CHECK_OUT, entry.incident, units=entry.units
        )


@on("unit.acknowledged", "unit.en_route")
def note_answer(tx: Transaction, entry: Entry) -> None:
    """The unit has answered the first step of its dispatch, so the second is due."""
    if not any(template.second_step for template in tx.center.settings(ScriptTemplate)):
        return
    waiting = _awaiting_answer(entry)
    if waiting and clock(waiting[0].written_at) != clock(tx.now):
        refresh_scripts(tx, entry.incident)  # The second step may end with the time.
        waiting = _awaiting_answer(entry)
    for script in map(tx.adopt, waiting):
        script.answered_at = tx.now
        script.called_at = script.called_at or tx.now
        script.save(update_fields=["answered_at", "called_at"])
        tx.touch(script)
        if entry.actor.can(READ_SCRIPTS):
            tx.say(script.second_step)


@on(*STATUS_REPORTS)
def acknowledge_status(tx: Transaction, entry: Entry) -> None:
    confidential = entry.incident and entry.incident.confidential
    if _came_by_radio(tx, entry) and not (tx.outcome.script or confidential):
        acknowledge(tx, entry.unit)


def _came_by_radio(tx: Transaction, entry: Entry) -> bool:
    """What came from an MDC, a timer or paper was not said on the air, so it has no answer."""
    actor = entry.actor
    by_dispatch = actor.can(READ_SCRIPTS) and actor.user_id != entry.unit.officer_id
    return by_dispatch and not (actor.is_system or tx.is_late)


def _awaiting_answer(entry: Entry) -> list[Script]:
    return [each for each in _unsaid_to_unit(entry) if each.second_step and not each.answered_at]


def _unsaid_to_unit(entry: Entry) -> list[Script]:
    dispatches = scripts_of(entry.incident, *DISPATCH_KINDS)
    return [each for each in dispatches if entry.unit.pk in each.unit_ids and not each.broadcast_at]


@on("incident.edited")
@never_blocking
def voice_changes(tx: Transaction, entry: Entry) -> None:
    changed = set(entry.data["fields"])
    if changed & {"type", "location", "confidential"}:
        refresh_closures(tx, entry.incident)
    fields = CallWords(tx.center, tx.now, entry.incident).fields()
    place = ", ".join(filter(None, [fields.get("place"), fields["address_grouped"]]))
    news = {
        "type": f"this is now {fields['a_type']}",
        "location": f"the location has changed, now {place}",
        "sublocation": fields.get("sublocation", ""),
        "weapons": "a weapon is involved" if entry.incident.weapons else "",
        "safety_information": fields["safety"] and f"caution, {fields['safety']}",
    }
    update = ", ".join(said for name, said in news.items() if name in changed and said)
    refresh_scripts(tx, entry.incident, update)


@on("incident.entered", "incident.edited")
def notice_shooting(tx: Transaction, entry: Entry) -> None:
    incident = entry.incident
    types = map(str.upper, RadioPolicy.resolve(tx.center, incident.agency_id).shooting_types)
    is_one = incident.type_code.upper() in types and incident.is_open and not tx.is_late
    if is_one and not radio_call_of(incident).shooting:
        report_shooting(actor=Actor.system(tx.center, entry.actor.name), incident=incident)


@on("incident.note")
def notice_disease(tx: Transaction, entry: Entry) -> None:
    """Notes are not voiced, so a disease that is only in one must still warn the units.

    "Universal precautions: shingles" is how a name that another center flagged arrives.
    """
    incident = entry.incident
    said = without_diseases(tx.center, entry.text).lower()
    if not (incident and incident.is_open and PRECAUTIONS in said):
        return
    flagged = re.fullmatch(rf"{PRECAUTIONS}: ([^,]{{2,60}})", entry.text, re.IGNORECASE)
    if flagged or not radio_call_of(incident).precautions:
        with suppress(Refused):  # It already has all the names that it can hold.
            actor = Actor.system(tx.center, entry.actor.name)
            flag_precautions(actor=actor, incident=incident, disease=flagged[1] if flagged else "")


@on("incident.hazard", "incident.response_code", "incident.caller_added")
def rewrite(tx: Transaction, entry: Entry) -> None:
    refresh_scripts(tx, entry.incident)


@on("unit.preempted", "unit.canceled", "unit.swapped")
def leave_out_unit(tx: Transaction, entry: Entry) -> None:
    """Words that would send a unit to the call it has just left must not stay on the screen."""
    if _unsaid_to_unit(entry):
        refresh_scripts(tx, entry.incident)


@on("unit.canceled")
@never_blocking
def voice_cancellation(tx: Transaction, entry: Entry) -> None:
    """An officer who is driving does not see the call leave the MDC."""
    if not tx.is_late:
        script_call(tx, calls.CANCEL, entry.incident, units=entry.units)


@on("unit.self_dispatched")
def stop_holding(tx: Transaction, entry: Entry) -> None:
    take_down(tx, scripts_of(entry.incident, calls.HOLDING.name))


@on("incident.merged")
def merge_radio_details(tx: Transaction, entry: Entry) -> None:
    into = tx.fresh(entry.incident.merged_into)
    carry_over(tx, entry.incident, into)
    refresh_closures(tx, into)
    refresh_scripts(tx, into)


@on("incident.closed")
def clear_the_desk(tx: Transaction, entry: Entry) -> None:
    incident = entry.incident
    take_down(tx, [script for script in scripts_of(incident) if not script.expires_at])
    radio_call = radio_call_of(incident)
    if radio_call.pk:
        radio_call.pursuit = False
        radio_call.save()
        tx.touch(radio_call)
        for model in (VehicleDescription, PersonDescription):
            tx.touch(*model.objects.filter(incident=incident))


@on("incident.dispatched", "unit.self_dispatched", "unit.moved")
def join_pursuit(tx: Transaction, entry: Entry) -> None:
    if radio_call_of(entry.incident).pursuit:
        follow_pursuit(tx, entry.units)


@on("unit.cleared", "unit.canceled", "unit.preempted", "unit.swapped")
def leave_pursuit(tx: Transaction, entry: Entry) -> None:
    if entry.unit.avl_seconds is not None:
        follow_pursuit(tx, entry.units)
