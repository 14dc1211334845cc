"""Where the officer in an emergency is taken to be."""

import pytest

from tests.radio.alarms import HERE, notices, on_a_stop, only_alarm, report_position
from tests.radio.town import enter, everything_said

pytestmark = pytest.mark.usefixtures("clock")


def test_from_an_mdc_with_its_own_position(folsom):
    officer = folsom.officer("B21")
    reply = officer.post("emergencies", **HERE)
    call = folsom.call(reply["incident"])
    assert (call["lat"], call["lon"]) == (38.67, -121.17)
    assert only_alarm(folsom)["source"] == "mdc"
    folsom.do("EMACK")
    assert (
        officer.get("board")["emergencies"][0]["acknowledged_by"] == folsom.dispatcher.user.username
    )


def test_a_fresh_avl_position_is_a_known_location(folsom):
    folsom.on("B21")
    report_position(folsom, "B21")
    assert folsom.call(folsom.do("EM B21")["incident"])["lat"] == 38.67


def test_a_stale_position_is_only_a_lead(folsom):
    folsom.on("B21")
    report_position(folsom, "B21")
    folsom.wait(minutes=20)
    assert "incident" not in folsom.do("EM B21")
    assert "20 min ago: 38.67000, -121.17000" in only_alarm(folsom)["last_known"]


def test_a_unit_on_its_way_to_a_call_is_not_at_it(folsom):
    folsom.on("B21")
    folsom.do(f"D {enter(folsom, '415')} B21", "ER B21", "EM B21")
    alarm = only_alarm(folsom)
    assert alarm["location"] == ""
    assert "12 Oak St" in alarm["last_known"]


@pytest.mark.parametrize(
    ("lat", "location"), [(38.6701, "12 Oak St"), (38.68, "38.68000, -121.17000")]
)
def test_the_call_s_address_is_used_unless_the_unit_has_left_it(folsom, lat, location):
    officer = folsom.officer("B21")
    folsom.do(f"D {enter(folsom, '415', **HERE)} B21", "OS B21")
    officer.post("emergencies", lat=lat, lon=-121.17)
    assert only_alarm(folsom)["location"] == location


def test_words_that_are_no_place_do_not_replace_a_known_location(folsom):
    folsom.on("B21")
    on_a_stop(folsom)
    assert "at 12 Oak Street, shots fired." in folsom.do("EM B21 shots fired")["script"]


@pytest.mark.parametrize("typed", ["40 Elm St", "Elm/9th"])
def test_a_location_that_is_not_on_the_map_still_replaces_the_stop_s(folsom, typed):
    folsom.on("B21")
    on_a_stop(folsom)
    assert "Oak" not in folsom.do(f"EM B21 {typed}")["script"]
    assert only_alarm(folsom)["location"] == typed


def test_a_second_press_does_not_send_cover_back_to_the_car(folsom):
    officer = folsom.officer("B21")
    on_a_stop(folsom)
    number = folsom.do("EM B21")["incident"]
    folsom.do("EMLOC B21 40 Elm St")
    again = folsom.do("EM B21")
    assert (again["incident"], again["script"]) == (
        number,
        "All units, Boy 21 needs help at 40 Elm Street.",
    )
    folsom.do("CL B21 X1")
    assert "Its GPS is at 38.67" in officer.post("emergencies", **HERE)["warnings"][0]
    assert only_alarm(folsom)["location"] == folsom.call(number)["location"] == "40 Elm St"


def test_a_second_press_can_add_what_the_officer_said(folsom):
    folsom.on("B21", "B31")
    on_a_stop(folsom)
    assert "12 Oak Street, shots fired" in folsom.do("EM B21", "EM B21 shots fired")["script"]
    assert only_alarm(folsom)["location"] == "12 Oak St, shots fired"


def test_with_no_location_the_ladder_is_worked_until_there_is_one(ccom):
    ccom.on("2D44")
    reply = ccom.do("CODE0 2D44")
    assert reply["script"] == "2 David 44, CCOM, emergency activation. Your status and location?"
    assert notices(ccom) == ["Code Zero: 2D44, location unknown."]
    assert ccom.board()["incidents"] == ccom.board()["restrictions"] == []
    ccom.do("EMTRY 2D44", "EMTRY 2D44", "EMTRY 2D44 reached")
    ladder = only_alarm(ccom)["ladder"]
    assert [(bool(r["tried_at"]), r["answered"]) for r in ladder[:4]] == [
        (True, False), (True, False), (True, True), (False, False),
    ]  # fmt: skip
    located = ccom.do("EMLOC 2D44 40 Elm St")
    assert ccom.call(located["incident"])["type"] == "CODE0"
    assert f"call {located['incident']}. All other units switch to Net 2" in located["script"]
    assert "Your status" not in everything_said(ccom)


def test_a_ladder_with_no_answer_goes_back_to_the_supervisor(ccom):
    ccom.do("EM 2D44", *["EMTRY 2D44"] * 7)
    assert notices(ccom)[-1].endswith("No answer to any attempt.")
    ccom.refused("EMTRY 2D44", 404)
