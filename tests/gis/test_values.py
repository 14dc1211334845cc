import pytest

from gis.importer.fields import guess
from gis.layers import values

EAST = (1, 0)


@pytest.mark.parametrize(
    ("column", "meanings"),
    [
        (["B", "FT", "TF", None], ["no", "forward", "backward", "no"]),
        (["B", "F", "T"], ["no", "forward", "backward"]),
        (["F", "F", "T"], ["no", "no", "forward"]),
        (["T", "W", "A"], ["no", "forward", "backward"]),
        (["N", "Y", " yes ", "No"], ["no", "forward", "forward", "no"]),
        ([0, 1, -1, 1.0], ["no", "forward", "backward", "forward"]),
        ([0, 0, 1, 2], ["no", "no", "forward", "backward"]),
        ([2, 2, 1], ["no", "no", "forward"]),
        (["Two-Way", "From-To", "To From"], ["no", "forward", "backward"]),
        (["", "EB", "Westbound"], ["no", "forward", "backward"]),
        (["", "E", "W"], ["no", "forward", "backward"]),
        ([True, False], ["forward", "no"]),
        (["sometimes"], [None]),
    ],
)
def test_one_way_codings(column, meanings):
    read = values.one_way_reader(column)
    assert [read(value, EAST) for value in column] == meanings


@pytest.mark.parametrize(
    ("start", "end", "expected"),
    [
        ("0101", "199", (101, 199)),
        (199.0, 101.0, (199, 101)),
        ("1,200", "1,298", (1200, 1298)),
        ("1.200", "1 298", (1200, 1298)),
        ("1.101E+03", "1199.000", (1101, 1199)),
        (0, 98, (0, 98)),
        (0, 0, (None, None)),
        (-1, -1, (None, None)),
        ("", "<Null>", (None, None)),
        (float("nan"), 12, (12, 12)),
        ("12A", "-99", (12, 12)),
    ],
)
def test_address_ranges(start, end, expected):
    assert values.address_range(start, end) == expected


@pytest.mark.parametrize(
    ("value", "mph"), [(35, 35), ("35 mph", 35), ("50 km/h", 31), (0, None), (999, None)]
)
def test_speeds(value, mph):
    assert values.miles_an_hour(value) == mph


@pytest.mark.parametrize(
    ("stated", "name", "expected"),
    [
        ("S1100", "", "freeway"),
        ("B42", "Richmond Line", "path"),
        ("Minor Arterial", "Oak St", "arterial"),
        ("Streets_Pedestri", "Vista Ln", "path"),
        ("Paper street", "Oak St", "path"),
        ("FREEWAYS", "I-80 W ON RAMP", "ramp"),
        (None, "I-5", "freeway"),
        (None, "I-5 Frontage Rd", "local"),
        (None, "Oregon Trail", "local"),
    ],
)
def test_road_classes(stated, name, expected):
    assert values.road_class_reader([stated])(stated, name) == expected


@pytest.mark.parametrize(
    "names",
    [
        "L_F_ADD L_T_ADD R_F_ADD R_T_ADD",
        "FRADDL TOADDL FRADDR TOADDR",
        "LeftFrom LeftTo RightFrom RightTo",
        "l_low_hn l_high_hn r_low_hn r_high_hn",
        "LEFTADD1 LEFTADD2 RGTADD1 RGTADD2",
        "ADDR_LF ADDR_LT ADDR_RF ADDR_RT",
        "A B C D",
    ],
)
def test_range_fields_are_guessed_from_names_or_else_from_values(names):
    columns = dict(zip(names.split(), ([1, 101], [99, 199], [2, 102], [98, 198]), strict=True))
    found = guess("streets", {"ID": [7, 8], "NAME": ["Oak St", "Elm St"], **columns})
    ranges = [found[ours] for ours in ("left_from", "left_to", "right_from", "right_to")]
    assert ranges == [[name] for name in names.split()]


@pytest.mark.parametrize(
    ("columns", "expected"),
    [
        (
            {"PRE_DIR": ["N", ""], "STREET_NAM": ["Oak", "Elm"], "STREET_TYP": ["ST", "AVE"]},
            ["PRE_DIR", "STREET_NAM", "STREET_TYP"],
        ),
        (
            {"PREFIX": ["N", ""], "NAME": ["Oak", "Elm"], "FULL_NAME": ["N Oak St", "Elm Ave"]},
            ["FULL_NAME"],
        ),
        ({"STREET": ["Oak St", "Elm Ave"], "QUADRANT": ["NW", "SE"]}, ["STREET", "QUADRANT"]),
        ({"FROM_ST": ["A St", "B St"], "COL7": ["Oak St", "Elm Ave"]}, ["COL7"]),
    ],
)
def test_a_street_name_is_put_together_from_its_parts(columns, expected):
    assert guess("streets", columns)["name"] == expected


def test_one_range_for_both_sides_is_found():
    found = guess("streets", {"LABEL": ["Oak St"], "LOW": [100], "HIGH": [199]})
    assert (found["left_from"], found["left_to"]) == (["LOW"], ["HIGH"])
