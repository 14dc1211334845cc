from datetime import datetime, timedelta

from django.utils import timezone
from playwright.sync_api import expect

from tests.console.browser.desk import clearance_code


def only_call(person):
    [row] = person.board()["incidents"]
    return person.api.get(f"incidents/{row['number']}").json()


def test_drafts_survive_the_browser_being_closed(center, screens, sit):
    dana = center.person("dispatcher")
    desk = sit(dana)
    desk.type("[F2]", "415", "[Tab]", "12 Oak St", "[Tab]", "[Tab]", "a long story, half told")
    desk.type("[F2]", "459", "[Escape]", "N 0001 half a li")
    disk = desk.page.context.storage_state()
    desk.page.context.close()

    desk = sit(dana, storage_state=disk)

    expect(desk.line).to_have_value("N 0001 half a li")
    expect(desk.form.get_by_role("combobox", name="Type")).to_have_value("459")
    desk.form.get_by_role("button", name="415 12 Oak St").click()
    expect(desk.form.get_by_label("Narrative")).to_have_value("a long story, half told")
    desk.form.get_by_role("button", name="Close the call form").click()
    expect(desk.form.get_by_role("button", name="Discard what is unsent")).to_be_visible()


def test_a_form_stays_open_for_more_and_tells_of_a_conflicting_edit(center, sit):
    dana, other = center.person("dispatcher"), center.person("dispatcher")
    desk = sit(dana)
    desk.type("[F2]", "415", "[Tab]", "12 Oak St", "[Enter]")
    expect(desk.form).to_contain_text("Entered as")

    other.command("LOC 0001 14 Oak St")
    desk.form.get_by_label("More narrative").fill("one has a bat")
    desk.form.get_by_label("Weapons").check()
    desk.form.get_by_label("Phone").fill("555-0100")
    desk.type("[Control+Enter]")
    expect(desk.form.get_by_label("More narrative")).to_have_value("")
    call = only_call(dana)
    assert (call["location"], call["weapons"]) == ("14 Oak St", True)
    assert call["callers"][0]["phone"] == "555-0100"
    assert call["history"][-1]["text"] == "one has a bat"

    desk.form.get_by_role("combobox", name="Location").fill("16 Oak St")
    desk.type("[Enter]")
    expect(desk.form).to_contain_text(f"{other.name} changed the location")
    assert only_call(dana)["location"] == "14 Oak St"
    desk.type("[Enter]")
    expect(desk.pending).to_contain_text("16 Oak St")


def test_a_call_taker_sees_hazards_duplicates_and_choices_while_typing(town, sit):
    dana = town.person("dispatcher")
    code = clearance_code(dana)
    for line in (
        "HAZ 12 Oak St; loose dog",
        "NEW 594 12 Oak St",
        f"CL 0001 {code}",
        "NEW 415 12 Oak St",
    ):
        dana.command(line)
    desk = sit(town.person("call-taker"))
    known = desk.form.get_by_role("status", name="About this location")
    location = desk.form.get_by_role("combobox", name="Location")

    location.fill("12 Oak St at Main St/5th St")
    location.blur()
    expect(known).to_contain_text("Not verified")
    known.get_by_role("button", name="12 OAK ST").click()
    for words in ("Verified", "loose dog", "Possible duplicates", "Earlier calls here", "594"):
        expect(known).to_contain_text(words)

    desk.form.get_by_label("Caller", exact=True).fill("Pat Example")
    desk.form.get_by_label("Narrative").fill("still at it")
    known.get_by_role("button", name="Same call").click()
    expect(desk.call).to_contain_text("still at it")
    assert only_call(dana)["callers"][0]["name"] == "Pat Example"


def test_entry_questions_are_asked_and_kept(live, sit):
    dana = live.center("concord").person("dispatcher")
    types = dana.api.get("config").json()["incident_types"]
    alarm = next(each for each in types if each["alarm"] and each["questions"])
    question = alarm["questions"][0]["text"]
    desk = sit(dana)

    desk.type("[F2]", alarm["code"], "[Tab]", "12 Oak St")
    desk.form.get_by_role("combobox", name=question).fill("as the caller said")
    desk.type("[Control+Enter]")

    expect(desk.call).to_contain_text("as the caller said")
    assert only_call(dana)["answers"] == {question: "as the caller said"}


def test_paper_calls_go_in_at_their_true_times_in_the_centers_zone(center, sit):
    dana = center.person("dispatcher")
    code = clearance_code(dana)
    desk = sit(dana, timezone_id="Asia/Tokyo")
    now = timezone.now().astimezone(center.row.zone).replace(second=0, microsecond=0)
    earlier = now - timedelta(minutes=20)
    late_night = (now - timedelta(days=3)).replace(hour=23, minute=50)

    desk.command(f"@{earlier:%H:%M} NEW 415 12 Oak St", "Entered")
    assert datetime.fromisoformat(only_call(dana)["received_at"]) == earlier

    desk.type("[F2]", "459", "[Tab]", "40 Elm St")
    desk.form.get_by_role("button", name="paper entry").click()
    desk.form.get_by_label("From paper").fill(f"{late_night:%Y-%m-%d %H:%M}")
    desk.form.get_by_label("Disposition").select_option(code)
    for label, value in {"Unit": "B21", "Dispatched": "2355", "Cleared": "0:25"}.items():
        desk.form.get_by_label(label, exact=True).first.fill(value)
    desk.type("[Enter]")

    expect(desk.call).to_contain_text(f"Closed {code}")
    [found] = dana.api.get("search", params={"q": "elm"}).json()["incidents"]
    [run] = dana.api.get(f"incidents/{found['number']}").json()["assignments"]
    assert datetime.fromisoformat(run["cleared_at"]) == late_night + timedelta(minutes=35)
