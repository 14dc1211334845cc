"""The broadcast of an urgent call that has no unit, alone or with the others that are waiting."""

from agencies.models.centers import Center
from agencies.models.codes import UnitKind
from agencies.prepared import Prepared
from incidents.models.calls import Incident
from incidents.selectors.codes import priority_at
from journal.commands import Transaction
from radio.actions.scripts import current_scripts, take_down, write_script
from radio.composing import Verbatim, template_for
from radio.delivery import tones_for
from radio.models.wording import Delivery
from radio.script_kinds.calls import HOLDING
from radio.selectors.calls import scripts_of
from radio.selectors.fields import CallWords
from units.models.units import Unit

MOST_LISTED = 4
AVAILABILITY = {0: "no units available", 1: "only one unit available"}

_supervisors_and_free_units = Prepared(
    Unit,
    "center_id = %s AND agency_id = %s AND logged_off_at IS NULL AND teamed_with_id IS NULL"
    " AND (kind = 'supervisor' OR (available AND NOT emergency)) ORDER BY id",
)


def script_holding(tx: Transaction, incident: Incident, *, quietly: bool = False) -> None:
    others = []
    if _lists_others(tx.center, incident):
        others = [each for each in _holding(tx, incident) if each.pk != incident.pk][:MOST_LISTED]
    for call in (incident, *others):
        take_down(tx, scripts_of(call, HOLDING.name))
    words = CallWords(tx.center, tx.now, incident)
    could_go = _supervisors_and_free_units(tx.center.pk, incident.agency_id)
    supervisor = next((unit for unit in could_go if unit.kind == UnitKind.SUPERVISOR), None)
    free = sum(unit.kind == UnitKind.PATROL for unit in could_go)
    fields = {
        **words.fields(),
        "supervisor": Verbatim(supervisor.spoken or supervisor.call_sign) if supervisor else "",
        "availability": AVAILABILITY.get(free, "not yet assigned"),
        "also_holding": ", and ".join(_in_brief(tx, each) for each in others),
    }
    write_script(
        tx,
        HOLDING,
        fields,
        incident=incident,
        delivery=Delivery.URGENT if incident.urgent else Delivery.VOICE,
        tones=tones_for(words.policy, words.situation, Delivery.URGENT),
        radio_call=words.radio_call,
        quietly=quietly,
    )


def relist_holding(tx: Transaction, changed: Incident) -> None:
    """A broadcast that lists several calls must drop one that has a unit or is now confidential."""
    if not _lists_others(tx.center, changed):
        return
    scripts = list(current_scripts(tx.center).filter(kind=HOLDING.name, agency=changed.agency_id))
    unsaid = [script for script in scripts if not script.broadcast_at]
    take_down(tx, scripts if changed.confidential else unsaid)
    if unsaid and (waiting := _holding(tx, changed)):
        script_holding(tx, waiting[0], quietly=True)


def _lists_others(center: Center, incident: Incident) -> bool:
    return "also_holding" in template_for(center, HOLDING, incident.agency_id).text


def _holding(tx: Transaction, like: Incident) -> list[Incident]:
    """An agency's holding calls that may be voiced, the newest first."""
    calls = Incident.objects.filter(
        center=tx.center,
        agency=like.agency_id,
        status=Incident.Status.PENDING,
        holding=True,
        confidential=False,
    )
    return [
        tx.adopt(call)
        for call in calls.order_by("-pk")
        if priority_at(tx.center, call.priority).broadcast_when_holding
    ]


def _in_brief(tx: Transaction, incident: Incident) -> str:
    said = CallWords(tx.center, tx.now, incident).fields()
    where = f"Beat {said['beat']}" if said.get("beat") else said["address"]
    return f"{said['a_type']} {said['time_element']}, {where}"
