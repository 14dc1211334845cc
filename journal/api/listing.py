"""Searching and paging back through a log, newest first."""

from functools import reduce
from operator import or_
from typing import Any, TypeVar

from django.db.models import Model, Q, QuerySet
from rest_framework import serializers

from agencies.access_log import log_access
from agencies.problems import NotFound
from journal.actors import Actor

M = TypeVar("M", bound=Model)

PAGE = 100


class LogQuery(serializers.Serializer[Any]):
    q = serializers.CharField(
        default="", allow_blank=True, max_length=200, help_text="Words that must all appear."
    )
    before = serializers.IntegerField(
        required=False, min_value=0, max_value=2**62, help_text=f"An id, for the {PAGE} before it."
    )


def with_words(rows: QuerySet[M], words: str, *fields: str) -> QuerySet[M]:
    for word in words.split():
        rows = rows.filter(reduce(or_, (Q(**{f"{name}__icontains": word}) for name in fields)))
    return rows


def log_page(actor: Actor, rows: QuerySet[M], query: dict[str, Any], *fields: str) -> list[M]:
    if query["q"]:
        subject = f"{rows.model._meta.verbose_name_plural}: {query['q']}"
        log_access(actor.center, actor.user, "search", subject)
    if "before" in query:
        rows = rows.filter(pk__lt=query["before"])
    return list(with_words(rows, query["q"], *fields).order_by("-pk")[:PAGE])


def numbered(rows: QuerySet[M], pk: int) -> M:
    for row in rows.filter(pk=pk):
        return row
    raise NotFound(f"There is no {rows.model._meta.verbose_name} {pk}.")
