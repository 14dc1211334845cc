from radio.script_kinds import ScriptKind

WHERE = {
    "place": "Corner Market",
    "address": "221 Randall Drive",
    "address_digits": "2-2-1 Randall Drive",
    "address_grouped": "two twenty-one Randall Drive",
    "address_both_ways": "2-2-1, two twenty-one Randall Drive",
    "sublocation": "suite 4",
    "cross_streets": "Cedar",
    "beat": "2",
}
CALL = {
    "number": "2605060006",
    "type": "211",
    "type_name": "robbery",
    "a_type": "a 211",
    "a_type_name": "a robbery",
    "priority": "1",
    "covered": "David 11",
    "detail": "priority detail",
    "weapons": "a weapon",
    "time_element": "just occurred",
    **WHERE,
    "contact_location": "the gas station next door",
    "caller": "David",
    "details": "clerk is unhurt",
    "safety": "guard dog in the rear yard",
    "direction": "westbound on Iron Point",
    "vehicles": "a white Hyundai sedan, license unknown",
    "people": "a white male, age 30, gray hoodie, jeans",
    "avl": "AVL dispatched",
    "response": "Code 3",
    "switch_to": "Tac 2",
}
OFTEN_EMPTY = {
    "place", "sublocation", "cross_streets", "beat", "weapons", "time_element", "contact_location",
    "caller", "details", "safety", "direction", "vehicles", "people", "avl", "response", "plate",
    "switch_to", "covered", "also_holding",
}  # fmt: skip
NATURE = "[ with {weapons}][ {time_element}] at [{place}, ]{address}[, {sublocation}]"
FULL = (
    "{units}[, {avl}][, {response}], [cover {covered} on {a_type}|{type}]"
    f"{NATURE}. [Contact at {{contact_location}}.] {{details}}. [Caution, {{safety}}.] "
    "[Vehicle is {vehicles}.] [Subject is {people}.] {direction}. [Switch to {switch_to}.]"
)

URGENT = ScriptKind("dispatch_urgent", "Dispatch: urgent voice", FULL, CALL)
VOICE = ScriptKind("dispatch_voice", "Dispatch: voice", FULL, CALL)
NOTICE = ScriptKind(
    "dispatch_notice",
    "Dispatch: short notice",
    "{units}, {type_name} on your MDC. [Caution, {safety}.]",
    CALL,
)
SILENT = ScriptKind("dispatch_silent", "Dispatch: silent", "", CALL, awaits_answer=True)
HOLDING = ScriptKind(
    "holding",
    "Call holding",
    f"All units, holding {{a_type}}{NATURE}, {{availability}}. [Caution, {{safety}}.]",
    {
        **CALL,
        "supervisor": "Sam 5",
        "availability": "no units available",
        "also_holding": "a 242 in progress, Beat 3",
    },
)
ADVISORY = ScriptKind(
    "advisory",
    "Advisory call",
    "All units, for information, {type_name} at [{place}, ]{address}. {details}.",
    CALL,
)
UPDATE = ScriptKind(
    "update",
    "Update to responding units",
    "Units responding to [{place}|{address}], {update}.",
    {**CALL, "update": "vehicle is a white Hyundai sedan, license unknown, westbound"},
)
CANCEL = ScriptKind(
    "cancel", "Canceling a unit", "{units}, cancel your response to [{place}|{address}].", CALL
)
STOP = ScriptKind(
    "stop",
    "Acknowledging a stop",
    "{units}, copy, [{place}, ]{address}[, {plate}].",
    {**CALL, "plate": "1, Sam-Adam-Mary, 1-2-3"},
)
CHECK_OUT = ScriptKind(
    "check_out",
    "Acknowledging other field activity",
    "{units}, copy, {type_name} at [{place}, ]{address}.",
    CALL,
)
# It is only given in the reply. Nothing waits on the console, and nothing is logged.
ACKNOWLEDGMENT = ScriptKind("acknowledgment", "Acknowledging a status", "", {})
