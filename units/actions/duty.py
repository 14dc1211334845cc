"""Log-on, log-off, a change of sign, and teaming."""

from datetime import datetime, timedelta

from django.db.models import F, Q

from agencies.call_signs import Sign, read_sign
from agencies.problems import Forbidden, Refused
from agencies.rights import DISPATCH, WORK_UNIT
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from units.actions.state import authorize, enter_status, hear, lead_of, restart_silence, speak_for
from units.models.roster import RosterEntry
from units.models.units import Unit
from units.selectors.units import on_duty, own_unit
from units.statuses import AVAILABLE, OFF_DUTY, TEAMED


def log_on(
    *,
    actor: Actor,
    call_sign: str,
    officer_name: str = "",
    vehicle: str = "",
    shift_ends_at: datetime | None = None,
    mdc: bool = False,
) -> Outcome:
    """Put a unit on the board. From an MDC, it also becomes the caller's own unit."""
    with command(actor) as tx:
        sign = read_sign(tx.center, call_sign)
        actor.require(WORK_UNIT, sign.agency.pk)
        mdc = bool(actor.user) and (mdc or not actor.can(DISPATCH, sign.agency.pk))
        if mdc and (own := own_unit(actor)) and own.call_sign != sign.call_sign:
            raise Forbidden(f"You are logged on as {own}. Log off, or change its sign.")
        if unit := on_duty(tx.center).filter(call_sign=sign.call_sign).first():
            _sign_in_mdc(tx, tx.adopt(unit), mdc)
            return tx.outcome
        unit = Unit(center=tx.center, logged_on_at=tx.at)
        _take_sign(unit, sign)
        _copy_roster(tx, unit, mdc)
        unit.officer_name = officer_name or unit.officer_name
        unit.vehicle = vehicle or unit.vehicle
        unit.shift_ends_at = shift_ends_at or unit.shift_ends_at
        enter_status(tx, unit, AVAILABLE)
        hear(tx, unit)
        unit.save()
        who = f", {unit.officer_name}" if unit.officer_name else ""
        tx.record("unit.logged_on", f"{unit} on duty{who}", unit=tx.adopt(unit))
        tx.outcome.data["call_sign"] = unit.call_sign
    return tx.outcome


def log_off(*, actor: Actor, unit: Unit) -> Outcome:
    with command(actor) as tx:
        lead_of(tx, unit)
        unit = tx.fresh(unit)
        authorize(tx, unit)
        if unit.emergency:
            raise Refused(f"{unit} has an emergency that is not resolved.")
        if unit.call_number:
            raise Refused(f"{unit} is on {unit.call_number}. Clear it first: CL {unit} and a code.")
        for partner in unit.partners.all():
            _go_solo(tx, tx.adopt(partner))
        enter_status(tx, unit, OFF_DUTY)
        unit.logged_off_at = max(tx.at, unit.logged_on_at)
        unit.teamed_with, unit.teamed_sign, unit.silence_due_at = None, "", None
        unit.save()
        tx.record("unit.logged_off", f"{unit} off duty", unit=unit)
        tx.outcome.message = f"{unit} off duty"
    return tx.outcome


def change_sign(*, actor: Actor, unit: Unit, call_sign: str) -> Outcome:
    """Give a unit another sign. It keeps its call, its timers and its history."""
    with command(actor) as tx:
        lead_of(tx, unit)
        unit = tx.fresh(unit)
        authorize(tx, unit)
        sign = read_sign(tx.center, call_sign)
        actor.require(WORK_UNIT, sign.agency.pk)
        if on_duty(tx.center).filter(call_sign=sign.call_sign).exists():
            raise Refused(f"{sign.call_sign} is already on duty.")
        before = unit.call_sign
        _take_sign(unit, sign)
        unit.save()
        partners = [tx.adopt(partner) for partner in unit.partners.all()]
        for partner in partners:
            partner.teamed_sign = unit.call_sign
            partner.save()
        text = f"{before} is now {unit}"
        tx.record("unit.sign_changed", text, *partners, unit=unit, data={"before": before})
    return tx.outcome


def team(*, actor: Actor, unit: Unit, lead: Unit) -> Outcome:
    """Show `unit` as teamed with `lead`. Both act under the lead's sign until they split."""
    with command(actor) as tx:
        lead, unit = lead_of(tx, lead), tx.fresh(unit)
        actor.require(DISPATCH, lead.agency_id)
        if unit.teamed_with_id or unit.partners.exists():
            raise Refused(f"{unit} is already teamed. Split it first: SPLIT {unit}.")
        unit = speak_for(tx, unit)
        if unit is lead:
            raise Refused(f"{unit} cannot team with itself.")
        if unit.call_number:
            raise Refused(f"{unit} is on {unit.call_number}. Clear it first.")
        unit.teamed_with, unit.teamed_sign, unit.silence_due_at = lead, lead.call_sign, None
        enter_status(tx, unit, TEAMED)
        unit.save()
        tx.record("unit.teamed", f"{unit} teamed with {lead}", units=[unit, lead])
    return tx.outcome


def split(*, actor: Actor, unit: Unit) -> Outcome:
    with command(actor) as tx:
        lead = speak_for(tx, unit)
        partners = [tx.adopt(partner) for partner in lead.partners.all()]
        if not partners:
            raise Refused(f"{lead} is not teamed.")
        lead.save()
        for partner in partners:
            if unit.pk in (lead.pk, partner.pk):
                _go_solo(tx, partner)
    return tx.outcome


def _go_solo(tx: Transaction, partner: Unit) -> None:
    lead = lead_of(tx, partner)
    partner.teamed_with, partner.teamed_sign = None, ""
    enter_status(tx, partner, AVAILABLE)
    restart_silence(tx, partner)
    partner.save()
    tx.record("unit.split", f"{partner} split from {lead}", units=[partner, lead])


def _take_sign(unit: Unit, sign: Sign) -> None:
    unit.agency, unit.call_sign, unit.spoken = sign.agency, sign.call_sign, sign.spoken
    unit.role, unit.kind, unit.shift = sign.role, sign.kind, sign.shift or ""
    unit.beats = list(sign.beats)


def _sign_in_mdc(tx: Transaction, unit: Unit, mdc: bool) -> None:
    """An officer whom dispatch logged on by radio now signs in at the car's computer."""
    if not mdc:
        raise Refused(f"{unit} is already on duty.")
    if unit.officer_id not in (None, tx.actor.user_id):
        raise Forbidden(f"{unit} is already logged on by {unit.officer_name}.")
    _name_officer(tx, unit)
    unit.mdc_at = tx.now
    unit.save()
    tx.record("unit.mdc_signed_in", f"{unit} on MDC, {unit.officer_name}", unit=unit)
    tx.outcome.data["call_sign"] = unit.call_sign


def _name_officer(tx: Transaction, unit: Unit) -> None:
    if user := tx.actor.user:
        unit.officer, unit.officer_name = user, user.display_name
        unit.badge, unit.phone = user.badge or unit.badge, user.phone or unit.phone


def _copy_roster(tx: Transaction, unit: Unit, mdc: bool) -> None:
    local = tx.at.astimezone(tx.center.zone)
    entries = RosterEntry.objects.filter(
        Q(day=None) | Q(day__gte=local.date() - timedelta(days=1)),
        center=tx.center,
        call_sign__iexact=unit.call_sign,
    ).order_by(F("day").asc(nulls_last=True), "-pk")
    for entry in entries:
        if shift := entry.shift_around(local):
            unit.officer_name, unit.badge = entry.officer_name, entry.badge
            unit.vehicle, unit.phone, unit.notes = entry.vehicle, entry.phone, entry.notes
            unit.beats = [b.strip() for b in entry.area.split(",") if b.strip()] or unit.beats
            unit.shift_ends_at = shift[1] if entry.shift_end else None
            if entry.officer and not on_duty(tx.center).filter(officer=entry.officer).exists():
                unit.officer = entry.officer
            break
    if mdc:
        _name_officer(tx, unit)
