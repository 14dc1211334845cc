"""GeoDjango's PostGIS backend, with prepared statements and a pool that recovers quickly."""

import select
from datetime import UTC, datetime
from typing import Any

import psycopg
from django.contrib.gis.db.backends.postgis import base
from psycopg.abc import Buffer
from psycopg.adapt import Loader


class MomentLoader(Loader):
    """Django's own loader parses in Python, which is slow for rows with many times in them."""

    timezone = UTC  # Django keeps the connection in this zone, and checks that the loader agrees.

    def load(self, data: Buffer) -> datetime:
        return datetime.fromisoformat(str(data, "ascii"))


class DatabaseWrapper(base.DatabaseWrapper):
    def get_connection_params(self) -> dict[str, Any]:
        params = super().get_connection_params()
        params["context"].register_loader("timestamptz", MomentLoader)
        return params

    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        # The pool's own health check costs every request a round trip, and backs off for seconds
        # between dead connections. An idle connection with something to read has been closed.
        while True:
            connection = super().get_new_connection(conn_params)
            if not self.pool or not _has_input(connection.fileno()):
                return connection
            connection.close()
            self.pool.putconn(connection)

    def preparing_cursor(self, *, numbered: bool = False) -> Any:
        """Django's own cursors write values into the text, so PostgreSQL plans each one anew."""
        self.close_if_health_check_failed()
        self.ensure_connection()
        kind = psycopg.RawCursor if numbered else psycopg.Cursor
        with self.wrap_database_errors:
            return self._prepare_cursor(kind(self.connection))  # type: ignore[attr-defined]


def _has_input(descriptor: int) -> bool:
    poller = select.poll()
    poller.register(descriptor, select.POLLIN)
    return bool(poller.poll(0))
