"""Whatever is typed, an old snapshot plus the events since equals a fresh snapshot."""

import random
from collections import Counter

import pytest

from incidents.models.assignments import Assignment
from incidents.models.calls import Incident
from journal.chain import first_fault
from journal.sections import SECTIONS

CENTERS = {
    "folsom": (["B21", "B22", "B31", "S5", "W70"], ["211", "415", "484", "FIRE", "AOD"]),
    "concord": (["4Y1", "4Y2", "4Y4", "4S1", "4K1"], ["211", "415", "594", "RAJ", "459A"]),
    "netcom": (["1-2", "1-3", "2C152", "1D1", "1-10"], ["211", "415", "PARK", "BIKE"]),
    "ccom": (["2D44", "2D45", "2D10", "1R1", "2D90"], ["SHT", "DIS", "THEFT", "ATL"]),
}
LINES = {
    "ON {u}": 5, "OFF {u}": 1, "SIGN {u} {v}": 1, "TEAM {u} {v}": 1, "SPLIT {u}": 2,
    "NEW {t} 12 Oak St; words": 4, "NEW {t} 9 Elm St; words; CONF IP {u}": 2,
    "D {c}": 4, "D {c} {u} {v}; why": 4, "PRE {c} {u}": 2, "REQ {c} {u}": 1, "HOLD {c} {u}": 1,
    "ACK {u}": 1, "ER {u}": 3, "OS {u}": 3, "CL {u} W6": 4, "CL {u}": 2, "CL {c} Q1": 1,
    "CANCEL {u}": 1, "SWAP {u} {v} why": 2, "PRIM {u}": 1, "SELF {u} {c}": 1, "VOL {u} {c}": 1,
    "C4 {u}": 1, "CK {u} 3": 1, "CK {c}": 1, "WA {u}": 1, "TS {u} 7XYZ111; 7XYZ111": 2,
    "ST {u} meal": 1, "BRK {u} meal": 1, "AV {u}": 1, "N {c} a note": 1, "TYPE {c} {t}": 1,
    "PRI {c} 1": 1, "FLAG {c} CONF": 1, "FLAG {c} CONF OFF": 1, "LOC {c} 9 Elm St": 1,
    "MERGE {c} {d}": 1, "REOPEN {c}": 1, "SCHED {c} 1400": 1, "DESK {c}": 1, "DISC {c}": 1,
    "HAZL 12 Oak St; dog": 1, "ROLL": 1, "EM {u}": 1, "ANS {p} {a} by radio": 8,
}  # fmt: skip


def rows(board):
    return {name: {row["id"]: row for row in board[name]} for name in SECTIONS}


class Screen:
    """A client that took one snapshot and has only followed events since."""

    def __init__(self, person):
        self.person = person
        board = person.get("board")
        self.seq, self.rows = board["seq"], rows(board)

    def follow(self):
        for event in self.person.get("events", after=self.seq)["events"]:
            assert event["seq"] == self.seq + 1
            self.seq += 1
            for change in event["changes"]:
                self.rows[change["section"]].pop(change["id"], None)
                if change["row"]:
                    self.rows[change["section"]][change["id"]] = change["row"]


def check_invariants(center, board):
    active = Assignment.objects.filter(center=center, cleared_at=None)
    on_call = dict(active.values_list("unit__call_sign", "incident__number"))
    assert {u["call_sign"]: u["incident"] for u in board["units"] if u["incident"]} == on_call
    assert {sign: c["number"] for c in board["incidents"] for sign in c["units"]} == on_call
    for unit in board["units"]:
        assert not (unit["available"] and unit["incident"])
        assert unit["incident"] or unit["status"] not in ("dispatched", "en_route", "on_scene")
    for call in board["incidents"]:
        assert (call["status"] == "active") == bool(call["units"])
        assert call["primary"] in call["units"] or call["disposition"] or not call["units"]
        if call["status"] == "pending" and call["queue"] == "dispatch":
            assert call["due_at"], "a waiting call has no timer"


@pytest.mark.parametrize(("seed", "preset"), list(enumerate(CENTERS)))
def test_random_commands(make_room, clock, seed, preset):
    dice, room = random.Random(seed), make_room(preset)
    signs, types = CENTERS[preset]
    officer = room.officer(signs[0])
    screens = [Screen(room.dispatcher), Screen(officer)]
    entered, statuses, board = [], Counter(), room.board()

    for step in range(150):
        calls = [call["number"] for call in board["incidents"]] + entered[-1:] or ["0001"]
        prompt = dice.choice(board["prompts"] or [{"id": 1, "answers": ["ok"]}])
        line = dice.choices([*LINES], [*LINES.values()])[0].format(
            u=dice.choice(signs),
            v=dice.choice(signs),
            t=dice.choice(types),
            c=dice.choice(calls),
            d=dice.choice(calls),
            p=prompt["id"],
            a=dice.choice(prompt["answers"]),
        )
        person = dice.choices([room.dispatcher, room.supervisor, officer], [6, 2, 1])[0]
        reply = person.request("post", "commands", {"line": line})
        statuses[reply.status_code] += 1
        if reply.status_code != 200:
            continue
        if line.startswith("NEW"):
            entered.append(reply.json()["incident"])
        room.wait(seconds=dice.choice([1, 20, 300]))
        board = room.board()
        check_invariants(room.center, board)
        for screen in screens:
            screen.follow()
            fresh = board if screen.person is room.dispatcher else screen.person.get("board")
            assert screen.rows == rows(fresh), f"step {step}: {line}"

    assert statuses.keys() <= {200, 400, 403, 404, 409} and statuses[200] > 45
    assert Incident.objects.filter(center=room.center, number__in=entered).count() == len(entered)
    assert first_fault(room.center) is None
