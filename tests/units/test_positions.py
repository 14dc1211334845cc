from datetime import timedelta

import pytest
from django.db import connection
from django.utils import timezone

from agencies.models.access import Access
from tests.cast import NOON, succeeded
from units.avl.retention import keep_tracks
from units.models.positions import AvlPolicy
from units.models.units import Unit

HERE = {"lat": 38.67, "lon": -121.17}
FAR = {"lat": 39.12, "lon": -121.17}  # 50 km north.


@pytest.fixture
def car(folsom, clock):
    return folsom.officer("B21")


def report(car, where, **ago):
    at = timezone.now() - timedelta(**ago)
    return car.post("units/B21/positions", **where, at=at.isoformat())


def shown(room, **query):
    return room.supervisor.get("positions", **query)["positions"]


def test_a_fix_is_shown_and_answered_with_the_interval(folsom, car):
    assert report(car, {**HERE, "speed": 12.5, "heading": 90}) == {
        "accepted": 1,
        "rejected": [],
        "interval_seconds": 9,
    }
    (row,) = shown(folsom)
    assert (row["call_sign"], row["lat"], row["lon"], row["speed"]) == ("B21", 38.67, -121.17, 12.5)
    Unit.objects.update(avl_seconds=4)
    assert report(car, HERE)["interval_seconds"] == 4


@pytest.mark.parametrize(
    ("where", "ago", "reason"),
    [
        ({"lat": 0, "lon": 0}, {}, "no fix"),
        ({"lat": 38.68, "lon": -121.17}, {"weeks": 1024}, "more than a day old"),
        ({"lat": 38.68, "lon": -121.17}, {"days": -2}, "future"),
        ({"lat": 38.68, "lon": -121.17, "accuracy": 5000}, {}, "not accurate"),
        (FAR, {}, "too far"),
    ],
)
def test_a_bad_fix_moves_nothing_and_does_not_freshen_the_age(folsom, car, where, ago, reason):
    report(car, HERE, seconds=9)
    before = shown(folsom)
    assert reason in report(car, where, **ago)["rejected"][0]["reason"]
    assert shown(folsom) == before


def test_a_late_fix_joins_the_track_without_moving_the_unit(folsom, car):
    report(car, HERE)
    report(car, {"lat": 38.671, "lon": -121.17}, seconds=30)
    report(car, HERE)  # Sent twice.
    assert shown(folsom)[0]["lat"] == 38.67
    points = folsom.dispatcher.get("units/B21/track")["points"]
    assert [point["lat"] for point in points] == [38.671, 38.67]
    assert Access.objects.get(kind="track").user == folsom.dispatcher.user


def test_a_wrong_first_fix_does_not_trap_the_unit(folsom, car):
    report(car, FAR, seconds=40)
    assert [report(car, HERE, seconds=ago)["accepted"] for ago in (30, 30, 20, 10)] == [0, 0, 0, 1]
    assert shown(folsom)[0]["lat"] == 38.67


def test_a_fast_clock_does_not_block_later_fixes(folsom, car):
    report(car, HERE, minutes=-10)
    folsom.wait(seconds=9)
    report(car, {"lat": 38.671, "lon": -121.17})
    assert shown(folsom)[0]["lat"] == 38.671


def test_a_list_is_taken_in_time_order_and_names_what_it_dropped(folsom, car):
    times = [(NOON - timedelta(seconds=ago)).isoformat() for ago in (0, 9, 18)]
    body = [
        {"lat": lat, "lon": 0, "at": at} for lat, at in zip((51.5, 0, 51.499), times, strict=True)
    ]
    receipt = succeeded(car.request("post", "units/B21/positions", body))
    assert (receipt["accepted"], [each["index"] for each in receipt["rejected"]]) == (2, [1])
    assert shown(folsom)[0]["lat"] == 51.5


@pytest.mark.parametrize(
    ("body", "status", "detail"),
    [
        ({"lat": 91, "lon": 0}, 400, "lat: Give a number from -90 to 90"),
        ({"lat": "nan", "lon": 0}, 400, "lat:"),
        ({"lat": 1}, 400, "both lat and lon"),
        ([HERE, {**HERE, "at": "noon"}], 400, "Position 2: at:"),
        ([HERE] * 5001, 413, "at most 5,000"),
    ],
)
def test_a_malformed_body_names_its_fault(folsom, car, body, status, detail):
    response = car.request("post", "units/B21/positions", body)
    assert (response.status_code, shown(folsom)) == (status, [])
    assert detail in response.json()["detail"]


def test_an_officer_reports_only_for_the_own_unit(folsom, car):
    folsom.on("B31")
    assert car.request("post", "units/B31/positions", HERE).status_code == 403
    assert folsom.outsider.request("post", "units/B21/positions", HERE).status_code == 404
    assert folsom.dispatcher.request("post", "units/B41/positions", HERE).status_code == 409
    assert shown(folsom) == []


def test_a_unit_goes_silent_and_rewind_shows_where_it_was(folsom, car):
    report(car, HERE)
    folsom.wait(seconds=119)
    assert not shown(folsom)[0]["silent"]
    folsom.wait(seconds=1)
    assert shown(folsom)[0]["silent"]
    report(car, {"lat": 38.68, "lon": -121.17})
    folsom.wait(seconds=30)
    folsom.do("OFF B21")
    assert shown(folsom) == []
    (then,) = shown(folsom, at=(NOON + timedelta(seconds=60)).isoformat())
    assert (then["lat"], then["silent"]) == (38.67, False)


def test_each_center_keeps_tracks_for_its_own_time(folsom, concord, car):
    def rows():
        with connection.cursor() as cursor:
            cursor.execute("SELECT tableoid::regclass::text FROM units_track")
            return [table for (table,) in cursor.fetchall()]

    AvlPolicy.objects.filter(center=folsom.center).update(track_days=2)
    report(car, HERE)
    concord.officer("4Y1").post("units/4Y1/positions", **HERE)
    keep_tracks(NOON)
    assert rows() == ["units_track_20260610"] * 2
    keep_tracks(NOON + timedelta(days=3))
    assert (len(rows()), shown(folsom), len(shown(concord))) == (1, [], 1)
    keep_tracks(NOON + timedelta(days=92))
    assert "units_track_20260610" not in connection.introspection.table_names()
    assert rows() == []
