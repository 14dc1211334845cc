"""BOLOs, alerts and information broadcasts, with their checklists and acknowledgments."""

from contextlib import suppress
from datetime import timedelta
from typing import Any

from django.db.models import Q

from agencies.models.codes import ClearanceCode, IncidentType
from agencies.problems import NotUnderstood, Refused
from agencies.rights import DISPATCH_STAFF, Right
from incidents.actions.clearing import close_with
from incidents.actions.entry import Details, open_incident
from incidents.actions.on_behalf import on_behalf_of
from incidents.actions.watch_log import add_log_entry
from incidents.locating import Located
from incidents.models.bolos import Bolo, BoloStep
from incidents.models.calls import Incident, Source
from incidents.models.information import InformationPolicy
from incidents.records.vocabulary import bare
from incidents.selectors.bolos import find_kind
from incidents.selectors.codes import code_for, type_for, type_of
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from journal.deadlines import deadline
from units.actions.messages import send_message
from units.models.messages import ALL_MDCS
from units.models.units import Unit

KEEP_BOLOS = Right("keep_bolos", "enter and change BOLOs", *DISPATCH_STAFF)

Step = BoloStep.Step
MAX_HOURS = 365 * 24


def issue_bolo(
    *,
    actor: Actor,
    kind: str = "BOLO",
    hours: int | None = None,
    incident: Incident | None = None,
    **fields: Any,
) -> Outcome:
    """`fields` are `Bolo`'s. An alert that is tied to no call opens one."""
    actor.require(KEEP_BOLOS)
    with command(actor) as tx:
        rules = find_kind(tx.center, kind)
        bolo = Bolo(
            center=tx.center,
            kind=rules,
            kind_name=rules.name,
            incident=incident and tx.fresh(incident),
            entered_by=actor.name,
            entered_at=tx.at,
            expires_at=tx.now + timedelta(hours=hours or rules.hours),
            wants_acknowledgment=rules.acknowledged,
        )
        _fill(tx, bolo, fields)
        if rules.opens_incident and not incident:
            bolo.incident = _open_call(tx, bolo)
        bolo.save()
        _start_checklist(tx, tx.adopt(bolo))
        tx.outcome.message = _note(tx, bolo, "bolo.issued", f"{bolo}: {bolo.summary}")
        tx.outcome.data["bolo"] = bolo.pk
    return tx.outcome


def change_bolo(*, actor: Actor, bolo: Bolo, hours: int | None = None, **fields: Any) -> Outcome:
    """New words start the checklist and the acknowledgments again. A new expiry does not."""
    actor.require(KEEP_BOLOS)
    with command(actor) as tx:
        bolo = _in_force(tx, bolo)
        if hours:
            fields["expires_at"] = tx.now + timedelta(hours=hours)
        changed = _fill(tx, bolo, fields)
        news = bool(changed - {"expires_at"})
        if news:
            bolo.acknowledged_by = []
            _start_checklist(tx, bolo)
        bolo.save()
        if news:
            _note(tx, bolo, "bolo.updated", f"{bolo} updated: {bolo.summary}")
        else:
            until = bolo.expires_at.astimezone(tx.center.zone)
            _note(tx, bolo, "bolo.extended", f"{bolo} is in force until {until:%m/%d %H:%M}")
    return tx.outcome


def cancel_bolo(*, actor: Actor, bolo: Bolo, reason: str = "") -> Outcome:
    actor.require(KEEP_BOLOS)
    with command(actor) as tx:
        bolo = _in_force(tx, bolo)
        bolo.ended_at, bolo.ended_why = tx.at, reason or "Canceled"
        bolo.save()
        line = f"{bolo} canceled{f', {reason}' if reason else ''}: {bolo.summary}"
        _note(tx, bolo, "bolo.canceled", line)
        if bolo.steps.filter(step=Step.MDC, done_at__isnull=False, skipped_why="").exists():
            send_message(actor=actor, to=ALL_MDCS, text=line)
        _close_its_call(tx, bolo)
        tx.outcome.message = line
    return tx.outcome


def do_bolo_step(*, actor: Actor, bolo: Bolo, step: str, skip_because: str = "") -> Outcome:
    """Carry out a step of the checklist, or record why it is not needed."""
    actor.require(KEEP_BOLOS)
    with command(actor) as tx:
        bolo = _in_force(tx, bolo)
        item = bolo.steps.filter(step=step).first()
        if item is None:
            raise Refused(f"The checklist of {bolo} has no step called {step}.")
        if item.done_at:
            raise Refused(f"{item.done_by} has already done that.")
        call = bolo.incident
        if step == Step.MDC and call and call.confidential and not skip_because:
            raise Refused(f"{call} is confidential, so it cannot go to all MDCs.")
        item.done_at, item.done_by, item.skipped_why = tx.at, actor.name, skip_because
        item.save()
        result = f"not needed, {skip_because}" if skip_because else "done"
        _note(tx, bolo, "bolo.step", f"{bolo}: {str(item).lower()}: {result}", step=step)
        words = f"{f'Incident {call}, ' if call else ''}{bolo}: {bolo.summary}"
        if step == Step.MDC and not skip_because:
            send_message(actor=actor, to=ALL_MDCS, text=words, incident=call.number if call else "")
        if step == Step.LOG and not skip_because:
            add_log_entry(actor=actor, text=words, incident=call)
    return tx.outcome


def acknowledge_bolo(*, actor: Actor, bolo: Bolo, unit: Unit) -> Outcome:
    with command(actor) as tx:
        bolo, unit = _in_force(tx, bolo), on_behalf_of(tx, unit)
        tx.outcome.message = f"{unit} has seen {bolo}"
        if unit.call_sign not in bolo.acknowledged_by:
            bolo.acknowledged_by.append(unit.call_sign)
            bolo.save()
            tx.record(
                "bolo.acknowledged", tx.outcome.message, bolo, incident=bolo.incident, unit=unit
            )
    return tx.outcome


@deadline(Bolo, "expires_at", Q(ended_at=None))
def expire(tx: Transaction, bolo: Bolo) -> None:
    bolo.ended_at, bolo.ended_why = bolo.expires_at, "Expired"
    bolo.save()
    _note(tx, bolo, "bolo.expired", f"{bolo} expired: {bolo.summary}")
    _close_its_call(tx, bolo)


def _in_force(tx: Transaction, bolo: Bolo) -> Bolo:
    bolo = tx.fresh(bolo)
    if bolo.ended_at:
        raise Refused(f"{bolo} is no longer in force: {bolo.ended_why}.")
    return bolo


def _fill(tx: Transaction, bolo: Bolo, fields: dict[str, Any]) -> set[str]:
    """Set the fields, and return the names of those that changed."""
    values = {key: bare(v) if key in ("plate", "state") else v for key, v in fields.items()}
    changed = {name for name, value in values.items() if getattr(bolo, name) != value}
    for name in changed:
        setattr(bolo, name, values[name])
    bolo.clean_fields(exclude=["center", "kind", "incident", "ended_at", "acknowledged_by"])
    if bolo.expires_at <= tx.now:
        raise NotUnderstood("That expiry is in the past.")
    return changed


def _start_checklist(tx: Transaction, bolo: Bolo) -> None:
    dangerous_vehicle = (bolo.felony or bolo.armed) and bool(bolo.plate or bolo.vehicle)
    hotline = InformationPolicy.resolve(tx.center).felony_vehicles_to_hotline
    wanted = {
        Step.BROADCAST: (bolo.kind.broadcast or bolo.armed) and not bolo.off_air,
        Step.HOTLINE: hotline and dangerous_vehicle and not bolo.off_air,
        Step.MDC: bolo.kind.to_mdcs or bolo.off_air,
        Step.LOG: bolo.kind.to_watch_log,
    }
    bolo.steps.all().delete()  # What was done for the earlier words is in the history.
    BoloStep.objects.bulk_create(BoloStep(bolo=bolo, step=step) for step in wanted if wanted[step])


def _open_call(tx: Transaction, bolo: Bolo) -> Incident:
    # The alert's area is another agency's words for a county or a state: nothing to geocode.
    where = bolo.last_seen or bolo.area or (f"Out of {bolo.origin}" if bolo.origin else "All areas")
    details = Details(
        source=Source.OTHER_AGENCY,
        narrative="" if bolo.off_air else f"{bolo.kind_name}: {bolo.summary}",
        requesting_agency=bolo.origin,
    )
    kind = type_for(tx.center, IncidentType.Purpose.ALERT)
    return open_incident(tx, kind, Located(where, where, address=""), details)


def _close_its_call(tx: Transaction, bolo: Bolo) -> None:
    """An alert's own call ends with it, unless someone is working it."""
    call = tx.fresh(bolo.incident) if bolo.incident else None
    if (
        call is None
        or call.status != Incident.Status.PENDING
        or call.queue != Incident.Queue.ADVISORY
    ):
        return
    for_alerts = type_of(tx.center, call.type_id).purpose == IncidentType.Purpose.ALERT
    if for_alerts and not Bolo.objects.filter(incident=call, ended_at=None).exists():
        with suppress(Refused):  # With no code for it, the dispatcher closes it.
            close_with(tx, call, code_for(tx.center, ClearanceCode.Purpose.DISCONTINUED))


def _note(tx: Transaction, bolo: Bolo, kind: str, text: str, **data: str) -> str:
    call = tx.fresh(bolo.incident) if bolo.incident else None
    tx.record(kind, text, bolo, incident=call, data={"bolo": bolo.pk, **data})
    return text
