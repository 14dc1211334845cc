"""What the server promised during a drill, to be held against what its database says."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple

EVENTS = """
    SELECT seq, position, recorded_at, kind, unit, (data->>'due_at')::timestamptz
    FROM journal_event WHERE seq > %s ORDER BY seq
"""


class Line(NamedTuple):
    seq: int
    key: str
    recorded_at: datetime
    kind: str
    unit: str
    due_at: datetime | None


@dataclass
class Ledger:
    commands: dict[str, tuple[str, int]] = field(default_factory=dict)  # Key -> line, its seq.
    timers: list[tuple[str, datetime]] = field(default_factory=list)  # Call sign, when due.
    timers_seen: int = 0
    retries: int = 0
    noted: list[str] = field(default_factory=list)  # Faults that a drill saw for itself.

    def faults(self, journal: Sequence[Line]) -> Iterator[str]:
        yield from self.noted
        by_key = defaultdict(list)
        for event in journal:
            by_key[event.key].append(event)
        for key, (line, seq) in self.commands.items():
            events = by_key[key]
            if not events:
                yield f"lost: {line}"
            elif len({event.recorded_at for event in events}) > 1:  # One time for a transaction.
                yield f"applied twice: {line}"
            elif not events[-1].seq <= seq <= journal[-1].seq:
                yield f"acknowledged as event {seq} but stored as {events[-1].seq}: {line}"
        fired = Counter((e.unit, e.due_at) for e in journal if e.kind == "timer.expired")
        for sign, due in self.timers:
            if fired[sign, due] != 1:
                yield f"{sign}'s timer, due {due:%X}, fired {fired[sign, due]} times"
        if journal and journal[-1].seq - journal[0].seq + 1 != len(journal):
            yield "the journal has a gap"
