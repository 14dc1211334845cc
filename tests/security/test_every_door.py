"""Knocks at every route, page and socket as every kind of caller, against who_gets_in.txt."""

import re
from copy import deepcopy
from pathlib import Path

import pytest
from django.contrib import admin
from django.db import transaction
from django.template.response import SimpleTemplateResponse
from django.test import Client
from django.urls import get_resolver
from rest_framework import serializers

from agencies.backoffice.site import BackOffice
from agencies.models.centers import Agency
from agencies.models.codes import ClearanceCode
from agencies.models.people import Membership, Role
from agencies.ownership import center_path
from agencies.problems import Problem
from journal.live.consumer import sockets
from journal.live.credentials import identify
from radio.models.channels import Channel

TABLE = Path(__file__).with_name("who_gets_in.txt")
API = "api/v1/centers/<slug:slug>/"
ROLES = {
    "C": Role.CALL_TAKER,
    "D": Role.DISPATCHER,
    "S": Role.SUPERVISOR,
    "O": Role.OFFICER,
    "A": Role.ADMINISTRATOR,
    "U": Role.AUDITOR,
}
SIGN, SPARE, BUSY = "1-2", "1-3", "1-4"  # All of the agency WPD.


class Cast:
    """A unit on a call, and a caller for each letter of the table."""

    def __init__(self, room):
        self.room = room
        self.people = {letter: room.person(role, agency="WPD") for letter, role in ROLES.items()}
        self.people |= {letter: room.person(ROLES[letter]) for letter in "AU"}
        self.people |= {"X": room.person("supervisor", agency="HPD"), "Y": room.outsider}
        other_agency = Agency.objects.get(center=room.center, code="HPD")
        for letter, agency in (("X", other_agency), ("Y", None)):
            user = self.people[letter].user
            center = user.memberships.get().center
            for role in Role:
                Membership.objects.get_or_create(user=user, center=center, agency=agency, role=role)
        self.people["O"].do(f"ON {SIGN}")
        dispatcher = self.people["D"]
        self.number = dispatcher.do(f"ON {SPARE}", "NEW 415 12 Oak St")["incident"]
        self.other = dispatcher.do("NEW 415 90 Elm St")["incident"]
        dispatcher.do(f"D {self.number} {SIGN}", f"ON {BUSY}", f"D {self.other} {BUSY}")
        self.browsers = {letter: Client() for letter in [*self.people, "N"]}
        for letter, person in self.people.items():
            self.browsers[letter].force_login(person.user)

    def address(self, pattern, **more):
        known = {"slug": self.room.center.slug, "sign": SIGN, "number": self.number, **more}
        known["name"] = "volume"  # Of a report.

        def part(found):
            kind, name = found[1], found[2]
            return str(known[name]) if name in known and kind != "int:" else "0" if kind else "x"

        pattern = re.sub(r"\(\?P<\w+>(?:(\w+)[^)]*|[^)]*)\)", lambda f: f[1] or "x", pattern)
        return "/" + re.sub(r"[\\^$]", "", re.sub(r"<(\w+:)?(\w+)>", part, pattern))

    def sample(self, shape):
        """A body good enough to reach the action, where agencies are told apart."""
        named = {
            "units": [SPARE],
            "unit": BUSY,
            "call_sign": SPARE,
            "incident": self.other,
            "status": "available",
            "when": None,
            "code": self.room.center.settings(ClearanceCode)[0].code,
            "channel": self.room.center.settings(Channel)[0].name,
        }
        body = {"lat": 37, "lon": -122}
        for name, field in (shape().fields if shape else {}).items():
            if not field.required:
                body |= {"unit": SIGN} if name == "unit" else {}
            elif isinstance(field, serializers.ChoiceField):
                body[name] = next(iter(field.choices))
            elif isinstance(field, serializers.IntegerField | serializers.FloatField):
                body[name] = field.max_value or 1
            else:
                body[name] = named.get(name, self.number)
        return body


@pytest.fixture
def cast(netcom):
    return Cast(netcom)


def doors(patterns=None, prefix=""):
    for each in get_resolver().url_patterns if patterns is None else patterns:
        if hasattr(each, "url_patterns"):
            yield from doors(each.url_patterns, prefix + str(each.pattern))
        else:
            yield prefix + str(each.pattern), each.callback


def knock(send, *args, **kwargs):
    """The response, with whatever the request changed undone."""
    cookies = deepcopy(send.__self__.cookies)
    with transaction.atomic():
        response = send(*args, **kwargs)
        if response.status_code == 405:
            response = send.__self__.post(*args, **kwargs)
        transaction.set_rollback(True)
    send.__self__.cookies = cookies
    assert response.status_code < 500, args
    return response


def let_in(response):
    return response.status_code not in (401, 403, 404) and "login" not in response.get(
        "Location", ""
    )


def compare(kinds, found):
    lines = [line.split() for line in TABLE.read_text().splitlines() if line[:1].isalpha()]
    expected = {
        f"{kind} {door}": who.replace("-", "") for kind, door, who in lines if kind in kinds
    }
    faults = [
        f"{door} {''.join(who) or '-'}    "
        + (f"(expected {expected[door]})" if door in expected else "(new: add this line if right)")
        for door, who in found.items()
        if "".join(who) != expected.get(door)
    ]
    faults += [f"{door}    (gone: remove its line)" for door in expected.keys() - found.keys()]
    if faults:
        pytest.fail(f"Not as in {TABLE}:\n" + "\n".join(faults), pytrace=False)


def test_rest_routes(cast):
    found = {}
    for pattern, view in doors():
        if not pattern.startswith(API):
            continue
        for method, route in view.cls.routes.items():
            url = cast.address(pattern)
            data = cast.sample(route.query if method == "get" else route.body)
            if method == "get":
                data = {name: value for name, value in data.items() if value is not None}
            options = {} if method == "get" else {"content_type": "application/json"}
            who = found[f"{method.upper()} {route.path}"] = []
            for letter in cast.browsers:
                client = cast.people[letter].client if letter != "N" else cast.browsers[letter]
                as_json = {"format": "json"} if options and letter != "N" else options
                response = knock(getattr(client, method), url, data, **as_json)
                # A row that does not exist is told only to those who are let in.
                no_row = response.status_code == 404 and "no role" not in response.text
                if let_in(response) or no_row:
                    who.append(letter)
    compare({"GET", "POST", "PATCH", "DELETE"}, found)


def test_pages(cast):
    found = {}
    for pattern, _ in doors():
        if not pattern.startswith((API, "admin/")):
            url = cast.address(pattern)
            who = [k for k, browser in cast.browsers.items() if let_in(knock(browser.get, url))]
            found[f"PAGE /{pattern}"] = who
    compare({"PAGE"}, found)


def test_admin_pages(cast, monkeypatch):
    """A table's line is for its list. Its other pages admit no more, and no other center."""
    # Drawing the pages would take most of the time, and the back office's own tests do that.
    monkeypatch.setattr(SimpleTemplateResponse, "rendered_content", "")
    monkeypatch.setattr(BackOffice, "get_app_list", lambda *args: [])
    tables = {f"admin/{m._meta.app_label}/{m._meta.model_name}/": m for m in admin.site._registry}
    found, beneath = {}, []
    for pattern, _ in doors():
        table = next((table for table in tables if pattern.startswith(table)), pattern)
        if table != pattern:
            beneath.append((table, pattern))
        elif pattern.startswith("admin/"):
            url = cast.address(pattern)
            who = [k for k, browser in cast.browsers.items() if let_in(knock(browser.get, url))]
            found["ADMIN /" + re.sub(r"\^?\(\?P(<\w+>).*", r"\1", pattern)] = who
    # Roles only add rights, so what is barred to one person with all four is barred to each.
    for letter in "CDO":
        cast.people["S"].user.memberships.create(center=cast.room.center, role=ROLES[letter])
    for table, pattern in beneath:
        path = center_path(tables[table])
        rows = tables[table]._default_manager.filter(**{path: cast.room.center.pk} if path else {})
        row = rows.first() if path and "object_id" in pattern else None
        url = cast.address(pattern, object_id=row.pk if row else 0)
        barred = [letter for letter in "SAUXYN" if letter not in found[f"ADMIN /{table}"]]
        for letter in barred + ["Y"] * bool(row):
            response = cast.browsers[letter].get(url)
            assert response.status_code in (302, 403, 404), f"{letter} got into {url}"
    compare({"ADMIN"}, found)


def test_sockets(cast):
    def admits(headers):
        try:
            return bool(identify(headers, cast.room.center.slug))
        except Problem:
            return False

    by_token = [k for k, p in cast.people.items() if admits({"authorization": f"Bearer {p.token}"})]
    by_login = [
        letter
        for letter, browser in cast.browsers.items()
        if admits({"cookie": browser.cookies.output(attrs=[], header="", sep=";")})
    ]
    assert by_token == by_login
    assert len({route.callback for route in sockets.routes}) == 1, "A new socket needs a walk."
    compare({"SOCKET"}, {f"SOCKET /{sockets.routes[0].pattern}": by_token})
