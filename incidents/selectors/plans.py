from functools import lru_cache

from agencies.call_signs import SignBook
from agencies.models.centers import Center
from incidents.models.calls import Incident, Source
from incidents.models.plans import PlanStep, ResponsePlan
from incidents.selectors.codes import type_of

Use = ResponsePlan.Use

# What a center with no plan does, so that it can dispatch from its first minute.
CLOSEST = [PlanStep(name="Closest available unit", kinds=["patrol", "specialized"])]


def plan_for(center: Center, incident: Incident) -> tuple[ResponsePlan | None, list[PlanStep]]:
    uses = [Use.CALLS]
    if incident.source == Source.DESK and not incident.urgent:
        uses.insert(0, Use.DESK)
    if type_of(center, incident.type_id).avl_dispatch:
        uses.insert(0, Use.AVL)
    for use in uses:
        plan = _most_specific(center, incident, use)
        if plan and (steps := _steps(center, plan)):
            return plan, steps
    return None, CLOSEST


def cover_steps(center: Center, incident: Incident) -> list[PlanStep]:
    plan = _most_specific(center, incident, Use.COVER)
    return _steps(center, plan) if plan else CLOSEST


def _most_specific(center: Center, incident: Incident, use: str) -> ResponsePlan | None:
    fitting = [
        plan
        for plan in center.settings(ResponsePlan)
        if plan.use == use
        and plan.agency_id in (None, incident.agency_id)
        and (not plan.priorities or incident.priority in plan.priorities)
    ]
    return min(fitting, key=lambda p: (not p.agency_id, len(p.priorities) or 999), default=None)


def _steps(center: Center, plan: ResponsePlan) -> list[PlanStep]:
    return [step for step in center.settings(PlanStep) if step.plan_id == plan.pk]


def beats_with_signs(center: Center) -> frozenset[str]:
    """The beats that some call sign would work."""
    return _beats_with_signs(center, center.config_version)


@lru_cache(maxsize=256)
def _beats_with_signs(center: Center, config_version: int) -> frozenset[str]:
    names: set[str] = set()
    for scheme, pattern in SignBook(center).schemes:
        numbered = [
            value for part in pattern.parts if part.meaning == "beat" for value in part.values
        ]
        for name in scheme.beats or ["{beat}"]:
            names |= (
                {name.replace("{beat}", each) for each in numbered} if "{beat}" in name else {name}
            )
    return frozenset(names)
