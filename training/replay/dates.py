"""Where in a center's history a replay goes, since a journal's time must not run backward."""

import math
from collections.abc import Sequence
from datetime import timedelta

from django.utils import timezone

from agencies.models.centers import Center
from agencies.problems import Refused
from journal.models.events import Event
from training.history.reading import PastCall

WEEK = timedelta(weeks=1)


def weeks_to_move(center: Center, calls: Sequence[PastCall], runs_left: int) -> int:
    """0 if the file's own dates will do. Whole weeks keep each call's weekday."""
    first, last = calls[0].received, calls[-1].received
    each_run = math.ceil((last - first) / WEEK) + 1
    latest = math.floor((timezone.now() - last) / WEEK)
    weeks = min(0, latest - (runs_left - 1) * each_run)
    newest = Event.objects.filter(center=center).order_by("-seq").first()
    if newest:
        weeks = max(weeks, math.ceil((newest.recorded_at - first) / WEEK))
    if weeks > latest:
        raise Refused(
            f"{center.name}'s own history leaves no room for these calls before today. "
            "Use a new practice center, or add --live."
        )
    return weeks
