import pytest

from tests.radio.town import channel, enter

pytestmark = pytest.mark.usefixtures("clock")


def intervals(room):
    return {unit["call_sign"]: unit["avl_seconds"] for unit in room.board()["units"]}


def test_pursuit_mode_follows_the_units_on_the_call(folsom):
    folsom.on("B21", "B31", "B41")
    number = folsom.do("TS B21 Oak/5th")["incident"]
    assert folsom.do("PUR B21")["script"] == "All units, Boy 21 is in pursuit from Oak and 5th."
    folsom.do(f"D {number} B31")
    assert intervals(folsom) == {"B21": 4, "B31": 4, "B41": None}
    fix = {"lat": 38.67, "lon": -121.17, "at": folsom.board()["now"]}
    assert folsom.dispatcher.post("units/B31/positions", **fix)["interval_seconds"] == 4
    folsom.do("CL B31")
    assert folsom.dispatcher.post("units/B31/positions", **fix)["interval_seconds"] == 9
    folsom.dispatcher.post(f"incidents/{number}/pursuit", on=False)
    assert set(intervals(folsom).values()) == {None}
    assert folsom.board()["restrictions"] == []


def test_at_concord_a_pursuit_is_a_code_33(concord):
    concord.on("4Y1")
    concord.do("TS 4Y1 4ABC123; Oak/5th", "PUR 4Y1")
    assert channel(concord, "Channel 1")["restricted"]


def test_a_shooting_attaches_the_watch_commander_and_stages_fire(folsom):
    folsom.on("B21", "S5", "L1")
    folsom.do(f"D {enter(folsom, 'ASSIST', '40 Elm St')} L1", "OS L1")
    number = folsom.do("SS B21 12 Oak St")["incident"]
    reply = folsom.do("OIS B21 from the north")
    assert reply["script"].splitlines()[0] == (
        "All units, officer-involved shooting at 12 Oak Street. Approach from the north. "
        "Fire and ambulance will stage until the scene is safe."
    )
    assert (folsom.unit("L1")["incident"], folsom.unit("S5")["incident"]) == (number, None)
    assert folsom.call(number)["priority"] == 1
    assert "Code 3" in folsom.prompts("relay_to_fire")[0]["text"]
    assert folsom.board()["radio_calls"][0]["staging"]
    assert "is safe" in folsom.do(f"SAFE {number}")["script"]
    assert not folsom.board()["radio_calls"][0]["staging"]
    assert "safe to enter" in folsom.prompts("relay_to_fire")[1]["text"]


def test_a_shooting_with_no_supervisor_on_duty_says_so(folsom):
    reply = folsom.dispatcher.post(f"incidents/{enter(folsom, 'SHOTS')}/shooting")
    assert any("Call the watch commander" in warning for warning in reply["warnings"])


def test_a_call_entered_as_a_shooting_is_one_and_still_asks_for_units(folsom):
    folsom.on("B21", "L1")
    number = folsom.call_taker.do("NEW OIS 12 Oak St")["incident"]
    assert folsom.call(number)["units"] == ["L1"]
    assert "Code 3" in folsom.prompts("relay_to_fire")[0]["text"]
    folsom.do(f"ANS {folsom.prompts('emergency_cover')[0]['id']} send")
    assert folsom.call(number)["units"] == ["L1", "B21"]


def test_folsom_s_medical_questions_depend_on_the_patient(folsom):
    path = f"incidents/{enter(folsom, 'MED')}/medical-questions"
    always = ["complaint", "age", "conscious", "breathing"]
    for facts, extra in [
        ({}, ["chest_pain", "bleeding"]),
        ({"nature": "illness", "age": 35}, ["chest_pain"]),
        ({"nature": "illness", "age": 34}, []),
        ({"nature": "injury", "age": 70}, ["bleeding"]),
    ]:
        asked = [each["code"] for each in folsom.dispatcher.get(path, **facts)["questions"]]
        assert asked == [*always, *extra, "lights"]
    assert folsom.dispatcher.get(path, transferred=True)["questions"] == []


def test_typed_answers_skip_the_questions_that_do_not_apply(folsom):
    reply = folsom.do(f"MED {enter(folsom, 'MED')} injury from a fall; 40; y; n; y; y")
    assert reply["script"] == (
        "Need medical at 12 Oak Street, injury from a fall, age 40, conscious and alert, "
        "no difficulty breathing, severe bleeding, lights and siren requested."
    )
    assert reply["warnings"] == []


def test_ccom_asks_five_questions_and_gives_no_response_code(ccom):
    number = enter(ccom, "MED")
    assert ccom.do(f"MED {number} male; 35; y; y; chest pain")["script"] == (
        "Need medical at 12 Oak Street, male, age 35, conscious, breathing, "
        "complaining of chest pain."
    )
    assert "no question left" in ccom.refused(f"MED {number} male; 35; y; y; pain; code 3", 400)


def test_missing_answers_do_not_hold_up_the_request(ccom):
    officer = ccom.officer("2D44")
    number = ccom.do("SS 2D44 12 Oak St")["incident"]
    reply = officer.post(f"incidents/{number}/medical", answers={"conscious": "no"})
    assert "Breathing?" in reply["warnings"][0]
    assert "not conscious" in ccom.prompts("relay_to_fire")[0]["text"]


def test_concord_needs_a_supervisor_to_tone_a_silent_unit(concord):
    concord.on("4Y1")
    assert "script" not in concord.do("TONE 4Y1")
    reply = concord.supervisor.do(f"ANS {concord.prompts('tone_approval')[0]['id']} approve")
    assert (reply["script"], reply["data"]["scripts"][0]["tones"]) == (
        "4 Young 1, Concord, your status?",
        1,
    )


def test_elsewhere_the_dispatcher_tones_it(folsom):
    folsom.on("B21")
    assert folsom.dispatcher.post("units/B21/tone")["data"]["scripts"][0]["tones"] == 3


def test_cover_from_another_agency_can_request_medical(ccom):
    visitor = ccom.person("officer", agency="SAPD")
    visitor.post("units/1R1/log-on")
    number = enter(ccom, "DIS")
    assert visitor.request("post", f"incidents/{number}/medical").status_code == 403
    ccom.do(f"D {number} 1R1")
    assert visitor.post(f"incidents/{number}/medical")["script"] == "Need medical at 12 Oak Street."
