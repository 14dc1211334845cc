"""What `watchboard doctor` looks at."""

import shutil
import time
from collections.abc import Iterator
from typing import Any, Literal

import psycopg
from django.conf import settings
from django.contrib.staticfiles import finders

from cadproject.database.schema import connect_directly, pending_migrations
from cadproject.launcher import LaunchError, servers
from cadproject.launcher.data_dir import DataDir
from cadproject.launcher.postgres import OLDEST_VERSION
from cadproject.launcher.services import is_serving
from cadproject.monitoring.health import redis_fault, timers_fault

EXTENSIONS = ("postgis", "pgrouting", "pg_trgm")
LEAST_FREE_GB = 1
CLOCK_SECONDS = 2

Finding = tuple[Literal["ok", "note", "FAIL"], str, str]


def examine() -> Iterator[Finding]:
    yield from _files(DataDir.current())
    yield _judge("Redis", "answers", redis_fault() and "does not answer, so no timer can fire")
    try:
        with connect_directly() as database:
            yield from _server(database)
    except LaunchError as error:
        yield "FAIL", "PostgreSQL", " ".join(str(error).split())
        return
    if pending := pending_migrations():
        yield "note", "schema", f"{len(pending)} migrations wait; `serve` or `migrate` applies them"
        return
    yield "ok", "schema", "up to date"
    fault = timers_fault()
    if fault and servers.needed() and not is_serving(DataDir.current()):
        yield "note", "timers", "will run once `watchboard serve` does"
    else:
        yield _judge("timers", "are being swept", fault and f"{fault}; check beat and the worker")


def _judge(subject: str, well: str, fault: str | Literal[False] | None) -> Finding:
    return ("FAIL", subject, fault) if fault else ("ok", subject, well)


def _files(data: DataDir) -> Iterator[Finding]:
    free = shutil.disk_usage(data.folder("run")).free / 1e9
    room = f"{free:.1f} GB free in {data.path}"
    yield _judge("disk", room, free < LEAST_FREE_GB and f"only {room}")
    key = data.path / "secret_key"
    exposed = key.exists() and bool(key.stat().st_mode & 0o077)
    yield _judge("secret key", "private", exposed and f"others can read it; chmod 600 {key}")
    missing = not finders.find("console/dist/console.js")
    yield _judge("browser code", "bundled", missing and "not bundled; run scripts/setup")
    taken = [path.stat().st_mtime for path in data.path.glob("backups/*.tar")]
    if taken:
        hours = (time.time() - max(taken)) / 3600
        yield "ok" if hours < 25 else "note", "backup", f"the newest is {hours:.0f} hours old"
    else:
        yield "note", "backup", "none in the data directory; `watchboard backup` makes one"
    if settings.LOG_DETAILS:
        yield "note", "logs", "may hold personal details while WATCHBOARD_LOG_DETAILS is set"


def _server(database: psycopg.Connection[Any]) -> Iterator[Finding]:
    version = database.info.server_version // 10000
    too_old = version < OLDEST_VERSION and f"version {version}; {OLDEST_VERSION} or later is needed"
    yield _judge("PostgreSQL", f"version {version}", too_old)

    available = {name for (name,) in database.execute("SELECT name FROM pg_available_extensions")}
    absent = ", ".join(name for name in EXTENSIONS if name not in available)
    yield _judge("extensions", ", ".join(EXTENSIONS), absent and f"install {absent} on the server")

    values = dict(database.execute("SELECT name, setting FROM pg_settings").fetchall())
    frozen = values["transaction_read_only"] == "on"
    yield _judge("writes", "accepted", frozen and "refused: the database is read-only or a standby")
    off = " and ".join(name for name in ("fsync", "synchronous_commit") if values[name] == "off")
    yield _judge("durability", "commits reach the disk", off and f"turn {off} on, or lose calls")

    [(now,)] = database.execute("SELECT extract(epoch FROM clock_timestamp())::float")
    apart = abs(now - time.time())
    drift = apart > CLOCK_SECONDS and f"{apart:.0f} s from the database's; set up NTP on both"
    yield _judge("clock", "agrees with the database's", drift)
