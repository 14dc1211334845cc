from datetime import timedelta

import pytest

from agencies.models.codes import IncidentType
from agencies.models.policy import Policy
from gis.layers.load import load_layer
from tests.cast import local
from tests.strip import LAT, add_map, lon

pytestmark = pytest.mark.usefixtures("clock")


def test_numbers_count_by_the_local_date(folsom, clock):
    clock.move_to(local(2026, 6, 10, 23, 59))
    before = [folsom.new("415 a"), folsom.new("415 b")]
    clock.move_to(local(2026, 6, 11, 0, 1))

    assert [*before, folsom.new("415 c")] == ["2606100001", "2606100002", "2606110001"]


def test_the_number_format_is_a_setting(folsom):
    Policy.objects.filter(center=folsom.center).update(number_format="FP{YYYY}-{######}")
    assert folsom.new("415 a") == "FP2026-000001"
    assert folsom.do("n 001 by its last digits")["incident"] == "FP2026-000001"


@pytest.mark.parametrize("night", [(2026, 3, 8), (2026, 11, 1)])
def test_timers_and_numbers_hold_across_daylight_saving_changes(folsom, clock, night):
    clock.move_to(local(*night, 1, 55))
    folsom.on("B21")
    first = folsom.new("415 a")

    assert folsom.wait(minutes=9, seconds=59) == 0
    folsom.wait(seconds=1)

    assert "pending 10 min" in " ".join(folsom.history(first))
    assert int(folsom.new("415 b")) == int(first) + 1


@pytest.mark.parametrize(
    ("options", "priority"),
    [("", 3), ("IP", 1), ("JO", 2), ("5M", 2), ("6M", 3), ("W", 1), ("IP P3", 3)],
)
def test_facts_raise_the_type_s_priority(folsom, options, priority):
    call = folsom.call(folsom.new(f"484 12 Oak St; a bicycle; {options}"))
    assert (call["priority"], call["narrative"]) == (priority, "a bicycle")


def test_words_that_are_not_options_stay_in_the_narrative(folsom):
    call = folsom.call(folsom.new("484 12 Oak St; a bicycle; red; W of the gate"))
    assert (call["narrative"], call["weapons"]) == ("a bicycle; red; W of the gate", False)


def test_the_queue_is_by_priority_then_time(folsom):
    late, urgent, later = folsom.new("484 a"), folsom.new("211 b"), folsom.new("484 c")
    assert [call["number"] for call in folsom.board()["incidents"]] == [urgent, late, later]


def test_new_facts_raise_a_waiting_call_and_shorten_its_timer(folsom):
    number = folsom.new("484 12 Oak St")
    folsom.do(f"FLAG {number} W")
    folsom.wait(minutes=1)

    assert (folsom.call(number)["priority"], folsom.call(number)["overdue"]) == (1, True)


def test_history_keeps_the_wording_in_force_at_the_time(folsom):
    number = folsom.new("415 12 Oak St")
    IncidentType.objects.filter(center=folsom.center, code="415").update(
        code="DIST", description="Row"
    )

    assert (folsom.call(number)["type"], folsom.call(number)["type_name"]) == ("415", "Disturbance")
    assert folsom.call(folsom.new("dist 12 Oak St"))["type_name"] == "Row"


def test_a_location_gets_its_beat_and_an_unmatched_one_is_flagged(folsom):
    add_map(folsom)
    found, lost = folsom.do("NEW 415 2550 main apt 4"), folsom.do("NEW 415 behind the big tree")

    call = folsom.call(found["incident"])
    assert (call["beat"], call["verified"]) == ("3", True)
    assert "4" in call["sublocation"]
    assert "not verified" in lost["message"]
    assert folsom.call(lost["incident"])["location"] == "behind the big tree"


def test_a_place_with_branches_makes_the_dispatcher_choose(ccom):
    add_map(ccom)
    branches = [
        {"geometry": (lon(km), LAT), "name": "Bean Hut", "address": f"{km}500 Main St"}
        for km in (1.5, 3.5)
    ]
    load_layer(
        ccom.center,
        "places",
        [{**each, "address": each["address"].replace(".5", "")} for each in branches],
    )
    reply = ccom.do("NEW DIS Bean Hut")
    assert "1500" in reply["warnings"][0] and "3500" in reply["warnings"][0]

    chosen = ccom.dispatcher.get("geocode", q="Bean Hut")["candidates"][1]
    body = {"location": "Bean Hut", "lat": chosen["lat"], "lon": chosen["lon"], "version": 1}
    ccom.dispatcher.request("patch", f"incidents/{reply['incident']}", body)

    call = ccom.call(reply["incident"])
    assert (call["verified"], call["location"]) == (True, chosen["label"])


def test_a_phone_s_coordinates_keep_their_uncertainty(folsom):
    add_map(folsom)
    reply = folsom.call_taker.post(
        "incidents",
        type="911",
        lat=LAT,
        lon=lon(0.5),
        uncertainty_meters=80,
        contact_location="gate",
    )
    call = folsom.call(reply["incident"])
    assert (call["beat"], call["uncertainty_meters"], call["contact_location"]) == ("1", 80, "gate")
    assert "MAIN" in call["location"].upper()


def test_typing_a_location_shows_duplicates_earlier_calls_and_hazards(folsom):
    add_map(folsom)
    earlier = folsom.new("415 2550 Main St")
    folsom.do(f"CL {earlier} Q1")
    folsom.wait(minutes=61)
    near, _far = folsom.new("415 2600 Main St"), folsom.new("415 4000 Main St")
    folsom.do("HAZ 2550 Main St; loose dog")

    known = folsom.call_taker.get("premises", location="2550 main")

    assert [call["number"] for call in known["duplicates"]] == [near]
    assert [call["number"] for call in known["earlier_calls"]] == [earlier]
    assert [hazard["text"] for hazard in known["hazards"]] == ["loose dog"]
    warnings = " ".join(folsom.do("NEW 415 2550 Main St")["warnings"])
    assert "loose dog" in warnings and near in warnings


def test_a_merge_loses_nothing_and_moves_the_unit_as_it_is(folsom):
    folsom.on("B21")
    kept = folsom.new("484 12 Oak St; bicycle taken")
    twin = folsom.new("484 14 Oak St; man with a knife; W")
    folsom.do(
        f"CALLER {twin} Pat Example; 555-0100", f"N {twin} ran north", f"D {twin} B21", "OS B21"
    )
    timer = folsom.unit("B21")["due_at"]

    folsom.do(f"MERGE {twin} {kept}")

    call, unit = folsom.call(kept), folsom.unit("B21")
    assert (call["priority"], call["weapons"], call["primary"]) == (1, True, "B21")
    assert [caller["name"] for caller in call["callers"]] == ["Pat Example"]
    assert any("knife" in line and "ran north" in line for line in folsom.history(kept))
    assert (unit["incident"], unit["status"], unit["due_at"]) == (kept, "on_scene", timer)
    assert (folsom.call(twin)["status"], folsom.call(twin)["merged_into"]) == ("closed", kept)


def test_calls_are_linked_and_reopened(folsom):
    first, second = folsom.new("415 a"), folsom.new("415 b")
    folsom.do(f"CL {first} Q1", f"LINK {second} 0001", "REOPEN 0001 he is back")

    call = folsom.call(first)
    assert (call["status"], call["disposition"]) == ("pending", None)
    assert [link["number"] for link in call["links"]] == [second]
    assert call["due_at"] is not None


def test_a_scheduled_call_sleeps_until_its_time(folsom):
    number = folsom.new("484 12 Oak St")
    folsom.do(f"SCHED {number} 1430")
    assert folsom.wait(minutes=149) == 0

    folsom.wait(minutes=1)
    call = folsom.call(number)
    assert (call["queue"], call["overdue"]) == ("dispatch", False)
    folsom.wait(minutes=30)
    assert folsom.call(number)["overdue"]


def test_two_edits_both_stay_unless_they_are_of_one_field(folsom):
    number = folsom.new("415 12 Oak St")

    def edit(person, **fields):
        return person.request("patch", f"incidents/{number}", {"version": 1, **fields})

    assert edit(folsom.dispatcher, narrative="two men").status_code == 200
    assert edit(folsom.call_taker, sublocation="rear").status_code == 200
    clash = edit(folsom.call_taker, narrative="three men")

    assert clash.status_code == 409
    assert folsom.dispatcher.user.username in clash.json()["detail"]
    assert (folsom.call(number)["narrative"], folsom.call(number)["sublocation"]) == (
        "two men",
        "rear",
    )


def test_a_wrong_note_is_struck_and_stays(folsom):
    number = folsom.new("484 12 Oak St")
    seq = folsom.do(f"N {number} wrong call")["seq"]
    folsom.officer("B21").refused(f"STRIKE {number} {seq}", 403)

    folsom.do(f"STRIKE {number} {seq}")

    assert [line["text"] for line in folsom.call(number)["history"] if line["struck"]] == [
        "wrong call"
    ]


def test_a_call_is_kept_when_a_unit_entered_with_it_cannot_go(folsom):
    folsom.on("B21")
    reply = folsom.dispatcher.post(
        "incidents", type="415", location="12 Oak St", units=["B21", "B31"]
    )

    assert "B31 is off duty" in reply["message"]
    assert folsom.call(reply["incident"])["units"] == ["B21"]
    assert "B41 is off duty" in folsom.do("NEW 415 x; y; B41")["message"]


def test_a_temporary_hazard_lapses_after_three_days(ccom):
    ccom.officer("2D44").do("HAZ 12 Oak St; loose dog")

    def hazards():
        return ccom.dispatcher.get("premises", location="12 oak st")["hazards"]

    ccom.wait(minutes=3 * 24 * 60 - 1)
    assert len(hazards()) == 1
    ccom.wait(minutes=1)
    assert hazards() == []


def test_a_lasting_hazard_needs_a_supervisor_and_comes_up_for_review(ccom):
    number = ccom.new("THEFT 12 Oak St")
    ccom.do("HAZL 12 Oak St; guns in the house")
    assert ccom.call(number)["hazard_count"] == 1
    (approval,) = ccom.prompts("hazard_approval")
    ccom.refused(f"ANS {approval['id']} approve the sergeant said so", 403)

    ccom.supervisor.do(f"ANS {approval['id']} approve")
    ccom.wait(minutes=365 * 24 * 60)
    renew_tokens(ccom)

    assert len(ccom.call(number)["hazards"]) == 1
    (review,) = ccom.prompts("hazard_review")
    ccom.supervisor.do(f"ANS {review['id']} remove")
    assert ccom.call(number)["hazards"] == []


def renew_tokens(room):
    del room.dispatcher, room.supervisor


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
