"""What ends an emergency, and what does not."""

import pytest

from radio.models.emergencies import Emergency
from tests.radio.alarms import alarms, notices, on_a_stop, only_alarm
from tests.radio.town import everything_said

pytestmark = pytest.mark.usefixtures("clock")


def test_it_stays_through_acknowledgment_clearing_and_time(folsom):
    folsom.on("B21")
    on_a_stop(folsom)
    number = folsom.do("EM B21")["incident"]
    folsom.call_taker.do("EMACK B21")
    assert "Already acknowledged" in folsom.do("EMACK B21")["message"]
    assert "still has an emergency" in folsom.do("C4 B21")["warnings"][0]
    folsom.do("CL B21 X1", f"DISC {number}")
    folsom.wait(minutes=24 * 60)
    assert "emergency" in folsom.refused("OFF B21")
    assert only_alarm(folsom)["call_sign"] == "B21"


def test_it_follows_a_change_of_sign(folsom):
    folsom.do("EM B21", "SIGN B21 B22")
    assert only_alarm(folsom)["who"] == "B22"
    folsom.do("EMEND B22")
    assert alarms(folsom) == []


def test_a_false_one_is_still_reported(folsom):
    number = folsom.do("EM B21 12 Oak St")["incident"]
    assert folsom.do("EMFALSE B21 bumped the key")["script"].startswith(
        "All units, Boy 21 is okay, it was a false activation."
    )
    assert folsom.call(number)["status"] == "closed"
    folsom.wait(minutes=2)
    assert notices(folsom)[-1] == "Emergency: B21 was a false activation; bumped the key."
    assert (
        alarms(folsom) == folsom.board()["restrictions"] == folsom.prompts("emergency_cover") == []
    )
    assert "needs help" not in everything_said(folsom)
    assert Emergency.objects.get(center=folsom.center).false_alarm


def test_resolving_leaves_a_call_that_has_units_to_them(folsom):
    folsom.on("B21", "B31")
    number = folsom.do("EM B21 12 Oak St")["incident"]
    reply = folsom.do(f"D {number} B31", "EMEND B21")
    assert f"{number} is still open, with B31 on it." in reply["warnings"]


def test_at_concord_resolving_leaves_the_code_33_to_an_officer(concord):
    concord.do("EM 4Y1 12 Oak St")
    assert "still restricted" in concord.do("EMEND 4Y1")["warnings"][-1]
    concord.do("OPEN Channel 1; 4Y1")
    assert concord.board()["restrictions"] == []
