import base64
import hashlib
import hmac

import pytest
from django.core.exceptions import ValidationError

from incidents.models.connections import Webhook
from incidents.outbound import delivery
from incidents.outbound.addresses import validate_address
from incidents.outbound.signing import is_signed, new_secret, signed_headers
from tests.peer import Peer, work

pytestmark = pytest.mark.usefixtures("clock")


@pytest.fixture
def peer():
    with Peer() as peer:
        yield peer


def connect(room, peer, **fields):
    return Webhook.objects.create(center=room.center, name="Records", url=peer.url, **fields)


def events(received):
    return [event for each in received for event in each.json["events"]]


def test_a_receiver_can_check_the_signature_with_plain_hmac(folsom, peer):
    key = base64.b64decode(connect(folsom, peer).secret.removeprefix("whsec_"))
    folsom.on("B21")
    work()
    [sent] = peer.received
    signed = (
        f"{sent.headers['webhook-id']}.{sent.headers['webhook-timestamp']}.".encode() + sent.body
    )
    digest = base64.b64encode(hmac.new(key, signed, hashlib.sha256).digest()).decode()
    assert sent.headers["webhook-signature"] == f"v1,{digest}"


def test_a_changed_body_another_secret_or_an_old_signature_fails(clock):
    secret = new_secret()
    headers = signed_headers(secret, "1", b"body")
    assert is_signed(secret, headers, b"body")
    assert not is_signed(secret, headers, b"bodx")
    assert not is_signed(new_secret(), headers, b"body")
    clock.shift(301)
    assert not is_signed(secret, headers, b"body")


def test_a_receiver_that_was_down_gets_everything_in_order(folsom, peer, monkeypatch):
    monkeypatch.setattr(delivery, "PAGE", 4)
    folsom.on("B11")
    start = connect(folsom, peer).cursor
    peer.reply = lambda received: (503, b"")
    for sign in ("B21", "B31", "B41"):
        folsom.do(f"ON {sign}", f"TS {sign} Oak/5th", f"CL {sign} Y2")
        work()
        folsom.wait(minutes=1)
    refused = len(peer.received)
    assert (refused, Webhook.objects.get().last_error) == (3, "it replied HTTP 503")
    peer.reply = lambda received: (200, b"")
    work()
    seqs = [event["seq"] for event in events(peer.received[refused:])]
    assert seqs == list(range(start + 1, folsom.board()["seq"] + 1))
    assert sum(len(each.json["closed_calls"]) for each in peer.received[refused:]) == 3
    assert Webhook.objects.get().failures == 0


def test_retries_slow_down_to_one_a_minute(folsom, peer, clock):
    connect(folsom, peer)
    folsom.on("B21")
    peer.reply = lambda received: (500, b"")
    tried_at = []
    for second in range(125):
        before = len(peer.received)
        work()
        tried_at += [second] * (len(peer.received) - before)
        clock.shift(1)
    assert tried_at == [0, 1, 3, 7, 15, 31, 63, 123]


def test_one_worker_serves_a_receiver_and_another_takes_over_if_it_dies(folsom, peer):
    webhook = connect(folsom, peer)
    folsom.on("B21")

    def die(follower, events):
        work()  # A second worker, while the first holds the turn.
        raise SystemExit

    with pytest.raises(SystemExit):
        delivery.deliver(Webhook, webhook.pk, die)
    assert peer.received == []
    folsom.wait(seconds=delivery.LEASE.total_seconds())
    work()
    assert events(peer.received)[0]["kind"] == "unit.logged_on"


@pytest.mark.parametrize("restricted", [False, True])
def test_restricted_events_go_only_where_an_administrator_says(folsom, concord, peer, restricted):
    connect(folsom, peer, restricted=restricted)
    concord.new("415 99 Elsewhere St")
    number = folsom.dispatcher.post(
        "incidents", type="415", location="1 Secret St", confidential=True
    )["incident"]
    folsom.do(f"DISC {number}", "ON B21", "NAME B21 Zedwick, Jan")
    work()
    sent = b"".join(each.body for each in peer.received)
    assert (b"Secret St" in sent, b"Zedwick" in sent) == (restricted, restricted)
    assert b"Elsewhere" not in sent


def test_a_redirect_is_not_followed(folsom, peer):
    connect(folsom, peer)
    folsom.on("B21")
    with Peer() as elsewhere:
        peer.reply, peer.reply_headers = lambda received: (307, b""), {"Location": elsewhere.url}
        work()
    assert elsewhere.received == []
    assert Webhook.objects.get().last_error == "it replied HTTP 307"


def test_an_address_must_be_http_and_hold_no_password(peer):
    validate_address(peer.url)
    for address in (peer.url.replace("http", "ftp"), peer.url.replace("//", "//name:word@")):
        with pytest.raises(ValidationError):
            validate_address(address)
