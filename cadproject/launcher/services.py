"""Runs web, worker and beat in the foreground."""

import fcntl
import os
import signal
import socket
import sys
import time
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Callable, Sequence
from contextlib import ExitStack, closing
from http.client import HTTPConnection, HTTPException
from typing import Any

from django.core.management.base import BaseCommand

from cadproject.database import schema
from cadproject.launcher import LaunchError, servers
from cadproject.launcher.data_dir import DataDir
from cadproject.launcher.programs import Program, Supervisor

HOST = "127.0.0.1"
START_SECONDS = 180


class PortCommand(BaseCommand):
    """A command that listens on `--port`."""

    requires_system_checks: Any = []  # They load every view, and the web process does so anyway.

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--port", type=_port, default=8000, metavar="N", help="default: 8000")


def _port(text: str) -> int:
    if not (text.isdecimal() and 0 < int(text) < 65536):
        raise ArgumentTypeError(f"{text} is not a port; use a number from 1 to 65535")
    return int(text)


def django_program(name: str, *arguments: str) -> Program:
    """`watchboard ARGUMENTS`, with its output in logs/NAME.log."""
    return Program(name, [sys.executable, "-m", "cadproject", *arguments])


def run_services(
    port: int, *, extra: Sequence[Program] = (), on_ready: Callable[[str], object]
) -> None:
    """Serve until SIGTERM or Ctrl-C. `on_ready` gets the address once it can take a command."""
    data = DataDir.current()
    schema.disconnect()
    stops: list[int] = []
    for number in (signal.SIGTERM, signal.SIGINT, signal.SIGHUP):
        signal.signal(number, lambda number, _: stops.append(number))
    with ExitStack() as held:
        only = held.enter_context((data.folder("run") / "services.lock").open("a"))
        if not servers.try_lock(only.fileno(), fcntl.LOCK_EX):
            raise LaunchError(
                f"Watchboard is already serving from {data.path}."
                " For a second instance, set WATCHBOARD_DATA_DIR to another directory."
            )
        _require_free(port)
        leases = [held.enter_context(servers.Lease(server)) for server in servers.needed()]
        # By default glibc keeps a heap for each thread, and each grows to that thread's worst job.
        os.environ.setdefault("MALLOC_ARENA_MAX", "2")
        supervisor = Supervisor(data, "services")
        programs = [
            django_program("web", "web", "--port", str(port)),
            django_program("worker", "worker", "--queue", "timers"),
            django_program("background", "worker", "--queue", "background"),
            django_program("beat", "beat"),
        ]
        if os.environ.get("WATCHBOARD_AVL_LISTEN"):
            programs.append(django_program("avl", "listen_avl"))
        process = supervisor.start([*programs, *extra])
        held.callback(process.wait)
        held.callback(process.terminate)

        deadline = time.monotonic() + START_SECONDS
        while not stops and process.poll() is None and not is_healthy(port):
            if time.monotonic() > deadline or _has_exited(supervisor, "web"):
                raise LaunchError(f"The web server did not start. {data.log_tail('web')}")
            time.sleep(0.1)
        if not stops and process.poll() is None:
            on_ready(f"http://{HOST}:{port}")
            sys.stdout.flush()
        while not stops:
            if process.poll() is not None:
                raise LaunchError(f"Supervisor ended. {data.log_tail('supervisor')}")
            data.short_path()
            for lease in leases:
                lease.renew()
            time.sleep(0.3)


def is_serving(data: DataDir) -> bool:
    with (data.folder("run") / "services.lock").open("a") as lock:
        return not servers.try_lock(lock.fileno(), fcntl.LOCK_SH)


def is_healthy(port: int, path: str = "/healthz") -> bool:
    try:
        with closing(HTTPConnection(HOST, port, timeout=5)) as connection:
            connection.request("GET", path)
            return connection.getresponse().status == 200
    except (OSError, HTTPException):
        return False


def _has_exited(supervisor: Supervisor, name: str) -> bool:
    try:
        return bool(supervisor.control().getProcessInfo(name)["stop"])
    except OSError:  # Supervisor is not listening yet.
        return False


def _require_free(port: int) -> None:
    try:
        socket.create_server((HOST, port)).close()
    except OSError as error:
        raise LaunchError(
            f"Cannot listen on port {port}: it is in use or reserved. Choose another with --port."
        ) from error
