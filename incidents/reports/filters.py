"""The period and the calls that a report covers, within what its reader may review."""

from dataclasses import dataclass, replace
from datetime import UTC, date, datetime, time, timedelta
from typing import Any

from django.db.models import Q, QuerySet
from rest_framework import serializers

from agencies.models.centers import Agency, Center
from agencies.problems import NotFound, NotUnderstood
from agencies.rights import REVIEW
from incidents.models.calls import Incident
from incidents.selectors.calls import visible_calls
from journal.actors import Actor
from journal.api.fields import text

LONGEST = timedelta(days=5 * 366)


class FilterFields(serializers.Serializer[Any]):
    since = text(40, "A date, or a date and time. Without an offset it is the center's own time.")
    until = text(40, "The same. A date includes that whole day.")
    agency = text(12, "Its code.")
    priority = serializers.IntegerField(min_value=0, max_value=999, required=False)
    beat = text(120)
    type = text(20, "An incident type's code.")


@dataclass(frozen=True)
class Filters:
    actor: Actor
    since: datetime
    until: datetime
    agencies: list[Agency]
    of_calls: Q  # Priority, beat and type, if any was asked for.
    words: str

    @property
    def center(self) -> Center:
        return self.actor.center

    @property
    def elapsed_until(self) -> datetime:
        """The end of the period, or now if that is sooner."""
        return max(self.since, min(self.until, self.actor.clock()))

    def allowed_calls(self) -> QuerySet[Incident]:
        """Whenever they came in."""
        return visible_calls(self.actor).filter(self.of_calls, agency__in=self.agencies)

    def calls(self) -> QuerySet[Incident]:
        """Received in the period. A duplicate that was merged into another call is not counted."""
        return self.allowed_calls().filter(self.within("received_at"), merged_into=None).order_by()

    def halves(self) -> list["Filters"]:
        middle = self.since + (self.until - self.since) / 2
        return [replace(self, until=middle), replace(self, since=middle)]

    def within(self, column: str) -> Q:
        return Q(**{f"{column}__gte": self.since, f"{column}__lt": self.until})


def read_filters(actor: Actor, given: dict[str, Any], usual: timedelta) -> Filters:
    """With no dates, the `usual` span up to now; whole days if that is a day or more."""
    actor.require(REVIEW)
    center = actor.center
    now = actor.clock().astimezone(center.zone)
    by_days = usual >= timedelta(days=1)
    next_minute = (now + timedelta(minutes=1)).replace(second=0, microsecond=0)
    until = _moment(center, given.get("until"), is_end=True) or (
        _moment(center, str(now.date()), is_end=True) if by_days else next_minute
    )
    assert until is not None
    since = _moment(center, given.get("since")) or (until if by_days else _utc(until)) - usual
    if not timedelta(0) < _utc(until) - _utc(since) <= LONGEST:
        raise NotUnderstood("A report's period must end after it starts, and be at most 5 years.")
    agencies = [each for each in center.settings(Agency) if actor.can(REVIEW, each.pk)]
    if code := given.get("agency"):
        agencies = [each for each in agencies if each.code.upper() == code.upper()]
        if not agencies:
            raise NotFound(f"There is no agency {code} whose work you may review.")
    columns = {"priority": "priority", "beat": "beat__iexact", "type": "type_code__iexact"}
    asked = {name: given[name] for name in columns if given.get(name) not in (None, "")}
    said = [_period(since.astimezone(center.zone), until.astimezone(center.zone))]
    if len(agencies) < len(center.settings(Agency)):
        said.append(", ".join(each.name for each in agencies))
    said += [f"{name} {value}" for name, value in asked.items()]
    of_calls = Q(**{columns[name]: value for name, value in asked.items()})
    return Filters(actor, _utc(since), _utc(until), agencies, of_calls, "; ".join(said))


def _utc(moment: datetime) -> datetime:
    """Arithmetic within one zone goes by the wall clock, and would lose a changed hour."""
    return moment.astimezone(UTC)


def _period(since: datetime, until: datetime) -> str:
    if since.time() == until.time() == time():
        return f"{since.date()} through {until.date() - timedelta(days=1)}"
    return f"{since:%Y-%m-%d %H:%M %Z} to {until:%Y-%m-%d %H:%M %Z}"


def _moment(center: Center, typed: str | None, *, is_end: bool = False) -> datetime | None:
    if not typed:
        return None
    try:
        if len(typed) <= len("2026-01-31"):
            moment = datetime.combine(date.fromisoformat(typed) + timedelta(days=is_end), time())
        else:
            moment = datetime.fromisoformat(typed)
    except (ValueError, OverflowError):
        moment = None
    if moment is None or not 1900 < moment.year < 9000:
        raise NotUnderstood(f"{typed} is not a date such as 2026-01-31, or 2026-01-31T18:00.")
    return moment if moment.tzinfo else moment.replace(tzinfo=center.zone)
