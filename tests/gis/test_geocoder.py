"""A small town with the things that trip geocoders. One step of the grid is about 220 m."""

import math

import pytest
from django.core.exceptions import ValidationError
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from agencies.models.centers import Center
from gis.geocoder import geocode, reverse, suggest
from gis.layers.load import load_layer
from gis.models.places import Place

ACROSS = [
    "Oak St",
    "Folsom Blvd",
    "Shattuck Ave",
    "M L King Jr Way",
    "Cesar Chavez St",
    "N Main St",
]
UP = ["05th St", "Glenn Dr", "Ashby Ave", "Twenty-First Ave", "Park Ave", "St Johns Pl"]


def at(x, y):
    return -121.2 + x * 0.0025, 38.6 + y * 0.002


def blocks(name, corners, first=0, **more):
    for index in range(len(corners) - 1):
        low = first + index * 100
        yield {
            "name": name,
            "geometry": [at(*corners[index]), at(*corners[index + 1])],
            "left_from": low + 1,
            "left_to": low + 99,
            "right_from": low,
            "right_to": low + 98,
            "city": "Alder Falls",
            **more,
        }


def streets():
    for y, name in enumerate(ACROSS):
        yield from blocks(name, [(x, y) for x in range(6)], 2000 if "Shattuck" in name else 0)
    for x, name in enumerate(UP):
        yield from blocks(name, [(x, y) for y in range(6)])
    yield from blocks("McLoughlin Blvd", [(3, 5.5), (4, 5), (5, 5.5)], aliases=["OR 99E"])
    yield from blocks("Oak Ave", [(x, 9) for x in range(5)], 400)
    yield from blocks("S Main St", [(x, -5) for x in range(3)])
    yield from blocks("Lewis and Clark Rd", [(0, -3), (1, -3)])
    yield from blocks("Horseshoe Ln", [(0.5, 0), (0.5, -1), (3.5, -1), (3.5, 0)])
    yield from blocks("Church St", [(8, 0), (9, 0)])
    yield from blocks("Church St", [(40, 0), (41, 0)], city="Birchport")


@pytest.fixture
def town(db):
    center = Center.objects.create(slug="alder", name="Alder Falls Police")
    load_layer(center, "streets", streets())
    west = [at(-1, -2), at(2, -2), at(2, 6), at(-1, 6), at(-1, -2)]
    east = [at(2, -2), at(6, -2), at(6, 6), at(2, 6), at(2, -2)]
    shapes = {"West": west, "East": east}.items()
    load_layer(
        center,
        "beats",
        [{"name": n, "geometry": {"type": "Polygon", "coordinates": [r]}} for n, r in shapes],
    )
    load_layer(
        center,
        "places",
        [
            {"name": "Bean & Leaf", "address": "150 Oak St", "geometry": at(1.5, 0.1)},
            {"name": "Bean & Leaf", "address": "450 Folsom Blvd", "geometry": at(4.5, 1.1)},
            {"name": "Ocean County Shopping Center", "aliases": ["OCSC"], "geometry": at(2.5, 4.1)},
            {"name": "7-Eleven", "geometry": at(0.5, 3.1)},
            {"name": "Mission Dolores Park", "geometry": at(3.5, 3.2)},
        ],
    )
    load_layer(
        center,
        "addresses",
        [
            {"number": 333, "street": "Folsom Boulevard", "geometry": at(3.3, 1.45)},
            {"number": 10, "street": "Quarry Rd", "geometry": at(7, 7)},
            {"number": 30, "street": "Quarry Rd", "geometry": at(8, 7)},
        ],
    )
    return center


def meters_off(candidate, x, y):
    lon, lat = at(x, y)
    return math.hypot((candidate.lon - lon) * 0.78, candidate.lat - lat) * 111_200


SURE = {
    (1.5, 0): [
        "150 Oak St", "150 oak", "150 OAK STREET", "150 Oak Stret", "150 Oak Rd", "150 oakst",
        "150 Oak St, Alder Falls, CA 95630", "150 Oak St Alder Falls CA", "150 Oak St 95630",
        "150 oak alder falls", "100 block of Oak St", "100 BLK OAK", "1XX Oak St", "100-199 Oak St",
        "Oak between Glenn and Ashby", "Bean & Leaf, 150 Oak St", "  150\tOak\u00a0St. ",
        "Joes Garage 150 Oak St", "150 Oak St - Joes Garage", "100 BLOCK BLK OAK", "15X Oak St",
        "Oak from Glenn to Ashby", "100 BLOCK OAK 7ngx889",
    ],
    (0.5, 0): ["0 Block of OAK ST", "unit blk oak st", "50 Oak St"],
    (1.5, 2): ["2100 BLOCK SHATTUCK AVE", "2150 Shatuck", "2150 Shattcuk Av", "2150 shattuk ave"],
    (1, 1): [
        "Folsom/Glenn", "Glenn Dr & Folsom Blvd", "folsom and glen", "Folsom @ Glenn",
        "Folsom at Glenn", "Folsom Blvd - Glenn Dr", "Folsom, Glenn", "Folsom Glenn",
        "Flosom/Glenn",
        "corner of Folsom and Glenn", "Folsom x Glenn", "EB Folsom / Glenn", "Folsom W/O Glenn",
        "Folsom / Glenn, Alder Falls CA", "FOLSOM BLVD \\ GLENN DR \\ NEWLY BUILT WAY", "fol/gle",
        "FOLS/GLENN 7abc123", "Folsom XST Glenn", "Folsom 200 ft W of Glenn",
    ],
    (4, 5): ["99E/Park", "Hwy 99E & Park Ave", "Park / 99", "McLoughlin/Park"],
    (2, 3): [
        "MLK JR WAY & ASHBY", "Martin Luther King, Jr. Way / Ashby", "ash/mlk", "King/Ashby",
    ],
    (0, 0): ["05TH ST \\ OAK ST", "Oak/5th", "oak / fifth", "5 St & Oak", "Oak/5ht", "Oak/Fifht"],
    (3, 4): ["21st/Chavez", "twenty first and cesar chavez", "C\u00e9sar Ch\u00e1vez/21 Av"],
    (5, 1): ["Saint John's Place / Folsom", "stjohns/folsom"],
    (1.5, 5): ["150 North Main Street", "150 N. Main", "150 Main St N"],
    (3.5, 5): ["350 Main St"],  # S Main St stops short of it.
    (0.5, -3): ["50 Lewis and Clark Rd", "50 Lewis & Clark", "0 Blick fo Lewis Clark"],
    (3.5, 9): ["750 Oak"],  # Only Oak Ave runs that far.
    (2.5, 4.1): ["OCSC", "ocean county shopping ctr", "Ocean County Shoping Center"],
    (0.5, 3.1): ["7-Eleven", "7-11", "7 eleven"],
    (3.5, 3.2): ["Dolores Park"],
    (3.3, 1.45): ["333 Folsom Blvd"],  # The address point, well back from the street.
    (7.5, 7): ["20 Quarry Rd"],  # Between two address points.
    (40.5, 0): ["50 Church St, Birchport", "50 church birchport"],
    (2, 2): ["38.604, -121.195", "-121.195 38.604", "38.604~-121.195", "N38 36.24 W121 11.7"],
}  # fmt: skip


def test_what_dispatchers_type_is_found_and_verified(town):
    wrong = {}
    for spot, texts in SURE.items():
        for text in texts:
            reading = geocode(town, text)
            if not reading.verified or meters_off(reading.candidates[0], *spot) > 30:
                wrong[text] = (reading.problem, [each.label for each in reading.candidates])
    assert wrong == {}


def test_two_plausible_readings_are_both_offered_and_each_label_settles_it(town):
    for text, spots, problem in [
        ("450 Oak", [(4.5, 0), (0.5, 9)], "any of 2"),
        ("150 Main St", [(1.5, 5), (1.5, -5)], "any of 2"),
        ("50 Church St", [(8.5, 0), (40.5, 0)], "any of 2"),
        ("Oak/Horseshoe", [(0.5, 0), (3.5, 0)], "meet in 2 places"),
        ("bean and leaf", [(1.5, 0.1), (4.5, 1.1)], "2 places called Bean & Leaf"),
        ("150 Oak St / Ashby & Folsom", [(1.5, 0), (2, 1)], "an address and an intersection"),
        ("OCSC 150 Oak St", [(2.5, 4.1), (1.5, 0)], "a place and an address"),
    ]:
        reading = geocode(town, text)
        assert not reading.verified, text
        assert problem in reading.problem
        for spot in spots:
            offered = min(reading.candidates, key=lambda each: meters_off(each, *spot))
            again = geocode(town, offered.label)
            assert again.verified, offered.label
            assert meters_off(again.candidates[0], *spot) < 30


def test_a_guess_is_never_verified(town):
    for text, problem in [
        ("99 at OCSC", "a place and a street"),
        ("150 Oak St / Glenn", "an address and a street"),
        ("750 Oak St", "any of 2"),
        ("9000 Folsom Blvd", "has no 9000 FOLSOM BLVD"),
        ("Folsom Blvd", "Add a house number"),
        ("950 S Main St", "has no 950 S MAIN ST"),
        ("150 Folsom Blvd, Birchport", "not in BIRCHPORT"),
        ("150 Folsom Canyon Overlook", "not understood"),
        ("Folsom/Shattuck", "do not meet"),
        ("Folsom/Zanzibar", "nothing like ZANZIBAR"),
        ("Oak/6th", "Is it"),
        ("150 Bark Ave", "Is it 150 PARK AVE"),
        ("150 Flosom Pl", "Is it 150 FOLSOM BLVD"),
        ("Park/99th", "Is it"),
        ("Folsom/Glenn / Newly Built / Brand New", "Is it"),
        ("38.604, 121.195", "wrong sign"),
        ("10.5, 10.5", "far from the map"),
        ("behind the moon", "not on the map"),
        ("x" * 301, "at most 300"),
    ]:
        reading = geocode(town, text)
        assert not reading.verified, text
        assert problem in reading.problem, text


def test_a_hurried_corner_is_offered_first_but_not_verified(town):
    for text, spot in {
        "FO/GL": (1, 1),
        "CC/ASH": (2, 4),
        "SHAT GLE": (1, 2),
        "SAHT/ASHBY": (2, 2),
        "SHTK/ASH": (2, 2),
        "Folsom/Glenn Safeway": (1, 1),
        "Safeway Folsom/Glenn": (1, 1),
        "150 Oak St @ Joes Garage": (1.5, 0),
    }.items():
        reading = geocode(town, text)
        assert not reading.verified, text
        assert meters_off(reading.candidates[0], *spot) < 30, text


def test_sublocation_is_kept_apart_from_the_address(town):
    for text, sublocation in {
        "150 Oak St Apt 4B": "APT 4B",
        "150 Oak #12, Alder Falls": "#12",
        "Apt 4, 150 Oak St": "APT 4",
        "150B Oak St": "B",
        "150 1/2 Oak St": "1/2",
        "150 Oak St, rear alley": "REAR ALLEY",
        "150 Oak St upstairs": "UPSTAIRS",
        "in front of 150 Oak St": "IN FRONT OF",
        "150 Oak St (blue house)": "BLUE HOUSE",
        "150 Oak St 2nd floor": "2ND FLOOR",
    }.items():
        reading = geocode(town, text)
        first = reading.candidates[0]
        assert (reading.verified, first.label, first.sublocation) == (
            True,
            "150 OAK ST",
            sublocation,
        )


def test_an_address_has_its_cross_streets_and_the_beat_of_its_own_side(town):
    odd, even = (geocode(town, f"{number} Ashby").candidates[0] for number in (121, 122))
    assert (odd.beat, even.beat) == ("West", "East")
    assert odd.cross_streets == ("FOLSOM BLVD", "SHATTUCK AVE")


def test_a_phones_coordinates_keep_their_uncertainty(town):
    first = geocode(town, "38.59995, -121.19627 +/- 100 ft").candidates[0]
    assert (first.kind, first.uncertainty, first.address) == ("coordinates", 30, "NEAR 148 OAK ST")
    assert geocode(town, first.label).candidates == [first]


def test_a_place_with_no_point_stands_at_its_address_only_if_that_is_sure(town):
    place = Place(center=town, name="Library", address="150 oak")
    place.clean()
    assert place.point.coords == pytest.approx(at(1.5, 0), abs=2e-4)
    with pytest.raises(ValidationError, match="any of 2"):
        Place(center=town, name="Depot", address="450 oak").clean()


def test_reverse_names_a_corner_a_door_or_nothing(town):
    def label(x, y):
        found = reverse(town, *reversed(at(x, y)))
        return found and found.label

    assert set(label(1.02, 1).split(" / ")) == {"FOLSOM BLVD", "GLENN DR"}
    assert label(1.51, 0.05) == "151 OAK ST"
    assert label(3.3, 1.44) == "333 FOLSOM BOULEVARD"
    assert label(20, 20) is None


def test_type_ahead_offers_only_what_the_map_bears_out(town):
    def labels(text):
        return [each.label for each in suggest(town, text)]

    assert labels("sha") == ["SHATTUCK AVE"]
    assert labels("750 o") == ["750 OAK AVE"]
    assert labels("folsom/g") == ["FOLSOM BLVD / GLENN DR"]
    assert labels("150 n ma") == ["150 N MAIN ST"]
    assert labels("dolo") == ["Mission Dolores Park"]
    assert labels("bean") == ["Bean & Leaf, 150 Oak St", "Bean & Leaf, 450 Folsom Blvd"]
    assert labels("") == []


def test_a_new_map_is_used_at_once_and_only_by_its_center(town):
    other = Center.objects.create(slug="other", name="Other")
    assert geocode(town, "150 Oak St").verified
    assert geocode(other, "150 Oak St").candidates == []
    assert geocode(other, "38.6, -121.2").verified
    assert reverse(other, 38.6, -121.2) is None
    load_layer(town, "streets", blocks("Juniper St", [(0, 0), (1, 0)]))
    assert geocode(town, "50 Juniper").verified
    assert not geocode(town, "150 Oak St").verified


PIECES = [*ACROSS, *UP, "150", "0", "block of", "/", "&", ",", "#", "apt", "N", "(", ")", "-", "CA"]
TEXTS = st.text() | st.lists(st.sampled_from(PIECES) | st.text(max_size=3), max_size=9).map(
    " ".join
)


@settings(
    derandomize=True, deadline=None, max_examples=100, suppress_health_check=list(HealthCheck)
)
@given(TEXTS)
def test_any_text_gets_a_location_or_a_reason(town, text):
    reading = geocode(town, text)
    assert reading.verified != bool(reading.problem)
    assert reading.candidates or not reading.verified
    for each in reading.candidates + suggest(town, text):
        assert abs(each.lat) <= 90 and abs(each.lon) <= 180


@settings(derandomize=True, deadline=None, max_examples=80, suppress_health_check=list(HealthCheck))
@given(
    x=st.integers(0, 5),
    y=st.integers(0, 5),
    joint=st.sampled_from(["/", " & ", " \\ ", " and ", " @ "]),
    case=st.sampled_from([str.upper, str.lower]),
    order=st.sampled_from([1, -1]),
)
def test_every_corner_is_found_in_any_order_and_case(town, x, y, joint, case, order):
    reading = geocode(town, case(joint.join([UP[x], ACROSS[y]][::order])))
    assert reading.verified
    assert meters_off(reading.candidates[0], x, y) < 1
