"""Calls that an officer starts, and the cover that they may need."""

from agencies.models.centers import Agency
from agencies.models.codes import IncidentType
from agencies.models.people import Role
from incidents.actions.dispatch import dispatch
from incidents.actions.entry import Details, open_incident
from incidents.actions.progress import arrive
from incidents.actions.prompts import Moot, PromptKind, call_of, open_prompt, settle
from incidents.actions.queue import WHILE_PENDING, hold_if_no_unit
from incidents.actions.staffing import (
    assign,
    close_if_done,
    current_assignment,
    release,
    required_assignment,
)
from incidents.locating import locate
from incidents.models.assignments import Assignment
from incidents.models.calls import Incident, Source
from incidents.models.prompts import Prompt
from journal.actors import Actor
from journal.commands import CLOCK_SLACK, Outcome, Transaction, command
from units.actions.state import speak_for
from units.models.units import Unit

INITIATED = (
    *("traffic_stop", "subject_stop", "premise_check", "follow_up", "suspect_contact"),
    *("warrant_service", "civil_service", "home_visit", "on_view"),
)
COVER = PromptKind("cover", Role.DISPATCHER, ("send", "will_advise"), moot=WHILE_PENDING)


def initiate(
    *,
    actor: Actor,
    unit: Unit,
    incident_type: IncidentType,
    location: str,
    lat: float | None = None,
    lon: float | None = None,
    plate: str = "",
    description: str = "",
    will_advise: bool = False,
) -> Outcome:
    """Open a call with the unit on scene. Any call that it was on goes back to the queue.

    The officer is there whatever the board says, so this is never refused for being busy.
    """
    found = locate(actor.center, location, lat, lon)
    with command(actor) as tx:
        unit = speak_for(tx, unit)
        current = current_assignment(tx, unit)
        details = Details(source=Source.OFFICER, plate=plate.upper(), narrative=description)
        agency = next(each for each in tx.center.settings(Agency) if each.pk == unit.agency_id)
        incident = open_incident(tx, incident_type, found, details, agency=agency)
        said = ", ".join(filter(None, [incident.location, incident.plate, description]))
        text = f"{unit} {incident.type_name}: {said}"
        tx.outcome.message = f"{text} ({incident})"
        if current and current.dispatched_at > tx.at + CLOCK_SLACK:
            unit.save()
            late = f"{text}. Received late, after {unit} was sent to {current.incident}"
            tx.record("incident.note", late, incident=incident, unit=unit)
            tx.warn(f"{unit} stays on {current.incident}; {incident} is left pending.")
            return tx.outcome
        if current:
            _leave(tx, current, incident)
        arrive(tx, assign(tx, incident, unit))
        unit.save()
        data = {
            "purpose": incident_type.purpose,
            "plate": incident.plate,
            "description": description,
        }
        tx.record("incident.initiated", text, incident=incident, unit=unit, data=data)
        settle(tx, Moot.UNIT_HEARD, "heard", incident.type_name, unit=unit)
        if will_advise:
            _waive_cover(tx, incident, unit)
        elif incident.needs_cover:
            ask = f"{unit} needs cover on {incident.summary}."
            open_prompt(tx, COVER, ask, incident=incident, unit=unit, minutes=1, urgent=True)
            tx.warn(f"Send cover: D {incident}.")
    return tx.outcome


def will_advise(*, actor: Actor, unit: Unit) -> Outcome:
    """The officer will say if cover is needed. It is noted, and cover is no longer asked for."""
    with command(actor) as tx:
        unit = speak_for(tx, unit)
        unit.save()
        _waive_cover(tx, required_assignment(tx, unit).incident, unit)
    return tx.outcome


@COVER.on_answer
def _decide_cover(tx: Transaction, prompt: Prompt) -> None:
    incident = call_of(tx, prompt)
    if prompt.answer == "send":
        dispatch(actor=tx.actor, incident=incident)
    else:
        _waive_cover(tx, incident, tx.get(Unit, prompt.unit_id))


def _waive_cover(tx: Transaction, incident: Incident, unit: Unit) -> None:
    incident.cover_waived = True
    incident.save(update_fields=["cover_waived"])
    tx.record("incident.cover_waived", f"{unit} will advise on cover", incident=incident, unit=unit)
    settle(tx, Moot.CALL_DISPATCHED, "will_advise", incident=incident, kind=COVER.name)


def _leave(tx: Transaction, old: Assignment, new: Incident) -> None:
    release(tx, old, Assignment.Ending.PREEMPTED)
    text = f"{old.unit} left {old.incident} for its own {new.type_name}, {new}"
    tx.record("unit.preempted", text, incident=old.incident, unit=old.unit)
    close_if_done(tx, old.incident)
    if old.incident.status == Incident.Status.PENDING:
        tx.warn(f"{old.incident} is back in the queue.")
        hold_if_no_unit(tx, old.incident)
