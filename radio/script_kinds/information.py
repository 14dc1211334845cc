from radio.script_kinds import ScriptKind

BOLO_FIELDS = {
    "kind": "BOLO",
    "headline": "BOLO for a robbery, just occurred at the bank",
    "topic": "BOLO for a robbery",
    "origin": "the county sheriff",
    "area": "Westside",
    "summary": "a robbery, just occurred at the bank",
    "caution": "armed and dangerous",
    "vehicle": "a white Hyundai sedan, license 1, Sam-Adam-Mary, 1-2-3",
    "person": "a white male, age 30, gray hoodie, jeans",
    "whereabouts": "last seen at the bank, westbound on Iron Point",
    "details": "the rear window is broken",
    "recap": "westbound on Iron Point, a white Hyundai sedan, license 1, Sam-Adam-Mary, 1-2-3",
    "number": "2605060006",
}
DESCRIBED = "[, {caution}]. [Vehicle is {vehicle}.] [Subject is {person}.] [{whereabouts}.]"
RETURN_FIELDS = {
    "subject": "that plate",
    "spelled": "1, Sam-Adam-Mary, 1-2-3",
    "on_file": "registered to a 2015 Ford Explorer",
    "firearm": "",
    "coverage": "no hit in hot list, BOLOs or NCIC.",
}

BOLO = ScriptKind(
    "bolo",
    "BOLO",
    f"All units, [out of {{origin}}, ]{{headline}}{DESCRIBED} {{details}}. [Incident {{number}}.]",
    BOLO_FIELDS,
)
BOLO_HOTLINE = ScriptKind(
    "bolo_hotline",
    "BOLO on the hotline",
    f"All agencies, {{dispatch_id}} with an officer safety BOLO for {{summary}}{DESCRIBED}",
    BOLO_FIELDS,
)
BOLO_CANCELED = ScriptKind(
    "bolo_canceled",
    "BOLO canceled",
    "All units, cancel the {headline}. {reason}.",
    {**BOLO_FIELDS, "reason": "the vehicle was recovered"},
)
# It has no field for the hit, so no template can give one away.
CLEAR_TO_COPY = ScriptKind(
    "clear_to_copy",
    "Records: clear to copy?",
    "{units}, clear to copy {code}?",
    {"code": "10-35"},
    awaits_answer=True,
)
HIT = ScriptKind(
    "hit",
    "Records: hit",
    "{units}, per {sources}, {subject} returns {hits}. {firearm}. {coverage}",
    {
        **RETURN_FIELDS,
        "hits": "stolen on a blue Ford Explorer",
        "occupied": "is it occupied",
        "sources": "NCIC",
        "coverage": "DMV did not answer.",
    },
)
RETURN = ScriptKind(
    "return",
    "Records: return",
    "{units}, on {subject}, [{on_file}. ][{firearm}. ]{coverage}",
    RETURN_FIELDS,
)
TO_SECONDARY = ScriptKind(
    "checks_to_secondary",
    "Records: several checks",
    "{units}, switch to {secondary} for your checks.",
    {"secondary": "Channel 2"},
)
