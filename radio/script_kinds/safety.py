from radio.script_kinds import ScriptKind
from radio.script_kinds.calls import CALL, WHERE

EMERGENCY = ScriptKind(
    "emergency",
    "Emergency, location known",
    "All units, {who} needs help[ at [{place}, ]{address}][, {sublocation}]"
    "[, cross of {cross_streets}].",
    {**WHERE, "who": "Boy 21"},
)
EMERGENCY_CHECK = ScriptKind(
    "emergency_check",
    "Emergency, raising the unit",
    "{who}, {dispatch_id}, emergency activation. Your status and location?",
    {"who": "Boy 21"},
    awaits_answer=True,
)
EMERGENCY_OVER = ScriptKind(
    "emergency_over",
    "Emergency over",
    "All units, {who} is okay[, {false_alarm}]. No further help is needed.",
    {"who": "Boy 21", "false_alarm": "it was a false activation"},
)
RAISE_UNIT = ScriptKind(
    "raise_unit",
    "Toning a unit that does not answer",
    "{units}, {dispatch_id}, your status?",
    {},
    awaits_answer=True,
)
PURSUIT = ScriptKind(
    "pursuit",
    "Pursuit",
    "All units, [{units} is in ]pursuit from {address}. "
    "[Vehicle is {vehicles}|[{details}, ]license {plate}]. {direction}.",
    {**CALL, "plate": "1, Sam-Adam-Mary, 1-2-3"},
)
SHOOTING = ScriptKind(
    "shooting",
    "Officer-involved shooting",
    "All units, officer-involved shooting at [{place}, ]{address}. [Approach {approach}.] "
    "Fire and ambulance will stage until the scene is safe.",
    {**CALL, "approach": "from the north"},
)
SCENE_SAFE = ScriptKind(
    "scene_safe",
    "Scene safe for fire and ambulance",
    "The scene at [{place}, ]{address} is safe. Fire and ambulance may enter.",
    CALL,
)
MEDICAL = ScriptKind(
    "medical",
    "Medical request",
    "Need medical at [{place}, ]{address}[, {sublocation}][, {patient}]. {instructions}.",
    {
        **CALL,
        "patient": "male, age 35, conscious, breathing, complaining of chest pain",
        "instructions": "stage until the scene is safe",
    },
)
