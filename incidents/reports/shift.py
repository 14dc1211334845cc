"""One shift on a page, for the next watch commander."""

from django.contrib.postgres.expressions import ArraySubquery
from django.db.models import Count, OuterRef, Q, QuerySet

from agencies.access_log import log_access
from agencies.problems import NotUnderstood
from incidents.models.assignments import Assignment
from incidents.models.calls import Incident, Source
from incidents.reports.filters import Filters
from incidents.reports.tables import Chart, Column, Table
from incidents.reports.times import times_by_priority
from incidents.reports.workload import workload
from incidents.selectors.calls import OPEN

MOST_LISTED = 300
LONGEST_DAYS = 7
CALL_COLUMNS = [
    Column("Call", "call"),
    Column("Received", "time"),
    *map(Column, ("Priority", "Type", "Location", "Units", "Disposition")),
]


def shift_summary(filters: Filters) -> list[Table]:
    if (filters.until - filters.since).days > LONGEST_DAYS:
        raise NotUnderstood(f"A shift summary covers at most {LONGEST_DAYS} days.")
    calls = filters.calls()
    totals = calls.aggregate(
        Calls=Count("pk"),
        Urgent=Count("pk", filter=Q(urgent=True)),
        **{"Officer-initiated": Count("pk", filter=Q(source=Source.OFFICER))},
        Closed=Count("pk", filter=~OPEN),
    )
    everything = filters.allowed_calls().filter(received_at__lt=filters.until)
    left = [everything.filter(OPEN), calls.filter(cleared_at__gte=filters.until)]
    handed_over = everything.filter(pk__in=[pk for each in left for pk in _ids(each)])
    types = calls.values_list("type_code", "type_name").annotate(calls=Count("*"))
    return [
        Table(
            "totals",
            "Totals",
            [Column(name, "count") for name in totals],
            [list(totals.values())],
            Chart("figures"),
        ),
        _listed(filters, "open", "Open at the end of the shift", handed_over),
        _listed(filters, "urgent", "Urgent calls", calls.filter(urgent=True)),
        times_by_priority(filters),
        Table(
            "types",
            "Most common types",
            [Column("Code"), Column("Type"), Column("Calls", "count")],
            list(types.order_by("-calls", "type_code")[:15]),
            Chart("bars", (2,)),
        ),
        *workload(filters),
    ]


def _ids(calls: QuerySet[Incident]) -> list[int]:
    return list(calls.values_list("pk", flat=True)[: MOST_LISTED + 1])


def _listed(filters: Filters, key: str, title: str, calls: QuerySet[Incident]) -> Table:
    signs = ArraySubquery(Assignment.objects.filter(incident=OuterRef("pk")).values("call_sign"))
    found = list(calls.annotate(signs=signs).order_by("received_at")[: MOST_LISTED + 1])
    rows = []
    for call in found[:MOST_LISTED]:
        if call.confidential:
            log_access(filters.center, filters.actor.user, "confidential_call", call.number)
        rows.append(
            [
                *(call.number, call.received_at, str(call.priority)),
                f"{call.type_code} {call.type_name}"
                + (" (confidential)" if call.confidential else ""),
                call.location,
                " ".join(dict.fromkeys(call.signs)),
                f"{call.disposition} {call.disposition_name}".strip(),
            ]
        )
    note = f"Only the first {MOST_LISTED} are listed." if len(found) > MOST_LISTED else ""
    return Table(key, title, CALL_COLUMNS, rows, note=note)
