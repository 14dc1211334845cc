"""Schemathesis makes requests from the OpenAPI document. None may be a server error.

For a deeper run: WATCHBOARD_FUZZ_EXAMPLES=50 pytest tests/security/test_fuzzed_api.py --timeout 0
"""

import json
import os
import traceback
from urllib.parse import quote, urlencode

import schemathesis
from django.db import transaction
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from schemathesis import GenerationMode

from gis.layers.load import load_layer

EXAMPLES = int(os.environ.get("WATCHBOARD_FUZZ_EXAMPLES", "3"))


def test_no_request_is_a_server_error(folsom, client):
    oak = {"name": "Oak St", "geometry": [(-121.17, 38.67), (-121.16, 38.67)]}
    load_layer(folsom.center, "streets", [{**oak, "left_from": 1, "left_to": 99}])
    chief = folsom.supervisor
    for role in ("dispatcher", "administrator", "auditor"):
        chief.user.memberships.create(center=folsom.center, role=role)
    folsom.on("B21", "B31")
    number = folsom.new("415 11 Oak St")
    folsom.do(f"D {number} B21")
    schema = schemathesis.openapi.from_dict(client.get("/api/v1/schema").json())
    operations = [each.ok() for each in schema.get_all_operations()]
    faults, statuses = {}, []

    def send(case, made_up):
        # Mostly a real unit and call, or few requests would get past "not found".
        parts = {"slug": folsom.center.slug} | (
            {} if made_up else {"sign": "B21", "number": number}
        )
        parts = {name: quote(str(value)) for name, value in (case.path_parameters | parts).items()}
        is_json = case.body is None or isinstance(case.body, dict | list | str | int | float)
        query = {name: value for name, value in (case.query or {}).items() if value is not None}
        with transaction.atomic():
            try:
                response = chief.client.generic(
                    case.method,
                    case.path.format_map(parts) + "?" + urlencode(query, True, errors="ignore"),
                    json.dumps(case.body, default=repr) if is_json else "",
                    "application/json",
                )
                statuses.append(response.status_code)
                assert response.status_code < 500, response.content
            except Exception:
                trace = traceback.format_exc(limit=-4)
                faults[case.operation.label] = f"{parts} {query} {case.body!r:.400}\n{trace}"
            transaction.set_rollback(True)

    modes = [GenerationMode.POSITIVE] + [GenerationMode.NEGATIVE] * (EXAMPLES > 5)
    for operation in operations:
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

    assert not faults, "\n".join(f"{label} {fault}" for label, fault in faults.items())
    assert sum(status < 300 for status in statuses) > len(operations) / 2
