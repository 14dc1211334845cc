"""Running a records check and taking in its answers.

No event's text names a hit: history is printed and exported, and a read of a return is logged.
"""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from datetime import date, timedelta

from agencies.models.people import Role
from agencies.problems import NotUnderstood, Refused
from agencies.rights import DISPATCH_STAFF, Right
from incidents.actions.on_behalf import call_of, on_behalf_of
from incidents.models.checks import Confirmation, Finding, RecordsCheck, Source
from incidents.models.connections import Gateway
from incidents.models.information import InformationPolicy, WarrantStep
from incidents.records.local import search_bolos, search_hot_list
from incidents.records.vocabulary import TOO_LATE, Answer, CheckKind, HitKind, SourceState, bare
from incidents.selectors.checks import READ_RETURNS, audience_of, coverage, hits_of, rule_for
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from journal.deadlines import deadline
from units.models.units import Unit
from units.selectors.units import own_unit

RUN_CHECKS = Right("run_checks", "run records checks", *DISPATCH_STAFF, Role.OFFICER)

NO_GATEWAY = "state gateway"
QUEUE_ALLOWANCE = timedelta(seconds=5)  # For the task to start, beyond the gateway's time-out.
SHOWN_FOR = timedelta(minutes=15)
AT_ONCE = timedelta(minutes=2)
NEEDED: dict[str, tuple[str, str]] = {
    CheckKind.PLATE: ("plate", "a plate"),
    CheckKind.VIN: ("number", "a VIN"),
    CheckKind.PERSON: ("last_name", "a last name"),
    CheckKind.LICENSE: ("number", "a license or ID number"),
    CheckKind.FIREARM: ("number", "a serial number"),
}


@dataclass(frozen=True, kw_only=True)
class Question:
    kind: str
    plate: str = ""
    state: str = ""
    last_name: str = ""
    first_name: str = ""
    born: date | None = None
    number: str = ""
    legal_basis: str = ""
    at_stop: bool = False
    seen_as: str = ""


def run_check(*, actor: Actor, question: Question, unit: Unit | None = None) -> Outcome:
    """Search the hot list and the BOLOs now, and leave the gateway's part for a worker."""
    actor.require(RUN_CHECKS)
    with command(actor) as tx:
        unit = unit or own_unit(actor)
        if unit is None and not actor.can(READ_RETURNS):
            raise Refused("Log on as a unit before you run a check.")
        unit = unit and on_behalf_of(tx, unit)
        check = _new_check(tx, question, unit)
        gateway = Gateway.objects.filter(center=tx.center, enabled=True).first()
        if gateway:
            check.gateway_due_at = tx.now + timedelta(seconds=gateway.seconds) + QUEUE_ALLOWANCE
        check.save()
        basis = f", on {check.get_legal_basis_display().lower()}" if check.legal_basis else ""
        asker = f" for {unit}" if unit else ""
        note(tx, check, "check.asked", f"{check}{asker}{basis}")
        remote = (
            Answer(gateway.name, SourceState.WAITING)
            if gateway
            else Answer(NO_GATEWAY, SourceState.NOT_CONFIGURED, "none is set up")
        )
        answers = [search_hot_list(check, tx.now), search_bolos(check, tx.now), remote]
        if gateway:  # Such a center may keep no hot list, and need not hear so on every return.
            answers = [each for each in answers if each.state != SourceState.NOT_CONFIGURED]
        take_in(tx, check, answers)
        tx.outcome.data["check"] = check.pk
        if not check.at_stop:
            tx.outcome.message += f". {status_line(check)}"
            _advise_secondary(tx, check)
    return tx.outcome


def record_gateway_answers(*, actor: Actor, check: RecordsCheck, answers: Sequence[Answer]) -> None:
    """Also after the deadline: a late hit matters as much as a prompt one."""
    with command(actor) as tx:
        check = tx.fresh(check)
        news = any(answer.found or answer.state == SourceState.ANSWERED for answer in answers)
        if not (check.gateway_due_at or news):
            return
        check.gateway_due_at = None
        check.sources.filter(remote=True).delete()
        take_in(tx, check, answers, remote=True)


@deadline(RecordsCheck, "gateway_due_at")
def give_up_on_gateway(tx: Transaction, check: RecordsCheck) -> None:
    """The task was lost, or no worker is running. The unit must not go on waiting."""
    check.gateway_due_at = None
    check.sources.filter(state=SourceState.WAITING).update(
        state=SourceState.NO_ANSWER, reason=TOO_LATE
    )
    take_in(tx, check, [])


@deadline(RecordsCheck, "lapses_at")
def lapse(tx: Transaction, check: RecordsCheck) -> None:
    check.lapses_at, check.is_open = None, False
    check.save()
    tx.touch(check)


def take_in(
    tx: Transaction, check: RecordsCheck, answers: Sequence[Answer], *, remote: bool = False
) -> None:
    Source.objects.bulk_create(
        Source(
            records_check=check,
            name=answer.source,
            state=answer.state,
            reason=answer.reason,
            remote=remote or answer.state == SourceState.WAITING,
        )
        for answer in answers
    )
    findings = Finding.objects.bulk_create(
        Finding(records_check=check, source=answer.source, **asdict(found))
        for answer in answers
        for found in answer.found
    )
    new_hits = [finding for finding in findings if finding.is_hit]
    check.is_open = True
    if new_hits:
        _withhold(tx, check, new_hits)
    if check.stage == check.Stage.NO_HIT or (
        check.unit is None and not check.confirmations.exists()
    ):
        check.lapses_at = None if check.gateway_due_at else tx.now + SHOWN_FOR
    check.save()
    if new_hits or not check.gateway_due_at:
        kind = "check.hit" if new_hits else "check.returned"
        note(tx, check, kind, f"{check}: {status_line(check)}")


def status_line(check: RecordsCheck) -> str:
    hit = check.stage != check.Stage.NO_HIT
    held = "Return withheld until the unit is clear to copy." if check.is_withheld else ""
    sources = coverage(Source.objects.filter(records_check=check), hit=hit)
    return " ".join(filter(None, [held, sources, check.not_covered]))


def note(tx: Transaction, check: RecordsCheck, kind: str, text: str) -> None:
    tx.record(
        kind,
        text,
        check,
        incident=tx.fresh(check.incident) if check.incident else None,
        unit=tx.fresh(check.unit) if check.unit else None,
        data={"check": check.pk},
        audience=audience_of(check),
    )


def _new_check(tx: Transaction, question: Question, unit: Unit | None) -> RecordsCheck:
    policy = InformationPolicy.resolve(tx.center, unit.agency_id if unit else None)
    check = RecordsCheck(
        **asdict(question),
        center=tx.center,
        asked_by=tx.actor.name,
        asked_at=tx.at,
        asker=tx.actor.user,
        unit=unit,
        call_sign=unit.call_sign if unit else "",
        agency_id=unit.agency_id if unit else None,
        readers=unit.crew_user_ids() if unit else [],
        incident=call_of(tx, unit) if unit else None,
    )
    check.plate, check.number = bare(check.plate), bare(check.number)
    check.state = check.state.upper()
    if check.kind in NEEDED and not bare(getattr(check, NEEDED[check.kind][0])):
        raise NotUnderstood(f"That check needs {NEEDED[check.kind][1]}.")
    check.clean_fields(
        exclude=["center", *(f.name for f in check._meta.fields if not f.max_length)]
    )
    if check.kind == CheckKind.MOBILE_ID and policy.mobile_id_needs_basis and not check.legal_basis:
        raise NotUnderstood(
            "A mobile ID check needs its legal basis: consent, probable cause or reasonable "
            "suspicion."
        )
    notes: dict[str, str] = {
        CheckKind.PLATE: policy.out_of_state_plate_note,
        CheckKind.LICENSE: policy.out_of_state_license_note,
    }
    if check.kind in notes:
        check.state = check.state or policy.home_state
        check.not_covered = notes[check.kind] if check.state != policy.home_state else ""
    return check


def _withhold(tx: Transaction, check: RecordsCheck, new_hits: list[Finding]) -> None:
    policy = InformationPolicy.resolve(tx.center, check.agency_id)
    rules = [rule_for(tx.center, hit.kind) for hit in hits_of(check)]
    check.clear_to_copy = rules[0].clear_to_copy or policy.clear_to_copy
    check.lapses_at = check.code_4_at = None
    if check.unit is None:
        check.stage = check.Stage.RELEASED  # The asker is at the desk: there is no one to ask.
    elif not check.is_withheld:
        check.stage = check.Stage.WITHHELD
    waiting = check.stage == check.Stage.WITHHELD and not check.answer_due_at
    if waiting and policy.escalate_seconds and any(rule.escalates for rule in rules):
        check.answer_due_at = tx.now + timedelta(seconds=policy.escalate_seconds)
    for hit in new_hits:
        if hit.kind == HitKind.WARRANT:
            other = WarrantStep.Applies.OUTSIDE if hit.local else WarrantStep.Applies.LOCAL
            Confirmation.objects.bulk_create(
                Confirmation(records_check=check, finding=hit, text=step.text)
                for step in tx.center.settings(WarrantStep)
                if step.applies != other
            )


def _advise_secondary(tx: Transaction, check: RecordsCheck) -> None:
    limit = InformationPolicy.resolve(tx.center, check.agency_id).checks_for_secondary
    if not (limit and check.unit and tx.actor.can(READ_RETURNS)):
        return  # Checks that an officer runs on the MDC take no air.
    recent = RecordsCheck.objects.filter(center=tx.center, asked_at__gt=tx.now - AT_ONCE)
    count = recent.filter(unit=check.unit, at_stop=False).count()
    if count >= limit:
        advice = f"{check.unit} has {count} checks at once. They belong on the secondary channel."
        tx.warn(advice)
        if count == limit:
            note(tx, check, "check.several", advice)
