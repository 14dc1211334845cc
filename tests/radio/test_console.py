"""The radio desk in Chromium, against the real server."""

from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

from playwright.sync_api import expect

from tests.console.browser.desk import Desk


def test_scripts_the_marker_an_outage_and_the_template_preview(live, screens):
    center = live.center("folsom")
    dana = center.person("dispatcher")
    dana.command("ON B21")
    number = dana.command("NEW 211 221 Randall Dr; clerk is unhurt")["incident"]
    desk = Desk.open(screens, dana)
    page, words = desk.page, desk.call.locator(".script-words.now")

    desk.command(f"D {number} B21", "dispatched")
    expect(words).to_contain_text("Boy 21, 211 at 221 Randall Drive.")
    page.wait_for_function("() => sounds.filter((sound) => sound === 'alert').length === 3")
    desk.type("half a line", "[F7]")
    expect(desk.call.locator(".script")).to_contain_text(f"by {dana.name}")
    expect(desk.line).to_have_value("half a line")
    desk.line.clear()
    page.get_by_role("button", name="+ Vehicle").click()
    page.get_by_label("Color").fill("white")
    page.get_by_label("Plate", exact=True).fill("7XYZ111")
    desk.type("[Enter]")
    expect(words).to_contain_text("vehicle is white, license 7, X-Ray")
    desk.type("[F7]")
    expect(words).to_have_count(0)

    # A long script with no call is read from the Say tab, which then gives the map back.
    desk.command("BOLO a robbery; 7XYZ111; blue Honda", "BOLO")
    expect(desk.tools.locator(".script-words.now")).to_contain_text("Folsom Main clear.")
    assert desk.todo.get_by_role("listitem", name="BOLO").bounding_box()["height"] < 60
    desk.type("[F7]")
    expect(page.get_by_role("tab", name="Map")).to_have_attribute("aria-selected", "true")

    desk.command("AIR", "Air cleared")
    expect(page.get_by_text("Other units are on Tac 1.")).to_be_visible()
    desk.hears("marker")
    page.get_by_role("tab", name="Radio").click()
    channels = page.get_by_role("table", name="Channels")
    expect(channels.get_by_role("row").filter(has_text="secondary")).to_contain_text("B21")
    page.get_by_role("button", name="City site trunking").click()
    page.get_by_role("button", name="Patched", exact=True).click()
    expect(page.get_by_text("Folsom Main + City backup", exact=True)).to_be_visible()
    page.get_by_role("button", name="The radio is back").click()
    expect(page.get_by_text("Radio outage:")).to_have_count(0)

    page = screens.open(center.person("administrator"), "/admin/radio/scripttemplate/add/")
    page.get_by_label("Kind").select_option("cancel")
    page.get_by_label("Text").fill("{units}, cancel {address_grouped}")
    preview = page.get_by_role("region", name="Preview")
    expect(preview).to_contain_text("David 21, David 31, cancel two twenty-one Randall Drive")
    page.get_by_label("Text").fill("{unit}")
    expect(preview).to_contain_text("Did you mean {units}?")


def test_an_emergency_alarms_every_console_through_a_reload_and_a_restart(live, screens):
    center = live.center("ccom")
    dana, lee = center.person("dispatcher"), center.person("dispatcher")
    desks = [Desk.open(screens, person) for person in (dana, lee)]
    pages = [desk.page for desk in desks]
    center.person("officer").api.post("emergencies", json={"radio_id": "704112"}).raise_for_status()
    banners = [page.get_by_role("alert").filter(has_text="Code Zero") for page in pages]
    for desk, banner in zip(desks, banners, strict=True):
        expect(banner).to_contain_text("Radio 7-0-4, 1-1-2, CCOM, emergency activation.")
        desk.line.click()  # The browser allows sound only after a click.
        desk.hears("emergency")

    screens.expect_errors("ERR_", "WebSocket")
    with live.stopped("web"):
        expect(banners[1]).to_be_visible()
    pages[0].reload()
    desks[0].line.click()
    desks[0].hears("emergency")

    pages[0].keyboard.press("F10")
    expect(banners[1]).to_contain_text(f"acknowledged by {dana.name}")
    banners[1].get_by_role("button", name="No answer").click()
    expect(banners[0]).to_contain_text("Step 2 of 8")
    banners[0].get_by_placeholder("Location").fill("12 Oak St")
    pages[0].keyboard.press("Enter")
    expect(pages[1].locator(".nets-line")).to_contain_text("Net 1 closed")
    banners[1].get_by_role("button", name="Resolve").click()
    banners[1].get_by_role("button", name="false activation").click()
    expect(banners[0]).to_have_count(0)
    expect(pages[0].locator(".nets-line")).not_to_contain_text("closed")


def test_simultaneous_activations_make_one_emergency_for_each_unit(live):
    center = live.center("ccom")
    signs = ["2D44", "2D44", "2D70", "2D70"]
    people = [center.person("dispatcher") for _ in signs]
    together = Barrier(len(signs))

    def press(person, sign):
        together.wait()
        return person.command(f"EM {sign} 12 Oak St")

    with ThreadPoolExecutor(len(signs)) as threads:
        replies = list(threads.map(press, people, signs))
    board = people[0].board()
    assert sorted((each["call_sign"], each["activations"]) for each in board["emergencies"]) == [
        ("2D44", 2),
        ("2D70", 2),
    ]
    assert len(board["incidents"]) == 2
    assert not any("no call was opened" in " ".join(reply["warnings"]) for reply in replies)
