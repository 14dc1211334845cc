"""The private servers run while any `watchboard` command needs them, and no longer.

Each command holds a shared lock, its lease. The first to arrive starts the server and the last to
leave stops it. Locks end with their process, so a crash leaves nothing stale to clean up.
"""

import contextlib
import fcntl
import os
import shutil
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from cadproject.launcher import LaunchError, postgres
from cadproject.launcher.data_dir import DataDir
from cadproject.launcher.programs import Program, Supervisor

START_SECONDS = 120  # Recovery after a crash replays the write-ahead log first.


@dataclass(frozen=True)
class Server:
    name: str
    variable: str  # Names an outside server to use instead.
    prepare: Callable[[DataDir], Program]
    answers: Callable[[DataDir], bool]


def _prepare_postgres(data: DataDir) -> Program:
    postgres.create_cluster(data)
    command = [sys.executable, "-m", "cadproject.launcher.postgres"]
    return Program("postgres", command, stop_signal="INT", stop_seconds=60)


def _postgres_answers(data: DataDir) -> bool:
    from psycopg import pq

    return pq.PGconn.ping(data.database_url().encode()) == pq.Ping.OK


def _prepare_redis(data: DataDir) -> Program:
    program = shutil.which("redis-server") or shutil.which("valkey-server")
    if program is None:
        raise LaunchError(
            "Redis is not installed. On Debian or Ubuntu: apt-get install redis-server."
            " Or set REDIS_URL to use another server."
        )
    socket = Path(data.redis_url().removeprefix("unix://"))
    # PostgreSQL holds all that matters, so Redis saves nothing.
    options = ["--port", "0", "--save", "", "--dir", str(socket.parent)]
    return Program(
        "redis", [program, *options, "--unixsocket", str(socket), "--unixsocketperm", "700"]
    )


def _redis_answers(data: DataDir) -> bool:
    import socket

    with socket.socket(socket.AF_UNIX) as client:
        return client.connect_ex(data.redis_url().removeprefix("unix://")) == 0


POSTGRES = Server("postgres", "DATABASE_URL", _prepare_postgres, _postgres_answers)
REDIS = Server("redis", "REDIS_URL", _prepare_redis, _redis_answers)


def needed() -> list[Server]:
    return [server for server in (POSTGRES, REDIS) if not os.environ.get(server.variable)]


class Lease:
    """Keeps one private server running for the length of a `with` block."""

    def __init__(self, server: Server, data: DataDir | None = None) -> None:
        self.server = server
        self.data = data or DataDir.current()
        self.supervisor = Supervisor(self.data, server.name)
        self.started: subprocess.Popen[bytes] | None = None

    def __enter__(self) -> "Lease":
        self.held = self._file("lease").open("a")
        try:
            fcntl.flock(self.held, fcntl.LOCK_SH)
            self.renew()
        except BaseException:
            self.held.close()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        with self._gate(), self.held:
            fcntl.flock(self.held, fcntl.LOCK_UN)
            if try_lock(self.held.fileno(), fcntl.LOCK_EX):
                self._stop()
            else:
                # At once if others hold leases. If the supervisor has the lock, once it has gone.
                fcntl.flock(self.held, fcntl.LOCK_SH)
        if self.started and not self._is_running():
            self.started.wait()

    def renew(self) -> None:
        """Start the server's supervisor, unless it is running."""
        with self._gate():
            if self._is_running():
                return
            program = self.server.prepare(self.data)
            self._file("pid").unlink(missing_ok=True)
            # The supervisor inherits this lock, which thereby says that it is alive.
            with self._file("alive").open("a") as alive:
                fcntl.flock(alive, fcntl.LOCK_EX)
                self.started = self.supervisor.start(
                    [program], lease=self.held.name, keep_open=[alive.fileno()]
                )

    def wait_until_ready(self) -> None:
        if self.server is REDIS and not self.started:
            return  # Somebody else's Redis may be down for now, and commands work without it.
        deadline = time.monotonic() + START_SECONDS
        while not self.server.answers(self.data):
            if not self._is_running():
                raise LaunchError(f"Supervisor ended. {self.data.log_tail('supervisor')}")
            if time.monotonic() > deadline:
                name = self.server.name
                raise LaunchError(f"{name} did not start. {self.data.log_tail(name)}")
            time.sleep(0.05)

    def _stop(self) -> None:
        signaled = False
        while self._is_running():
            # The file is missing for a moment while the supervisor starts, and as it ends.
            with contextlib.suppress(OSError, ValueError):
                if not signaled:
                    os.kill(int(self._file("pid").read_text()), signal.SIGTERM)
                    signaled = True
            time.sleep(0.02)

    def _is_running(self) -> bool:
        with self._file("alive").open("a") as alive:
            return not try_lock(alive.fileno(), fcntl.LOCK_SH)

    @contextlib.contextmanager
    def _gate(self) -> Iterator[None]:
        with self._file("gate").open("a") as gate:
            fcntl.flock(gate, fcntl.LOCK_EX)
            yield

    def _file(self, suffix: str) -> Path:
        return self.data.folder("run") / f"{self.server.name}.{suffix}"


def try_lock(descriptor: int, kind: int) -> bool:
    try:
        fcntl.flock(descriptor, kind | fcntl.LOCK_NB)
    except BlockingIOError:
        return False
    return True
