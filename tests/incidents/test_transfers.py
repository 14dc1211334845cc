import json
import uuid

import pytest

from incidents.models.connections import Partner
from incidents.outbound.signing import new_secret, signed_headers
from tests.peer import Peer, work


def introduce(room, other, code):
    Partner.objects.create(
        center=room.center, name=code.title(), code=code, neighbor=other.center.slug
    )


@pytest.fixture
def centers(folsom, ccom, clock):
    introduce(folsom, ccom, "county")
    introduce(ccom, folsom, "city")
    return folsom, ccom


def settle():
    for _ in range(4):
        work()


def offer_at(room):
    return room.board()["transfers"][-1]


def accepted(city, county, verb):
    ours = city.new("211 12 Oak St; clerk held up")
    city.do(f"{verb} {ours} county")
    settle()
    theirs = county.do(f"ACCEPT {offer_at(county)['id']}")["incident"]
    settle()
    return ours, theirs


def test_a_call_stays_with_its_sender_until_it_is_accepted(centers):
    city, county = centers
    body = {
        "weapons": True,
        "safety_information": "guard dog",
        "caller": {"name": "Jan", "phone": "555-0100"},
    }
    ours = city.dispatcher.post(
        "incidents", type="211", location="12 Oak St", narrative="held up", **body
    )["incident"]
    city.do(f"SEND {ours} county outside our limits")
    settle()
    city.do(f"N {ours} left northbound")
    settle()
    assert (city.call(ours)["status"], county.board()["incidents"]) == ("pending", [])
    [prompt] = county.prompts("transfer_offer")
    assert "Robbery at 12 Oak St" in prompt["text"]
    theirs = county.do(f"ANS {prompt['id']} accept")["incident"]
    settle()
    call = county.call(theirs)
    assert (call["type"], call["priority"], call["weapons"]) == ("RBA", 1, True)
    assert (call["narrative"], call["safety_information"]) == ("held up", "guard dog")
    assert call["callers"][0]["name"] == "Jan"
    assert "left northbound" in county.history(theirs)
    assert (city.call(ours)["status"], city.call(ours)["disposition"]) == ("closed", "Q2")


def test_a_rejected_call_is_still_the_senders_and_it_is_told(centers):
    city, county = centers
    ours = city.new("415 12 Oak St")
    city.do(f"SEND {ours} county")
    assert "already offered" in city.refused(f"SEND {ours} county")
    settle()
    county.do(f"REJECT {offer_at(county)['id']} state highway")
    settle()
    assert "state highway" in city.prompts("transfer_news")[0]["text"]
    assert (city.call(ours)["status"], county.board()["incidents"]) == ("pending", [])
    assert county.prompts("transfer_offer") == []


def test_shared_notes_cross_once_each_way_and_then_stop(centers):
    city, county = centers
    ours, theirs = accepted(city, county, "SHARE")
    city.do(f"N {ours} from the city", f"LOC {ours} 9 Elm St")
    county.do(f"N {theirs} from the county", "ON 2D44", f"D {theirs} 2D44")
    settle()
    for room, number in ((city, ours), (county, theirs)):
        history = room.history(number)
        assert history.count("from the city") == history.count("from the county") == 1
        assert sum("clerk held up" in line for line in history) == 1
        assert room.call(number)["location"] == "9 Elm St"
    assert any(line.startswith("County's units: 2D44") for line in city.history(ours))
    quiet = city.board()["seq"], county.board()["seq"]
    settle()
    assert (city.board()["seq"], county.board()["seq"]) == quiet


def test_a_partner_cannot_change_the_owners_fields_and_sharing_can_be_stopped(centers):
    city, county = centers
    ours, theirs = accepted(city, county, "SHARE")
    county.do(f"PRI {theirs} 5")
    settle()
    assert city.call(ours)["priority"] == 1
    assert "County now has priority 3. Not changed here." in city.history(ours)
    city.do(f"SENDX {offer_at(city)['id']}", f"N {ours} ours alone")
    settle()
    assert "ours alone" not in county.history(theirs)


def test_a_call_sent_back_reopens_the_original(centers):
    city, county = centers
    ours, theirs = accepted(city, county, "SEND")
    county.do(f"SEND {theirs} city it is yours after all")
    settle()
    assert city.do(f"ACCEPT {offer_at(city)['id']}")["incident"] == ours
    settle()
    assert (city.call(ours)["status"], county.call(theirs)["status"]) == ("pending", "closed")


def test_a_transfer_does_not_close_a_call_that_has_units(centers):
    city, county = centers
    ours = city.do("ON B21", "SS B21 Oak/5th")["incident"]
    city.do(f"SEND {ours} county")
    settle()
    county.do(f"ACCEPT {offer_at(county)['id']}")
    settle()
    assert city.call(ours)["status"] == "active"
    assert "still open here" in city.prompts("transfer_news")[0]["text"]


def test_closing_a_call_withdraws_its_offer(centers):
    city, county = centers
    ours = city.new("415 12 Oak St")
    city.do(f"SEND {ours} county")
    settle()
    number = offer_at(county)["id"]
    city.do(f"DISC {ours}")
    settle()
    assert "withdrawn" in county.refused(f"ACCEPT {number}")
    assert county.prompts("transfer_offer") == []


def test_an_acceptance_that_crosses_a_withdrawal_loses_no_call(centers):
    city, county = centers
    ours = city.new("415 12 Oak St")
    city.do(f"SEND {ours} county")
    settle()
    city.do(f"SENDX {offer_at(city)['id']}")
    theirs = county.do(f"ACCEPT {offer_at(county)['id']}")["incident"]
    settle()
    for room, number in ((city, ours), (county, theirs)):
        assert room.call(number)["status"] == "pending"
        assert "Phone them" in room.prompts("transfer_news")[0]["text"]


def test_a_confidential_call_stays_confidential(centers):
    city, county = centers
    officer = county.officer("2D44")
    ours = city.dispatcher.post("incidents", type="415", location="1 Secret St", confidential=True)[
        "incident"
    ]
    city.do(f"SHARE {ours} county")
    settle()
    assert "Secret" not in str(county.prompts())
    county.do(f"ACCEPT {offer_at(county)['id']}")
    assert "Secret" not in str([officer.get("board"), officer.get("events")])


@pytest.mark.usefixtures("clock")
def test_an_offer_that_cannot_be_delivered_alarms_and_waits(folsom, ccom):
    introduce(folsom, ccom, "county")
    folsom.do(f"SEND {folsom.new('415 12 Oak St')} county")
    work()
    folsom.wait(minutes=1)
    assert "has not received" in folsom.prompts("transfer_unanswered")[0]["text"]
    assert ccom.board()["transfers"] == []
    introduce(ccom, folsom, "city")
    work()
    assert offer_at(ccom)["state"] == "offered"


def test_a_practice_call_never_reaches_a_working_center(centers):
    city, county = centers
    city.center.is_practice = True
    city.center.save()
    city.do(f"SEND {city.new('211 12 Oak St')} county")
    settle()
    assert "practice" in offer_at(city)["reason"]
    assert county.prompts() == []


def test_the_inbox_takes_only_what_the_partner_signed_and_takes_it_once(folsom, concord, client):
    with Peer() as peer:
        partner = Partner.objects.create(center=folsom.center, name="Far", code="far", url=peer.url)
    eido = concord.dispatcher.get(f"incidents/{concord.new('415 12 Oak St')}/eido")
    offer = {"type": "offer", "transfer": str(uuid.uuid4()), "call": {"eido": eido}}

    def post(secret, message=offer, code="far"):
        body = json.dumps(message).encode()
        url, headers = (
            f"/exchange/v1/{folsom.center.slug}/{code}",
            signed_headers(secret, "1", body),
        )
        return client.post(url, body, content_type="application/json", headers=headers).status_code

    assert (post(new_secret()), post(partner.secret, code="near")) == (403, 403)
    assert post(partner.secret, {**offer, "call": {"eido": []}}) == 400
    assert folsom.board()["transfers"] == []
    assert (post(partner.secret), post(partner.secret)) == (204, 204)
    assert len(folsom.board()["transfers"]) == 1


def test_a_transfer_between_two_running_servers_outlasts_an_outage(live, second_live):
    city, county, secret = live.center("folsom"), second_live.center("ccom"), new_secret()
    ours, theirs = city.person("dispatcher"), county.person("dispatcher")
    for here, there, code, back in (
        (city, county, "county", "city"),
        (county, city, "city", "county"),
    ):
        with here.live.orm():
            url = f"{there.live.url}/exchange/v1/{there.slug}/{back}"
            Partner.objects.create(
                center=here.row, name=code.title(), code=code, url=url, secret=secret
            )

    number = ours.command("NEW 211 12 Oak St; clerk held up")["incident"]
    with second_live.stopped("web"):
        ours.command(f"SEND {number} county")
        live.wait_for(lambda: Partner.objects.get(center=city.row).failures, 30, "a failed try")
    live.wait_for(lambda: theirs.board()["transfers"], 90, "the offer")
    assert ours.board()["incidents"][0]["status"] == "pending"
    theirs.command(f"REJECT {theirs.board()['transfers'][0]['id']} not ours")
    live.wait_for(lambda: ours.board()["transfers"][0]["reason"] == "not ours", 30, "the rejection")

    ours.command(f"SEND {number} county yours by the map")
    live.wait_for(lambda: theirs.board()["transfers"], 30, "the second offer")
    theirs.command(f"ACCEPT {theirs.board()['transfers'][0]['id']}")
    live.wait_for(lambda: not ours.board()["incidents"], 30, "the call to close at its sender")
    assert [(call["type"], call["location"]) for call in theirs.board()["incidents"]] == [
        ("RBA", "12 Oak St")
    ]
