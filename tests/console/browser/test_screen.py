"""What the screen holds, and how it behaves under a hand."""

from datetime import timedelta

from django.utils import timezone
from playwright.sync_api import expect

from tests.console.browser.desk import Desk, ago
from training.demo.seeding import populate

HOSTILE = [
    '<img src=x onerror="window.attacked=1"><script>window.attacked=1</script>',
    "W" * 250,
    "🚓🔥 مرحبا بالعالم שלום \u202eevil",
]
SPILLS = """() => [...document.querySelectorAll("html, .pane, .call-body, .tool-body, footer")]
    .filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => box.className)"""
WHOLLY_SHOWN = """(rows) => rows.filter((row) => {
    const box = row.getBoundingClientRect(), list = row.closest(".rows").getBoundingClientRect();
    return box.top >= list.top - 1 && box.bottom <= list.bottom + 1;
}).length"""


def test_forty_units_and_fifteen_calls_show_at_once(live, sit):
    dana = live.center("blank").person("dispatcher")
    kind = dana.api.get("config").json()["incident_types"][0]["code"]
    for number in range(1, 45):
        dana.command(f"ON A{number}")
    for number in range(1, 16):
        dana.command(f"NEW {kind} {number} Oak St; ; {f'A{number}' if number > 9 else ''}")

    desk = sit(dana)

    shown = [rows.evaluate_all(WHOLLY_SHOWN) for rows in (desk.pending, desk.active, desk.units)]
    assert shown == [9, 6, 40]
    expect(desk.region("Units")).to_contain_text("4 more")
    assert desk.page.evaluate("document.documentElement.scrollHeight") == 1080
    desk.type("[F6]", "[F6]", "[F6]", "[End]")
    expect(desk.unit("A44")).to_be_in_viewport()


def test_an_update_keeps_the_focus_the_typing_and_the_row_under_the_pointer(center, sit):
    dana = center.person("dispatcher")
    for line in ("ON B21", "NEW 594 1 Oak St", "NEW 594 2 Oak St"):
        dana.command(line)
    desk = sit(dana)
    row = desk.pending.filter(has_text="1 Oak St")
    row.hover()
    place = row.bounding_box()
    desk.type("N 0002 half a")

    center.person("call-taker").command("NEW 211 9 Elm St")
    expect(desk.pending).to_have_count(3)
    assert row.bounding_box() == place
    dana.command("D 0001 B21")
    expect(row).to_have_attribute("aria-disabled", "true")
    assert row.bounding_box() == place
    center.person("call-taker").command("N 0003 he has a gun")
    expect(desk.pending.get_by_role("img", name="New note")).to_have_count(1)

    desk.type(" thought")
    expect(desk.line).to_have_value("N 0002 half a thought")
    desk.page.mouse.move(1000, 20)
    expect(desk.pending.first).to_contain_text("9 Elm St")

    # A refusal that comes back just ahead of the next keystroke does not run into the next line.
    desk.page.clock.set_fixed_time(timezone.now())
    desk.type("[Escape]", "ON NOBODY", "[Enter]")
    expect(desk.line).to_have_attribute("aria-invalid", "true")
    desk.type("ON B31", "[Enter]")
    expect(desk.unit("B31")).to_be_visible()
    expect(desk.page.get_by_role("list", name="Lines not carried out")).to_contain_text("NOBODY")


def test_what_people_type_stays_text_and_breaks_no_layout(center, sit):
    dana = center.person("dispatcher")
    dana.command("ON B21")
    desk = sit(dana, width=1366, height=768)
    desk.type("[F3]")
    for count, text in enumerate(HOSTILE, 1):
        call = {"type": "211", "location": text, "narrative": text, "caller": {"name": text[:120]}}
        number = dana.api.post("incidents", json={**call, "at": ago(minutes=5)}).json()["incident"]
        dana.command(f"HAZ {text}; {text}")
        desk.line.fill(f"N {number} {text}")
        desk.line.press("Enter")
        expect(desk.call.locator(".history .note")).to_contain_text(text)
        desk.tools.get_by_role("button", name="Find").click()
        expect(desk.tools.get_by_role("row")).to_have_count(count + 1)
        assert desk.page.evaluate(SPILLS) == []

    assert desk.page.evaluate("window.attacked") is None
    expect(desk.page.locator("img[src=x]")).to_have_count(0)


def test_a_second_window_shares_the_selection_and_filters_are_remembered(live, sit):
    dana = live.center("netcom").person("dispatcher")
    kind = dana.api.get("config").json()["incident_types"][0]["code"]
    for agency in ("WPD", "SCPD"):
        call = {"type": kind, "location": f"{agency} lobby", "agency": agency}
        dana.api.post("incidents", json=call).raise_for_status()
    dana.command("ON 1-2")
    desk = sit(dana)
    expect(desk.page.get_by_text("Sound is off")).to_be_visible()

    with desk.page.expect_popup() as opened:
        desk.page.get_by_role("button", name="Open Selected call in its own window").click()
    desk.pending.filter(has_text="SCPD lobby").click()
    expect(Desk(opened.value).call).to_contain_text("SCPD lobby")
    expect(desk.page.get_by_text("Sound is off")).to_have_count(0)

    desk.page.get_by_role("button", name="Filter").click()
    desk.page.get_by_role("group", name="Agencies").get_by_label("SCPD").check()
    desk.page.reload()
    expect(desk.page.get_by_role("button", name="Only SCPD · 1 call hidden")).to_be_visible()
    expect(desk.pending).to_contain_text(["SCPD lobby"])
    expect(desk.units).to_have_count(0)
    dana.command("EM 1-2")
    expect(desk.unit("1-2")).to_contain_text("EMERGENCY")


def test_a_supervisor_rewinds_the_board_and_cannot_act_on_the_past(center, sit):
    sam = center.person("supervisor")
    sam.command("ON B21")
    sam.command("NEW 415 12 Oak St")
    second = timezone.now().replace(microsecond=0) + timedelta(seconds=1)
    desk = sit(sam)
    desk.page.wait_for_function("at => Date.now() > at", arg=second.timestamp() * 1000)
    sam.command("D 0001 B21")
    expect(desk.active).to_have_count(1)

    desk.active.click()
    desk.page.get_by_role("button", name="Rewind").click()
    slider = desk.page.get_by_role("slider", name="Moment to show")
    slider.press("Home")
    expect(desk.units).to_have_count(0)
    expect(desk.call).to_contain_text("was not open at this moment")
    slider.fill(str(int(second.timestamp() * 1000)))
    expect(desk.pending).to_contain_text("12 Oak St")
    expect(desk.unit("B21")).to_contain_text("Available")
    desk.command("OS B21", "Return to live first")

    desk.page.get_by_role("button", name="Return to live").click()
    expect(desk.unit("B21")).to_contain_text("Dispatched")


def test_axe_finds_nothing_serious_in_either_theme(live, sit):
    center = live.center("folsom", "--practice")
    live.call(populate, center.row, town="Millbrook", patrol=5)
    sam = center.person("supervisor")
    sam.api.post("incidents", json={"type": "211", "location": "12 Oak St", "at": ago(minutes=5)})
    sam.api.post("units/S1/timer", json={"minutes": 1, "at": ago(minutes=2)})
    sam.command("EM W1")
    desk = sit(sam)
    desk.choose(sam.name, "Theme", "light")
    expect(desk.page.locator("html")).to_have_attribute("data-theme", "light")
    desk.pending.filter(has_text="211").click()
    expect(desk.call).to_contain_text("Recommended")
    faults = desk.accessibility_faults()

    for tab in desk.tools.get_by_role("tab").all()[1:]:
        tab.click()
        faults += desk.accessibility_faults(".tools")

    desk.choose(sam.name, "View", "call-taker")
    desk.form.get_by_role("button", name="More fields").click()
    desk.form.get_by_role("combobox", name="Location").fill("12 Oak St")
    expect(desk.form).to_contain_text("Possible duplicates")
    desk.menu(desk.active.first, "Close with a code…")
    desk.page.get_by_role("button", name="Rewind").click()
    expect(desk.alerts).to_contain_text("REWOUND")
    desk.command("OS B11", "past")
    desk.active.first.click(button="right")
    faults += desk.accessibility_faults()

    assert not faults, "\n".join(faults)
