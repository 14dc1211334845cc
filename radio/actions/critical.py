"""Pursuits, officer-involved shootings, medical requests and toning a silent unit."""

from collections.abc import Mapping, Sequence

from agencies.models.codes import Priority, UnitKind
from agencies.models.people import Role
from agencies.problems import Refused
from agencies.rights import SUPERVISE
from incidents.actions.dispatch import dispatch
from incidents.actions.editing import edit_call
from incidents.actions.prompts import (
    Moot,
    PromptKind,
    call_of,
    notify_supervisor,
    open_prompt,
    unit_of,
)
from incidents.actions.queue import WHILE_PENDING, open_call
from incidents.models.calls import Incident
from incidents.models.prompts import Prompt
from incidents.selectors.recommendation import recommend
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from radio import medical
from radio.actions.call_scripts import script_call
from radio.actions.descriptions import call_to_add_to
from radio.actions.nets import channel_for, close_channel
from radio.actions.scripts import write_script
from radio.models.calls import RadioCall
from radio.models.policy import RadioPolicy
from radio.models.wording import Delivery
from radio.rights import WORK_RADIO
from radio.script_kinds import safety
from radio.selectors.calls import medical_questions, radio_call_of, units_on
from units.actions.state import lead_of
from units.models.units import Unit
from units.selectors.units import on_duty

COVER = PromptKind("emergency_cover", Role.DISPATCHER, ("send", "handled"), moot=WHILE_PENDING)
# Fire dispatch is reached by phone or radio, so someone must say that it was done.
RELAY = PromptKind("relay_to_fire", Role.DISPATCHER, ("relayed",))
TONE_APPROVAL = PromptKind(
    "tone_approval", Role.SUPERVISOR, ("approve", "deny"), (Moot.UNIT_HEARD, Moot.UNIT_OFF_DUTY)
)


def set_pursuit(*, actor: Actor, incident: Incident, on: bool = True) -> Outcome:
    """In pursuit mode, the call's units report their positions more often."""
    with command(actor) as tx:
        incident = open_call(tx, incident, WORK_RADIO)
        radio_call = radio_call_of(incident)
        if radio_call.pursuit == on:
            raise Refused(f"{incident} is {'already' if on else 'not'} in pursuit mode.")
        radio_call.pursuit = on
        radio_call.save()
        kind, text = ("pursuit.started", "on") if on else ("pursuit.ended", "off")
        tx.record(kind, f"{incident}: pursuit mode {text}", radio_call, incident=incident)
        units = [tx.adopt(unit) for unit in units_on(incident)]
        follow_pursuit(tx, units)
        if on:
            script_call(tx, safety.PURSUIT, incident, units=units[:1])
            policy = RadioPolicy.resolve(tx.center, incident.agency_id)
            if policy.pursuit_closes_channel and (channel := channel_for(tx, incident, None)):
                close_channel(tx, channel, incident=incident, reason="a pursuit")
    return tx.outcome


def follow_pursuit(tx: Transaction, units: Sequence[Unit]) -> None:
    """Give each unit the AVL interval of the call that it is on now."""
    numbers = {unit.call_number for unit in units}
    pursuits = RadioCall.objects.filter(
        incident__center=tx.center, incident__number__in=numbers, pursuit=True
    )
    chasing = set(pursuits.values_list("incident__number", flat=True))
    for unit in units:
        fast = RadioPolicy.resolve(tx.center, unit.agency_id).pursuit_avl_seconds
        seconds = fast if unit.call_number in chasing else None
        if unit.avl_seconds != seconds:
            for each in (unit, *map(tx.adopt, unit.partners.all())):
                each.avl_seconds = seconds
                each.save(update_fields=["avl_seconds"])
                tx.touch(each)


def report_shooting(*, actor: Actor, incident: Incident, approach: str = "") -> Outcome:
    """Attach the watch commander, and start fire and ambulance, who stage."""
    with command(actor) as tx:
        incident = open_call(tx, incident, WORK_RADIO)
        radio_call = radio_call_of(incident)
        if radio_call.shooting:
            raise Refused(f"{incident} is already an officer-involved shooting.")
        radio_call.shooting = radio_call.staging = True
        radio_call.save()
        text = (
            f"Officer-involved shooting on {incident}{f', approach {approach}' if approach else ''}"
        )
        tx.record("incident.shooting", text, radio_call, incident=incident)
        top = min(level.level for level in tx.center.settings(Priority) if not level.retired)
        if incident.priority > top:
            edit_call(actor=actor, incident=incident, changes={"priority": top})
        script_call(tx, safety.SHOOTING, incident, {"approach": approach}, urgent=True)
        unstaffed = not incident.unit_signs
        _attach_watch_commander(tx, incident)
        if unstaffed:  # The commander has taken it out of the pending queue, and cannot go alone.
            ask_for_cover(tx, incident, incident.location)
        start = (
            f"Start fire and ambulance Code 3 to {incident.location}, to stage until it is safe."
        )
        _relay(tx, incident, start)
    return tx.outcome


def ask_for_cover(tx: Transaction, incident: Incident, to: str) -> None:
    cover = [choice.unit.call_sign for choice in recommend(tx.center, incident, tx.now).units]
    advice = f"Recommended: {', '.join(cover)}." if cover else "No unit is free: ask a neighbor."
    ask = f"Send cover to {to}. {advice}"
    open_prompt(tx, COVER, ask, incident=incident, minutes=1, urgent=True)
    tx.warn(f"Send cover: D {incident}. {advice}")
    tx.outcome.data["cover"] = cover


@COVER.on_answer
def _send_cover(tx: Transaction, prompt: Prompt) -> None:
    if prompt.answer == "send":
        dispatch(actor=tx.actor, incident=call_of(tx, prompt))


def stage_medical(tx: Transaction, incident: Incident) -> None:
    radio_call = radio_call_of(incident)
    radio_call.staging = True
    radio_call.save()
    text = f"Medical asked to stage for {incident}"
    tx.record("medical.staging", text, radio_call, incident=incident)


def declare_scene_safe(*, actor: Actor, incident: Incident) -> Outcome:
    with command(actor) as tx:
        incident = open_call(tx, incident, WORK_RADIO)
        radio_call = radio_call_of(incident)
        if not radio_call.staging:
            raise Refused(f"No one is staging for {incident}.")
        radio_call.staging = False
        radio_call.save()
        tx.record("medical.scene_safe", f"{incident}: scene is safe", radio_call, incident=incident)
        script_call(tx, safety.SCENE_SAFE, incident)
        _relay(tx, incident, f"Tell fire dispatch that {incident.location} is safe to enter.")
    return tx.outcome


def request_medical(
    *,
    actor: Actor,
    incident: Incident,
    answers: Mapping[str, str],
    nature: str = "",
    transferred: bool = False,
) -> Outcome:
    """Questions left unanswered are named in the reply. They never hold the request up."""
    with command(actor) as tx:
        incident = call_to_add_to(tx, incident)
        questions = medical_questions(tx.center, incident)
        report = medical.report(questions, answers, nature)
        radio_call = radio_call_of(incident)
        radio_call.plain_language |= RadioPolicy.resolve(
            tx.center, incident.agency_id
        ).plain_language
        radio_call.save()
        text = f"Medical requested for {incident}{f': {report.said}' if report.said else ''}"
        data = {"answers": dict(answers), "transferred": transferred}
        tx.record("medical.requested", text, radio_call, incident=incident, data=data)
        staging = "stage until the scene is safe" if radio_call.staging else ""
        script_call(tx, safety.MEDICAL, incident, {"patient": report.said, "instructions": staging})
        _relay(tx, incident, f"Request medical at {incident.location}. {report.said}".strip())
        if report.unanswered and medical_questions(tx.center, incident, transferred=transferred):
            tx.warn(f"Still to ask: {' '.join(report.unanswered)}")
    return tx.outcome


def tone_unit(*, actor: Actor, unit: Unit) -> Outcome:
    """Raise a unit that is not answering with the alert tone, or ask a supervisor's leave to."""
    with command(actor) as tx:
        unit = lead_of(tx, unit)
        actor.require(WORK_RADIO, unit.agency_id)
        policy = RadioPolicy.resolve(tx.center, unit.agency_id)
        if policy.tone_unit_approval and not actor.can(SUPERVISE, unit.agency_id):
            text = f"Use the alert tone to raise {unit}, which is not answering?"
            open_prompt(tx, TONE_APPROVAL, text, unit=unit, minutes=1, urgent=True)
            tx.outcome.message = f"Toning {unit} waits for a supervisor's approval."
        else:
            _tone(tx, unit)
    return tx.outcome


@TONE_APPROVAL.on_answer
def _decide_tone(tx: Transaction, prompt: Prompt) -> None:
    if prompt.answer == "approve":
        _tone(tx, unit_of(tx, prompt))


def _tone(tx: Transaction, unit: Unit) -> None:
    tx.record("unit.toned", f"Alert tone to raise {unit}", unit=unit)
    tones = max(1, RadioPolicy.resolve(tx.center, unit.agency_id).alert_tones)
    write_script(tx, safety.RAISE_UNIT, {}, units=[unit], delivery=Delivery.URGENT, tones=tones)


def _relay(tx: Transaction, incident: Incident, text: str) -> None:
    open_prompt(tx, RELAY, text, incident=incident, data={"about": text}, minutes=1, urgent=True)


def _attach_watch_commander(tx: Transaction, incident: Incident) -> None:
    role = RadioPolicy.resolve(tx.center, incident.agency_id).watch_commander_role.casefold()
    supervisors = on_duty(tx.center).filter(
        agency=incident.agency_id, kind=UnitKind.SUPERVISOR, emergency=False
    )
    commander = min(
        supervisors,
        key=lambda unit: (unit.role.casefold() != role, bool(unit.call_number), unit.pk),
        default=None,
    )
    if commander is None:
        tx.warn("No supervisor is on duty. Call the watch commander.")
    elif commander.call_number != incident.number:
        message = tx.outcome.message
        dispatch(
            actor=tx.actor,
            incident=incident,
            call_signs=[commander.call_sign],
            reason="officer-involved shooting",
            preempt=True,
        )
        tx.outcome.message = f"{message}. {commander} attached"
    notify_supervisor(
        tx, f"Officer-involved shooting: {incident.summary}.", incident=incident, urgent=True
    )
