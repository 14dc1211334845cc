import pytest
from django.db import transaction
from hypothesis import given, settings
from hypothesis import strategies as st

from agencies.call_signs import SignBook, beats_with_signs
from agencies.models.centers import Center
from agencies.presets import create_center, preset_names
from agencies.problems import NotFound
from agencies.sign_patterns import PatternError, parse_pattern


@pytest.fixture(scope="module")
def books(django_db_setup, django_db_blocker):
    """A book needs no database once it is made."""
    with django_db_blocker.unblock(), transaction.atomic():
        made = {name: SignBook(create_center(slug=name, preset=name)) for name in preset_names()}
        transaction.set_rollback(True)
    return made


def table(text):
    return [[cell.strip() for cell in line.split("|")] for line in text.strip().splitlines()]


@pytest.mark.parametrize(
    ("preset", "typed", "call_sign", "agency", "role", "shift", "beats", "spoken"),
    table("""
folsom  | b21    | B21    | FPD  | Patrol           | Day Watch     | 2 | Boy 21
folsom  | D 52   | D52    | FPD  | Patrol           | Evening Watch | 5 | David 52
folsom  | E11    | E11    | FPD  | Patrol           | Morning Watch | 1 | Edward 11
folsom  | X14    | X14    | FPD  | Special Detail   | | | X-Ray 14
folsom  | BK1    | BK1    | FPD  | Bike Patrol      | | | Bike 1
folsom  | CP1    | CP1    | FPD  | Corporal         | | | Charles 1
folsom  | S5     | S5     | FPD  | Sergeant         | | | Sam 5
folsom  | L1     | L1     | FPD  | Lieutenant       | | | Lincoln 1
folsom  | M1     | M1     | FPD  | Traffic Motor    | | | Motor 1
folsom  | T1     | T1     | FPD  | Commercial Traffic Enforcement | | | Tom 1
folsom  | R05    | R5     | FPD  | Reserve Officer  | | | Robert 5
folsom  | R25    | R25    | FPD  | Reserve Officer  | | | Robert 25
folsom  | IV6    | IV6    | FPD  | Investigator     | | | Ivy 6
folsom  | A10    | A10    | FPD  | Administrative   | | | Adam 10
folsom  | W70    | W70    | FPD  | Community Service Officer | | | William 70
folsom  | W75    | W75    | FPD  | Code Enforcement | | | William 75
folsom  | W78    | W78    | FPD  | Animal Services  | | | William 78
folsom  | EV1    | EV1    | FPD  | Property/Evidence | | | E-V 1
folsom  | V67    | V67    | FPD  | Volunteer        | | | Victor 67
folsom  | K92    | K92    | FPD  | K9               | | | K9 2
folsom  | F1     | F1     | FPD  | Officer off patrol | | | Frank 1
folsom  | DISPAT | DISPAT | FPD  | Dispatch         | | | Dispatch
concord | 4Y1    | 4Y1    | CPD  | Patrol           | Swing | 1 | 4 Young 1
concord | y2     | 4Y2    | CPD  | Patrol           | Swing | 2 | 4 Young 2
netcom  | 1-2    | 1-2    | WPD  | Patrol           | Day   | Watsonville 2 | 1-2
netcom  | 523    | 523    | CAPD | Patrol           |       | Capitola      | 523
netcom  | 2C152  | 2C152  | SCPD | Patrol           | Swing | Santa Cruz C  | 2 Charles 152
ccom    | 2D70   | 2D70   | CCSO | County Patrol    | Day       | East  | 2 David 70
ccom    | 1R1    | 1R1    | SAPD | Patrol Officer   | Graveyard | Sandy | 1 Robert 1
ccom    | 3N2    | 3N2    | MOPD | Patrol Officer   | Swing/Cover | Molalla | 3 Nora 2
ccom    | 12D5   | 12D5   | CCSO | County Patrol    | CCSO Off Duty Deputy | Westside | 12 David 5
ccom    | 2Y3    | 2Y3    | DOG  | Dog Services     | Day | | 2 Yellow 3
ccom    | W1101  | W1101  | DTD  | Weighmaster (Code Inspector) | | | William 1101
ccom    | 1780   | 1780   | TPD  | Patrol           | | | 1780
"""),
)
def test_each_form_in_the_manuals(
    books, preset, typed, call_sign, agency, role, shift, beats, spoken
):
    sign = books[preset].read(typed)
    assert (sign.call_sign, sign.agency.code, sign.role) == (call_sign, agency, role)
    assert (sign.shift, ",".join(sign.beats), sign.spoken) == (shift, beats, spoken)


@pytest.mark.parametrize(
    ("signs", "agency", "role"),
    table("""
2D100           | CCSO | Sheriff
2D101           | CCSO | Chief Deputy
2D102 2D109     | CCSO | Captain
2D110 2D119     | CCSO | Lieutenant
2D200           | CCSO | First Sergeant
1D90 4D99       | CCSO | Patrol Sergeant
1D1 2D9 4D89    | CCSO | County Patrol
2F90 2F99       | CCSO | Marine Sergeant
2F10 2F19       | CCSO | Marine Unit
2F20 2F29       | CCSO | Forest Service Contract
2K90 2K99       | CCSO | Civil Sergeant
2K10 2K29       | CCSO | Civil Unit
2K40 2K49       | CCSO | Civil Transport
2Z90 2Z99       | CCSO | Detective Sergeant
2Z10 2Z89       | CCSO | Detective
2E1 2E9         | CCSO | Damascus Patrol
2G1 2G9         | ESPD | Estacada Patrol
2T1 2T9         | WVPD | Wilsonville Patrol
2V1 2V9         | HVPD | Happy Valley Patrol
2B100 B100      | CAPD | Chief
2B111 B111      | CAPD | Lieutenant
2B50 2B59       | CAPD | Detective
2B90 2B99       | CAPD | Corporal/Sergeant
2B1 2B49 2B70   | CAPD | Patrol Officer
5B12            | CAPD | K9
6B70 6B72       | CAPD | CSO/Property/Parking
7B12            | CAPD | Reserve Officer
8B12            | CAPD | Traffic
2H100 H100      | GLPD | Chief
2H90 2H99       | GLPD | Sergeant
2H1 2H40        | GLPD | Patrol Officer
5H1             | GLPD | K-9
6H40            | GLPD | CSO/Ordinance
7H12            | GLPD | Reserve Officer
8H12            | GLPD | Traffic
2N100 N100      | MOPD | Chief
2N90 2N99       | MOPD | Corporal/Sergeant
2N1 2N51        | MOPD | Patrol Officer
2N50 N50        | MOPD | Detective
5N12            | MOPD | K-9
7N12            | MOPD | Reserve Officer
8N12            | MOPD | Traffic
2P100 P100      | OCPD | Chief
2P101 P102      | OCPD | Lieutenant
2P90 2P99       | OCPD | Corporal/Sergeant
2P50 2P59       | OCPD | Detective
2P41 P41        | OCPD | Parking Patrol
2P10 2P42       | OCPD | Patrol Officer
5P12            | OCPD | K-9
6P12            | OCPD | Off Duty (court, details)
7P79 7P99       | OCPD | Reserve Officer
8P 8P12         | OCPD | Traffic
2R100 R100      | SAPD | Chief
2R102 R102      | SAPD | Lieutenant
2R90 2R99       | SAPD | Corporal/Sergeant
2R1 2R20        | SAPD | Patrol Officer
5R12            | SAPD | K-9
6R12            | SAPD | School Resource Officer (SRO)
7R20 7R39       | SAPD | Reserve Officer
8R12            | SAPD | Traffic
11R12           | SAPD | Explorer
6F111           | USFS | Officer in Charge
6F60 6F89       | USFS | Law Enforcement Officer (LEO)
2C12            | JUV  | Juvenile Corrections
8C1 8C12        | CORR | Community Corrections
6C12            | CODE | Code Inspector
2Y12            | DOG  | Dog Services
W1101 W1109     | DTD  | Weighmaster (Code Inspector)
9750            | TPD  | Commander
9751 9752       | TPD  | Lieutenant
3750 3759       | TPD  | Sergeant
1780 1789       | TPD  | Patrol
2A1             | CCCS | College Security
8J1             | DA   | DA's Investigator
5W1             | ME   | Medical Examiner
2L1             | LOPD | Patrol Officer
2M1             | MIPD | Patrol Officer
2O1             | AUPD | Patrol Officer
2S1             | WLPD | Patrol Officer
2X1             | CCOM | Communications
"""),
)
def test_each_row_of_ccoms_rank_tables(books, signs, agency, role):
    found = [books["ccom"].read(sign) for sign in signs.split()]
    assert {(sign.agency.code, sign.role) for sign in found} == {(agency, role)}


def test_each_ccom_district_has_the_manuals_cars(books):
    cars = {}
    for number in range(1, 90):
        for beat in books["ccom"].read(f"3D{number}").beats:
            cars.setdefault(beat, set()).add(number)
    assert cars == {
        "Westside": {*range(1, 9)},
        "99E": {8, *range(10, 21), *range(30, 35)},
        "82nd": {20, *range(35, 51)},
        "Boring": {60, 62, 63, 65, 67, 69},
        "Mountain": {61, 64, 66, 68, 69},
        "East": {70, 71, 72, 73, 77},
        "Metro": {76, 77, 78, 79},
        "South": {*range(80, 86)},
    }


def test_a_function_number_keeps_a_cadet_out_of_patrol(books):
    kinds = [books["ccom"].read(sign).kind for sign in ("2D44", "5D44", "11D44", "11D90")]
    assert kinds == ["patrol", "specialized", "support", "supervisor"]


@pytest.mark.parametrize(
    ("preset", "typed", "offered"),
    table("""
folsom  | B23   | B22 B21
folsom  | B61   | B51
folsom  | B201  | B21
folsom  | C21   | B21 D21
folsom  | 21B   | B21
concord | 5Y1   | 4Y1
ccom    | D70   | 1D70 2D70
ccom    | 13D70 | 12D70
ccom    | 3D100 | 2D100
ccom    | 2K30  | 2K20
ccom    | 2P5   | 5P5
"""),
)
def test_a_wrong_sign_is_refused_with_the_nearest(books, preset, typed, offered):
    with pytest.raises(NotFound) as refusal:
        books[preset].read(typed)
    assert refusal.value.detail.startswith(f"{typed} is not a call sign")
    for sign in offered.split():
        assert f" {sign} (" in refusal.value.detail


@settings(derandomize=True, deadline=None, max_examples=200)
@given(
    preset=st.sampled_from(preset_names()),
    text=st.text(max_size=30) | st.text("0124589BDKRSW- ", max_size=6),
)
def test_any_text_is_read_or_refused_with_signs_that_are_valid(books, preset, text):
    book = books[preset]
    try:
        sign = book.read(text)
    except NotFound:
        nearest = book.nearest(text)
        assert nearest
        assert [book.read(each).call_sign for each in nearest] == nearest
    else:
        assert book.read(sign.call_sign) == sign


@settings(derandomize=True, deadline=None, max_examples=300)
@given(text=st.lists(st.sampled_from([*"{}[]-, 019AZé", "shift", "beat", "{1-9}", "{01-12}"])))
def test_any_pattern_is_refused_or_accepts_each_of_its_own_signs(text):
    try:
        pattern = parse_pattern("".join(text)).with_shifts(["A", "12"])
    except PatternError:
        return
    for sign in sorted(pattern.signs())[:50]:
        assert "".join(pattern.match(sign)) == sign


@pytest.mark.parametrize(
    ("pattern", "cause"),
    [
        ("A{1-9", "Cannot read"),
        ("^A\\d+$", "Cannot read"),
        ("A{}", "List the values"),
        ("{beat}", "List the values"),
        ("[4]", "at least one part"),
        ("{1-999}{1-999}", "at most 100,000"),
        ("ABCDEFGHIJKLM", "at most 12"),
        ("{shift}{shift}", "only one"),
    ],
)
def test_a_faulty_pattern_says_what_to_change(pattern, cause):
    with pytest.raises(PatternError, match=cause):
        parse_pattern(pattern)


def test_a_center_without_schemes_says_so(db):
    with pytest.raises(NotFound, match="no call-sign schemes yet"):
        SignBook(Center.objects.create(slug="new", name="New")).read("A1")


def test_the_beats_that_signs_work_are_known(db):
    assert beats_with_signs(create_center(slug="f", preset="folsom")) == set("12345")
