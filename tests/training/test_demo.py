import pytest
from django.contrib.auth import get_user

from agencies.models.people import Membership, User
from agencies.problems import Refused
from incidents.models.calls import Incident
from radio.models.scripts import Script
from training.demo.catalog import CATALOG
from training.demo.logins import DEMO_SWITCH, issue_logins
from training.demo.seeding import demo_center
from units.models.positions import UnitPosition
from units.selectors.units import on_duty


@pytest.fixture(autouse=True)
def quick_hashes(settings):
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]


@pytest.fixture
def demo(make_room, monkeypatch):
    monkeypatch.setenv(DEMO_SWITCH, "1")
    center = make_room("folsom", slug="demo-folsom", is_practice=True).center
    issue_logins([center])
    return center


def enter(client, slug, role="dispatcher"):
    return client.post(f"/demo/{slug}/enter", {"role": role})


@pytest.mark.parametrize("entry", CATALOG, ids=lambda entry: entry.preset)
def test_each_center_opens_ready_to_work(db, entry):
    center = demo_center(entry)
    assert center.is_practice
    assert "fictional" in center.name
    units = on_duty(center)
    assert UnitPosition.objects.count() == units.exclude(officer_name="").count() > entry.patrol
    assert Incident.objects.filter(status="pending").count() >= 3
    assert not Incident.objects.filter(point=None).exists()
    assert not Script.objects.filter(current=True, broadcast_at=None, incident=None).exists()
    calls = Incident.objects.count()
    assert (demo_center(entry), Incident.objects.count()) == (center, calls)


def test_the_demo_will_not_take_over_a_real_center_or_login(make_room):
    center = make_room("blank", slug="demo-folsom").center
    with pytest.raises(Refused, match="real center"):
        demo_center(CATALOG[0])
    User.objects.create(username="demo-officer")
    with pytest.raises(Refused, match="someone else has"):
        issue_logins([center])


def test_passwords_work_and_belong_to_the_installation(demo, settings):
    user = User.objects.get(username="demo-dispatcher")
    user.set_password("changed by a visitor")
    user.save()
    first = issue_logins([demo])
    user.refresh_from_db()
    assert user.check_password(first["demo-dispatcher"])
    assert len(set(first.values())) == 6
    settings.SECRET_KEY = "another installation's key"
    assert not set(issue_logins([demo]).values()) & set(first.values())


def test_one_click_takes_a_seat(demo, client):
    assert "Officer at Millbrook" in client.get("/").text
    assert enter(client, demo.slug, "officer").url == "/mdc/demo-folsom"
    assert get_user(client).username == "demo-officer"


def test_one_click_is_refused_outside_the_demo(demo, client, monkeypatch):
    monkeypatch.delenv(DEMO_SWITCH)
    assert enter(client, demo.slug).status_code == 404
    assert client.get("/").url == "/accounts/login/?next=/"


def test_one_click_never_leads_to_a_real_center(demo, client, concord):
    assert enter(client, concord.center.slug).status_code == 404
    user = User.objects.get(username="demo-dispatcher")
    Membership.objects.create(user=user, center=concord.center, role="auditor")
    User.objects.filter(username="demo-officer").update(is_superuser=True)
    for role in ("dispatcher", "officer", "no\0such"):
        assert enter(client, demo.slug, role).status_code == 404
    assert get_user(client).is_anonymous


def test_the_front_page_leads_to_ones_own_centers(client, folsom, concord):
    user = folsom.dispatcher.user
    client.force_login(user)
    assert client.get("/").url == f"/console/{folsom.center.slug}"
    Membership.objects.create(user=user, center=concord.center, role="officer")
    page = client.get("/").text
    assert f"/console/{folsom.center.slug}" in page
    assert f"/mdc/{concord.center.slug}" in page
