from datetime import timedelta
from io import StringIO

import pytest
from django.core.management import CommandError, call_command
from django.db import DatabaseError, connection, transaction
from django.db.models import Q
from django.utils import timezone

from agencies.problems import Refused
from journal import deadlines
from journal.commands import command
from journal.models.events import Checkpoint, Event
from journal.selectors import rewind
from units.models.units import Unit


def send(person, line, key):
    return person.request("post", "commands", {"line": line}, Idempotency_Key=key)


def test_a_repeat_gets_the_first_reply(folsom):
    folsom.on("B21")
    for key, line in enumerate(("NEW 415 12 Oak St", "OFF B21")):
        first, again = (send(folsom.dispatcher, line, str(key)) for _ in range(2))
        assert (again.status_code, again.json()) == (200, first.json())
    assert len(folsom.board()["incidents"]) == 1


def test_a_key_belongs_to_one_person_and_one_request(folsom):
    send(folsom.dispatcher, "NEW 484 a", "k")

    assert send(folsom.dispatcher, "NEW 484 b", "k").status_code == 409
    assert send(folsom.call_taker, "NEW 484 a", "k").status_code == 200
    assert len(folsom.board()["incidents"]) == 2


def test_a_refused_command_leaves_nothing_and_no_gap(folsom):
    with pytest.raises(Refused), command(folsom.dispatcher.actor) as tx:
        tx.record("test.line", "never")
        raise Refused("no")
    folsom.on("B21")

    assert [(e["seq"], e["kind"]) for e in folsom.dispatcher.get("events")["events"]] == [
        (1, "unit.logged_on")
    ]


def test_an_event_names_its_actor_and_position(folsom):
    folsom.dispatcher.request("post", "commands", {"line": "ON B21"}, Watchboard_Position="DP2")
    (event,) = folsom.dispatcher.get("events")["events"]
    assert (event["actor"], event["position"]) == (folsom.dispatcher.user.username, "DP2")


def test_events_come_in_pages(folsom):
    folsom.on("B11", "B21", "B31")
    page = folsom.dispatcher.get("events", after=1, limit=1)
    assert ([event["seq"] for event in page["events"]], page["more"], page["seq"]) == ([2], True, 3)


@pytest.mark.parametrize("change", [lambda rows: rows.update(text="x"), lambda rows: rows.delete()])
def test_the_database_refuses_to_change_history(folsom, change):
    folsom.on("B21")
    with pytest.raises(DatabaseError), transaction.atomic():
        change(Event.objects.filter(center=folsom.center))


@pytest.mark.parametrize(
    ("tampering", "fault"),
    [
        ("UPDATE journal_event SET text = 'x' WHERE seq = 2", "event 2 was altered"),
        ("UPDATE journal_event SET changes = '[]' WHERE seq = 1", "event 1 was altered"),
        ("DELETE FROM journal_event WHERE seq = 2", "event 2 is missing"),
        ("DELETE FROM journal_event WHERE seq > 2", "event 3 is missing"),
    ],
)
def test_verify_journal_names_the_first_fault(folsom, tampering, fault):
    folsom.on("B11", "B21")
    with command(folsom.dispatcher.actor) as tx:
        tx.record("test.line", "é🚓", data={"big": 1e20, "zero": -0.0, "small": 1.5e-7})
    out = StringIO()
    call_command("verify_journal", "--center", folsom.center.slug, stdout=out)
    assert "3 events intact" in out.getvalue()

    with connection.cursor() as cursor:
        cursor.execute("SET LOCAL session_replication_role = replica")
        cursor.execute(tampering)

    with pytest.raises(CommandError, match=fault):
        call_command("verify_journal")


def test_rewind_shows_the_board_as_it_stood(folsom, clock, monkeypatch):
    monkeypatch.setattr(rewind, "CHECKPOINT_EVERY", 3)
    stood = []
    for line in ("ON B21", "NEW 415 a", "D 0001 B21", "OS B21", "CL B21 W6", "OFF B21"):
        folsom.do(line)
        stood.append((timezone.now() + timedelta(seconds=1), folsom.board()))
        folsom.wait(seconds=10)
    rewind.save_checkpoints(folsom.center)
    assert Checkpoint.objects.filter(center=folsom.center).count() > 1

    for moment, board in stood:
        past = folsom.supervisor.get("board", at=moment.isoformat())
        assert {**past, "now": board["now"], "config_version": board["config_version"]} == board
    assert (
        folsom.dispatcher.request("get", "board", {"at": stood[0][0].isoformat()}).status_code
        == 403
    )


def test_rewind_hides_a_call_that_is_confidential_now(folsom, clock):
    number = folsom.new("484 a")
    then = timezone.now().isoformat()
    folsom.wait(seconds=10)
    folsom.do(f"CONF {number}")

    assert folsom.person("auditor").get("board", at=then)["incidents"] == []
    assert len(folsom.supervisor.get("board", at=then)["incidents"]) == 1


def test_a_broken_deadline_stops_no_other_and_shows_as_lag(folsom, clock, monkeypatch):
    def explode(tx, unit):
        raise RuntimeError("broken")

    folsom.wait()
    folsom.do("ON B21", "NEW 211 a")
    broken = deadlines.Deadline(Unit, "logged_on_at", Q(), explode)
    monkeypatch.setattr(deadlines, "DEADLINES", [broken, *deadlines.DEADLINES])

    folsom.wait(minutes=1)

    assert folsom.board()["incidents"][0]["overdue"]
    assert folsom.dispatcher.get("events")["sweep_lag"] == 60


@pytest.mark.parametrize(
    ("body", "status", "told"),
    [
        (b"{", 400, "not JSON"),
        (b"[]", 400, "dictionary"),
        (b'{"line": "N \\u0000"}', 400, "NUL"),
        (b"[" * 40 + b"]" * 40, 400, "nested"),
        (b'{"line": "' + b"x" * 10_001 + b'"}', 400, "10000"),
        (b" " * 30_000_000, 413, "limit"),
    ],
    ids=["broken", "list", "nul", "deep", "long line", "huge"],
)
def test_a_bad_body_is_refused_by_name(folsom, body, status, told):
    url = f"/api/v1/centers/{folsom.center.slug}/commands"
    response = folsom.dispatcher.client.post(url, body, content_type="application/json")
    assert (response.status_code, told in response.json()["detail"]) == (status, True)
