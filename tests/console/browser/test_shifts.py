"""A shift's kinds of events, once with no mouse and once with it."""

from playwright.sync_api import expect

from tests.console.browser.desk import ago, clearance_code
from training.demo.seeding import populate


def test_a_shift_by_keyboard(town, sit):
    dana = town.person("dispatcher", first_name="Dana", last_name="Rivers")
    desk, code = sit(dana), clearance_code(dana)
    expect(desk.region("Units")).to_contain_text("Type ON and a call sign")

    desk.type("ON B11\nON B12\nON B21\nON B31\n")
    expect(desk.units).to_have_count(4)

    desk.type("[Escape]", "NEW 211 12 Oak St; man with a knife", "[Enter]", "D 0001", "[Enter]")
    expect(desk.active).to_contain_text("B11")
    assert dana.board()["incidents"][0]["priority"] == 1
    desk.hears("urgent")

    desk.type("OS B99", "[Enter]")
    expect(desk.line).to_have_value("OS B99")
    expect(desk.page.locator(".fault mark")).to_have_text("B99")
    desk.type("[Escape]", "ER B1", "[Tab]")
    expect(desk.line).to_have_value("ER B11 ")
    expect(desk.page.locator("#preview")).to_contain_text("B11 (Dispatched, 0001)")
    desk.type("[Enter]")
    expect(desk.unit("B11")).to_contain_text("En route")
    desk.type("[ArrowUp]")
    expect(desk.line).to_have_value("ER B11 ")

    desk.command("OS B11", "on scene")
    desk.type("[F4]", "one detained", "[Enter]")
    expect(desk.call.locator(".narrative")).to_contain_text("one detained")
    expect(desk.call.locator(".history .note")).to_contain_text("Dana Rivers")
    desk.command("C4 B11", "Code 4")
    desk.command("TS B21 Oak/5th; 7XYZ111; blue Honda", "B21")

    desk.type("[F2]", "vandal", "[Tab]", "40 Oak St", "[Enter]")
    expect(desk.pending).to_contain_text("594")
    desk.type("[Escape]", "[F6]", "[Home]", "[Enter]")
    expect(desk.page.get_by_role("menuitem", name="Dispatch the recommended units")).to_be_focused()
    desk.type("[Escape]")
    desk.command("D 0003 B31", "B31")

    dana.api.post("units/B21/timer", json={"minutes": 1, "at": ago(seconds=59)})
    expect(desk.todo).to_contain_text("Welfare check")
    [check] = [each for each in dana.board()["prompts"] if each["kind"] == "welfare_check"]
    desk.command(f"ANS {check['id']} ok", "B21")
    expect(desk.todo).not_to_contain_text("Welfare check")

    desk.command("EM B21", "B21")
    expect(desk.unit("B21")).to_contain_text("EMERGENCY")
    desk.hears("emergency")
    desk.page.reload()
    expect(desk.alerts).to_contain_text("B21")
    desk.type("[F10]")
    expect(desk.reply).to_contain_text("cknowledged")

    desk.command(f"CL 0001 {code}", "0001")
    desk.command("OFF B11", "B11")
    expect(desk.unit("B11")).to_have_count(0)
    desk.type("[F3]", "7xyz111", "[Enter]")
    expect(desk.tools.get_by_role("table").get_by_role("row")).to_have_count(2)
    desk.type("[Escape]", "?")
    expect(desk.tools).to_contain_text("CL B21 W6")


def test_a_shift_by_mouse(town, sit):
    """Only names, places and notes are typed."""
    dana = town.person("dispatcher")
    desk, code = sit(dana), clearance_code(dana)
    page = desk.page

    def send(verb, **fields):
        form = page.get_by_role("form", name=f"{verb} form")
        for label, value in fields.items():
            form.get_by_role("combobox", name=label).fill(value)
        form.get_by_role("button", name="Send").click()
        expect(form).to_have_count(0)

    page.get_by_role("tab", name="Unit").click()
    for sign in ("B11", "B21", "B31"):
        page.get_by_role("button", name="Log a unit on").click()
        send("ON", Unit=sign, Vehicle="114")

    page.get_by_role("button", name="New call").click()
    desk.form.get_by_role("combobox", name="Type").fill("vand")
    desk.form.get_by_role("option", name="594").click()
    desk.form.get_by_role("combobox", name="Location").fill("12 Oa")
    desk.form.get_by_role("option", name="12 OAK ST").click()
    desk.form.get_by_role("button", name="Send call").click()
    expect(desk.pending).to_have_count(1)
    desk.form.get_by_role("button", name="Close the call form").click()

    desk.call.get_by_role("button", name="Dispatch B11").click()
    expect(desk.active).to_contain_text("B11")
    desk.unit("B21").drag_to(desk.active)
    expect(desk.active).to_contain_text("B21")
    desk.menu(desk.unit("B11"), "En route")
    expect(desk.unit("B11")).to_contain_text("En route")
    desk.call.get_by_role("button", name="On scene").first.click()
    expect(desk.unit("B11")).to_contain_text("On scene")
    expect(desk.tools).to_contain_text("B11 on scene")

    desk.call.get_by_label("Note", exact=True).fill("wrong house")
    desk.call.get_by_role("button", name="Add", exact=True).click()
    desk.call.get_by_role("button", name="Strike note").click()
    send("STRIKE")
    expect(desk.call.locator("s")).to_have_text("wrong house")

    desk.menu(desk.unit("B31"), "Traffic stop…")
    send("TS", Description="blue Honda; no plates", Location="Oak/5th")
    stop = dana.api.get("units/B31/assignment").json()["incident"]
    assert (stop["plate"], stop["location"]) == ("", "OAK ST / 5TH ST")
    assert "blue Honda; no plates" in stop["narrative"]

    desk.menu(desk.unit("B31"), "Emergency…")
    send("EM")
    desk.alerts.get_by_role("button", name="Acknowledge").click()

    desk.menu(desk.active.filter(has_text="594"), "More commands…")
    desk.tools.get_by_role("button", name="SAFETY", exact=True).click()
    send("SAFETY", Warning="dog in the yard")
    expect(desk.call).to_contain_text("dog in the yard")

    desk.menu(desk.active.filter(has_text="594"), "Close with a code…")
    page.get_by_role("form", name="CL form").get_by_role("combobox", name="Code").select_option(
        code
    )
    send("CL")
    expect(desk.unit("B11")).to_contain_text("Available")

    page.get_by_role("tab", name="Help").click()
    offered = desk.tools.get_by_role("tabpanel").get_by_role("button").all_inner_texts()
    verbs = dana.api.get("config").json()["verbs"]
    assert set(offered) == {each["verb"] for each in verbs if each["allowed"]}


def test_the_guide_takes_a_newcomer_through_a_call(live, sit):
    center = live.center("folsom", "--practice")
    live.call(populate, center.row, town="Millbrook", patrol=5)
    desk = sit(center.person("dispatcher"))
    guide = desk.region("Guide")
    expect(desk.page.get_by_role("banner")).to_contain_text("PRACTICE")

    for step in range(1, 5):
        expect(guide).to_contain_text(f"step {step} of 4")
        guide.get_by_role("button", name="Type").click()
        desk.type("[Enter]")

    guide.get_by_role("button", name="Finish").click()
    expect(desk.call).to_contain_text("Closed")
    expect(guide).to_have_count(0)
