"""Finds rows of a center's code tables from what was typed."""

from difflib import get_close_matches

from agencies.models.centers import Agency, Center
from agencies.models.codes import ClearanceCode, IncidentType, Priority
from agencies.problems import NotUnderstood, Refused
from gis.models.beats import Beat
from incidents.models.plans import EntryQuestion


def live_types(center: Center) -> list[IncidentType]:
    return [each for each in center.settings(IncidentType) if not each.retired]


def match_type(center: Center, code: str) -> IncidentType | None:
    return next((each for each in live_types(center) if each.code.upper() == code.upper()), None)


def find_type(center: Center, code: str) -> IncidentType:
    if found := match_type(center, code):
        return found
    types = {each.code.upper(): each for each in live_types(center)}
    near = [types[close] for close in get_close_matches(code.upper(), types, n=3)]
    near += [each for each in types.values() if code.upper() in each.description.upper()]
    near = [*dict.fromkeys(near)][:4]
    near += [each for each in types.values() if each.purpose == IncidentType.Purpose.UNKNOWN]
    advice = f" Try {', '.join(map(str, near))}." if near else ""
    raise NotUnderstood(f"{code} is not an incident type here.{advice}")


def type_for(center: Center, purpose: str) -> IncidentType:
    """The type set up for a purpose. Without one, the nearest will do: the call must open."""
    types = live_types(center)
    for wanted in (purpose, IncidentType.Purpose.ON_VIEW, IncidentType.Purpose.UNKNOWN):
        if found := next((each for each in types if each.purpose == wanted), None):
            return found
    raise Refused(f"No incident type has the purpose {purpose}. Enter it with NEW and a type.")


def type_of(center: Center, type_id: int) -> IncidentType:
    return next(each for each in center.settings(IncidentType) if each.pk == type_id)


def default_priority(center: Center, incident_type: IncidentType) -> Priority:
    return next(each for each in center.settings(Priority) if each.pk == incident_type.priority_id)


def priority_at(center: Center, level: int) -> Priority:
    """The settings of a level. One that was since removed has every rule off."""
    found = (each for each in center.settings(Priority) if each.level == level)
    return next(found, None) or Priority(level=level)


def find_priority(center: Center, level: int) -> Priority:
    levels = {each.level: each for each in center.settings(Priority) if not each.retired}
    if level not in levels:
        raise NotUnderstood(f"Priorities here are {', '.join(map(str, levels))}, not {level}.")
    return levels[level]


def live_codes(center: Center) -> list[ClearanceCode]:
    return [each for each in center.settings(ClearanceCode) if not each.retired]


def find_code(center: Center, code: str) -> ClearanceCode:
    for each in live_codes(center):
        if each.code.upper() == code.upper():
            return each
    known = ", ".join(each.code for each in live_codes(center)[:40])
    raise NotUnderstood(f"{code} is not a clearance code here. Codes: {known}.")


def code_for(center: Center, *purposes: str) -> ClearanceCode:
    for purpose in purposes:
        if found := next((each for each in live_codes(center) if each.purpose == purpose), None):
            return found
    raise Refused(f"No clearance code has the purpose {purposes[0]}. Use CL with a code.")


def find_agency(center: Center, code: str) -> Agency:
    for each in center.settings(Agency):
        if each.code.upper() == code.upper() and not each.retired:
            return each
    raise NotUnderstood(f"{code} is not an agency of this center.")


def agency_for_beat(center: Center, beat: str) -> Agency | None:
    owner = next((each.agency_id for each in center.settings(Beat) if each.name == beat), None)
    return next((each for each in center.settings(Agency) if each.pk == owner), None)


def default_agency(center: Center) -> Agency:
    agencies = sorted(center.settings(Agency), key=lambda each: (each.retired, not each.is_default))
    if not agencies:
        raise Refused("This center has no agency yet. Add one in the admin.")
    return agencies[0]


def questions_for(center: Center, incident_type: IncidentType) -> list[EntryQuestion]:
    return [
        each
        for each in center.settings(EntryQuestion)
        if each.incident_type_id == incident_type.pk or (each.for_alarms and incident_type.alarm)
    ]
