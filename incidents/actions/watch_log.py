"""The watch commander's log, which carries items from one shift to the next."""

from agencies.models.people import Role
from agencies.problems import Refused
from agencies.rights import DISPATCH_STAFF, Right
from incidents.models.calls import Incident
from incidents.models.desk import WatchLogEntry
from journal.actors import Actor
from journal.commands import Outcome, command
from journal.visibility import audience

READ_WATCH_LOG = Right(
    "read_watch_log", "read the watch commander's log", *DISPATCH_STAFF, Role.AUDITOR
)
KEEP_WATCH_LOG = Right("keep_watch_log", "write in the watch commander's log", *DISPATCH_STAFF)
READERS = audience(READ_WATCH_LOG)


def add_log_entry(*, actor: Actor, text: str, incident: Incident | None = None) -> Outcome:
    actor.require(KEEP_WATCH_LOG)
    with command(actor) as tx:
        entry = WatchLogEntry.objects.create(
            center=tx.center, text=text, incident=incident, entered_by=actor.name, entered_at=tx.at
        )
        line = f"Watch commander's log {entry.pk}: {text}"
        tx.record("watch_log.entered", line, entry, incident=incident, audience=READERS)
        tx.outcome.data["entry"] = entry.pk
    return tx.outcome


def close_log_entry(*, actor: Actor, entry: WatchLogEntry, note: str = "") -> Outcome:
    """Stop passing an entry on. It stays in the log."""
    actor.require(KEEP_WATCH_LOG)
    with command(actor) as tx:
        entry = tx.fresh(entry)
        if entry.closed_at:
            raise Refused(f"{entry} was already closed by {entry.closed_by}.")
        entry.closed_at, entry.closed_by, entry.closing_note = tx.at, actor.name, note
        entry.save()
        line = ": ".join(filter(None, [f"{entry} closed", note]))
        tx.record("watch_log.closed", line, entry, incident=entry.incident, audience=READERS)
    return tx.outcome
