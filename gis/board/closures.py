from datetime import datetime
from typing import TypedDict

from django.db.models import QuerySet

from agencies.models.centers import Center
from gis.models.closures import Closure
from journal.sections import section


class ClosureRow(TypedDict):
    id: int
    label: str
    reason: str
    closed_at: datetime
    until: datetime | None
    lines: list[list[list[float]]]  # Each line is a list of [longitude, latitude].


def closures_in_force(center: Center) -> QuerySet[Closure]:
    return Closure.objects.filter(center=center, reopened_at=None).order_by("pk")


@section("closures", Closure, closures_in_force)
def closure_row(closure: Closure) -> ClosureRow:
    return {
        "id": closure.pk,
        "label": closure.label,
        "reason": closure.reason,
        "closed_at": closure.closed_at,
        "until": closure.until,
        "lines": [[[round(x, 6), round(y, 6)] for x, y in line] for line in closure.line.coords],
    }
