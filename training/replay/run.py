"""Work a file's calls with simulated units, through the real actions, on a simulated clock."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from functools import partial
from random import Random
from statistics import median

from django.contrib.gis.geos import Point
from django.utils import timezone

from agencies.models.centers import Center
from agencies.models.codes import ClearanceCode, Priority
from agencies.problems import Refused
from gis.routing import drive_times, straight_meters
from incidents.actions.clearing import clear_unit, close_call
from incidents.actions.dispatch import ASK_TO_CLEAR, dispatch
from incidents.actions.entry import Details, enter_call
from incidents.actions.progress import mark_en_route, mark_on_scene
from incidents.actions.prompts import answer_prompt
from incidents.models.assignments import Assignment
from incidents.models.calls import Incident, Source
from incidents.models.prompts import Prompt
from incidents.selectors.calls import open_calls
from incidents.selectors.codes import live_codes
from incidents.selectors.recommendation import anyone_free_for
from journal.actors import Actor
from training.history.codes import match_types
from training.history.reading import PastCall
from training.practice import require_practice
from training.replay.timeline import Timeline
from training.staffing import posts, write_roster
from training.traffic.crews import usual_code
from training.traffic.positions import Sighting, report_positions
from training.traffic.sites import spot_in
from units.actions.duty import log_off, log_on
from units.models.units import Unit
from units.selectors.units import on_duty

# The model's assumptions, in seconds. docs/replay.md states them.
ENTRY_SECONDS, TURNOUT_SECONDS, UNPLACED_DRIVE_SECONDS = 60, 30, 6 * 60
USUAL_SCENE_SECONDS, LONGEST_SCENE_SECONDS = 25 * 60, 4 * 3600
REVIEW_SECONDS = 5 * 60
PATIENCE = timedelta(minutes=30)


@dataclass
class Worked:
    """One call of the file, and what became of it. Times are simulated."""

    call: PastCall
    received: datetime
    scene_seconds: float
    pk: int = 0
    priority: int = 0
    dispatched: datetime | None = None
    arrived: datetime | None = None
    closed: bool = False
    off_plan: bool = False


class Replay:
    def __init__(
        self,
        center: Center,
        calls: Sequence[PastCall],
        priorities: dict[str, Priority],
        *,
        units: int,
        weeks_later: int = 0,
        speed: float | None = None,
        live: bool = False,
    ) -> None:
        require_practice(center)
        if on_duty(center).exists() or open_calls(center).exists():
            raise Refused(
                f"{center.name} is in use. A replay needs no unit on duty and no open call."
            )
        if not live_codes(center):
            raise Refused(f"{center.name} has no clearance codes, so its calls could not close.")
        self.center, self.priorities, self.chance = center, priorities, Random(0)
        self.staff = posts(center, patrol=units)
        self.types, _ = match_types(center, calls, priorities)
        spans = [seconds for seconds in map(_scene_seconds, calls) if seconds is not None]
        usual = median(spans) if spans else USUAL_SCENE_SECONDS
        self.worked = [
            Worked(
                call, call.received + timedelta(weeks=weeks_later), _or(_scene_seconds(call), usual)
            )
            for call in calls
        ]
        self.time = Timeline(self.worked[0].received, speed)
        clock = timezone.now if live else lambda: self.time.now
        self.actor = replace(Actor.system(center, "Replay"), clock=clock)
        self.by_pk: dict[int, Worked] = {}
        self.places: dict[int, Point | None] = {}  # Where each unit last was.
        self.started: set[int] = set()  # Assignments whose units are on their way or there.
        self.review_is_set = False
        self.progress: Callable[[], object] = lambda: None

    def run(self) -> None:
        try:
            self._log_on()
            for worked in self.worked:
                delay = timedelta(seconds=0 if worked.call.on_view else ENTRY_SECONDS)
                self.time.at(worked.received + delay, partial(self._enter, worked))
            self.time.run()
            closed = Incident.objects.filter(pk__in=self.by_pk, status=Incident.Status.CLOSED)
            for pk in closed.values_list("pk", flat=True):
                self.by_pk[pk].closed = True
        finally:
            self._wind_up()

    def _log_on(self) -> None:
        write_roster(self.center, self.staff, self.chance)
        for post in self.staff:
            log_on(actor=self.actor, call_sign=post.call_sign)
        for unit in on_duty(self.center).order_by("pk"):
            self._be_at(unit, spot_in(self.center, unit.beats, self.chance))

    def _enter(self, worked: Worked) -> None:
        require_practice(self.center)
        call, given = worked.call, self.priorities.get(worked.call.priority)
        outcome = enter_call(
            actor=self.actor,
            incident_type=self.types[call.type],
            location=call.location,
            lat=call.point.y if call.point else None,
            lon=call.point.x if call.point else None,
            priority=given.level if given else None,
            received_at=self.actor.clock() - (self.time.now - worked.received),
            details=Details(
                narrative=f"Replay of {call.number}".strip(),
                source=Source.OFFICER if call.on_view else Source.EMERGENCY_LINE,
            ),
        )
        incident = Incident.objects.get(center=self.center, number=outcome.incident)
        worked.pk, worked.priority = incident.pk, incident.priority
        self.by_pk[incident.pk] = worked
        self._send(incident)
        self._set_review()

    def _work_queue(self) -> None:
        """Most urgent first, then oldest, for as long as any unit is free."""
        pending = open_calls(self.center).filter(status=Incident.Status.PENDING)
        free = on_duty(self.center).filter(available=True)
        for pk in pending.order_by("priority", "received_at").values_list("pk", flat=True):
            if not free.exists():
                break
            if pk in self.by_pk:
                self._send(Incident.objects.get(pk=pk))

    def _set_review(self) -> None:
        """Plans widen as a call waits, so the queue is looked at again even if nothing happens."""
        if not self.review_is_set:
            self.review_is_set = True
            self.time.after(REVIEW_SECONDS, self._review)

    def _review(self) -> None:
        self.review_is_set = False
        self._work_queue()
        self._answer_prompts()
        if open_calls(self.center).filter(pk__gte=min(self.by_pk)).exists():
            self._set_review()

    def _send(self, incident: Incident) -> None:
        worked = self.by_pk[incident.pk]
        with suppress(Refused):  # It stays in the queue.
            if anyone_free_for(self.center, incident, self.actor.clock()):
                dispatch(actor=self.actor, incident=incident)
                self._answer_prompts(kind=ASK_TO_CLEAR.name)
            elif self.time.now - worked.received >= PATIENCE and (unit := self._nearest(incident)):
                why = "The plan found no unit in 30 minutes"
                dispatch(
                    actor=self.actor, incident=incident, call_signs=[unit.call_sign], reason=why
                )
                worked.off_plan = True
            else:
                return
        working = Assignment.objects.filter(unit__in=self.places, cleared_at=None)
        for assignment in working.exclude(pk__in=self.started).select_related("unit", "incident"):
            self._set_out(assignment)

    def _nearest(self, incident: Incident) -> Unit | None:
        def meters(unit: Unit) -> float:
            here = self.places.get(unit.pk)
            return straight_meters(here, incident.point) if here and incident.point else 0

        free = on_duty(self.center).filter(available=True).order_by("pk")
        return min(free, key=meters, default=None)

    def _set_out(self, assignment: Assignment) -> None:
        worked = self.by_pk.get(assignment.incident_id)
        if worked is None:  # Someone who is watching has entered a call of their own.
            return
        self.started.add(assignment.pk)
        worked.dispatched = worked.dispatched or self.time.now
        here, there = self.places[assignment.unit_id], assignment.incident.point
        seconds: float = 0
        if not worked.call.on_view:
            mark_en_route(actor=self.actor, unit=assignment.unit)
            drive = drive_times(self.center, {0: here}, there)[0] if here and there else None
            seconds = TURNOUT_SECONDS + (drive.seconds if drive else UNPLACED_DRIVE_SECONDS)
        self.time.after(seconds, partial(self._arrive, assignment.pk, worked))

    def _arrive(self, pk: int, worked: Worked) -> None:
        if assignment := self._still_open(pk):
            mark_on_scene(actor=self.actor, unit=assignment.unit)
            self._be_at(
                assignment.unit, assignment.incident.point or self.places[assignment.unit_id]
            )
            worked.arrived = worked.arrived or self.time.now
            done = worked.arrived + timedelta(seconds=worked.scene_seconds)
            self.time.at(done, partial(self._clear, pk, worked))

    def _clear(self, pk: int, worked: Worked) -> None:
        if assignment := self._still_open(pk):
            code = self._code(worked.call.disposition) if assignment.is_primary else None
            clear_unit(actor=self.actor, unit=assignment.unit, code=code)
            if not open_calls(self.center).filter(pk=worked.pk).exists():
                self.progress()
            self._work_queue()
        self.started.discard(pk)

    def _still_open(self, pk: int) -> Assignment | None:
        """None if the unit has since been taken for a more urgent call."""
        found = Assignment.objects.filter(pk=pk, cleared_at=None)
        return found.select_related("unit", "incident").first()

    def _be_at(self, unit: Unit, point: Point | None) -> None:
        self.places[unit.pk] = point
        if point:
            report_positions(self.center, [Sighting(unit, point)], self.actor.clock())

    def _code(self, disposition: str) -> ClearanceCode:
        own = (code for code in live_codes(self.center) if code.code.upper() == disposition.upper())
        return next(own, None) or usual_code(self.center, self.chance) or live_codes(self.center)[0]

    def _answer_prompts(self, **which: str) -> None:
        for prompt in Prompt.objects.filter(center=self.center, answered_at=None, **which):
            if which or len(prompt.answers) == 1:
                with suppress(Refused):
                    answer_prompt(actor=self.actor, prompt=prompt, answer=prompt.answers[0])

    def _wind_up(self) -> None:
        """Leave the center quiet, even after Ctrl-C. What is closed here is not counted."""
        require_practice(self.center)
        for incident in open_calls(self.center):
            close_call(
                actor=self.actor, incident=incident, code=self._code(""), note="Replay ended."
            )
        for unit in on_duty(self.center).filter(emergency=False):
            log_off(actor=self.actor, unit=unit)
        self._answer_prompts()


def _scene_seconds(call: PastCall) -> float | None:
    if call.arrived and call.cleared and call.cleared >= call.arrived:
        return min((call.cleared - call.arrived).total_seconds(), LONGEST_SCENE_SECONDS)
    return None


def _or(seconds: float | None, usual: float) -> float:
    return usual if seconds is None else seconds
