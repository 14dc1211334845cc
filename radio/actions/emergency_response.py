"""What follows an emergency's alarm: the call, cover, the net, the supervisor, and its end."""

from agencies.models.centers import Agency
from agencies.models.codes import IncidentType, Priority
from agencies.models.people import Role
from agencies.phonetics import alphabet
from agencies.problems import NotFound, Refused
from incidents.actions.dispatch import dispatch
from incidents.actions.editing import edit_call
from incidents.actions.entry import Details, open_incident
from incidents.actions.prompts import (
    Moot,
    PromptKind,
    call_of,
    close_prompt,
    notify_supervisor,
    open_prompt,
    open_prompts,
)
from incidents.actions.queue import WHILE_PENDING
from incidents.locating import Located, locate
from incidents.models.calls import Incident, Source
from incidents.models.prompts import Prompt
from incidents.selectors.codes import live_types
from incidents.selectors.recommendation import recommend
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from radio.actions.critical import stage_medical
from radio.actions.nets import channel_for, close_channel, needs_an_officer, open_channel
from radio.actions.scripts import current_scripts, take_down, write_script
from radio.models.calls import RadioCall
from radio.models.channels import Channel
from radio.models.emergencies import Emergency
from radio.models.policy import RadioPolicy
from radio.models.wording import Delivery
from radio.rights import ACKNOWLEDGE_EMERGENCY, WORK_RADIO
from radio.script_kinds.safety import EMERGENCY, EMERGENCY_CHECK
from radio.selectors.calls import present_call
from radio.selectors.emergencies import open_emergencies
from radio.selectors.fields import CallWords
from radio.selectors.nets import channels, match_channel
from radio.selectors.whereabouts import Whereabouts
from radio.speech.spelling import serial
from units.models.units import Unit

FOR_HELP = "an officer needing help"
GPS_WANDER = 0.0005  # Degrees, about 50 m.

COVER = PromptKind("emergency_cover", Role.DISPATCHER, ("send", "handled"), moot=WHILE_PENDING)
STAGE = PromptKind("stage_medical", Role.DISPATCHER, ("staged", "not_needed"), (Moot.CALL_CLOSED,))


def respond(tx: Transaction, emergency: Emergency, where: Whereabouts, channel: str = "") -> None:
    """With a location, open a call for it. Without one, start trying to reach the unit."""
    incident = tx.get(Incident, emergency.incident_id) if emergency.incident_id else None
    unit = tx.get(Unit, emergency.unit_id) if emergency.unit_id else None
    emergency.confidential |= bool(where.call and where.call.confidential)
    if incident and incident.is_open:
        _follow(tx, emergency, incident, where.found)
    elif where.found:
        _send_help(tx, emergency, unit, where.found, where.call, channel)
    elif emergency.activations == 1:
        emergency.last_known = where.last_known
        _raise_the_unit(tx, emergency, unit, channel)
    emergency.save()


def acknowledge_emergency(*, actor: Actor, emergency: Emergency) -> Outcome:
    """Stop the alarm and let the officer know that dispatch has it. The banner stays."""
    with command(actor) as tx:
        actor.require(ACKNOWLEDGE_EMERGENCY)
        emergency = _unresolved(tx, emergency)
        if emergency.acknowledged_at:  # Two consoles will often answer together.
            tx.outcome.message = f"Already acknowledged by {emergency.acknowledged_by}."
            return tx.outcome
        emergency.acknowledged_at, emergency.acknowledged_by = tx.now, actor.name
        emergency.save()
        _record(tx, emergency, "emergency.acknowledged", f"{emergency} acknowledged")
    return tx.outcome


def locate_emergency(*, actor: Actor, emergency: Emergency, location: str) -> Outcome:
    call = present_call(emergency.unit) if emergency.unit else None
    where = Whereabouts(locate(actor.center, location), call=call)
    with command(actor) as tx:
        actor.require(WORK_RADIO)
        emergency = _unresolved(tx, emergency)
        _record(tx, emergency, "emergency.located", f"{emergency} is at {location}")
        respond(tx, emergency, where)
    return tx.outcome


def log_attempt(
    *, actor: Actor, emergency: Emergency, step: int | None = None, answered: bool = False
) -> Outcome:
    """Record one try at reaching the unit: by default the next on the ladder."""
    with command(actor) as tx:
        actor.require(WORK_RADIO)
        emergency = _unresolved(tx, emergency)
        rungs = range(1, len(emergency.ladder) + 1)
        left = sorted(set(rungs) - set(emergency.attempts.values_list("step", flat=True)))
        step = step or next(iter(left), 0)
        if step not in rungs:
            raise NotFound("There is no such step left to try.")
        emergency.attempts.create(
            center=tx.center, step=step, answered=answered, at=tx.now, by=actor.name
        )
        result = "reached the unit" if answered else "no answer"
        _record(tx, emergency, "emergency.attempt", f"{emergency.ladder[step - 1]}: {result}")
        if left == [step] and not emergency.attempts.filter(answered=True).exists():
            _tell_supervisor(tx, emergency, f"{emergency}. No answer to any attempt.")
    return tx.outcome


def resolve_emergency(
    *, actor: Actor, emergency: Emergency, false_alarm: bool = False, note: str = ""
) -> Outcome:
    """Only dispatch can do this: whoever holds the officer's MDC may not be the officer."""
    with command(actor) as tx:
        actor.require(WORK_RADIO, emergency.agency_id)
        emergency = _unresolved(tx, emergency)
        emergency.resolved_at, emergency.resolved_by = tx.now, actor.name
        emergency.acknowledged_at = emergency.acknowledged_at or tx.now
        emergency.acknowledged_by = emergency.acknowledged_by or actor.name
        emergency.false_alarm, emergency.note = false_alarm, note
        emergency.save()
        others = open_emergencies(tx.center)
        for unit in map(tx.adopt, emergency.crew.all()):
            unit.emergency = others.filter(crew=unit).exists()
            unit.save(update_fields=["emergency"])
        how = "was a false activation" if false_alarm else "is resolved"
        text = f"{emergency} {how}{f'; {note}' if note else ''}"
        _record(tx, emergency, "emergency.resolved", text)
        if false_alarm:
            _tell_supervisor(tx, emergency, f"{text}.", urgent=False)
        _stand_down(tx, emergency)
    return tx.outcome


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
    _take_down_scripts(tx, emergency)
    channel = _channel(tx, emergency, unit, on_call, channel_name)
    words = CallWords(tx.center, tx.now, incident) if incident else None
    where = words.where() if words else {"address": "" if emergency.confidential else found.label}
    emergency.script = write_script(
        tx,
        EMERGENCY,
        {**where, "who": _spoken_name(tx, emergency)},
        incident=incident,
        units=[unit] if unit else [],
        delivery=Delivery.URGENT,
        tones=RadioPolicy.resolve(tx.center, emergency.agency_id).alert_tones,
        channel=channel,
    )
    if channel:
        emergency.restriction = close_channel(
            tx, channel, incident=incident, unit=unit, reason=FOR_HELP, for_emergency=True
        )
    _tell_supervisor(tx, emergency, f"{emergency} at {emergency.location}.")
    if incident:
        _record(tx, emergency, "emergency.call_opened", f"{incident} opened for {emergency}")
        cover = [choice.unit.call_sign for choice in recommend(tx.center, incident, tx.now).units]
        advice = (
            f"Recommended: {', '.join(cover)}." if cover else "No unit is free: ask a neighbor."
        )
        ask = f"Send cover to {emergency.who} at {emergency.location}. {advice}"
        open_prompt(tx, COVER, ask, incident=incident, minutes=1, urgent=True)
        open_prompt(tx, STAGE, f"Have medical stage near {found.label}?", incident=incident)
        tx.warn(f"Send cover: D {incident}. {advice}")
        tx.outcome.incident, tx.outcome.data["cover"] = incident.number, cover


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
    details = Details(source=Source.OFFICER, narrative=f"Cover for {_spoken_name(tx, emergency)}")
    incident = open_incident(tx, kind, found, details, priority=min(levels.values()), agency=agency)
    if emergency.confidential:
        RadioCall.objects.create(center=tx.center, incident=incident, withhold_location=True)
        tx.touch(*RadioCall.objects.filter(incident=incident))
        tx.warn("The unit is on a confidential call, so the script leaves out where it is.")
    elif on_call:
        incident.links.add(on_call)
    return incident


def _follow(
    tx: Transaction, emergency: Emergency, incident: Incident, found: Located | None
) -> None:
    """The officer has moved, so the call moves too, and its units are told."""
    if found is None or emergency.location.startswith(found.label):
        return
    here, before = found.point, incident.point
    if not found.typed and here and before and before.distance(here) < GPS_WANDER:
        return
    emergency.location = found.label
    point = {"lat": found.point.y, "lon": found.point.x} if found.point and found.verified else {}
    changes = {"location": found.typed, **point}
    edit_call(actor=Actor.system(tx.center, tx.actor.name), incident=incident, changes=changes)


def call_moved(tx: Transaction, incident: Incident) -> None:
    for emergency in map(tx.adopt, open_emergencies(tx.center).filter(incident=incident)):
        emergency.location = _in_full(incident.location, incident.sublocation)
        _take_down_scripts(tx, emergency)
        fields = CallWords(tx.center, tx.now, incident).where()
        fields["who"] = _spoken_name(tx, emergency)
        emergency.script = write_script(
            tx, EMERGENCY, fields, incident=incident, delivery=Delivery.URGENT
        )
        emergency.save()
        tx.touch(emergency)


def _in_full(label: str, sublocation: str) -> str:
    return label if sublocation in label else f"{label}, {sublocation}"


def _raise_the_unit(tx: Transaction, emergency: Emergency, unit: Unit | None, name: str) -> None:
    emergency.script = write_script(
        tx,
        EMERGENCY_CHECK,
        {"who": _spoken_name(tx, emergency)},
        units=[unit] if unit else [],
        delivery=Delivery.URGENT,
        channel=_channel(tx, emergency, unit, None, name),
        agency_id=emergency.agency_id,
    )
    radio = f" Radio {emergency.radio_id}." if emergency.radio_id else ""
    _tell_supervisor(tx, emergency, f"{emergency}, location unknown.{radio}")


def _channel(
    tx: Transaction, emergency: Emergency, unit: Unit | None, call: Incident | None, name: str
) -> Channel | None:
    if name and (named := match_channel(tx.center, name)):
        return named
    jumps = [each for each in channels(tx.center) if each.emergency_button]
    if jumps and emergency.source == Emergency.Source.RADIO:
        return jumps[0]
    return channel_for(tx, call if unit else emergency.incident, unit)


def _spoken_name(tx: Transaction, emergency: Emergency) -> str:
    if emergency.unit_id:
        unit = tx.get(Unit, emergency.unit_id)
        return unit.spoken or unit.call_sign
    if emergency.user:
        return emergency.user.display_name
    return emergency.call_sign or f"radio {serial(emergency.radio_id, alphabet(tx.center))}"


def _stand_down(tx: Transaction, emergency: Emergency) -> None:
    _take_down_scripts(tx, emergency)
    if emergency.incident and emergency.incident.is_open:
        tx.warn(f"{emergency.incident} is still open.")
        asked = open_prompts(tx).filter(incident=emergency.incident)
        for prompt in asked.filter(kind__in=[COVER.name, STAGE.name]):
            close_prompt(tx, prompt, "resolved")
    held = emergency.restriction
    if not held or held.ended_at or open_emergencies(tx.center).filter(restriction=held).exists():
        return
    if held.for_emergency and not needs_an_officer(tx, held):
        open_channel(tx, held)
    else:
        tx.warn(f"{held.channel_name} is still restricted: OPEN {held.channel_name}")


def _take_down_scripts(tx: Transaction, emergency: Emergency) -> None:
    if emergency.script_id:
        take_down(tx, current_scripts(tx.center).filter(pk=emergency.script_id))


def _tell_supervisor(tx: Transaction, emergency: Emergency, text: str, urgent: bool = True) -> None:
    # Not tied to the call, so that closing the call cannot take it off the supervisor's list.
    unit = tx.get(Unit, emergency.unit_id) if emergency.unit_id else None
    notify_supervisor(tx, text, unit=unit, urgent=urgent)


def _unresolved(tx: Transaction, emergency: Emergency) -> Emergency:
    emergency = tx.fresh(emergency)
    if emergency.resolved_at:
        raise Refused(f"That emergency was already resolved by {emergency.resolved_by}.")
    return emergency


def _record(tx: Transaction, emergency: Emergency, kind: str, text: str) -> None:
    tx.record(
        kind,
        text,
        emergency,
        incident=tx.get(Incident, emergency.incident_id) if emergency.incident_id else None,
        units=[tx.adopt(unit) for unit in emergency.crew.order_by("pk")],
        data={"emergency": emergency.pk},
    )


@COVER.on_answer
def _send_cover(tx: Transaction, prompt: Prompt) -> None:
    if prompt.answer == "send":
        dispatch(actor=tx.actor, incident=call_of(tx, prompt))


@STAGE.on_answer
def _stage(tx: Transaction, prompt: Prompt) -> None:
    if prompt.answer == "staged":
        stage_medical(tx, call_of(tx, prompt))
