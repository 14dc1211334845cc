"""The records, BOLO and desk panels in Chromium, against a real server and its workers."""

import pytest
from playwright.sync_api import expect

from incidents.models.connections import Gateway, Partner, Webhook
from incidents.models.desk import Contact
from tests.console.browser.desk import Desk
from tests.peer import Peer

AMBER = b"""<alert xmlns="urn:oasis:names:tc:emergency:cap:1.1"><identifier>1</identifier>
<sender>state@example.org</sender><sent>2026-06-10T12:00:00-07:00</sent><status>Actual</status>
<msgType>Alert</msgType><scope>Public</scope><info><event>Child Abduction</event>
<headline>Girl of six taken from a park</headline></info></alert>"""


@pytest.fixture
def peer():
    with Peer() as peer:
        yield peer


class ServiceDesk(Desk):
    @property
    def panel(self):
        return self.page.get_by_role("tabpanel")

    def show(self, tab):
        self.page.get_by_role("tab", name=tab).click()

    def press(self, name):
        self.panel.get_by_role("button", name=name).click()

    def fill(self, form, submit, **values):
        fields = self.page.get_by_role("form", name=form)
        for name, value in values.items():
            fields.locator(f"[name={name}]").fill(value)
        fields.get_by_role("button", name=submit).click()


def test_a_stop_a_stolen_plate_no_answer_escalation_and_code_4(live, screens, peer):
    center = live.center("folsom")
    Gateway.objects.create(center=center.row, name="State", url=peer.url)
    peer.as_gateway({"kind": "stolen_vehicle", "vehicle": "blue Ford Explorer"})
    dana = center.person("dispatcher")
    desk = ServiceDesk.open(screens, dana)
    screen = desk.page.locator("body")
    for sign in ("B21", "B31"):
        dana.command(f"ON {sign}")

    desk.command("TS B21 Oak/5th; 1SAM123; blue Ford", "Traffic stop")
    expect(desk.todo).to_contain_text("B21 hit")
    expect(screen).to_contain_text("Boy 21, clear for 10-11?")
    expect(screen).not_to_contain_text("Explorer")

    desk.todo.get_by_role("button", name="No answer", exact=True).first.press("Enter")
    expect(desk.todo).to_contain_text("B21 not answering")
    expect(screen).to_contain_text("for Boy 21 not answering")
    expect(screen).not_to_contain_text("Explorer")
    board = dana.board()
    assert board["incidents"][0]["units"] == ["B21", "B31"]
    assert board["restrictions"][0]["marker_seconds"] == 10

    desk.command("COPY B21", "clear to copy")
    expect(screen).to_contain_text("returns 10851 on a blue Ford Explorer")
    desk.command("C4 B21", "B31 canceled")
    assert dana.board()["restrictions"] == []
    desk.show("Records")
    expect(desk.panel).to_contain_text("Stolen vehicle blue Ford Explorer")
    expect(desk.panel).to_contain_text("Answered by BOLOs and NCIC")


def test_alerts_and_the_service_desk_by_mouse(live, screens, peer):
    center, county = live.center("ccom"), live.center("folsom")
    Contact.objects.create(center=center.row, name="Oak Towing", service="tow", phone="555-0100")
    Webhook.objects.create(center=center.row, name="Callout", url=peer.url, carries="notifications")
    Partner.objects.create(center=center.row, name="City", code="city", neighbor=county.slug)
    Partner.objects.create(center=county.row, name="County", code="county", neighbor=center.slug)
    dana, officer = center.person("dispatcher"), center.person("officer")
    desk = ServiceDesk.open(screens, dana)
    officer.command("ON 2D44")

    desk.show("BOLOs")
    upload = {"name": "amber.xml", "mimeType": "text/xml", "buffer": AMBER}
    desk.page.get_by_label("Upload a CAP alert").set_input_files(upload)
    desk.press("Send to MDCs")
    desk.press("Watch log")
    desk.panel.get_by_text("Enter a BOLO").click()
    desk.fill("New BOLO", "Enter", summary="a <b>robbery</b>", plate="7XYZ111", make="Honda")
    expect(desk.todo).to_contain_text("BOLO for a <b>robbery</b>")

    officer.command("MSG DISPATCH is the tow coming?")
    desk.todo.get_by_role("button", name="Acknowledge", exact=True).press("Enter")
    desk.show("Desk")
    desk.fill("New message", "Send", to="2D44", text="ten minutes")
    expect(desk.panel).to_contain_text("ten minutes")
    desk.press("Requests")
    desk.fill("New request", "Add", unit="2D44", text="flatbed")
    desk.fill("Effort", "Log", text="line busy")
    expect(desk.panel).to_contain_text(": line busy")
    desk.press("Done")
    expect(desk.panel).to_contain_text("No unit is in line")
    desk.press("Watch log")
    expect(desk.panel).to_contain_text("Girl of six")
    desk.press("Directory")
    expect(desk.panel).to_contain_text("Oak Towing: 555-0100")

    desk.press("Public alerts")
    desk.panel.get_by_text("Request a public notification").click()
    expect(desk.panel.get_by_role("checkbox")).to_have_count(4)
    for criterion in desk.panel.get_by_role("checkbox").all():
        criterion.check()
    content = {"agency": "Sandy Police", "phone": "555-0101", "area": "Downtown"}
    desk.fill("Public notification", "Request", reason="Gas leak", instructions="Leave", **content)
    expect(desk.todo).to_contain_text("to approve")
    desk.panel.get_by_text("Request a public notification").click()
    desk.fill("Authorizer", "Send", authorizer="Ortiz")
    expect(desk.panel).to_contain_text("Delivered to Callout")
    with desk.page.expect_download() as download:
        desk.panel.get_by_role("link", name="Download CAP").click()
    assert download.value.path().read_bytes() == peer.received[0].body

    desk.command("NEW DIS 12 Oak St", "Entered")
    desk.page.get_by_text("Transfer or share this call").click()
    desk.fill("Offer", "Offer", note="inside the city")
    expect(desk.page.get_by_text("waiting for their answer")).to_be_visible()
