"""Records checks from the question to the words, with a gateway on this machine."""

from datetime import date

import pytest
from django.utils import timezone

from agencies.models.access import Access
from incidents.actions.checks import record_gateway_answers
from incidents.models.checks import RecordsCheck
from incidents.models.connections import Gateway
from incidents.models.hot_list import HotListEntry
from incidents.outbound.signing import is_signed
from incidents.records.gateway import ask_gateway
from journal.actors import Actor
from tests.peer import Peer, work

pytestmark = pytest.mark.usefixtures("clock")

STOLEN = {"plate": "1SAM123", "color": "blue", "make": "Ford", "model": "Explorer"}
WANTED = {"kind": "warrant", "last_name": "Doe", "first_name": "Jan", "born": date(1956, 11, 12)}
STOP = "TS B21 Oak/5th; 1SAM123; red Ford"


@pytest.fixture
def peer():
    with Peer() as peer:
        yield peer


def listed(room, **fields):
    HotListEntry.objects.create(center=room.center, **fields)


def connect(room, peer, **fields):
    listed(room, plate="OTHER1")
    return Gateway.objects.create(center=room.center, name="State", url=peer.url, **fields)


def said(room, kind=None):
    scripts = [each for each in room.board()["scripts"] if kind in (None, each["kind"])]
    return " ".join(step for script in scripts for step in script["steps"])


def last_return(room):
    return room.dispatcher.get(f"checks/{room.board()['checks'][-1]['id']}")


def closed_channels(room):
    return [each["channel"] for each in room.board()["restrictions"]]


def test_a_stolen_plate_is_withheld_until_the_unit_is_clear_to_copy(folsom):
    listed(folsom, **STOLEN)
    folsom.on("B21")
    reply = folsom.do(STOP)
    assert reply["script"].endswith("Boy 21, clear for 10-11?")
    everything = str([reply, folsom.board(), folsom.dispatcher.get("events")]).lower()
    assert not any(word in everything for word in ("10851", "stolen", "explorer"))
    assert "First ask" in folsom.refused("REG B21")
    assert folsom.do("COPY B21")["script"].startswith(
        "Boy 21, per hot list, that plate returns 10851 on a blue Ford Explorer, "
        "10-20 and is it occupied?"
    )
    assert said(folsom, "clear_to_copy") == ""
    folsom.wait(minutes=2)
    assert closed_channels(folsom) == []


@pytest.mark.parametrize(
    ("kind", "asked", "told"),
    [
        ("warrant", "10-35.", "with a warrant, the summary"),
        ("officer_safety", "10-35 information.", "officer safety information, the summary"),
        ("weapons_permit", "10-35 William.", "a concealed weapons permit"),
        ("watch_list", "10-35 Tom.", "an Interpol hit to follow up."),
    ],
)
def test_each_form_of_10_35(ccom, kind, asked, told):
    listed(ccom, **{**WANTED, "kind": kind, "summary": "the summary"})
    ccom.on("2D44")
    assert asked in ccom.do("NAME 2D44 Doe, Jan; 111256")["script"]
    script = ccom.do("COPY 2D44")["script"]
    assert "Doe returns" in script
    assert told in script


@pytest.mark.parametrize("by", ["dispatcher", "timer"])
def test_no_answer_escalates_and_code_4_ends_it(folsom, by):
    listed(folsom, **STOLEN)
    folsom.on("B21", "B31")
    number = folsom.do(STOP)["incident"]
    folsom.do("NOANS B21") if by == "dispatcher" else folsom.wait(seconds=60)
    assert folsom.board()["restrictions"][0]["marker_seconds"] == 10
    assert (folsom.unit("B31")["incident"], folsom.call(number)["priority"]) == (number, 1)
    assert "B21 is not answering" in folsom.prompts("supervisor_notice")[0]["text"]
    assert "10851" not in said(folsom) and "Explorer" not in said(folsom)
    assert "has not copied" in folsom.do("C4 B21")["warnings"][0]
    assert (closed_channels(folsom), folsom.unit("B31")["status"]) == ([], "available")
    assert "10851" in folsom.do("COPY B21")["script"]


def test_a_silent_unit_with_no_call_gets_one_where_avl_last_saw_it(folsom):
    listed(folsom, **STOLEN)
    folsom.on("B21")
    folsom.dispatcher.post(
        "units/B21/positions", lat=38.67, lon=-121.15, at=timezone.now().isoformat()
    )
    folsom.do("RUN B21 1SAM123")
    reply = folsom.do("NOANS B21")
    call = folsom.call(reply["incident"])
    assert (call["lat"], call["lon"], call["units"]) == (38.67, -121.15, ["B21"])
    assert "AVL: 38.67000, -121.15000" in reply["message"]
    assert "No cover was sent" in reply["message"]
    assert folsom.prompts("cover")


def test_the_marker_stays_while_another_unit_is_silent(folsom):
    listed(folsom, **STOLEN)
    folsom.on("B21", "B31")
    folsom.do(STOP, STOP.replace("B21", "B31"), "NOANS B21", "NOANS B31", "C4 B21")
    assert closed_channels(folsom)
    folsom.do("C4 B31")
    assert not closed_channels(folsom)


def test_information_hits_do_not_escalate_by_themselves(folsom):
    listed(folsom, **{**WANTED, "kind": "weapons_permit"})
    folsom.do("ON B21", "NAME B21 Doe Jan 111256")
    folsom.wait(minutes=3)
    assert (last_return(folsom)["stage"], closed_channels(folsom)) == ("withheld", [])


def test_a_warrant_starts_cover_until_code_4(ccom):
    listed(ccom, **WANTED)
    officer = ccom.officer("2D44")
    ccom.on("2D45")
    number = ccom.do("SS 2D44 Oak/5th")["incident"]
    officer.post("checks", kind="person", last_name="doe", first_name="jan", born="1956-11-12")
    assert ccom.unit("2D45")["incident"] == number
    assert "warrant" not in said(ccom)
    ccom.do("COPY 2D44", "C4 2D44")
    assert ccom.unit("2D45")["status"] == "available"


@pytest.mark.parametrize(("local", "count"), [(True, 1), (False, 2)])
def test_a_warrant_stays_until_it_is_confirmed(concord, local, count):
    listed(concord, **WANTED, local=local)
    concord.do("ON 4Y1", "10-29 4Y1 Doe, Jan; 111256", "COPY 4Y1", "C4 4Y1")
    concord.wait(minutes=20)
    assert last_return(concord)["steps_left"] == count
    assert "not all done" in concord.refused("RUNX 4Y1")
    concord.do(*["WCONF 4Y1 per records"] * count)
    assert "due diligence" in last_return(concord)["confirmations"][-1]["text"]
    concord.wait(minutes=15)
    assert concord.board()["checks"] == []


@pytest.mark.parametrize(
    ("typed", "near"),
    [
        ("Doe, Jan; 111256", [False]),
        ("Doe, Jan", [True]),
        ("Doe, Pat; 111256", [True]),
        ("Doe, Jan; 010190", []),
    ],
)
def test_a_name_without_its_birth_date_is_only_a_near_match(concord, typed, near):
    listed(concord, **WANTED)
    concord.do("ON 4Y1", f"NAME 4Y1 {typed}")
    assert [found["near"] for found in last_return(concord)["findings"]] == near


def test_an_expired_entry_and_another_centers_entry_do_not_hit(folsom, concord):
    listed(folsom, **STOLEN, expires=date(2026, 6, 9))
    listed(concord, **STOLEN)
    folsom.do("ON B21", STOP)
    assert last_return(folsom)["findings"] == []


def test_a_corrected_plate_is_run_again(folsom):
    listed(folsom, **STOLEN)
    number = folsom.do("ON B21", STOP.replace("123", "128"))["incident"]
    folsom.dispatcher.request("patch", f"incidents/{number}", {"plate": "1SAM123", "version": 1})
    assert last_return(folsom)["stage"] == "withheld"


def test_a_mobile_id_check_records_its_legal_basis(concord):
    officer = concord.officer("4Y1")
    assert (
        "legal basis" in officer.request("post", "checks", {"kind": "mobile_id"}).json()["detail"]
    )
    assert "on probable cause" in concord.do("MID 4Y1 prob")["message"]
    assert last_return(concord)["legal_basis"] == "probable_cause"


def test_the_third_check_at_once_belongs_on_the_secondary(concord):
    concord.on("4Y1")
    replies = [concord.do(f"NAME 4Y1 {name}, Jan") for name in ("Doe", "Roe", "Poe")]
    assert [bool(reply["warnings"]) for reply in replies] == [False, False, True]
    assert "switch to Channel" in replies[2]["script"]


def test_a_hit_says_who_has_it_and_who_did_not_answer(folsom, peer):
    connect(folsom, peer)
    peer.as_gateway({"kind": "weapons_permit"}, Warrants="maintenance")
    folsom.do("ON B21", "NAME B21 Doe, Jan")
    work()
    assert folsom.do("COPY B21")["script"] == (
        "Boy 21, per NCIC, Doe returns with a weapons permit, 10-20? Warrants did not answer."
    )


def test_a_hit_on_a_confidential_call_is_given_another_way(folsom):
    listed(folsom, **STOLEN)
    number = folsom.do("ON B21", "SS B21 Oak/5th")["incident"]
    folsom.do(f"CONF {number}", "RUN B21 1SAM123")
    reply = folsom.do("COPY B21")
    assert "script" not in reply and "by MDC or phone" in reply["warnings"][0]


def test_an_out_of_state_check_says_what_it_did_not_cover(ccom):
    ccom.on("2D44")
    assert "no wants" not in ccom.do("DL 2D44 1234567; Doe")["script"]
    assert "driving status only and no wants" in ccom.do("DL 2D44 1234567 WA; Doe")["script"]
    assert "separate check" in ccom.do("TS 2D44 123XYZ-Washington; 82nd/Sunnyside")["script"]
    assert "registration is a separate check" in last_return(ccom)["result"]


def test_only_the_asking_unit_and_dispatch_staff_see_a_return(folsom):
    listed(folsom, **STOLEN)
    asker, other = folsom.officer("B21"), folsom.officer("B31")
    check = asker.post("checks", plate="1SAM123")["data"]["check"]
    assert asker.get(f"checks/{check}")["result"].startswith("Hit: Stolen vehicle")
    for person, status in (
        (other, 404),
        (folsom.person("administrator"), 403),
        (folsom.outsider, 404),
    ):
        assert person.request("get", f"checks/{check}").status_code == status
        assert person.request("post", f"checks/{check}/release").status_code == status
    assert "1SAM123" not in str([other.get("board"), other.get("events"), other.get("checks")])
    assert [read.user for read in Access.objects.filter(kind="records_return")] == [asker.user]
    assert last_return(folsom)["asked_by"] == asker.user.username


def test_sources_that_are_not_set_up_never_read_as_no_record(folsom):
    script = folsom.do("ON B21", "RUN B21 1SAM123")["script"]
    assert script == (
        "Boy 21, on that plate, incomplete return. Hot list and state gateway not checked. "
        "No hit in BOLOs."
    )


def test_the_gateway_is_asked_once_with_who_asked_and_a_signature(folsom, peer):
    gateway = connect(folsom, peer, token="abc")
    peer.as_gateway()
    reply = folsom.do("ON B21", "RUN B21 1SAM123")
    assert "Still waiting for State" in reply["message"] and "script" not in reply
    work()
    work()
    [asked] = peer.received
    assert {
        "plate": "1SAM123",
        "state": "CA",
        "unit": "B21",
        "agency": "FPD",
    }.items() <= asked.json.items()
    assert asked.json["asked_by"] == folsom.dispatcher.user.username
    assert is_signed(gateway.secret, asked.headers, asked.body)
    assert asked.headers["authorization"] == "Bearer abc"
    assert said(folsom).endswith("no hit in hot list, BOLOs or NCIC.")
    assert last_return(folsom)["complete"]


def trickle(peer):
    while not peer.closing.wait(0.2):
        yield b" "


@pytest.mark.parametrize(
    ("reply", "reason"),
    [
        (lambda peer, asked: (500, b""), "HTTP 500"),
        (lambda peer, asked: (200, b"<html>"), "not JSON"),
        (lambda peer, asked: (200, {"id": asked, "sources": []}), "documented form"),
        (
            lambda peer, asked: (200, {"id": asked, "sources": [{"name": "A", "answered": True}]}),
            "documented form",
        ),
        (
            lambda peer, asked: (
                200,
                {"id": "x", "sources": [{"name": "A", "answered": True, "records": []}]},
            ),
            "another check",
        ),
        (lambda peer, asked: (200, b" " * 1_100_000), "bytes"),
        (lambda peer, asked: (200, trickle(peer)), "no reply in 1 seconds"),
    ],
)
def test_a_failing_gateway_reads_as_did_not_answer(folsom, peer, reply, reason):
    connect(folsom, peer, seconds=1 if "no reply" in reason else 30)
    peer.reply = lambda received: reply(peer, received.json["id"])
    folsom.do("ON B21", STOP)
    work()
    assert "incomplete return. State did not answer." in said(folsom, "return")
    assert reason in last_return(folsom)["sources"][-1]["reason"]


def test_one_source_down_behind_the_gateway_is_named(folsom, peer):
    connect(folsom, peer)
    peer.as_gateway(DMV="maintenance")
    folsom.do("ON B21", "RUN B21 1SAM123")
    work()
    assert last_return(folsom)["result"].startswith("Incomplete return. DMV did not answer.")


def test_a_lost_task_reads_as_did_not_answer_even_before_the_sweep(folsom, peer, clock):
    connect(folsom, peer)
    folsom.do("ON B21", STOP)
    clock.shift(15)
    assert "State did not answer" in last_return(folsom)["result"]
    folsom.wait()
    assert "State did not answer" in said(folsom, "return")


def test_a_hit_that_comes_after_the_deadline_is_still_raised(folsom, peer):
    gateway = connect(folsom, peer)
    peer.as_gateway({"kind": "a kind we have never seen", "summary": None})
    folsom.do("ON B21", STOP)
    check = RecordsCheck.objects.get()
    answers = ask_gateway(gateway, check)
    folsom.wait(seconds=15)
    record_gateway_answers(actor=Actor.system(folsom.center, "State"), check=check, answers=answers)
    assert said(folsom, "clear_to_copy") == "Boy 21, clear for 10-11?"
    assert last_return(folsom)["complete"]


@pytest.mark.parametrize(("make", "read_back"), [("Ford", False), ("Honda", True)])
def test_registration_is_read_at_a_stop_only_on_a_mismatch_or_request(
    folsom, peer, make, read_back
):
    connect(folsom, peer)
    peer.as_gateway({"kind": "registration", "make": make, "vehicle": f"2015 {make}"})
    folsom.do("ON B21", STOP)
    work()
    assert (f"egistered to a 2015 {make}" in said(folsom)) is read_back
    assert f"egistered to a 2015 {make}" in folsom.do("10-28 B21")["script"]


def test_a_dealer_record_is_only_on_file_and_an_assault_weapon_is_never_voiced(folsom):
    listed(folsom, kind="dealer_record", number="A1", summary="a revolver sold in 2019")
    listed(folsom, kind="dealer_record", number="B2", summary="a rifle")
    listed(folsom, kind="assault_weapon", number="B2", summary="a rifle")
    script = folsom.do("ON B21", "GUN B21 A1")["script"]
    assert "there is a dealer record of sale on file." in script and "revolver" not in script
    assert "a revolver sold in 2019" in folsom.do("REG B21")["script"]
    folsom.do("GUN B21 B2", "REG B21")
    assert "rifle" not in said(folsom) and "assault" not in said(folsom).lower()
    assert "a rifle" in str(last_return(folsom)["findings"])
