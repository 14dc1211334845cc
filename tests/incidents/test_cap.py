from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from lxml import etree

from agencies.problems import NotUnderstood, TooLarge
from incidents.cap.reading import read_cap
from incidents.models.connections import Webhook
from tests.cast import NOON
from tests.peer import Peer, work

pytestmark = pytest.mark.usefixtures("clock")


def sent(minute):
    return (NOON + timedelta(minutes=minute)).isoformat()


def cap(
    name, kind="Alert", minute=0, refs=(), status="Actual", scope="Public", info="", text="Niña, 6"
):
    references = " ".join(f"state@example.org,{ref},{sent(at)}" for ref, at in refs)
    return f"""<?xml version="1.0" encoding="UTF-8"?>
    <alert xmlns="urn:oasis:names:tc:emergency:cap:1.2">
      <identifier>{name}</identifier><sender>state@example.org</sender><sent>{sent(minute)}</sent>
      <status>{status}</status><msgType>{kind}</msgType><scope>{scope}</scope>
      <references>{references}</references>
      <info><event>Abduction</event><eventCode><valueName>SAME</valueName><value>CAE</value></eventCode>
      <headline>{text}</headline><description>Blue van (4ABC 123).</description>{info}</info>
    </alert>"""


def receive(room, document):
    body = document if isinstance(document, bytes) else document.encode()
    url = f"/api/v1/centers/{room.center.slug}/alerts"
    reply = room.dispatcher.client.post(url, body, content_type="application/xml")
    assert reply.status_code == 200, reply.content
    return reply.json()["data"]["result"]


def in_force(room):
    return [bolo["summary"] for bolo in room.board()["bolos"]]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_the_encoding_an_editor_saved_in_wins_over_the_declaration(encoding):
    assert read_cap(cap("a").encode(encoding)).infos[0].headline == "Niña, 6"


def test_a_declared_code_page_and_leading_blank_lines_are_read():
    document = "\r\n\r\n" + cap("a").replace("UTF-8", "windows-1252")
    assert read_cap(document.encode("cp1252")).infos[0].headline == "Niña, 6"


@pytest.mark.parametrize(
    ("document", "cause"),
    [
        ("", "empty"),
        ("<alert>", "not well-formed"),
        ("<feed/>", "not a CAP"),
        ('<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>', "DOCTYPE"),
        (cap("a", status="Real"), "<status>"),
        (cap(""), "no <identifier>"),
        (cap("a", "Cancel"), "must name the alert"),
        (cap("a", info="<expires>2026-06-10T12:00:00</expires>"), "offset"),
        ("<a>" * 400 + "</a>" * 400, "depth"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_document_is_refused_with_its_cause(document, cause):
    with pytest.raises(NotUnderstood, match=cause):
        read_cap(document.encode())


def test_an_oversized_document_is_refused():
    with pytest.raises(TooLarge):
        read_cap(b" " * 2_000_001)


def test_an_amber_alert_opens_one_call_however_often_it_is_sent(folsom):
    assert [receive(folsom, cap("a")) for _ in range(2)] == ["issued", "repeat"]
    [bolo], [call] = folsom.board()["bolos"], folsom.board()["incidents"]
    assert (bolo["kind"], bolo["incident"]) == ("Amber alert", call["number"])
    assert [step["step"] for step in bolo["steps"]] == ["broadcast", "mdc", "log"]


def test_a_plate_that_is_only_in_an_alerts_text_hits(folsom):
    receive(folsom, cap("a"))
    folsom.do("ON B21", "TS B21 Oak/5th; 4ABC123")
    assert folsom.board()["checks"][0]["stage"] == "withheld"


def test_an_update_supersedes_and_a_cancel_ends_the_chain(folsom):
    receive(folsom, cap("a"))
    assert receive(folsom, cap("b", "Update", 1, [("a", 0)], text="Now northbound")) == "updated"
    assert in_force(folsom) == ["Now northbound"]
    assert len(folsom.board()["incidents"]) == 1
    assert receive(folsom, cap("c", "Cancel", 2, [("b", 1)])) == "canceled"
    assert in_force(folsom) == folsom.board()["incidents"] == []


def test_an_alert_that_arrives_after_its_cancellation_stays_canceled(folsom):
    receive(folsom, cap("c", "Cancel", 2, [("a", 0)]))
    assert receive(folsom, cap("a")) == "superseded"
    assert receive(folsom, cap("b", "Update", 1, [("a", 0)])) == "superseded"
    assert in_force(folsom) == []


def test_updates_out_of_order_leave_the_newest(folsom):
    assert receive(folsom, cap("c", "Update", 2, [("a", 0)], text="newest")) == "issued"
    receive(folsom, cap("b", "Update", 1, [("a", 0)], text="older"))
    receive(folsom, cap("a"))
    assert in_force(folsom) == ["newest"]


@pytest.mark.parametrize(
    "ending",
    [
        "<responseType>Monitor</responseType><responseType>AllClear</responseType>",
        f"<expires>{sent(-1)}</expires>",
    ],
)
def test_an_update_can_end_an_alert(folsom, ending):
    receive(folsom, cap("a", minute=-9))
    assert receive(folsom, cap("b", "Update", -5, [("a", -9)], info=ending)) == "canceled"


def test_only_actual_messages_act_and_a_test_cannot_cancel_one(folsom):
    for status in ("Test", "Exercise", "System", "Draft"):
        assert receive(folsom, cap(status, status=status)) == "disregarded"
    for kind in ("Ack", "Error"):
        assert receive(folsom, cap(kind, kind, 1, [("a", 0)])) == "disregarded"
    receive(folsom, cap("x", "Cancel", 1, [("a", 0)], status="Test"))
    assert in_force(folsom) == []
    assert receive(folsom, cap("a")) == "issued"


def test_a_practice_center_takes_part_in_an_exercise(folsom):
    folsom.center.is_practice = True
    folsom.center.save()
    receive(folsom, cap("a", status="Exercise"))
    assert in_force(folsom) == ["EXERCISE: Niña, 6"]


def test_a_restricted_alert_is_never_voiced(folsom):
    receive(folsom, cap("a", scope="Restricted"))
    assert "Niña" not in str(folsom.board()["scripts"])
    assert folsom.board()["bolos"][0]["off_air"]


def test_an_alert_can_be_uploaded_as_a_file(folsom):
    upload = {"document": SimpleUploadedFile("a.xml", cap("a").encode())}
    url = f"/api/v1/centers/{folsom.center.slug}/alerts"
    assert folsom.dispatcher.client.post(url, upload, format="multipart").status_code == 200
    assert in_force(folsom) == ["Niña, 6"]


@pytest.mark.parametrize(
    ("name", "kind", "words"),
    [
        ("oasis_amber_example", "Amber alert", "BUICK"),
        ("ipaws_police_local_area_emergency", "public warning", "black long coat"),
        ("nws_alert", "public warning", "winter survival kit"),
        ("tsunami_warning", "public warning", "higher ground"),
    ],
)
def test_real_alerts_are_in_force_in_their_day(folsom, real_data, clock, name, kind, words):
    document = (real_data / "cap" / f"{name}.xml").read_bytes()
    clock.move_to(read_cap(document).sent.timestamp())
    assert receive(folsom, document) == "issued"
    [bolo] = folsom.board()["bolos"]
    assert bolo["kind"] == kind
    assert words in bolo["details"]
    assert "VÍCTIMAS" not in bolo["details"]


def test_an_expired_alert_is_only_logged(folsom):
    assert receive(folsom, cap("a", minute=-9, info=f"<expires>{sent(-1)}</expires>")) == "expired"
    assert in_force(folsom) == folsom.board()["incidents"] == []


CONTENT = {
    "agency": "Sandy Police",
    "reason": "Chlorine leak <tank> & fire\x0b",
    "instructions": "Stay inside and close the windows.",
    "phone": "555-0100",
    "area": "North of Oak St",
    "event": "SPW",
}


def request(room, **changes):
    criteria = room.dispatcher.get("information")["notification_criteria"]
    return room.dispatcher.request(
        "post", "notifications", {**CONTENT, "criteria": criteria, **changes}
    )


def requested(room, **changes):
    return request(room, **changes).json()["data"]["notification"]


def download(room, number):
    return room.dispatcher.request("get", f"notifications/{number}/cap")


def test_a_notification_needs_all_four_criteria_and_its_content(ccom):
    criteria = ccom.dispatcher.get("information")["notification_criteria"]
    assert len(criteria) == 4
    assert criteria[3] in request(ccom, criteria=criteria[:3]).json()["detail"]
    for name in ("agency", "reason", "instructions", "phone"):
        assert request(ccom, **{name: ""}).json()["detail"].startswith(name)


def test_a_notification_needs_an_authorizer_of_enough_rank(ccom):
    number = requested(ccom)
    assert download(ccom, number).status_code == 409
    assert "supervisor" in ccom.refused(f"PUB {number}")
    assert "Sergeant" in ccom.refused(f"PUB {number} Corporal; Ortiz")
    assert "authorized by Sergeant Ortiz" in ccom.do(f"PUB {number} sergeant; Ortiz")["message"]
    assert "already approved" in ccom.supervisor.refused(f"PUB {number}")


def test_the_life_safety_exception_is_logged_and_reported(ccom):
    ccom.do(f"PUBE {requested(ccom)} no sergeant answers")
    assert ccom.board()["notifications"][0]["life_safety_exception"] == "no sergeant answers"
    assert "no sergeant answers" in ccom.prompts("supervisor_notice")[0]["text"]


def test_a_notification_and_its_cancellation_are_valid_cap(ccom, real_data):
    schema = etree.XMLSchema(file=str(real_data / "cap" / "cap12.xsd"))
    number = requested(ccom, lat=45.4, lon=-122.26, radius_meters=800)
    ccom.supervisor.do(f"PUB {number}")
    alert = download(ccom, number).content
    ccom.do(f"PUBX {number} leak stopped")
    cancel = download(ccom, number).content
    for document in (alert, cancel):
        schema.assertValid(etree.fromstring(document))
    assert b"45.400000,-122.260000 0.800" in alert
    assert read_cap(alert).infos[0].description == "Chlorine leak <tank> & fire"
    assert read_cap(cancel).references[0].identifier == read_cap(alert).identifier


def test_a_practice_center_sends_only_exercises(ccom):
    ccom.center.is_practice = True
    ccom.center.save()
    ccom.supervisor.do(f"PUB {(number := requested(ccom))}")
    assert read_cap(download(ccom, number).content).status == "Exercise"


def test_an_undelivered_notification_alarms_and_is_retried(ccom):
    with Peer() as peer:
        Webhook.objects.create(
            center=ccom.center, name="Callout", url=peer.url, carries="notifications"
        )
        number = requested(ccom)
        work()
        assert peer.received == []
        peer.reply = lambda received: (503, b"")
        ccom.supervisor.do(f"PUB {number}")
        work()
        ccom.wait(seconds=30)
        assert "has not reached Callout" in ccom.prompts("notification_undelivered")[0]["text"]
        peer.reply = lambda received: (202, b"")
        work()
        work()
    first, second = peer.received
    assert first.body == second.body == download(ccom, number).content
    assert first.headers["webhook-id"] == second.headers["webhook-id"]
    assert ccom.board()["notifications"][0]["delivered_to"] == ["Callout"]
