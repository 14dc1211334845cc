"""What follows an emergency's alarm: the call for help, cover, the net and the supervisor."""

from agencies.models.centers import Agency
from agencies.models.codes import IncidentType, Priority
from agencies.models.people import Role
from agencies.phonetics import alphabet
from incidents.actions.editing import edit_call
from incidents.actions.entry import Details, open_incident
from incidents.actions.prompts import (
    Moot,
    PromptKind,
    call_of,
    notify_supervisor,
    open_prompt,
)
from incidents.locating import Located
from incidents.models.calls import Incident, Source
from incidents.models.prompts import Prompt
from incidents.selectors.codes import live_types
from journal.actors import Actor
from journal.commands import Transaction
from radio.actions.call_scripts import refresh_scripts
from radio.actions.critical import ask_for_cover, stage_medical
from radio.actions.descriptions import saved_radio_call
from radio.actions.nets import (
    channel_for,
    close_channel,
    refresh_closures,
)
from radio.actions.scripts import current_scripts, take_down, write_script
from radio.models.channels import Channel
from radio.models.emergencies import Emergency
from radio.models.policy import RadioPolicy
from radio.models.wording import Delivery
from radio.script_kinds.safety import EMERGENCY, EMERGENCY_CHECK
from radio.selectors.emergencies import open_emergencies
from radio.selectors.fields import CallWords
from radio.selectors.nets import channels, match_channel
from radio.selectors.whereabouts import Whereabouts
from radio.speech.spelling import serial
from units.models.units import Unit

FOR_HELP = "an officer needing help"
GPS_WANDER = 0.0005  # Degrees, about 50 m.

STAGE = PromptKind("stage_medical", Role.DISPATCHER, ("staged", "not_needed"), (Moot.CALL_CLOSED,))


def respond(tx: Transaction, emergency: Emergency, where: Whereabouts, channel: str = "") -> None:
    """With a location, open a call for it. Without one, start trying to reach the unit."""
    incident = tx.get(Incident, emergency.incident_id) if emergency.incident_id else None
    unit = tx.get(Unit, emergency.unit_id) if emergency.unit_id else None
    if incident and incident.is_open:
        _follow(tx, emergency, incident, where)
        tx.outcome.incident = incident.number
    elif where.found:
        emergency.confidential = where.is_confidential
        emergency.location_reported = where.reported
        _send_help(tx, emergency, unit, where.found, where.call, channel)
    else:
        emergency.last_known = where.last_known or emergency.last_known
        _raise_the_unit(tx, emergency, unit, channel)
    emergency.save()


def _send_help(
    tx: Transaction,
    emergency: Emergency,
    unit: Unit | None,
    found: Located,
    on_call: Incident | None,
    channel_name: str,
) -> None:
    emergency.location = _in_full(found.label, found.sublocation)
    incident = emergency.incident = _open_call(tx, emergency, found, on_call)
    channel = _channel(tx, emergency, unit, on_call, channel_name)
    tones = RadioPolicy.resolve(tx.center, emergency.agency_id).alert_tones
    _call_for_help(tx, emergency, incident, channel=channel, tones=tones)
    if channel:
        emergency.restriction = close_channel(
            tx, channel, incident=incident, unit=unit, reason=FOR_HELP, for_emergency=True
        )
    tell_supervisor(tx, emergency, f"{emergency} {emergency.where}.")
    if incident:
        record(tx, emergency, "emergency.call_opened", f"{incident} opened for {emergency}")
        ask_for_cover(tx, incident, f"{emergency.who} {emergency.where}")
        open_prompt(tx, STAGE, f"Have medical stage for {emergency.who}?", incident=incident)
        tx.outcome.incident = incident.number


def _open_call(
    tx: Transaction, emergency: Emergency, found: Located, on_call: Incident | None
) -> Incident | None:
    levels = {each.pk: each.level for each in tx.center.settings(Priority) if not each.retired}
    fit = (IncidentType.Purpose.UNKNOWN, IncidentType.Purpose.EMERGENCY)
    kind = max(
        live_types(tx.center),
        key=lambda each: fit.index(each.purpose) if each.purpose in fit else -1,
        default=None,
    )
    if kind is None or kind.purpose not in fit or not levels:
        tx.warn("No incident type is set up for an officer's emergency. Enter the call with NEW.")
        return None
    agency = next((a for a in tx.center.settings(Agency) if a.pk == emergency.agency_id), None)
    details = Details(source=Source.OFFICER, narrative=f"Cover for {spoken_name(tx, emergency)}")
    incident = open_incident(tx, kind, found, details, priority=min(levels.values()), agency=agency)
    if emergency.confidential:
        _withhold_location(tx, incident)
    elif on_call:
        incident.links.add(on_call)
    return incident


def _follow(tx: Transaction, emergency: Emergency, incident: Incident, where: Whereabouts) -> None:
    """If the officer has moved, the call moves too. Either way, help is called for again."""
    found = where.found
    moved = found is not None and _has_moved(incident, found) and (where.reported or where.by_gps)
    if found and moved and emergency.location_reported and not where.reported:
        # An officer who said where they are has often left the car, and its GPS, behind.
        tx.warn(f"Its GPS is at {found.label}. To send cover there instead, use EMLOC.")
        moved = False
    changes: dict[str, object] = {}
    if found and moved:
        changes["location"] = found.typed
        if found.point and found.verified:
            changes |= {"lat": found.point.y, "lon": found.point.x}
        emergency.location_reported = where.reported
    if found and where.remark:
        changes["sublocation"] = where.remark
    if changes:  # `call_moved` then writes the script.
        edit_call(actor=Actor.system(tx.center, tx.actor.name), incident=incident, changes=changes)
        emergency.location = _in_full(incident.location, incident.sublocation)
    else:
        _call_for_help(tx, emergency, incident)


def _has_moved(incident: Incident, found: Located) -> bool:
    if not found.typed and found.point and incident.point:
        return incident.point.distance(found.point) >= GPS_WANDER
    return _in_full(found.label, found.sublocation).casefold() != incident.location.casefold()


def call_moved(tx: Transaction, incident: Incident, *, by_a_person: bool) -> None:
    for emergency in map(tx.adopt, open_emergencies(tx.center).filter(incident=incident)):
        emergency.location = _in_full(incident.location, incident.sublocation)
        emergency.location_reported |= by_a_person
        _call_for_help(tx, emergency, incident)
        emergency.save()
        tx.touch(emergency)


def call_made_confidential(tx: Transaction, incident: Incident) -> None:
    """The emergencies of its units go on being voiced, but no longer with its location."""
    at_it = open_emergencies(tx.center).filter(incident__links=incident)
    for emergency in map(tx.adopt, at_it.filter(incident__location=incident.location)):
        own_call = tx.get(Incident, emergency.incident_id)
        emergency.confidential = True
        emergency.save()
        _withhold_location(tx, own_call)
        take_down(
            tx, current_scripts(tx.center).filter(incident=own_call).exclude(broadcast_at=None)
        )
        refresh_closures(tx, own_call)
        refresh_scripts(tx, own_call)
        call_moved(tx, own_call, by_a_person=False)


def _withhold_location(tx: Transaction, incident: Incident) -> None:
    radio_call = saved_radio_call(incident)
    radio_call.withhold_location = True
    radio_call.save()
    tx.touch(radio_call)
    tx.warn("The unit is at a confidential call, so the script leaves out where it is.")


def _call_for_help(
    tx: Transaction,
    emergency: Emergency,
    incident: Incident | None,
    *,
    channel: Channel | None = None,
    tones: int = 0,
) -> None:
    take_down_script(tx, emergency)
    if incident:
        where = CallWords(tx.center, tx.now, incident).where()
    else:
        where = {"address": "" if emergency.confidential else emergency.location}
    emergency.script = write_script(
        tx,
        EMERGENCY,
        {**where, "who": spoken_name(tx, emergency)},
        incident=incident,
        units=[tx.get(Unit, emergency.unit_id)] if emergency.unit_id else [],
        delivery=Delivery.URGENT,
        tones=tones,
        channel=channel,
    )


def _in_full(label: str, sublocation: str) -> str:
    return label if sublocation in label else f"{label}, {sublocation}"


def _raise_the_unit(tx: Transaction, emergency: Emergency, unit: Unit | None, name: str) -> None:
    take_down_script(tx, emergency)
    emergency.script = write_script(
        tx,
        EMERGENCY_CHECK,
        {"who": spoken_name(tx, emergency)},
        units=[unit] if unit else [],
        delivery=Delivery.URGENT,
        channel=_channel(tx, emergency, unit, None, name),
        agency_id=emergency.agency_id,
    )
    radio = f" Radio {emergency.radio_id}." if emergency.radio_id else ""
    tell_supervisor(tx, emergency, f"{emergency}, location unknown.{radio}")


def _channel(
    tx: Transaction, emergency: Emergency, unit: Unit | None, call: Incident | None, name: str
) -> Channel | None:
    if name and (named := match_channel(tx.center, name)):
        return named
    jumps = [each for each in channels(tx.center) if each.emergency_button]
    if jumps and emergency.source == Emergency.Source.RADIO:
        return jumps[0]
    return channel_for(tx, call if unit else emergency.incident, unit)


def spoken_name(tx: Transaction, emergency: Emergency) -> str:
    if emergency.unit_id:
        unit = tx.get(Unit, emergency.unit_id)
        return unit.spoken or unit.call_sign
    if emergency.user:
        return emergency.user.display_name
    return emergency.call_sign or f"radio {serial(emergency.radio_id, alphabet(tx.center))}"


def take_down_script(tx: Transaction, emergency: Emergency) -> None:
    if emergency.script_id:
        take_down(tx, current_scripts(tx.center).filter(pk=emergency.script_id))


def tell_supervisor(tx: Transaction, emergency: Emergency, text: str, urgent: bool = True) -> None:
    # Not tied to the call, so that closing the call cannot take it off the supervisor's list.
    unit = tx.get(Unit, emergency.unit_id) if emergency.unit_id else None
    notify_supervisor(tx, text, unit=unit, urgent=urgent)


def record(tx: Transaction, emergency: Emergency, kind: str, text: str) -> None:
    tx.record(
        kind,
        text,
        emergency,
        incident=tx.get(Incident, emergency.incident_id) if emergency.incident_id else None,
        units=[tx.adopt(unit) for unit in emergency.crew.order_by("pk")],
        data={"emergency": emergency.pk},
    )


@STAGE.on_answer
def _stage(tx: Transaction, prompt: Prompt) -> None:
    if prompt.answer == "staged":
        stage_medical(tx, call_of(tx, prompt))
