"""Finding calls, under the visibility rule."""

from collections import defaultdict
from collections.abc import Collection
from datetime import timedelta

from django.db.models import Exists, OuterRef, Q, QuerySet

from agencies.models.centers import Center
from agencies.prepared import Prepared
from agencies.problems import NotFound, NotUnderstood
from agencies.rights import VIEW_CONFIDENTIAL
from incidents.models.assignments import Assignment
from incidents.models.calls import Incident
from journal.actors import Actor
from journal.visibility import Veils, admits, audience, veil_source, veils_for
from units.selectors.units import match_unit

OPEN = ~Q(status=Incident.Status.CLOSED)

_confidential = Prepared(Incident, "center_id = %s AND number = ANY(%s) AND confidential")
_open_ending = Prepared(
    Incident, "center_id = %s AND status <> 'closed' AND right(number, %s) = %s"
)


def open_calls(center: Center) -> QuerySet[Incident]:
    return Incident.objects.filter(OPEN, center=center)


@veil_source
def confidential_calls(center_id: int, numbers: Collection[str]) -> Veils:
    """A confidential call is for its agency's dispatch staff and the officers sent to it."""
    hidden = _confidential(center_id, list(numbers))
    if not hidden:
        return {}
    crews: defaultdict[str, list[int | None]] = defaultdict(list)
    for number, *users in Assignment.objects.filter(incident__in=hidden).values_list(
        "incident__number", "unit__officer", "unit__partners__officer"
    ):
        crews[number] += users
    return {
        call.number: audience(VIEW_CONFIDENTIAL, agency_id=call.agency_id, users=crews[call.number])
        for call in hidden
    }


def visible_calls(actor: Actor) -> QuerySet[Incident]:
    """The same rule as `confidential_calls`, as a query."""
    calls = Incident.objects.filter(center=actor.center)
    agencies = {grant.agency_id for grant in actor.grants if grant.role in VIEW_CONFIDENTIAL.roles}
    if actor.is_system or None in agencies:
        return calls
    sent = Assignment.objects.filter(
        Q(unit__officer=actor.user) | Q(unit__partners__officer=actor.user), incident=OuterRef("pk")
    )
    return calls.filter(Q(confidential=False) | Q(agency__in=agencies) | Exists(sent))


def those_visible(actor: Actor, calls: list[Incident]) -> list[Incident]:
    veils = veils_for(actor.center.pk, (call.number for call in calls if call.confidential))
    return [call for call in calls if admits(veils.get(call.number), actor)]


def access_call(actor: Actor, number: str) -> Incident:
    """The call with exactly this number, open or closed, if the actor may see it."""
    for incident in visible_calls(actor).filter(number=number.upper()):
        return incident
    raise NotFound(f"There is no call {number}.")


def find_call(
    actor: Actor, name: str, *, by_unit: bool = True, recently_closed: bool = False
) -> Incident:
    """A call as the command line names it: its number, its last digits, or a unit on it."""
    name = name.upper()
    by_digits = _open_ending(actor.center.pk, len(name), name) if name[-1:].isdigit() else []
    by_digits = those_visible(actor, by_digits)
    readings = {call.number: (call, f"call {call.summary}") for call in by_digits}
    if name in readings:
        return readings[name][0]
    calls = visible_calls(actor)
    unit = match_unit(actor.center, name) if by_unit else None
    lead = unit and (unit.teamed_with or unit)
    for call in calls.filter(number=lead.call_number) if lead and lead.call_number else []:
        readings.setdefault(call.number, (call, f"unit {unit}'s call {call.summary}"))
    if not readings and name[-1:].isdigit():
        closed = Q(number=name)
        if recently_closed:
            since = actor.clock() - timedelta(days=2)
            closed |= Q(number__endswith=name, received_at__gte=since)
        readings = {
            call.number: (call, f"call {call.summary}") for call in calls.filter(closed)[:6]
        }
    if len(readings) > 1:
        both = " or ".join(said for _, said in list(readings.values())[:6])
        raise NotUnderstood(f"{name} could be {both}. Type the call's whole number.")
    if not readings:
        raise NotFound(f"{unit} is not on a call." if unit else f"No open call is named {name}.")
    return next(iter(readings.values()))[0]
