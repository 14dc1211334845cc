import pytest

from radio.models.checklists import Checklist, ChecklistStep, Effect
from radio.tasks.schedule import keep_radio_schedule
from tests.cast import local
from tests.radio.town import channel, everything_said

pytestmark = pytest.mark.usefixtures("clock")


def runs(room):
    return {run["code"]: run for run in room.board()["checklist_runs"]}


@pytest.mark.parametrize("preset", ["folsom", "concord", "netcom", "ccom", "blank"])
def test_every_checklist_of_a_preset_can_be_worked_to_its_end(make_room, preset):
    room = make_room(preset)
    for checklist in Checklist.objects.filter(center=room.center):
        room.do(f"LIST {checklist.code}", *[f"STEP {checklist.code}"] * checklist.steps.count())
        if checklist.outage:
            assert all(step["done_at"] for step in runs(room)[checklist.code]["steps"])
            room.do(f"ENDLIST {checklist.code}")
    board = room.board()
    assert board["checklist_runs"] == board["patches"] == []


def test_site_trunking_patches_multi_selects_and_calls_the_roll(folsom):
    folsom.on("B21", "B31")
    folsom.do("LIST CITY", *["STEP CITY"] * 4)
    assert [(patch["kind"], patch["channels"]) for patch in folsom.board()["patches"]] == [
        ("patch", ["Folsom Main", "City backup"]),
        ("multi_select", ["Folsom Main", "City backup"]),
    ]
    assert len(folsom.prompts("roll_call")) == 2
    assert {step["done_by"] for step in runs(folsom)["CITY"]["steps"]} == {
        folsom.dispatcher.user.username
    }
    assert "already stamped" in folsom.refused("STEP CITY 2")
    assert "already started" in folsom.refused("LIST CITY")


def test_failsoft_drops_patches_on_the_way_in_and_out(folsom):
    for line in ("LIST FAILSOFT", "ENDLIST FAILSOFT"):
        folsom.do("PATCH Main, Tac 2", "MSEL Main, Tac 2")
        warnings = " ".join(folsom.do(line)["warnings"])
        assert "emergency buttons do not work" in warnings
        assert folsom.board()["patches"] == []


def test_mutual_aid_offers_its_channels_in_order_and_can_move_again(folsom):
    folsom.on("B21")
    folsom.do("LIST MUTUAL")
    assert runs(folsom)["MUTUAL"]["steps"][2]["channels"] == ["CLAW8", "TAC91", "CAL90", "CFIRE1"]
    assert folsom.do("STEP MUTUAL 3")["script"] == "All units, switch to CLAW8."
    folsom.do("STEP MUTUAL 3 TAC91")
    assert channel(folsom, "TAC91")["units"] == ["B21"]
    assert "CLAW8" not in everything_said(folsom)
    folsom.do("ENDLIST MUTUAL")
    assert channel(folsom, "Folsom Main")["units"] == ["B21"]


def test_a_total_failure_messages_every_mdc(folsom):
    officer = folsom.officer("B21")
    folsom.do("LIST TOTAL", "STEP TOTAL")
    board = officer.get("board")
    assert "UHF 450 portable" in board["messages"][0]["text"]
    assert board["checklist_runs"][0]["outage"]


def test_a_skipped_step_is_stamped_without_its_effect(concord):
    run = concord.dispatcher.post("checklist-runs", checklist="outage")["data"]["run"]
    concord.dispatcher.post(f"checklist-runs/{run}/steps/1", skip=True, note="in the room")
    assert runs(concord)["OUTAGE"]["steps"][0]["skipped"]
    assert concord.prompts("supervisor_notice") == []


def test_editing_a_checklist_leaves_the_one_being_worked_alone(concord):
    concord.do("LIST OUTAGE")
    ChecklistStep.objects.filter(center=concord.center, effect=Effect.NOTIFY).delete()
    concord.do("STEP OUTAGE")
    assert concord.prompts("supervisor_notice")[0]["text"] == "Radio outage is in effect."


def test_equipment_tests_come_around_weekly_and_monthly(concord, clock):
    def due_on(month, day):
        clock.move_to(local(2026, month, day, 0, 1))
        keep_radio_schedule()
        keep_radio_schedule()
        codes = sorted(runs(concord))
        for code in codes:
            concord.do(f"ENDLIST {code} done on paper")
        return codes

    assert due_on(6, 11) == ["BACKUP", "POWER"]
    assert due_on(6, 14) == []
    assert due_on(6, 29) == ["POWER"]
    assert due_on(7, 1) == ["BACKUP"]
    concord.do("LIST POWER")
    assert "not stamped" in concord.refused("ENDLIST POWER")
