"""Where a unit in trouble is. Cover sent to the wrong place is worse than saying "unknown"."""

from dataclasses import dataclass, replace
from datetime import datetime, timedelta

from django.contrib.gis.geos import Point
from django.db.models import Q

from agencies.models.centers import Center
from agencies.models.policy import Policy
from incidents.locating import Located, locate
from incidents.models.calls import Incident
from radio.selectors.calls import present_call
from radio.speech.addresses import reads_as_a_location
from units.models.positions import UnitPosition
from units.models.units import Unit
from units.statuses import ON_SCENE, statuses

STILL_AT_CALL = 0.002  # Degrees, about 200 m. Nearer than this, the call's own address is better.


@dataclass(frozen=True)
class Whereabouts:
    found: Located | None = None
    last_known: str = ""  # A lead that is too old or too vague to send cover to.
    call: Incident | None = None
    reported: bool = False  # Someone said where.
    by_gps: bool = False
    remark: str = ""  # What was said, when it is no place.
    on_scene: bool = False

    @property
    def is_confidential(self) -> bool:
        """A unit that is only on its way to a confidential call gives nothing away."""
        call, found = self.call, self.found
        if not (call and call.confidential and found):
            return False
        near = call.point and found.point and call.point.distance(found.point) < STILL_AT_CALL
        return bool(self.on_scene or near or found.address == call.address)


def whereabouts(
    center: Center,
    unit: Unit | None,
    now: datetime,
    *,
    location: str = "",
    lat: float | None = None,
    lon: float | None = None,
) -> Whereabouts:
    """What was said wins if it reads as a location. If not, it may be no place at all ("shots
    fired"), so it is added to whatever else is known.
    """
    if not location:
        return _from_the_board(center, unit, now, lat, lon)
    said = locate(center, location)
    known = _from_the_board(center, unit, now, lat, lon)
    if said.verified or known.found is None or reads_as_a_location(location):
        return Whereabouts(said, call=known.call, reported=True)
    return replace(known, found=replace(known.found, sublocation=location), remark=location)


def _from_the_board(
    center: Center, unit: Unit | None, now: datetime, lat: float | None, lon: float | None
) -> Whereabouts:
    """In order: a fresh position, the call it is at, the place it checked out at."""
    call = present_call(unit) if unit else None
    here = Point(lon, lat, srid=4326) if lat is not None and lon is not None else None
    if unit is None:
        return Whereabouts(locate(center, "", here.y, here.x) if here else None, by_gps=True)
    fix = _latest_fix(unit)
    stale_after = timedelta(seconds=Policy.resolve(center, unit.agency_id).stale_position_seconds)
    if here is None and fix and now - fix.at <= stale_after:
        here = fix.point
    at_call = call if call and unit.status == ON_SCENE else None
    if at_call and (
        here is None or (at_call.point and at_call.point.distance(here) < STILL_AT_CALL)
    ):
        return Whereabouts(_place_of(at_call), call=call, on_scene=True)
    if here:
        found = locate(center, "", here.y, here.x)
        return Whereabouts(found, call=call, by_gps=True, on_scene=at_call is not None)
    status = statuses(center).get(unit.status)
    if unit.location and not call and not (status and status.asks_destination):
        return Whereabouts(locate(center, unit.location))
    leads = [
        f"{unit.status_name}{f', {unit.location}' if unit.location else ''}",
        f"call {call if call.confidential else call.summary}" if call else "",
    ]
    if fix:
        minutes = int((now - fix.at).total_seconds() // 60)
        leads.append(f"{minutes} min ago: {locate(center, '', fix.point.y, fix.point.x).label}")
    return Whereabouts(last_known="; ".join(filter(None, leads)), call=call)


def _latest_fix(unit: Unit) -> UnitPosition | None:
    crew = Q(unit=unit) | Q(unit__teamed_with=unit)
    return UnitPosition.objects.filter(crew).order_by("-at").first()


def _place_of(call: Incident) -> Located:
    return Located(
        typed=call.location_typed,
        label=call.location,
        address=call.address,
        point=call.point,
        verified=call.verified,
        beat=call.beat,
        place=call.place,
        sublocation=call.sublocation,
        cross_streets=tuple(call.cross_streets),
    )
