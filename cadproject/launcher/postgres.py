"""The private PostgreSQL cluster. `python -m cadproject.launcher.postgres` becomes its server."""

import os
import pwd
import shutil
import subprocess
import sys
from pathlib import Path

from cadproject.launcher import LaunchError
from cadproject.launcher.data_dir import DataDir
from cadproject.launcher.programs import tethered

OLDEST_VERSION = 15

SETTINGS = """
# Watchboard: no TCP, and the socket is inside a folder that only the owner can enter.
listen_addresses = ''
unix_socket_directories = '.'
port = 5432
timezone = 'UTC'
shared_buffers = 512MB
work_mem = 32MB
max_wal_size = 1GB
random_page_cost = 1.1
# After a restart, a search may need thousands of scattered pages from the disk.
effective_io_concurrency = {reads_at_once}
# With more helpers than this, a year's report crowds dispatch off the processors.
max_parallel_workers = {spare_cores}
# A failed statement and its DETAIL line can hold a caller's name.
log_min_error_statement = panic
log_error_verbosity = terse
"""


def cluster(data: DataDir) -> Path:
    return data.folder("postgres") / "data"


def tool(name: str, version: int | None = None) -> str:
    """The path of a PostgreSQL program: of that major version, or else the newest installed."""
    found = {
        int(path.parts[-3].rpartition("-")[2]): str(path)
        for pattern in ("lib/postgresql/[1-9][0-9]", "pgsql-[1-9][0-9]")
        for path in Path("/usr").glob(f"{pattern}/bin/{name}")
    }
    path = found.get(version or max(found, default=0)) or shutil.which(name)
    if path is None:
        raise LaunchError(
            f"PostgreSQL {version or f'{OLDEST_VERSION} or later'} is not installed (no {name})."
            " On Debian or Ubuntu: apt-get install postgresql postgresql-postgis"
            " postgresql-pgrouting. Or set DATABASE_URL to use another server."
        )
    return path


def create_cluster(data: DataDir) -> None:
    if (cluster(data) / "PG_VERSION").exists():
        server_program(cluster(data))
        return
    draft = cluster(data).with_name("new")  # An interrupted start leaves no half-made cluster.
    shutil.rmtree(draft, ignore_errors=True)
    draft.mkdir(mode=0o700)
    locale = "en_US.UTF-8" if sys.platform == "darwin" else "C.UTF-8"
    options = ["--username=watchboard", "--auth-local=trust", "--auth-host=reject"]
    run(draft, tool("initdb"), *options, "--encoding=UTF8", f"--locale={locale}")
    with (draft / "postgresql.conf").open("a") as file:
        spare_cores = (os.cpu_count() or 2) - 1
        reads_at_once = 200 if hasattr(os, "posix_fadvise") else 0  # It will not start otherwise.
        file.write(SETTINGS.format(spare_cores=spare_cores, reads_at_once=reads_at_once))
    run(draft, server_program(draft), "postgres", single="CREATE DATABASE watchboard")
    draft.rename(cluster(data))


def server_program(folder: Path) -> str:
    return tool("postgres", int((folder / "PG_VERSION").read_text()))


def run(folder: Path, program: str, *arguments: str, single: str = "") -> None:
    """Run a tool that takes `-D`, as the cluster's account. `single` is SQL to run alone."""
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        command = _as_owner(descriptor, folder, [program, *(["--single"] if single else [])])
        result = subprocess.run(
            [*command, *arguments],
            input=single,
            cwd="/",
            pass_fds=[descriptor],
            capture_output=True,
            text=True,
        )
    finally:
        os.close(descriptor)
    if result.returncode:
        raise LaunchError(f"{Path(program).name} failed: {result.stderr.strip()}")


def _as_owner(descriptor: int, folder: Path, command: list[str]) -> list[str]:
    if os.geteuid() != 0:
        return [*command, "-D", str(folder)]
    # PostgreSQL refuses to run as root, and no other account can walk through root's home.
    # It can, though, follow a descriptor that root has opened for it.
    if not shutil.which("setpriv"):
        raise LaunchError("Running as root needs setpriv (util-linux). Or use another account.")
    try:
        account = pwd.getpwnam("postgres")
    except KeyError:
        account = pwd.getpwnam("nobody")
    if folder.stat().st_uid != account.pw_uid:  # New, or copied here by root.
        for path in (*folder.rglob("*"), folder):
            os.chown(path, account.pw_uid, account.pw_gid, follow_symlinks=False)
    identity = (f"--reuid={account.pw_uid}", f"--regid={account.pw_gid}", "--init-groups")
    return tethered([*command, "-D", f"/proc/self/fd/{descriptor}"], "INT", *identity)


def become_server(folder: Path) -> None:
    descriptor = os.open(folder, os.O_RDONLY)
    os.set_inheritable(descriptor, True)
    command = _as_owner(descriptor, folder, [server_program(folder)])
    os.chdir("/")
    os.execv(command[0], command)


if __name__ == "__main__":
    become_server(cluster(DataDir.current()))
