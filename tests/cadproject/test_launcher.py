"""One installation with private servers, taken through its life by the `watchboard` command."""

import signal
import socket
import stat
import tarfile

import httpx
import psutil
import pytest

from cadproject.launcher.instance import Instance, wait_for


def processes_of(instance):
    """Those that it started, even if orphaned. The servers overwrite their environment."""
    home = str(instance.data.path)
    return [
        process
        for process in psutil.process_iter(["environ", "cwd"])
        if (process.info["environ"] or {}).get("WATCHBOARD_DATA_DIR") == home
        or (process.info["cwd"] or "").startswith(home)
    ]


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """Made by commands alone, under a closed folder, with a path too long for a socket."""
    closed = tmp_path_factory.mktemp("closed")
    closed.chmod(0o700)
    instance = Instance(closed / ("dispatch data, 100% " + "long" * 25))
    instance.output("create_center", "oak", "--preset", "folsom")
    login = ("create_user", "dana", "--center", "oak", "--role", "dispatcher", "--token")
    instance.token = instance.output(*login).splitlines()[-1]
    yield instance
    instance.stop()


def api(instance, token):
    base = f"{instance.url}/api/v1/centers/oak/"
    return httpx.Client(base_url=base, headers={"Authorization": f"Bearer {token}"}, timeout=20)


def test_a_command_starts_the_servers_and_leaves_no_process(installed):
    assert (installed.data.path / "postgres/data/PG_VERSION").exists()
    assert processes_of(installed) == []


def test_only_the_owner_can_reach_the_servers_and_the_key(installed):
    for name in ("postgres", "run", "logs", "secret_key"):
        assert stat.S_IMODE((installed.data.path / name).stat().st_mode) & 0o077 == 0


def test_a_port_in_use_is_named(installed):
    with socket.create_server(("127.0.0.1", installed.port)):
        refused = installed.run("serve", "--port", installed.port)
    assert refused.returncode == 1
    assert f"Cannot listen on port {installed.port}" in refused.stderr
    assert processes_of(installed) == []


def test_a_backup_restores_into_an_empty_directory_with_its_journal(installed, tmp_path):
    backup, copy = tmp_path / "oak.tar", Instance(tmp_path / "copy")
    with installed, api(installed, installed.token) as original:
        for line in ("ON B21", "NEW 415 12 Oak St; two men arguing", "D 0001 B21"):
            original.post("commands", json={"line": line}).raise_for_status()
        installed.output("backup", backup)
        assert stat.S_IMODE(backup.stat().st_mode) == 0o600

        listening = [
            each.laddr.port
            for process in processes_of(installed)
            for each in process.net_connections("inet")
            if each.status == "LISTEN"
        ]
        assert listening == [installed.port]
        assert "already serving" in installed.run("serve", "--port", copy.port).stderr
        assert "ok    timers" in installed.output("doctor")

        cut = tmp_path / "cut.tar"
        with tarfile.open(backup) as archive:
            cut.write_bytes(backup.read_bytes()[: archive.getmember("database.dump").size // 2])
        assert "not a whole Watchboard backup" in copy.run("restore", cut).stderr

        assert "events intact" in copy.output("restore", backup)
        assert "overwrites nothing" in copy.run("restore", backup).stderr
        assert copy.data.secret_key() == installed.data.secret_key()
        copy.start()
        with api(copy, installed.token) as restored:
            events = [each.get("events?after=0").json()["events"] for each in (original, restored)]
            assert events[0][: len(events[1])] == events[1]
            assert restored.get("board").json()["units"][0]["status"] == "dispatched"
            restored.post("commands", json={"line": "OS B21"}).raise_for_status()
        # Even when `serve` has no chance to tidy up, what it started ends with it.
        copy.process.send_signal(signal.SIGKILL)
        copy.stop()
        wait_for(lambda: not processes_of(copy))
    assert processes_of(installed) == []


def test_doctor_names_a_database_that_cannot_be_reached(tmp_path):
    url = f"postgresql:///watchboard?host={tmp_path}"
    result = Instance(tmp_path, DATABASE_URL=url).run("doctor")
    assert result.returncode == 1
    assert "FAIL  PostgreSQL   Cannot reach the database" in result.stdout
