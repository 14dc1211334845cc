"""Notes when an agency runs out of units: replaying a year of events for it would be too slow."""

from agencies.statements import run
from journal.commands import Entry, Transaction
from journal.reactions import on

CHANGES_AVAILABILITY = (
    "incident.dispatched",
    "incident.initiated",
    "unit.canceled",
    "unit.cleared",
    "unit.logged_off",
    "unit.logged_on",
    "unit.preempted",
    "unit.self_dispatched",
    "unit.sign_changed",
    "unit.split",
    "unit.status",
    "unit.teamed",
)

NOTE_SHORTAGES = """
    WITH short AS (
        SELECT agency_id FROM units_unit
        WHERE center_id = %(center)s AND logged_off_at IS NULL AND kind = 'patrol'
        GROUP BY agency_id HAVING NOT bool_or(available AND teamed_with_id IS NULL)
    ), ended AS (
        UPDATE incidents_shortage SET ended_at = %(now)s
        WHERE center_id = %(center)s AND ended_at IS NULL
        AND agency_id NOT IN (SELECT agency_id FROM short)
    )
    INSERT INTO incidents_shortage (center_id, agency_id, began_at)
    SELECT %(center)s, agency_id, %(now)s FROM short ON CONFLICT DO NOTHING
"""


@on(*CHANGES_AVAILABILITY)
def note_shortages(tx: Transaction, entry: Entry) -> None:
    last = next(each for each in reversed(tx.entries) if each.kind in CHANGES_AVAILABILITY)
    if entry is last:
        run(NOTE_SHORTAGES, {"center": tx.center.pk, "now": tx.now})
