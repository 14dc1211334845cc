import json

import pytest

SECRET = "stolen patrol car"


def everything_seen_by(person, number):
    paths = ["board", "events", "incidents", "search?q=patrol", "prompts", "units/B21/history"]
    paths += ["units/B21/assignment", "premises?location=9 Hidden Ln", f"incidents/{number}"]
    return json.dumps([person.request("get", path).json() for path in paths]).lower()


@pytest.mark.parametrize("from_the_start", [True, False])
def test_a_confidential_call_is_seen_only_by_those_who_need_it(folsom, from_the_start):
    sent, other = folsom.officer("B21"), folsom.officer("B31")
    number = folsom.new(f"10851 9 Hidden Ln; {SECRET}; {'CONF' if from_the_start else ''}")
    if not from_the_start:
        folsom.do(f"CONF {number}")
    assert sent.request("get", f"incidents/{number}").status_code == 404

    folsom.do(f"D {number} B21", f"N {number} {SECRET} again")

    for person in (folsom.call_taker, sent):
        assert SECRET in everything_seen_by(person, number)
    for person in (other, folsom.person("auditor")):
        seen = everything_seen_by(person, number)
        assert SECRET not in seen and "10851" not in seen
    other.refused(f"N {number} hello", 404)
    assert number in folsom.prompts("supervisor_notice")[0]["text"]


def test_hidden_events_leave_no_gap_and_take_the_call_off_the_board(folsom):
    officer = folsom.officer("B31")
    number = folsom.new("10851 9 Hidden Ln")
    seen = officer.get("board")

    folsom.do(f"CONF {number}")

    events = officer.get("events", after=seen["seq"])["events"]
    assert [event["seq"] for event in events] == list(
        range(seen["seq"] + 1, folsom.board()["seq"] + 1)
    )
    assert {event["kind"] for event in events} == {"hidden"}
    removal = {"section": "incidents", "id": seen["incidents"][0]["id"], "row": None}
    assert removal in events[0]["changes"]


def test_another_agency_s_dispatcher_does_not_see_it(ccom):
    number = ccom.new("THEFT 9 Hidden Ln; x; CONF")

    assert ccom.person("dispatcher", agency="SAPD").get("board")["incidents"] == []
    assert ccom.person("dispatcher", agency="CCSO").get(f"incidents/{number}")["confidential"]
