"""The board is named sections of rows. One function words a row for snapshots and events alike."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from typing import Any, TypedDict, TypeVar, get_type_hints

from django.db.models import Model, QuerySet

from agencies.models.centers import Center
from journal.visibility import Audience

M = TypeVar("M", bound=Model)
P = TypeVar("P", bound=Callable[..., Mapping[str, Any]])


class Change(TypedDict):
    """A row's new state as the journal stores it. No `row` means that it left the board."""

    section: str
    id: int
    row: Mapping[str, Any] | None
    audience: Audience | None
    incident: str | None


@dataclass(frozen=True)
class Section:
    name: str
    model: type[Model]
    on_board: Callable[[Center], QuerySet[Any]]
    present: Callable[[Any], Mapping[str, Any]]
    audience: Callable[[Any], Audience | None] | None
    call: str | None
    holds: Callable[[Any], bool] | None

    @property
    def row_type(self) -> Any:
        return get_type_hints(self.present)["return"]

    def change(self, item: Any) -> Change:
        call = item if self.call == "pk" else self.call and getattr(item, self.call)
        return {
            "section": self.name,
            "id": item.pk,
            "row": self.present(item),
            "audience": self.audience(item) if self.audience else None,
            "incident": call.number if call else None,
        }

    def changes(
        self, center: Center, ids: Collection[int], known: Mapping[int, Any]
    ) -> list[Change]:
        if self.holds and len(known) == len(ids):
            rows = {pk: item for pk, item in known.items() if self.holds(item)}
        else:
            rows = {item.pk: item for item in self.on_board(center).filter(pk__in=ids).order_by()}
        return [self.change(rows[pk]) if pk in rows else self.removal(pk) for pk in ids]

    def removal(self, pk: int) -> Change:
        return {"section": self.name, "id": pk, "row": None, "audience": None, "incident": None}


SECTIONS: dict[str, Section] = {}


def section(
    name: str,
    model: type[M],
    on_board: Callable[[Center], QuerySet[M]],
    *,
    audience: Callable[[M], Audience | None] | None = None,
    call: str | None = None,
    holds: Callable[[M], bool] | None = None,
) -> Callable[[P], P]:
    """Register the decorated function, which returns a TypedDict with `id`, as a section's rows.

    Neither `on_board` nor the row may depend on the clock or on settings: the board changes only
    by events. `call` names the foreign key to the row's call (select it in `on_board`), so that
    the row is hidden with a confidential one. `holds` is the test of `on_board` in Python: with
    it, a command words the rows that it already has, and a snapshot only those that changed. So
    give it only where nothing but the row's own columns can change its wording.
    """

    def register(present: P) -> P:
        SECTIONS[name] = Section(name, model, on_board, present, audience, call, holds)
        return present

    return register
