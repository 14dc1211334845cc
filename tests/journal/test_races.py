"""Requests are held at the center's lock until all have done their reading, then let go."""

import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.db import DatabaseError, IntegrityError, connections, transaction
from django.utils import timezone

from incidents.models.assignments import Assignment
from journal.commands import Transaction, command
from journal.deadlines import sweep
from journal.models.events import Event
from tests.cast import Room
from units.models.units import Unit


@pytest.fixture
def room(transactional_db):
    return Room.create("folsom")


@pytest.fixture
def race(monkeypatch):
    def run(*racers):
        gate, lock = threading.Barrier(len(racers), timeout=30), Transaction._lock
        waited = threading.local()

        def held_lock(tx):
            if not getattr(waited, "once", False):
                waited.once = True
                gate.wait()
            return lock(tx)

        def work(racer):
            try:
                return racer()
            finally:
                connections.close_all()

        with monkeypatch.context() as patch, ThreadPoolExecutor(len(racers)) as pool:
            patch.setattr(Transaction, "_lock", held_lock)
            return list(pool.map(work, racers))

    return run


def line(person, text, **headers):
    from copy import copy

    twin = copy(person)
    twin.client = type(person.client)(headers={"Authorization": f"Bearer {person.token}"})
    return lambda: twin.request("post", "commands", {"line": text}, **headers)


def test_one_unit_sent_to_two_calls_goes_to_one(room, race):
    room.on("B21")
    people = [room.dispatcher, room.supervisor]
    calls = [room.new("484 12 Oak St"), room.new("484 9 Elm St")]

    replies = race(*(line(who, f"D {call} B21") for who, call in zip(people, calls, strict=True)))

    statuses = [reply.status_code for reply in replies]
    assert sorted(statuses) == [200, 409]
    won, told = statuses.index(200), replies[statuses.index(409)].json()["detail"]
    assert calls[won] in told and people[won].user.username in told
    assert [room.call(call)["status"] for call in (calls[won], calls[1 - won])] == [
        "active",
        "pending",
    ]


def test_two_dispatchers_accepting_one_recommendation_send_it_once(room, race):
    room.on("B21", "B31")
    number = room.new("602 12 Oak St")

    replies = race(line(room.dispatcher, f"D {number}"), line(room.supervisor, f"D {number}"))

    assert sorted(reply.status_code for reply in replies) == [200, 409]
    assert len(room.call(number)["units"]) == 1


def test_simultaneous_calls_get_their_own_numbers_and_the_journal_no_gaps(room, race):
    replies = race(*(line(room.dispatcher, f"NEW 484 {n} Oak St") for n in range(6)))

    assert len({reply.json()["incident"] for reply in replies}) == 6
    seqs = [event["seq"] for event in room.dispatcher.get("events")["events"]]
    assert seqs == list(range(1, len(seqs) + 1))


def test_one_key_sent_twice_at_once_enters_one_call(room, race):
    twice = [line(room.dispatcher, "NEW 484 12 Oak St", Idempotency_Key="k") for _ in range(2)]

    first, second = race(*twice)

    assert first.json() == second.json()
    assert len(room.board()["incidents"]) == 1


def test_two_sweeps_fire_a_timer_once(room, race):
    room.do("ON B21", "TS B21 Oak/5th", "WA B21")
    Unit.objects.filter(center=room.center).update(due_at=timezone.now() - timedelta(seconds=1))

    race(sweep, sweep)

    assert Event.objects.filter(center=room.center, kind="timer.expired").count() == 1


def test_the_database_itself_refuses_a_second_assignment(folsom):
    folsom.do("ON B21", f"D {folsom.new('484 a')} B21")
    twin = Assignment.objects.get(center=folsom.center)
    twin.pk, twin.is_primary = None, False

    with pytest.raises(IntegrityError, match="one_call_for_a_unit"), transaction.atomic():
        twin.save()


@pytest.mark.timeout(60)
def test_a_server_that_freezes_in_a_command_loses_the_lock_and_the_command(room, monkeypatch):
    actor, holding, thawed = room.dispatcher.actor, threading.Event(), threading.Event()

    def freeze():
        try:
            with command(actor) as tx:
                tx.record("board.changed", "From the frozen server")
                holding.set()
                thawed.wait(30)
        finally:
            connections.close_all()

    with ThreadPoolExecutor(1) as pool:
        with monkeypatch.context() as patch:
            patch.setattr("journal.commands.LONGEST_SILENCE", "200ms")
            frozen = pool.submit(freeze)
            assert holding.wait(30)
        room.on("B21")
        thawed.set()
        with pytest.raises(DatabaseError):
            frozen.result()

    assert list(Event.objects.values_list("seq", "unit")) == [(1, "B21")]
