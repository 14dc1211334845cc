import pytest


@pytest.fixture
def call(ccom):
    ccom.on("2D44", "2D45")
    number = ccom.new("DIS 12 Oak St")
    ccom.do(f"D {number} 2D44 2D45")
    return number


def test_the_primary_needs_a_code(ccom, call):
    assert "needs a clearance code" in ccom.refused("CL 2D44")
    assert "not a clearance code" in ccom.refused("CL 2D44 Z9", 400)
    assert "Clear it first" in ccom.refused("AV 2D44")
    assert "Clear it first" in ccom.refused("OFF 2D44")


@pytest.mark.parametrize(
    "lines", [("CL 2D44 R1", "CL 2D45"), ("CL 2D45 W8", "CL 2D44 R1"), ("CL 2D44 R1", "CL 2D45 Y3")]
)
def test_the_primary_s_code_is_the_disposition_and_the_last_unit_closes_the_call(ccom, call, lines):
    ccom.do(lines[0])
    assert ccom.call(call)["status"] == "active"

    ccom.do(lines[1])
    assert (ccom.call(call)["status"], ccom.call(call)["disposition"]) == ("closed", "R1")


def test_the_primary_can_change_on_scene(ccom, call):
    ccom.do("PRIM 2D45", "CL 2D44", "CL 2D45 Y2")
    assert ccom.call(call)["disposition"] == "Y2"


def test_when_the_primary_is_canceled_the_next_unit_takes_over(ccom, call):
    ccom.do("CANCEL 2D44")
    assert ccom.call(call)["primary"] == "2D45"
    ccom.do("CANCEL 2D45")
    assert ccom.call(call)["status"] == "pending"


def test_q_codes_are_for_dispatchers(ccom, call):
    assert "dispatchers only" in ccom.officer("2D44").refused("CL 2D44 Q1", 403)
    ccom.do(f"CL {call} Q1")

    assert ccom.call(call)["disposition"] == "Q1"
    assert {unit["status"] for unit in ccom.board()["units"]} == {"available"}


def test_a_call_taker_closes_only_calls_with_no_units(ccom, call):
    ccom.call_taker.refused(f"CL {call} Q1", 403)
    assert "closed" in ccom.call_taker.do(f"CL {ccom.new('THEFT a')} Q1")["message"]
