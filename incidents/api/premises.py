from typing import Any, TypedDict

from rest_framework import serializers

from agencies.rights import ADD_NOTES, SUPERVISE, VIEW_BOARD
from incidents.actions.hazards import add_hazard, remove_hazard
from incidents.locating import locate
from incidents.models.hazards import Hazard
from incidents.selectors import premises
from incidents.selectors.codes import match_type
from incidents.selectors.detail import EARLIER_CALLS, CallBrief, HazardInfo, briefs, hazard_infos
from journal.actors import Actor
from journal.api.fields import Placed, flag, text
from journal.api.routes import Routes
from journal.commands import Outcome

routes = Routes()


class PremisesQuery(Placed):
    type = text(20)


class Premises(TypedDict):
    location: str
    verified: bool
    beat: str
    duplicates: list[CallBrief]
    earlier_calls: list[CallBrief]
    hazards: list[HazardInfo]
    false_alarms: int | None


class HazardSerializer(serializers.Serializer[Any]):
    location = serializers.CharField(max_length=300)
    lasting = flag("Needs a supervisor's approval; until then it is temporary.")
    review_days = serializers.IntegerField(min_value=1, max_value=3650, required=False)
    kind = serializers.ChoiceField(Hazard.Kind.choices, required=False)
    text = serializers.CharField(max_length=1000)


@routes.get("premises", right=VIEW_BOARD, query=PremisesQuery)
def look_up(actor: Actor, query: dict[str, Any]) -> Premises:
    """What is known about a location, for showing while a call is typed."""
    found = locate(actor.center, query.get("location", ""), query.get("lat"), query.get("lon"))
    kind = match_type(actor.center, query.get("type", ""))
    alarm = bool(kind and kind.alarm)
    duplicates = premises.likely_duplicates(actor, found.address, found.point)
    hazards = premises.hazards_at(
        actor.center, found.address, found.point, actor.clock(), alarm=alarm
    )
    return {
        "location": found.label,
        "verified": found.verified,
        "beat": found.beat,
        "duplicates": briefs(duplicates[:EARLIER_CALLS]),
        "earlier_calls": briefs(premises.earlier_calls(actor, found.address)[:EARLIER_CALLS]),
        "hazards": hazard_infos(hazards),
        "false_alarms": premises.false_alarms(actor, found.address) if alarm else None,
    }


@routes.post("hazards", right=ADD_NOTES, body=HazardSerializer, status=201)
def add(actor: Actor, body: dict[str, Any]) -> Outcome:
    """Add a premise hazard, or as a supervisor a modified alarm response."""
    return add_hazard(actor=actor, **body)


@routes.delete("hazards/<int:id>", right=SUPERVISE)
def remove(actor: Actor, id: int) -> Outcome:
    """Make a hazard lapse now."""
    return remove_hazard(actor=actor, hazard=premises.access_hazard(actor, id))
