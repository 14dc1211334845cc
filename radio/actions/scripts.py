"""Writing a script for the console, and taking it down again."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import timedelta

from django.db.models import Q, QuerySet

from agencies.models.centers import Center
from incidents.models.calls import Incident
from journal.commands import Transaction
from journal.deadlines import deadline
from radio.composing import Verbatim, compose, template_for
from radio.models.calls import RadioCall
from radio.models.channels import Channel
from radio.models.scripts import Script
from radio.models.wording import Delivery
from radio.script_kinds import ScriptKind
from radio.script_kinds.calls import ACKNOWLEDGMENT
from radio.selectors.calls import radio_call_of
from radio.selectors.nets import Air
from radio.speech.numbers import clock
from units.models.units import Unit

# A call's scripts leave with the call. Any other that was never said leaves after this long.
UNSAID_FOR = timedelta(hours=1)


def current_scripts(center: Center) -> QuerySet[Script]:
    return Script.objects.filter(center=center, current=True)


def write_script(
    tx: Transaction,
    kind: ScriptKind,
    fields: Mapping[str, str],
    *,
    incident: Incident | None = None,
    units: Sequence[Unit] = (),
    delivery: str = Delivery.VOICE,
    tones: int = 0,
    channel: Channel | None = None,
    also_on: Sequence[Channel] = (),
    agency_id: int | None = None,
    radio_call: RadioCall | None = None,
    air: Air | None = None,
    reassignment: bool = False,
    by_avl: bool = False,
    quietly: bool = False,
) -> Script | None:
    """Put a script on the console and, unless `quietly`, in the command's reply.

    Every script passes here, which is what guarantees that a confidential call has none.
    `radio_call` and `air` only save reading again what the caller has read.
    """
    if incident and incident.confidential:
        return None
    air = air or Air(tx.center, tx.now)
    if incident:
        radio_call = radio_call or radio_call_of(incident)
    agency_id = agency_id or next((each.agency_id for each in (incident, *units) if each), None)
    if channel is None and units:
        channel = air.of_unit(units[0], incident, radio_call)
    elif channel is None:
        channel = (
            air.of_call(incident, radio_call) if incident else air.current(air.home(agency_id))
        )
    common = _common_fields(air, units, channel, agency_id)
    flagged = radio_call.diseases if radio_call else ()
    words = compose(tx.center, kind, {**common, **fields}, agency_id=agency_id, flagged=flagged)
    script = Script.objects.create(
        center=tx.center,
        kind=kind.name,
        title=kind.title,
        agency_id=agency_id,
        incident=incident,
        unit_ids=[unit.pk for unit in units],
        reassignment=reassignment,
        by_avl=by_avl,
        delivery=delivery,
        tones=tones,
        channels=list(dict.fromkeys(each.name for each in (channel, *also_on) if each)),
        text=words.text,
        second_step=words.second_step,
        fault=words.fault,
        written_at=tx.now,
        expires_at=None if incident and incident.is_open else tx.now + UNSAID_FOR,
    )
    tx.touch(tx.adopt(script))
    if not quietly:
        _put_in_reply(tx, script)
    return script


def acknowledge(tx: Transaction, unit: Unit) -> None:
    """Answer a unit's status, where the center has words for that. They go only in the reply."""
    if template_for(tx.center, ACKNOWLEDGMENT, unit.agency_id).text:
        air = Air(tx.center, tx.now)
        # Its agency's usual name for dispatch: finding its channel would slow every status.
        fields = _common_fields(air, [unit], None, unit.agency_id)
        tx.say(compose(tx.center, ACKNOWLEDGMENT, fields, agency_id=unit.agency_id).text)


def take_down(tx: Transaction, scripts: Iterable[Script]) -> None:
    for script in map(tx.adopt, scripts):
        script.current = False
        script.save(update_fields=["current"])
        tx.touch(script)


def _common_fields(
    air: Air, units: Sequence[Unit], channel: Channel | None, agency_id: int | None
) -> dict[str, str]:
    return {
        "units": Verbatim(", ".join(unit.spoken or unit.call_sign for unit in units)),
        "signs": Verbatim(", ".join(unit.call_sign for unit in units)),
        "dispatch_id": Verbatim(air.dispatch_id(channel, agency_id)),
        "channel": Verbatim(channel.name if channel else ""),
        "time": Verbatim(clock(air.now.astimezone(air.center.zone))),
    }


def _put_in_reply(tx: Transaction, script: Script) -> None:
    for step in script.steps:
        tx.say(step)
    tx.outcome.data.setdefault("scripts", []).append(
        {
            "id": script.pk,
            "kind": script.kind,
            "incident": script.incident.number if script.incident else None,
            "delivery": script.delivery,
            "tones": script.tones,
            "channels": script.channels,
            "steps": script.steps,
        }
    )
    if script.fault:
        tx.warn(f'The "{script.title}" template is broken, so this is the plain script.')


@deadline(Script, "expires_at", Q(current=True))
def expire(tx: Transaction, script: Script) -> None:
    take_down(tx, [script])
