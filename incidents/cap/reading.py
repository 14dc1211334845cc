"""Read a CAP 1.1 or 1.2 document.

Strict about what decides the outcome (identity, status, type, references, times) and lenient
about the rest, because real feeds break the schema in small ways.
"""

from datetime import datetime

from lxml import etree

from agencies.problems import NotUnderstood, TooLarge
from incidents.cap.message import CAP_1_1, CAP_1_2, Area, Info, Message, Reference
from incidents.safe_xml import parse_xml

STATUSES = ("Actual", "Exercise", "System", "Test", "Draft")
TYPES = ("Alert", "Update", "Cancel", "Ack", "Error")
SCOPES = ("Public", "Restricted", "Private")
MAX_NAME = 255
MAX_REFERENCES = 500
# Where agencies that reach phones put their text when they leave <description> out.
PHONE_TEXTS = ("CMAMlongtext", "CMAMtext")


def read_cap(document: bytes) -> Message:
    alert = _alert_in(parse_xml(document, what="The alert"))
    message = Message(
        identifier=_name(alert, "identifier"),
        sender=_name(alert, "sender"),
        sent=_moment(_name(alert, "sent"), "sent"),
        status=_choice(alert, "status", STATUSES),
        type=_choice(alert, "msgType", TYPES),
        scope=_choice(alert, "scope", SCOPES),
        restriction=_text(alert, "restriction"),
        note=_text(alert, "note"),
        references=_references(_text(alert, "references")),
        incidents=_text(alert, "incidents"),
        infos=tuple(_info(block) for block in alert.iterfind("{*}info")),
    )
    if message.type == "Cancel" and not message.references:
        raise NotUnderstood("A Cancel must name the alert it cancels in <references>.")
    return message


def _alert_in(root: etree._Element) -> etree._Element:
    """The one alert, bare or in an envelope such as an Atom entry or EDXL-DE."""
    alerts = list(root.iter(f"{{{CAP_1_1}}}alert", f"{{{CAP_1_2}}}alert"))
    if not alerts:
        raise NotUnderstood(f"This is not a CAP 1.1 or 1.2 alert: its root element is {root.tag}.")
    if len(alerts) > 1:
        raise NotUnderstood(f"This document holds {len(alerts)} alerts. Send one at a time.")
    return alerts[0]


def _info(block: etree._Element) -> Info:
    parameters = {
        _text(pair, "valueName"): _text(pair, "value") for pair in block.iterfind("{*}parameter")
    }
    phone_text = next((parameters[name] for name in PHONE_TEXTS if parameters.get(name)), "")
    effective, expires = _text(block, "effective"), _text(block, "expires")
    return Info(
        event=_text(block, "event"),
        language=_text(block, "language") or "en-US",
        category=_text(block, "category"),
        responses=tuple((each.text or "").strip() for each in block.iterfind("{*}responseType")),
        urgency=_text(block, "urgency"),
        severity=_text(block, "severity"),
        certainty=_text(block, "certainty"),
        event_codes=tuple(_text(code, "value").upper() for code in block.iterfind("{*}eventCode")),
        effective=_moment(effective, "effective") if effective else None,
        expires=_moment(expires, "expires") if expires else None,
        sender_name=_text(block, "senderName"),
        headline=_text(block, "headline"),
        description=_text(block, "description") or phone_text,
        instruction=_text(block, "instruction"),
        contact=_text(block, "contact"),
        areas=tuple(Area(_text(area, "areaDesc")) for area in block.iterfind("{*}area")),
    )


def _references(text: str) -> tuple[Reference, ...]:
    entries = text.replace(", ", ",").split()
    if len(entries) > MAX_REFERENCES:
        raise TooLarge(f"<references> names more than {MAX_REFERENCES} messages.")
    references = []
    for entry in entries:
        parts = entry.split(",")
        if len(parts) != 3 or len(entry) > 2 * MAX_NAME:
            raise NotUnderstood(f"<references> needs sender,identifier,sent, not {entry[:80]!r}.")
        references.append(Reference(parts[0], parts[1], _moment(parts[2], "references")))
    return tuple(references)


def _text(parent: etree._Element, tag: str) -> str:
    child = parent.find(f"{{*}}{tag}")
    return "" if child is None else " ".join(str(child.xpath("string()")).split())


def _name(parent: etree._Element, tag: str) -> str:
    text = _text(parent, tag)
    if not text:
        raise NotUnderstood(f"The alert has no <{tag}>.")
    if len(text) > MAX_NAME:
        raise NotUnderstood(f"<{tag}> is over {MAX_NAME} characters.")
    return text


def _choice(parent: etree._Element, tag: str, choices: tuple[str, ...]) -> str:
    text = _name(parent, tag)
    if text.capitalize() not in choices:
        raise NotUnderstood(f"<{tag}> is {text!r}; it must be one of {', '.join(choices)}.")
    return text.capitalize()


def _moment(text: str, tag: str) -> datetime:
    try:
        moment = datetime.fromisoformat(text)
    except ValueError:
        moment = None
    if moment is None or moment.tzinfo is None or not 1970 < moment.year < 9999:
        raise NotUnderstood(
            f"<{tag}> has {text[:80]!r}; it needs a time with its offset, like "
            "2026-05-24T16:49:00-07:00."
        )
    return moment
