"""Calls that arrive as an EIDO. The first makes the call; later ones bring only their changes.

A sender never closes a call here, and changes its fields only if the call came from that sender.
"""

import hashlib
from dataclasses import dataclass, field, replace
from typing import Any, Self

from agencies.problems import NotFound
from agencies.rights import TAKE_CALLS
from incidents.actions.editing import edit_call
from incidents.actions.entry import Details, open_incident
from incidents.actions.notes import index_words, keep_caller
from incidents.actions.queue import hold_if_no_unit
from incidents.eido.codes import local_priority, local_type
from incidents.eido.identity import call_tracked_as, own_key, own_name
from incidents.eido.reading import Remark, Report
from incidents.eido.writing import CONFIDENTIAL, standing_remarks
from incidents.locating import Located, locate
from incidents.models.calls import Caller, Incident, Source
from incidents.models.connections import Partner
from incidents.models.exchange import OutsideCall
from incidents.selectors.calls import visible_calls
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command


@dataclass(frozen=True)
class Incoming:
    report: Report
    partner: Partner | None = None
    # Fields of Incident that an EIDO has no place for. Only a partner center sends them.
    cautions: dict[str, Any] = field(default_factory=dict)

    @classmethod
    def posted(cls, report: Report) -> Self:
        """A confidential call that was exported from another Watchboard stays confidential."""
        confidential = any(remark.text == CONFIDENTIAL for remark in report.remarks)
        return cls(report, cautions={"confidential": True} if confidential else {})

    @property
    def sender(self) -> str:
        return self.partner.name if self.partner else self.report.sender


def receive_eido(*, actor: Actor, incoming: Incoming) -> Outcome:
    actor.require(TAKE_CALLS)
    report, spot = incoming.report, incoming.report.spot
    found = locate(actor.center, spot.text[:300], spot.lat, spot.lon)
    with command(actor) as tx:
        if existing := call_tracked_as(tx.center, report.tracking_id):
            if not visible_calls(actor).filter(pk=existing.pk).exists():
                raise NotFound("That EIDO is about a call that you may not see.")
            incident = tx.adopt(existing)
            actor.require(TAKE_CALLS, incident.agency_id)
            result = _update(tx, incident, incoming)
        else:
            incident, result = _create(tx, incoming, found), "created"
        for warning in report.warnings:
            tx.warn(warning)
        tx.outcome.message = f"{incident.summary}: {result}"
        tx.outcome.incident, tx.outcome.data["result"] = incident.number, result
    return tx.outcome


def _create(tx: Transaction, incoming: Incoming, found: Located) -> Incident:
    report = incoming.report
    opening = report.remarks[0] if report.remarks else None
    details = Details(
        source=Source.OTHER_AGENCY,
        narrative=opening.text if opening else "",
        sublocation=report.spot.sublocation[:300],
        uncertainty_meters=report.spot.uncertainty,
        requesting_agency=incoming.sender,
        **incoming.cautions,
    )
    kind = local_type(tx.center, report.common_type, report.type_code)
    priority = None if report.priority is None else local_priority(tx.center, report.priority)
    incident = open_incident(tx, kind, found, details, priority=priority)
    known = OutsideCall(
        center=tx.center,
        incident=incident,
        partner=incoming.partner,
        tracking_id=report.tracking_id,
        created_it=True,
        remarks=[_digest(opening)] if opening else [],
    )
    theirs = " ".join(filter(None, [report.number, report.type_code, report.type_text]))
    where = ", ".join(filter(None, [report.spot.place, report.spot.city]))
    facts = [
        f"Received from {incoming.sender}.",
        theirs and f"Theirs is {theirs}.",
        where,
        *report.warnings,
    ]
    _note(tx, incident, " ".join(filter(None, facts)))
    _add_news(tx, incident, known, incoming)
    hold_if_no_unit(tx, incident)
    return incident


def _update(tx: Transaction, incident: Incident, incoming: Incoming) -> str:
    report, before = incoming.report, len(tx.entries)
    sender = {"center": tx.center, "tracking_id": report.tracking_id, "partner": incoming.partner}
    known = OutsideCall.objects.filter(**sender).first()
    if known and report.updated_at < known.updated_at:
        return "stale"
    known = known or OutsideCall(**sender, incident=incident, created_it=False)
    changes = _changes(tx, known, report)
    if "location" in changes and report.spot.text == incident.location:
        del changes["location"]  # Our own change, come back.
    ours = {"type": incident.type_code, "priority": incident.priority}
    changes = {name: value for name, value in changes.items() if value != ours.get(name)}
    # A caution is taken from either side, and is never withdrawn by the other.
    edits = {k: v for k, v in incoming.cautions.items() if v and not getattr(incident, k)}
    if changes and known.created_it and incident.is_open:
        edits |= changes
        if "location" in changes:
            spot = report.spot
            edits |= {"location": spot.text[:300], "lat": spot.lat, "lon": spot.lon}
            edits |= {"sublocation": spot.sublocation[:300]} if spot.sublocation else {}
    elif changes:
        said = "; ".join(f"{name} {value}" for name, value in changes.items())
        _note(tx, incident, f"{incoming.sender} now has {said}. Not changed here.")
    if edits and incident.is_open:
        edit_call(actor=replace(tx.actor, name=incoming.sender), incident=incident, changes=edits)
    _add_news(tx, incident, known, incoming)
    return "updated" if len(tx.entries) > before else "unchanged"


def _changes(tx: Transaction, known: OutsideCall, report: Report) -> dict[str, Any]:
    """What the sender has changed since its last EIDO. Our dispatchers' own edits stand."""
    changes: dict[str, Any] = {}
    if report.common_type and _type(report) != known.type:
        changes["type"] = local_type(tx.center, report.common_type, report.type_code).code
    if report.priority is not None and report.priority != known.priority:
        changes["priority"] = local_priority(tx.center, report.priority)
    if _location(report) not in ("", known.location):
        changes["location"] = _location(report)
    return changes


def _add_news(tx: Transaction, incident: Incident, known: OutsideCall, incoming: Incoming) -> None:
    report = incoming.report
    others = OutsideCall.objects.filter(incident=incident).values_list("remarks", flat=True)
    seen = {digest for digests in (known.remarks, *others) for digest in digests}
    standing = standing_remarks(incident).values()
    with command(replace(tx.actor, name=incoming.sender)):
        for remark in report.remarks:
            ours = remark.id.startswith(own_key(incident)) or remark.text in standing
            if (digest := _digest(remark)) not in seen:
                seen.add(digest)
                known.remarks.append(digest)
                if not ours:
                    index_words(incident, remark.text)
                    tx.record(
                        "incident.note", remark.text, incident=incident, data={"remark": remark.id}
                    )
    for name, phone in report.callers:
        if not any(_same_caller(each, name, phone) for each in incident.callers.all()):
            keep_caller(tx, incident, Caller(name=name, phone=phone, source=Source.OTHER_AGENCY))
    is_an_echo = (incoming.sender, report.number) == (own_name(tx.center), incident.number)
    if report.units and report.units != known.units and not is_an_echo:
        _note(tx, incident, f"{incoming.sender}'s units: {report.units}")
    if report.closed and not (known.closed or is_an_echo):
        _note(tx, incident, f"{incoming.sender} has closed its call.")
    known.updated_at, known.closed, known.units = report.updated_at, report.closed, report.units
    known.type = _type(report) if report.common_type else known.type
    known.priority = known.priority if report.priority is None else report.priority
    known.location = _location(report) or known.location
    known.save()


def _same_caller(caller: Caller, name: str, phone: str) -> bool:
    ours, theirs = ("".join(filter(str.isdigit, each)) for each in (caller.phone, phone))
    return caller.name == name and ours.startswith(theirs)


def _type(report: Report) -> str:
    return f"{report.common_type} {report.type_code}"


def _location(report: Report) -> str:
    spot = report.spot
    point = "" if spot.lat is None else f"({spot.lat:.5f}, {spot.lon:.5f})"
    return " ".join(filter(None, [spot.text, spot.sublocation, point]))


def _digest(remark: Remark) -> str:
    return hashlib.sha256(f"{remark.id} {remark.text}".encode()).hexdigest()[:32]


def _note(tx: Transaction, incident: Incident, text: str) -> None:
    """Not a dispatcher's note, so it is not sent on to other centers."""
    tx.record("exchange.news", text, incident=incident)
