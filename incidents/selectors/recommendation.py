"""Which units to send to a call, and why. Routing is slow, so ask outside the command lock."""

from dataclasses import dataclass, field, replace
from datetime import datetime

from django.contrib.gis.geos import Point

from agencies.models.centers import Center
from agencies.models.policy import Policy
from gis.beats import adjoining
from gis.routing import drive_times
from incidents.models.calls import Incident
from incidents.models.plans import PlanStep, ResponsePlan
from incidents.ranking import Candidate, Choice, Need, choose, in_line, why_passed_over
from incidents.selectors.candidates import Places, candidates_for, guess_places, nearest_candidates
from incidents.selectors.codes import type_of
from incidents.selectors.plans import beats_with_signs, cover_steps, plan_for

ROUTED = 16  # Of those in line by straight distance; enough to find the ones on this bank.
LIKELIEST = 20
ALTERNATES = 4
PASSED_OVER = 20


@dataclass
class Recommendation:
    plan: str
    avl: bool
    wanted: int
    units: list[Choice]
    alternates: list[Choice] = field(default_factory=list)
    passed_over: list[tuple[Candidate, str]] = field(default_factory=list)


def recommend(center: Center, incident: Incident, now: datetime) -> Recommendation:
    plan, steps = plan_for(center, incident)
    cover = cover_steps(center, incident)
    need = _need(center, incident, steps, now)
    units, places = _contenders(center, incident, need, now)
    need = _as_staffed(center, need, units)
    if incident.point:
        guess_places(center, units, places, incident.point, now)
        units = _shortlist(need, units, steps, cover)
        _route(center, units, places, incident.point)

    chosen = choose(need, units, steps, cover)
    taken = {choice.unit.id for choice in chosen}
    rest = sorted((u for u in units if u.id not in taken), key=lambda u: (u.nearness, u.call_sign))
    order = [*steps, *cover] if need.has_unit else steps
    farthest = max((choice.unit.nearness for choice in chosen), default=0)
    nearer = [u for u in rest if not chosen or (u.seconds is not None and u.seconds < farthest)]
    return Recommendation(
        plan=plan.name if plan else "Closest unit",
        avl=plan is not None and plan.use == ResponsePlan.Use.AVL,
        wanted=need.wanted,
        units=chosen,
        alternates=in_line(need, rest, order, need.has_unit, ALTERNATES),
        passed_over=[(u, why_passed_over(u, need, order, chosen)) for u in nearer[:PASSED_OVER]],
    )


def anyone_free_for(center: Center, incident: Incident, now: datetime) -> bool:
    """Whether the plan finds any unit at all. It routes nothing, so it may run under the lock."""
    _, steps = plan_for(center, incident)
    need = _need(center, incident, steps, now)
    for most in (LIKELIEST, None):
        units, _ = candidates_for(center, incident, now, most)
        if in_line(_as_staffed(center, need, units), units, steps, False, most=1):
            return True
        if len(units) < LIKELIEST:
            break
    return False


def _contenders(
    center: Center, incident: Incident, need: Need, now: datetime
) -> tuple[list[Candidate], Places]:
    """Every unit that the shortlist could hold. In a big fleet that is few of them."""
    beats = {need.beat, need.desk_beat, *need.adjoining}
    most = max(ROUTED + need.wanted, PASSED_OVER) + 1  # One spare, for a tie in the last digit.
    return nearest_candidates(center, incident, now, beats, most)


def _as_staffed(center: Center, need: Need, units: list[Candidate]) -> Need:
    """A mapped beat that no call sign works cannot be waited for."""
    if need.beat in beats_with_signs(center) or any(need.beat in unit.beats for unit in units):
        return need
    return replace(need, beat="", adjoining=frozenset())


def _need(center: Center, incident: Incident, steps: list[PlanStep], now: datetime) -> Need:
    kind = type_of(center, incident.type_id)
    beat = incident.beat
    asks_neighbors = beat and any(step.area == PlanStep.Area.ADJOINING for step in steps)
    hot = incident.in_progress or incident.just_occurred or incident.weapons
    needed = 1 if incident.cover_waived else incident.units_needed
    return Need(
        agency_id=incident.agency_id,
        beat=beat,
        adjoining=frozenset(adjoining(center).get(beat, ()) if asks_neighbors else ()),
        desk_beat=Policy.resolve(center, incident.agency_id).desk_fallback_beat,
        # A call that has all it needs is still offered one more, for whoever asks.
        wanted=max(needed - len(incident.unit_signs), 1),
        has_unit=bool(incident.unit_signs),
        urgent=incident.urgent,
        report_call=kind.report_call,
        lengthy=(kind.report_call or kind.custody_call) and not hot,
        no_suspect=not (incident.has_suspect or incident.in_progress or kind.custody_call),
        waited_minutes=(now - incident.received_at).total_seconds() / 60,
        approved=incident.wider_response_approved,
        held_for=incident.held_for_id,
    )


def _shortlist(
    need: Need, units: list[Candidate], steps: list[PlanStep], cover: list[PlanStep]
) -> list[Candidate]:
    """Those who could be chosen, and those nearer than them, who will need explaining."""
    units = sorted(units, key=lambda unit: unit.nearness)  # Each later sort then has little to do.
    line = in_line(need, units, steps, need.has_unit, ROUTED + need.wanted)
    if need.wanted > 1 or need.has_unit:
        line += in_line(need, units, [*steps, *cover], True, ROUTED + need.wanted)
    kept = {choice.unit.id: choice.unit for choice in line}
    kept |= {unit.id: unit for unit in units if unit.id == need.held_for}
    chosen = choose(need, list(kept.values()), steps, cover)
    reach = max((choice.unit.nearness for choice in chosen), default=float("inf"))
    kept |= {unit.id: unit for unit in units[:PASSED_OVER] if unit.nearness <= reach}
    return list(kept.values())


def _route(center: Center, units: list[Candidate], places: Places, to: Point) -> None:
    origins = {unit.id: places[unit.id] for unit in units if unit.id in places}
    drives = drive_times(center, origins, to) if origins else {}
    for unit in units:
        if drive := drives.get(unit.id):
            unit.seconds, unit.routed = drive.seconds, drive.routed
