from datetime import datetime

import pytest
from django.utils import timezone

from incidents.actions.roll_call import plan_roll_call
from tests.cast import PACIFIC, local

pytestmark = pytest.mark.usefixtures("clock")


def expiries(room):
    events = room.dispatcher.get("events")["events"]
    return [event["data"]["timer"] for event in events if event["kind"] == "timer.expired"]


@pytest.mark.parametrize(("kind", "minutes"), [("211", 1), ("415", 10), ("484", 30)])
def test_a_pending_timer_fires_once_at_its_time(folsom, kind, minutes):
    folsom.on("B21")
    number = folsom.new(f"{kind} 12 Oak St")

    folsom.wait(minutes=minutes, seconds=-1)
    assert expiries(folsom) == []
    folsom.wait(seconds=1)
    folsom.wait(minutes=60)

    assert expiries(folsom) == ["pending"]
    assert folsom.call(number)["overdue"]
    assert [prompt["owner"] for prompt in folsom.prompts("holding")] == ["supervisor"]
    folsom.do(f"D {number} B21")
    assert (folsom.call(number)["due_at"], folsom.prompts("holding")) == (None, [])


def test_a_pending_timer_can_be_reset(folsom):
    number = folsom.new("415 12 Oak St")
    folsom.wait(minutes=10)
    folsom.do(f"CK {number} 3")
    assert not folsom.call(number)["overdue"]

    folsom.wait(minutes=3)
    assert expiries(folsom) == ["pending", "pending"]


@pytest.mark.parametrize(
    ("lines", "minutes"),
    [
        (["D 0001 B21"], 2),
        (["D 0001 B21", "ER B21"], 15),
        (["D 0001 B21", "OS B21"], 10),
        (["CL 0001 Q1", "TS B21 Oak/5th"], 5),
        (["D 0001 B21", "CK B21"], 30),
        (["D 0001 B21", "OS B21", "C4 B21", "CK B21 7"], 7),
    ],
)
def test_a_status_timer_fires_at_its_time(folsom, lines, minutes):
    folsom.do("ON B21", "NEW 484 12 Oak St", *lines)

    folsom.wait(minutes=minutes, seconds=-1)
    assert not folsom.unit("B21")["overdue"]
    folsom.wait(seconds=1)

    assert folsom.unit("B21")["overdue"]
    assert expiries(folsom) == ["status"]


@pytest.fixture
def expired(folsom):
    officer = folsom.officer("B21")
    number = officer.do("TS B21 Oak/5th")["incident"]
    folsom.wait(minutes=2)
    officer.do("N B21 writing a ticket")
    folsom.wait(minutes=3)
    return number


@pytest.mark.parametrize("answer", ["ok", "reset"])
def test_an_expired_timer_shows_mdc_activity_and_logs_what_was_done(folsom, expired, answer):
    (check,) = folsom.prompts("welfare_check")
    assert "12:02, 3 min ago" in check["text"]

    folsom.do(f"ANS {check['id']} {answer}")

    assert any(line.endswith(f"Answer: {answer}") for line in folsom.history(expired))
    assert folsom.unit("B21")["due_at"] == "2026-06-10T19:35:00Z"


def test_a_unit_that_does_not_answer_is_reported_and_asked_again(folsom, expired):
    folsom.do(f"ANS {folsom.prompts('welfare_check')[0]['id']} no")
    assert "not answering" in folsom.prompts("supervisor_notice")[0]["text"]

    folsom.wait(minutes=1)
    assert len(folsom.prompts("welfare_check")) == 1


@pytest.mark.parametrize("line", ["CK B21 5", "C4 B21", "CL B21 Y3", "OS B21"])
def test_hearing_from_the_unit_settles_its_check(folsom, expired, line):
    folsom.do(line)
    assert (folsom.prompts("welfare_check"), folsom.unit("B21")["overdue"]) == ([], False)


def test_a_prompt_alarms_when_nobody_answers(folsom, expired):
    folsom.wait(minutes=1)
    assert folsom.prompts("welfare_check")[0]["overdue"]


def test_an_unacknowledged_dispatch_is_asked_about_and_en_route_acknowledges(ccom):
    ccom.on("2D44", "2D45")
    ccom.do(f"D {ccom.new('THEFT a')} 2D44 2D45", "ER 2D45")

    ccom.wait(minutes=10)

    (question,) = ccom.prompts("unacknowledged")
    assert question["unit"] == "2D44"
    ccom.do("ER 2D44")
    assert ccom.prompts("unacknowledged") == []


@pytest.mark.parametrize(("kind", "status"), [("415", "dispatched"), ("PARK", "copied")])
def test_a_two_step_dispatch_counts_when_the_unit_answers(netcom, kind, status):
    netcom.do("ON 523", f"D {netcom.new(f'{kind} a')} 523")
    assert netcom.unit("523")["status"] == "alerted"
    netcom.do("ACK 523")
    assert netcom.unit("523")["status"] == status


@pytest.mark.parametrize(("hour", "minutes"), [(12, 60), (23, 30)])
def test_a_silent_unit_is_checked_sooner_at_night(concord, clock, hour, minutes):
    clock.move_to(local(2026, 6, 10, hour))
    concord.on("Y1", "Y2")
    concord.wait(minutes=minutes - 1)
    concord.do("AV Y2")
    assert concord.prompts("silent_unit") == []

    concord.wait(minutes=1)
    (check,) = concord.prompts("silent_unit")
    assert check["unit"] == "4Y1"
    concord.do(f"ANS {check['id']} ok")
    concord.wait(minutes=minutes)
    assert "4Y1" in [prompt["unit"] for prompt in concord.prompts("silent_unit")]


@pytest.mark.parametrize(("day", "hours"), [(10, range(2, 5)), (12, range(3, 6))])
def test_roll_call_is_drawn_once_inside_the_night_s_window(concord, folsom, clock, day, hours):
    clock.move_to(local(2026, 6, day, 12))
    drawn = plan_roll_call(concord.center, timezone.now())
    due: datetime = drawn.due_at.astimezone(PACIFIC)

    assert (due.day, due.hour in hours) == (day + 1, True)
    assert plan_roll_call(concord.center, timezone.now()).due_at == drawn.due_at
    assert plan_roll_call(folsom.center, timezone.now()) is None


def test_roll_call_tracks_who_answered(concord, clock):
    plan_roll_call(concord.center, timezone.now())
    clock.move_to(local(2026, 6, 11, 5))
    officer = concord.officer("Z1")
    concord.on("Z2", "Z3")
    concord.wait()
    concord.do(f"ANS {concord.prompts('roll_call_due')[0]['id']} start")

    (own,) = officer.get("prompts")["prompts"]
    officer.post(f"prompts/{own['id']}/answer", answer="here")
    waiting = {prompt["unit"]: prompt["id"] for prompt in concord.prompts("roll_call")}
    assert waiting.keys() == {"4Z2", "4Z3"}
    officer.refused(f"ANS {waiting['4Z2']} here", 404)
    concord.do(f"ANS {waiting['4Z3']} no_answer")
    assert "4Z3 is not answering" in concord.prompts("supervisor_notice")[0]["text"]
