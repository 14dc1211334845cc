from datetime import timedelta

import pytest

from tests.cast import local
from tests.strip import LAT, add_map, lon

pytestmark = pytest.mark.usefixtures("clock")


@pytest.mark.parametrize(("kind", "closes"), [("PARK", True), ("WELF", True), ("415", False)])
def test_a_call_resolved_on_callback_closes_unless_it_needs_cover(concord, kind, closes):
    number = concord.new(f"{kind} 12 Oak St")
    concord.do(f"CALLER {number} Pat Example; 555-0100")
    concord.wait(minutes=29)
    assert concord.prompts("callback") == []
    concord.wait(minutes=1)
    (callback,) = concord.prompts("callback")
    assert "555-0100" in callback["text"]

    concord.call_taker.do(f"ANS {callback['id']} resolved")

    assert (concord.call(number)["status"] == "closed") is closes
    for approval in concord.prompts("discontinue"):
        concord.supervisor.do(f"ANS {approval['id']} approve")
    assert concord.call(number)["disposition"] == "Q1"


def test_a_call_still_occurring_is_noted_and_called_back_again(concord):
    number = concord.new("PARK 12 Oak St")
    concord.wait(minutes=30)
    concord.do(f"ANS {concord.prompts('callback')[0]['id']} still now two cars")

    assert "On callback: now two cars" in concord.history(number)
    concord.wait(minutes=30)
    assert len(concord.prompts("callback")) == 1


def test_only_concord_calls_back(folsom):
    folsom.new("PARK 12 Oak St")
    folsom.wait(minutes=31)
    assert folsom.prompts("callback") == []


@pytest.mark.parametrize(
    ("hour", "facts", "queue"),
    [
        (12, {}, "desk"),
        (12, {"has_suspect": True}, "dispatch"),
        (12, {"in_progress": True}, "dispatch"),
        (20, {}, "dispatch"),
        (20, {"callback_window": "0900-1000"}, "desk"),
    ],
)
def test_desk_reports_go_to_the_desk_in_its_hours(concord, clock, hour, facts, queue):
    clock.move_to(local(2026, 6, 10, hour))
    number = concord.dispatcher.post("incidents", type="594", location="12 Oak St", **facts)[
        "incident"
    ]

    call = concord.call(number)
    assert (call["queue"], call["due_at"] is None) == (queue, queue == "desk")


def test_a_desk_report_that_gains_a_suspect_is_dispatched(concord):
    number = concord.new("594 12 Oak St")
    concord.do(f"FLAG {number} SUSP")
    assert concord.call(number)["queue"] == "dispatch"


def test_a_walk_in_goes_to_the_beat_then_beat_4_and_is_reported_at_30_minutes(concord):
    add_map(concord)
    concord.on("Y1", "Y2", "Y4")
    number = concord.new("594 1500 Main St; ; DESK")
    assert concord.recommended(number) == ["4Y2"]
    concord.do("ST Y2 court")
    assert concord.recommended(number) == ["4Y4"]

    concord.wait(minutes=30)
    assert [prompt["owner"] for prompt in concord.prompts("desk_wait")] == ["supervisor"]


def test_a_runaway_opens_an_area_search(concord):
    (search,) = concord.call(concord.new("RAJ 12 Oak St; left at noon"))["links"]

    assert (search["type"], concord.call(search["number"])["queue"]) == ("AREA", "dispatch")
    assert search["number"] in concord.prompts("supervisor_notice")[0]["text"]


def test_an_alarm_shows_its_questions_false_alarms_and_modified_response(concord):
    concord.on("Y1")
    for _ in range(2):
        concord.do(f"D {concord.new('459A 12 Oak St')} Y1", "CL Y1 T1")
    concord.refused("ALARM 12 Oak St; one unit only", 403)
    concord.supervisor.do("ALARM 12 Oak St; one unit only")

    number = concord.new("459A 12 Oak St")
    concord.do(f"QA {number} aud; silent")

    call = concord.call(number)
    assert (call["false_alarms"], call["answers"]) == (2, {"Audible or silent": "silent"})
    assert [hazard["text"] for hazard in call["hazards"]] == ["one unit only"]
    assert concord.call(concord.new("415 12 Oak St"))["hazards"] == []
    types = {kind["code"]: kind for kind in concord.dispatcher.get("config")["incident_types"]}
    assert [len(types[code]["questions"]) for code in ("459A", "NOTIFY", "415")] == [5, 5, 0]


@pytest.mark.parametrize(("verb", "word"), [("XFER", "transferred"), ("REFER", "referred")])
def test_a_misdirected_call_records_the_agency(concord, verb, word):
    number = concord.new("211 freeway")
    concord.call_taker.do(f"{verb} {number} Highway Patrol")

    call = concord.call(number)
    assert (call["disposition"], call["transferred_to"]) == ("Q2", "Highway Patrol")
    assert f"{number} {word} to Highway Patrol" in concord.history(number)


@pytest.mark.parametrize(
    ("km", "special", "waits"), [(2, "", False), (7, "", False), (20, "", True), (2, "K9", True)]
)
def test_a_distant_or_special_outside_request_waits_for_the_supervisor(folsom, km, special, waits):
    add_map(folsom)
    reply = folsom.dispatcher.post(
        "incidents",
        type="AOD",
        lat=LAT,
        lon=lon(km),
        requesting_agency="Sheriff",
        special_unit=special,
    )

    assert folsom.call(reply["incident"])["awaits_decision"] is waits
    (prompt,) = folsom.prompts("outside_request" if waits else "supervisor_notice")
    assert "Sheriff" in prompt["text"]


def test_the_supervisor_s_decision_is_recorded_and_may_come_by_radio(folsom):
    number = folsom.dispatcher.post("incidents", type="AOD", location="x", special_unit="K9")[
        "incident"
    ]
    (prompt,) = folsom.prompts("outside_request")

    assert "who made it" in folsom.refused(f"ANS {prompt['id']} do_not_send")
    folsom.do(f"ANS {prompt['id']} do_not_send S5 will monitor")

    assert folsom.call(number)["queue"] == "advisory"
    assert any("S5 will monitor" in line for line in folsom.history(number))
    assert "already answered" in folsom.supervisor.refused(f"ANS {prompt['id']} send")


def test_a_fire_response_is_advisory_until_someone_volunteers(folsom):
    officer = folsom.officer("B21")
    number = folsom.new("FIRE 221 Randall Dr")
    assert folsom.wait(minutes=120) == 0

    officer.do(f"VOL B21 {number}")
    folsom.do(f"ANS {folsom.prompts('volunteer')[0]['id']} send")

    assert folsom.call(number)["units"] == ["B21"]


def test_a_paper_call_is_entered_with_its_true_times(folsom):
    folsom.on("B21")
    start = local(2026, 6, 9, 22)
    times = [(start + timedelta(minutes=n)).isoformat() for n in (0, 2, 9, 40)]
    run = {
        "call_sign": "E31",
        "dispatched_at": times[1],
        "arrived_at": times[2],
        "cleared_at": times[3],
    }
    body = {"type": "415", "location": "12 Oak St", "received_at": times[0], "disposition": "W6"}

    number = folsom.dispatcher.post("paper-calls", **body, units=[run])["incident"]

    call = folsom.call(number)
    assert (number, call["late_entry"], call["status"]) == ("2606090001", True, "closed")
    assert (call["arrived_at"], call["cleared_at"]) == (
        "2026-06-10T05:09:00Z",
        "2026-06-10T05:40:00Z",
    )
    assert all(line["late"] for line in call["history"])
    assert [unit["call_sign"] for unit in folsom.board()["units"]] == ["B21"]
    backward = {**body, "units": [{**run, "arrived_at": times[0]}]}
    assert folsom.dispatcher.request("post", "paper-calls", backward).status_code == 400


@pytest.mark.parametrize(
    "text", ["0001", "oak", "example pat", "5550100", "7xyz", "red cap", "100%"]
)
def test_search_finds_a_call_by_anything_on_it(folsom, text):
    number = folsom.dispatcher.post(
        "incidents",
        type="415",
        location="12 Oak St",
        plate="7XYZ111",
        caller={"name": "Pat Example", "phone": "555-0100"},
    )["incident"]
    folsom.do(f"N {number} red cap, 100% sure", "NEW 415 100 Elm St")

    assert [call["number"] for call in folsom.dispatcher.get("search", q=text)["incidents"]] == [
        number
    ]
