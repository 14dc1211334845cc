"""How well the center's own procedures were kept: timers, recommendations, cover and staffing."""

from typing import Any

from django.db.models import Count, Exists, OuterRef, Q, QuerySet, Subquery

from incidents.models.assignments import Assignment
from incidents.models.prompts import Prompt
from incidents.models.shortages import Shortage
from incidents.reports.filters import Filters, run_over
from incidents.reports.tables import Chart, Column, Table, hours, percent
from journal.models.events import Event

LATEST = 50
RANKS = "percentile_cont(ARRAY[0.5, 0.9]) WITHIN GROUP (ORDER BY date_part('epoch', {}))"
ANSWERED = [
    Column("Not answered", "count"),
    Column("Answered p50", "seconds"),
    Column("Answered p90", "seconds"),
]

# A pending timer is answered by a reset, a dispatch or the call's end. A unit's timer is
# answered when the prompt that it opened is, by the dispatcher or by the unit being heard.
TIMERS = f"""
    SELECT timer, status, count(*), count(*) - count(answered_at),
           {RANKS.format("answered_at - at")}
    FROM (
        SELECT 'pending' AS timer, call.priority::text AS status, at, LEAST(
            reset_at, call.cleared_at, (
                SELECT min(dispatched_at) FROM incidents_assignment
                WHERE incident_id = call.id AND dispatched_at >= at
            )
        ) AS answered_at
        FROM (
            SELECT incident, kind, at, min(at) FILTER (WHERE kind = 'timer.reset') OVER (
                PARTITION BY incident ORDER BY seq DESC
            ) AS reset_at
            FROM event WHERE unit_ids = '{{}}'
        ) AS expiry JOIN call ON number = incident
        WHERE kind = 'timer.expired' AND at < %s
      UNION ALL
        SELECT data->>'timer', data->>'status', at, (
            SELECT answered_at FROM incidents_prompt
            WHERE unit_id = unit_ids[1] AND opened_at <= at
            AND kind = CASE event.data->>'timer' WHEN 'status' THEN 'welfare_check'
                WHEN 'silence' THEN 'silent_unit' ELSE 'unacknowledged' END
            ORDER BY id DESC LIMIT 1
        )
        FROM event JOIN units_unit unit ON unit.id = unit_ids[1]
        WHERE event.kind = 'timer.expired' AND at < %s AND unit.agency_id = ANY(%s)
        AND (%s OR incident IN (SELECT number FROM call))
    ) AS expired GROUP BY timer, status ORDER BY timer, status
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
COVER = """
    SELECT priority, count(*), count(*) FILTER (WHERE covered),
           count(*) FILTER (WHERE cover_waived AND NOT covered)
    FROM (
        SELECT priority, cover_waived, min(unit_id) <> max(unit_id) AS covered
        FROM call JOIN incidents_assignment ON incident_id = call.id
        GROUP BY call.id, priority, cover_waived
    ) AS sent GROUP BY priority ORDER BY priority
"""
SHORTAGES = """
    SELECT agency_id, count(*), sum(seconds), max(seconds) FROM shortage, date_part(
        'epoch', LEAST(ended_at, %s) - GREATEST(began_at, %s)
    ) AS seconds GROUP BY agency_id
"""


def procedure(filters: Filters) -> list[Table]:
    return [
        _timers(filters),
        _prompts(filters),
        *_overrides(filters),
        *_cover(filters),
        _shortages(filters),
    ]


def _answered(total: int, waiting: int, ranks: list[float] | None) -> list[Any]:
    return [total, waiting, *(map(round, ranks) if ranks else (None, None))]


def _timers(filters: Filters) -> Table:
    events = Event.objects.filter(
        center=filters.center, kind__in=["timer.expired", "timer.reset"], at__gte=filters.since
    )
    found = run_over(
        TIMERS,
        filters.until,
        filters.until,
        [agency.pk for agency in filters.agencies],
        not filters.of_calls,
        event=events.values("seq", "kind", "at", "incident", "unit_ids", "data"),
        call=filters.allowed_calls().values("id", "number", "priority", "cleared_at"),
    )
    rows = [
        [TIMER_NAMES.get(timer, str(timer)).format(status).replace("_", " "), *_answered(*rest)]
        for timer, status, *rest in found
    ]
    columns = [Column("Timer"), Column("Expired", "count"), *ANSWERED]
    note = "Timed from the alarm to a reset, a dispatch, a welfare check or word from the unit."
    return Table("timers", "Expired timers", columns, rows, Chart("bars", (1,)), note)


def _prompts(filters: Filters) -> Table:
    prompts = Prompt.objects.filter(filters.within("opened_at"), center=filters.center)
    prompts = prompts.filter(Q(agency__in=filters.agencies) | Q(agency=None))
    if filters.of_calls:
        prompts = prompts.filter(incident__in=filters.allowed_calls())
    found = run_over(PROMPTS, prompt=prompts.values("kind", "opened_at", "answered_at"))
    rows = [[kind.replace("_", " ").capitalize(), *_answered(*rest)] for kind, *rest in found]
    columns = [Column("Prompt"), Column("Raised", "count"), *ANSWERED]
    return Table("prompts", "Approvals, callbacks and checks", columns, rows, Chart("bars", (1,)))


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
    calls = filters.calls().filter(units_needed__gt=1, status="closed")
    rows = [
        [str(priority), total, covered, waived, missing, percent(missing, total)]
        for priority, total, covered, waived in run_over(
            COVER, call=calls.values("id", "priority", "cover_waived")
        )
        for missing in [total - covered - waived]
    ]
    counts = [Column(name, "count") for name in ("Needed cover", "Had it", "Waived", "Missing")]
    uncovered = _sent_alone(calls) if any(row[4] for row in rows) else []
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


def _sent_alone(calls: QuerySet[Any]) -> list[Any]:
    sent = Assignment.objects.filter(incident=OuterRef("pk")).order_by().values("incident")
    units = sent.annotate(units=Count("unit", distinct=True)).values("units")
    alone = calls.filter(cover_waived=False).alias(units=Subquery(units)).filter(units=1)
    listed = alone.values_list("number", "received_at", "type_name", "beat")
    return list(listed.order_by("-received_at")[:LATEST])


def _shortages(filters: Filters) -> Table:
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
    return Table("no_units", "Time with no units", columns, rows, Chart("bars", (4,)), note)
