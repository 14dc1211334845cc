from datetime import timedelta

import pytest
from django.utils import timezone

from incidents.actions.bystanders import ask_about_bystanders
from tests.strip import add_map, park
from units.models.roster import RosterEntry

pytestmark = pytest.mark.usefixtures("clock")


def test_log_on_copies_the_roster(concord):
    RosterEntry.objects.create(
        center=concord.center,
        call_sign="4Y1",
        officer_name="Pat Example",
        area="2, 3",
        vehicle="114",
        shift_start="13:00",
        shift_end="01:00",
        notes="court at 1400",
    )
    concord.on("y1")

    unit = concord.unit("4Y1")
    assert (unit["officer"], unit["beats"], unit["vehicle"]) == ("Pat Example", ["2", "3"], "114")
    assert (unit["notes"], unit["shift_ends_at"]) == ("court at 1400", "2026-06-11T08:00:00Z")
    assert [line["call_sign"] for line in concord.dispatcher.get("roster")["roster"]] == ["4Y1"]


def test_a_wrong_or_taken_sign_is_refused(folsom):
    folsom.on("B21", "B31")
    assert "Nearest" in folsom.refused("ON B61", 404)
    assert "already on duty" in folsom.refused("ON b21")
    assert "already on duty" in folsom.refused("SIGN B21 B31")


def test_a_sign_changes_mid_shift_without_losing_the_call_or_history(folsom):
    folsom.on("IV6")
    number = folsom.new("602 12 Oak St")
    folsom.do(f"D {number} IV6", "SIGN IV6 X14", "OS X14")

    assert (folsom.call(number)["units"], folsom.call(number)["primary"]) == (["X14"], "X14")
    lines = [line["text"] for line in folsom.dispatcher.get("units/X14/history")["history"]]
    assert lines[0] == "IV6 on duty" and lines[-1].startswith("X14 on scene")


def test_teamed_units_act_under_one_sign_until_they_split(folsom):
    folsom.on("B21")
    partner = folsom.officer("B22")
    folsom.do("TEAM B22 B21")
    number = folsom.new("415 12 Oak St")
    assert (folsom.unit("B22")["teamed_with"], folsom.recommended(number)) == ("B21", ["B21"])

    folsom.do(f"D {number} B22")
    partner.do("ER B22", "OS B21")
    assert folsom.call(number)["units"] == ["B21"]
    assert partner.get("units/B22/assignment")["incident"]["number"] == number

    folsom.do("SPLIT B21")
    assert (folsom.unit("B22")["status"], folsom.unit("B21")["status"]) == ("available", "on_scene")
    partner.refused("CL B21 W6", 403)


@pytest.mark.parametrize(
    ("line", "status", "available", "checked"),
    [
        ("C7 2D44", "meal", False, False),
        ("out 2D44 the bank", "out_of_car", True, False),
        ("R-2 2D44 12 Oak St", "follow_up", False, False),
        ("10-15 2D44", "to_jail", False, True),
        ("12-5 2D44 the shelter; 40,112.5", "transport", False, True),
        ("ST 2D44 coffee", "coffee", False, False),
    ],
)
def test_statuses_are_data_and_their_radio_codes_are_commands(
    ccom, line, status, available, checked
):
    ccom.do("10-8 2D44", line)

    unit = ccom.unit("2D44")
    assert (unit["status"], unit["available"], bool(unit["due_at"])) == (status, available, checked)


def test_a_transport_needs_its_destination_and_mileage(ccom):
    ccom.on("2D44")
    assert "destination" in ccom.refused("12-5 2D44", 400)
    assert "mileage" in ccom.refused("12-5 2D44 the shelter", 400)


def test_a_meal_break_is_requested_with_the_staffing_shown(folsom):
    officer = folsom.officer("B21")
    folsom.do("ON B31", "NEW 484 a")

    officer.post("units/B21/status", status="meal", location="Oak/5th")

    (request,) = folsom.prompts("break_request")
    assert "2 of 2 units available, 1 pending" in request["text"]
    assert folsom.unit("B21")["status"] == "available"
    officer.refused(f"ANS {request['id']} approve", 403)
    folsom.do(f"ANS {request['id']} approve")
    assert (folsom.unit("B21")["status"], folsom.unit("B21")["location"]) == ("meal", "Oak/5th")


@pytest.mark.parametrize(("answer", "status"), [("approve", "fitness"), ("deny", "available")])
def test_fitness_time_is_a_supervisor_s_to_give(folsom, answer, status):
    folsom.do("ON B21", "FIT B21")
    folsom.supervisor.do(f"ANS {folsom.prompts('supervised_break_request')[0]['id']} {answer}")
    assert folsom.unit("B21")["status"] == status


@pytest.mark.parametrize(
    ("preset", "sign", "kind", "needs"),
    [
        ("folsom", "B21", "PARK", None),
        ("concord", "4Y1", "PARK", "reason"),
        ("concord", "4Y1", "211", "notice"),
        ("ccom", "2D44", "THEFT", "reason"),
        ("ccom", "2D44", "DOM", None),
    ],
)
def test_pulling_a_unit_off_a_break(make_room, preset, sign, kind, needs):
    room = make_room(preset)
    room.do(f"ON {sign}", f"ST {sign} meal")
    line = f"D {room.new(f'{kind} a')} {sign}"

    if needs == "reason":
        assert "needs a supervisor" in room.refused(line)
        line += "; sergeant approved"
    room.do(line)

    assert room.unit(sign)["status"] == "dispatched"
    assert bool(room.prompts("supervisor_notice")) is (needs == "notice")


@pytest.mark.parametrize(
    ("preset", "line", "plate"),
    [
        ("folsom", "TS B21 Oak/5th; 7xyz111; blue Honda", "7XYZ111"),
        ("concord", "TS Y1 7XYZ111; Oak/5th; blue Honda", "7XYZ111"),
        ("ccom", "TS 2D44 123XYZ-WA; Oak/5th; blue Honda", "123XYZ-WA"),
        ("ccom", "TS 2D44 NP; Oak/5th; blue Honda", ""),
        ("ccom", "TS 2D44 ; Oak/5th; blue Honda", ""),
    ],
)
def test_a_stop_s_fields_come_in_the_center_s_order(make_room, preset, line, plate):
    room = make_room(preset)
    call = room.call(room.do(f"ON {line.split()[1]}", line)["incident"])

    assert (call["location"], call["plate"], call["narrative"]) == ("Oak/5th", plate, "blue Honda")
    assert (call["source"], room.unit(line.split()[1])["status"]) == ("officer", "on_scene")


@pytest.mark.parametrize(
    ("activity", "code"),
    [
        ("prem", "PREM"),
        ("follow", "FU"),
        ("suspect", "SUSCON"),
        ("warrant", "WARRANT"),
        ("civil", "CIVIL"),
        ("home", "HOME"),
        ("on-view", "ONVIEW"),
    ],
)
def test_other_officer_initiated_calls(ccom, activity, code):
    assert ccom.call(ccom.do("ON 1R1", f"OI 1R1 {activity} 12 Oak St")["incident"])["type"] == code


def test_a_stop_on_the_way_to_a_call_puts_that_call_back_in_the_queue(folsom):
    first = folsom.new("484 12 Oak St")
    reply = folsom.do("ON B21", f"D {first} B21", "TS B21 Oak/5th")

    assert folsom.call(first)["status"] == "pending"
    assert f"{first} is back in the queue." in reply["warnings"]


def test_self_dispatch_is_to_a_held_call_or_one_that_has_units(folsom):
    first, second = folsom.officer("B21"), folsom.officer("K92")
    number = folsom.new("415 12 Oak St")
    assert "Volunteer instead" in first.refused(f"SELF B21 {number}")

    folsom.do(f"HOLD {number} B21")
    second.refused(f"SELF K92 {number}")
    first.do(f"D {number} B21")
    second.post("units/K92/self-dispatch", incident=number)

    assert (folsom.call(number)["units"], folsom.unit("K92")["status"]) == (
        ["B21", "K92"],
        "en_route",
    )


def test_a_unit_that_avl_shows_at_a_call_is_asked_about_once_and_never_attached(folsom):
    add_map(folsom)
    park(folsom, B21=2.5, B31=2.5, B41=3.5)
    number = folsom.new("415 2500 Main St")
    folsom.do(f"D {number} B31")
    folsom.center.refresh_from_db()

    assert [ask_about_bystanders(folsom.center, timezone.now()) for _ in range(2)] == [1, 0]
    assert folsom.unit("B21")["incident"] is None

    folsom.do(f"ANS {folsom.prompts('at_call')[0]['id']} attach")
    assert (folsom.unit("B21")["incident"], folsom.unit("B21")["status"]) == (number, "on_scene")


def ago(minutes):
    return (timezone.now() - timedelta(minutes=minutes)).isoformat()


def test_queued_actions_go_into_the_history_at_their_true_times(folsom):
    officer = folsom.officer("B21")
    number = folsom.new("602 12 Oak St")
    folsom.do(f"D {number} B21")
    folsom.wait(minutes=9)

    officer.post("units/B21/en-route", incident=number, at=ago(8))
    officer.post("units/B21/on-scene", incident=number, at=ago(4))

    call = folsom.call(number)
    assert (call["en_route_at"], call["arrived_at"]) == (
        "2026-06-10T19:01:00Z",
        "2026-06-10T19:05:00Z",
    )
    assert folsom.unit("B21")["status"] == "on_scene"
    assert [
        line["kind"] for line in call["history"] if line["late"] and line["kind"].startswith("unit")
    ] == ["unit.en_route", "unit.arrived"]


@pytest.mark.parametrize("names_the_call", [True, False])
@pytest.mark.parametrize(
    ("route", "body"),
    [
        ("on-scene", {}),
        ("clear", {"code": "W6"}),
        ("status", {"status": "reports"}),
        ("code-4", {}),
        ("activities", {"location": "x"}),
    ],
)
def test_a_late_action_never_undoes_a_newer_assignment(folsom, route, body, names_the_call):
    officer = folsom.officer("B21")
    old, new = folsom.new("484 12 Oak St"), folsom.new("211 9 Elm St")
    folsom.do(f"D {old} B21", "ER B21")
    folsom.wait(minutes=5)
    folsom.do(f"PRE {new} B21")
    before = folsom.unit("B21")

    officer.post(
        f"units/B21/{route}", at=ago(2), **body, **({"incident": old} if names_the_call else {})
    )

    assert folsom.unit("B21") == {**before, "mdc_at": "2026-06-10T19:05:00Z"}
    assert (folsom.call(new)["arrived_at"], folsom.call(old)["status"]) == (None, "pending")
