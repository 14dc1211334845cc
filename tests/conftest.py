import os
from pathlib import Path

import pytest
import time_machine

from tests.cast import NOON, Room

pytest_plugins = ["tests.live"]


@pytest.fixture
def make_room(db):
    """Makes a center from a preset, with people to work it: `make_room("concord")`."""
    return Room.create


@pytest.fixture
def folsom(make_room):
    return make_room("folsom")


@pytest.fixture
def concord(make_room):
    return make_room("concord")


@pytest.fixture
def netcom(make_room):
    return make_room("netcom")


@pytest.fixture
def ccom(make_room):
    return make_room("ccom")


@pytest.fixture
def clock():
    """Stops time at noon on a Wednesday in the presets' zone. `room.wait()` moves it on."""
    with time_machine.travel(NOON, tick=False) as traveler:
        Room.clock = traveler
        yield traveler
    Room.clock = None


@pytest.fixture(scope="session")
def real_data():
    """The folder of real public maps, calls and schemas, which are not in the repository."""
    if not (folder := os.environ.get("WATCHBOARD_REAL_DATA")):
        pytest.skip("WATCHBOARD_REAL_DATA does not name a folder of real data")
    return Path(folder)
