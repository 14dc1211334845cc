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
