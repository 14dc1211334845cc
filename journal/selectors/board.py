from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import datetime
from functools import lru_cache
from itertools import chain
from typing import Any

from django.db import connection, transaction
from django.db.models import QuerySet
from django.db.models.expressions import RawSQL
from django.utils import timezone

from agencies.models.centers import Center
from agencies.prepared import by_pks
from agencies.statements import run
from journal.actors import Actor
from journal.feed import Batch, batch_of
from journal.models.events import Counter, Event
from journal.sections import SECTIONS, Change, Section
from journal.visibility import sees, veils_for

PAGE = 500

# (center, section) -> the rows of the last snapshot, by id and version
_worded: dict[tuple[int, str], dict[str, Change]] = {}


def head_seq(center_id: int) -> int:
    return Counter.objects.filter(center=center_id).values_list("seq", flat=True).first() or 0


def snapshot(viewer: Actor) -> dict[str, Any]:
    """The board now, and the `seq` after which events apply to it."""
    with _one_moment():
        [(seq, *listings)] = run(*_listing_query(viewer.center))
        sections = zip(SECTIONS.values(), listings, strict=True)
        rows = [row for each, listed in sections for row in _rows(each, viewer.center, listed)]
        return board_of(viewer, rows, seq or 0, timezone.now())


def board_of(viewer: Actor, rows: Iterable[Change], seq: int, now: datetime) -> dict[str, Any]:
    rows = list(rows)
    veils = veils_for(viewer.center.pk, (row["incident"] for row in rows))
    sections: dict[str, list[Any]] = {name: [] for name in SECTIONS}
    for row in rows:
        guarded = veils or row["audience"]
        if row["section"] in sections and (not guarded or sees(viewer, row, veils)):
            sections[row["section"]].append(row["row"])
    return {"seq": seq, "now": now, "config_version": viewer.center.config_version, **sections}


def events_after(center_id: int, seq: int, limit: int = PAGE) -> Batch:
    events = Event.objects.filter(center=center_id, seq__gt=seq).order_by("seq")
    return batch_of(center_id, events[:limit])


def _rows(section: Section, center: Center, listed: str) -> Iterable[Change]:
    if not listed:
        return ()
    if not section.holds:
        return map(section.change, section.on_board(center))
    before = _worded.get((center.pk, section.name), {})
    rows: dict[str, Any] = {version: before.get(version) for version in listed.split()}
    changed = {int(version.split(":")[0]): version for version, row in rows.items() if not row}
    for item in _load(section, center, list(changed)) if changed else ():
        rows[changed[item.pk]] = section.change(item)
    _worded[center.pk, section.name] = rows
    return rows.values()


def _load(section: Section, center: Center, ids: list[int]) -> Iterable[Any]:
    if section.call in (None, "pk"):  # Its wording needs no other table.
        return by_pks(section.model)(ids)
    return section.on_board(center).filter(pk__in=ids).order_by()


@lru_cache(maxsize=1000)
def _listing_query(center: Center) -> tuple[str, list[Any]]:
    """The newest `seq`, and every section's rows: most are empty, and most rows are unchanged."""
    queries = [_versions(section, center).query for section in SECTIONS.values()]
    texts, values = zip(*(query.sql_with_params() for query in queries), strict=True)
    lists = ", ".join(f"array_to_string(ARRAY({text}), ' ')" for text in texts)
    head = "SELECT seq FROM journal_counter WHERE center_id = %s"
    return f"SELECT ({head}), {lists}", [center.pk, *chain(*values)]


def _versions(section: Section, center: Center) -> QuerySet[Any]:
    # PostgreSQL never changes a row in place: each version has its own writer and address.
    table, key = section.model._meta.db_table, section.model._meta.pk.column
    version = RawSQL(f"concat({table}.{key}, ':', {table}.xmin, {table}.ctid)", ())
    return section.on_board(center).values_list(version)


@contextmanager
def _one_moment() -> Iterator[None]:
    """Every query inside sees the same commits, without holding up any command."""
    nested = connection.in_atomic_block
    with transaction.atomic():
        if not nested:
            connection.cursor().execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")
        yield
