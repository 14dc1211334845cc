"""One call on paper: its whole history, or a copy for a public-records request.

The public copy is built from a short list of safe facts. It never tries to scrub what people
typed, because a name or a plate can be anywhere in free text.
"""

import re
from typing import Any

from agencies.access_log import log_access
from agencies.models.people import Role
from agencies.rights import DISPATCH_STAFF, Right
from incidents.models.calls import Incident
from incidents.reports.tables import Column, Table
from incidents.selectors.detail import history
from journal.actors import Actor
from journal.models.events import Event

PRINT_CALLS = Right("print_calls", "print calls", *DISPATCH_STAFF, Role.ADMINISTRATOR, Role.AUDITOR)

WITHHELD = "Withheld"
PUBLIC_NOTE = (
    "Withheld from this copy: callers, officers' and dispatchers' names, the exact address and"
    " place, the narrative and notes, plates, descriptions, hazards and records checks."
)
FACTS = [Column("Item"), Column("Detail")]
MOMENTS = {
    "Received": "received_at",
    "Entered": "entered_at",
    "Dispatched": "dispatched_at",
    "En route": "en_route_at",
    "On scene": "arrived_at",
    "Cleared": "cleared_at",
}
UNIT_MOMENTS = list(MOMENTS)[2:]


def call_record(actor: Actor, call: Incident, *, public: bool) -> list[Table]:
    actor.require(PRINT_CALLS, call.agency_id)
    if call.confidential:
        log_access(actor.center, actor.user, "confidential_call", call.number)
    log_access(actor.center, actor.user, "export", f"{record_title(call, public=public)}")
    times = [[getattr(call, column) for column in MOMENTS.values()]]
    tables = [
        Table("call", "Call", FACTS, _facts(call, public), note=PUBLIC_NOTE if public else ""),
        Table("times", "Times", [Column(name, "time") for name in MOMENTS], times),
        _units(call, public),
    ]
    return tables if public else [*tables, _callers(call), _history(actor, call)]


def record_title(call: Incident, *, public: bool) -> str:
    return f"Call {call.number}" + (", public-records copy" if public else "")


def public_location(call: Incident) -> str:
    """The hundred block or the intersection, and only from the map's own wording."""
    if call.confidential or not call.verified:
        return WITHHELD
    address = re.sub(r"^NEAR | \(NEAR .*", "", call.address)
    if re.fullmatch(r"[^/,;]+ / [^/,;]+", address) and not call.place:
        return address
    numbered = re.fullmatch(r"(\d+)(?:[A-Z]|-\w+| \d/\d)? (?:BLOCK (?:OF )?)?([^,#;]+).*", address)
    return f"{int(numbered[1]) // 100 * 100} BLOCK {numbered[2].strip()}" if numbered else WITHHELD


def _facts(call: Incident, public: bool) -> list[Any]:
    is_veiled = public and call.confidential
    facts = {
        "Number": call.number,
        "Agency": call.agency.name,
        "Type": WITHHELD if is_veiled else f"{call.type_code} {call.type_name}",
        "Priority": str(call.priority),
        "Source": call.get_source_display(),
        "Location": public_location(call) if public else call.location,
        "Beat": "" if is_veiled else call.beat,
        "Status": call.get_status_display(),
        "Disposition": WITHHELD if is_veiled else f"{call.disposition} {call.disposition_name}",
        "Merged into": call.merged_into.number if call.merged_into else "",
    }
    if not public:
        facts |= {
            "Confidential": "Yes" if call.confidential else "",
            "Place": call.place,
            "Sublocation": call.sublocation,
            "Cross streets": ", ".join(call.cross_streets),
            "Contact at": call.contact_location,
            "Plate": call.plate,
            "Safety information": call.safety_information,
            "Transferred to": call.transferred_to,
            "Narrative": call.narrative,
            "Entry questions": "\n".join(f"{q} {a}" for q, a in call.answers.items()),
        }
    return [(item, detail) for item, detail in facts.items() if detail.strip()]


def _units(call: Incident, public: bool) -> Table:
    named = [] if public else [Column("Officer"), Column("Code")]
    rows = [
        [
            each.call_sign + (" (primary)" if each.is_primary else ""),
            *([] if public else [each.unit.officer_name, each.clearance_code or each.ending]),
            *(getattr(each, MOMENTS[name]) for name in UNIT_MOMENTS),
        ]
        for each in call.assignments.select_related("unit")
    ]
    columns = [Column("Unit"), *named, *(Column(name, "time") for name in UNIT_MOMENTS)]
    return Table("units", "Units", columns, rows)


def _callers(call: Incident) -> Table:
    columns = [Column("When", "time"), *map(Column, ("Name", "Phone", "Address"))]
    rows = list(call.callers.values_list("at", "name", "phone", "address"))
    return Table("callers", "Callers", columns, rows)


def _history(actor: Actor, call: Incident) -> Table:
    events = Event.objects.filter(center=actor.center, incident=call.number).defer("changes")
    rows = [
        [
            line["at"],
            " at ".join(filter(None, (line["actor"], line["position"]))),
            "[struck] " * line["struck"] + "[entered late] " * line["late"] + line["text"],
        ]
        for line in history(actor, events)
        if line["text"]
    ]
    return Table("history", "History", [Column("When", "time"), Column("By"), Column("What")], rows)
