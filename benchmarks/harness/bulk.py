"""Makes millions of rows in SQL, by copying some that the product really wrote."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import psycopg

from benchmarks.harness.site import Site

Database = psycopg.Connection[Any]


@contextmanager
def bulk_loading(site: Site, tables: Sequence[str]) -> Iterator[Database]:
    """The copies refer only to rows that exist, and indexes are much quicker to build afresh."""
    with psycopg.connect(site.database_url) as database:
        database.execute("SET maintenance_work_mem = '1GB'; SET synchronous_commit = off")
        database.execute("SELECT FROM journal_counter FOR UPDATE")
        database.execute("SET session_replication_role = replica")
        indexes = database.execute(
            "SELECT indexname, indexdef FROM pg_indexes WHERE tablename = ANY(%s)"
            " AND indexname NOT IN (SELECT conname FROM pg_constraint)",
            [list(tables)],
        ).fetchall()
        for name, _ in indexes:
            database.execute(f'DROP INDEX "{name}"')
        yield database
        for _, definition in indexes:
            database.execute(definition)
    site.sql("VACUUM ANALYZE")
    site.sql("CHECKPOINT")


def copy_rows(database: Database, table: str, join: str, own: dict[str, str]) -> None:
    """Copy rows in the order of the join's `n`, with the `own` expressions for those columns."""
    columns = database.execute(f"SELECT * FROM {table} LIMIT 0").description or []
    values = {each.name: f'source."{each.name}"' for each in columns if each.name != "id"} | own
    names = ", ".join(f'"{name}"' for name in values)
    database.execute(
        f"INSERT INTO {table} ({names}) SELECT {', '.join(values.values())}"
        f" FROM {table} AS source {join} ORDER BY n"
    )
