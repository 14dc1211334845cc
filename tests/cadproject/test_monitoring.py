import json
import logging
from datetime import timedelta

import pytest
from django.core.management import call_command
from django.db import connection
from django.utils import timezone
from prometheus_client.parser import text_string_to_metric_families

from agencies.models.centers import Center
from cadproject.monitoring.logs import JsonFormatter
from console.commands import run_line
from journal.actors import Actor
from journal.models.events import Sweep


def swept(seconds_ago):
    at = timezone.now() - timedelta(seconds=seconds_ago)
    Sweep.objects.update_or_create(pk=1, defaults={"finished_at": at})


def test_late_timers_fail_readiness_but_commands_are_still_taken(client, db):
    swept(0)
    assert client.get("/readyz").status_code == 200
    swept(60)
    ready = client.get("/readyz")
    assert ready.status_code == 503
    assert ready.json()["timers"].startswith("were last swept 6")
    assert client.get("/healthz", headers={"Host": "balancer"}).status_code == 200


def test_no_redis_fails_readiness_only(client, db, settings, tmp_path):
    settings.REDIS_URL = f"unix://{tmp_path}/none.sock"
    assert client.get("/readyz").json()["redis"] == "does not answer"
    assert client.get("/healthz").status_code == 200


def test_a_database_that_refuses_writes_is_not_healthy(client, db):
    connection.cursor().execute("SET TRANSACTION READ ONLY")
    reply = client.get("/healthz")
    assert (reply.status_code, reply.json()) == (503, {"database": "refuses writes"})


@pytest.mark.parametrize(("token", "sent"), [("", ""), ("", "Bearer "), ("right", "Bearer é")])
def test_metrics_need_their_token(client, settings, token, sent):
    settings.METRICS_TOKEN = token
    assert client.get("/metrics", headers={"Authorization": sent}).status_code == 401


def test_metrics_count_calls_and_name_routes_but_no_call(client, db, settings):
    settings.METRICS_TOKEN = "right"
    call_command("create_center", "oak", "--preset", "folsom")
    actor = Actor.system(Center.objects.get(slug="oak"), "Test")
    run_line(actor=actor, line="ON B21")
    number = run_line(actor=actor, line="NEW 415 12 Elm St").incident
    client.get(f"/api/v1/centers/oak/incidents/{number}")

    text = client.get("/metrics", headers={"Authorization": "Bearer right"}).text
    values = {
        (sample.name, *sample.labels.values()): sample.value
        for family in text_string_to_metric_families(text)
        for sample in family.samples
    }
    assert values["watchboard_calls", "oak", "pending"] == 1
    assert values["watchboard_units", "oak", "available"] == 1
    assert values["watchboard_database_up",] == 1
    assert 'route="api/v1/centers/<slug:slug>/incidents/<str:number>"' in text
    assert number not in text


def logged(details):
    caller = "Maria Okafor"
    try:
        raise ValueError(f"duplicate key ({caller})")
    except ValueError as error:
        arguments = (3, caller, error)
        trace = (ValueError, error, error.__traceback__)
        record = logging.LogRecord("x", logging.ERROR, "", 0, "Try %d for %s: %r", arguments, trace)
    return JsonFormatter(details).format(record)


def test_a_log_line_keeps_the_fault_and_loses_the_name():
    line = logged(details=False)
    assert "Okafor" not in line
    parsed = json.loads(line)
    assert parsed["message"] == "Try 3 for [withheld]: 'ValueError'"
    assert parsed["error"]["stack"][0].endswith(" logged")


def test_details_can_be_turned_on():
    assert json.loads(logged(details=True))["error"]["message"] == "duplicate key (Maria Okafor)"


def test_the_request_log_holds_no_part_of_the_address(client, db, caplog):
    with caplog.at_level(logging.INFO, "watchboard.requests"):
        client.get("/api/v1/centers/oak/geocode?q=Okafor")
    [line] = [JsonFormatter().format(record) for record in caplog.records]
    assert "Okafor" not in line
    assert json.loads(line)["route"] == "api/v1/centers/<slug:slug>/geocode"
