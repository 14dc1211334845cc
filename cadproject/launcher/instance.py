"""Drives a whole Watchboard from outside, for the drills, the benchmarks and the tests."""

import os
import socket
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from cadproject.launcher import LaunchError
from cadproject.launcher.data_dir import CODE_DIR, DataDir
from cadproject.launcher.programs import Supervisor, tethered
from cadproject.launcher.services import HOST, is_healthy

T = TypeVar("T")


def free_port() -> int:
    with socket.create_server((HOST, 0)) as listener:
        return listener.getsockname()[1]


def wait_for(condition: Callable[[], T | None], seconds: float = 30, what: str = "") -> T:
    """The condition's first true value."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Waited {seconds} s for {what or condition}")
        time.sleep(0.05)
    return value


class Instance:
    """`watchboard serve` on a free port. It has private servers unless given others' URLs."""

    def __init__(self, path: Path, **environment: str) -> None:
        self.data = DataDir(path)
        self.port = free_port()
        self.url = f"http://{HOST}:{self.port}"
        self.environment = {
            **{k: v for k, v in os.environ.items() if k not in ("DATABASE_URL", "REDIS_URL")},
            "WATCHBOARD_DATA_DIR": str(path),
            **environment,
        }
        self.process: subprocess.Popen[bytes] | None = None

    def __enter__(self) -> "Instance":
        self.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    def run(self, *arguments: object, stdin: str = "") -> subprocess.CompletedProcess[str]:
        """Run a `watchboard` command to its end."""
        return subprocess.run(
            [sys.executable, "-m", "cadproject", *map(str, arguments)],
            cwd=CODE_DIR,
            env=self.environment,
            input=stdin,
            capture_output=True,
            text=True,
        )

    def output(self, *arguments: object, stdin: str = "") -> str:
        """What a `watchboard` command that must succeed printed."""
        result = self.run(*arguments, stdin=stdin)
        if result.returncode:
            raise LaunchError(f"watchboard {arguments[0]} failed: {result.stderr}")
        return result.stdout

    def start(self, *arguments: str) -> None:
        """Run `serve`, or a command like it, and wait until timers are being swept."""
        command = [sys.executable, "-m", "cadproject", *(arguments or ["serve"])]
        with self.data.log("serve").open("a") as log:
            self.process = process = subprocess.Popen(
                tethered([*command, "--port", str(self.port)], "TERM"),
                cwd=CODE_DIR,
                env=self.environment,
                stdout=log,
                stderr=log,
            )
        try:
            wait_for(lambda: process.poll() is not None or self.is_ready(), 120, "the services")
        except TimeoutError as error:
            self.stop()
            raise LaunchError(f"{error}. {self.data.log_tail('worker')}") from error
        if process.poll() is not None:
            raise LaunchError(self.data.log_tail("serve", 40))

    def stop(self) -> None:
        if self.process:
            self.process.terminate()
            self.process.wait()
            self.process = None

    def is_ready(self) -> bool:
        return is_healthy(self.port, "/readyz")

    def pid(self, program: str) -> int:
        """Of postgres, redis, web, worker, background or beat; 0 while it is not running."""
        return self._control(program).getProcessInfo(program)["pid"]

    def stop_program(self, program: str) -> None:
        self._control(program).stopProcess(program)

    def start_program(self, program: str) -> None:
        self._control(program).startProcess(program, False)

    def _control(self, program: str) -> Any:
        name = program if program in ("postgres", "redis") else "services"
        return Supervisor(self.data, name).control()
