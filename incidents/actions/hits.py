"""What follows a hit: clear to copy or no answer, cover, confirmation, and Code 4."""

from collections.abc import Sequence

from django.db.models import Q

from agencies.access_log import log_access
from agencies.models.centers import Agency
from agencies.models.codes import IncidentType, Priority
from agencies.models.policy import Policy
from agencies.prepared import Prepared
from agencies.problems import NeedsReason, NotFound, Problem, Refused
from incidents.actions import triage
from incidents.actions.checks import SHOWN_FOR, note
from incidents.actions.dispatch import dispatch
from incidents.actions.entry import Details, open_incident
from incidents.actions.initiating import COVER
from incidents.actions.on_behalf import call_of, on_behalf_of
from incidents.actions.progress import arrive
from incidents.actions.prompts import open_prompt
from incidents.actions.staffing import assign
from incidents.actions.unit_timers import no_answer
from incidents.locating import locate
from incidents.models.calls import Incident, Source
from incidents.models.checks import RecordsCheck
from incidents.selectors.checks import READ_RETURNS
from incidents.selectors.codes import type_for
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from journal.deadlines import deadline
from units.actions.state import lead_of
from units.models.positions import UnitPosition
from units.models.units import Unit

Stage = RecordsCheck.Stage

_open_for_team = Prepared(
    RecordsCheck,
    "center_id = %s AND is_open AND (unit_id = %s"
    " OR unit_id IN (SELECT id FROM units_unit WHERE teamed_with_id = %s)) ORDER BY id",
)


def release_hits(*, actor: Actor, checks: Sequence[RecordsCheck]) -> Outcome:
    """The unit has said that it is clear to copy. Only now may a script carry the hit."""
    with command(actor) as tx:
        for check in map(tx.fresh, checks):
            if not check.is_withheld:
                raise Refused(f"Nothing is being withheld on {check.subject}.")
            _authorize(tx, check)
            check.stage, check.answer_due_at = Stage.RELEASED, None
            _lapse_if_finished(tx, check)
            check.save()
            note(tx, check, "check.released", f"{check.call_sign} clear to copy on {check.subject}")
            log_access(tx.center, actor.user, "records_return", f"{check.pk}: {check}")
    return tx.outcome


def ask_for_more(*, actor: Actor, check: RecordsCheck) -> Outcome:
    with command(actor) as tx:
        check = tx.fresh(check)
        _authorize(tx, check)
        if check.is_withheld:
            raise Refused(f"First ask {check.call_sign} if it is clear for {check.clear_to_copy}.")
        note(tx, check, "check.more_asked", f"Asked for what is on file on {check.subject}")
        log_access(tx.center, actor.user, "records_return", f"{check.pk}: {check}")
    return tx.outcome


def escalate(*, actor: Actor, check: RecordsCheck) -> Outcome:
    """The unit does not answer: find it, put it on a call, send cover and tell the supervisor."""
    with command(actor) as tx:
        check = tx.fresh(check)
        actor.require(READ_RETURNS, check.agency_id)
        if check.stage != Stage.WITHHELD or check.unit is None:
            raise Refused(f"The return on {check.subject} is not waiting for an answer.")
        unit = lead_of(tx, check.unit)
        incident = _call_for(tx, check, unit)
        check.incident = check.incident or incident
        # One escalation serves every hit that the unit has not copied.
        for each in _open_checks(tx, check.unit):
            if each.stage == Stage.WITHHELD:
                each.stage, each.escalated_at = Stage.ESCALATED, tx.now
                each.answer_due_at = each.code_4_at = None
                each.save()
                tx.touch(each)
        said = f"No answer from {unit}. {_whereabouts(tx, unit, incident)}"
        note(tx, check, "check.escalated", said)
        top = min(each.level for each in tx.center.settings(Priority) if not each.retired)
        triage.set_priority(tx, incident, min(top, incident.priority))
        unit.code_4 = False
        no_answer(tx, unit)
        _send_cover(tx, incident, unit, units=len(incident.unit_signs) + 1)
        tx.outcome.message, tx.outcome.incident = f"{said} {tx.outcome.message}", incident.number
    return tx.outcome


@deadline(RecordsCheck, "answer_due_at")
def unanswered(tx: Transaction, check: RecordsCheck) -> None:
    check.answer_due_at = None
    check.save()
    tx.touch(check)
    if check.stage == Stage.WITHHELD and check.unit and check.unit.on_duty:
        escalate(actor=tx.actor, check=check)


def start_cover(tx: Transaction, check: RecordsCheck) -> None:
    """For a hit that always gets cover. The words to the cover unit do not say why."""
    if check.unit and tx.fresh(check.unit).on_duty:
        unit, message = lead_of(tx, check.unit), tx.outcome.message
        incident = _call_for(tx, check, unit)
        check.incident = check.incident or incident
        check.save()
        _send_cover(tx, incident, unit, units=2)
        tx.outcome.message = message


def stand_down(tx: Transaction, unit: Unit) -> None:
    """The unit is Code 4, or has cleared. A hit that it has not copied still waits for it."""
    for check in _open_checks(tx, unit):
        if check.stage == Stage.NO_HIT or check.code_4_at:
            continue
        check.code_4_at, check.answer_due_at = tx.now, None
        if check.is_withheld:
            check.stage = Stage.WITHHELD
            tx.warn(f"{unit} has not copied the return on {check.subject}.")
        _lapse_if_finished(tx, check)
        check.save()
        note(tx, check, "check.stood_down", f"{unit} needs no help with {check.subject}")


def confirm_step(
    *, actor: Actor, check: RecordsCheck, step: int | None, remark: str = ""
) -> Outcome:
    """Stamp a step of a warrant's confirmation: with none named, the next."""
    with command(actor) as tx:
        check = tx.fresh(check)
        actor.require(READ_RETURNS, check.agency_id)
        steps = check.confirmations
        item = (steps.filter(done_at=None) if step is None else steps.filter(pk=step)).first()
        if item is None:
            raise NotFound(f"The return on {check.subject} has no such step left.")
        if item.done_at:
            raise Refused(f"{item.done_by} has already done that.")
        item.done_at, item.done_by, item.note = tx.at, actor.name, remark
        item.save()
        _lapse_if_finished(tx, check)
        check.save()
        line = "; ".join(filter(None, [f"Done on {check.subject}: {item}", remark]))
        note(tx, check, "check.confirmed", line)
    return tx.outcome


def close_check(*, actor: Actor, check: RecordsCheck, reason: str = "") -> Outcome:
    with command(actor) as tx:
        check = tx.fresh(check)
        actor.require(READ_RETURNS, check.agency_id)
        if not check.is_open:
            raise Refused(f"The return on {check.subject} is already closed.")
        if check.is_withheld and not reason:
            raise NeedsReason(f"{check.call_sign} has not copied this return.")
        if check.confirmations.filter(done_at=None).exists() and not reason:
            raise NeedsReason("The warrant's confirmation steps are not all done.")
        check.is_open = False
        check.answer_due_at = check.lapses_at = None
        check.save()
        note(tx, check, "check.closed", ": ".join(filter(None, [f"{check} closed", reason])))
    return tx.outcome


def _authorize(tx: Transaction, check: RecordsCheck) -> None:
    if check.unit and not tx.actor.can(READ_RETURNS, check.agency_id):
        on_behalf_of(tx, check.unit)
    else:
        tx.actor.require(READ_RETURNS, check.agency_id)


def _open_checks(tx: Transaction, unit: Unit) -> list[RecordsCheck]:
    return [tx.adopt(check) for check in _open_for_team(tx.center.pk, unit.pk, unit.pk)]


def _lapse_if_finished(tx: Transaction, check: RecordsCheck) -> None:
    safe = check.code_4_at is not None or check.unit is None
    if safe and not check.is_withheld and not check.confirmations.filter(done_at=None).exists():
        check.lapses_at = tx.now + SHOWN_FOR


def _call_for(tx: Transaction, check: RecordsCheck, unit: Unit) -> Incident:
    """The unit's call or, if it has none, a stop opened where AVL last saw it."""
    if incident := call_of(tx, unit):
        return incident
    fix = _latest_fix(unit)
    stale_after = Policy.resolve(tx.center, unit.agency_id).stale_position_seconds
    if fix and (tx.now - fix.at).total_seconds() <= stale_after:
        found = locate(tx.center, "", fix.point.y, fix.point.x)
    else:
        found = locate(tx.center, unit.location)  # Cover is never routed to an old position.
    purposes = IncidentType.Purpose
    kind = type_for(tx.center, purposes.TRAFFIC_STOP if check.plate else purposes.SUBJECT_STOP)
    details = Details(source=Source.OFFICER, plate=check.plate)
    agency = next(each for each in tx.center.settings(Agency) if each.pk == unit.agency_id)
    incident = open_incident(tx, kind, found, details, agency=agency)
    arrive(tx, assign(tx, incident, unit))
    unit.save()
    tx.record("unit.placed", f"{unit} shown on {incident.summary}", incident=incident, unit=unit)
    return incident


def _latest_fix(unit: Unit) -> UnitPosition | None:
    crew = Q(unit=unit) | Q(unit__teamed_with=unit)
    return UnitPosition.objects.filter(crew).order_by("-at").first()


def _whereabouts(tx: Transaction, unit: Unit, incident: Incident) -> str:
    fix = _latest_fix(unit)
    if fix is None:
        return f"No AVL position; its call is at {incident.location}."
    near = locate(tx.center, "", fix.point.y, fix.point.x).label
    return f"AVL: {near}, {max(0, round((tx.now - fix.at).total_seconds()))} s ago."


def _send_cover(tx: Transaction, incident: Incident, unit: Unit, *, units: int) -> None:
    incident.units_needed, incident.cover_waived = max(incident.units_needed, units), False
    incident.save()
    tx.record("incident.cover_started", f"Cover started for {unit}", incident=incident)
    tx.outcome.message = ""
    if len(incident.unit_signs) >= units:
        return
    try:
        # Policy sends this cover, whoever's command brought the hit in.
        dispatch(actor=Actor.system(tx.center, "Records"), incident=incident)
    except Problem as problem:
        ask = f"{unit} needs cover on {incident.summary}."
        open_prompt(tx, COVER, ask, incident=incident, unit=unit, minutes=1, urgent=True)
        tx.warn(f"No cover was sent. {problem.detail}")
        tx.outcome.message = "No cover was sent."
