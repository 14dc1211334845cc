"""The set-up checklist. It is here because it looks at every earlier app."""

from collections.abc import Iterable, Iterator
from typing import Any

from django.db.models import Model

from agencies.backoffice.checklist import Step, setup_check
from agencies.call_signs import beats_with_signs
from agencies.models.base import Setting
from agencies.models.call_signs import CallSignScheme
from agencies.models.centers import Agency, Center
from agencies.models.codes import ClearanceCode, IncidentType, Priority, UnitStatus
from agencies.models.people import Membership, Role
from agencies.models.policy import Policy
from agencies.presets.schema import setting_tables
from gis.models.beats import Beat
from incidents.models.plans import ResponsePlan
from units.models.roster import RosterEntry

REQUIRED: list[tuple[Any, str, str]] = [
    (Agency, "Agencies", "Add the department that this center dispatches for."),
    (Priority, "Priorities", "Add the levels of urgency."),
    (IncidentType, "Incident types", "No call can be entered. Add or import the types."),
    (ClearanceCode, "Clearance codes", "No call can be closed. Add or import the codes."),
    (CallSignScheme, "Call signs", "No unit can log on. Add a call-sign scheme."),
]


def _page(model: type[Model]) -> str:
    options = model._meta
    return f"admin:{options.app_label}_{options.model_name}_changelist"


def _naming(problem: str, names: Iterable[object]) -> str:
    listed = list(map(str, names))
    more = f" and {len(listed) - 6} more" if len(listed) > 6 else ""
    return f"{problem}: {', '.join(listed[:6])}{more}." if listed else ""


def _live(center: Center, table: type[Setting]) -> list[Any]:
    return [row for row in center.settings(table) if not getattr(row, "retired", False)]


@setup_check
def essentials(center: Center) -> Iterator[Step]:
    for table, title, missing in REQUIRED:
        yield Step(title, _page(table), "" if _live(center, table) else missing, required=True)
    staff = Membership.objects.filter(center=center, user__is_active=True)
    roles = set(staff.values_list("role", flat=True))
    people = "admin:agencies_user_changelist"
    nobody = "" if roles & {Role.DISPATCHER, Role.SUPERVISOR} else "No one may dispatch yet."
    yield Step("A dispatcher", people, nobody, required=True)
    nobody = "" if Role.SUPERVISOR in roles else "No one can answer requests for approval."
    yield Step("A supervisor", people, nobody)


@setup_check
def procedures(center: Center) -> Iterator[Step]:
    served = {each.purpose for each in _live(center, IncidentType)}
    unserved = [each.label for each in IncidentType.Purpose if each not in served]
    problem = _naming("No incident type has the purpose", unserved)
    yield Step("Types that commands use", _page(IncidentType), problem)
    served = {each.purpose for each in _live(center, ClearanceCode)}
    unserved = [each.label for each in ClearanceCode.Purpose if each not in served]
    problem = _naming("No clearance code has the purpose", unserved)
    yield Step("Codes that commands use", _page(ClearanceCode), problem)

    priorities = _live(center, Priority)
    untimed = [each.level for each in priorities if not each.pending_minutes]
    yield Step("Pending timers", _page(Priority), _naming("Calls never alarm at priority", untimed))
    timed = {each.code for each in _live(center, UnitStatus) if each.check_minutes}
    unchecked = [code for code in ("en_route", "on_scene") if code not in timed]
    yield Step("Status timers", _page(UnitStatus), _naming("Units are never checked in", unchecked))

    plans = [plan for plan in center.settings(ResponsePlan) if plan.use == ResponsePlan.Use.CALLS]
    unplanned = [
        each.level
        for each in priorities
        if not any(each.level in plan.priorities or not plan.priorities for plan in plans)
    ]
    problem = _naming("The closest unit is offered, for want of a plan, at priority", unplanned)
    yield Step("Response plans", _page(ResponsePlan), problem)
    defaults = "" if center.settings(Policy) else "The built-in defaults are in force."
    yield Step("Dispatch policy", _page(Policy), defaults)


@setup_check
def geography(center: Center) -> Iterator[Step]:
    unknown = sorted(beats_with_signs(center) - {beat.name for beat in center.settings(Beat)})
    problem = _naming("Call signs name beats that do not exist", unknown)
    yield Step("Beats that call signs work", _page(Beat), problem)
    problem = "Needed to tell when it is dark at a call that is not on the map."
    located = center.latitude is not None and center.longitude is not None
    yield Step("Latitude and longitude", _page(Center), "" if located else problem)


@setup_check
def finishing(center: Center) -> Iterator[Step]:
    has_roster = RosterEntry.objects.filter(center=center).exists()
    problem = "" if has_roster else "Units log on without an officer's name or a shift end."
    yield Step("Roster", _page(RosterEntry), problem)
    unreviewed = [
        table._meta.verbose_name_plural
        for table in setting_tables().values()
        if any(row.assumed for row in center.settings(table))
    ]
    problem = _naming("The preset guessed some values in", unreviewed)
    yield Step("Assumed values", "admin:assumed", problem)
