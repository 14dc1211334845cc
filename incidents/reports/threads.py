"""Runs long queries side by side."""

from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from django.db import connection

T = TypeVar("T")

AT_ONCE = 2  # For all of a process's readers together, so that they leave connections to dispatch.
_threads = ThreadPoolExecutor(AT_ONCE, thread_name_prefix="report")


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
