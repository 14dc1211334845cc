"""Recorded events, played again as those of new calls."""

import re
from collections.abc import Iterable
from typing import Any

import orjson

Json = dict[str, Any]

IDS_APART = 10**6


class Tape:
    def __init__(self, board: Json, events: list[Json]) -> None:
        """`board` is from just before the events."""
        self.events, self.seq = events, events[-1]["seq"]
        self.played = self.rounds = 0
        old = {
            (section, row["id"])
            for section, rows in board.items()
            if isinstance(rows, list)
            for row in rows
        }
        self.new = {(c["section"], c["id"]) for event in events for c in event["changes"]} - old
        numbers = [event["incident"] for event in events if event["kind"] == "incident.entered"]
        self.numbers = re.compile("|".join(numbers))

    def next_round(self) -> list[str]:
        """Socket messages. The last takes away what was still open when the recording ended."""
        self.rounds += 1
        shift, messages = self.rounds * IDS_APART, []
        for event in self.events:
            text = self.numbers.sub(rf"{self.rounds}-\g<0>", orjson.dumps(event).decode())
            copy = orjson.loads(text)
            for change in copy["changes"]:
                if (change["section"], change["id"]) in self.new:
                    change["id"] += shift
                    change["row"] = change["row"] and change["row"] | {"id": change["id"]}
            messages.append(self._message(copy))
        return [*messages, self._removal((section, pk + shift) for section, pk in self.new)]

    def removing(self, section: str, rows: list[Json]) -> str:
        return self._removal((section, row["id"]) for row in rows)

    def _removal(self, rows: Iterable[tuple[str, int]]) -> str:
        changes = [{"section": section, "id": pk, "row": None} for section, pk in rows]
        return self._message(self.events[-1] | {"changes": changes})

    def _message(self, event: Json) -> str:
        self.seq += 1
        self.played += 1
        return orjson.dumps(event | {"seq": self.seq}).decode()
