"""Fills the database with closed calls, by copying in SQL some that were really worked.

The copies are spread over the past year, each with its assignment, search text and four journal
lines. Those lines have no row changes and no digests, so the journal will not verify afterwards.
"""

import asyncio
import random
from contextlib import closing

from benchmarks.harness.bulk import Database, bulk_loading, copy_rows
from benchmarks.harness.site import Site
from benchmarks.harness.traffic import WORDS, work_call

ORIGINALS = 200
LINES = ("incident.entered", "incident.dispatched", "unit.arrived", "incident.closed")
BIG_TABLES = ("incidents_incident", "incidents_assignment", "incidents_searchtext", "journal_event")
COUNT = "SELECT count(*) FROM incidents_incident WHERE status = 'closed'"

PLAN = """
    CREATE TEMPORARY TABLE plan AS
    SELECT n, nextval('incidents_incident_id_seq') AS id, originals[1 + n %% size] AS original,
        now() - interval '1 hour' - (%(count)s - n) * interval '364 days' / %(count)s AS at,
        (60 + random() ^ 3 * 1800) * interval '1 second' AS wait
    FROM generate_series(1, %(count)s) AS n, (
        SELECT array_agg(id) AS originals, count(*) AS size FROM (
            SELECT id FROM incidents_incident WHERE arrived_at IS NOT NULL AND status = 'closed'
            ORDER BY id LIMIT %(originals)s
        ) AS first
    ) AS worked
"""
TIMES = {
    "dispatched_at": "plan.at + wait",
    "en_route_at": "plan.at + wait * 1.1",
    "arrived_at": "plan.at + wait * 2",
    "cleared_at": "plan.at + wait * 2 + interval '20 minutes'",
}
NUMBER = "to_char(plan.at, 'YYMMDD') || '-' || plan.id"
# One copy in fifty keeps its address, so that premises have histories of a likely length.
ADDRESS = "CASE WHEN random() < 0.02 THEN address ELSE n % 499 || ' ' || address END"
WORD = f"(ARRAY{[word.upper() for word in WORDS]})[1 + (random() * {len(WORDS) - 1})::int]"
PLATE = "upper(left(md5(n::text), 7))"


def fill(site: Site, total: int) -> None:
    if site.sql(COUNT)[0][0] >= total:
        return
    asyncio.run(_work_originals(site))
    count = total - site.sql(COUNT)[0][0]
    print(f"Adding {count:,} closed calls", flush=True)
    with bulk_loading(site, BIG_TABLES) as database:
        [(center, head)] = database.execute("SELECT center_id, seq FROM journal_counter")
        database.execute(PLAN, {"count": count, "originals": ORIGINALS})
        _copy_calls(database)
        head = _copy_lines(database, head, count)
        database.execute("UPDATE journal_counter SET seq = %s", [head])
        database.execute(
            "INSERT INTO journal_checkpoint (center_id, seq, changes) VALUES (%s, %s, '[]')",
            [center, head],
        )


async def _work_originals(site: Site) -> None:
    chance = random.Random(0)
    with closing(site.desk()) as desk:
        for _ in range(ORIGINALS):
            await work_call(
                desk.command, chance.choice(list(site.officers)), site.locations, chance
            )


def _copy_calls(database: Database) -> None:
    call = {"id": "plan.id", "number": NUMBER, "address": ADDRESS, **TIMES}
    call |= {"received_at": "plan.at", "entered_at": "plan.at"}
    copy_rows(database, "incidents_incident", "JOIN plan ON source.id = original", call)
    of_call = "JOIN plan ON source.incident_id = original"
    copy_rows(database, "incidents_assignment", of_call, {"incident_id": "plan.id", **TIMES})
    words = f"concat_ws(' ', location, {', '.join([WORD] * 8)}, {PLATE})"
    database.execute(
        "INSERT INTO incidents_searchtext (incident_id, center_id, received_at, text)"
        f" SELECT plan.id, center_id, plan.at, {words}"
        " FROM plan JOIN incidents_incident AS source ON source.id = original ORDER BY n"
    )


def _copy_lines(database: Database, head: int, count: int) -> int:
    join = (
        "JOIN incidents_incident AS call ON call.number = source.incident"
        f" AND source.kind IN {LINES} JOIN plan ON call.id = original"
    )
    line = {
        "seq": f"{head} + (n - 1) * {len(LINES)} + array_position(ARRAY{list(LINES)}, source.kind)",
        **{"incident": NUMBER, "at": "plan.at", "recorded_at": "plan.at"},
        **{"changes": "'[]'", "data": "'{}'", "digest": "''"},
    }
    copy_rows(database, "journal_event", join, line)
    return head + count * len(LINES)
