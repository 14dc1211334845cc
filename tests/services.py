"""Gives pytest real servers: private ones, unless DATABASE_URL and REDIS_URL name others.

Loaded with `-p`, because it must set those variables before pytest-django reads the settings.
"""

import gc
import os
import subprocess
import sys
import tempfile
from contextlib import ExitStack
from pathlib import Path

import pytest

from cadproject.launcher import postgres
from cadproject.launcher.data_dir import CODE_DIR, DataDir
from cadproject.launcher.servers import POSTGRES, REDIS, Lease

TEMPLATE = "WATCHBOARD_TEST_TEMPLATE"  # A migrated database, which every test database copies.


@pytest.hookimpl(tryfirst=True)
def pytest_load_initial_conftests(early_config):
    gc.set_threshold(20_000)
    held = ExitStack()
    early_config.add_cleanup(held.close)
    data = DataDir(Path(held.enter_context(tempfile.TemporaryDirectory(prefix="watchboard-"))))
    os.environ["WATCHBOARD_DATA_DIR"] = str(data.path)
    os.environ["WATCHBOARD_LOG_DETAILS"] = "1"
    # Redis publishes across its numbered databases, so each xdist worker needs a server.
    if "PYTEST_XDIST_WORKER" in os.environ or not os.environ.get("REDIS_URL"):
        held.enter_context(Lease(REDIS, data)).wait_until_ready()
        os.environ["REDIS_URL"] = data.redis_url()
    if not os.environ.get("DATABASE_URL"):
        postgres.create_cluster(data)
        with (postgres.cluster(data) / "postgresql.conf").open("a") as settings:
            settings.write("fsync = off\nfull_page_writes = off\nmax_connections = 300\n")
        held.enter_context(Lease(POSTGRES, data)).wait_until_ready()
        os.environ["DATABASE_URL"] = data.database_url()
        migrate = [sys.executable, "-m", "cadproject", "migrate", "--verbosity=0", "--skip-checks"]
        subprocess.run(migrate, cwd=CODE_DIR, check=True)
        os.environ[TEMPLATE] = "watchboard"


def pytest_sessionstart():
    from django.conf import settings
    from django.db import connection

    # Or WhiteNoise lists every static file again for each test client.
    settings.WHITENOISE_AUTOREFRESH = True
    if template := os.environ.get(TEMPLATE):
        connection.settings_dict["TEST"]["TEMPLATE"] = template


def pytest_collection_finish():
    gc.freeze()  # Or each full collection walks all the code.
