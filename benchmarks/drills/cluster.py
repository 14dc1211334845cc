"""Two of everything behind nginx, with a synchronous standby, built from the files in deploy/."""

import asyncio
import os
import re
import shlex
import shutil
import signal
import ssl
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import psycopg

from benchmarks.drills.drill import Scene
from benchmarks.harness.client import HOST, Door
from benchmarks.harness.site import Site
from cadproject.launcher import postgres
from cadproject.launcher.data_dir import CODE_DIR, DataDir
from cadproject.launcher.instance import free_port, wait_for
from cadproject.launcher.programs import Program, Supervisor
from cadproject.launcher.servers import POSTGRES, Lease
from cadproject.launcher.services import is_healthy

DEPLOY = CODE_DIR / "deploy"
IN_SYNC = "SELECT 1 FROM pg_stat_replication WHERE sync_state = 'sync'"


class Cluster:
    def __init__(self, site: Site, standby: DataDir) -> None:
        self.site, self.standby = site, standby
        self.supervisor = Supervisor(site.instance.data, "cluster")

    async def lose_one_of_each(self, scene: Scene) -> None:
        """They stay down, so it is the other of each pair that carries on."""
        for name in ("web-0", "worker-0", "beat-0"):
            await asyncio.to_thread(_kill_for_good, self.supervisor.control(), name)

    async def promote_standby(self, scene: Scene) -> None:
        primary = Supervisor(self.site.instance.data, "postgres").control()
        await asyncio.to_thread(_kill_for_good, primary, "postgres")
        with psycopg.connect(self.standby.database_url(), autocommit=True) as standby:
            await asyncio.to_thread(standby.execute, "SELECT pg_promote()")


def _kill_for_good(control: Any, name: str) -> None:
    pid = control.getProcessInfo(name)["pid"]
    os.kill(pid, signal.SIGSTOP)  # So that it cannot heed the polite request that comes next.
    control.stopProcess(name, False)
    os.kill(pid, signal.SIGKILL)


@contextmanager
def clustered(site: Site) -> Iterator[Cluster]:
    with ExitStack() as held:
        folder = Path(held.enter_context(tempfile.TemporaryDirectory()))
        standby = held.enter_context(_standby(site, folder))
        hosts = ",".join(f"{d.short_path()}/postgres/data" for d in (site.instance.data, standby))
        url = f"postgresql://watchboard@/watchboard?host={hosts}&target_session_attrs=read-write"
        environment = [f"DATABASE_URL={url}", f"WATCHBOARD_HOSTS={HOST}"]
        environment.append(f"REDIS_URL={site.instance.data.redis_url()}")

        def unit(name: str, file: str, instance: object = "") -> Program:
            text = (DEPLOY / "systemd" / file).read_text().replace("%i", str(instance))
            [start] = re.findall(r"^ExecStart=(.*)", text, re.MULTILINE)
            watchboard = [sys.executable, "-m", "cadproject", *shlex.split(start)[1:]]
            return Program(name, ["env", *environment, *watchboard])

        ports = [free_port(), free_port()]
        door, nginx = _nginx(folder, ports)
        programs = [nginx]
        for number, port in enumerate(ports):
            programs += [
                unit(f"web-{number}", "watchboard-web@.service", port),
                unit(f"worker-{number}", "watchboard-worker@.service", "timers"),
                unit(f"beat-{number}", "watchboard-beat.service"),
            ]
        cluster = Cluster(replace(site, door=door, database_url=url), standby)
        process = cluster.supervisor.start(programs)
        held.callback(process.wait)
        held.callback(process.terminate)
        wait_for(lambda: all(is_healthy(port, "/readyz") for port in ports), 120, "the cluster")
        yield cluster


@contextmanager
def _standby(site: Site, folder: Path) -> Iterator[DataDir]:
    # Under root the two servers run as another account, which needs a socket that it can reach.
    meeting = folder / "replication"
    meeting.mkdir(mode=0o700)
    folder.chmod(0o711)
    os.chown(meeting, postgres.cluster(site.instance.data).stat().st_uid, -1)
    site.instance.stop_program("postgres")
    standby = DataDir(folder / "standby")
    shutil.copytree(postgres.cluster(site.instance.data), postgres.cluster(standby))
    (postgres.cluster(standby) / "standby.signal").touch()
    for data, settings in (
        (site.instance.data, f"unix_socket_directories = '., {meeting}'"),
        (site.instance.data, "synchronous_standby_names = '*'"),
        (standby, f"primary_conninfo = 'host={meeting} user=watchboard'"),
    ):
        with (postgres.cluster(data) / "postgresql.conf").open("a") as file:
            print(settings, file=file)
    site.instance.start_program("postgres")
    wait_for(lambda: POSTGRES.answers(site.instance.data), what="the primary")
    with Lease(POSTGRES, standby):
        wait_for(lambda: site.sql(IN_SYNC), 60, "the standby")
        yield standby


def _nginx(folder: Path, ports: list[int]) -> tuple[Door, Program]:
    """deploy/nginx.conf, with only its ports, paths and host name changed."""
    certificate, key = folder / "certificate.pem", folder / "key.pem"
    request = f"req -x509 -newkey rsa:2048 -nodes -subj /CN=drill -addext subjectAltName=IP:{HOST}"
    subprocess.run(
        ["openssl", *request.split(), "-out", certificate, "-keyout", key],
        check=True,
        capture_output=True,
    )
    door = Door(free_port(), ssl.create_default_context(cafile=certificate))
    site = (DEPLOY / "nginx.conf").read_text()
    for theirs, ours in {
        ":8001": f":{ports[0]}",
        ":8002": f":{ports[1]}",
        "listen 80": f"listen {HOST}:{free_port()}",
        "listen 443": f"listen {HOST}:{door.port}",
        "cad.example.org": HOST,
        "/etc/watchboard/tls": str(folder),
        "/var/log/nginx": str(folder),
    }.items():
        site = site.replace(theirs, ours)
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    scratch = "".join(f"{kind}_temp_path {folder}/{kind};\n" for kind in kinds)
    settings = folder / "nginx.conf"
    settings.write_text(
        f"daemon off;\npid {folder}/nginx.pid;\nevents {{ worker_connections 1024; }}\n"
        f"http {{\n{scratch}{site}}}\n"
    )
    program = shutil.which("nginx") or "/usr/sbin/nginx"
    return door, Program("nginx", [program, "-e", "stderr", "-c", str(settings)])
