"""Runs programs under supervisord, which starts again whatever dies."""

import os
import shlex
import shutil
import subprocess
import sys
from collections.abc import Sequence
from configparser import RawConfigParser
from dataclasses import dataclass
from typing import Any

from cadproject.launcher.data_dir import CODE_DIR, DataDir


@dataclass(frozen=True)
class Program:
    name: str
    command: Sequence[str]
    stop_signal: str = "TERM"
    stop_seconds: int = 10


def tethered(command: Sequence[str], signal: str, *options: str) -> list[str]:
    """The command, made to end with its parent even if the parent is killed outright."""
    setpriv = shutil.which("setpriv")  # Linux only.
    return [setpriv, *options, f"--pdeathsig={signal}", *command] if setpriv else list(command)


@dataclass(frozen=True)
class Supervisor:
    """One supervisord. Its settings and control socket are run/NAME.conf and run/NAME.control."""

    data: DataDir
    name: str

    def start(
        self, programs: Sequence[Program], *, lease: str = "", keep_open: Sequence[int] = ()
    ) -> subprocess.Popen[bytes]:
        """With a `lease` file, it lasts while anyone holds that. Without, while the caller does."""
        settings = self.data.folder("run") / f"{self.name}.conf"
        with settings.open("w") as file:
            self._settings(programs).write(file)
        command = [sys.executable, "-m", "cadproject.launcher.supervisord", str(settings), lease]
        with self.data.log("supervisor").open("a") as log:
            return subprocess.Popen(
                command if lease else tethered(command, "TERM"),
                cwd=CODE_DIR,
                env={**os.environ, "WATCHBOARD_DATA_DIR": str(self.data.path)},
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                pass_fds=keep_open,
                start_new_session=True,  # Ctrl-C reaches us alone, and we stop things in order.
            )

    def control(self) -> Any:
        """Supervisor's XML-RPC interface: `getProcessInfo`, `stopProcess`, `startProcess`..."""
        from xmlrpc.client import ServerProxy

        from supervisor.xmlrpc import SupervisorTransport

        transport = SupervisorTransport(serverurl=f"unix://{self._run_file('control')}")
        return ServerProxy("http://localhost", transport).supervisor

    def _run_file(self, suffix: str) -> str:
        return f"{self.data.short_path()}/run/{self.name}.{suffix}"

    def _settings(self, programs: Sequence[Program]) -> RawConfigParser:
        logs = self.data.short_path() / self.data.folder("logs").name
        settings = RawConfigParser()
        settings["supervisord"] = {
            "nodaemon": "true",
            "logfile": os.devnull,
            "logfile_maxbytes": "0",
            "pidfile": self._run_file("pid"),
            "childlogdir": str(logs),
        }
        settings["unix_http_server"] = {"file": self._run_file("control"), "chmod": "0700"}
        settings["supervisorctl"] = {"serverurl": f"unix://{self._run_file('control')}"}
        settings["rpcinterface:supervisor"] = {
            "supervisor.rpcinterface_factory": "supervisor.rpcinterface:make_main_rpcinterface"
        }
        for program in programs:
            command = tethered(program.command, program.stop_signal)
            settings[f"program:{program.name}"] = {
                "command": shlex.join(command).replace("%", "%%"),
                "autorestart": "true",
                # Never give up, and wait a second longer each time it fails straight away.
                "startsecs": "1",
                "startretries": "1000000",
                "stopsignal": program.stop_signal,
                "stopwaitsecs": str(program.stop_seconds),
                "killasgroup": "true",
                "redirect_stderr": "true",
                "stdout_logfile": str(logs / f"{program.name}.log"),
                "stdout_logfile_maxbytes": "20MB",
            }
        return settings
