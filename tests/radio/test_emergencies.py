"""Raising an emergency, from every source and whatever is wrong."""

import pytest

from agencies.models.centers import Agency
from agencies.models.codes import IncidentType
from radio.actions import emergencies
from radio.models.channels import Channel
from radio.models.emergencies import ContactStep, Emergency, Radio
from radio.models.policy import RadioPolicy
from tests.radio.alarms import HERE, alarms, notices, on_a_stop, only_alarm
from tests.radio.town import channel, everything_said

pytestmark = pytest.mark.usefixtures("clock")


def test_a_typed_emergency_with_a_location_does_everything_at_once(folsom):
    folsom.on("B21", "B22", "B31")
    on_a_stop(folsom)
    reply = folsom.do("EM B21")
    call = folsom.call(reply["incident"])
    assert (call["type"], call["priority"], call["location"]) == ("1199", 1, "12 Oak St")
    assert reply["script"].splitlines() == [
        "All units, Boy 21 needs help at 12 Oak Street.",
        "Attention all units, clear the air on Folsom Main for an officer needing help at "
        "12 Oak Street. Units not on the call, monitor Tac 1.",
    ]
    assert reply["data"]["scripts"][0]["tones"] == 3
    assert (
        sorted(reply["data"]["cover"])
        == sorted(folsom.recommended(call["number"]))
        == ["B22", "B31"]
    )
    assert folsom.unit("B21")["emergency"] is True
    assert channel(folsom, "Folsom Main")["restricted"]
    assert notices(folsom) == ["Emergency: B21 at 12 Oak St."]
    assert len(folsom.prompts("stage_medical")) == 1
    assert only_alarm(folsom)["acknowledged_at"] is None


def test_answering_its_prompts_sends_cover_and_stages_medical(folsom):
    folsom.on("B21", "B31")
    number = folsom.do("EM B21 12 Oak St")["incident"]
    folsom.do(f"ANS {folsom.prompts('emergency_cover')[0]['id']} send")
    folsom.do(f"ANS {folsom.prompts('stage_medical')[0]['id']} staged")
    assert (folsom.unit("B31")["incident"], folsom.unit("B21")["incident"]) == (number, None)
    assert folsom.board()["radio_calls"][0]["staging"]


def test_a_supervisor_s_own_key_is_an_mdc_activation(folsom):
    folsom.supervisor.post("units/S5/log-on", mdc=True)
    folsom.supervisor.post("units/S5/emergency")
    assert only_alarm(folsom)["source"] == "mdc"


@pytest.mark.parametrize("link", ["call_sign", "vehicle", "officer"])
def test_a_radio_id_names_the_unit_that_has_the_radio(ccom, link):
    officer = ccom.person("officer")
    officer.post("units/2D70/log-on", vehicle="412")
    value = {"call_sign": "2D70", "vehicle": "412", "officer": officer.user}[link]
    Radio.objects.create(center=ccom.center, radio_id="70A1", **{link: value})
    on_a_stop(ccom, "2D70")
    ccom.person("officer").post("emergencies", radio_id="70a1")
    assert (only_alarm(ccom)["call_sign"], only_alarm(ccom)["source"]) == ("2D70", "radio")
    # The unit works Net 2, but its button takes the radio to Net 1.
    assert [row["channel"] for row in ccom.board()["restrictions"]] == ["Net 1"]


def test_an_unknown_radio_id_still_alarms(ccom):
    reply = ccom.person("officer").post("emergencies", radio_id=704112)
    alarm = only_alarm(ccom)
    assert alarm["who"] == "radio 704112 (unit unknown)"
    assert "Find which agency has this radio" in [rung["text"] for rung in alarm["ladder"]]
    assert reply["script"].startswith("Radio 7-0-4, 1-1-2, CCOM, emergency activation.")
    assert "704112" in notices(ccom)[0]


def test_a_block_of_radio_ids_names_the_agency(ccom):
    for block, code in [("7*", "CCSO"), ("704*", "SAPD")]:
        agency = Agency.objects.get(center=ccom.center, code=code)
        Radio.objects.create(center=ccom.center, radio_id=block, agency=agency)
    ccom.do("EMR 704112")
    assert "Sandy" in only_alarm(ccom)["who"]


@pytest.mark.parametrize("sign", ["B21", "B22"])
def test_a_teamed_unit_has_one_emergency_with_both_officers_named(folsom, sign):
    officers = {each: folsom.officer(each) for each in ("B21", "B22")}
    folsom.do("TEAM B22 B21")
    officers[sign].post(f"units/{sign}/emergency")
    officers["B22"].post("emergencies")
    alarm = only_alarm(folsom)
    assert all(officer.user.username in alarm["who"] for officer in officers.values())
    assert [unit["emergency"] for unit in folsom.board()["units"]] == [True, True]
    folsom.do("SPLIT B22", "EMEND B22")
    assert [unit["emergency"] for unit in folsom.board()["units"]] == [False, False]


def test_two_at_once_are_kept_apart(ccom):
    ccom.on("2D44", "2D70")
    first, second = ccom.do("EM 2D44 12 Oak St"), ccom.do("EM 2D70 40 Elm St")
    assert first["incident"] != second["incident"]
    assert "switch to Net 3" in second["script"]
    assert ccom.dispatcher.get("nets")["priority_only"]
    assert "more than one" in ccom.refused("EMACK", 400)
    assert "2D44 acknowledged" in ccom.do("EMACK 2D70", "EMACK")["message"]
    ccom.do("EMEND 2D44")
    assert only_alarm(ccom)["call_sign"] == "2D70"
    assert [row["channel"] for row in ccom.board()["restrictions"]] == ["Net 2"]


def test_a_channel_two_emergencies_share_opens_after_the_last(folsom):
    for sign in ("B21", "B31"):
        folsom.dispatcher.post("emergencies", call_sign=sign, location="12 Oak St", channel="Main")
    folsom.do("EMEND B21")
    assert channel(folsom, "Folsom Main")["restricted"]
    assert "resume normal traffic" in folsom.do("EMEND B31")["script"]


def test_raising_it_again_sounds_again_and_follows_the_officer(folsom):
    officer = folsom.officer("B21")
    number = officer.post("emergencies", **HERE)["incident"]
    folsom.do("EMACK B21")
    officer.post("emergencies", lat=38.68, lon=-121.17)
    alarm = only_alarm(folsom)
    assert (alarm["activations"], alarm["acknowledged_at"], alarm["incident"]) == (2, None, number)
    assert folsom.call(number)["lat"] == 38.68
    assert len(folsom.board()["incidents"]) == 1


def test_correcting_the_call_corrects_the_banner_and_the_script(folsom):
    number = folsom.do("EM B21 12 Oak St")["incident"]
    folsom.do(f"LOC {number} 40 Elm St")
    assert only_alarm(folsom)["location"] == "40 Elm St"
    assert "Oak" not in everything_said(folsom)


def test_a_resend_with_the_same_key_is_one_activation(folsom):
    officer = folsom.officer("B21")
    replies = [
        officer.request("post", "emergencies", HERE, Idempotency_Key="k").json() for _ in "12"
    ]
    assert replies[0] == replies[1]
    assert only_alarm(folsom)["activations"] == 1


def test_a_unit_that_is_not_logged_on_is_put_on_the_board(folsom):
    folsom.do("em b21")
    assert folsom.unit("B21")["emergency"] is True


def test_a_sign_that_no_scheme_accepts_still_alarms(folsom):
    folsom.do("EM ZZ9 12 Oak St")
    assert (only_alarm(folsom)["who"], only_alarm(folsom)["location"]) == (
        "ZZ9 (unit unknown)",
        "12 Oak St",
    )


def test_an_officer_who_is_not_logged_on_is_named(folsom):
    officer = folsom.person("officer", "rivera")
    officer.post("emergencies", **HERE)
    alarm = only_alarm(folsom)
    assert (alarm["who"], alarm["user_id"]) == ("rivera (not logged on)", officer.user.pk)
    assert alarm["incident"]


@pytest.mark.parametrize(
    "body",
    [
        {"lat": 0, "lon": 0},
        {"lat": 91, "lon": 5},
        {"lat": "NaN", "lon": "NaN"},
        {"lat": 38.6, "lon": None, "at": "yesterday", "radio_id": ["x"]},
        ["not", "an", "object"],
    ],
)
def test_a_body_that_cannot_be_read_still_alarms(folsom, body):
    assert folsom.officer("B21").request("post", "emergencies", body).status_code == 200
    assert (only_alarm(folsom)["call_sign"], only_alarm(folsom)["location"]) == ("B21", "")


def test_a_center_with_nothing_set_up_still_alarms(make_room):
    room = make_room("blank")
    for table in (IncidentType, Channel):
        table.objects.filter(center=room.center).update(retired=True)
    for table in (RadioPolicy, ContactStep):
        table.objects.filter(center=room.center).delete()
    reply = room.do("EM A1 12 Oak St")
    assert "needs help at 12 Oak St" in reply["script"]
    assert any("Enter the call with NEW" in warning for warning in reply["warnings"])
    assert only_alarm(room)["location"] == "12 Oak St"


@pytest.mark.parametrize("broken", ["whereabouts", "respond"])
def test_a_fault_in_the_response_does_not_stop_the_alarm(folsom, monkeypatch, broken):
    folsom.on("B21")
    monkeypatch.setattr(emergencies, broken, lambda *args, **kwargs: 1 / 0)
    reply = folsom.do("EM B21 12 Oak St")
    assert "no call was opened" in reply["warnings"][0]
    assert (only_alarm(folsom)["activations"], only_alarm(folsom)["last_known"]) == (1, "12 Oak St")
    assert folsom.unit("B21")["emergency"] is True


def test_who_may_do_what(folsom):
    mine, other = folsom.officer("B21"), folsom.officer("B31")
    assert other.request("post", "units/B21/emergency").status_code == 403
    assert folsom.person("auditor").request("post", "emergencies").status_code == 403
    assert folsom.outsider.request("post", "emergencies").status_code == 404
    assert alarms(folsom) == []
    emergency = mine.post("emergencies")["data"]["emergency"]
    for step in ("acknowledge", "resolve"):
        assert mine.request("post", f"emergencies/{emergency}/{step}").status_code == 403


def test_another_center_cannot_resolve_it(folsom, concord):
    emergency = folsom.do("EM B21")["data"]["emergency"]
    assert concord.dispatcher.request("post", f"emergencies/{emergency}/resolve").status_code == 404


def test_a_login_that_is_rate_limited_can_still_call_for_help(folsom, settings):
    officer, dispatcher = folsom.officer("B21"), folsom.dispatcher
    settings.REQUEST_BURST_SECONDS = 0
    assert officer.request("post", "units/B21/code-4").status_code == 429
    assert dispatcher.request("post", "commands", {"line": "ON B31"}).status_code == 429
    emergency = officer.post("emergencies")["data"]["emergency"]
    officer.post("units/B21/emergency")
    dispatcher.do("EM B31", "EMR 704112", "EMACK B31")
    for step, body in [("acknowledge", {}), ("attempts", {}), ("location", {"location": "Oak"})]:
        dispatcher.post(f"emergencies/{emergency}/{step}", **body)
    assert Emergency.objects.filter(center=folsom.center).count() == 3


def test_a_key_that_was_used_for_something_else_does_not_stop_it(folsom):
    officer = folsom.person("officer")
    officer.request("post", "units/B21/log-on", Idempotency_Key="k")
    assert officer.request("post", "emergencies", Idempotency_Key="k").status_code == 200
    assert only_alarm(folsom)["call_sign"] == "B21"


def test_one_queued_out_of_signal_alarms_with_its_own_time(folsom):
    officer = folsom.officer("B21")
    pressed = folsom.board()["now"]
    folsom.wait(minutes=3)
    assert "needs help" in officer.post("emergencies", at=pressed, **HERE)["script"]
    assert (only_alarm(folsom)["raised_at"], only_alarm(folsom)["acknowledged_at"]) == (
        pressed,
        None,
    )


def test_cover_is_called_where_it_listens_and_told_to_join_the_closed_channel(folsom):
    folsom.on("B21", "B31")
    cover = folsom.do(f"D {folsom.do('EM B21 12 Oak St')['incident']} B31")
    assert cover["data"]["scripts"][0]["channels"] == ["Tac 1"]
    assert "Cover for Boy 21. Switch to Folsom Main." in cover["script"]
    assert channel(folsom, "Folsom Main")["units"] == ["B21", "B31"]
