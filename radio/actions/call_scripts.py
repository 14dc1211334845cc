"""The scripts of a call: its dispatch and its updates. They never go stale."""

from collections.abc import Mapping, Sequence

from agencies.problems import Refused
from incidents.actions.queue import open_call
from incidents.models.calls import Incident
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from radio.actions.holding import script_holding
from radio.actions.scripts import current_scripts, take_down, write_script
from radio.delivery import delivery_for, tones_for
from radio.models.scripts import Script
from radio.models.wording import Delivery, DeliveryRule
from radio.rights import WORK_RADIO
from radio.script_kinds import ScriptKind, calls
from radio.selectors.calls import radio_call_of, units_on
from radio.selectors.fields import CallWords
from radio.selectors.nets import Air
from radio.speech.diseases import conceal
from units.models.units import Unit
from units.statuses import EN_ROUTE, ON_SCENE

DISPATCHES = {
    Delivery.URGENT.value: calls.URGENT,
    Delivery.VOICE.value: calls.VOICE,
    Delivery.NOTICE.value: calls.NOTICE,
    Delivery.SILENT.value: calls.SILENT,
}
DISPATCH_KINDS = [kind.name for kind in DISPATCHES.values()]


def script_dispatch(
    tx: Transaction,
    incident: Incident,
    units: Sequence[Unit],
    *,
    reassignment: bool = False,
    by_avl: bool = False,
    in_full: bool = False,
    quietly: bool = False,
) -> Script | None:
    """`in_full` voices a call that would have gone by MDC, as the dispatcher may always choose."""
    words = CallWords(tx.center, tx.now, incident, units=units)
    delivery = delivery_for(tx.center.settings(DeliveryRule), words.situation)
    if in_full and delivery != Delivery.URGENT:
        delivery = Delivery.VOICE
    # Tones go before a call's first voicing only, not each time a unit is added.
    first = len(units) >= len(incident.unit_signs) and not in_full
    # A unit hears its dispatch where it is now, which may not be where the call is being worked.
    air = Air(tx.center, tx.now)
    held = air.held_for(incident, words.radio_call)
    heard_on = [held if in_full and held else air.usual(unit, incident) for unit in units]
    fields = words.fields(reassignment=reassignment)
    fields["avl"] = "AVL dispatched" if by_avl else ""
    fields["switch_to"] = held.name if held and set(heard_on) != {held} else ""
    return write_script(
        tx,
        DISPATCHES[delivery],
        fields,
        channel=heard_on[0],
        also_on=list(filter(None, heard_on)),
        air=air,
        incident=incident,
        units=units,
        delivery=delivery,
        tones=tones_for(words.policy, words.situation, delivery) if first else 0,
        radio_call=words.radio_call,
        reassignment=reassignment,
        by_avl=by_avl,
        quietly=quietly,
    )


def script_call(
    tx: Transaction,
    kind: ScriptKind,
    incident: Incident,
    more: Mapping[str, str] | None = None,
    *,
    units: Sequence[Unit] = (),
    urgent: bool = False,
    quietly: bool = False,
) -> Script | None:
    """Any other script that is about a call and takes its fields."""
    words = CallWords(tx.center, tx.now, incident, units=units)
    return write_script(
        tx,
        kind,
        {**words.fields(), **(more or {})},
        incident=incident,
        units=units,
        delivery=Delivery.URGENT if urgent else Delivery.VOICE,
        tones=words.policy.alert_tones if urgent else 0,
        radio_call=words.radio_call,
        quietly=quietly,
    )


def refresh_scripts(tx: Transaction, incident: Incident, update: str = "") -> None:
    """After a change, rewrite what is not yet said, and tell the other units what is new."""
    scripts = current_scripts(tx.center).filter(incident=incident)
    if incident.confidential:
        take_down(tx, scripts)
        return
    _conceal_again(tx, incident)
    covered = _rewrite_dispatches(tx, incident)
    unsaid = set(scripts.filter(broadcast_at=None).values_list("kind", flat=True))
    if calls.HOLDING.name in unsaid:
        script_holding(tx, incident, quietly=True)
    if calls.ADVISORY.name in unsaid:
        take_down(tx, scripts.filter(kind=calls.ADVISORY.name))
        script_call(tx, calls.ADVISORY, incident, quietly=True)
    if update and len(incident.unit_signs) > covered:
        script_call(tx, calls.UPDATE, incident, {"update": update})


def read_call(*, actor: Actor, incident: Incident) -> Outcome:
    """The whole call as it stands now, for a unit that asks for the details or a repeat."""
    with command(actor) as tx:
        incident = open_call(tx, incident, WORK_RADIO)
        if incident.confidential:
            raise Refused(f"{incident} is confidential and is never voiced. Use the MDC or phone.")
        scripts = current_scripts(tx.center).filter(incident=incident)
        take_down(tx, scripts.filter(kind__in=DISPATCH_KINDS))
        if incident.unit_signs:
            script_dispatch(tx, incident, units_on(incident), in_full=True)
        elif incident.queue == Incident.Queue.ADVISORY:
            take_down(tx, scripts.filter(kind=calls.ADVISORY.name))
            script_call(tx, calls.ADVISORY, incident)
        else:
            script_holding(tx, incident)
        tx.outcome.message, tx.outcome.incident = f"Script for {incident}", incident.number
    return tx.outcome


def _rewrite_dispatches(tx: Transaction, incident: Incident) -> int:
    """Returns how many units are still to hear the whole call, and so need no update."""
    unsaid = current_scripts(tx.center).filter(
        incident=incident, kind__in=DISPATCH_KINDS, broadcast_at=None
    )
    stale = list(unsaid)
    on_call = units_on(incident) if stale else []
    take_down(tx, unsaid)
    covered = 0
    for old in stale:
        # A unit that has arrived has had its dispatch, whether or not anyone logged it.
        units = [u for u in on_call if u.pk in old.unit_ids and u.status != ON_SCENE]
        new = units and script_dispatch(
            tx, incident, units, reassignment=old.reassignment, by_avl=old.by_avl, quietly=True
        )
        if new and (old.called_at or old.answered_at):
            new.called_at, new.answered_at = old.called_at, old.answered_at
            new.save()
        if new and new.delivery in (Delivery.URGENT, Delivery.VOICE):
            covered += sum(unit.status != EN_ROUTE for unit in units)
    return covered


def _conceal_again(tx: Transaction, incident: Incident) -> None:
    """A disease that was flagged after a script was written is taken out of it."""
    flagged = radio_call_of(incident).diseases
    for script in map(tx.adopt, Script.objects.filter(incident=incident)) if flagged else ():
        steps = [conceal(text, flagged) for text in (script.text, script.second_step)]
        if steps != [script.text, script.second_step]:
            script.text, script.second_step = steps
            script.save()
            tx.touch(script)
