"""A backup is one tar file: a manifest, a dump of the database, and the secret key."""

import io
import json
import os
import shutil
import subprocess
import tarfile
import tempfile
from pathlib import Path
from typing import IO, Any

import psycopg
from django.conf import settings
from django.core.management.base import CommandError
from django.db import connection
from django.utils import timezone
from psycopg.conninfo import make_conninfo

from cadproject.database.schema import connect_directly
from cadproject.launcher import postgres
from cadproject.launcher.data_dir import DataDir

FORMAT = 1
MANIFEST, DUMP, KEY = "manifest.json", "database.dump", "secret_key"

Heads = dict[str, list[Any]]  # A center's slug -> the seq and digest of its last event.


def back_up(path: Path) -> Heads:
    """Safe while dispatching: the manifest and the dump come from one snapshot."""
    if path.exists():
        raise CommandError(f"{path} already exists. Name a new file.")
    with (
        connect_directly() as database,
        database.transaction(),
        tempfile.TemporaryDirectory(dir=path.parent, prefix=".partial-") as scratch,
    ):
        database.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
        if _is_empty(database):
            raise CommandError("The database is empty, so there is nothing to back up.")
        [(snapshot,)] = database.execute("SELECT pg_export_snapshot()")
        heads = _heads(database)
        dump, draft = Path(scratch, DUMP), Path(scratch, "backup.tar")
        options = ["--format=custom", "--compress=1", "--exclude-table-data=spatial_ref_sys"]
        _run(database, "pg_dump", *options, f"--snapshot={snapshot}", f"--file={dump}")

        manifest = {"format": FORMAT, "taken_at": timezone.now().isoformat(), "journals": heads}
        draft.touch(mode=0o600)
        with draft.open("wb") as file:
            with tarfile.open(fileobj=file, mode="w") as archive:
                _add(archive, MANIFEST, json.dumps(manifest, indent=2))
                _add(archive, KEY, settings.SECRET_KEY)
                archive.add(dump, DUMP)
            file.flush()
            os.fsync(file.fileno())
        draft.rename(path)
    return heads


def restore(path: Path) -> None:
    """Load a backup into an empty database, wholly or not at all."""
    data = DataDir.current()
    with (
        connect_directly() as database,
        tempfile.NamedTemporaryFile(dir=data.folder("run")) as dump,
    ):
        if not _is_empty(database):
            raise CommandError(
                "This database is in use, and restore overwrites nothing. Point"
                " WATCHBOARD_DATA_DIR at an empty directory, or DATABASE_URL at an empty database."
            )
        manifest, key = _unpack(path, dump)
        options = ["--single-transaction", "--no-owner", "--no-acl", "--no-comments"]
        _run(database, "pg_restore", *options, dump.name)
        database.execute("ANALYZE")
        if _heads(database) != manifest.get("journals"):
            raise CommandError("The journals restored are not those that the manifest lists.")
    data.write_secret_key(key, replace=True)


def _unpack(path: Path, dump: IO[bytes]) -> tuple[dict[str, Any], str]:
    try:
        with tarfile.open(path) as archive:
            manifest = json.load(_member(archive, MANIFEST))
            if manifest["format"] != FORMAT:
                raise CommandError(f"{path} was made by a newer Watchboard. Upgrade first.")
            key = _member(archive, KEY).read().decode()
            shutil.copyfileobj(_member(archive, DUMP), dump)
    except (tarfile.TarError, EOFError, KeyError, TypeError, ValueError) as error:
        raise CommandError(f"{path} is not a whole Watchboard backup.") from error
    dump.flush()
    return manifest, key


def _member(archive: tarfile.TarFile, name: str) -> IO[bytes]:
    member = archive.extractfile(name)
    if member is None:
        raise KeyError(name)
    return member


def _add(archive: tarfile.TarFile, name: str, text: str) -> None:
    member = tarfile.TarInfo(name)
    member.size, member.mode = len(text.encode()), 0o600
    archive.addfile(member, io.BytesIO(text.encode()))


def _is_empty(database: psycopg.Connection[Any]) -> bool:
    [(table,)] = database.execute("SELECT to_regclass('django_migrations')")
    return table is None


def _heads(database: psycopg.Connection[Any]) -> Heads:
    # SQL, not models: a backup is often taken by new code from a schema not yet migrated.
    rows = database.execute(
        "SELECT slug, coalesce(seq, 0), coalesce(digest, '') FROM agencies_center"
        " LEFT JOIN journal_counter ON center_id = id ORDER BY slug"
    )
    return {slug: [seq, digest] for slug, seq, digest in rows}


def _run(database: psycopg.Connection[Any], tool: str, *arguments: str) -> None:
    known = {option.keyword.decode() for option in psycopg.pq.Conninfo.get_defaults()}
    target = {k: v for k, v in connection.get_connection_params().items() if k in known}
    environment = dict(os.environ)
    if password := target.pop("password", None):
        environment["PGPASSWORD"] = password  # Other users can read a command line.
    program = postgres.tool(tool, database.info.server_version // 10000)
    result = subprocess.run(
        [program, f"--dbname={make_conninfo(**target)}", *arguments],
        env=environment,
        capture_output=True,
        text=True,
    )
    if result.returncode:
        raise CommandError(f"{tool} failed, and nothing was changed: {result.stderr.strip()}")
