"""OpenID Connect against a small provider on loopback."""

import json
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qsl, urlsplit

import pytest
from django.test import Client

from agencies.models.sign_in import IdentityProvider, SignInPolicy


class Provider(BaseHTTPRequestHandler):
    def do_GET(self):
        base = f"http://127.0.0.1:{self.server.server_port}"
        ends = {
            f"{name}_endpoint": f"{base}/{name}" for name in ("authorization", "token", "userinfo")
        }
        self.answer(self.server.claims if self.path == "/userinfo" else {"issuer": base, **ends})

    def do_POST(self):
        form = dict(parse_qsl(self.rfile.read(int(self.headers["Content-Length"])).decode()))
        good = form["code"] == "good" and "code_verifier" in form
        self.answer({"access_token": "t"} if good else {"error": "invalid_grant"})

    def answer(self, body):
        self.send_response(200)
        self.send_header("Content-Type", "application/json")
        self.end_headers()
        self.wfile.write(json.dumps(body).encode())

    def log_message(self, *args):
        pass


@pytest.fixture
def sign_on(folsom, monkeypatch):
    """Signs on as whoever the provider says, and gives the status of the board after it."""
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with HTTPServer(("127.0.0.1", 0), Provider) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        IdentityProvider.objects.create(
            center=folsom.center,
            name="City login",
            slug="city",
            issuer=f"http://127.0.0.1:{server.server_port}",
            client_id="watchboard",
            client_secret="shared",
        )

        def sign_on(name, subject="1", code="good"):
            server.claims = {"sub": subject, "preferred_username": str(name)}
            browser = Client()
            asked = dict(parse_qsl(urlsplit(browser.post("/accounts/oidc/city/login/").url).query))
            browser.get(asked["redirect_uri"], {"state": asked["state"], "code": code})
            return browser.get(f"/api/v1/centers/{folsom.center.slug}/board").status_code

        yield sign_on
        server.shutdown()


def test_a_provider_signs_in_a_person_who_has_a_login(folsom, sign_on, client):
    assert "Use City login" in client.get("/accounts/login/").text
    assert sign_on(folsom.dispatcher.user, code="bad") == 401
    assert sign_on("stranger") == 401
    assert sign_on(folsom.dispatcher.user) == 200
    assert sign_on("renamed at the provider") == 200
    assert sign_on(folsom.dispatcher.user, subject="2") == 401


def test_one_centers_provider_opens_no_other_center(folsom, concord, sign_on):
    user = folsom.dispatcher.user
    assert sign_on(user) == 200
    user.memberships.create(center=concord.center, role="administrator")
    assert sign_on(user) == 401


def test_two_factors_are_still_required_unless_the_provider_checks_them(folsom, sign_on):
    SignInPolicy.objects.update(two_factors=True)
    assert sign_on(folsom.dispatcher.user) == 403
    IdentityProvider.objects.update(checks_two_factors=True)
    assert sign_on(folsom.dispatcher.user) == 200
