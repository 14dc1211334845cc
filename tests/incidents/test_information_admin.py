import pytest

from incidents.models.connections import Partner, Webhook
from incidents.models.information import BoloKind
from incidents.outbound.signing import new_secret
from tests.peer import Peer, work


@pytest.fixture
def admin(client, folsom):
    client.force_login(folsom.person("administrator").user)
    return client


def test_a_bolo_entered_in_the_admin_reaches_the_board_and_can_be_canceled(folsom, admin):
    kind = BoloKind.objects.get(center=folsom.center, code="ATL").pk
    fields = {"kind": kind, "summary": "overdue hiker", "plate": "7xyz 111"}
    past = admin.post(
        "/admin/incidents/bolo/add/",
        {**fields, "expires_at_0": "2001-01-01", "expires_at_1": "00:00"},
    )
    assert "That is in the past" in past.text
    assert admin.post("/admin/incidents/bolo/add/", fields).status_code == 302
    [bolo] = folsom.board()["bolos"]
    assert bolo["plate"] == "7XYZ111"
    admin.post(f"/admin/incidents/bolo/{bolo['id']}/change/", {**fields, "summary": "two hikers"})
    assert folsom.board()["bolos"][0]["summary"] == "two hikers"
    admin.post("/admin/incidents/bolo/", {"action": "cancel", "_selected_action": bolo["id"]})
    assert folsom.board()["bolos"] == []


def test_a_webhook_starts_from_now_and_shows_why_it_fails(folsom, admin):
    folsom.on("B21")
    with Peer() as peer:
        peer.reply = lambda received: (500, b"")
        fields = {
            "name": "Records",
            "url": peer.url,
            "secret": new_secret(),
            "enabled": "on",
            "carries": "journal",
        }
        assert admin.post("/admin/incidents/webhook/add/", fields).status_code == 302
        folsom.on("B31")
        work()
    assert [event["unit"] for event in peer.received[0].json["events"]] == ["B31"]
    assert "1 events behind: it replied HTTP 500" in admin.get("/admin/incidents/webhook/").text
    admin.post(f"/admin/incidents/webhook/{Webhook.objects.get().pk}/change/", fields)
    assert Webhook.objects.get().busy_until is None
    assert (
        fields["secret"]
        not in admin.get(f"/admin/incidents/webhook/{Webhook.objects.get().pk}/history/").text
    )


def test_a_partner_needs_one_way_to_reach_it_and_shows_its_inbox(folsom, admin):
    fields = {"name": "County", "code": "county", "secret": new_secret(), "enabled": "on"}
    assert "Give either" in admin.post("/admin/incidents/partner/add/", fields).text
    with Peer() as peer:
        admin.post("/admin/incidents/partner/add/", {**fields, "url": peer.url})
    page = admin.get(f"/admin/incidents/partner/{Partner.objects.get().pk}/change/").text
    assert f"/exchange/v1/{folsom.center.slug}/county" in page
