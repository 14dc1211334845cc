"""Words events for a viewer, and publishes them. Redis only makes the board quick."""

import asyncio
import logging
import time
from collections.abc import Collection, Iterable, Mapping
from typing import Any, Literal, TypedDict

import orjson
from asgiref.sync import async_to_sync
from channels.layers import get_channel_layer

from journal.actors import Actor
from journal.models.events import Event
from journal.visibility import Veils, sees, veils_for

logger = logging.getLogger(__name__)

PUBLISH_SECONDS = 0.5
REST_SECONDS = 2  # After a failure, commands skip Redis for this long instead of each waiting.
_resting_until = 0.0


class RowChange(TypedDict):
    section: str
    id: int
    row: dict[str, Any] | None


class EventMessage(TypedDict):
    type: Literal["event"]
    seq: int
    kind: str
    at: str
    late: bool
    actor: str
    position: str
    text: str
    incident: str | None
    unit: str | None
    data: dict[str, Any]
    changes: list[RowChange]


class Batch(TypedDict):
    """Events before the visibility rule is applied, with what that rule needs."""

    events: list[dict[str, Any]]
    veils: Veils


def stored(event: Event) -> dict[str, Any]:
    return {
        "type": "event",
        "seq": event.seq,
        "kind": event.kind,
        "at": event.at.isoformat().replace("+00:00", "Z"),
        "late": event.at < event.recorded_at,
        "actor": event.actor,
        "position": event.position,
        "text": event.text,
        "incident": event.incident or None,
        "unit": event.unit or None,
        "data": event.data,
        "audience": event.audience,
        "changes": event.changes,
    }


def batch_of(center_id: int, events: Iterable[Event], unveiled: Collection[str] = ()) -> Batch:
    items = [stored(event) for event in events]
    numbers = {part["incident"] for item in items for part in (item, *item["changes"])}
    return {"events": items, "veils": veils_for(center_id, numbers.difference(unveiled))}


def is_public(item: Mapping[str, Any], veils: Veils) -> bool:
    parts = (item, *item["changes"])
    return all(part["audience"] is None and part["incident"] not in veils for part in parts)


def shown_to(viewer: Actor, item: Mapping[str, Any], veils: Veils) -> EventMessage:
    """The event as this viewer may have it. A hidden one keeps its `seq`, so no gap appears."""
    message: Any = {name: value for name, value in item.items() if name != "audience"}
    if not sees(viewer, item, veils):
        message.update(
            kind="hidden", actor="", position="", text="", incident=None, unit=None, data={}
        )
    message["changes"] = [
        {
            "section": change["section"],
            "id": change["id"],
            "row": change["row"] if sees(viewer, change, veils) else None,
        }
        for change in item["changes"]
    ]
    return message


def group_name(center_id: int) -> str:
    return f"center.{center_id}"


def publish(center_id: int, batch: Batch) -> None:
    async_to_sync(_send)(center_id, {"type": "events", "json": orjson.dumps(batch)})


def broadcast(center_id: int, message: Mapping[str, Any]) -> None:
    """Send something that is not an event, such as positions, to every socket of a center."""
    async_to_sync(abroadcast)(center_id, message)


async def abroadcast(center_id: int, message: Mapping[str, Any]) -> None:
    text = orjson.dumps(message, option=orjson.OPT_UTC_Z)
    await _send(center_id, {"type": "broadcast", "json": text})


async def _send(center_id: int, message: dict[str, Any]) -> None:
    global _resting_until
    if time.monotonic() < _resting_until:
        return
    try:
        async with asyncio.timeout(PUBLISH_SECONDS):
            await get_channel_layer().group_send(group_name(center_id), message)
    except Exception as error:
        _resting_until = time.monotonic() + REST_SECONDS
        logger.warning("Could not publish (%r); boards will follow from the database", error)
