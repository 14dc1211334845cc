"""Who is sent: a response plan's steps applied to the units on duty. No database here."""

from collections.abc import Sequence
from dataclasses import dataclass
from operator import attrgetter
from typing import Literal

from incidents.models.plans import PlanStep

Basis = Literal["position", "last_call", "beat", "unknown"]

# A guessed place could be anywhere around there, so it must be clearly nearer to win.
GUESS_SECONDS = 180


@dataclass(slots=True)
class Candidate:
    id: int
    call_sign: str
    agency_id: int
    kind: str = "patrol"
    beats: Sequence[str] = ()
    busy: str = ""  # What keeps it from being free.
    can_be_taken: bool = False  # Busy, but with something less urgent.
    on_scene: bool = False
    call_number: str = ""
    ending_shift: bool = False
    outgoing: bool = False
    basis: Basis = "position"
    seconds: float | None = None
    routed: bool = False

    @property
    def nearness(self) -> float:
        if self.seconds is None:
            return float("inf")
        return self.seconds if self.basis == "position" else self.seconds + GUESS_SECONDS


@dataclass(frozen=True)
class Need:
    agency_id: int
    beat: str = ""  # Empty when unknown: the beat steps then look everywhere.
    adjoining: frozenset[str] = frozenset()
    desk_beat: str = ""
    wanted: int = 1  # Still to find.
    has_unit: bool = False
    urgent: bool = False
    report_call: bool = False
    lengthy: bool = False  # A report or a custody: better given to the oncoming shift.
    no_suspect: bool = False
    waited_minutes: float = 0
    approved: bool = False
    held_for: int | None = None


@dataclass(frozen=True)
class Choice:
    unit: Candidate
    step: PlanStep
    cover: bool


HELD = PlanStep(name="Held for this unit")


def choose(
    need: Need, units: Sequence[Candidate], steps: Sequence[PlanStep], cover: Sequence[PlanStep]
) -> list[Choice]:
    """The units to send, best first."""
    chosen: list[Choice] = []
    if need.held_for and not need.has_unit:
        chosen += [Choice(u, HELD, False) for u in units if u.id == need.held_for and not u.busy]
        if not chosen and not need.urgent:
            return []
    while len(chosen) < need.wanted:
        covering = need.has_unit or bool(chosen)
        taken = {choice.unit.id for choice in chosen}
        rest = [unit for unit in units if unit.id not in taken]
        found = in_line(need, rest, [*steps, *cover] if covering else steps, covering, most=1)
        if not found:
            break
        chosen += found
    return chosen


def in_line(
    need: Need, units: Sequence[Candidate], steps: Sequence[PlanStep], covering: bool, most: int
) -> list[Choice]:
    """The first `most` units in the plan's order."""
    line: dict[int, Choice] = {}
    ordered = sorted(units, key=attrgetter("nearness", "call_sign"))
    if need.lengthy:
        # In an overlap the oncoming shift takes the long job and the outgoing one covers.
        ordered.sort(key=lambda unit: unit.outgoing != covering)
    for step in steps:
        for unit in () if _closed(step, need, covering) else ordered:
            if len(line) == most:
                break
            if unit.id not in line and not _misfit(step, unit, need, covering):
                line[unit.id] = Choice(unit, step, covering)
    return list(line.values())


def _closed(step: PlanStep, need: Need, covering: bool) -> str:
    """Why a step cannot be used for this call now, if it cannot."""
    if step.only_without_suspect and (covering or need.wanted > 1 or not need.no_suspect):
        return "takes only one-unit calls with no suspect or lead"
    if need.approved:
        return ""
    if step.needs_approval:
        return "needs a supervisor's approval"
    if need.waited_minutes < step.after_minutes:
        return f"only after the call has waited {step.after_minutes} minutes"
    return ""


def _misfit(step: PlanStep, unit: Candidate, need: Need, covering: bool) -> str:
    """Why a unit is not one of a step's, if it is not."""
    if unit.busy and not (step.takes_busy and unit.can_be_taken):
        return unit.busy
    if unit.kind not in step.kinds:
        return f"the plan does not send a {unit.kind.replace('_', ' ')} unit to this call"
    works_beat = need.beat in unit.beats
    if unit.agency_id != need.agency_id and not (step.any_agency or works_beat):
        return "another agency's unit"
    if unit.ending_shift and need.report_call and not need.urgent and not covering:
        return "near the end of its shift; a report call needs approval"
    if step.area == PlanStep.Area.DESK_BEAT and need.desk_beat not in unit.beats:
        return f"does not work beat {need.beat or need.desk_beat}"
    if need.beat and step.area == PlanStep.Area.BEAT and not works_beat:
        return f"does not work beat {need.beat}"
    if need.beat and step.area == PlanStep.Area.ADJOINING and need.adjoining.isdisjoint(unit.beats):
        return f"does not work beat {need.beat} or one next to it"
    return ""


def why_passed_over(
    unit: Candidate, need: Need, steps: Sequence[PlanStep], chosen: Sequence[Choice]
) -> str:
    covering = need.has_unit
    fitting = [step for step in steps if not _misfit(step, unit, need, covering)]
    for step in fitting:
        if _closed(step, need, covering):
            continue
        if need.held_for and (not chosen or chosen[0].step is HELD):
            return "the call is held for another unit"
        if unit.outgoing and need.lengthy:
            return "outgoing shift; the oncoming one takes reports and custodies"
        if unit.basis != "position" and any(choice.step is step for choice in chosen):
            return "its position is a guess"
        return f"comes later in the plan ({step.name})"
    if fitting:
        return f"{fitting[0].name}: {_closed(fitting[0], need, covering)}"
    # The step that it came nearest to fitting explains the most.
    own_kind = [step for step in steps if unit.kind in step.kinds] or steps
    return _misfit(own_kind[-1], unit, need, covering)
