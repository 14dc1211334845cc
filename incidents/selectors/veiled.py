"""Rows that belong to a call are hidden with it when it is confidential."""

from typing import Any, TypeVar

from django.db.models import Model, QuerySet

from journal.actors import Actor
from journal.api.listing import numbered
from journal.visibility import admits, veils_for

M = TypeVar("M", bound=Model)


def unveiled(viewer: Actor, rows: list[M]) -> list[M]:
    veils = veils_for(viewer.center.pk, map(_call_number, rows))
    return [row for row in rows if admits(veils.get(_call_number(row)), viewer)]


def one(viewer: Actor, rows: QuerySet[M], pk: int) -> M:
    row = numbered(rows, pk)
    return row if unveiled(viewer, [row]) else numbered(rows.none(), pk)


def _call_number(row: Any) -> str:
    return row.incident.number if row.incident else ""
