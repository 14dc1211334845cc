"""AVL shows a unit at a call that it is not on. The dispatcher is asked; nothing is assumed."""

from datetime import datetime, timedelta

from agencies.models.centers import Agency, Center
from agencies.models.people import Role
from agencies.models.policy import Policy
from agencies.statements import run
from incidents.actions.dispatch import dispatch
from incidents.actions.progress import mark_on_scene
from incidents.actions.prompts import Moot, PromptKind, call_of, open_prompt, unit_of
from incidents.models.calls import Incident
from incidents.models.prompts import Prompt
from journal.actors import Actor
from journal.commands import Transaction, command
from units.models.units import Unit

AT_CALL = PromptKind(
    "at_call",
    Role.DISPATCHER,
    ("attach", "not_on_it"),
    moot=(Moot.CALL_CLOSED, Moot.UNIT_HEARD, Moot.UNIT_OFF_DUTY),
)
FRESH = timedelta(seconds=30)
DRIVING_PAST = 2.0  # Meters a second.

# Each list is read once, and latitude alone rules out nearly every pair before any is measured.
PAIRS = """
    WITH call AS MATERIALIZED (
        SELECT id, point, ST_Y(point::geometry) AS lat FROM incidents_incident
        WHERE center_id = %(center)s AND status <> 'closed' AND verified
    ), car AS MATERIALIZED (
        SELECT unit.id, point, ST_Y(point::geometry) AS lat
        FROM units_unit unit JOIN units_unitposition ON unit_id = unit.id
        WHERE center_id = %(center)s AND logged_off_at IS NULL AND teamed_with_id IS NULL
            AND agency_id = ANY(%(agencies)s) AND call_number = ''
            AND at >= %(since)s AND coalesce(speed, 0) < %(slow)s
    )
    SELECT car.id, min(call.id) FROM car JOIN call ON CASE
        WHEN abs(car.lat - call.lat) * 110000 > %(meters)s THEN false
        WHEN ST_DWithin(car.point, call.point, %(meters)s) THEN NOT EXISTS (
            SELECT FROM incidents_prompt
            WHERE incident_id = call.id AND unit_id = car.id AND kind = %(kind)s
        ) AND NOT EXISTS (
            SELECT FROM incidents_assignment WHERE incident_id = call.id AND unit_id = car.id
        ) END
    GROUP BY car.id ORDER BY car.id
"""


def ask_about_bystanders(center: Center, now: datetime) -> int:
    """Returns how many were asked about. Each unit is asked about once for a call."""
    by_reach: dict[int, list[int]] = {}
    for agency in center.settings(Agency):
        if meters := Policy.resolve(center, agency).at_call_meters:
            by_reach.setdefault(meters, []).append(agency.pk)
    asked = 0
    for meters, agencies in by_reach.items():
        about = {"center": center.pk, "agencies": agencies, "meters": meters, "kind": AT_CALL.name}
        for unit_id, call_id in run(PAIRS, {**about, "since": now - FRESH, "slow": DRIVING_PAST}):
            with command(Actor.system(center, "AVL")) as tx:
                call, unit = tx.get(Incident, call_id), tx.get(Unit, unit_id)
                if call.is_open and unit.on_duty and not unit.call_number:
                    text = f"AVL shows {unit} at {call.summary}. Ask whether it is on the call."
                    open_prompt(tx, AT_CALL, text, incident=call, unit=unit)
                    asked += 1
    return asked


@AT_CALL.on_answer
def _attach_if_confirmed(tx: Transaction, prompt: Prompt) -> None:
    if prompt.answer == "attach":
        unit = unit_of(tx, prompt)
        reason = "AVL showed it there, and it confirmed"
        dispatch(
            actor=tx.actor, incident=call_of(tx, prompt), call_signs=[unit.call_sign], reason=reason
        )
        mark_on_scene(actor=tx.actor, unit=unit)
