"""What policy makes of a call's facts: its priority, its cover and the queue it waits in."""

from agencies.models.codes import IncidentType
from agencies.models.policy import Policy
from incidents.locating import Located
from incidents.models.calls import Incident, Source
from incidents.models.hazards import Hazard
from incidents.selectors.codes import default_priority, priority_at, type_of
from incidents.selectors.premises import hazards_at
from journal.commands import Transaction
from units.daylight import is_dark


def set_type(incident: Incident, kind: IncidentType) -> None:
    incident.type_id, incident.type_code, incident.type_name = kind.pk, kind.code, kind.description


def set_location(tx: Transaction, incident: Incident, found: Located) -> None:
    incident.location_typed, incident.location = found.typed, found.label[:400]
    incident.address, incident.point = found.address[:400], found.point
    incident.verified, incident.beat = found.verified, found.beat
    incident.place, incident.cross_streets = found.place, list(found.cross_streets)
    incident.sublocation = found.sublocation or incident.sublocation
    hazards = relevant_hazards(tx, incident)
    incident.hazard_count = len(hazards)
    for hazard in hazards[:3]:
        tx.warn(f"Hazard at {hazard.location}: {hazard.text}")
    if found.problem:
        choices = "; ".join(choice.label for choice in found.choices[:4])
        tx.warn(
            f"Location not verified. {found.problem}{f' Could be: {choices}.' if choices else ''}"
        )


def relevant_hazards(tx: Transaction, incident: Incident) -> list[Hazard]:
    alarm = type_of(tx.center, incident.type_id).alarm
    return hazards_at(tx.center, incident.address, incident.point, tx.now, alarm=alarm)


def policy_priority(tx: Transaction, incident: Incident) -> int:
    """The type's own priority, raised by in progress, just occurred and weapons."""
    policy = Policy.resolve(tx.center, incident.agency_id)
    if incident.minutes_ago is not None:
        incident.just_occurred = incident.minutes_ago <= policy.just_occurred_minutes
    raises = [
        (incident.in_progress, policy.in_progress_priority),
        (incident.just_occurred, policy.just_occurred_priority),
        (incident.weapons, policy.weapons_priority),
    ]
    own = default_priority(tx.center, type_of(tx.center, incident.type_id)).level
    return min([own, *(level for applies, level in raises if applies and level is not None)])


def set_priority(tx: Transaction, incident: Incident, level: int) -> None:
    incident.priority, incident.urgent = level, priority_at(tx.center, level).urgent


def set_units_needed(tx: Transaction, incident: Incident) -> None:
    policy = Policy.resolve(tx.center, incident.agency_id)
    kind = type_of(tx.center, incident.type_id)
    covered_in_the_dark = {
        IncidentType.Purpose.TRAFFIC_STOP.value: policy.cover_traffic_stops,
        IncidentType.Purpose.SUBJECT_STOP.value: policy.cover_subject_stops,
    }.get(kind.purpose, False)
    cover = (incident.in_progress and policy.cover_in_progress) or (
        covered_in_the_dark and is_dark(tx.center, incident.received_at, incident.point)
    )
    incident.units_needed = max(kind.units_needed, 2 if cover else 1)


def first_queue(tx: Transaction, incident: Incident) -> str:
    kind = type_of(tx.center, incident.type_id)
    policy = Policy.resolve(tx.center, incident.agency_id)
    if incident.scheduled_for:
        return Incident.Queue.SCHEDULED
    if kind.advisory:
        return Incident.Queue.ADVISORY
    needs_an_officer = (
        incident.has_suspect
        or incident.in_progress
        or incident.just_occurred
        or incident.weapons
        or incident.source in (Source.DESK, Source.OFFICER)
    )
    if not kind.desk_report or needs_an_officer or not (policy.desk_opens and policy.desk_closes):
        return Incident.Queue.DISPATCH
    if _desk_is_open(tx, policy) or incident.callback_window:
        return Incident.Queue.DESK
    tx.warn("The desk is closed. Dispatch it, or hold it with a callback window (DESK).")
    return Incident.Queue.DISPATCH


def _desk_is_open(tx: Transaction, policy: Policy) -> bool:
    local = tx.at.astimezone(tx.center.zone)
    opens, closes = policy.desk_opens, policy.desk_closes
    if not (opens and closes) or local.isoweekday() not in policy.desk_days:
        return False
    now = local.time()
    return opens <= now < closes if opens < closes else not closes <= now < opens
