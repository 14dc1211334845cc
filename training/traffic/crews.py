"""What a simulated unit does next. It reads the board as an officer would, so a dispatcher may
send, swap or clear it at any moment."""

import re
from random import Random

from django.contrib.gis.geos import LineString, Point

from agencies.models.centers import Center
from agencies.models.codes import ClearanceCode, IncidentType
from gis.geocoder import reverse
from gis.routing import METERS_PER_DEGREE, route
from incidents.actions.clearing import clear_unit
from incidents.actions.initiating import initiate
from incidents.actions.progress import (
    acknowledge,
    mark_en_route,
    mark_on_scene,
    request_status,
    set_status,
)
from incidents.actions.unit_timers import code_4
from incidents.models.assignments import Assignment
from incidents.models.calls import Source
from incidents.selectors.codes import live_codes, type_for
from journal.actors import Actor
from training import people
from training.models.traffic import Crew
from training.traffic.sites import spot_in
from training.traffic.stories import story_for
from units.statuses import ALERTED, AVAILABLE, EN_ROUTE, choosable, statuses

PATROL_SPEED, RESPONSE_SPEED, URGENT_SPEED = 9.0, 14.0, 20.0  # Meters a second.
STOP_CHANCE, BREAK_CHANCE = 0.05, 0.012  # At the end of each round of patrol.
WANTED_PLATE_CHANCE = 0.1
ON_SCENE_METERS = 100
MINUTE = 60
EVERYDAY = re.compile(r"handled|advised|warning|assisted|completed|original report", re.IGNORECASE)


def sim_name(call_sign: str) -> str:
    return f"Sim {call_sign}"


class Officer:
    def __init__(
        self, center: Center, crew: Crew, assignment: Assignment | None, chance: Random
    ) -> None:
        self.center, self.crew, self.assignment, self.chance = center, crew, assignment, chance
        self.unit = crew.unit
        self.actor = Actor.system(center, sim_name(self.unit.call_sign))

    @property
    def doing(self) -> str:
        return f"{self.unit.status} {self.unit.call_number}"

    @property
    def speed(self) -> float:
        if self.assignment is None:
            return PATROL_SPEED
        return URGENT_SPEED if self.assignment.incident.urgent else RESPONSE_SPEED

    def plan(self) -> None:
        """The unit's status or call has changed: decide how long the new thing takes."""
        crew, between = self.crew, self.chance.uniform
        crew.doing, crew.path = self.doing, None
        if self.assignment is None:
            patrolling = self.unit.status == AVAILABLE
            crew.wait = between(2, 40) if patrolling else between(8, 20) * MINUTE
        elif self.unit.status == EN_ROUTE:
            there = self.assignment.incident.point
            self._head_for(there)
            crew.wait = between(3, 10) if there else between(1, 4) * MINUTE
        elif self.assignment.arrived_at:
            there = self.assignment.incident.point
            if there and there.distance(crew.point) * METERS_PER_DEGREE > ON_SCENE_METERS:
                self._head_for(there)  # A dispatcher put it on scene early, or typed a stop for it.
            crew.wait = between(1.5, 5.5) * MINUTE
        else:
            crew.wait = between(5, 12)

    def act(self) -> None:
        """The wait is over."""
        self.crew.wait = self.chance.uniform(4, 8)
        if self.assignment:
            self._work(self.assignment)
        elif self.unit.status == AVAILABLE:
            self._patrol()
        else:
            set_status(actor=self.actor, unit=self.unit, status=statuses(self.center)[AVAILABLE])

    def _work(self, assignment: Assignment) -> None:
        actor, unit, call = self.actor, self.unit, assignment.incident
        if unit.status == EN_ROUTE:
            mark_on_scene(actor=actor, unit=unit, number=call.number)
        elif unit.status == ALERTED or not assignment.acknowledged_at:
            acknowledge(actor=actor, unit=unit, number=call.number)
        elif not assignment.arrived_at:
            mark_en_route(actor=actor, unit=unit, number=call.number)
        elif assignment.is_primary and not unit.code_4:
            code_4(actor=actor, unit=unit)
            self.crew.wait = (
                self.chance.uniform(1, 3 if call.source == Source.OFFICER else 7) * MINUTE
            )
        elif assignment.is_primary:
            story = None if call.source == Source.OFFICER else story_for(call.type_name)
            code = usual_code(self.center, self.chance)
            note = story.finding if story else ""
            clear_unit(actor=actor, unit=unit, code=code, note=note, number=call.number)
        else:
            clear_unit(actor=actor, unit=unit, number=call.number)

    def _patrol(self) -> None:
        roll = self.chance.random()
        breaks = [s for s in choosable(self.center) if s.is_break and not s.asks_destination]
        self.crew.wait = self.chance.uniform(15, 80)
        if roll < STOP_CHANCE and self.unit.beats:
            self._make_stop()
        elif roll > 1 - BREAK_CHANCE and breaks:
            request_status(actor=self.actor, unit=self.unit, status=self.chance.choice(breaks))
        else:
            self._head_for(spot_in(self.center, self.unit.beats, self.chance))

    def _make_stop(self) -> None:
        lon, lat = self.crew.point.coords
        near = reverse(self.center, lat, lon)
        wanted = self.chance.random() < WANTED_PLATE_CHANCE
        plate, car = self.chance.choice(people.STOLEN_CARS) if wanted else ("", "")
        initiate(
            actor=self.actor,
            unit=self.unit,
            incident_type=type_for(self.center, IncidentType.Purpose.TRAFFIC_STOP),
            location=near.label if near else f"{lat:.5f}, {lon:.5f}",
            plate=plate or people.plate(self.chance),
            description=car or people.car(self.chance),
        )

    def _head_for(self, there: Point | None) -> None:
        if there:
            here = self.crew.point
            self.crew.path = route(self.center, here, there) or LineString(here, there, srid=4326)


def usual_code(center: Center, chance: Random) -> ClearanceCode | None:
    """A code that an officer could close any call with."""
    codes = live_codes(center)
    plain = [code for code in codes if not (code.dispatcher_only or code.purpose)] or codes
    everyday = [code for code in plain if EVERYDAY.search(code.description)] or plain
    return chance.choice(everyday) if everyday else None
