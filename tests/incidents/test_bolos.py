import pytest

from agencies.audit import Trail
from agencies.tables.importing import plan_import
from incidents.admin.information import BoloAdmin, HotListAdmin


def issue(room, **fields):
    return room.dispatcher.post("bolos", **{"summary": "a robbery", **fields})


def steps(room):
    return {step["step"]: bool(step["done_at"]) for step in room.board()["bolos"][0]["steps"]}


def scripts(room):
    return {script["kind"]: script for script in room.board()["scripts"]}


def test_folsom_says_a_bolo_twice_and_clears_the_channel(folsom):
    car = {"color": "white", "make": "Hyundai Sonata", "plate": "1sam-123"}
    said = issue(folsom, origin="El Dorado County", direction="WB on Iron Point", **car)["script"]
    sonata = "a white Hyundai Sonata, license 1, Sam-Adam-Mary, 1-2-3"
    assert said == (
        "Attention all units, standby to copy BOLO for a robbery out of El Dorado County, break. "
        f"Continuing, BOLO for a robbery. Westbound on Iron Point. Vehicle is {sonata}. "
        f"All units, repeating BOLO for a robbery, westbound on Iron Point, {sonata}. "
        "Folsom Main clear."
    )


def test_each_kind_leads_into_its_summary_in_its_own_words(concord):
    for line, said in [
        ("BOLO Van seen at three thefts", "BOLO for van seen at three thefts."),
        ("ISSUE ATL Jan Doe, overdue", "attempt to locate Jan Doe, overdue."),
        ("ISSUE INFO Oak St is flooded", "information, Oak St is flooded."),
        ("ISSUE AMBER Amber Alert in Oak County", "Amber Alert in Oak County. Incident"),
    ]:
        assert concord.do(line)["script"].startswith(f"All units, {said}")


def test_an_area_broadcast_starts_with_the_area_and_ends_with_the_number(ccom):
    number = ccom.new("HAZ 12 Oak St")
    said = issue(ccom, kind="INFO", summary="a slide on Oak St", area="Boring", incident=number)[
        "script"
    ]
    assert said.startswith("Boring units, information, a slide")
    assert said.endswith(f"CAD number {number}.")


def test_a_bolo_never_names_a_disease(folsom):
    said = issue(folsom, summary="escapee with hepatitis C", details="has tuberculosis")["script"]
    assert "universal precautions" in said
    assert "hepatitis" not in said.lower() and "tuberculosis" not in said.lower()


def test_a_bolo_on_a_confidential_call_is_neither_voiced_nor_shown(folsom):
    officer, number = folsom.officer("B21"), folsom.new("10851 12 Oak St")
    folsom.do(f"CONF {number}")
    reply = issue(folsom, summary="a stolen police car", incident=number)
    assert "script" not in reply
    assert officer.get("bolos")["bolos"] == officer.get("board")["bolos"] == []
    assert "no BOLO" in officer.refused(f"SEEN B21 {reply['data']['bolo']}", 404)


def test_an_alerts_checklist_has_real_effects_and_is_noted_on_its_call(folsom):
    officer = folsom.officer("B21")
    reply = folsom.do("ISSUE silver man of 82 out of Stockton")
    bolo, number = reply["data"]["bolo"], reply["incident"]
    folsom.dispatcher.post(f"scripts/{scripts(folsom)['bolo']['id']}/broadcast")
    assert steps(folsom) == {"broadcast": True, "mdc": False, "log": False}
    folsom.do(f"BOLOS {bolo} mdc", f"BOLOS {bolo} log")
    assert officer.get("board")["messages"][0]["text"].startswith(
        f"Incident {number}, Silver alert"
    )
    assert number in folsom.board()["watch_log"][0]["text"]
    assert sum(line.endswith(": done") for line in folsom.history(number)) == 3
    assert "already done" in folsom.refused(f"BOLOS {bolo} mdc")


def test_a_step_can_be_skipped_with_a_reason(folsom):
    bolo = folsom.do("ISSUE AMBER out of Maine")["data"]["bolo"]
    folsom.do(f"BOLOS {bolo} broadcast no tie to this state")
    assert "bolo" not in scripts(folsom)
    assert "script" not in folsom.do(f"BOLOX {bolo}")


def test_a_felony_vehicle_goes_to_the_hotline_where_policy_says(folsom, concord):
    for room in (folsom, concord):
        issue(room, felony=True, make="Ford")
    assert scripts(folsom)["bolo_hotline"]["channels"] == ["Hotline"]
    assert "hotline" not in steps(concord)


def test_those_who_heard_a_bolo_hear_its_cancellation(concord):
    bolo = concord.do("BOLO a stolen van; 7XYZ111")["data"]["bolo"]
    concord.do(f"BOLOS {bolo} broadcast", f"BOLOS {bolo} mdc")
    assert (
        "cancel the BOLO for a stolen van. Recovered."
        in concord.do(f"BOLOX {bolo} recovered")["script"]
    )
    assert "canceled" in concord.board()["messages"][-1]["text"]


def test_units_acknowledge_information_again_after_it_changes(ccom):
    officer = ccom.officer("2D44")
    ccom.on("2D45")
    bolo = ccom.do("ISSUE INFO Oak St is flooded")["data"]["bolo"]
    officer.post(f"bolos/{bolo}/acknowledge", unit="2D44")
    assert "cannot act for it" in officer.refused(f"SEEN 2D45 {bolo}", 403)
    ccom.do(f"BOLOH {bolo} 48")
    assert ccom.board()["bolos"][0]["acknowledged_by"] == ["2D44"]
    ccom.dispatcher.request("patch", f"bolos/{bolo}", {"summary": "Elm St too"})
    assert ccom.board()["bolos"][0]["acknowledged_by"] == []


@pytest.mark.usefixtures("clock")
def test_a_bolo_expires_stops_hitting_and_can_still_be_found(folsom):
    issue(folsom, plate="7XYZ111", color="blue", hours=1)
    folsom.on("B21")
    assert "withheld" in folsom.do("RUN B21 7xyz-111")["message"]
    folsom.do("COPY B21")
    folsom.wait(minutes=60)
    assert "withheld" not in folsom.do("RUN B21 7XYZ111")["message"]
    assert folsom.dispatcher.get("bolos", q="blue")["bolos"] == []
    assert (
        folsom.dispatcher.get("bolos", q="blue", ended=True)["bolos"][0]["ended_why"] == "Expired"
    )


def test_an_unknown_kind_lists_the_known_ones(folsom):
    assert "AMBER" in folsom.refused("ISSUE PURPLE something", 400)


def store(room, table, text):
    plan_import(table, room.center, text.encode("cp1252")).store(
        Trail(room.center, None, via="Test")
    )


def test_a_hot_list_as_records_saves_it_is_searched(folsom):
    rows = "Type;License Plate;Last;First;DOB;Reason\nStolen vehicle;7xyz 111;;;;keys taken\n"
    store(
        folsom,
        HotListAdmin.table,
        f"Hot sheet\n\n{rows}Warrant;;Peña;Jan;1956-11-12;failure to appear\n",
    )
    folsom.on("B21", "B31")
    folsom.do("RUN B21 7XYZ111", "NAME B31 Pena, Jan; 111256")
    assert "keys taken" in folsom.do("COPY B21")["script"]
    assert "with a warrant, failure to appear" in folsom.do("COPY B31")["script"]


def test_bolos_from_a_file_reach_the_board_once(folsom):
    for _ in range(2):
        store(folsom, BoloAdmin.table, "kind,summary,plate,armed\nATL,overdue hiker,7xyz-111,no\n")
    [bolo] = folsom.board()["bolos"]
    assert (bolo["kind"], bolo["plate"]) == ("attempt to locate", "7XYZ111")
