import csv
from datetime import timedelta
from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from incidents.models.calls import Incident
from journal.models.events import Event
from tests.cast import local
from training.replay import timeline
from training.replay.run import Replay
from training.towns.settle import settle_town
from units.selectors.units import on_duty

START = local(2025, 3, 3, 9)
WHERE = ["12 Oak St", "Oak/5th", "City Hall", "somewhere off the map", ""]


@pytest.fixture
def calls(tmp_path):
    """Twelve calls in half an hour, each twenty minutes' work. The last is the most urgent."""
    lines = ["received,arrived,cleared,type,priority,location"]
    for n in range(12):
        times = (START + timedelta(minutes=2.5 * n + later) for later in (0, 5, 25))
        lines.append(f"{','.join(map(str, times))},NOISY,{'A' if n == 11 else 'C'},{WHERE[n % 5]}")
    (tmp_path / "calls.csv").write_text("\n".join(lines))
    return tmp_path / "calls.csv"


def replay(path, center, *options):
    said = StringIO()
    call_command("replay", path, "--center", center.slug, *options, stdout=said)
    return said.getvalue()


def seconds(cell):
    minutes, rest = cell.split(":")
    return int(minutes) * 60 + int(rest)


def test_two_staffing_levels_side_by_side(make_room, calls, tmp_path):
    center = make_room("folsom", is_practice=True).center
    settle_town(center, "Millbrook")
    said = replay(calls, center, "--units=2", "--units=15", f"--report={tmp_path / 'report.csv'}")
    assert "SIMULATED" in said
    heading, *rows = csv.reader((tmp_path / "report.csv").read_text().splitlines())
    assert [name.startswith("Simulated") for name in heading] == [False, True, True, False]
    assert rows[2] == ["Closed by units", "12", "12", ""]
    _, few, many, recorded = rows[-1]
    assert seconds(few) > 3600 > seconds(many) > 90
    assert recorded == "5:00"

    stored = list(Incident.objects.order_by("pk"))
    assert [call.status for call in stored] == ["closed"] * 24
    assert stored[0].received_at == START
    assert stored[11].dispatched_at < stored[10].dispatched_at  # Urgent calls jump the queue.
    assert stored[0].cleared_at - stored[0].arrived_at == timedelta(minutes=20)
    times = list(Event.objects.order_by("seq").values_list("recorded_at", flat=True))
    assert times == sorted(times)
    assert not on_duty(center).exists()


def test_two_plans_side_by_side(make_room, calls):
    first, second = (make_room(preset, is_practice=True).center for preset in ("concord", "ccom"))
    said = replay(calls, first, "--center", second.slug, "--units=4")
    assert f"{first.slug}, 4 units" in said
    for center in (first, second):
        assert Incident.objects.filter(center=center, arrived_at__isnull=False).count() == 12


def test_a_real_center_or_a_busy_one_is_refused(folsom, make_room, calls):
    with pytest.raises(CommandError, match="real center"):
        replay(calls, folsom.center)
    room = make_room("folsom", is_practice=True)
    room.on("B11")
    with pytest.raises(CommandError, match="in use"):
        replay(calls, room.center, "--live")
    assert not Incident.objects.exists()


def test_a_stopped_replay_leaves_the_center_quiet(make_room, calls, monkeypatch):
    def interrupt(*args):
        raise KeyboardInterrupt

    monkeypatch.setattr(Replay, "_clear", interrupt)
    room = make_room("folsom", is_practice=True)
    with pytest.raises(KeyboardInterrupt):
        replay(calls, room.center, "--units=2")
    assert Incident.objects.exists()
    assert room.board()["incidents"] == room.board()["units"] == []


def test_speed_paces_the_clock_and_skips_long_lulls(monkeypatch):
    waits = []
    monkeypatch.setattr(timeline.time, "monotonic", lambda: sum(waits))
    monkeypatch.setattr(timeline.time, "sleep", waits.append)
    line = timeline.Timeline(START, speed=60)
    for later in (120, 86_400):
        line.after(later, lambda: None)
    line.run()
    assert waits == [2, 5]


def test_san_francisco_calls_are_all_closed(make_room, real_data, tmp_path):
    """A part of the file: docs/replay.md has the commands that run all of it."""
    lines = (real_data / "san-francisco/cad_calls_2026-01.csv").read_bytes().splitlines(True)
    (tmp_path / "part.csv").write_bytes(b"".join([lines[0], *lines[1::85]]))
    replay(tmp_path / "part.csv", make_room("blank", is_practice=True).center, "--units=3")
    assert Incident.objects.filter(status="closed", arrived_at__isnull=False).count() == 40
