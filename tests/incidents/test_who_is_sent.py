import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from tests.cast import local
from tests.strip import add_map, park
from units.models.roster import RosterEntry

pytestmark = pytest.mark.usefixtures("clock")


def advice(room, number):
    return room.dispatcher.get(f"incidents/{number}/recommendation")


def passed_over(room, number):
    return {unit["call_sign"]: unit["reason"] for unit in advice(room, number)["passed_over"]}


# The call is in the third beat. Its own unit is far away, a neighbor is near, and nearest of
# all is a unit from the far end of town.
SAME_SITUATION = {
    "folsom": ({"B31": 0.1, "B21": 2.2, "B51": 2.45}, "211", ["B31", "B51"], "PARK", []),
    "concord": ({"_4Y3": 0.1, "_4Y2": 2.2, "_4Y5": 2.45}, "211", ["4Y3", "4Y5"], "PARK", []),
    "netcom": ({"_1_3": 0.1, "_1_2": 2.2, "_523": 2.45}, "211", ["1-2", "1-3"], "PARK", ["1-2"]),
    "ccom": (
        {"_2D44": 0.1, "_2D10": 2.2, "_2R1": 2.45},
        "RBA",
        ["2R1", "2D10", "2D44"],
        "PARK",
        [],
    ),
}


@pytest.mark.parametrize("preset", SAME_SITUATION)
def test_the_same_situation_gets_each_center_s_own_answer(make_room, preset):
    units, robbery, for_robbery, routine, when_beat_is_busy = SAME_SITUATION[preset]
    room = add_map(make_room(preset))
    park(room, **units)
    own = next(iter(units)).lstrip("_").replace("_", "-")

    assert room.recommended(room.new(f"{robbery} 2500 Main St")) == for_robbery
    number = room.new(f"{routine} 2500 Main St")
    assert room.recommended(number) == [own]
    room.do(f"ST {own} out_of_service")
    assert room.recommended(number) == when_beat_is_busy


def test_folsom_works_down_its_sequence(folsom):
    add_map(folsom)
    park(folsom, B31=0.1, B11=2.0, M1=2.4, B41=2.5, S5=2.5)
    folsom.do("ST B41 reports")
    number = folsom.new("602 2500 Main St")

    steps = []
    for _ in range(4):
        (unit,) = advice(folsom, number)["units"]
        steps.append((unit["call_sign"], unit["step"]))
        folsom.do(f"ST {unit['call_sign']} court")

    assert steps == [
        ("B31", "Beat unit"),
        ("B11", "Closest unit citywide"),
        ("M1", "Closest specialized unit"),
        ("B41", "Closest unit on non-critical activity"),
    ]


def test_each_nearer_unit_is_explained(folsom):
    add_map(folsom)
    park(folsom, B31=1.5, B21=2.4, B41=2.6, S5=2.5, B51=4.9)
    folsom.do(f"D {folsom.new('211 4000 Main St')} B41")
    number = folsom.new("602 2500 Main St")

    (unit,) = advice(folsom, number)["units"]
    reasons = passed_over(folsom, number)

    assert unit["routed"] and 60 < unit["eta_seconds"] < 200
    assert reasons.keys() == {"B21", "B41", "S5"}
    assert "later in the plan" in reasons["B21"]
    assert "priority 1" in reasons["B41"]
    assert "supervisor" in reasons["S5"]


def test_an_override_goes_through_and_is_logged_with_its_reason(folsom):
    add_map(folsom)
    park(folsom, B31=2.5, B11=0.5, B21=1.5)
    number = folsom.new("602 2500 Main St")

    folsom.do(f"D {number} B11; speaks the language", f"D {number} B21")

    (override,) = [
        line for line in folsom.call(number)["history"] if line["kind"] == "incident.override"
    ]
    assert "recommended B31" in override["text"] and "speaks the language" in override["text"]


def test_a_stale_position_is_neither_near_nor_dropped(folsom):
    add_map(folsom)
    park(folsom, B11=2.5)
    folsom.wait(minutes=3)
    park(folsom, B51=3.5)
    folsom.on("X1")
    number = folsom.new("187 2500 Main St")

    units = advice(folsom, number)["units"]

    assert [(unit["call_sign"], unit["position"]) for unit in units] == [
        ("B51", "position"),
        ("B11", "beat"),
        ("X1", "unknown"),
    ]
    assert "no current position" in units[1]["reason"]


def test_a_unit_with_no_position_is_placed_at_the_call_it_just_left(folsom):
    add_map(folsom)
    folsom.on("B11", "B51")
    folsom.do(f"D {folsom.new('602 2400 Main St')} B51", "OS B51", "CL B51 W1")

    (unit,) = advice(folsom, folsom.new("602 2500 Main St"))["units"]
    assert (unit["call_sign"], unit["position"]) == ("B51", "last_call")


def test_a_beat_that_no_sign_works_gets_the_closest_unit(folsom):
    add_map(folsom)
    from gis.models.beats import Beat

    Beat.objects.filter(center=folsom.center, name="3").update(name="Mission")
    park(folsom, B11=0.5, B21=2.0)
    assert folsom.recommended(folsom.new("484 2500 Main St")) == ["B21"]


def test_the_query_count_does_not_grow_with_the_units(folsom):
    add_map(folsom)
    number = folsom.new("211 2500 Main St")

    def queries():
        advice(folsom, number)
        with CaptureQueriesContext(connection) as captured:
            advice(folsom, number)
        return len(captured)

    folsom.on("B11")
    park(folsom, B31=1, X1=2)
    few = queries()
    park(folsom, **{f"X{n}": n / 10 for n in range(2, 40)})
    folsom.on("B12", "B21", "B22")

    assert queries() == few


@pytest.mark.parametrize(("options", "first"), [("", "W70"), ("SUSP", "B31")])
def test_a_community_service_officer_takes_a_report_with_no_suspect(folsom, options, first):
    add_map(folsom)
    park(folsom, B31=2.5, W70=0.5)
    assert folsom.recommended(folsom.new(f"484 2500 Main St; ; {options}")) == [first]


def test_an_adjoining_beat_takes_a_routine_call_only_with_approval(folsom):
    add_map(folsom)
    park(folsom, B21=1.5, B51=2.5)
    number = folsom.new("484 2500 Main St")
    assert "approval" in passed_over(folsom, number)["B21"]
    assert "B21" in folsom.refused(f"D {number}")

    folsom.wait(minutes=30)
    folsom.supervisor.do(f"ANS {folsom.prompts('wider_response')[0]['id']} approve")

    folsom.do(f"D {number}")
    assert folsom.call(number)["units"] == ["B21"]


def test_concord_sends_the_next_closest_at_once_later_or_never(concord):
    add_map(concord)
    park(concord, _4Y2=1.5, _4S1=2.5)
    calls = [concord.new(f"{kind} 2500 Main St") for kind in ("273.5", "WELF", "PARK")]

    assert [concord.recommended(number) for number in calls] == [["4Y2"], [], []]
    assert "not counted" in passed_over(concord, calls[0])["4S1"]
    concord.wait(minutes=20)
    assert [concord.recommended(number) for number in calls] == [["4Y2"], ["4Y2"], []]
    assert not concord.unit("4S1")["available"]
    concord.do(f"D {calls[2]} S1")


def test_avl_dispatch_takes_the_closest_from_lesser_calls_stops_and_breaks(ccom):
    add_map(ccom)
    park(ccom, _2R1=2.5, _2D10=2.4, _2D60=2.7, _2D44=0.1, _2D1=2.5)
    theft = ccom.new("THEFT 2500 Main St")
    ccom.do(f"D {theft} 2R1", "OS 2R1", "TS 2D10 ABC123; 2400 Main St", "C7 2D60", "10-15 2D1")
    number = ccom.new("SHT 2500 Main St")

    ccom.do(f"D {number}")

    assert ccom.call(number)["units"] == ["2R1", "2D10", "2D60"]
    assert any("AVL dispatched" in line for line in ccom.history(number))
    assert ccom.call(theft)["status"] == "pending"


def test_other_priority_calls_go_to_the_district_then_next_door(ccom):
    add_map(ccom)
    park(ccom, _2D44=0.1, _2D1=2.5, _2D10=0.2)
    number = ccom.new("MED 2500 Main St")

    assert ccom.recommended(number) == ["2D44"]
    ccom.do("ST 2D44 court")
    assert ccom.recommended(number) == ["2D10"]


@pytest.mark.parametrize(
    ("entry", "needed"), [("602 x", 1), ("602 x; y; IP", 2), ("415 x", 2), ("459A x", 2)]
)
def test_accepting_a_recommendation_sends_cover_too(folsom, entry, needed):
    folsom.on("B11", "B21", "B31")
    number = folsom.new(entry)

    folsom.do(f"D {number}")

    assert len(folsom.call(number)["units"]) == needed


@pytest.mark.parametrize(
    ("preset", "line", "moment", "cover"),
    [
        ("folsom", "TS B21 Oak/5th", (6, 10, 20), False),
        ("folsom", "TS B21 Oak/5th", (12, 10, 18), True),
        ("folsom", "SS B21 Oak/5th", (6, 10, 23), False),
        ("concord", "SS Y1 Oak/5th", (6, 10, 23), True),
        ("concord", "TS Y1 4ABC123; Oak/5th", (6, 10, 23), True),
        ("ccom", "TS 2D44 4ABC123; Oak/5th", (6, 10, 23), False),
    ],
)
def test_a_stop_gets_cover_when_the_sun_is_down(make_room, clock, preset, line, moment, cover):
    clock.move_to(local(2026, *moment))
    room = make_room(preset)
    room.do(f"ON {line.split()[1]}", line)

    assert bool(room.prompts("cover")) is cover


def test_cover_is_sent_or_waived(folsom, clock):
    clock.move_to(local(2026, 6, 10, 23))
    folsom.on("B11", "B21", "B31")
    waived = folsom.do("TS B11 Oak/5th", "WA B11")["incident"]
    assert folsom.prompts("cover") == []
    assert "B11 will advise on cover" in folsom.history(waived)

    covered = folsom.do("TS B21 Elm/5th")["incident"]
    folsom.do(f"ANS {folsom.prompts('cover')[0]['id']} send")
    assert folsom.call(covered)["units"] == ["B21", "B31"]


def rostered(room, sign, end):
    RosterEntry.objects.create(
        center=room.center,
        call_sign=sign,
        officer_name="Pat Example",
        shift_start="06:00",
        shift_end=end,
    )


def test_a_report_call_late_in_a_shift_needs_approval_but_an_urgent_one_does_not(folsom):
    rostered(folsom, "B31", "12:45")
    folsom.on("B31")
    report, urgent = folsom.new("484 a"), folsom.new("459 b")

    assert (folsom.recommended(report), folsom.recommended(urgent)) == ([], ["B31"])
    assert "needs approval" in folsom.refused(f"D {report} B31")
    folsom.do(f"REQ {report} B31")
    folsom.supervisor.do(f"ANS {folsom.prompts('dispatch_approval')[0]['id']} approve")
    assert folsom.call(report)["units"] == ["B31"]


def test_in_an_overlap_the_oncoming_shift_takes_the_report_and_the_outgoing_covers(folsom):
    add_map(folsom)
    rostered(folsom, "B31", "13:30")
    rostered(folsom, "D31", "22:00")
    park(folsom, B31=2.5, D31=2.1, D32=2.2)

    assert folsom.recommended(folsom.new("PARK 2500 Main St")) == ["B31"]
    number = folsom.new("484C 2500 Main St")
    folsom.do(f"D {number}")
    assert folsom.call(number)["units"] == ["D32"]
    park(folsom, D31=2.5)
    assert folsom.recommended(number) == ["B31"]
