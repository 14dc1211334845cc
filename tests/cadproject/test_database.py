from datetime import UTC, datetime

import pytest
from django.db import connection

from cadproject.database.schema import connect_directly


def test_a_pooled_connection_that_the_server_closed_is_replaced(transactional_db):
    connection.ensure_connection()
    connection.close()
    with connect_directly() as other:
        ended = other.execute(
            "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity"
            " WHERE datname = current_database() AND pid <> pg_backend_pid()"
        )
        assert ended.rowcount
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1")
        assert cursor.fetchone() == (1,)


@pytest.mark.parametrize(
    "written", ["2026-11-01 01:30-07:00", "0999-01-02 03:04:05.12Z", "9999-12-31 23:59:59.999999Z"]
)
def test_a_moment_comes_back_exactly_and_in_utc(db, written):
    moment = datetime.fromisoformat(written)
    with connection.cursor() as cursor:
        cursor.execute("SELECT %s", [moment])
        (read,) = cursor.fetchone()
    assert read == moment and read.tzinfo is UTC
