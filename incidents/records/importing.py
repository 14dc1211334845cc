"""BOLOs from the admin and from files go through the same actions as a dispatcher's."""

from typing import Any

from agencies.audit import Trail
from agencies.problems import TooLarge
from agencies.tables.importing import Import
from incidents.actions.bolos import change_bolo, issue_bolo
from incidents.models.bolos import DESCRIBING_FIELDS, Bolo
from journal.actors import Actor

BOLO_FIELDS = (*DESCRIBING_FIELDS, "expires_at")
MAX_BOLOS = 200  # Each one is a command, and dispatchers wait for them all.


def store_bolo(actor: Actor, bolo: Bolo) -> None:
    fields = {name: getattr(bolo, name) for name in BOLO_FIELDS}
    if fields["expires_at"] is None:
        del fields["expires_at"]
    if bolo.pk and not bolo.ended_at:
        change_bolo(actor=actor, bolo=bolo, **fields)
    else:
        bolo.pk = issue_bolo(actor=actor, kind=bolo.kind.code, **fields).data["bolo"]
    bolo.refresh_from_db()


class BoloImport(Import):
    def start_row(self, stored: Any, values: dict[str, Any]) -> Any:
        row = super().start_row(stored, values)
        if row.ended_at:  # The same words again, after it ended, are a new BOLO.
            row.expires_at = None
        return row

    def store(self, trail: Trail) -> None:
        if len(self.changes) > MAX_BOLOS:
            raise TooLarge(
                f"Import at most {MAX_BOLOS} BOLOs at once. Long lists belong in the hot list."
            )
        self.actor = Actor.system(self.center, trail.user.username if trail.user else "Import")
        super().store(trail)

    def save_rows(self) -> None:
        for change in self.changes:
            store_bolo(self.actor, change.row)
