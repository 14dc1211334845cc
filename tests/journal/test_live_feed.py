import json
from datetime import UTC, datetime, timedelta

import pytest
from websockets.exceptions import ConnectionClosed, InvalidStatus
from websockets.sync.client import connect

from agencies.models.people import Membership


def until(feed, wanted):
    """Every message up to and including the first that is wanted."""
    seen = []
    while not seen or not wanted(seen[-1]):
        assert len(seen) < 60, seen
        seen.append(json.loads(feed.recv(timeout=20)))
    return seen


def events_through(feed, seq):
    seen = until(feed, lambda message: message["type"] == "event" and message["seq"] == seq)
    return [message for message in seen if message["type"] == "event"]


def test_a_socket_gets_heartbeats_and_what_its_owner_may_see(live):
    center = live.center("folsom")
    dispatcher, officer = center.person("dispatcher"), center.person("officer")
    with dispatcher.socket() as console, officer.socket() as mdc:
        dispatcher.command("ON B21")
        last = dispatcher.command("NEW 484 9 Hidden Ln; x; CONF")["seq"]

        shown, veiled = events_through(console, last), events_through(mdc, last)
        beat = until(console, lambda m: m["type"] == "heartbeat" and m["sweep_lag"] is not None)[-1]

    assert (
        [event["seq"] for event in shown]
        == [event["seq"] for event in veiled]
        == list(range(1, last + 1))
    )
    assert "Hidden" in json.dumps(shown) and "Hidden" not in json.dumps(veiled)
    assert beat["seq"] >= 1 and beat["now"]


def test_of_two_officers_only_the_one_sent_is_shown_a_confidential_call(live):
    center = live.center("folsom")
    dispatcher, sent, other = (center.person(role) for role in ("dispatcher", "officer", "officer"))
    sent.command("ON B21")
    number = dispatcher.command("NEW 484 9 Hidden Ln; x; CONF")["incident"]
    with other.socket() as before, sent.socket() as own, other.socket() as after:
        last = dispatcher.command(f"D {number} B21")["seq"]
        seen = [json.dumps(events_through(feed, last)) for feed in (before, own, after)]

    assert ["Hidden" in each for each in seen] == [False, True, False]


def test_with_redis_stopped_commands_succeed_boards_follow_and_timers_fire(live):
    dispatcher = live.center("folsom").person("dispatcher")
    with dispatcher.socket() as early, live.stopped("redis"), dispatcher.socket() as late:
        dispatcher.command("ON B21")
        number = dispatcher.command("NEW 415 12 Oak St")["incident"]
        last = dispatcher.command(f"D {number} B21")["seq"]

        for feed in (early, late):
            assert [event["seq"] for event in events_through(feed, last)] == list(
                range(1, last + 1)
            )
        assert dispatcher.board()["units"][0]["incident"] == number

        a_minute_ago = datetime.now(UTC) - timedelta(seconds=59)
        dispatcher.api.post("commands", json={"line": "CK B21 1", "at": a_minute_ago.isoformat()})
        assert until(late, lambda m: m.get("kind") == "timer.expired")[-1]["unit"] == "B21"
        assert until(late, lambda m: m["type"] == "heartbeat")[-1]["sweep_lag"] > 5


def test_a_login_that_loses_its_role_loses_its_socket(live):
    dispatcher = live.center("blank").person("dispatcher")
    with dispatcher.socket() as feed, pytest.raises(ConnectionClosed) as closed:
        Membership.objects.filter(user=dispatcher.user).delete()
        until(feed, lambda message: False)
    assert closed.value.rcvd.code == 4401


def test_a_socket_is_refused_to_strangers(live):
    center, outsider = live.center("blank"), live.center("blank").person("supervisor")
    url = f"ws://127.0.0.1:{live.port}/ws/v1/centers/{center.slug}/board"
    for headers in ({}, outsider.headers):
        with pytest.raises(InvalidStatus), connect(url, additional_headers=headers, proxy=None):
            pass
