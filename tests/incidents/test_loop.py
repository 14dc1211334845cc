"""A call from entry to disposition."""

import pytest

UNITS = {"folsom": "B21", "concord": "4Y1", "netcom": "2C152", "ccom": "2D44", "blank": "A1"}


@pytest.mark.parametrize(("preset", "sign"), UNITS.items())
def test_a_new_center_can_work_a_call_at_once(make_room, preset, sign):
    room = make_room(preset)
    room.do(f"on {sign.lower()}")
    number = room.new("UNK 12 Oak St; two men arguing")
    assert [call["status"] for call in room.board()["incidents"]] == ["pending"]

    assert room.do(f"D {number[-4:]}")["incident"] == number
    for line, status in (("ACK", "dispatched"), ("ER", "en_route"), ("OS", "on_scene")):
        room.do(f"{line} {sign}")
        assert (room.unit(sign)["status"], room.unit(sign)["incident"]) == (status, number)
    room.do(f"N {sign} one left on foot; red cap", f"CL {sign} W6")

    call = room.call(number)
    assert (call["status"], call["disposition"]) == ("closed", "W6")
    assert "one left on foot; red cap" in room.history(number)
    steps = ("received", "entered", "dispatched", "en_route", "arrived", "cleared")
    times = [call[f"{step}_at"] for step in steps]
    assert times == sorted(times)
    board = room.board()
    assert (board["incidents"], board["prompts"]) == ([], [])
    assert [(unit["status"], unit["incident"]) for unit in board["units"]] == [("available", None)]


def test_an_officer_works_a_call_from_the_mdc(folsom):
    officer = folsom.officer("B21")
    number = folsom.new("602 12 Oak St; man in the yard")
    folsom.do(f"D {number} B21")

    assert officer.get("units/B21/assignment")["incident"]["narrative"] == "man in the yard"
    officer.post("units/B21/en-route", incident=number)
    officer.post("units/B21/status", status="on_scene")
    officer.post(f"incidents/{number}/notes", text="gone on arrival")
    officer.post("units/B21/clear", code="S1")

    assert folsom.call(number)["disposition"] == "S1"
    assert officer.get("units/B21/assignment")["incident"] is None
    officer.post("units/B21/log-off")
    assert folsom.board()["units"] == []


@pytest.mark.parametrize(
    "line",
    [
        "ER B31",
        "OS B31",
        "CL B31 W6",
        "OFF B31",
        "C4 B31",
        "CK B31 5",
        "TS B31 Oak/5th",
        "ON B31",
        "ON B41",
        "SIGN B31 B32",
        "D B31",
        "D B31 B21 B31",
        "NEW 415 x",
        "CL 0001 W6",
    ],
)
def test_an_officer_cannot_act_for_another_unit(folsom, line):
    officer = folsom.officer("B21")
    folsom.on("B31")
    folsom.do(f"D {folsom.new('602 12 Oak St')} B31")
    before = folsom.board()["seq"]

    officer.refused(line, 403)

    assert folsom.board()["seq"] == before


def test_an_officer_signs_in_to_a_unit_that_dispatch_logged_on(folsom):
    folsom.on("B21")
    officer = folsom.officer("B21")
    assert officer.get("me")["unit"] == "B21"
    assert "already logged on" in folsom.person("officer").refused("ON B21", 403)


def test_nothing_of_one_center_is_visible_from_another(folsom, make_room):
    folsom.on("B21")
    number = folsom.new("415 12 Oak St")
    other = make_room("folsom")

    for path in ("board", "events", "config", f"incidents/{number}", "units/B21"):
        assert folsom.outsider.request("get", path).status_code == 404
    assert other.dispatcher.request("get", f"incidents/{number}").status_code == 404
    assert other.dispatcher.get("events")["events"] == []
    assert other.dispatcher.get("search", q="oak")["incidents"] == []


def test_one_person_has_each_agency_s_rights_only_in_that_agency(ccom):
    from agencies.models.centers import Agency

    person = ccom.person("dispatcher", agency="CCSO")
    sandy = Agency.objects.get(center=ccom.center, code="SAPD")
    person.user.memberships.create(center=ccom.center, agency=sandy, role="call-taker")
    ccom.on("1R1")
    sandy_call = person.post("incidents", type="THEFT", location="x", agency="SAPD")["incident"]

    person.do("ON 2D44", f"PRI {sandy_call} 3")
    assert "that agency" in person.refused(f"D {sandy_call} 1R1", 403)
    assert "that agency" in person.refused("ON 2R2", 403)


def test_errors_are_problem_documents(folsom):
    response = folsom.dispatcher.request("post", "commands", {"line": "NEW 4155 12 Oak St"})

    assert response["Content-Type"] == "application/problem+json"
    problem = response.json()
    assert (problem["status"], problem["span"]) == (400, [4, 8])
    assert "415 Disturbance" in problem["detail"]


def test_the_schema_describes_every_route_without_complaint(client):
    from drf_spectacular.drainage import GENERATOR_STATS

    from journal.api.routes import ROUTES

    paths = client.get("/api/v1/schema").json()["paths"]

    assert sum(len(methods) for methods in paths.values()) >= len(ROUTES)
    assert not GENERATOR_STATS, [*GENERATOR_STATS._error_cache, *GENERATOR_STATS._warn_cache]
