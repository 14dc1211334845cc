"""An officer's call for help. Nothing but a lack of authority may stop the alarm."""

import logging
from dataclasses import replace

from django.db.models import Q

from agencies.models.centers import Agency
from agencies.problems import Forbidden, Refused
from agencies.rights import TAKE_CALLS
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from journal.idempotency import Repeated, stop_if_repeated
from radio.actions.emergency_response import respond
from radio.models.emergencies import ContactStep, Emergency
from radio.models.policy import RadioPolicy
from radio.rights import RAISE_EMERGENCY
from radio.selectors.emergencies import Caller, identify, open_emergencies
from radio.selectors.whereabouts import whereabouts
from units.actions.duty import log_on
from units.models.units import Unit
from units.selectors.units import on_duty, own_unit

logger = logging.getLogger(__name__)


def raise_emergency(
    *,
    actor: Actor,
    call_sign: str = "",
    radio_id: str = "",
    location: str = "",
    lat: float | None = None,
    lon: float | None = None,
    channel: str = "",
) -> Outcome:
    """Alarm every console, then do what can be done for the unit.

    With neither a sign nor a radio ID, it is the actor's own. Raising it again sounds the same
    emergency again. If the response fails for any reason, the alarm is raised alone.
    """
    actor.require(RAISE_EMERGENCY)
    try:
        stop_if_repeated(actor)
    except Refused:  # A client that reuses a key by mistake still has an officer in trouble.
        actor = replace(actor, key="")
    caller = identify(actor.center, call_sign=call_sign, radio_id=radio_id, user=actor.user)
    source = _source(actor, caller, named=bool(call_sign))
    try:
        unit = caller.unit and (caller.unit.teamed_with or caller.unit)
        where = whereabouts(actor.center, unit, actor.clock(), location=location, lat=lat, lon=lon)
        with command(actor) as tx:
            emergency = _sound_alarm(tx, _on_the_board(tx, caller), source)
            message = tx.outcome.message
            respond(tx, emergency, where, channel)
            call = f", call {emergency.incident}" if emergency.incident else ""
            tx.outcome.message = f"{message}, {emergency.where}{call}"
    except Repeated:
        raise
    except Exception:
        logger.exception("The response to an emergency failed; raising the alarm alone")
        with command(actor) as tx:
            emergency = _sound_alarm(tx, caller, source)
            point = f"{lat:.5f}, {lon:.5f}" if lat is not None and lon is not None else ""
            emergency.last_known = location or point or emergency.last_known
            emergency.save()
            tx.warn("The alarm is up, but no call was opened. Enter one and send cover.")
    return tx.outcome


def _source(actor: Actor, caller: Caller, *, named: bool) -> str:
    """Also where an officer is stopped from raising another unit's emergency."""
    if caller.radio_id:
        return Emergency.Source.RADIO
    unit = caller.unit
    crew = (unit.teamed_with or unit).crew_user_ids() if unit and named else []
    if not named or actor.user_id in crew:
        return Emergency.Source.MDC
    if actor.can(TAKE_CALLS):
        return Emergency.Source.VOICE
    if crew or own_unit(actor):
        raise Forbidden("That is not your unit. Send your own emergency with no call sign.")
    return Emergency.Source.MDC


def _on_the_board(tx: Transaction, caller: Caller) -> Caller:
    """An officer who calls for help is on duty, whatever the board says."""
    if caller.sign is None:
        return caller
    units = on_duty(tx.center).filter(call_sign=caller.call_sign)
    if not units.exists():
        log_on(actor=Actor.system(tx.center, tx.actor.name), call_sign=caller.call_sign)
        tx.warn(f"{caller.call_sign} was not logged on, and now is.")
    return replace(caller, unit=units.get())


def _sound_alarm(tx: Transaction, caller: Caller, source: str) -> Emergency:
    crew = _crew(tx, caller.unit)
    emergency = _already_open(tx, caller, crew)
    if emergency:
        emergency.activations += 1
        emergency.acknowledged_at, emergency.acknowledged_by = None, ""
        emergency.radio_id = caller.radio_id or emergency.radio_id
    else:
        emergency = _new_emergency(tx, caller, crew, source)
    emergency.save()
    emergency.crew.add(*crew)
    for unit in crew:
        unit.emergency = True
        unit.save(update_fields=["emergency"])
    again = " again" if emergency.activations > 1 else ""
    text = f"{emergency.name.upper()}{again}: {emergency.who}"
    data = {"emergency": emergency.pk, "source": source, "radio_id": caller.radio_id}
    tx.record("emergency.raised", text, emergency, units=crew, data=data)
    tx.outcome.message, tx.outcome.data["emergency"] = text, emergency.pk
    return tx.adopt(emergency)


def _crew(tx: Transaction, unit: Unit | None) -> list[Unit]:
    """The unit that answers to the sign, then any partner. Both officers are in the one car."""
    if unit is None:
        return []
    unit = tx.fresh(unit)
    lead = tx.get(Unit, unit.teamed_with_id) if unit.teamed_with_id else unit
    return [lead, *(tx.adopt(partner) for partner in lead.partners.order_by("pk"))]


def _already_open(tx: Transaction, caller: Caller, crew: list[Unit]) -> Emergency | None:
    same = Q(crew__in=crew)
    if not crew:
        same = Q(unit=None, call_sign=caller.call_sign, radio_id=caller.radio_id, user=caller.user)
    return open_emergencies(tx.center).filter(same).first()


def _new_emergency(tx: Transaction, caller: Caller, crew: list[Unit], source: str) -> Emergency:
    lead = crew[0] if crew else None
    agency_id = lead.agency_id if lead else caller.agency_id
    steps = tx.center.settings(ContactStep)
    unknown_radio = lead is None and bool(caller.radio_id)
    return Emergency(
        center=tx.center,
        name=RadioPolicy.resolve(tx.center, agency_id).emergency_name,
        source=source,
        agency_id=agency_id,
        unit=lead,
        user=caller.user or (tx.actor.user if source == Emergency.Source.MDC else None),
        call_sign=lead.call_sign if lead else caller.call_sign,
        radio_id=caller.radio_id,
        who=_who(tx, caller, crew),
        raised_at=tx.at,
        raised_by=tx.actor.name,
        ladder=[step.text for step in steps if unknown_radio or not step.unknown_radio_only],
    )


def _who(tx: Transaction, caller: Caller, crew: list[Unit]) -> str:
    if crew:
        return " and ".join(f"{u} ({u.officer_name})" if u.officer_name else str(u) for u in crew)
    agencies = (each.name for each in tx.center.settings(Agency) if each.pk == caller.agency_id)
    known = [
        caller.user.display_name if caller.user else "",
        caller.call_sign,
        caller.radio_id and f"radio {caller.radio_id}",
        next(agencies, ""),
        caller.note,
    ]
    named = caller.user or caller.sign or (caller.call_sign and caller.radio_id)
    said = ", ".join(filter(None, known)) or tx.actor.name
    return f"{said} ({'not logged on' if named else 'unit unknown'})"


def rename(tx: Transaction, unit: Unit) -> None:
    """Keep the banner's call signs true when one changes."""
    for emergency in map(tx.adopt, open_emergencies(tx.center).filter(crew=unit)):
        crew = sorted(emergency.crew.order_by("pk"), key=lambda each: each.pk != emergency.unit_id)
        emergency.call_sign, emergency.who = crew[0].call_sign, _who(tx, Caller(), crew)
        emergency.save()
        tx.touch(emergency)
