from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from radio.speech import addresses, numbers, spelling
from radio.speech.descriptions import Person, Vehicle, describe_person, describe_vehicle, height
from radio.speech.diseases import conceal
from radio.speech.wording import brief, expand, mid_sentence, with_breaks

WORDS = (
    "Adam Boy Charles David Edward Frank George Henry Ida John King Lincoln Mary Nora Ocean Paul "
    "Queen Robert Sam Tom Union Victor William X-ray Yellow Zebra"
)
ALPHABET = {word[0]: word for word in WORDS.split()}
DISEASES = ["HIV", "AIDS", "hepatitis", "hepatitis C", "hep C", "TB", "tuberculosis", "COVID-19"]


@pytest.mark.parametrize(
    ("number", "digits", "grouped"),
    [
        ("5", "5", "five"),
        ("40", "4-0", "forty"),
        ("100", "1-0-0", "one hundred"),
        ("105", "1-0-5", "one oh five"),
        ("221", "2-2-1", "two twenty-one"),
        ("1000", "1-0-0-0", "one thousand"),
        ("1005", "1-0-0-5", "ten oh five"),
        ("1200", "1-2-0-0", "twelve hundred"),
        ("1234", "1-2-3-4", "twelve thirty-four"),
        ("12000", "1-2-0-0-0", "twelve thousand"),
        ("12005", "1-2-0-0-5", "twelve oh oh five"),
        ("12050", "1-2-0-5-0", "twelve oh fifty"),
        ("12500", "1-2-5-0-0", "twelve five hundred"),
        ("0615", "0-6-1-5", "oh six one five"),
        ("12B", "1-2-Boy", "twelve Boy"),
    ],
)
def test_house_numbers(number, digits, grouped):
    spoken = addresses.speak_address(f"{number} RANDALL DR", ALPHABET)
    assert spoken.written == f"{number} Randall Drive"
    assert spoken.digits == f"{digits} Randall Drive"
    assert spoken.grouped == f"{grouped} Randall Drive"


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("702 E BIDWELL ST", "702 East Bidwell Street"),
        ("12 e st", "12 E Street"),
        ("9 Avenue E", "9 Avenue E"),
        ("40 Main St NW", "40 Main Street Northwest"),
        ("3 ST MARYS AVE", "3 Saint Marys Avenue"),
        ("2100 BLOCK SHATTUCK AVE", "2100 block of Shattuck Avenue"),
        ("12 1/2 Oak St", "12 and a half Oak Street"),
        ("Near 249 SAGE ST", "near 249 Sage Street"),
        ("Folsom/Glenn", "Folsom and Glenn"),
        ("MISSION ST & 03RD ST", "Mission Street and 3rd Street"),
        ("99E/Park", "99E and Park"),
        ("SE McLoughlin Blvd", "Southeast McLoughlin Boulevard"),
        ("38.67, -121.17", "38.67, -121.17"),
        ("", ""),
    ],
)
def test_locations(typed, said):
    assert addresses.speak_address(typed, ALPHABET).written == said


@pytest.mark.parametrize(
    ("typed", "said"),
    [("APT 12B", "apartment 12 Boy"), ("#4", "number 4"), ("in a van", "in a van")],
)
def test_sublocations(typed, said):
    assert addresses.sublocation(typed, ALPHABET) == said


def test_cross_streets_drop_their_type_unless_it_is_needed():
    assert addresses.cross_streets(["PENNSYLVANIA DR", "B ST"]) == "Pennsylvania and B Street"


@pytest.mark.parametrize(
    ("plate", "said"),
    [
        ("1SAM123", "1, Sam-Adam-Mary, 1-2-3"),
        ("123-xyz", "1-2-3, X-ray-Yellow-Zebra"),
        ("ABC 1234", "Adam-Boy-Charles, 1-2-3-4"),
        ("8A1B2C", "8-Adam-1, Boy-2-Charles"),
        ("", ""),
    ],
)
def test_plates(plate, said):
    assert spelling.plate(plate, ALPHABET) == said


def test_long_numbers_go_in_threes():
    assert spelling.serial("4J673952243P", ALPHABET) == "4-John-6, 7-3-9, 5-2-2, 4-3-Paul"
    assert spelling.serial("5HT36RPK1", ALPHABET) == "5-Henry-Tom, 3-6-Robert, Paul-King-1"
    assert spelling.phone("+1 (916) 555-0121") == "9-1-6, 5-5-5, 0-1-2-1"


def test_a_narrative_has_its_plates_and_phones_spelled():
    said = spelling.spell_within("plate 7xyz111, call 916-555-0121, license unknown", ALPHABET)
    assert said == (
        "plate 7, X-ray-Yellow-Zebra, 1-1-1, call 9-1-6, 5-5-5, 0-1-2-1, license unknown"
    )


@pytest.mark.parametrize(
    ("born", "said"),
    [
        (date(1956, 11, 12), "eleven, twelve, of fifty-six"),
        (date(2005, 1, 31), "one, thirty-one, of oh five"),
        (date(2000, 7, 4), "seven, four, of two thousand"),
        (date(2010, 10, 20), "ten, twenty, of ten"),
    ],
)
def test_birth_dates(born, said):
    assert numbers.birth_date(born) == said


def test_a_vehicle_is_read_in_order():
    vehicle = Vehicle(
        direction="WB on Iron Point", last_seen="at the bank", plate="4ABC123", other="roof rack",
        body="sedan", make="Hyundai Sonata", year=2015, color="white",
    )  # fmt: skip
    assert describe_vehicle(vehicle, ALPHABET) == (
        "a white 2015 Hyundai Sonata sedan, roof rack, license 4, Adam-Boy-Charles, 1-2-3, "
        "last seen at the bank, westbound on Iron Point"
    )
    assert describe_vehicle(Vehicle(color="red", make="Ford"), {}) == "a red Ford, license unknown"


def test_a_person_is_read_in_order():
    person = Person(
        direction="north", footwear="boots", bottom="jeans", top="gray hoodie", headwear="red cap",
        eyes="blue", hair="brown", weight="180", height="510", age="30", gender="male",
        race="white", name="Lee",
    )  # fmt: skip
    assert describe_person(person, ALPHABET) == (
        "Lee, Lincoln-Edward-Edward, a white male, age 30, 5 foot 10, 180 pounds, brown hair, "
        "blue eyes, red cap, gray hoodie, jeans, boots, north"
    )


@pytest.mark.parametrize(
    ("typed", "said"), [("6'", "6 feet"), ("5-2", "5 foot 2"), ("tall", "tall"), ("180", "180")]
)
def test_heights(typed, said):
    assert height(typed) == said


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("male has hepatitis C and a knife", "male, universal precautions, and a knife"),
        ("subject is HIV+", "subject, universal precautions"),
        ("Hep-C positive, bleeding", "universal precautions, bleeding"),
        ("has HIV/AIDS and TB", "universal precautions"),
        ("h.i.v", "universal precautions"),
        ("covid19", "universal precautions"),
        ("tubercu\u200blosis", "universal precautions"),
        ("wears hearing aids", "wears hearing aids"),
        ("shivering by the outbuilding", "shivering by the outbuilding"),
    ],
)
def test_a_disease_becomes_universal_precautions(typed, said):
    assert conceal(typed, DISEASES, ["hearing aids"]) == said


@given(st.text(), st.sampled_from(DISEASES), st.sampled_from(" ,.(/\n-1"), st.text())
def test_no_surrounding_text_lets_a_name_through(before, disease, gap, after):
    said = conceal(f"{before}{gap}{disease.swapcase()}{gap}{after}", DISEASES)
    assert "universal precautions" in said
    assert disease.swapcase() not in said.split()


def test_shorthand_is_expanded_only_as_a_whole_word():
    phrases = {"WMA": "white male adult", "10-15": "in custody"}
    assert expand("wma 10-15 at 110-15 Bowman", phrases) == (
        "white male adult in custody at 110-15 Bowman"
    )


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("459 next door", "burglary next door"),
        ("a 459 on Oak St", "a burglary on Oak St"),
        ("ran to 459 N Oak St", "ran to 459 N Oak St"),
        ("in room 459, owes $459", "in room 459, owes $459"),
    ],
)
def test_a_number_in_an_address_is_not_taken_for_a_code(typed, said):
    assert expand(typed, {"459": "burglary"}) == said


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("Van seen at the bank", "van seen at the bank"),
        ("White Ford van", "white Ford van"),
        ("Jan Doe is missing", "Jan Doe is missing"),
        ("DUI driver", "DUI driver"),
        ("Boy 21 not answering", "Boy 21 not answering"),
        ("McKay called", "McKay called"),
    ],
)
def test_typed_text_loses_its_opening_capital_but_a_name_keeps_it(typed, said):
    assert mid_sentence(typed) == said


def test_a_long_narrative_is_cut_between_sentences():
    assert brief("Two men fighting. One left in a red car", 5) == (
        "Two men fighting. More on your MDC"
    )


def test_a_long_script_breaks_between_sentences():
    text = "One two three four. Five six seven eight. Nine ten eleven twelve."
    assert with_breaks(text, every=8, resume="Continuing") == (
        "One two three four. Five six seven eight. Break. Continuing. Nine ten eleven twelve."
    )
    assert with_breaks(text, every=12, resume="Continuing") == text


@given(st.text(st.sampled_from("12B 0/#&.,'-ESTnear\u0663\u00b2\u00df\n")) | st.text())
def test_anything_typed_can_be_spoken_without_losing_its_digits(typed):
    digits = [mark for mark in typed if mark in "123456789"]
    for said in (
        addresses.speak_address(typed, ALPHABET).digits.replace("and a half", "12"),
        addresses.sublocation(typed, ALPHABET),
        addresses.cross_streets([typed]),
        spelling.plate(typed, ALPHABET),
        spelling.name(typed, ALPHABET),
        height(typed),
    ):
        assert set(digits) <= set(said)
