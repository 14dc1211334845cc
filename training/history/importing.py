"""Store past calls as closed ones, for premise history, search and reports."""

import hashlib
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial

from django.db import transaction

from agencies.models.centers import Center
from agencies.models.codes import ClearanceCode, IncidentType, Priority
from gis.beats import beat_at
from incidents.actions import triage
from incidents.locating import Located, locate
from incidents.models.calls import Incident, SearchText, Source
from incidents.selectors.codes import agency_for_beat, default_agency, default_priority
from journal.actors import Actor
from journal.commands import command
from training.history.codes import as_code, match_types
from training.history.reading import PastCall

BATCH = 500
NO_DISPOSITION = "NONE"


@dataclass
class Tally:
    added: int = 0
    known: int = 0
    placed: int = 0
    new_types: int = 0


def import_calls(
    center: Center,
    calls: Sequence[PastCall],
    priorities: dict[str, Priority],
    *,
    source: str,
    progress: Callable[[int], object] = lambda done: None,
) -> Tally:
    """Dispatch goes on meanwhile. Run again, it adds only the calls that are not there yet."""
    tally = Tally()
    types, tally.new_types = match_types(center, calls, priorities)
    find = lru_cache(maxsize=20_000)(partial(locate, center))
    for start in range(0, len(calls), BATCH):
        batch = calls[start : start + BATCH]
        rows = [
            _closed_call(center, call, number, types[call.type], priorities, find(call.location))
            for call, number in _unseen(center, batch)
        ]
        _store(rows)
        tally.added += len(rows)
        tally.known += len(batch) - len(rows)
        tally.placed += sum(row.point is not None for row in rows)
        progress(len(batch))
    if tally.added:
        with command(Actor.system(center, "Import")) as tx:
            text = f"Imported {tally.added:,} closed calls from {source}"
            tx.record("history.imported", text, data={"calls": tally.added})
    return tally


def _unseen(center: Center, calls: Sequence[PastCall]) -> Iterator[tuple[PastCall, str]]:
    """A call keeps its number. If another call has that, it gains a suffix of its own."""
    names = [_numbers(call) for call in calls]
    stored = Incident.objects.filter(center=center, number__in=[n for pair in names for n in pair])
    taken = dict(stored.values_list("number", "received_at"))
    for call, numbers in zip(calls, names, strict=True):
        if all(taken.get(number) != call.received for number in numbers):
            number = next(number for number in numbers if number not in taken)
            taken[number] = call.received
            yield call, number


def _numbers(call: PastCall) -> tuple[str, str]:
    facts = f"{call.number} {call.received.isoformat()} {call.type} {call.location}"
    mark = hashlib.sha256(facts.encode()).hexdigest()[:12].upper()
    own = re.sub(r"[^A-Z0-9]+", "-", call.number.upper()).strip("-")[:27] or f"H{mark}"
    return own, f"{own}-{mark}"


def _closed_call(
    center: Center,
    call: PastCall,
    number: str,
    kind: IncidentType,
    priorities: dict[str, Priority],
    found: Located,
) -> Incident:
    # A guess is useful to a dispatcher who can ask again, and misleading in a record.
    point, beat = (found.point, found.beat) if found.verified else (None, "")
    if call.point and not point:
        inside = beat_at(center, call.point.y, call.point.x)
        point, beat = call.point, inside.name if inside else ""
    beat = beat or call.beat
    priority = priorities.get(call.priority) or default_priority(center, kind)
    code = as_code(call.disposition) or NO_DISPOSITION
    names = {each.code.upper(): each.description for each in center.settings(ClearanceCode)}
    incident = Incident(
        center=center,
        number=number,
        agency=agency_for_beat(center, beat) or default_agency(center),
        priority=priority.level,
        urgent=priority.urgent,
        status=Incident.Status.CLOSED,
        source=Source.OFFICER if call.on_view else Source.EMERGENCY_LINE,
        location_typed=found.typed,
        location=found.label,
        address=found.address,
        place=found.place,
        point=point,
        verified=found.verified,
        beat=beat,
        received_at=call.received,
        entered_at=call.received,
        dispatched_at=call.dispatched,
        arrived_at=call.arrived,
        cleared_at=call.cleared,
        disposition=code,
        disposition_name=names.get(code, call.disposition[:120] or "Not recorded"),
    )
    triage.set_type(incident, kind)
    incident.type_name = call.description[:120] or incident.type_name
    return incident


@transaction.atomic
def _store(rows: list[Incident]) -> None:
    Incident.objects.bulk_create(rows)
    SearchText.objects.bulk_create(
        SearchText(
            incident=row,
            center=row.center,
            received_at=row.received_at,
            text=f"{row.location_typed} {row.location}".upper(),
        )
        for row in rows
        if row.location_typed
    )
