"""How well the center's own procedures were kept: timers, recommendations, cover and staffing."""

from functools import partial
from typing import Any

from django.db.models import Count, Exists, OuterRef, Q, QuerySet

from incidents.models.assignments import Assignment
from incidents.models.prompts import Prompt
from incidents.models.shortages import Shortage
from incidents.reports.filters import Filters
from incidents.reports.tables import Chart, Column, Table, hours, percent
from incidents.reports.threads import side_by_side
from incidents.selectors.subqueries import run_over
from journal.models.events import Event

LATEST = 50
RANKS = "percentile_cont(ARRAY[0.5, 0.9]) WITHIN GROUP (ORDER BY date_part('epoch', {}))"
ANSWERED = [
    Column("Not answered", "count"),
    Column("Answered p50", "seconds"),
    Column("Answered p90", "seconds"),
]

# A pending timer is answered by a reset, the next dispatch or the call's end. That dispatch is
# nearly always the call's first, so assignments are seldom looked up.
PENDING_TIMERS = f"""
    SELECT 'pending', priority, count(*), count(*) - count(answered_at),
           {RANKS.format("answered_at - at")}
    FROM (
        SELECT incident, kind, at, min(at) FILTER (WHERE kind = 'timer.reset') OVER (
            PARTITION BY incident COLLATE "C" ORDER BY seq DESC
        ) AS reset_at
        FROM event
    ) AS expiry JOIN call ON number = incident, LATERAL (
        SELECT LEAST(reset_at, cleared_at, CASE WHEN dispatched_at >= at THEN dispatched_at ELSE (
            SELECT min(dispatched_at) FROM incidents_assignment
            WHERE incident_id = call.id AND dispatched_at >= at
        ) END) AS answered_at
    ) AS answer
    WHERE kind = 'timer.expired' AND at < %s GROUP BY priority ORDER BY priority
"""
# A unit's timer is answered when the prompt that it opened is.
UNIT_TIMERS = f"""
    SELECT event.data->>'timer', event.data->>'status', count(*), count(*) - count(answered_at),
           {RANKS.format("answered_at - opened_at")}
    FROM event JOIN prompt ON unit_id = unit_ids[1] AND opened_at = recorded_at
        AND kind = CASE event.data->>'timer' WHEN 'status' THEN 'welfare_check'
            WHEN 'silence' THEN 'silent_unit' ELSE 'unacknowledged' END
    GROUP BY 1, 2 ORDER BY 1, 2
"""
TIMER_NAMES = {
    "pending": "Pending, priority {}",
    "status": "Status: {}",
    "silence": "Silent unit",
    "acknowledge": "Unacknowledged dispatch",
}
PROMPTS = f"""
    SELECT kind, count(*), count(*) - count(answered_at), {RANKS.format("answered_at - opened_at")}
    FROM prompt GROUP BY kind ORDER BY kind
"""
REASONS = """
    SELECT min(data->>'reason'), count(*) FROM event
    GROUP BY lower(data->>'reason') ORDER BY 2 DESC, 1 LIMIT 25
"""
SHORTAGES = """
    SELECT agency_id, count(*), sum(seconds), max(seconds) FROM shortage, date_part(
        'epoch', LEAST(ended_at, %s) - GREATEST(began_at, %s)
    ) AS seconds GROUP BY agency_id
"""


def procedure(filters: Filters) -> list[Table]:
    parts = (_timers, _prompts, _overrides, _cover, _shortages)
    return side_by_side(partial(part, filters) for part in parts)


def _answered(total: int, waiting: int, ranks: list[float] | None) -> list[Any]:
    return [total, waiting, *(map(round, ranks) if ranks else (None, None))]


def _timers(filters: Filters) -> list[Table]:
    events = Event.objects.filter(
        center=filters.center, kind__in=["timer.expired", "timer.reset"], at__gte=filters.since
    )
    found = run_over(
        PENDING_TIMERS,
        filters.until,
        event=events.filter(unit="").values("seq", "kind", "at", "incident"),
        call=filters.allowed_calls().values(
            "id", "number", "priority", "dispatched_at", "cleared_at"
        ),
    )
    found += run_over(
        UNIT_TIMERS,
        event=events.filter(~Q(unit=""), kind="timer.expired").values(
            "recorded_at", "unit_ids", "data"
        ),
        prompt=_raised(filters).values("kind", "unit_id", "opened_at", "answered_at"),
    )
    rows = [
        [TIMER_NAMES.get(timer, str(timer)).format(status).replace("_", " "), *_answered(*rest)]
        for timer, status, *rest in found
    ]
    columns = [Column("Timer"), Column("Expired", "count"), *ANSWERED]
    note = "Timed from the alarm to a reset, a dispatch, a welfare check or word from the unit."
    return [Table("timers", "Expired timers", columns, rows, Chart("bars", (1,)), note)]


def _raised(filters: Filters) -> QuerySet[Prompt]:
    prompts = Prompt.objects.filter(filters.within("opened_at"), center=filters.center)
    prompts = prompts.filter(Q(agency__in=filters.agencies) | Q(agency=None))
    return prompts.filter(incident__in=filters.allowed_calls()) if filters.of_calls else prompts


def _prompts(filters: Filters) -> list[Table]:
    found = run_over(PROMPTS, prompt=_raised(filters).values("kind", "opened_at", "answered_at"))
    rows = [[kind.replace("_", " ").capitalize(), *_answered(*rest)] for kind, *rest in found]
    columns = [Column("Prompt"), Column("Raised", "count"), *ANSWERED]
    return [Table("prompts", "Approvals, callbacks and checks", columns, rows, Chart("bars", (1,)))]


def _overrides(filters: Filters) -> list[Table]:
    events = Event.objects.filter(
        filters.within("at"),
        Exists(filters.allowed_calls().filter(number=OuterRef("incident"))),
        center=filters.center,
        kind="incident.override",
    )
    reasons = [
        [why or "None given", n] for why, n in run_over(REASONS, event=events.values("data"))
    ]
    latest = events.order_by("-at", "-seq").values_list("incident", "at", "actor", "text")[:LATEST]
    return [
        Table(
            "reasons",
            "Overridden recommendations and warnings",
            [Column("Reason"), Column("Overrides", "count")],
            reasons,
            Chart("bars", (1,)),
            "The 25 most common reasons.",
        ),
        Table(
            "overrides",
            f"The latest {LATEST} overrides",
            [Column("Call", "call"), Column("When", "time"), Column("By"), Column("What")],
            list(latest),
        ),
    ]


def _cover(filters: Filters) -> list[Table]:
    calls = filters.calls().filter(units_needed__gt=1, status="closed").exclude(dispatched_at=None)
    backups = Assignment.objects.filter(
        center=filters.center, is_primary=False, dispatched_at__gte=filters.since
    ).order_by()
    alone = calls.filter(~Exists(backups.filter(incident=OuterRef("pk"))))
    needed = calls.values_list("priority").annotate(calls=Count("*")).order_by("priority")
    lacked = {
        (priority, waived): count
        for priority, waived, count in alone.values_list("priority", "cover_waived").annotate(
            calls=Count("*")
        )
    }
    rows = []
    for priority, total in needed:
        waived, missing = (lacked.get((priority, each), 0) for each in (True, False))
        had = total - waived - missing
        rows.append([str(priority), total, had, waived, missing, percent(missing, total)])
    counts = [Column(name, "count") for name in ("Needed cover", "Had it", "Waived", "Missing")]
    latest = alone.filter(cover_waived=False).order_by("-received_at")
    latest_rows = latest.values_list("number", "received_at", "type_name", "beat")[:LATEST]
    uncovered = list(latest_rows) if any(row[4] for row in rows) else []
    return [
        Table(
            "cover",
            "Cover",
            [Column("Priority"), *counts, Column("Share missing", "percent")],
            rows,
            Chart("bars", (5,)),
            "Closed calls that needed a second unit. Waived is by “will advise” or a Code 4.",
        ),
        Table(
            "uncovered",
            f"The latest {LATEST} calls with cover missing",
            [Column("Call", "call"), Column("Received", "time"), Column("Type"), Column("Beat")],
            uncovered,
        ),
    ]


def _shortages(filters: Filters) -> list[Table]:
    since, until = filters.since, filters.elapsed_until
    shortages = Shortage.objects.filter(
        Q(ended_at=None) | Q(ended_at__gt=since), agency__in=filters.agencies, began_at__lt=until
    )
    names = {agency.pk: agency.name for agency in filters.agencies}
    period = (until - since).total_seconds()
    rows = sorted(
        [names[agency], count, hours(total), round(longest), percent(total, period)]
        for agency, count, total, longest in run_over(
            SHORTAGES, until, since, shortage=shortages.values("agency_id", "began_at", "ended_at")
        )
    )
    columns = [
        Column("Agency"),
        Column("Times", "count"),
        Column("In all", "hours"),
        Column("Longest", "seconds"),
        Column("Of the period", "percent"),
    ]
    note = "While the agency had patrol units on duty and none was available."
    return [Table("no_units", "Time with no units", columns, rows, Chart("bars", (4,)), note)]
