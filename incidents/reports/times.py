"""How long calls took, at the median and the 90th percentile.

One pass packs every call's durations into bytes and NumPy ranks them. PostgreSQL's own
percentiles would sort a year of calls fifteen times, once for each measure and breakdown.
"""

from collections import defaultdict
from collections.abc import Callable
from datetime import datetime
from functools import partial
from typing import Any

from django.db.models import Q

from incidents.models.calls import Source
from incidents.reports.filters import Filters
from incidents.reports.tables import Chart, Column, Table, in_order
from incidents.reports.threads import side_by_side
from incidents.selectors.subqueries import run_over
from journal.models.events import Event

MEASURES = {
    "Processing": ("received_at", "entered_at"),
    "Queue": ("entered_at", "dispatched_at"),
    "Response": ("received_at", "arrived_at"),
}
COLUMNS = [
    Column("Calls", "count"),
    *(Column(f"{name} p{rank}", "seconds") for name in MEASURES for rank in (50, 90)),
]
NOTE = (
    "Processing runs from received to entered, queue from entered to first dispatched, and"
    " response from received to first on scene. Half of the calls took no longer than p50, and"
    " nine in ten no longer than p90. Officer-initiated and scheduled calls are left out."
)
QUARTER_HOUR = 900  # Seconds. Every zone is a whole number of these from UTC.
PACKED = " || ".join(
    f"float4send(coalesce(date_part('epoch', {end} - {start}), -1)::float4)"
    for start, end in MEASURES.values()
)
DURATIONS = f"""
    SELECT priority, beat, agency_id,
           get_byte(%s, floor(date_part('epoch', received_at) / {QUARTER_HOUR})::int - %s),
           string_agg({PACKED}, '')
    FROM call GROUP BY 1, 2, 3, 4
"""


def response_times(filters: Filters) -> list[Table]:
    groups = side_by_side(partial(_durations, half) for half in filters.halves())
    agencies = {agency.pk: agency.name for agency in filters.agencies}
    bars = Chart("bars", (6, 7))

    def by(name: str, index: int, label: Callable[[Any], str], chart: Chart = bars) -> Table:
        rows = _rows(groups, index, label)
        return Table(name.lower(), f"By {name.lower()}", [Column(name), *COLUMNS], rows, chart)

    every = [_summary([group[-1] for group in groups])]
    return [
        Table("all", "All calls", COLUMNS, every, Chart("figures"), NOTE),
        by("Priority", 0, str),
        by("Agency", 2, agencies.__getitem__),
        by("Beat", 1, lambda beat: beat or "No beat"),
        by("Hour", 3, lambda hour: f"{hour:02.0f}", Chart("columns", (6, 7))),
    ]


def times_by_priority(filters: Filters) -> Table:
    rows = _rows(_durations(filters), 0, str)
    columns = [Column("Priority"), *COLUMNS]
    return Table("times", "Times by priority", columns, rows, Chart("bars", (6, 7)), NOTE)


def _durations(filters: Filters) -> list[tuple[Any, ...]]:
    scheduled = Event.objects.filter(
        center=filters.center, kind="incident.scheduled", at__gte=filters.since
    )
    calls = filters.calls().exclude(
        Q(source=Source.OFFICER) | Q(number__in=scheduled.values("incident"))
    )
    moments = {column for pair in MEASURES.values() for column in pair}
    columns = calls.values("priority", "beat", "agency_id", *sorted(moments))
    # Looking up each call's local hour is quicker than working it out.
    first, last = (int(at.timestamp() // QUARTER_HOUR) for at in (filters.since, filters.until))
    zone, quarters = filters.center.zone, range(first, last + 1)
    hours = bytes(datetime.fromtimestamp(each * QUARTER_HOUR, zone).hour for each in quarters)
    return run_over(DURATIONS, hours, first, call=columns)


def _rows(groups: list[tuple[Any, ...]], index: int, label: Callable[[Any], str]) -> list[Any]:
    parts = defaultdict(list)
    for group in groups:
        parts[group[index]].append(group[-1])
    return [[label(key), *_summary(parts[key])] for key in sorted(parts, key=in_order)]


def _summary(packed: list[bytes]) -> list[int | None]:
    import numpy as np  # Only a process that serves this report pays for it.

    calls = np.frombuffer(b"".join(packed), dtype=">f4").reshape(-1, len(MEASURES))
    summary: list[int | None] = [len(calls)]
    for measure in calls.T.astype(np.float32, order="C"):
        measure.sort()  # Quicker than the partial sort of NumPy's own percentile.
        known = measure[measure.searchsorted(np.float32(0)) :]
        summary += (_between_ranks(known, share) for share in (0.5, 0.9))
    return summary


def _between_ranks(ordered: Any, share: float) -> int | None:
    if not len(ordered):
        return None
    rank, part = divmod((len(ordered) - 1) * share, 1)
    near = ordered[int(rank) :][:2].tolist()
    return round(near[0] + (near[-1] - near[0]) * part)
