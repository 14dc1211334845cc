"""Runs the SQL that the ORM cannot write, over rows that the ORM has already narrowed."""

from typing import Any

from django.db import connection
from django.db.models import QuerySet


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
