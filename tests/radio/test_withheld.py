"""What must never reach a script."""

import pytest

from tests.radio.town import enter, everything_said, on_map, scripts

pytestmark = pytest.mark.usefixtures("clock")


@pytest.mark.parametrize(("preset", "sign"), [("folsom", "B21"), ("netcom", "1-2")])
def test_a_disease_is_never_voiced_wherever_it_was_typed(make_room, preset, sign):
    room = make_room(preset)
    room.on(sign)
    room.do("HAZ 12 Oak St hepatitis house; resident has tuberculosis")
    number = enter(
        room,
        "415",
        "12 Oak St hepatitis house",
        narrative="male has Hepatitis C and a knife",
        safety_information="HIV+, spits",
        sublocation="TB ward",
        contact_location="MRSA clinic",
        caller={"name": "Pat (has measles)"},
    )
    room.do(
        f"PER {number} ; male; ; ; ; ; ; shirt, has scabies; ; ; ; Lee HIV",
        f"VEH {number} red; ; ; ; herpes; HIV",
    )
    said = room.do(f"D {number} {sign}")["script"] + room.do(f"AIR {sign}; man with TB")["script"]
    said = (said + everything_said(room)).lower()
    for name in [
        "hepatitis",
        "tubercul",
        "hiv",
        "henry-ida",
        "tb",
        "mrsa",
        "measles",
        "scabies",
        "herpes",
    ]:
        assert name not in said
    assert "male, universal precautions, and a knife" in said
    assert "Hepatitis C" in room.call(number)["narrative"]


def test_a_disease_typed_beside_coordinates_is_not_taken_for_the_map_s_words(folsom):
    folsom.on("B21")
    number = enter(folsom, "415", "man with HIV on the trail", lat=38.67, lon=-121.17)
    assert "hiv" not in folsom.do(f"D {number} B21")["script"].lower()


def test_a_place_on_the_map_keeps_its_name(folsom):
    folsom.on("B21")
    number = enter(folsom, "415", "the grove")
    on_map(
        number,
        place="AIDS Memorial Grove",
        location="AIDS Memorial Grove, 1 Park Dr",
        address="1 PARK DR",
    )
    assert "at AIDS Memorial Grove, 1 Park Drive" in folsom.do(f"D {number} B21")["script"]


def test_a_disease_makes_a_silent_call_a_voice_call(folsom):
    folsom.on("B21")
    number = enter(folsom, "ASSIST", narrative="resident has TB")
    assert folsom.do(f"D {number} B21")["script"].endswith("Resident, universal precautions.")


def test_a_name_flagged_later_leaves_scripts_already_written(folsom):
    folsom.on("B21", "B31")
    number = enter(folsom, "415", narrative="female has shingles")
    folsom.do(f"D {number} B21", f"SAID {number}", f"D {number} B31")
    folsom.do(f"UP {number} shingles")
    assert "shingles" not in everything_said(folsom) + folsom.do(f"SAY {number}")["script"]
    assert "universal precautions" in everything_said(folsom)


def test_merging_keeps_what_was_flagged_and_described(folsom):
    folsom.on("B21")
    kept, duplicate = enter(folsom, "415", narrative="has shingles"), enter(folsom, "415")
    folsom.do(f"UP {duplicate} shingles", f"VEH {duplicate} red", f"MERGE {duplicate} {kept}")
    said = folsom.do(f"D {kept} B21")["script"]
    assert "shingles" not in said
    assert "Vehicle is red" in said


def test_a_confidential_call_has_no_script_of_any_kind(folsom):
    number = enter(folsom, "211", "77 Secret Ln", confidential=True, narrative="informant")
    folsom.wait(minutes=2)
    folsom.on("B21", "L1")
    lines = [
        f"D {number} B21",
        "OS B21",
        f"VEH {number} red",
        f"PUR {number}",
        f"OIS {number}",
        f"MED {number}",
        f"SAFE {number}",
    ]
    assert [line for line in lines if "script" in folsom.do(line)] == []
    assert scripts(folsom) == []
    assert "never voiced" in folsom.refused(f"SAY {number}")


def test_making_a_call_confidential_takes_its_scripts_down(ccom):
    ccom.on("2D44")
    number = enter(ccom, "DIS", "77 Secret Ln")
    ccom.do(f"D {number} 2D44", "AIR 2D44")
    assert "Secret" in everything_said(ccom)
    ccom.do(f"CONF {number}")
    assert "Secret" not in everything_said(ccom)
    assert number not in everything_said(ccom)


def test_a_net_closed_for_a_confidential_call_is_announced_without_it(ccom):
    number = enter(ccom, "DIS", "77 Secret Ln", confidential=True)
    assert ccom.do(f"AIR Net 1; {number}")["script"] == (
        "All units, Net 1 is closed. All other units switch to Net 2. Service is on Net 3."
    )


def test_an_emergency_on_a_confidential_call_is_voiced_without_the_place(folsom):
    folsom.on("B21", "B31")
    folsom.do(f"D {enter(folsom, '415', '77 Secret Ln', confidential=True)} B21", "OS B21")
    reply = folsom.do("EM B21")
    assert "Boy 21 needs help at the location on your MDC" in reply["script"]
    cover = folsom.do(f"D {reply['incident']} B31")
    assert "Secret" not in reply["script"] + cover["script"] + everything_said(folsom)
    assert folsom.call(reply["incident"])["location"] == "77 Secret Ln"


def test_so_is_one_whose_call_is_made_confidential_afterward(folsom):
    folsom.on("B21", "B31")
    number = folsom.do("SS B21 77 Secret Ln")["incident"]
    folsom.do(f"D {folsom.do('EM B21')['incident']} B31", f"CONF {number}")
    assert "Secret" not in everything_said(folsom)
    assert "Boy 21 needs help at the location on your MDC" in everything_said(folsom)


def test_a_unit_only_on_its_way_to_a_confidential_call_is_helped_where_it_is(folsom):
    folsom.on("B21")
    folsom.do(f"D {enter(folsom, '415', '77 Secret Ln', confidential=True)} B21", "ER B21")
    assert "needs help at 12 Oak Street" in folsom.do("EM B21 12 Oak St")["script"]


def test_a_disease_in_a_note_warns_the_units_on_their_way(folsom):
    folsom.on("B21")
    number = enter(folsom, "415")
    folsom.do(f"D {number} B21", "ER B21")
    reply = folsom.do(f"N {number} mother says he has hep C")
    assert reply["script"] == "Units responding to 12 Oak Street, universal precautions."
