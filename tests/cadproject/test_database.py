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
