"""Entering a call. Only an unknown type can refuse one."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime

from agencies.models.centers import Agency
from agencies.models.codes import IncidentType
from agencies.models.people import Role
from agencies.models.policy import Policy
from agencies.problems import Problem
from agencies.rights import TAKE_CALLS
from gis.beats import meters_outside_limits
from incidents.actions import triage
from incidents.actions.dispatch import dispatch
from incidents.actions.notes import index_words, keep_caller
from incidents.actions.prompts import PromptKind, call_of, notify_supervisor, open_prompt
from incidents.actions.queue import WHILE_PENDING, hold_if_no_unit, set_queue_timers
from incidents.locating import Located, locate
from incidents.models.calls import Caller, Incident, Source
from incidents.models.prompts import Prompt
from incidents.numbering import next_number
from incidents.selectors.codes import agency_for_beat, default_agency, find_priority, type_for
from incidents.selectors.premises import likely_duplicates
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command

OUTSIDE_REQUEST = PromptKind(
    "outside_request", Role.SUPERVISOR, ("send", "do_not_send"), moot=WHILE_PENDING
)


@dataclass(frozen=True, kw_only=True)
class Details:
    """What a call may have besides its type and location. Each is a field of Incident."""

    narrative: str = ""
    source: str = Source.EMERGENCY_LINE
    sublocation: str = ""
    contact_location: str = ""
    uncertainty_meters: int | None = None
    plate: str = ""
    in_progress: bool = False
    just_occurred: bool = False
    minutes_ago: int | None = None
    weapons: bool = False
    has_suspect: bool = False
    safety_information: str = ""
    confidential: bool = False
    requesting_agency: str = ""
    special_unit: str = ""
    scheduled_for: datetime | None = None
    callback_window: str = ""
    answers: dict[str, str] = field(default_factory=dict)


NO_DETAILS = Details()


def enter_call(
    *,
    actor: Actor,
    incident_type: IncidentType,
    location: str,
    lat: float | None = None,
    lon: float | None = None,
    details: Details = NO_DETAILS,
    priority: int | None = None,
    agency: Agency | None = None,
    caller: Caller | None = None,
    received_at: datetime | None = None,
    call_signs: Sequence[str] = (),
) -> Outcome:
    """Enter a call and, if units are named, send those that can go. The call is kept anyway."""
    actor.require(TAKE_CALLS)
    found = locate(actor.center, location, lat, lon)
    duplicates = likely_duplicates(actor, found.address, found.point)[:3]
    with command(actor) as tx:
        incident = open_incident(
            tx,
            incident_type,
            found,
            details,
            priority=priority,
            agency=agency,
            received_at=received_at,
        )
        if caller and str(caller):
            keep_caller(tx, incident, caller)
        for other in duplicates:
            tx.warn(f"Possible duplicate of {other.summary}.")
        if incident_type.outside_request:
            _take_outside_request(tx, incident)
        if incident_type.opens_area_search:
            _open_area_search(tx, incident, found)
        if call_signs:
            try:
                dispatch(actor=actor, incident=incident, call_signs=call_signs)
            except Problem as problem:
                tx.warn(f"Not sent: {problem.detail}")
        hold_if_no_unit(tx, incident)
        flag = "" if incident.verified else " (location not verified)"
        sent = f"; sent {', '.join(incident.unit_signs)}" if incident.unit_signs else ""
        unsent = "".join(f". {each}" for each in tx.outcome.warnings if each.startswith("Not sent"))
        tx.outcome.message = f"Entered {incident.summary}{flag}{sent}{unsent}"
        tx.outcome.incident = incident.number
        tx.outcome.data["verified"] = incident.verified
    return tx.outcome


def open_incident(
    tx: Transaction,
    incident_type: IncidentType,
    found: Located,
    details: Details = NO_DETAILS,
    *,
    priority: int | None = None,
    agency: Agency | None = None,
    received_at: datetime | None = None,
) -> Incident:
    """Make a pending call. For actions that have done their own authorizing and geocoding."""
    if priority is not None:
        find_priority(tx.center, priority)
    agency = agency or agency_for_beat(tx.center, found.beat) or _own_agency(tx)
    incident = Incident(
        center=tx.center,
        agency_id=agency.pk,
        number=next_number(tx),
        received_at=min(received_at or tx.at, tx.at),
        entered_at=tx.now,
        late_entry=tx.is_late,
        **vars(details),
    )
    triage.set_type(incident, incident_type)
    triage.set_location(tx, incident, found)
    advised = triage.policy_priority(tx, incident)
    triage.set_priority(tx, incident, advised if priority is None else priority)
    triage.set_units_needed(tx, incident)
    incident.queue = triage.first_queue(tx, incident)
    set_queue_timers(tx, incident)
    incident.save()
    tx.adopt(incident)
    index_words(
        incident, found.typed, incident.location, incident.place, incident.narrative, incident.plate
    )
    narrative = f": {incident.narrative}" if incident.narrative else ""
    text = (
        f"Entered {incident.type_code} {incident.type_name}, priority {incident.priority}, "
        f"at {incident.location}{narrative}"
    )
    data = {"priority": incident.priority, "urgent": incident.urgent, "queue": incident.queue}
    tx.record("incident.entered", text, incident=incident, data=data)
    if incident.confidential:
        report_confidential(tx, incident)
    return incident


def report_confidential(tx: Transaction, incident: Incident) -> None:
    if Policy.resolve(tx.center, incident.agency_id).confidential_notice:
        notify_supervisor(
            tx, f"Confidential call, not voiced: {incident.summary}.", incident=incident
        )


def _own_agency(tx: Transaction) -> Agency:
    """For a call in no agency's beat: the center's default, or else the call taker's own."""
    usual = default_agency(tx.center)
    allowed = (a for a in (usual, *tx.center.settings(Agency)) if tx.actor.can(TAKE_CALLS, a.pk))
    return next(allowed, usual)


def _take_outside_request(tx: Transaction, incident: Incident) -> None:
    reach = Policy.resolve(tx.center, incident.agency_id).outside_request_meters
    if reach is None:
        return
    point = incident.point
    outside = meters_outside_limits(tx.center, point.y, point.x) if point else None
    asks = f"{incident.requesting_agency or 'Another agency'} asks for"
    if incident.special_unit:
        question = f"{asks} {incident.special_unit}: {incident.summary}."
    elif outside and outside > reach:
        question = f"{asks} help {outside / 1609:.1f} miles outside the limits: {incident.summary}."
    else:
        notify_supervisor(tx, f"{asks} help: {incident.summary}.", incident=incident)
        return
    incident.awaits_decision = True
    incident.save(update_fields=["awaits_decision"])
    open_prompt(tx, OUTSIDE_REQUEST, question, incident=incident, urgent=incident.urgent)
    tx.warn("A supervisor decides whether units go.")


@OUTSIDE_REQUEST.on_answer
def _decide_outside_request(tx: Transaction, prompt: Prompt) -> None:
    incident = call_of(tx, prompt)
    incident.awaits_decision = False
    if prompt.answer == "do_not_send":
        incident.queue = Incident.Queue.ADVISORY
        set_queue_timers(tx, incident)
    incident.save()


def _open_area_search(tx: Transaction, report: Incident, found: Located) -> None:
    details = replace(
        NO_DETAILS, narrative=f"For {report}. {report.narrative}", source=report.source
    )
    kind = type_for(tx.center, IncidentType.Purpose.AREA_SEARCH)
    search = open_incident(tx, kind, found, replace(details, confidential=report.confidential))
    report.links.add(search)
    notify_supervisor(tx, f"Area search {search} opened for {report.summary}.", incident=search)
    tx.warn(f"Area search {search} opened.")
