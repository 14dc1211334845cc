"""A center and the people in it, who work it through the REST API as real clients do."""

import os
from datetime import UTC, datetime, timedelta
from functools import cached_property
from itertools import count
from zoneinfo import ZoneInfo

from django.utils import timezone

PACIFIC = ZoneInfo("America/Los_Angeles")
_serial = count(1)


def local(*parts):
    """A wall-clock time in the presets' zone, as UTC (so the process's own zone is left alone)."""
    return datetime(*parts, tzinfo=PACIFIC).astimezone(UTC)


NOON = local(2026, 6, 10, 12)


class Person:
    def __init__(self, center, role, name=None, agency=None):
        from rest_framework.test import APIClient

        from agencies.models.centers import Agency
        from agencies.models.people import Membership, User
        from agencies.tokens import issue_token

        self.center = center
        self.user = User.objects.create(username=name or f"{role}-{os.getpid()}-{next(_serial)}")
        Membership.objects.create(
            center=center,
            user=self.user,
            role=role,
            agency=Agency.objects.get(center=center, code=agency) if agency else None,
        )
        self.token = issue_token(self.user, center=center)
        self.client = APIClient(headers={"Authorization": f"Bearer {self.token}"})

    @property
    def actor(self):
        from journal.actors import Actor

        return Actor.person(self.user, self.center.slug)

    def request(self, method, path, body=None, **headers):
        url = f"/api/v1/centers/{self.center.slug}/{path}"
        headers = {name.replace("_", "-"): value for name, value in headers.items()}
        if method == "get":
            return self.client.get(url, body, headers=headers)
        return getattr(self.client, method)(url, body or {}, format="json", headers=headers)

    def get(self, path, **query):
        return succeeded(self.request("get", path, query))

    def post(self, path, **body):
        return succeeded(self.request("post", path, body))

    def do(self, *lines):
        """Run command lines that must succeed, and return the last reply."""
        return [self.post("commands", line=line) for line in lines][-1]

    def refused(self, line, status=409):
        """Run a line that must fail with this status, and return what the person is told."""
        response = self.request("post", "commands", {"line": line})
        assert response.status_code == status, response.content
        return response.json()["detail"]


def succeeded(response):
    assert response.status_code < 300, response.content
    return response.json()


class Room:
    """A center seen from its dispatcher's chair."""

    clock = None

    def __init__(self, center):
        self.center = center

    @classmethod
    def create(cls, preset, **options):
        from agencies.presets import create_center

        slug = options.pop("slug", f"{preset}-{os.getpid()}-{next(_serial)}")
        return cls(create_center(slug=slug, preset=preset, **options))

    def person(self, role, name=None, agency=None):
        return Person(self.center, role, name, agency)

    def officer(self, sign):
        """An officer logged on to a unit from its MDC."""
        officer = self.person("officer")
        officer.post(f"units/{sign}/log-on")
        return officer

    @cached_property
    def dispatcher(self):
        return self.person("dispatcher")

    @cached_property
    def supervisor(self):
        return self.person("supervisor")

    @cached_property
    def call_taker(self):
        return self.person("call-taker")

    @cached_property
    def outsider(self):
        """A supervisor of another center, knocking at this one."""
        stranger = Room.create("blank").supervisor
        stranger.center = self.center
        return stranger

    def do(self, *lines):
        return self.dispatcher.do(*lines)

    def refused(self, line, status=409):
        return self.dispatcher.refused(line, status)

    def on(self, *signs):
        self.do(*(f"ON {sign}" for sign in signs))

    def new(self, rest):
        """Enter a call and return its number."""
        return self.do(f"NEW {rest}")["incident"]

    def board(self):
        return self.dispatcher.get("board")

    def unit(self, sign):
        return self.dispatcher.get(f"units/{sign}")

    def call(self, number):
        return self.dispatcher.get(f"incidents/{number}")

    def history(self, number):
        return [line["text"] for line in self.call(number)["history"]]

    def prompts(self, kind=None):
        found = self.dispatcher.get("prompts")["prompts"]
        return [prompt for prompt in found if kind in (None, prompt["kind"])]

    def recommended(self, number):
        advice = self.dispatcher.get(f"incidents/{number}/recommendation")
        return [unit["call_sign"] for unit in advice["units"]]

    def wait(self, minutes=0, seconds=0):
        """Move the stopped clock on (the test needs the `clock` fixture) and run the sweep."""
        from journal.deadlines import sweep

        self.clock.move_to(timezone.now() + timedelta(minutes=minutes, seconds=seconds))
        return sweep()
