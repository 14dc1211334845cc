"""A real Watchboard (web, workers, beat, Redis and a database of its own), and Chromium.

    def test_a_new_call_shows(live, screens):
        center = live.center("folsom")
        dana = center.person("dispatcher")
        page = screens.open(dana, f"/console/{center.slug}")
        dana.command("NEW 415 12 Oak St")
        expect(page.get_by_text("12 Oak St").first).to_be_visible()

While a test has `live`, the ORM works on that server's database and really commits, so such a
test takes neither `db` nor the `django_db` mark. Once a page is open, call actions through
`live.call(action, ...)`: Playwright runs an event loop in the test's thread.
"""

import os
import re
import secrets
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from functools import cached_property
from io import StringIO
from pathlib import Path
from urllib.parse import urlsplit

import httpx
import psycopg
import pytest
from django.conf import settings
from django.core.management import call_command
from django.db import connection, connections
from django.test import Client, override_settings
from playwright.sync_api import expect, sync_playwright
from websockets.sync.client import connect

from agencies.models.centers import Agency, Center
from agencies.models.people import Membership, User
from agencies.tokens import issue_token
from benchmarks.harness.chromium import launch_options
from cadproject.database.schema import disconnect
from cadproject.launcher.instance import Instance, wait_for
from tests.services import TEMPLATE

PATIENCE_SECONDS = 20
RESULTS = Path("test-results")


class Person:
    """Somebody with a role. `api` is an httpx client under the center's routes."""

    def __init__(self, center, user):
        self.center, self.user, self.name = center, user, user.username
        self.token = issue_token(user, center=center.row)
        self.headers = {"Authorization": f"Bearer {self.token}"}

    @cached_property
    def api(self):
        base = f"{self.center.live.url}/api/v1/centers/{self.center.slug}/"
        client = httpx.Client(
            base_url=base, headers=self.headers, timeout=PATIENCE_SECONDS, trust_env=False
        )
        return self.center.live.opened.enter_context(client)

    def command(self, line):
        reply = self.api.post("commands", json={"line": line})
        assert reply.is_success, f"{line}: {reply.text}"
        return reply.json()

    def board(self):
        return self.api.get("board").raise_for_status().json()

    def socket(self):
        """`with person.socket() as feed: json.loads(feed.recv(timeout=5))`"""
        url = f"ws://127.0.0.1:{self.center.live.port}/ws/v1/centers/{self.center.slug}/board"
        return connect(url, additional_headers=self.headers, proxy=None)


class LiveCenter:
    def __init__(self, live, slug):
        self.live, self.slug = live, slug
        self.row = Center.objects.get(slug=slug)

    def person(self, role, *, agency=None, password=None, **fields):
        with self.live.orm():
            name = f"{role}-{secrets.token_hex(3)}"
            user = User.objects.create_user(name, password=password, **fields)
            agency = agency and Agency.objects.get(center=self.row, code=agency)
            Membership.objects.create(user=user, center=self.row, agency=agency, role=role)
            return Person(self, user)


class Live(Instance):
    """Has all of Instance too: `url`, `run(...)`, `output(...)`, `pid("web")`."""

    wait_for = staticmethod(wait_for)

    def __init__(self, path, database):
        url = urlsplit(os.environ["DATABASE_URL"])._replace(path=f"/{database}").geturl()
        # With our secret key, so that a login made in this process holds there.
        super().__init__(path, DATABASE_URL=url, WATCHBOARD_SECRET_KEY=settings.SECRET_KEY)
        self.database = database
        self.opened = ExitStack()

    def center(self, preset="folsom", *options):
        """A new center. `options` go to `create_center`."""
        slug = f"{preset}-{secrets.token_hex(3)}"
        with self.orm():
            call_command("create_center", slug, "--preset", preset, *options, stdout=StringIO())
            return LiveCenter(self, slug)

    def call(self, function, *args, **kwargs):
        """Call a function, such as an action or `call_command`, away from Playwright's loop."""

        def work():
            try:
                return function(*args, **kwargs)
            finally:
                connections.close_all()

        with self.orm(), ThreadPoolExecutor(1) as thread:
            return thread.submit(work).result()

    @contextmanager
    def orm(self):
        """Point this process's ORM and feed at this server."""
        previous = connection.settings_dict["NAME"]
        if previous == self.database:
            yield
            return
        layer = {**settings.CHANNEL_LAYERS["default"], "CONFIG": {"hosts": [self.data.redis_url()]}}
        disconnect()
        connection.settings_dict["NAME"] = self.database
        try:
            with override_settings(CHANNEL_LAYERS={"default": layer}):
                yield
        finally:
            disconnect()
            connection.settings_dict["NAME"] = previous

    @contextmanager
    def stopped(self, program):
        """Hold redis, web, worker or beat down for the block, then wait for its return."""
        self.stop_program(program)
        try:
            yield
        finally:
            self.start_program(program)
            wait_for(self.is_ready, 60, f"{program} to come back")


@contextmanager
def _running(folder, blocker):
    name = f"live_{secrets.token_hex(4)}"
    with blocker.unblock():
        disconnect()  # A database cannot be copied while in use.
    server = {**connection.get_connection_params(), "dbname": "postgres", "autocommit": True}
    with psycopg.connect(**server) as admin:
        # Failing a migrated database to copy, `serve` migrates an empty one.
        wanted = os.environ.get(TEMPLATE) or "test_" + urlsplit(os.environ["DATABASE_URL"]).path[1:]
        found = admin.execute("SELECT FROM pg_database WHERE datname = %s", [wanted]).rowcount
        admin.execute(f'CREATE DATABASE {name} TEMPLATE "{wanted if found else "template1"}"')
        try:
            with Live(folder, name) as live:
                with psycopg.connect(**{**server, "dbname": name}) as own:
                    # This process caches by center id, and meets several databases.
                    first = 1_000_000 + secrets.randbelow(1_000_000_000)
                    own.execute("SELECT setval('agencies_center_id_seq', %s)", [first])
                yield live
        finally:
            admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture(scope="session")
def live_session(tmp_path_factory, django_db_blocker):
    with _running(tmp_path_factory.mktemp("live"), django_db_blocker) as live:
        yield live


@pytest.fixture
def live(live_session, django_db_blocker):
    logs = {log: log.stat().st_size for log in map(live_session.data.log, ("web", "worker"))}
    with django_db_blocker.unblock(), live_session.orm(), live_session.opened:
        yield live_session
    for log, start in logs.items():
        print(log.read_bytes()[start:].decode(), end="")  # Shown if the test failed.


@pytest.fixture
def second_live(live, tmp_path, django_db_blocker):
    """Another installation. For its database: `with second_live.orm():`."""
    with _running(tmp_path / "second", django_db_blocker) as other, other.opened:
        yield other


class Screens:
    """Browser windows. A console error or a request to another host fails the test."""

    def __init__(self, live, browser):
        self.live, self.browser = live, browser
        self.faults = []
        # Chromium reports every refused command as an error of its own.
        self.expected = [r"Failed to load resource: .* status of (400|409)"]

    def open(self, person, path, *, width=1920, height=1080, **options):
        """A page in a browser of its own, signed in unless `person` is None."""
        context = self.context(person, width=width, height=height, **options)
        page = context.new_page()
        page.goto(path)
        return page

    def context(self, person, *, width=1920, height=1080, **options):
        """For when something must be set up before the first page. `options` are Playwright's."""
        context = self.browser.new_context(
            base_url=self.live.url, viewport={"width": width, "height": height}, **options
        )
        context.set_default_timeout(PATIENCE_SECONDS * 1000)
        context.on("console", self._on_console)
        context.on("weberror", lambda error: self.faults.append(f"Uncaught: {error.error}"))
        context.on("request", self._on_request)
        if person:
            client = Client()
            self.live.call(client.force_login, person.user)
            name = settings.SESSION_COOKIE_NAME
            cookie = {"name": name, "value": client.cookies[name].value, "url": self.live.url}
            context.add_cookies([cookie])
        return context

    def expect_errors(self, *patterns):
        """Allow console errors that the test brings about, such as `ERR_INTERNET_DISCONNECTED`."""
        self.expected.extend(patterns)

    def unexpected(self):
        return [fault for fault in self.faults if not re.search("|".join(self.expected), fault)]

    def _on_console(self, message):
        if message.type == "error":
            self.faults.append(f"{message.text} ({message.location['url']})")

    def _on_request(self, request):
        if request.url.startswith("http") and not request.url.startswith(f"{self.live.url}/"):
            self.faults.append(f"A request left for another host: {request.url}")


def pytest_collection_modifyitems(items):
    """A browser races the server, so its tests get a second try. Reruns are listed at the end."""
    for item in items:
        if "screens" in item.fixturenames:
            item.add_marker(pytest.mark.flaky(reruns=1))


@pytest.fixture
def screens(live, request, monkeypatch):
    monkeypatch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
    expect.set_options(timeout=PATIENCE_SECONDS * 1000)
    failures = request.session.testsfailed
    # One Playwright for each test: its event loop would break async tests that came later.
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(**launch_options())
        screens = Screens(live, browser)
        yield screens
        unexpected = screens.unexpected()
        if unexpected or request.session.testsfailed > failures:
            pages = [page for context in browser.contexts for page in context.pages]
            for index, page in enumerate(pages):
                page.screenshot(path=RESULTS / f"{request.node.name}-{index}.png")
        browser.close()
        connections.close_all()
    assert not unexpected, "\n".join(unexpected)
