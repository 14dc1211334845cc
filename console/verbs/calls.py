import re
from datetime import datetime, time, timedelta
from typing import Any

from agencies.call_signs import SignBook
from agencies.models.codes import IncidentType
from agencies.problems import NotFound, NotUnderstood
from agencies.rights import ADD_NOTES, TAKE_CALLS
from console.grammar import CALL, REASON, Field, optional, verb
from incidents.actions import clearing, filing, notes
from incidents.actions.editing import edit_call
from incidents.actions.entry import Details, enter_call
from incidents.models.calls import Caller, Incident, Source
from incidents.selectors.codes import questions_for, type_of
from journal.actors import Actor
from journal.commands import Outcome

taking: dict[str, Any] = {"right": TAKE_CALLS, "group": "Calls"}
ANY_CALL = Field("call", "any_incident")

FLAGS = {
    "IP": "in_progress",
    "JO": "just_occurred",
    "W": "weapons",
    "SUSP": "has_suspect",
    "CONF": "confidential",
}
SOURCES = {
    "TEXT": Source.TEXT,
    "BUS": Source.BUSINESS_LINE,
    "DESK": Source.DESK,
    "ALARM": Source.ALARM_COMPANY,
    "AGENCY": Source.OTHER_AGENCY,
}


@verb(
    "NEW",
    Field("type", "type"),
    Field("location", "location"),
    optional("narrative", "text"),
    optional("options", "text"),
    example=("NEW 415 12 Oak St; two men arguing", "NEW 459 Oak/5th; back door; IP W B21"),
    **taking,
)
def new(
    actor: Actor, type: IncidentType, location: str, narrative: str = "", options: str = ""
) -> Outcome:
    """Enter a call. Options: IP (in progress), JO (just occurred), W (weapons), SUSP (suspect
    information), CONF (confidential), P1 (a priority), 10M (minutes ago), the source (TEXT, BUS,
    DESK, ALARM, AGENCY) and units to send. Anything else is kept as narrative."""
    more, _, tail = options.rpartition(";")
    read = _read_options(actor, tail)
    if read is None:
        read, more = ({}, None, []), options
    facts, priority, signs = read
    details = Details(narrative="; ".join(filter(None, [narrative, more.strip()])), **facts)
    return enter_call(
        actor=actor,
        incident_type=type,
        location=location,
        details=details,
        priority=priority,
        call_signs=signs,
    )


def _read_options(actor: Actor, text: str) -> tuple[dict[str, Any], int | None, list[str]] | None:
    """None unless every word is an option, so that no narrative is taken for one."""
    facts: dict[str, Any] = {}
    priority, signs = None, []
    for word in text.upper().replace(",", " ").split():
        if word in FLAGS:
            facts[FLAGS[word]] = True
        elif word in SOURCES:
            facts["source"] = SOURCES[word]
        elif re.fullmatch("P[0-9]", word):
            priority = int(word[1])
        elif re.fullmatch("[0-9]{1,4}M", word):
            facts["minutes_ago"] = int(word[:-1])
        else:
            try:
                signs.append(SignBook(actor.center).read(word).call_sign)
            except NotFound:
                return None
    return facts, priority, signs


@verb(
    "N",
    ANY_CALL,
    Field("note", "text"),
    right=ADD_NOTES,
    group="Calls",
    example="N 0006 left on foot",
)
def note(actor: Actor, call: Incident, note: str) -> Outcome:
    """Add a note to a call."""
    return notes.add_note(actor=actor, incident=call, text=note)


@verb(
    "STRIKE",
    ANY_CALL,
    Field("note", "number"),
    REASON,
    right=ADD_NOTES,
    group="Calls",
    example="STRIKE 0006 41 wrong call",
)
def strike(actor: Actor, call: Incident, note: int, reason: str = "") -> Outcome:
    """Strike a note by its number in the history. It stays readable."""
    return notes.strike_note(actor=actor, incident=call, seq=note, reason=reason)


@verb(
    "CALLER",
    CALL,
    Field("name", "text", max_length=120),
    optional("phone", "text", max_length=40),
    optional("address", "text", max_length=300),
    optional("note", "text"),
    example="CALLER 0006 Pat Example; 555-0100; 14 Oak St; heard glass break",
    **taking,
)
def caller(actor: Actor, call: Incident, note: str = "", **who: str) -> Outcome:
    """Add a caller to a call."""
    return notes.add_caller(actor=actor, incident=call, caller=Caller(**who), narrative=note)


@verb("TYPE", CALL, Field("type", "type"), example="TYPE 0006 242", **taking)
def change_type(actor: Actor, call: Incident, type: IncidentType) -> Outcome:
    """Change a call's type. Its priority and cover follow."""
    return edit_call(actor=actor, incident=call, changes={"type": type.code})


@verb("PRI", CALL, Field("priority", "priority"), example="PRI 0006 1", **taking)
def change_priority(actor: Actor, call: Incident, priority: int) -> Outcome:
    """Change a call's priority."""
    return edit_call(actor=actor, incident=call, changes={"priority": priority})


@verb(
    "LOC",
    CALL,
    Field("location", "location"),
    optional("sublocation", "location"),
    example="LOC 0006 14 Oak St; rear",
    **taking,
)
def change_location(actor: Actor, call: Incident, **where: str) -> Outcome:
    """Correct a call's location."""
    return edit_call(actor=actor, incident=call, changes=where)


@verb(
    "CONTACT", CALL, Field("location", "location"), example="CONTACT 0006 station lobby", **taking
)
def change_contact(actor: Actor, call: Incident, location: str) -> Outcome:
    """Say where to meet the caller, when that is not where it happened."""
    return edit_call(actor=actor, incident=call, changes={"contact_location": location})


@verb(
    "SAFETY",
    CALL,
    Field("warning", "text", max_length=500),
    example="SAFETY 0006 large dog in yard",
    **taking,
)
def safety(actor: Actor, call: Incident, warning: str) -> Outcome:
    """Put officer safety information on a call."""
    return edit_call(actor=actor, incident=call, changes={"safety_information": warning})


@verb(
    "FLAG",
    CALL,
    Field("flag", "choice", choices=tuple(FLAGS)),
    optional("state", "choice", ("ON", "OFF")),
    example=("FLAG 0006 W", "FLAG 0006 CONF OFF"),
    **taking,
)
def flag(actor: Actor, call: Incident, flag: str, state: str = "ON") -> Outcome:
    """Mark a call in progress, just occurred, with weapons, with a suspect, or confidential."""
    return edit_call(actor=actor, incident=call, changes={FLAGS[flag]: state == "ON"})


@verb("CONF", CALL, example="CONF 0006", **taking)
def confidential(actor: Actor, call: Incident) -> Outcome:
    """Make a call confidential: never voiced, and seen only by those who need it."""
    return edit_call(actor=actor, incident=call, changes={"confidential": True})


@verb(
    "QA",
    CALL,
    Field("question", "text", max_length=120),
    Field("answer", "text", max_length=500),
    example="QA 0006 Zone; rear door",
    **taking,
)
def answer_question(actor: Actor, call: Incident, question: str, answer: str) -> Outcome:
    """Record the answer to an entry question. The start of the question is enough."""
    asked = [each.text for each in questions_for(actor.center, type_of(actor.center, call.type_id))]
    fitting = [text for text in asked if text.lower().startswith(question.lower())]
    answers = {fitting[0] if len(fitting) == 1 else question: answer}
    return edit_call(actor=actor, incident=call, changes={"answers": answers})


@verb(
    "MERGE",
    Field("duplicate", "incident"),
    Field("into", "incident"),
    example="MERGE 0007 0006",
    **taking,
)
def merge(actor: Actor, duplicate: Incident, into: Incident) -> Outcome:
    """Merge a duplicate into another call, with its callers, notes and units."""
    return filing.merge(actor=actor, duplicate=duplicate, into=into)


@verb("LINK", ANY_CALL, Field("other", "any_incident"), example="LINK 0007 0006", **taking)
def link(actor: Actor, call: Incident, other: Incident) -> Outcome:
    """Link two related calls."""
    return filing.link(actor=actor, first=call, second=other)


@verb("REOPEN", ANY_CALL, REASON, example="REOPEN 0006 suspect is back", **taking)
def reopen(actor: Actor, call: Incident, reason: str = "") -> Outcome:
    """Put a closed call back in the queue."""
    return filing.reopen(actor=actor, incident=call, reason=reason)


@verb(
    "SCHED",
    CALL,
    Field("when", "text", max_length=40),
    example=("SCHED 0006 1430", "SCHED 0006 2027-01-04 0800", "SCHED 0006 NOW"),
    **taking,
)
def schedule(actor: Actor, call: Incident, when: str) -> Outcome:
    """Put a call off until a local time. NOW brings any parked call to the dispatch queue."""
    moment = None if when.upper() == "NOW" else _next_local(actor, when)
    return filing.schedule(actor=actor, incident=call, when=moment)


def _next_local(actor: Actor, text: str) -> datetime:
    now = actor.clock().astimezone(actor.center.zone)
    found = re.fullmatch(r"(?:(2[0-9]{3}-[0-9]{2}-[0-9]{2})\s+)?([0-9]{1,2}):?([0-9]{2})", text)
    try:
        if found is None:
            raise ValueError(text)
        day = datetime.fromisoformat(found[1]).date() if found[1] else now.date()
        moment = datetime.combine(day, time(int(found[2]), int(found[3])), now.tzinfo)
    except ValueError:
        raise NotUnderstood(f"{text} is not a time. Type 1430, or 2027-01-04 0800.") from None
    return moment if found[1] or moment > now else moment + timedelta(days=1)


@verb(
    "DESK",
    CALL,
    optional("callback_window", "text", max_length=120),
    example="DESK 0006 Monday 0900-1000",
    **taking,
)
def desk(actor: Actor, call: Incident, callback_window: str = "") -> Outcome:
    """Move a call to the desk queue."""
    return filing.send_to_desk(actor=actor, incident=call, callback_window=callback_window)


@verb("DISC", CALL, REASON, example="DISC 0006 caller says it has stopped", **taking)
def discontinue(actor: Actor, call: Incident, reason: str = "") -> Outcome:
    """Close a pending call without sending anyone, or ask a supervisor to."""
    return clearing.discontinue(actor=actor, incident=call, reason=reason)


@verb(
    "XFER",
    CALL,
    Field("agency", "text", max_length=120),
    example="XFER 0006 Highway Patrol",
    **taking,
)
def transfer(actor: Actor, call: Incident, agency: str) -> Outcome:
    """Close a misdirected call as transferred to another agency."""
    return clearing.transfer(actor=actor, incident=call, to=agency)


@verb(
    "REFER",
    CALL,
    Field("agency", "text", max_length=120),
    example="REFER 0006 Animal Services",
    **taking,
)
def refer(actor: Actor, call: Incident, agency: str) -> Outcome:
    """Close a call whose caller was referred to another agency."""
    return clearing.transfer(actor=actor, incident=call, to=agency, referred=True)
