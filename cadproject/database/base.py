"""GeoDjango's PostGIS backend, with prepared statements and a pool that recovers quickly."""

import select
from typing import Any

import psycopg
from django.contrib.gis.db.backends.postgis import base


class DatabaseWrapper(base.DatabaseWrapper):
    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        # The pool's own health check costs every request a round trip, and backs off for seconds
        # between dead connections. An idle connection with something to read has been closed.
        while True:
            connection = super().get_new_connection(conn_params)
            if not self.pool or not _has_input(connection.fileno()):
                return connection
            connection.close()
            self.pool.putconn(connection)

    def preparing_cursor(self) -> Any:
        """Django's own cursors write values into the text, so PostgreSQL plans each one anew."""
        self.close_if_health_check_failed()
        self.ensure_connection()
        with self.wrap_database_errors:
            return self._prepare_cursor(psycopg.Cursor(self.connection))  # type: ignore[attr-defined]


def _has_input(descriptor: int) -> bool:
    poller = select.poll()
    poller.register(descriptor, select.POLLIN)
    return bool(poller.poll(0))
