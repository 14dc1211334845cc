"""Each check gives None when all is well, or else what is wrong."""

from collections.abc import Callable

import redis
from django.conf import settings
from django.db import Error, connection

from cadproject.database.schema import pending_migrations
from journal.deadlines import sweep_lag

LATE_SWEEP_SECONDS = 5

_schema_is_current = False


def database_fault() -> str | None:
    """Why a command would fail now. Commands need nothing but the database."""
    global _schema_is_current
    try:
        with connection.cursor() as cursor:
            cursor.execute("SHOW transaction_read_only")
            if cursor.fetchone()[0] == "on":
                return "refuses writes"
        _schema_is_current = _schema_is_current or not pending_migrations()
    except Error:
        return "does not answer"
    return None if _schema_is_current else "needs `watchboard migrate`"


def redis_fault() -> str | None:
    try:
        with redis.Redis.from_url(
            settings.REDIS_URL, socket_timeout=1, socket_connect_timeout=1
        ) as client:
            client.ping()
    except redis.RedisError:
        return "does not answer"
    return None


def timers_fault() -> str | None:
    try:
        lag = sweep_lag()
    except Error:
        return "unknown without the database"
    if lag is None:
        return "have never been swept"
    return f"were last swept {lag:.0f} s ago" if lag > LATE_SWEEP_SECONDS else None


CHECKS: dict[str, Callable[[], str | None]] = {
    "database": database_fault,
    "redis": redis_fault,
    "timers": timers_fault,
}
