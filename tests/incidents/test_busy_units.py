import pytest

pytestmark = pytest.mark.usefixtures("clock")


def test_a_busy_unit_is_refused_with_its_call_and_the_ways_out(folsom):
    folsom.on("B21")
    first, second = folsom.new("484 12 Oak St"), folsom.new("211 9 Elm St")
    folsom.do(f"D {first} B21", "OS B21")
    before = folsom.call(first)

    told = folsom.refused(f"D {second} B21")

    assert all(part in told for part in (first, "12 Oak St", f"PRE {second}", f"HOLD {second}"))
    assert folsom.call(first) == before
    assert "off duty" in folsom.refused(f"D {second} B31")


def test_a_preempted_call_returns_to_the_queue_with_its_original_time(folsom):
    folsom.on("B21")
    first = folsom.new("484 12 Oak St")
    entered = folsom.call(first)
    folsom.do(f"D {first} B21", "ER B21")
    folsom.wait(minutes=5)

    folsom.do(f"PRE {folsom.new('211 9 Elm St')} B21")

    call = folsom.call(first)
    assert call["status"] == "pending"
    assert (call["received_at"], call["due_at"]) == (entered["received_at"], entered["due_at"])


def test_a_unit_on_scene_is_asked_before_it_is_taken(folsom):
    folsom.on("B21")
    first, second = folsom.new("484 12 Oak St"), folsom.new("211 9 Elm St")
    folsom.do(f"D {first} B21", "OS B21")

    assert "not sent" in folsom.do(f"PRE {second} B21")["message"]
    assert folsom.unit("B21")["incident"] == first
    folsom.do(f"ANS {folsom.prompts('ask_to_clear')[0]['id']} clearing")
    assert folsom.unit("B21")["incident"] == second


def test_units_swap_calls_only_with_a_reason(ccom):
    ccom.on("2D44", "2D45")
    first, second = ccom.new("THEFT a"), ccom.new("THEFT b")
    ccom.do(f"D {first} 2D44", f"D {second} 2D45")

    assert "reason" in ccom.refused("SWAP 2D44 2D45")
    ccom.do("SWAP 2D44 2D45 recruit needs it")

    assert (ccom.call(first)["primary"], ccom.call(second)["primary"]) == ("2D45", "2D44")


def test_a_held_call_stays_pending_and_is_offered_next(folsom):
    folsom.on("B21", "B31")
    first, held = folsom.new("484 a"), folsom.new("484 b")
    folsom.do(f"D {first} B21", f"HOLD {held} B21")
    assert folsom.recommended(held) == []

    reply = folsom.do("CL B21 R1")

    call = folsom.call(held)
    assert (call["status"], call["units"], reply["data"]["next_call"]) == ("pending", [], held)
    assert folsom.recommended(held) == ["B21"]
    folsom.do("OFF B21")
    assert (folsom.call(held)["held_for"], folsom.prompts("next_call")) == (None, [])


@pytest.mark.parametrize(
    ("preset", "kind", "said", "broadcast"),
    [
        ("folsom", "415", "Pending", True),
        ("folsom", "484", None, None),
        ("concord", "211", "Code 9", True),
        ("concord", "415", None, None),
        ("ccom", "DOM", "Holding", True),
        ("ccom", "THEFT", "Holding", False),
    ],
)
def test_with_no_unit_a_call_holds_in_the_center_s_way(make_room, preset, kind, said, broadcast):
    room = make_room(preset)
    room.new(f"{kind} 12 Oak St")

    holding = [
        e for e in room.dispatcher.get("events")["events"] if e["kind"] == "incident.holding"
    ]
    assert [(e["text"].split(":")[0], e["data"]["broadcast"]) for e in holding] == (
        [(said, broadcast)] if said else []
    )
    assert len(room.prompts("holding")) == len(holding)


def test_the_first_free_unit_is_offered_the_holding_call(concord):
    concord.on("Y1")
    concord.do(f"D {concord.new('211 a')} Y1")
    holding = concord.new("211 b")

    concord.do("CL Y1 W1")
    concord.do(f"ANS {concord.prompts('next_call')[0]['id']} send")

    assert (concord.call(holding)["units"], concord.prompts("holding")) == (["4Y1"], [])


def test_a_supervisor_s_answer_is_the_memo_on_a_holding_call(ccom):
    number = ccom.new("THEFT a")
    ccom.supervisor.do(f"ANS {ccom.prompts('holding')[0]['id']} ack hold for swing shift")
    assert "Supervisor's memo: hold for swing shift" in ccom.history(number)


def test_code_4_ends_checks_and_cancels_those_still_coming_but_a_reset_does_not(ccom):
    ccom.on("2D44", "2D45", "2D46")
    number = ccom.new("DIS 12 Oak St")
    ccom.do(
        f"D {number} 2D44 2D45 2D46", "OS 2D44", "OS 2D45", "CK 2D44 5", "N 2D44 one in custody"
    )
    assert len(ccom.call(number)["units"]) == 3
    assert ccom.unit("2D44")["due_at"] == "2026-06-10T19:05:00Z"

    ccom.do("C4 2D44")

    assert ccom.call(number)["units"] == ["2D44", "2D45"]
    assert (ccom.unit("2D44")["due_at"], ccom.unit("2D46")["status"]) == (None, "available")
    assert ccom.unit("2D45")["due_at"] is not None


def test_only_some_centers_assign_a_response_code(concord, ccom):
    number = concord.do(f"C3 {concord.new('211 a')}")["incident"]
    assert concord.call(number)["response_code"] == 3
    assert "officer decides" in ccom.refused(f"C3 {ccom.new('RBA a')}")
