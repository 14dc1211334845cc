from typing import Any

from agencies.problems import NotFound
from agencies.rights import TAKE_CALLS
from console.grammar import UNIT, Field, optional, verb
from incidents.actions import notifications, watch_log
from incidents.actions.service_queue import REQUEST_SERVICE, log_effort, request_service
from incidents.models.desk import ServiceRequest
from incidents.selectors.desk import contacts, find_log_entry, find_notification, find_request
from journal.actors import Actor
from journal.api.listing import numbered
from journal.commands import Outcome
from journal.selectors.board import head_seq
from units.actions.messages import MAX_TEXT, SEND_MESSAGES, acknowledge_message, send_message
from units.models.units import Unit
from units.selectors.messages import messages_for

messaging: dict[str, Any] = {"right": SEND_MESSAGES, "group": "Messages"}
asking: dict[str, Any] = {"right": REQUEST_SERVICE, "group": "Service desk"}
serving: dict[str, Any] = {**asking, "right": TAKE_CALLS}
logging: dict[str, Any] = {**asking, "right": watch_log.KEEP_WATCH_LOG}
notifying: dict[str, Any] = {"right": TAKE_CALLS, "group": "Public notifications"}
REQUEST, NOTIFICATION = Field("request", "number"), Field("notification", "number")
TEXT, WHY = optional("text", "text", max_length=500), Field("reason", "text", max_length=500)


@verb(
    "MSG",
    Field("to", "sign"),
    Field("text", "text", max_length=MAX_TEXT),
    example=("MSG B21 call the desk", "MSG ALL briefing at 1500"),
    **messaging,
)
def message(actor: Actor, to: str, text: str) -> Outcome:
    """Send a message to a unit, a position, ALL (every MDC) or DISPATCH."""
    return send_message(actor=actor, to=to, text=text)


@verb("MSGA", Field("message", "number"), example="MSGA 3", **messaging)
def acknowledge(actor: Actor, message: int) -> Outcome:
    """Acknowledge a message."""
    return acknowledge_message(actor=actor, message=numbered(messages_for(actor), message))


@verb(
    "SVC",
    UNIT,
    Field("kind", "choice", choices=tuple(ServiceRequest.Kind.values)),
    TEXT,
    example="SVC B21 tow flatbed for a van",
    **asking,
)
def ask(actor: Actor, unit: Unit, kind: str, text: str = "") -> Outcome:
    """Put a unit's request in the service queue."""
    return request_service(actor=actor, unit=unit, kind=kind, text=text)


@verb("TRY", REQUEST, Field("text", "text", max_length=500), example="TRY 3 line busy", **serving)
def effort(actor: Actor, request: int, text: str) -> Outcome:
    """Log an effort to fill a request."""
    return log_effort(actor=actor, request=find_request(actor, request), text=text)


@verb("SVCX", REQUEST, TEXT, example="SVCX 3 tow in 20 minutes", **serving)
def done(actor: Actor, request: int, text: str = "") -> Outcome:
    """Finish a request, with its result."""
    return log_effort(actor=actor, request=find_request(actor, request), text=text, done=True)


@verb("DIR", Field("words", "text", max_length=200), example="DIR tow", **asking)
def look_up(actor: Actor, words: str) -> Outcome:
    """Look up whom to call at this hour."""
    local = actor.clock().astimezone(actor.center.zone)
    lines = [
        f"{contact}: {contact.phone}"
        if contact.is_open(local)
        else f"{contact}, after hours: {contact.after_hours_phone} {contact.call_out}".strip()
        for contact in contacts(actor.center, words)[:5]
    ]
    if not lines:
        raise NotFound(f"The directory has nothing for {words}.")
    return Outcome("; ".join(lines), head_seq(actor.center.pk))


@verb(
    "LOG",
    Field("text", "text", max_length=4000),
    example="LOG extra patrol at the school",
    **logging,
)
def write_log(actor: Actor, text: str) -> Outcome:
    """Write in the watch commander's log."""
    return watch_log.add_log_entry(actor=actor, text=text)


@verb("LOGX", Field("entry", "number"), TEXT, example="LOGX 3", **logging)
def close_entry(actor: Actor, entry: int, text: str = "") -> Outcome:
    """Stop passing on an entry of the watch commander's log."""
    return watch_log.close_log_entry(actor=actor, entry=find_log_entry(actor, entry), note=text)


@verb(
    "PUB",
    NOTIFICATION,
    optional("rank", "text", max_length=60),
    optional("authorizer", "text", max_length=120),
    example="PUB 3 Sergeant; Ortiz",
    **notifying,
)
def approve(actor: Actor, notification: int, rank: str = "", authorizer: str = "") -> Outcome:
    """Send a public notification, on a supervisor's own authority or a named authorizer's."""
    found = find_notification(actor, notification)
    return notifications.approve_notification(
        actor=actor, notification=found, rank=rank, authorizer=authorizer
    )


@verb("PUBE", NOTIFICATION, WHY, example="PUBE 3 chlorine cloud, no sergeant reached", **notifying)
def send_by_exception(actor: Actor, notification: int, reason: str) -> Outcome:
    """Send a public notification under the life-safety exception."""
    found = find_notification(actor, notification)
    return notifications.approve_notification(
        actor=actor, notification=found, life_safety_exception=reason
    )


@verb("PUBX", NOTIFICATION, WHY, example="PUBX 3 suspect in custody", **notifying)
def cancel(actor: Actor, notification: int, reason: str) -> Outcome:
    """Deny a public notification, or cancel one that went out."""
    found = find_notification(actor, notification)
    return notifications.cancel_notification(actor=actor, notification=found, reason=reason)
