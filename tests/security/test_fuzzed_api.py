"""Made-up requests and command lines, the same on every run. None may be a server error.

For a deeper run: WATCHBOARD_FUZZ_EXAMPLES=50 pytest tests/security/test_fuzzed_api.py --timeout 0
"""

import json
import os
import random
import traceback
from urllib.parse import quote, urlencode

import pytest
import schemathesis
from django.db import transaction
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from schemathesis import GenerationMode

from console.grammar import verbs
from gis.layers.load import load_layer

EXAMPLES = int(os.environ.get("WATCHBOARD_FUZZ_EXAMPLES", "2"))
SLIPS = [
    *(
        "",
        ";",
        "0",
        "-1",
        "9" * 25,
        "1e9",
        "nan",
        "²",
        "٣",
        "2460",
        "9999-12-31",
        "0001-01-01 0000",
    ),
    *("x" * 600, "ß" * 20, "{0}", "%s", "\\", "'", "🚓", ",", "/", "B21", "B21 B21", "S5", "Q1"),
]


class Target:
    """A center with something open of most kinds. Each request is undone after it."""

    def __init__(self, room):
        oak = {"name": "Oak St", "geometry": [(-121.17, 38.67), (-121.16, 38.67)]}
        load_layer(room.center, "streets", [{**oak, "left_from": 1, "left_to": 99}])
        self.chief, self.slug = room.supervisor, room.center.slug
        for role in ("dispatcher", "administrator", "auditor"):
            self.chief.user.memberships.create(center=room.center, role=role)
        room.on("B21", "B22", "B31", "K92", "S5")
        self.number, self.other = room.new("415 11 Oak St"), room.new("459 13 Oak St")
        self.chief.do(
            *(f"D {self.number} B21", "EM K92", "BOLO robbery; 7XYZ111", "RUN B21 7XYZ111"),
            *("MSG ALL briefing", "SVC B21 tow flatbed", "LOG extra patrol", "LIST FAILSOFT"),
        )
        self.board = self.chief.get("board")
        self.faults, self.statuses = {}, []

    def id_under(self, path):
        """Of a row in the board's section that the route is named for."""
        rows = self.board.get(path.split("/")[5].replace("-", "_"))
        return rows[0]["id"] if rows else 1

    def send(self, label, method, url, body):
        with transaction.atomic():
            try:
                response = self.chief.client.generic(method, url, body, "application/json")
                self.statuses.append(response.status_code)
                assert response.status_code < 500, response.content
            except Exception:
                self.faults[label] = f"{url:.300} {body:.400}\n{traceback.format_exc(limit=-4)}"
            transaction.set_rollback(True)

    def check(self):
        assert not self.faults, "\n".join(f"{label} {why}" for label, why in self.faults.items())
        # Or it would prove only that nonsense is turned away at the door.
        assert sum(status < 300 for status in self.statuses) > len(self.statuses) / 6


@pytest.fixture
def target(folsom, clock):
    return Target(folsom)


def test_no_request_that_schemathesis_makes_is_a_server_error(target, client):
    schema = schemathesis.openapi.from_dict(client.get("/api/v1/schema").json())
    real = {"unit": "B31", "units": ["B31"], "call_sign": "B31", "incident": target.other}
    real |= {"type": "415", "code": "W6", "status": "available", "agency": "FPD"}

    def send(case, made_up):
        # Mostly real units, calls and codes, or few requests would get past "not found".
        parts, body = case.path_parameters | {"slug": target.slug}, case.body
        if not made_up:
            parts |= {"sign": "B21", "number": target.number, "id": target.id_under(case.path)}
            if isinstance(body, dict):
                body = body | {name: real[name] for name in body.keys() & real.keys()}
        path = case.path.format_map({name: quote(str(value)) for name, value in parts.items()})
        query = {name: value for name, value in (case.query or {}).items() if value is not None}
        is_json = body is None or isinstance(body, dict | list | str | int | float)
        url = f"{path}?{urlencode(query, True, errors='ignore')}"
        text = json.dumps(body, default=repr) if is_json else ""
        target.send(case.operation.label, case.method, url, text)

    modes = [GenerationMode.POSITIVE] + [GenerationMode.NEGATIVE] * (EXAMPLES > 5)
    for operation in (each.ok() for each in schema.get_all_operations()):
        run = given(
            st.one_of(*(operation.as_strategy(generation_mode=mode) for mode in modes)),
            st.integers(0, 7).map(lambda draw: draw == 7),
        )(send)
        settings(
            max_examples=EXAMPLES,
            derandomize=True,
            deadline=None,
            phases=[Phase.generate],
            suppress_health_check=list(HealthCheck),
        )(run)()
    target.check()


def test_no_slip_in_a_commands_example_is_a_server_error(target):
    for name, verb in verbs().items():
        chance = random.Random(name)
        for _ in range(EXAMPLES):
            line = chance.choice(verb.examples)
            words = line.replace("0006", target.number).replace("0007", target.other).split()
            place = chance.randint(1, len(words))
            words[place : place + chance.randint(0, 1)] = [chance.choice(SLIPS)]
            body = json.dumps({"line": " ".join(words)})
            target.send(name, "POST", f"/api/v1/centers/{target.slug}/commands", body)
    target.check()
