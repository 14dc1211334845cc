from datetime import UTC, datetime, timedelta
from typing import Any, TypedDict

from django.db.models import Q
from drf_spectacular.extensions import OpenApiSerializerExtension
from rest_framework import serializers

from agencies.access_log import log_access
from agencies.call_signs import read_sign
from agencies.models.people import Role
from agencies.rights import RADIO_STAFF, REVIEW, VIEW_BOARD, WORK_UNIT, Right
from journal.actors import Actor
from journal.api.routes import Routes
from units.actions.positions import record_fixes
from units.avl.json_fixes import MOST_FIXES, RANGES, read_fixes
from units.avl.store import PositionRow, Receipt
from units.models.units import Unit
from units.selectors.positions import positions, track
from units.selectors.units import find_unit

routes = Routes()

VIEW_TRACKS = Right(
    "view_tracks", "see where a unit has been", *RADIO_STAFF, Role.ADMINISTRATOR, Role.AUDITOR
)
MOST_POINTS = 10_000


class Fixes(serializers.Serializer[Any]):
    def run_validation(self, data: Any = None) -> Any:
        return {"fixes": read_fixes(data, datetime.now(UTC))}


class FixesSchema(OpenApiSerializerExtension):  # type: ignore[no-untyped-call]
    target_class = Fixes

    def map_serializer(self, auto_schema: Any, direction: Any) -> dict[str, Any]:
        units = {"speed": "Meters a second.", "heading": "Degrees.", "accuracy": "Meters."}
        fields: dict[str, Any] = {
            name: {"type": "number", "minimum": low, "maximum": high}
            for name, (low, high) in RANGES.items()
        }
        for name, unit in units.items():
            fields[name] |= {"type": ["number", "null"], "description": unit}
        fields["at"] = {"type": "string", "format": "date-time", "description": "Default: now."}
        one = {"type": "object", "properties": fields, "required": ["lat", "lon"]}
        return {"oneOf": [one, {"type": "array", "items": one, "maxItems": MOST_FIXES}]}


class Moment(serializers.DateTimeField):
    def to_internal_value(self, value: Any) -> datetime:
        moment = super().to_internal_value(value)
        if not 2000 <= moment.year < 3000:
            raise serializers.ValidationError("Give a time in this century.")
        return moment


class PositionsQuery(serializers.Serializer[Any]):
    at = Moment(required=False, help_text="Rewind to this moment.")


class TrackQuery(serializers.Serializer[Any]):
    since = Moment(required=False, help_text="Default: an hour before `until`.")
    until = Moment(required=False, help_text="Default: now.")


class Position(PositionRow):
    silent: bool


class Positions(TypedDict):
    now: datetime
    positions: list[Position]


class TrackPoint(TypedDict):
    lat: float
    lon: float
    at: datetime
    speed: float | None
    heading: float | None


class Track(TypedDict):
    call_sign: str
    points: list[TrackPoint]
    more: bool


@routes.post("units/<sign>/positions", right=WORK_UNIT, body=Fixes)
def report(actor: Actor, sign: str, body: dict[str, Any]) -> Receipt:
    """Report one position, or a list of them.

    A fix that cannot be believed is listed in `rejected` and does not move the unit. Report again
    after `interval_seconds`. Sending a fix twice is harmless, with or without a key.
    """
    return record_fixes(actor=actor, fixes={find_unit(actor.center, sign): body["fixes"]})[0]


@routes.get("positions", right=VIEW_BOARD, query=PositionsQuery)
def latest(actor: Actor, query: dict[str, Any]) -> Positions:
    """The latest position of each unit on duty that has reported one."""
    if "at" in query:
        actor.require(REVIEW)
    now = query.get("at") or actor.clock()
    rows = positions(actor.center, query.get("at"))
    return {"now": now, "positions": [{**row, "silent": row["silent_at"] <= now} for row in rows]}


@routes.get("units/<sign>/track", right=VIEW_TRACKS, query=TrackQuery)
def unit_track(actor: Actor, sign: str, query: dict[str, Any]) -> Track:
    """Where the units with this sign have been, oldest first. Each look is logged.

    While `more` is true, ask again from the last point's time.
    """
    known = read_sign(actor.center, sign)
    actor.require(VIEW_TRACKS, known.agency.pk)
    until = query.get("until") or actor.clock()
    since = query.get("since") or until - timedelta(hours=1)
    tours = Unit.objects.filter(
        Q(logged_off_at=None) | Q(logged_off_at__gte=since),
        center=actor.center,
        call_sign=known.call_sign,
    )
    fixes = track(list(tours.values_list("pk", flat=True)), since, until, MOST_POINTS + 1)
    subject = f"{known.call_sign}, {since:%Y-%m-%d %H:%M} to {until:%Y-%m-%d %H:%M %Z}"
    log_access(actor.center, actor.user, "track", subject)
    points: list[TrackPoint] = [
        {"lat": fix.lat, "lon": fix.lon, "at": fix.at, "speed": fix.speed, "heading": fix.heading}
        for fix in fixes[:MOST_POINTS]
    ]
    return {"call_sign": known.call_sign, "points": points, "more": len(fixes) > MOST_POINTS}
