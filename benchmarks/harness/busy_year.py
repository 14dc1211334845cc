"""A year of everything that reports count, with made-up but varied values.

For every 100 calls there are about 7 tours of duty, 135 assignments, 30 expired timers, 20 welfare
checks and 5 overrides. The journal gets only those lines, without digests, so it will not verify.
"""

import asyncio
import random
from contextlib import closing

from benchmarks.harness.bulk import Database, bulk_loading, copy_rows
from benchmarks.harness.maps import SOUTH, SPAN, WEST
from benchmarks.harness.site import Site
from benchmarks.harness.traffic import work_call

TABLES = ("incidents_incident", "incidents_assignment", "incidents_prompt", "journal_event")
CALLS_A_TOUR = 14
FIRST_ID = 1_000_000  # Clear of the rows that the product wrote.

# `spot` is one of 60,000 addresses, a few of which call far more than the rest.
PLAN = f"""
    CREATE TEMPORARY TABLE plan AS
    SELECT n, {FIRST_ID} + n AS id, 'Y' || lpad(n::text, 9, '0') AS number,
        {FIRST_ID} + n / {CALLS_A_TOUR} AS tour,
        now() - interval '1 day' - (%(count)s - n) * interval '363 days' / %(count)s AS at,
        (60 + random() ^ 3 * 1800) * interval '1 second' AS wait,
        (random() ^ 2 * 60000)::int AS spot, (random() ^ 2 * 59)::int AS sort,
        (random() * 99)::int AS luck
    FROM generate_series(1, %(count)s) AS n
"""
TIMES = {
    "dispatched_at": "plan.at + wait",
    "en_route_at": "plan.at + wait * 1.1",
    "arrived_at": "plan.at + wait * 2",
    "cleared_at": "plan.at + wait * 2 + interval '20 minutes'",
}
ADDRESS = "spot % 300 || ' STREET NUMBER ' || spot / 300"
CALL = {
    **{"id": "plan.id", "number": "plan.number", "address": ADDRESS, "location": ADDRESS, **TIMES},
    "received_at": "plan.at - luck * interval '1 second'",
    "entered_at": "plan.at",
    "type_code": "'T' || sort",
    "type_name": "'Kind of call number ' || sort",
    "priority": "1 + sort % 3",
    "units_needed": "CASE WHEN luck < 40 THEN 2 ELSE 1 END",
    "source": "CASE WHEN luck >= 85 THEN 'officer' ELSE '911' END",
    "beat": "'Beat ' || spot % 20",
    "point": f"ST_Point({WEST} + spot % 300 * {SPAN / 300}, {SOUTH} + spot / 300 * {SPAN / 200})",
    "disposition": "(ARRAY['R1', 'T1', 'W1', 'W2', 'W6', 'S1', 'X1', 'Y2', 'Y3'])[1 + n % 9]",
    "disposition_name": "'Way of ending ' || n % 9",
}
TOUR = {
    "id": "tour",
    "call_sign": "'U' || tour % 200",
    "logged_on_at": "plan.at - interval '1 hour'",
    "logged_off_at": "plan.at + interval '9 hours'",
}
EVENTS = [
    ("luck % 10 = 0", "timer.expired", "'{}'", """'{"timer": "pending"}'"""),
    (
        "luck % 5 = 1",
        "timer.expired",
        "ARRAY[tour]",
        """'{"timer": "status", "status": "on_scene"}'""",
    ),
    ("luck % 20 = 2", "incident.override", "'{}'", "jsonb_build_object('reason', 'Why ' || sort)"),
]
WELFARE_CHECKS = """
    INSERT INTO incidents_prompt (center_id, kind, text, owner, answers, agency_id, incident_id,
        unit_id, data, urgent, opened_at, overdue, answered_at, answered_by, answer, note)
    SELECT center_id, 'welfare_check', 'Status timer expired', 'dispatcher', '{ok}', agency_id,
        plan.id, tour, '{}', true, at + interval '1 minute', false, at + wait, 'dana', 'ok', ''
    FROM plan, (SELECT center_id, agency_id FROM units_unit LIMIT 1) AS unit
    WHERE luck % 5 = 1 ORDER BY n
"""
SHORTAGES = """
    INSERT INTO incidents_shortage (center_id, agency_id, began_at, ended_at)
    SELECT center_id, agency_id, at, at + wait
    FROM plan, (SELECT center_id, agency_id FROM units_unit LIMIT 1) AS unit WHERE n % 500 = 0
"""


def fill(site: Site, count: int) -> None:
    if site.sql("SELECT FROM incidents_incident WHERE id > %s LIMIT 1", FIRST_ID):
        return
    asyncio.run(_work_original(site))
    print(f"Adding {count:,} closed calls", flush=True)
    with bulk_loading(site, TABLES) as database:
        database.execute("SELECT setseed(0)")
        database.execute(PLAN, {"count": count})
        _copy(database, "units_unit", f"n = 1 OR n % {CALLS_A_TOUR} = 0", TOUR)
        _copy(database, "incidents_incident", "true", CALL)
        sent = {"incident_id": "plan.id", "unit_id": "tour", **TIMES}
        _copy(database, "incidents_assignment", "true", sent)
        cover = sent | {"unit_id": "tour - 1", "is_primary": "false"}
        _copy(database, "incidents_assignment", f"luck < 35 AND tour > {FIRST_ID}", cover)
        _add_events(database)
        database.execute(WELFARE_CHECKS)
        database.execute(SHORTAGES)


async def _work_original(site: Site) -> None:
    with closing(site.desk()) as desk:
        await work_call(desk.command, next(iter(site.officers)), site.locations, random.Random(0))


def _add_events(database: Database) -> None:
    for which, kind, units, data in EVENTS:
        line = {
            **{"seq": "plan.id", "kind": f"'{kind}'", "incident": "plan.number"},
            **{
                "at": "plan.at + interval '1 minute'",
                "recorded_at": "plan.at + interval '1 minute'",
            },
            "unit": "''" if units == "'{}'" else "'U1'",
            **{"unit_ids": units, "data": data, "changes": "'[]'", "digest": "''"},
        }
        _copy(database, "journal_event", which, line)
    database.execute("UPDATE journal_counter SET seq = (SELECT max(seq) FROM journal_event)")


def _copy(database: Database, table: str, which: str, own: dict[str, str]) -> None:
    """Copy the table's first row once for each of those calls."""
    [(first,)] = database.execute(f"SELECT min(id) FROM {table}")
    copy_rows(database, table, f"JOIN plan ON source.id = {first} AND ({which})", own)
