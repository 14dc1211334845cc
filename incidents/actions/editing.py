"""Changing a call's fields. Two people may edit at once, unless it is the same field."""

from collections.abc import Mapping
from typing import Any

from agencies.models.policy import Policy
from agencies.problems import NotUnderstood, Refused
from agencies.rights import DISPATCH, TAKE_CALLS
from incidents.actions import triage
from incidents.actions.entry import report_confidential
from incidents.actions.notes import index_words
from incidents.actions.queue import hold_if_no_unit, open_call, set_queue_timers
from incidents.locating import locate
from incidents.models.calls import Incident
from incidents.selectors.codes import agency_for_beat, find_agency, find_priority, find_type
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command

RAISE_PRIORITY = {"type", "in_progress", "just_occurred", "minutes_ago", "weapons"}
SEARCHED = ("location", "narrative", "plate")


def edit_call(
    *, actor: Actor, incident: Incident, changes: Mapping[str, Any], version: int | None = None
) -> Outcome:
    """`changes` are fields of Incident, with `type` and `agency` as codes, and `lat` and `lon`.

    `version` is the one that the editor was looking at.
    """
    changes = dict(changes)
    lat, lon = changes.pop("lat", None), changes.pop("lon", None)
    if lat is not None or "location" in changes:
        changes["location"] = locate(actor.center, changes.get("location", ""), lat, lon)
    if not changes:
        raise NotUnderstood("Name at least one field to change.")
    with command(actor) as tx:
        incident = open_call(tx, incident, TAKE_CALLS)
        _refuse_conflicts(incident, changes, version)
        priority, queue = incident.priority, incident.queue
        said = [_set(tx, incident, name, value) for name, value in changes.items()]
        _triage_again(tx, incident, changes)
        if incident.priority != priority and "priority" not in changes:
            said.append(f"priority {priority} to {incident.priority}")
        if (incident.priority, incident.queue) != (priority, queue):
            set_queue_timers(tx, incident)
        incident.version += 1
        incident.field_versions |= dict.fromkeys(changes, (incident.version, actor.name))
        incident.save()
        index_words(incident, *(getattr(incident, name) for name in SEARCHED if name in changes))
        data = {"fields": list(changes), "raised": incident.priority < priority}
        tx.record("incident.edited", f"{incident}: {'; '.join(said)}", incident=incident, data=data)
        if "confidential" in changes or incident.confidential:
            tx.touch_call(incident)
        if changes.get("confidential"):
            report_confidential(tx, incident)
        hold_if_no_unit(tx, incident)
        tx.outcome.data["version"] = incident.version
    return tx.outcome


def assign_response_code(*, actor: Actor, incident: Incident, code: int) -> Outcome:
    with command(actor) as tx:
        incident = open_call(tx, incident, DISPATCH)
        if not Policy.resolve(tx.center, incident.agency_id).response_codes:
            raise Refused("Dispatchers do not assign response codes here; the officer decides.")
        incident.response_code = code
        incident.save(update_fields=["response_code"])
        tx.record("incident.response_code", f"{incident}: respond Code {code}", incident=incident)
    return tx.outcome


def _refuse_conflicts(incident: Incident, changes: Mapping[str, Any], version: int | None) -> None:
    for name in changes if version is not None else ():
        edited, by = incident.field_versions.get(name, (0, ""))
        if edited > version:
            now = incident.type_code if name == "type" else getattr(incident, name)
            raise Refused(
                f"{by} changed the {_words(name)} of {incident} to {_shown(now)} while you were "
                "editing. Nothing of yours was saved; look, and send it again.",
                field=name,
                version=incident.version,
            )


def _set(tx: Transaction, incident: Incident, name: str, value: Any) -> str:
    shown_by = "type_code" if name == "type" else name
    before = getattr(incident, shown_by)
    if name == "type":
        triage.set_type(incident, find_type(tx.center, value))
    elif name == "priority":
        triage.set_priority(tx, incident, find_priority(tx.center, value).level)
    elif name == "agency":
        incident.agency = find_agency(tx.center, value)
    elif name == "location":
        incident.sublocation = ""
        triage.set_location(tx, incident, value)
        if not incident.unit_signs:
            incident.agency = agency_for_beat(tx.center, incident.beat) or incident.agency
    elif name == "answers":
        incident.answers = {**incident.answers, **value}
        return "; ".join(f"{question} {answer}" for question, answer in value.items())
    else:
        setattr(incident, name, value)
    return f"{_words(name)} {_shown(before)} to {_shown(getattr(incident, shown_by))}"


def _triage_again(tx: Transaction, incident: Incident, changes: Mapping[str, Any]) -> None:
    if RAISE_PRIORITY & changes.keys():
        advised = triage.policy_priority(tx, incident)
        if "priority" not in changes:
            # A new type starts afresh. New facts raise a priority, and never lower one.
            level = advised if "type" in changes else min(advised, incident.priority)
            triage.set_priority(tx, incident, level)
        triage.set_units_needed(tx, incident)
    parked = incident.queue in (Incident.Queue.DESK, Incident.Queue.ADVISORY)
    if parked and (RAISE_PRIORITY | {"has_suspect"}) & changes.keys():
        incident.queue = triage.first_queue(tx, incident)
    if parked and incident.urgent and "priority" in changes:
        incident.queue = Incident.Queue.DISPATCH


def _words(name: str) -> str:
    return name.replace("_", " ")


def _shown(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "(empty)" if value in (None, "") else str(value)
