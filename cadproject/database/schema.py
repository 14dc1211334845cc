"""Brings the schema up to date, once, however many commands start together."""

import sys
from typing import Any

import psycopg
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from cadproject.launcher import LaunchError

MIGRATION_LOCK = 0x57415443  # Any number that no other advisory lock uses.


def connect_directly() -> psycopg.Connection[Any]:
    """A connection outside the pool, which would only say that it timed out, and not why."""
    try:
        return psycopg.connect(**connection.get_connection_params(), autocommit=True)
    except psycopg.OperationalError as error:
        raise LaunchError(f"Cannot reach the database: {error}") from error


def pending_migrations() -> list[str]:
    executor = MigrationExecutor(connection)
    plan = executor.migration_plan(executor.loader.graph.leaf_nodes())
    return [str(migration) for migration, _ in plan]


def migrate_if_needed() -> None:
    with connect_directly() as guard:
        guard.execute("SELECT pg_advisory_lock(%s)", [MIGRATION_LOCK])
        if pending_migrations():
            print("Setting up the database...", file=sys.stderr)
            call_command("migrate", interactive=False, verbosity=0)
            disconnect()  # Connections made before PostGIS was there don't know its types.


def disconnect() -> None:
    connection.close()
    connection.close_pool()  # type: ignore[attr-defined]
