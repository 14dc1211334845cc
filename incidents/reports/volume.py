"""When calls come in."""

import calendar
from collections import Counter
from datetime import date, timedelta
from typing import Any

from incidents.reports.filters import Filters
from incidents.reports.tables import Chart, Column, Table, percent
from incidents.selectors.subqueries import run_over

# Every zone is whole quarter hours from UTC, so only each quarter hour needs its local time.
BY_LOCAL_HOUR = """
    SELECT date_trunc('hour', quarter AT TIME ZONE %s), sum(calls)::bigint FROM (
        SELECT date_bin('15 minutes', received_at, 'epoch') AS quarter, count(*) AS calls
        FROM call GROUP BY 1
    ) AS counted GROUP BY 1
"""
MOST_DAYS_DRAWN = 92
HOURS = range(24)
COUNTED = [Column("Calls", "count"), Column("Share", "percent")]


def volume(filters: Filters) -> list[Table]:
    calls = filters.calls().values("received_at")
    counted = run_over(BY_LOCAL_HOUR, filters.center.timezone, call=calls)
    week: Counter[tuple[int, int]] = Counter()
    days: Counter[date] = Counter()
    for hour, count in counted:
        week[hour.weekday(), hour.hour] += count
        days[hour.date()] += count
    total = week.total()
    grid: list[list[Any]] = [
        [name, *(week[day, hour] for hour in HOURS)] for day, name in enumerate(calendar.day_name)
    ]
    hourly = [(f"{hour:02}", sum(row[hour + 1] for row in grid)) for hour in HOURS]
    daily = [(row[0], sum(row[1:])) for row in grid]
    unit, trend = _trend(filters, days)

    def table(name: str, counts: list[tuple[object, int]], chart: Chart) -> Table:
        rows = [[label, count, percent(count, total)] for label, count in counts]
        return Table(name.lower(), f"By {name.lower()}", [Column(name), *COUNTED], rows, chart)

    columns = [Column("Weekday"), *(Column(f"{hour:02}", "count") for hour in HOURS)]
    return [
        table(unit, trend, Chart("columns", (1,))),
        Table("week", "By weekday and hour", columns, grid, Chart("grid")),
        table("Hour", list(hourly), Chart("columns", (1,))),
        table("Weekday", daily, Chart("bars", (1,))),
    ]


def _trend(filters: Filters, days: Counter[date]) -> tuple[str, list[tuple[object, int]]]:
    """Each day of the period, or each month of a long one, with the empty ones kept."""
    zone = filters.center.zone
    first = filters.since.astimezone(zone).date()
    last = (filters.until - timedelta(microseconds=1)).astimezone(zone).date()
    span = (last - first).days + 1
    unit, form = ("Day", "%Y-%m-%d") if span <= MOST_DAYS_DRAWN else ("Month", "%Y-%m")
    counts: Counter[object] = Counter()
    for day in (first + timedelta(days=n) for n in range(span)):
        counts[day.strftime(form)] += days[day]
    return unit, list(counts.items())
