"""Simulated cars report through the same door as real ones."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from typing import NamedTuple

from django.contrib.gis.geos import Point

from agencies.models.centers import Center
from journal.actors import Actor
from units.actions.positions import Fix, record_fixes
from units.models.units import Unit


class Sighting(NamedTuple):
    unit: Unit
    point: Point
    heading: float | None = None
    speed: float = 0


def report_positions(center: Center, sightings: Sequence[Sighting], at: datetime) -> None:
    fixes = {
        unit: [Fix(lat=point.y, lon=point.x, at=at, speed=speed, heading=heading)]
        for unit, point, heading, speed in sightings
    }
    if fixes:
        record_fixes(actor=replace(Actor.system(center, "Sim AVL"), clock=lambda: at), fixes=fixes)
