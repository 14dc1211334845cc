"""Notes and callers: things that are added to a call and never taken away."""

from agencies.problems import Forbidden, NotFound, Refused
from agencies.rights import ADD_NOTES, TAKE_CALLS
from agencies.statements import run
from incidents.actions.prompts import Moot, settle
from incidents.models.calls import Caller, Incident
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from journal.models.events import Event
from units.actions.state import hear, lead_of
from units.selectors.units import own_unit

# Only words that the call lacks are added, so its text grows slowly however many notes it gets.
ADD_WORDS = """
    INSERT INTO incidents_searchtext AS known (incident_id, center_id, received_at, text)
    VALUES (%s, %s, %s, %s)
    ON CONFLICT (incident_id) DO UPDATE SET received_at = excluded.received_at, text = concat_ws(
        ' ', known.text, (
            SELECT string_agg(word, ' ') FROM string_to_table(excluded.text, ' ') AS word
            WHERE strpos(' ' || known.text, ' ' || word) = 0
        )
    )
"""


def add_note(*, actor: Actor, incident: Incident, text: str) -> Outcome:
    """A closed call takes notes too: reports are often finished after it."""
    with command(actor) as tx:
        incident = tx.fresh(incident)
        actor.require(ADD_NOTES)
        own = own_unit(actor)
        unit = lead_of(tx, tx.adopt(own)) if own else None
        if not (unit and unit.call_number == incident.number):
            actor.require(ADD_NOTES, incident.agency_id)
        index_words(incident, text)
        tx.record("incident.note", text, incident=incident, unit=unit)
        if unit:
            hear(tx, unit)
            unit.save(update_fields=["mdc_at", "silence_due_at"])
            settle(tx, Moot.UNIT_HEARD, "heard", unit=unit, kind="silent_unit")
        tx.outcome.message = f"Note added to {incident}"
    return tx.outcome


def strike_note(*, actor: Actor, incident: Incident, seq: int, reason: str = "") -> Outcome:
    """Mark a wrong note as struck. It stays in the history, with a line through it."""
    with command(actor) as tx:
        incident = tx.fresh(incident)
        history = Event.objects.filter(center=tx.center, incident=incident.number)
        note = history.filter(seq=seq, kind="incident.note").first()
        if note is None:
            raise NotFound(f"{incident} has no note numbered {seq}.")
        if note.user_id != actor.user_id and not actor.can(TAKE_CALLS, incident.agency_id):
            raise Forbidden("You may strike only your own notes.")
        if history.filter(kind="incident.note_struck", data__seq=seq).exists():
            raise Refused(f"Note {seq} is already struck.")
        text = f"Note {seq} struck{f': {reason}' if reason else ''}"
        tx.record("incident.note_struck", text, incident=incident, data={"seq": seq})
    return tx.outcome


def add_caller(*, actor: Actor, incident: Incident, caller: Caller, narrative: str = "") -> Outcome:
    with command(actor) as tx:
        incident = tx.fresh(incident)
        actor.require(TAKE_CALLS, incident.agency_id)
        keep_caller(tx, incident, caller)
        if narrative:
            add_note(actor=actor, incident=incident, text=narrative)
        tx.outcome.message = f"Caller added to {incident}"
    return tx.outcome


def keep_caller(tx: Transaction, incident: Incident, caller: Caller) -> None:
    caller.incident, caller.at = incident, tx.at
    caller.save()
    digits = "".join(filter(str.isdigit, caller.phone))
    index_words(incident, caller.name, caller.phone, digits, caller.address)
    tx.record("incident.caller_added", f"Caller: {str(caller) or 'anonymous'}", incident=incident)


def index_words(incident: Incident, *words: str) -> None:
    """Make a call findable by these."""
    if each_once := [*dict.fromkeys(" ".join(filter(None, words)).upper().split())]:
        run(ADD_WORDS, [incident.pk, incident.center_id, incident.received_at, " ".join(each_once)])
