from radio.script_kinds import ScriptKind

NET_CLOSED = ScriptKind(
    "net_closed",
    "Channel closed",
    "All units, {closed} is closed[ for {type}][ at {address}]. "
    "[All other units switch to {move_to}.] {priority_only}.",
    {
        "closed": "Net 1",
        "area": "Westside",
        "type": "a shooting",
        "address": "221 Randall Drive",
        "number": "2605060006",
        "move_to": "Net 2",
        "service": "Net 3",
        "priority_only": "priority traffic only",
    },
)
NET_OPEN = ScriptKind(
    "net_open",
    "Channel open again",
    "All units, {opened} is open. [{priority_only}|Resume normal traffic].",
    {"opened": "Net 1", "priority_only": ""},
)
NET_PLAN = ScriptKind(
    "net_plan",
    "Change of net plan",
    "All units, {dispatch_id} is now in {plan} operation. [Service is on {service}.]",
    {"plan": "3-net", "service": "Net 3"},
)
COMMLINK = ScriptKind(
    "commlink",
    "CommLink started",
    "All agencies, {agency} has started CommLink on {channels}.",
    {"agency": "City Police", "channels": "Main and County Common"},
)
MOVE = ScriptKind(
    "move", "Moving to a fallback channel", "All units, switch to {move_to}.", {"move_to": "Tac 1"}
)
ANNOUNCEMENT = ScriptKind(
    "announcement",
    "Announcement from a checklist",
    "{words}.",
    {"words": "the mutual aid repeater is on"},
)
