"""The center's own sources, which answer at once."""

import re
from collections.abc import Iterable
from datetime import datetime

from django.db.models import Q

from incidents.models.bolos import Bolo
from incidents.models.checks import RecordsCheck
from incidents.models.hot_list import HotListEntry, Marks
from incidents.records.vocabulary import Answer, Found, HitKind, SourceState, bare

HOT_LIST = "hot list"
BOLOS = "BOLOs"


def search_hot_list(check: RecordsCheck, now: datetime) -> Answer:
    entries = HotListEntry.objects.filter(center=check.center)
    if not entries.exists():
        return Answer(HOT_LIST, SourceState.NOT_CONFIGURED, "it has no entries")
    today = now.astimezone(check.center.zone).date()
    current = entries.exclude(expires__lt=today)
    matches: list[HotListEntry] = []
    for column in ("plate", "number"):
        if wanted := getattr(check, column):
            matches += current.alias(marks=Marks(column)).filter(marks=wanted)
    if check.last_name:
        born = Q(born=check.born) | Q(born=None) if check.born else Q()
        # The database cannot take accents off, so names that have them are compared here.
        alike = Q(marks=bare(check.last_name)) | Q(last_name__regex="[^ -~]")
        people = current.alias(marks=Marks("last_name")).filter(born, alike)
        matches += [entry for entry in people if _same_name(entry, check)]
    found = (
        Found(
            kind=entry.kind,
            summary=entry.summary,
            details=entry.details,
            vehicle=entry.vehicle[:120],
            make=entry.make,
            held_by=entry.held_by,
            local=entry.local,
            near=_is_near(entry, check, entry.number),
        )
        for entry in dict.fromkeys(matches)
    )
    return Answer(HOT_LIST, found=tuple(found))


def search_bolos(check: RecordsCheck, now: datetime) -> Answer:
    in_force = Bolo.objects.filter(center=check.center, ended_at=None, expires_at__gt=now)
    found = (_as_hit(bolo, check) for bolo in in_force.order_by("pk") if _names(bolo, check))
    return Answer(BOLOS, found=tuple(found))


def _names(bolo: Bolo, check: RecordsCheck) -> bool:
    if check.plate and check.plate == bolo.plate:
        return True
    if _mentions(f"{bolo.summary} {bolo.details}", [check.plate, check.number]):
        return True
    same_birth = not (bolo.born and check.born) or bolo.born == check.born
    return bool(check.last_name) and same_birth and _same_name(bolo, check)


def _mentions(text: str, wanted: Iterable[str]) -> bool:
    """Alerts and hurried entries carry a plate only in their text, perhaps as ABC 123."""
    return any(
        re.search(rf"(?<!\w){'[- ]?'.join(marks)}(?!\w)", text, re.IGNORECASE)
        for marks in wanted
        if len(marks) >= 5 and not marks.isalpha()
    )


def _same_name(record: Bolo | HotListEntry, check: RecordsCheck) -> bool:
    if bare(record.last_name) != bare(check.last_name):
        return False
    if record.born and record.born == check.born:
        return True  # First names are shortened and made up; `_is_near` notes a difference.
    ours, theirs = bare(record.first_name), bare(check.first_name)
    return ours.startswith(theirs) or theirs.startswith(ours)


def _is_near(record: Bolo | HotListEntry, check: RecordsCheck, number: str = "") -> bool:
    if check.plate or (check.number and check.number == bare(number)):
        return bool(record.state and check.state and record.state.upper() != check.state)
    same_birth = record.born is not None and record.born == check.born
    return not (same_birth and bare(record.first_name) == bare(check.first_name))


def _as_hit(bolo: Bolo, check: RecordsCheck) -> Found:
    kind = HitKind.BOLO
    if bolo.armed:
        kind = HitKind.ARMED
    elif bolo.felony and check.plate:
        kind = HitKind.FELONY_VEHICLE
    # A summary is read out, so what must stay off the air goes in the details.
    quiet = bolo.off_air or bool(bolo.incident and bolo.incident.confidential)
    return Found(
        kind=kind,
        summary=f"{bolo}, see your MDC" if quiet else f"{bolo}, {bolo.summary}",
        details=f"{bolo.summary}\n{bolo.details}" if quiet else bolo.details,
        vehicle=bolo.vehicle[:120],
        held_by=bolo.origin,
        near=_is_near(bolo, check),
    )
