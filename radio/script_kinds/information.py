from radio.script_kinds import ScriptKind

BOLO_FIELDS = {
    "kind": "BOLO",
    "origin": "the county sheriff",
    "area": "Westside",
    "summary": "a robbery that just occurred",
    "caution": "armed and dangerous",
    "vehicle": "white Hyundai sedan, license 1, Sam-Adam-Mary, 1-2-3",
    "person": "white male, age 30, gray hoodie, jeans",
    "whereabouts": "last seen at the bank, westbound on Iron Point",
    "details": "the rear window is broken",
    "number": "2605060006",
}
DESCRIBED = "{summary}[, {caution}]. [Vehicle, {vehicle}.] [Subject, {person}.] [{whereabouts}.]"
RETURN_FIELDS = {
    "subject": "that plate",
    "spelled": "1, Sam-Adam-Mary, 1-2-3",
    "on_file": "registered to a 2015 Ford Explorer",
    "firearm": "",
    "coverage": "No hit in Hot list and BOLOs.",
}

BOLO = ScriptKind(
    "bolo",
    "BOLO",
    f"All units, {{kind}}[ out of {{origin}}], {DESCRIBED} {{details}}. [Incident {{number}}.]",
    BOLO_FIELDS,
)
BOLO_HOTLINE = ScriptKind(
    "bolo_hotline",
    "BOLO on the hotline",
    f"All agencies, {{dispatch_id}} with an officer safety BOLO, {DESCRIBED}",
    BOLO_FIELDS,
)
BOLO_CANCELED = ScriptKind(
    "bolo_canceled",
    "BOLO canceled",
    "All units, cancel the {kind} for {summary}[, {reason}].",
    {**BOLO_FIELDS, "reason": "the vehicle was recovered"},
)
# It has no field for the hit, so no template can give one away.
CLEAR_TO_COPY = ScriptKind(
    "clear_to_copy", "Records: clear to copy?", "{units}, clear to copy {code}?", {"code": "10-35"}
)
HIT = ScriptKind(
    "hit",
    "Records: hit",
    "{units}, {subject} returns {hits}. {firearm}. {coverage}",
    {
        **RETURN_FIELDS,
        "hits": "stolen on a blue Ford Explorer",
        "occupied": "is it occupied",
        "coverage": "Answered by Hot list and BOLOs.",
    },
)
RETURN = ScriptKind(
    "return",
    "Records: return",
    "{units}, on {subject}. {on_file}. {firearm}. {coverage}",
    RETURN_FIELDS,
)
TO_SECONDARY = ScriptKind(
    "checks_to_secondary",
    "Records: several checks",
    "{units}, switch to {secondary} for your checks.",
    {"secondary": "Channel 2"},
)
