from typing import Any, TypedDict

from rest_framework import serializers

from agencies.problems import NotFound
from agencies.rights import VIEW_BOARD
from gis.actions.closures import CLOSE_STREETS, LONGEST_MINUTES, close_street, open_street
from gis.board.closures import ClosureRow, closure_row, closures_in_force
from gis.models.closures import Closure
from journal.actors import Actor
from journal.api.routes import Routes
from journal.commands import Outcome

routes = Routes()


class ClosureBody(serializers.Serializer[Any]):
    street = serializers.CharField(max_length=140)
    start = serializers.CharField(
        max_length=140, default="", allow_blank=True, help_text="The cross street at one end."
    )
    end = serializers.CharField(max_length=140, default="", allow_blank=True)
    reason = serializers.CharField(max_length=200, default="", allow_blank=True)
    minutes = serializers.IntegerField(min_value=1, max_value=LONGEST_MINUTES, required=False)
    until = serializers.DateTimeField(required=False)


class Closures(TypedDict):
    closures: list[ClosureRow]


@routes.get("closures", right=VIEW_BOARD)
def closures(actor: Actor) -> Closures:
    """The street closures in force."""
    return {"closures": [closure_row(each) for each in closures_in_force(actor.center)]}


@routes.post("closures", right=CLOSE_STREETS, body=ClosureBody)
def close(actor: Actor, body: dict[str, Any]) -> Outcome:
    """Close a street to routes, between two cross streets or all along it."""
    return close_street(actor=actor, **body)


@routes.post("closures/<int:closure_id>/open", right=CLOSE_STREETS)
def reopen(actor: Actor, closure_id: int) -> Outcome:
    """End a closure."""
    closure = Closure.objects.filter(center=actor.center, pk=closure_id).first()
    if closure is None:
        raise NotFound(f"There is no closure {closure_id}.")
    return open_street(actor=actor, closure=closure)
