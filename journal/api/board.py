from datetime import datetime
from types import GenericAlias
from typing import Any, TypedDict

from django.utils import timezone
from rest_framework import serializers

from agencies.rights import REVIEW, VIEW_BOARD
from journal.actors import Actor
from journal.api.routes import Routes
from journal.deadlines import sweep_lag
from journal.feed import EventMessage, shown_to
from journal.sections import SECTIONS
from journal.selectors.board import PAGE, events_after, head_seq, snapshot
from journal.selectors.rewind import board_at

routes = Routes()

_rows = {name: GenericAlias(list, section.row_type) for name, section in SECTIONS.items()}
Board = TypedDict("Board", {"seq": int, "now": datetime, "config_version": int, **_rows})  # type: ignore[misc]


class BoardQuery(serializers.Serializer[Any]):
    at = serializers.DateTimeField(required=False, help_text="Rewind to this moment.")


class EventsQuery(serializers.Serializer[Any]):
    after = serializers.IntegerField(min_value=0, max_value=2**62, default=0)
    limit = serializers.IntegerField(min_value=1, max_value=5000, default=PAGE * 4)


class EventPage(TypedDict):
    events: list[EventMessage]
    seq: int
    more: bool
    now: datetime
    sweep_lag: float | None
    config_version: int


@routes.get("board", right=VIEW_BOARD, query=BoardQuery, reply=Board)
def board(actor: Actor, query: dict[str, Any]) -> dict[str, Any]:
    """Everything open, and the `seq` after which events apply to it."""
    if "at" in query:
        actor.require(REVIEW)
        return board_at(actor, query["at"])
    return snapshot(actor)


@routes.get("events", right=VIEW_BOARD, query=EventsQuery)
def events(actor: Actor, query: dict[str, Any]) -> EventPage:
    """Events after a `seq`, with no gaps. One that you may not see has the kind `hidden`.

    `seq` is the center's newest. While `more` is true, ask again after the last event given.
    """
    batch = events_after(actor.center.pk, query["after"], query["limit"])
    shown = [shown_to(actor, item, batch["veils"]) for item in batch["events"]]
    newest = head_seq(actor.center.pk)
    return {
        "events": shown,
        "seq": newest,
        "more": bool(shown) and shown[-1]["seq"] < newest,
        "now": timezone.now(),
        "sweep_lag": sweep_lag(),
        "config_version": actor.center.config_version,
    }
