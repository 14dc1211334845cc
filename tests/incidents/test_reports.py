import csv
import io
from datetime import datetime

import openpyxl
import pytest
from shapely import box

from agencies.models.access import Access
from agencies.models.centers import Agency
from agencies.models.codes import ClearanceCode
from gis.layers.load import load_layer
from incidents.models.calls import Incident
from incidents.reports.catalog import REPORTS
from tests.cast import local

OAK = {
    "name": "Oak St",
    "geometry": [(-121.17, 38.67), (-121.16, 38.67)],
    **{"left_from": 101, "left_to": 299, "right_from": 100, "right_to": 298},
}


@pytest.fixture
def room(folsom, clock):
    load_layer(folsom.center, "streets", [OAK])
    area = box(-121.2, 38.6, -121.1, 38.7)
    load_layer(folsom.center, "beats", [{"name": "2", "geometry": area}])
    folsom.on("B21")
    folsom.codes = {c.purpose: c.code for c in folsom.center.settings(ClearanceCode)}
    return folsom


def work(room, call="415 112 Oak St", waits=0, drives=0, stays=0, purpose=""):
    number = room.new(call)
    room.wait(seconds=waits)
    room.do(f"D {number} B21", "ER B21")
    room.wait(seconds=drives)
    room.do("OS B21")
    room.wait(seconds=stays)
    room.do(f"CL B21 {room.codes[purpose]}")
    return number


def table(reader, report, key, **query):
    (found,) = reader.get(f"reports/{report}", table=key, **query)["tables"]
    names = [column["name"] for column in found["columns"]]
    return [dict(zip(names, row, strict=True)) for row in found["rows"]]


def test_percentiles_leave_out_stops_and_calls_never_reached(room):
    for waits, drives in ((10, 90), (20, 180), (30, 270)):
        work(room, waits=waits, drives=drives)
    room.new("415 200 Oak St")
    room.do("TS B21 112 Oak St; 7XYZ111; blue Honda")
    (beat,) = table(room.supervisor, "response-times", "beat")
    assert beat == {
        **{"Beat": "2", "Calls": 4, "Processing p50": 0, "Processing p90": 0},
        **{"Queue p50": 20, "Queue p90": 28, "Response p50": 200, "Response p90": 280},
    }
    assert table(room.supervisor, "response-times", "hour")[0]["Hour"] == "12"
    assert table(room.supervisor, "response-times", "beat", beat="3") == []


def test_days_hours_and_durations_are_local_across_the_end_of_daylight_time(room, clock):
    clock.move_to(local(2026, 10, 31, 23, 59))
    work(room)
    clock.move_to(local(2026, 11, 1, 1, 50))
    number = work(room, drives=20 * 60)
    clock.move_to(local(2026, 11, 1, 23, 59))
    work(room)
    day = {"since": "2026-11-01", "until": "2026-11-01"}
    sunday = table(room.supervisor, "volume", "week", **day)[6]
    assert {hour: n for hour, n in sunday.items() if n} == {"Weekday": "Sunday", "01": 1, "23": 1}
    assert table(room.supervisor, "response-times", "hour", **day)[0]["Response p50"] == 1200
    assert table(room.supervisor, "workload", "units", **day)[0]["On duty"] == 24.98
    sheet = room.supervisor.request("get", f"incidents/{number}/record", {"format": "csv"}).text
    assert "2026-11-01 01:50:00 PDT,2026-11-01 01:10:00 PST" in sheet


def test_hours_are_local_in_a_zone_that_is_not_whole_hours_from_utc(room, clock):
    room.center.timezone = "Asia/Kathmandu"  # 5 h 45 min ahead.
    room.center.save()
    for moment in ("2026-06-11T04:14:59.900Z", "2026-06-11T04:15:00Z", "2026-06-11T05:14:59Z"):
        clock.move_to(datetime.fromisoformat(moment))
        room.new("415 112 Oak St")

    for report in ("volume", "response-times"):
        hours = table(room.supervisor, report, "hour")
        assert {row["Hour"]: row["Calls"] for row in hours if row["Calls"]} == {"09": 1, "10": 2}


def test_a_square_counts_its_calls_from_both_halves_of_the_period(room):
    room.new("415 112 Oak St")
    room.wait(minutes=20 * 24 * 60)
    room.new("415 112 Oak St")
    assert [row["Calls"] for row in table(room.supervisor, "heat-map", "squares")] == [2]


def test_workload_dispositions_and_addresses(room):
    work(room, stays=600, purpose="false_alarm")
    work(room, stays=1200, purpose="false_alarm")
    work(room, "415 200 Oak St")
    room.wait(30)
    (unit,) = table(room.supervisor, "workload", "units")
    assert (unit["Calls"], unit["On calls"], unit["Average call"], unit["Busy"]) == (
        3,
        0.5,
        600,
        50,
    )
    first = table(room.supervisor, "dispositions", "dispositions")[0]
    assert (first["Code"], first["Calls"], first["Share"]) == (room.codes["false_alarm"], 2, 66.7)
    (repeat,) = table(room.supervisor, "addresses", "repeat")
    assert (repeat["Address"], repeat["Calls"]) == ("112 OAK ST", 2)
    assert table(room.supervisor, "addresses", "false_alarms")[0]["False alarms"] == 2
    busiest = table(room.supervisor, "heat-map", "squares")[0]
    assert (busiest["Calls"], busiest["Longitude"]) == (2, pytest.approx(-121.1694, abs=0.002))


def test_a_shift_summary_hands_over_what_was_open_at_its_end(room):
    work(room)
    slow = work(room, stays=3600)
    shift = {"since": "2026-06-10T06:00", "until": "2026-06-10T12:30"}
    (left,) = table(room.supervisor, "shift", "open", **shift)
    assert (left["Call"], left["Units"]) == (slow, "B21")
    assert table(room.supervisor, "shift", "totals", **shift)[0]["Calls"] == 2


def test_the_procedure_report_times_each_expired_timer_until_it_is_answered(room):
    number = room.new("415 112 Oak St")
    room.do(f"PRI {number} 1")
    room.wait(1)
    room.wait(seconds=45)
    room.do(f"D {number} B21")
    room.wait(2)
    room.wait(seconds=20)
    room.do("OS B21")
    room.wait(10)
    timers = [list(row.values()) for row in table(room.supervisor, "procedure", "timers")]
    assert timers == [
        ["Pending, priority 1", 1, 0, 45, 45],
        ["Status: dispatched", 1, 0, 20, 20],
        ["Status: on scene", 1, 1, None, None],
    ]


def test_the_procedure_report_counts_overrides_missing_cover_and_time_with_no_units(room):
    alone = work(room, stays=900)
    room.on("B31", "S5")
    number = room.new("415 112 Oak St")
    room.do(f"D {number} S5; knows the family", f"D {number} B21 B31")
    room.wait(15)
    room.do("CL B21", "CL B31", f"CL S5 {room.codes['']}")
    room.wait(30)
    Incident.objects.update(units_needed=2)
    reasons = table(room.supervisor, "procedure", "reasons")
    assert {"Reason": "knows the family", "Overrides": 1} in reasons
    (cover,) = table(room.supervisor, "procedure", "cover")
    assert (cover["Needed cover"], cover["Had it"], cover["Missing"]) == (2, 1, 1)
    assert [row["Call"] for row in table(room.supervisor, "procedure", "uncovered")] == [alone]
    (short,) = table(room.supervisor, "procedure", "no_units")
    assert (short["Times"], short["In all"], short["Longest"]) == (2, 0.5, 900)


def test_exports_keep_typed_text_from_running_and_are_logged(room):
    work(room, "415 =cmd|' /C calc'!A0")
    room.new("415 =1+1")
    ask = {"table": "open", "format": "csv"}
    text = room.supervisor.request("get", "reports/shift", ask).content.decode("utf-8-sig")
    assert next(csv.DictReader(io.StringIO(text)))["Location"] == "'=1+1"
    file = room.supervisor.request("get", "reports/shift", {**ask, "format": "xlsx"}).content
    cell = openpyxl.load_workbook(io.BytesIO(file)).active["E2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    assert Access.objects.filter(kind="export", subject__contains="Shift summary").count() == 2


def test_a_reader_sees_only_the_agencies_and_calls_that_are_theirs(room):
    work(room)
    room.do(f"CONF {room.new('415 200 Oak St')}")
    Agency.objects.create(center=room.center, code="PARK", name="Park Rangers")
    ranger = room.person("supervisor", agency="PARK")
    readers = (room.supervisor, room.person("auditor"), ranger)
    assert [table(each, "shift", "totals")[0]["Calls"] for each in readers] == [2, 1, 0]
    assert table(ranger, "workload", "units") == []
    assert ranger.request("get", "reports/volume", {"agency": "FPD"}).status_code == 404
    assert room.dispatcher.request("get", "reports/volume").status_code == 403


def test_the_public_copy_holds_nothing_that_anyone_typed(room, client):
    number = room.new("415 112 Oak St Apt 9; Pat Quill is shouting")
    room.do(f"CALLER {number} Robin Vane; 555-0100", f"N {number} plate 7XYZ111")
    room.do(f"D {number} B21; Pat asked for B21")
    client.force_login(room.dispatcher.user)
    path = f"/reports/{room.center.slug}/calls/{number}"
    full, public = client.get(path).text, client.get(path, {"copy": "public"}).text
    for secret in (
        "Pat ",
        "Robin",
        "555-0100",
        "7XYZ111",
        "112 OAK",
        room.dispatcher.user.username,
    ):
        assert secret in full
        assert secret not in public
    assert "100 BLOCK OAK ST" in public
    unmatched = room.new("415 behind Pat Quill's house")
    assert "Quill" not in str(room.dispatcher.get(f"incidents/{unmatched}/record", copy="public"))


def test_every_page_draws_with_calls_and_without(room, client):
    client.force_login(room.supervisor.user)
    paths = {f"/reports/{room.center.slug}/{report.name}": report.title for report in REPORTS}
    for path, title in paths.items():
        assert f"<h1>{title}</h1>" in client.get(path).text
    work(room, "415 <b>112</b> Oak St", drives=100)
    work(room, waits=3600, drives=100)
    room.new("415 112 Oak St")
    for path in paths:
        page = client.get(path, {"type": "415", "agency": "fpd"})
        assert (page.status_code, "<svg" in page.text, "<b>" in page.text) == (200, True, False), (
            path
        )


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ({"since": "01/02/2026"}, "not a date"),
        ({"until": "9999-12-31"}, "not a date"),
        ({"since": "2026-06-10", "until": "2026-06-01"}, "end after it starts"),
        ({"since": "2001-01-01"}, "at most 5 years"),
    ],
)
def test_a_bad_period_is_explained(room, query, cause):
    response = room.supervisor.request("get", "reports/volume", query)
    assert (response.status_code, cause in response.json()["detail"]) == (400, True)
