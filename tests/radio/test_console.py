"""The radio desk in Chromium, against the real server."""

from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

from playwright.sync_api import expect

from cadproject.launcher.instance import wait_for


def open_console(screens, center, person):
    page = screens.open(person, f"/console/{center.slug}")
    listen(page)
    return page


def listen(page):
    page.evaluate("heard = []; addEventListener('watchboard:sound', (e) => heard.push(e.detail))")
    page.get_by_label("Command", exact=True).click()  # The browser allows sound after a click.


def hears(page, sound, times=1):
    def heard():
        return page.evaluate("heard").count(sound) >= times

    wait_for(heard, 20, f"the {sound} sound")


def type_line(page, line):
    page.get_by_label("Command", exact=True).fill(line)
    page.keyboard.press("Enter")


def test_a_dispatch_is_toned_read_and_logged_with_one_key(live, screens):
    center = live.center("folsom")
    dana = center.person("dispatcher")
    dana.command("ON B21")
    number = dana.command("NEW 211 221 Randall Dr; clerk is unhurt")["incident"]
    page = open_console(screens, center, dana)
    type_line(page, f"D {number} B21")
    expect(page.locator(".script-words.now")).to_contain_text("Boy 21, 211 at 221 Randall Drive.")
    hears(page, "alert", times=3)
    page.get_by_label("Command", exact=True).fill("half a line")
    page.keyboard.press("F7")
    expect(page.locator(".script")).to_contain_text(f"by {dana.name}")
    expect(page.get_by_label("Command", exact=True)).to_have_value("half a line")

    page.get_by_role("button", name="+ Vehicle").click()
    page.get_by_label("Color").fill("white")
    page.get_by_label("Plate", exact=True).fill("7XYZ111")
    page.keyboard.press("Enter")
    expect(page.locator(".script-words.now")).to_contain_text("vehicle is white, license 7, X-Ray")


def test_an_emergency_alarms_every_console_through_a_reload_and_a_restart(live, screens):
    center = live.center("ccom")
    dana, lee = center.person("dispatcher"), center.person("dispatcher")
    pages = [open_console(screens, center, person) for person in (dana, lee)]
    center.person("officer").api.post("emergencies", json={"radio_id": "704112"}).raise_for_status()
    banners = [page.get_by_role("alert").filter(has_text="Code Zero") for page in pages]
    for page, banner in zip(pages, banners, strict=True):
        expect(banner).to_contain_text("radio 704112")
        hears(page, "emergency")

    screens.expect_errors("ERR_", "WebSocket")
    with live.stopped("web"):
        expect(banners[1]).to_be_visible()
    pages[0].reload()
    listen(pages[0])
    hears(pages[0], "emergency", times=2)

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


def test_the_marker_sounds_and_an_outage_is_worked_with_the_mouse(live, screens):
    center = live.center("folsom")
    dana = center.person("dispatcher")
    dana.command("ON B21")
    page = open_console(screens, center, dana)
    type_line(page, "AIR")
    expect(page.get_by_text("Other units are on Tac 1.")).to_be_visible()
    hears(page, "marker")
    page.get_by_role("tab", name="Radio").click()
    channels = page.get_by_role("table", name="Channels")
    expect(channels.get_by_role("row").filter(has_text="secondary")).to_contain_text("B21")
    page.get_by_role("button", name="City site trunking").click()
    page.get_by_role("button", name="Patched", exact=True).click()
    expect(page.get_by_text("Folsom Main + City backup", exact=True)).to_be_visible()
    page.get_by_role("button", name="The radio is back").click()
    expect(page.get_by_text("Radio outage:")).to_have_count(0)


def test_the_admin_previews_a_template_as_it_is_typed(live, screens):
    center = live.center("netcom")
    page = screens.open(center.person("administrator"), "/admin/radio/scripttemplate/add/")
    page.get_by_label("Kind").select_option("stop")
    page.get_by_label("Text").fill("{units}, copy at {address_grouped}")
    preview = page.get_by_role("region", name="Preview")
    expect(preview).to_contain_text("David 21, David 31, copy at two twenty-one Randall Drive")
    page.get_by_label("Text").fill("{unit}")
    expect(preview).to_contain_text("Did you mean {units}?")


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
