"""The code tables that the shell and the admin both import and export."""

from agencies.models.codes import ClearanceCode, IncidentType
from agencies.tables.columns import Table

_DESCRIPTION = ["desc", "descr", "name", "meaning", "title", "text", "literal", "definition"]
_TYPE = ["call type", "incident type", "event type", "type", "nature", "problem"]
_CLEARANCE = ["clearance", "disposition", "dispo", "disp", "clear"]


def _with(suffixes: list[str], names: list[str]) -> list[str]:
    return [f"{name} {suffix}" for suffix in suffixes for name in names]


INCIDENT_TYPES = Table(
    IncidentType,
    key=["code"],
    columns=[
        "description",
        "priority",
        "alert_tone",
        "units_needed",
        "avl_dispatch",
        "report_call",
        "custody_call",
        "desk_report",
        "alarm",
        "advisory",
        "outside_request",
        "opens_area_search",
        "on_scene_minutes",
        "purpose",
        "retired",
    ],
    spellings={
        "code": [*_with(["code"], [*_TYPE, "call", "incident", "radio"]), *_TYPE],
        "description": [*_DESCRIPTION, *_with(["description", "desc", "name"], _TYPE), *_TYPE],
        "priority": ["pri", "prio", "priority level", "default priority", "call priority"],
        "alert_tone": ["tone", "alert", "toned"],
        "units_needed": ["units", "officers", "units required"],
    },
    fill="priority",
)

CLEARANCE_CODES = Table(
    ClearanceCode,
    key=["code"],
    columns=["description", "dispatcher_only", "purpose", "retired"],
    spellings={
        "code": [*_with(["code"], _CLEARANCE), *_CLEARANCE],
        "description": [*_DESCRIPTION, *_with(["description", "desc"], _CLEARANCE), *_CLEARANCE],
        "dispatcher_only": ["dispatch only"],
    },
)

CODE_TABLES = {"incident-types": INCIDENT_TYPES, "clearance-codes": CLEARANCE_CODES}
