"""Somewhere at random on a center's map, worded as a caller would give it."""

from collections.abc import Sequence
from random import Random
from typing import TypeVar

from django.contrib.gis.geos import Point
from django.db.models import Model, QuerySet

from agencies.models.centers import Center
from gis.models.beats import Beat
from gis.models.places import Place
from gis.models.streets import RoadClass, Street

M = TypeVar("M", bound=Model)

NOT_PATROLLED = (RoadClass.PATH, RoadClass.FREEWAY, RoadClass.RAMP, RoadClass.HIGHWAY)


def _any(rows: QuerySet[M], chance: Random) -> M | None:
    count = rows.count()
    return rows.order_by("pk")[chance.randrange(count)] if count else None


def _streets(center: Center) -> QuerySet[Street]:
    return (
        Street.objects.filter(center=center).exclude(road_class__in=NOT_PATROLLED).exclude(name="")
    )


def spot_in(center: Center, beats: Sequence[str], chance: Random) -> Point | None:
    """On a street in one of these beats or, if they have no shape, anywhere."""
    areas = [beat.area for beat in center.settings(Beat) if beat.name in beats and beat.area]
    inside = (
        _any(_streets(center).filter(line__within=chance.choice(areas)), chance) if areas else None
    )
    street = inside or _any(_streets(center), chance)
    return Point(street.line.interpolate_normalized(0.5).coords, srid=4326) if street else None


def address(center: Center, chance: Random) -> str:
    street = _any(_streets(center).filter(left_from__gt=0, left_to__gt=0), chance)
    if not (street and street.left_from and street.left_to):
        return corner(center, chance)
    low, high = sorted([street.left_from, street.left_to])
    return f"{chance.randrange(low, high + 1, 2)} {street.name}"


def corner(center: Center, chance: Random) -> str:
    street = _any(_streets(center), chance)
    if street is None:
        return "Unknown"
    crossing = _streets(center).filter(line__intersects=street.line).exclude(name=street.name)
    other = _any(crossing, chance)
    return f"{street.name} / {other.name}" if other else street.name


def place(center: Center, chance: Random) -> str:
    """A chain's branch goes by its address, as the call taker would have asked for it."""
    places = Place.objects.filter(center=center).exclude(name__icontains="police")
    found = _any(places, chance)
    if found is None:
        return address(center, chance)
    return found.address if found.address and places.filter(name=found.name)[1:] else found.name


BY_LETTER = {"a": address, "c": corner, "p": place}
