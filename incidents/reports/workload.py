"""How busy each call sign was."""

from django.db.models import Q, QuerySet

from incidents.models.assignments import Assignment
from incidents.reports.filters import Filters
from incidents.reports.tables import Chart, Column, Table, hours, in_order, percent
from incidents.selectors.subqueries import run_over
from units.models.units import Unit

WORK = """
    SELECT call_sign, agency_id, count(*),
           sum(date_part('epoch', LEAST(logged_off_at, until) - GREATEST(logged_on_at, since))),
           coalesce(sum(calls), 0), coalesce(sum(led), 0), coalesce(sum(busy), 0)
    FROM (VALUES (%s, %s)) AS period(since, until), tour LEFT JOIN (
        SELECT unit_id, count(*) AS calls, count(*) FILTER (WHERE is_primary) AS led,
               sum(date_part('epoch', LEAST(cleared_at, %s) - dispatched_at)) AS busy
        FROM assignment GROUP BY unit_id
    ) AS work ON unit_id = tour.id
    GROUP BY call_sign, agency_id
"""
COLUMNS = [
    Column("Unit"),
    Column("Agency"),
    Column("Tours", "count"),
    Column("On duty", "hours"),
    Column("Calls", "count"),
    Column("As primary", "count"),
    Column("On calls", "hours"),
    Column("Average call", "seconds"),
    Column("Busy", "percent"),
]
NOTE = (
    "Calls are those dispatched in the period, timed from dispatch until the unit cleared."
    " A tour counts under the sign that it ended with."
)


def tours(filters: Filters) -> QuerySet[Unit]:
    return Unit.objects.filter(
        Q(logged_off_at=None) | Q(logged_off_at__gt=filters.since),
        center=filters.center,
        agency__in=filters.agencies,
        logged_on_at__lte=filters.elapsed_until,
    )


def workload(filters: Filters) -> list[Table]:
    assignments = Assignment.objects.filter(filters.within("dispatched_at"), center=filters.center)
    if filters.of_calls:
        assignments = assignments.filter(incident__in=filters.allowed_calls())
    found = run_over(
        WORK,
        filters.since,
        filters.elapsed_until,
        filters.elapsed_until,
        tour=tours(filters).values("id", "call_sign", "agency_id", "logged_on_at", "logged_off_at"),
        assignment=assignments.order_by().values(
            "unit_id", "is_primary", "dispatched_at", "cleared_at"
        ),
    )
    found.sort(key=lambda row: in_order(row[0]))
    codes = {agency.pk: agency.code for agency in filters.agencies}
    rows = [
        [
            *(sign, codes[agency], count, hours(on_duty), int(calls), int(led), hours(busy)),
            round(busy / int(calls)) if calls else None,
            percent(busy, on_duty),
        ]
        for sign, agency, count, on_duty, calls, led, busy in found
    ]
    return [Table("units", "By unit", COLUMNS, rows, Chart("bars", (8,)), NOTE)]
