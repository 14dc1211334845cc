"""One step of a practice center's simulation. All its state is in the database."""

import logging
from datetime import datetime, timedelta
from random import Random

from django.contrib.gis.geos import Point

from agencies.models.centers import Center
from agencies.problems import Problem
from incidents.models.assignments import Assignment
from incidents.models.calls import Incident
from incidents.selectors.calls import open_calls
from training.models.traffic import Crew, Traffic
from training.practice import require_practice
from training.traffic.callers import phone_in
from training.traffic.crews import Officer
from training.traffic.driving import drive, line_through, spots_of
from training.traffic.partner import cover_the_desk
from training.traffic.positions import Sighting, report_positions
from training.traffic.sites import spot_in
from units.selectors.units import on_duty

logger = logging.getLogger(__name__)

LONGEST_STEP = 10  # Seconds. After a stop or a pause, the town carries on from where it was.
PARTNER_SECONDS = 10
PARKED_SECONDS = 20


def step(traffic: Traffic, now: datetime, chance: Random) -> None:
    center, before = traffic.center, traffic.stepped_at
    require_practice(center)
    # Of two workers that picked up the same moment, one goes on.
    if not Traffic.objects.filter(pk=traffic.pk, stepped_at=before).update(stepped_at=now):
        return
    traffic.stepped_at = now
    elapsed = min((now - before).total_seconds(), LONGEST_STEP) if before else 0

    def every(seconds: float) -> bool:
        return not before or before.timestamp() // seconds != now.timestamp() // seconds

    seconds = elapsed * traffic.speed if traffic.running else 0
    if seconds or every(PARKED_SECONDS):  # A paused town's cars still say where they are.
        _move_units(center, now, seconds, chance, roll_call=every(PARKED_SECONDS))
    if not seconds:
        return
    if chance.random() < seconds * traffic.calls_per_hour / 3600:
        pending = open_calls(center).filter(status=Incident.Status.PENDING)
        if pending.count() < traffic.most_waiting:
            phone_in(center, chance)
    if traffic.partner and every(PARTNER_SECONDS / traffic.speed):
        cover_the_desk(center, now, timedelta(minutes=traffic.partner_minutes) / traffic.speed)


def crews_of(center: Center, chance: Random) -> list[Crew]:
    """A unit that a person logged on from an MDC gets none. One that they took over keeps it."""
    units = on_duty(center).filter(teamed_with=None)
    known = Crew.objects.filter(unit__in=units).select_related("unit")
    crews = list(known.order_by("pk"))
    for unit in (
        units.filter(mdc_at=None).exclude(pk__in=[crew.pk for crew in crews]).order_by("pk")
    ):
        if point := spot_in(center, unit.beats, chance):
            crews.append(Crew.objects.get_or_create(unit=unit, defaults={"point": point})[0])
    return crews


def _move_units(
    center: Center, now: datetime, seconds: float, chance: Random, *, roll_call: bool
) -> None:
    working = Assignment.objects.filter(center=center, cleared_at=None, unit__logged_off_at=None)
    assignments = {each.unit_id: each for each in working.select_related("incident")}
    crews, sightings = crews_of(center, chance), []
    for crew in crews:
        officer = Officer(center, crew, assignments.get(crew.pk), chance)
        moved = _advance(officer, seconds) if seconds and not crew.unit.emergency else None
        if moved or roll_call:
            sightings.append(moved or Sighting(crew.unit, crew.point))
    Crew.objects.bulk_create(
        crews,
        update_conflicts=True,
        unique_fields=["unit"],
        update_fields=["point", "path", "doing", "wait"],
    )
    report_positions(center, sightings, now)


def _advance(officer: Officer, seconds: float) -> Sighting | None:
    crew = officer.crew
    if crew.doing != officer.doing:
        officer.plan()
    if crew.path:
        ahead, heading = drive(spots_of(crew.path), officer.speed * seconds)
        crew.point = Point(ahead[0], srid=4326)
        crew.path = line_through(ahead) if len(ahead) > 1 else None
        return Sighting(crew.unit, crew.point, heading, officer.speed if crew.path else 0)
    crew.wait -= seconds
    if crew.wait <= 0 and not crew.unit.mdc_at:  # A trainee's car is driven, and no more.
        try:
            officer.act()
        except Problem as problem:  # A dispatcher changed things since the board was read.
            logger.info("A simulated unit was refused: %s", problem.detail)
    return None
