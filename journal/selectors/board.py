from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import datetime
from functools import lru_cache
from itertools import chain, compress
from typing import Any

from django.db import connection, transaction
from django.db.models.expressions import RawSQL
from django.utils import timezone

from agencies.models.centers import Center
from journal.actors import Actor
from journal.feed import Batch, batch_of
from journal.models.events import Counter, Event
from journal.sections import SECTIONS, Change, Section
from journal.visibility import sees, veils_for

PAGE = 500

# (center, section) -> the rows of the last snapshot, by id and version
_worded: dict[tuple[int, str], dict[tuple[int, str], Change]] = {}


def head_seq(center_id: int) -> int:
    return Counter.objects.filter(center=center_id).values_list("seq", flat=True).first() or 0


def snapshot(viewer: Actor) -> dict[str, Any]:
    """The board now, and the `seq` after which events apply to it."""
    with _one_moment():
        seq = head_seq(viewer.center.pk)
        sections = _sections_in_use(viewer.center)
        rows = [row for section in sections for row in _rows(section, viewer.center)]
        return board_of(viewer, rows, seq, timezone.now())


def board_of(viewer: Actor, rows: Iterable[Change], seq: int, now: datetime) -> dict[str, Any]:
    rows = list(rows)
    veils = veils_for(viewer.center.pk, (row["incident"] for row in rows))
    sections: dict[str, list[Any]] = {name: [] for name in SECTIONS}
    for row in rows:
        if row["section"] in sections and sees(viewer, row, veils):
            sections[row["section"]].append(row["row"])
    return {"seq": seq, "now": now, "config_version": viewer.center.config_version, **sections}


def events_after(center_id: int, seq: int, limit: int = PAGE) -> Batch:
    events = Event.objects.filter(center=center_id, seq__gt=seq).order_by("seq")
    return batch_of(center_id, events[:limit])


def _rows(section: Section, center: Center) -> Iterable[Change]:
    found = section.on_board(center)
    if not section.holds:
        return map(section.change, found)
    # PostgreSQL never changes a row in place: each version has its own writer and address.
    table = section.model._meta.db_table
    stamp = RawSQL(f"{table}.xmin::text || {table}.ctid::text", ())
    versions: list[Any] = list(found.values_list("pk", stamp))
    before = _worded.get((center.pk, section.name), {})
    changed = [version[0] for version in versions if version not in before]
    fresh = {item.pk: section.change(item) for item in found.filter(pk__in=changed)}
    rows = {version: before.get(version) or fresh[version[0]] for version in versions}
    _worded[center.pk, section.name] = rows
    return rows.values()


def _sections_in_use(center: Center) -> Iterator[Section]:
    """Most are empty most of the time, and one query for them all is the quick way to know."""
    with connection.cursor() as cursor:
        cursor.execute(*_in_use_query(center))
        return compress(SECTIONS.values(), cursor.fetchone())


@lru_cache(maxsize=1000)
def _in_use_query(center: Center) -> tuple[str, list[Any]]:
    queries = [each.on_board(center).order_by().values("pk").query for each in SECTIONS.values()]
    texts, values = zip(*(query.sql_with_params() for query in queries), strict=True)
    return f"SELECT {', '.join(f'EXISTS ({text})' for text in texts)}", [*chain(*values)]


@contextmanager
def _one_moment() -> Iterator[None]:
    """Every query inside sees the same commits, without holding up any command."""
    nested = connection.in_atomic_block
    with transaction.atomic():
        if not nested:
            connection.cursor().execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")
        yield
