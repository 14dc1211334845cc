"""Runs the SQL that the ORM cannot write, and long queries side by side."""

from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import Any, TypeVar

from django.db import connection
from django.db.models import QuerySet

T = TypeVar("T")

AT_ONCE = 2  # For all of a process's readers together, so that they leave connections to dispatch.
_threads = ThreadPoolExecutor(AT_ONCE, thread_name_prefix="report")


def run_over(sql: str, *params: Any, **sources: QuerySet[Any, Any]) -> list[tuple[Any, ...]]:
    """Run SQL in which each queryset is a table, so that it stays within the reader's filters."""
    named = {name: rows.query.sql_with_params() for name, rows in sources.items()}
    tables = ", ".join(
        f"{name} AS NOT MATERIALIZED ({query})" for name, (query, _) in named.items()
    )
    with connection.cursor() as cursor:
        cursor.execute(
            f"WITH {tables} {sql}", [*(p for _, ps in named.values() for p in ps), *params]
        )
        return cursor.fetchall()


def side_by_side(parts: Iterable[Callable[[], list[T]]]) -> list[T]:
    """The parts' results, joined in order. It is for queries that PostgreSQL runs on one core."""
    if connection.in_atomic_block:  # Another connection would not see this transaction's rows.
        return [each for part in parts for each in part()]
    return [each for found in _threads.map(_on_own_connection, parts) for each in found]


def _on_own_connection(part: Callable[[], list[T]]) -> list[T]:
    try:
        return part()
    finally:
        connection.close()
