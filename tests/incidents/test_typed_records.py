from datetime import date

import pytest

from agencies.problems import NotUnderstood
from incidents.records.typed import differs, read_birth_date, read_plate

TODAY = date(2026, 6, 10)


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("1sam123", ("1SAM123", "")),
        ("ABC 123", ("ABC123", "")),
        ("123XYZ-Washington", ("123XYZ", "WA")),
        ("123 XYZ west virginia", ("123XYZ", "WV")),
        ("NV 123ABC", ("123ABC", "NV")),
        ("AL 1234", ("AL1234", "")),
        ("no plate", ("", "")),
        ("unreadable", ("", "")),
    ],
)
def test_plates(typed, read):
    assert read_plate(typed) == read


@pytest.mark.parametrize(
    ("typed", "born"),
    [
        ("111256", date(1956, 11, 12)),
        ("1/2/03", date(2003, 1, 2)),
        ("121226", date(1926, 12, 12)),
        ("11121956", date(1956, 11, 12)),
        ("1956-11-12", date(1956, 11, 12)),
    ],
)
def test_birth_dates(typed, born):
    assert read_birth_date(typed, TODAY) == born


@pytest.mark.parametrize("typed", ["131256", "023090", "1/2/2030", "soon"])
def test_impossible_birth_dates(typed):
    with pytest.raises(NotUnderstood, match="month, day and year"):
        read_birth_date(typed, TODAY)


@pytest.mark.parametrize(
    ("seen", "make", "mismatch"),
    [
        ("red Ford", "FORD", False),
        ("Chevy van", "Chevrolet", False),
        ("red Ford", "Honda", True),
        ("", "Honda", False),
    ],
)
def test_makes(seen, make, mismatch):
    assert differs(seen, make) is mismatch
