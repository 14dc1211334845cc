"""What calls were, and how they ended."""

from collections import Counter, defaultdict

from django.db.models import Count

from incidents.reports.filters import Filters
from incidents.reports.tables import Chart, Column, Table, percent

OPEN = ("", "Still open")


def dispositions(filters: Filters) -> list[Table]:
    """Codes are grouped with the wording they had at the time, so a renamed one shows twice."""
    counted = filters.calls().values_list(
        "type_code", "type_name", "disposition", "disposition_name"
    )
    endings: Counter[tuple[str, str]] = Counter()
    by_type: defaultdict[tuple[str, str], Counter[tuple[str, str]]] = defaultdict(Counter)
    for code, name, disposition, meaning, count in sorted(counted.annotate(calls=Count("*"))):
        ending = (disposition, meaning) if disposition else OPEN
        endings[ending] += count
        by_type[code, name][ending] += count
    total = endings.total()
    types = [
        [
            *kind,
            own.total(),
            percent(own.total(), total),
            " ".join(usual).strip(),
            percent(n, own.total()),
        ]
        for kind, own in sorted(by_type.items(), key=lambda each: -each[1].total())
        for usual, n in own.most_common(1)
    ]
    shared = [Column("Calls", "count"), Column("Share", "percent")]
    usually = [Column("Most often cleared"), Column("Of its calls", "percent")]
    return [
        Table(
            "dispositions",
            "By disposition",
            [Column("Code"), Column("Disposition"), *shared],
            [[*ending, count, percent(count, total)] for ending, count in endings.most_common()],
            Chart("bars", (2,)),
        ),
        Table(
            "types",
            "By type",
            [Column("Code"), Column("Type"), *shared, *usually],
            types,
            Chart("bars", (2,)),
        ),
    ]
