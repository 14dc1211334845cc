"""Tokens, rates, sizes and the headers that protect a browser."""

import os
import subprocess
import sys
from datetime import timedelta

import pytest
from django.test import Client

from agencies.models.tokens import Token
from agencies.tokens import issue_token
from console import rates
from journal.api.routes import ROUTES


def test_a_token_is_kept_only_as_a_digest_and_lives_no_longer_than_policy_says(folsom, clock):
    dana = folsom.dispatcher
    secret = issue_token(dana.user, center=folsom.center, name="Long", days=3000)
    token = Token.objects.get(name="Long")
    assert secret[3:] not in str(vars(token))
    assert token.expires_at - token.created_at == timedelta(days=365)
    clock.shift(timedelta(days=364))
    assert dana.request("get", "board").status_code == 200
    clock.shift(timedelta(days=1))
    assert dana.request("get", "board").status_code == 401


@pytest.mark.parametrize(
    ("scope", "statuses"),
    [("full", [200, 200, 200]), ("read", [200, 403, 403]), ("positions", [403, 403, 200])],
)
def test_token_scopes(folsom, scope, statuses):
    car = folsom.officer("B21")
    Token.objects.update(scope=scope)
    assert statuses == [
        car.request("get", "board").status_code,
        car.request("post", "commands", {"line": "TS B21 Oak/5th"}).status_code,
        car.request("post", "units/B21/positions", {"lat": 38, "lon": -121}).status_code,
    ]


def test_a_token_opens_only_its_own_center(folsom, concord):
    dana = folsom.dispatcher
    dana.user.memberships.create(center=concord.center, role="dispatcher")
    dana.center = concord.center
    assert dana.request("get", "board").status_code == 404


def test_a_flood_is_slowed_but_help_is_never_refused(folsom, settings, monkeypatch):
    car = folsom.officer("B21")
    monkeypatch.setattr(rates, "_rested_at", {})
    settings.REQUESTS_A_SECOND, settings.REQUEST_BURST_SECONDS = 0.001, 2500
    reads = [car.request("get", "board") for _ in range(3)]
    assert [each.status_code for each in reads] == [200, 200, 429]
    assert (reads[2]["Retry-After"], reads[2].json()["status"]) == ("1", 429)
    folsom.board()
    car.do("TS B21 Oak/5th", "CK B21 5")
    car.refused("CK B21 5", 429)
    urgent = [route.path for route in ROUTES if route.urgent]
    assert "units/<sign>/emergency" in urgent
    for path, body in (("commands", {"line": "em b21"}), ("units/B21/emergency", {})):
        assert car.request("post", path, body, idempotency_key=path).status_code < 300
    assert folsom.unit("B21")["emergency"]


def test_a_write_by_cookie_needs_the_csrf_token(folsom):
    browser = Client(enforce_csrf_checks=True)
    browser.force_login(folsom.dispatcher.user)
    url = f"/api/v1/centers/{folsom.center.slug}/commands"
    assert browser.post(url, {"line": "ON B21"}, "application/json").status_code == 403


def test_pages_allow_no_inline_code_other_host_or_frame(db, client):
    response = client.get("/accounts/login/")
    policy = response["Content-Security-Policy"]
    assert {"default-src 'self'", "frame-ancestors 'none'"} <= set(policy.split("; "))
    assert not any(loophole in policy for loophole in ("unsafe", "*", "http"))
    assert client.get("/accounts/login/", headers={"Host": "elsewhere.example"}).status_code == 400


def test_the_deployment_check_is_clean_with_https_and_says_so_without():
    def check(**environment):
        command = [sys.executable, "-m", "django", "check", "--deploy", "--tag", "security"]
        given = {**os.environ, "WATCHBOARD_HOSTS": "cad.example.org", **environment}
        done = subprocess.run(command, env=given, capture_output=True, text=True, check=True)
        return done.stdout + done.stderr

    assert "no issues" in check()
    assert "security.W012" in check(WATCHBOARD_HTTPS="0")


def test_an_oversized_body_is_refused_while_it_arrives(live):
    dana = live.center("blank").person("dispatcher")
    declared = dana.api.post("commands", json={"line": "x" * 2_100_000})
    chunked = dana.api.post("commands", content=(b" " * 100_000 for _ in range(21)))
    assert (declared.status_code, chunked.status_code) == (413, 413)
    assert "2,097,152 bytes" in chunked.json()["detail"]
