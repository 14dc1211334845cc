from typing import Any, TypedDict

from rest_framework import serializers

from agencies.problems import Refused
from agencies.rights import VIEW_BOARD
from gis.routing import trip
from incidents.selectors.calls import access_call
from journal.actors import Actor
from journal.api.routes import Routes
from units.models.positions import UnitPosition
from units.selectors.units import find_unit

routes = Routes("map")


class RouteQuery(serializers.Serializer[Any]):
    unit = serializers.CharField(max_length=20, help_text="The call sign of a unit on duty.")


class RouteToCall(TypedDict):
    unit: str
    routed: bool  # False where there is no route, and the line is straight.
    eta_seconds: int
    meters: int
    line: list[list[float]]  # Each point is [longitude, latitude].


@routes.get("incidents/<number>/route", right=VIEW_BOARD, query=RouteQuery)
def route_to_call(actor: Actor, number: str, query: dict[str, Any]) -> RouteToCall:
    """The quickest way from a unit's last position to a call."""
    incident = access_call(actor, number)
    unit = find_unit(actor.center, query["unit"])
    position = UnitPosition.objects.filter(unit=unit).first()
    if incident.point is None:
        raise Refused(f"{incident} has no point on the map.")
    if position is None:
        raise Refused(f"{unit} has not reported a position.")
    drive, line = trip(actor.center, position.point, incident.point)
    return {
        "unit": unit.call_sign,
        "routed": drive.routed,
        "eta_seconds": round(drive.seconds),
        "meters": round(drive.meters),
        "line": [[round(lon, 6), round(lat, 6)] for lon, lat in line.coords],
    }
