from playwright.sync_api import expect

from incidents.models.hot_list import HotListEntry
from training.towns.settle import settle_town

HOSTILE = f"<img src=x onerror=alert(1)> {'W' * 200} 🚓🚓 مرحبا بالعالم"
PHONE, LAPTOP = {"width": 360, "height": 740}, {"width": 1366, "height": 768}
TOO_SMALL = """() => [...document.querySelectorAll("button, input, select, textarea, a")]
    .filter((control) => control.checkVisibility({visibilityProperty: true}))
    .filter((control) => Math.min(control.offsetWidth, control.offsetHeight) < 48)
    .map((control) => control.outerHTML)"""
TOO_WIDE = """() => [...document.querySelectorAll("html, .page, .reading, .banners, nav")]
    .filter((part) => part.scrollWidth > part.clientWidth).map((part) => part.className)"""


def test_an_officers_tour(live, center, dana, drive):
    gps = {"latitude": 38.68, "longitude": -121.17}
    car = drive(center, geolocation=gps, permissions=["geolocation"])
    [fix] = live.wait_for(lambda: dana.api.get("positions").json()["positions"])
    assert (fix["call_sign"], fix["lat"]) == ("B21", 38.68)

    dana.command("HAZ 12 Oak St; loose dog")
    number = dana.command("NEW 415 12 Oak St; two men arguing")["incident"]
    dana.command("ON B31")
    dana.command(f"D {number} B31")
    car.open("Pending")
    car.main.get_by_role("button", name="12 Oak St").click()
    car.tap("Self-dispatch")
    expect(car.status).to_have_text("En route")
    car.shows("loose dog")
    car.shows("B31 dispatched")
    car.tap("On scene", "Clear", "Clear as cover, with no code")
    live.wait_for(lambda: dana.api.get("units/B21").json()["status"] == "available")

    live.call(
        HotListEntry.objects.create, center=center.row, plate="7XYZ999", summary="Taken Monday"
    )
    car.tap("Stop")
    car.fill(Plate="7xyz999")
    car.tap("Send")  # With no location typed, the GPS gives it.
    car.hears("hit")
    car.tap("Open")
    expect(car.main).not_to_contain_text("Taken Monday")
    car.tap("Clear to copy")
    car.shows("Taken Monday")
    stop = dana.api.get("units/B21/assignment").json()["incident"]
    assert (stop["plate"], stop["lat"]) == ("7XYZ999", 38.68)

    dana.api.post("messages", json={"to": "B21", "text": "Call the desk"}).raise_for_status()
    car.open("Messages")
    car.tap("Got it")
    car.fill(Message="Will do")
    car.tap("Send")
    car.shows("not read yet")
    sent = {message["text"]: message for message in dana.api.get("messages").json()["messages"]}
    assert sent["Call the desk"]["acknowledged_by"]
    assert sent["Will do"]["to"] == "DISPATCH"

    car.clear("Y2")
    # A clear that arrived after the roll call would answer it.
    center.live.wait_for(lambda: not dana.api.get("units/B21").json()["incident"])
    dana.api.post("roll-calls").raise_for_status()
    car.open("To do")
    car.tap("Here")
    car.open("More")
    car.tap("Log off")
    expect(car.page.get_by_role("heading", name="Log on")).to_be_visible()
    assert [unit["call_sign"] for unit in dana.board()["units"]] == ["B31"]


def test_a_sergeant_decides_from_the_car_and_a_refusal_is_shown(center, dana, drive):
    car = drive(center, "S1", "supervisor")
    dana.command("HAZL 12 Oak St; guns in the house")
    car.open("To do")
    car.shows("guns in the house")
    car.tap("Approve")
    center.live.wait_for(lambda: not dana.board()["prompts"])

    dana.command("ON B11")
    car.open("Messages")
    car.main.get_by_role("combobox").select_option("B11")
    dana.command("OFF B11")
    car.fill(Message="Meet me at the park")
    car.tap("Send")
    expect(car.alerts).to_contain_text("You wrote: Meet me at the park")


def test_every_screen_is_accessible_and_keeps_its_shape(live, drive):
    town = live.center("folsom", "--practice")
    live.call(settle_town, town.row, "Millbrook")
    dana = town.person("dispatcher")
    car = drive(town, "D21", **PHONE)
    body = {"type": "415", "location": "12 Oak St", "narrative": HOSTILE, "weapons": True}
    number = dana.api.post("incidents", json=body).json()["incident"]
    dana.command(f"D {number} D21")
    dana.command(f"N {number} {HOSTILE}")
    for path, body in [
        ("incidents", {"type": "415", "location": HOSTILE}),
        ("messages", {"to": "D21", "text": HOSTILE}),
        ("bolos", {"summary": HOSTILE}),
        ("checks", {"unit": "D21", "plate": "7XYZ999"}),
        ("roll-calls", {}),
    ]:
        dana.api.post(path, json=body).raise_for_status()
    car.shows(HOSTILE)
    expect(car.page.get_by_text("Practice", exact=True)).to_be_visible()
    car.open("More")
    car.tap("Night theme")
    expect(car.page.locator("html")).to_have_attribute("data-theme", "light")

    faults = {}
    tabs = ["Pending", "Messages", "Checks", "BOLOs", "To do", "More", "Call"]
    for size in (PHONE, LAPTOP):
        car.page.set_viewport_size(size)
        for screen in [*tabs, "Note", "Clear", "Stop", "Status"]:
            car.open(screen) if screen in tabs else car.tap(screen)
            found = [*car.page.evaluate(TOO_SMALL), *car.page.evaluate(TOO_WIDE)]
            if size is PHONE or screen == "Call":
                found += car.accessibility_faults("html" if screen == "Call" else "main")
            faults[screen, size["width"]] = found
            expect(car.page.get_by_role("button", name="Emergency")).to_be_in_viewport(ratio=1)
    assert not any(faults.values()), faults
    assert car.page.locator("#mdc img").count() == 0
    manifest = car.page.context.new_cdp_session(car.page).send("Page.getAppManifest")
    assert not manifest["errors"]
    assert '"display": "standalone"' in manifest["data"]
