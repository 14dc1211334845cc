"""Django in this process, on a database of its own, for benchmarks that call functions."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

import django

from cadproject.launcher import servers


@contextmanager
def database(folder: Path | None = None) -> Iterator[None]:
    with ExitStack() as held:
        os.environ["WATCHBOARD_DATA_DIR"] = str(
            folder or held.enter_context(tempfile.TemporaryDirectory())
        )
        os.environ.setdefault("DJANGO_SETTINGS_MODULE", "cadproject.settings")
        for name in ("DATABASE_URL", "REDIS_URL"):
            os.environ.pop(name, None)
        for server in servers.needed():
            held.enter_context(servers.Lease(server)).wait_until_ready()
        django.setup()
        from cadproject.database import schema

        held.callback(schema.disconnect)
        schema.migrate_if_needed()
        yield
