"""GeoDjango's PostGIS backend, with a pool that is quick to recover from a lost server."""

import select
from typing import Any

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


def _has_input(descriptor: int) -> bool:
    poller = select.poll()
    poller.register(descriptor, select.POLLIN)
    return bool(poller.poll(0))
