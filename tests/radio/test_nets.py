import pytest

from radio.tasks.schedule import keep_radio_schedule
from tests.cast import local
from tests.radio.town import channel, enter, everything_said, on_map

pytestmark = pytest.mark.usefixtures("clock")

# One unit each of an 82nd Avenue district, an East district and the Forest Service.
SIGNS = ("2D44", "2D70", "6F111")

# Closed nets; then the net of each of those units, the service net, and priority traffic only.
THREE_NETS = [
    ("", "122", "3", False),
    ("1", "222", "3", False),
    ("2", "111", "3", False),
    ("3", "122", None, False),
    ("12", "333", "3", True),
    ("13", "222", "2", True),
    ("23", "111", "1", True),
]
TWO_NETS = [("", "112", "2", False), ("1", "222", "2", True), ("2", "111", "1", True)]


def arrangement(room):
    nets = room.dispatcher.get("nets")
    on = {sign: each["name"][-1] for each in nets["channels"] for sign in each["units"]}
    service = next((each["name"][-1] for each in nets["channels"] if each["service"]), None)
    return "".join(on[sign] for sign in SIGNS), service, nets["priority_only"]


@pytest.mark.parametrize(
    ("table", "times"),
    [(THREE_NETS, [(12, 0, 0), (2, 59, 59)]), (TWO_NETS, [(3, 0, 0), (11, 59, 59)])],
)
def test_every_row_of_the_closure_table_at_both_ends_of_its_hours(ccom, clock, table, times):
    ccom.on(*SIGNS)
    for closed, *expected in table:
        for net in closed:
            ccom.do(f"AIR Net {net}")
        for time in times:
            clock.move_to(local(2026, 6, 11, *time))
            assert arrangement(ccom) == tuple(expected), (closed, time)
        for net in closed:
            ccom.do(f"OPEN Net {net}")


def test_a_closure_carries_across_a_changeover_which_is_announced_once(ccom, clock):
    clock.move_to(local(2026, 6, 11, 2, 59))
    ccom.on(*SIGNS)
    keep_radio_schedule()
    ccom.do("AIR Net 1")
    assert arrangement(ccom) == ("222", "3", False)
    clock.move_to(local(2026, 6, 11, 3, 0))
    keep_radio_schedule()
    keep_radio_schedule()
    assert arrangement(ccom) == ("222", "2", True)
    assert everything_said(ccom).count("now in 2-net operation") == 1


def test_an_override_holds_until_it_is_lifted(ccom, clock):
    ccom.on(*SIGNS)
    assert (
        ccom.do("NETS 2")["script"]
        == "All units, CCOM is now in 2-net operation. Service is on Net 2."
    )
    clock.move_to(local(2026, 6, 11, 13))
    assert arrangement(ccom) == ("112", "2", False)
    ccom.dispatcher.post("nets/plan", plan=None)
    assert arrangement(ccom) == ("122", "3", False)
    assert "2-net, 3-net" in ccom.refused("NETS 4", 404)


def test_the_closure_is_announced_on_every_net_with_area_type_and_number(ccom):
    number = enter(ccom, "SHT")
    on_map(number, beat="East")
    reply = ccom.do(f"AIR {number}")
    assert reply["script"] == (
        f"All units, Net 2 is closed for a shooting in East, call {number}. "
        "All other units switch to Net 1. Service is on Net 3."
    )
    assert reply["data"]["scripts"][0]["channels"] == ["Net 2", "Net 1", "Net 3"]


def test_clearing_the_air_moves_everyone_but_the_call_s_units(folsom):
    folsom.on("B21", "B31")
    folsom.do("SS B21 12 Oak St", "AIR B21; a foot pursuit")
    assert folsom.board()["restrictions"][0]["marker_seconds"] == 10
    assert (channel(folsom, "Folsom Main")["units"], channel(folsom, "Tac 1")["units"]) == (
        ["B21"],
        ["B31"],
    )
    assert folsom.do(f"D {enter(folsom, '415')} B31")["data"]["scripts"][0]["channels"] == ["Tac 1"]
    assert "already restricted" in folsom.do("AIR FP M")["message"]
    assert folsom.do("AIR B31")["script"].endswith("monitor Tac 2.")
    folsom.do("OPEN T1", "OPEN")
    assert channel(folsom, "Folsom Main")["units"] == ["B21", "B31"]
    assert "clear the air" not in everything_said(folsom)


@pytest.mark.parametrize(
    ("by", "ends"),
    [("", False), ("4Y2", False), ("4Y1", True), ("4S1", True), ("officer is by phone", True)],
)
def test_a_code_33_is_ended_by_the_involved_officer_or_a_supervisor(concord, by, ends):
    concord.on("4Y1", "4Y2", "4S1")
    assert concord.do("SS 4Y1 12 Oak St", "33 4Y1; a fight")["script"] == (
        "Code 33 on Channel 1 for a fight at 12 Oak Street. All other units to Channel 2."
    )
    response = concord.dispatcher.request("post", "commands", {"line": f"OPEN CH1; {by}"})
    assert response.status_code == (200 if ends else 409)
    assert channel(concord, "Channel 1")["restricted"] is not ends


def test_an_officer_closes_and_opens_only_the_unit_s_own_channel(concord):
    involved, other = concord.officer("4Y1"), concord.officer("4Y2")
    assert involved.request("post", "restrictions", {"channel": "CH3"}).status_code == 403
    reply = involved.post("restrictions", announce=False)
    assert "script" not in reply
    path = f"restrictions/{reply['data']['restriction']}/end"
    assert other.request("post", path).status_code == 403
    involved.post(path)
    assert concord.board()["restrictions"] == []


def test_a_channel_is_given_to_a_call_and_a_dispatcher(folsom):
    folsom.on("B21")
    number = folsom.do("SS B21 12 Oak St")["incident"]
    assert "No dispatcher monitors Tac 2" in folsom.do(f"CHAN {number} FP T2")["warnings"][0]
    folsom.do("WORK tac2")
    tac = channel(folsom, "Tac 2")
    assert (tac["units"], tac["dispatcher"]) == (["B21"], folsom.dispatcher.user.username)
    assert (tac["recorded"], tac["retention_days"]) == (True, 366)
    folsom.do("CL B21 X1")
    assert channel(folsom, "Tac 2")["units"] == []
    assert "Try Tac" in folsom.refused("WORK Tac 9", 404)


def test_only_the_agency_that_made_a_patch_changes_it(netcom):
    owner, other = (netcom.person("dispatcher", agency=code) for code in ("WPD", "SCPD"))
    patch = owner.do("PATCH Watsonville, White")["data"]["patch"]
    assert "Watsonville" in other.refused(f"UNPATCH {patch}", 403)
    other.refused(f"REPATCH {patch} add Red", 403)
    owner.do(f"REPATCH {patch} add Red", f"REPATCH {patch} remove CLEMARS")
    assert netcom.board()["patches"][0]["channels"] == ["Watsonville", "Red"]
    owner.post(f"patches/{patch}/end")
    assert netcom.board()["patches"] == []


def test_an_outside_agency_s_patch_is_dropped_only_with_a_reason(folsom):
    patch = folsom.do("PATCH Main, County 4; County Sheriff")["data"]["patch"]
    assert "County Sheriff" in folsom.refused(f"UNPATCH {patch}")
    folsom.do(f"UNPATCH {patch} they called to say it is down")
    assert "two different" in folsom.refused("MSEL Main, FP M", 400)


def test_commlink_is_started_at_a_supervisor_s_request(folsom):
    folsom.on("S5", "B21")
    assert "supervisor" in folsom.refused("COMMLINK Main; B21")
    reply = folsom.do("COMMLINK Main; S5")
    assert "has started CommLink on Folsom Main" in reply["script"]
    assert reply["data"]["scripts"][0]["channels"] == ["Hotline"]
