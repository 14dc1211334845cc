from datetime import date, datetime, time

import pytest
from django.contrib import admin
from django.core.files.uploadedfile import SimpleUploadedFile
from lxml import html

from agencies.models.access import Access
from agencies.models.changes import ConfigChange
from agencies.models.codes import IncidentType
from agencies.models.people import Membership, User
from agencies.presets import create_center
from gis.models.places import Place
from incidents.models.hazards import Hazard
from incidents.models.hot_list import HotListEntry
from units.models.roster import RosterEntry


def preview(desk, page, data, **values):
    file = SimpleUploadedFile("rows.csv", data if isinstance(data, bytes) else data.encode())
    return desk.submit(f"{page}/import/", {"file": file, **values})


def confirm(desk, page, shown):
    form = html.fromstring(shown.content).xpath("//form[input[@name='confirm']]")
    assert form, desk.words(shown)[-1500:]
    return desk.submit(f"{page}/import/", {}, form[0])


def load(desk, page, data):
    assert confirm(desk, page, preview(desk, page, data)).status_code == 302


def assert_exports_read_back(desk, page):
    for kind in ("csv", "xlsx"):
        exported = desk.get(f"{page}/export.{kind}").content
        assert "0 new, 0 changed" in desk.words(preview(desk, page, exported))


def test_nothing_changes_until_the_preview_is_confirmed_and_then_only_once(chief, county):
    page = "agencies/incidenttype"
    shown = preview(chief, page, "code,description\n415,Fight\nUFO,<b>Lights</b>", fill="7")
    assert "1 new, 1 changed" in chief.words(shown)
    assert "Disturbance → Fight" in chief.words(shown)
    assert b"<b>Lights" not in shown.content
    assert not IncidentType.objects.filter(code="UFO").exists()

    assert confirm(chief, page, shown).status_code == 302
    types = IncidentType.objects.filter(center=county, code__in=["415", "UFO"])
    assert [(each.description, each.priority.level) for each in types] == [
        *(("Fight", 3), ("<b>Lights</b>", 7))
    ]
    assert ConfigChange.objects.filter(user=chief.user, via="Import of rows.csv").count() == 2
    assert "already imported" in chief.words(confirm(chief, page, shown))
    assert_exports_read_back(chief, page)
    assert Access.objects.filter(user=chief.user, kind="export").count() == 2


def test_a_roster_imports_as_a_sergeant_types_it(chief, county):
    load(
        chief,
        "units/rosterentry",
        "Day squad\n\nDate,Unit,Officer,Badge #,Car,Start,End,Remarks\n"
        "3/14/2031,2c152,Ana Peña,0042,17,700,5:00 PM,Court at 1400\n",
    )
    entry = RosterEntry.objects.get(center=county)
    assert (entry.call_sign, entry.agency.code, entry.badge) == ("2C152", "SCPD", "0042")
    assert (entry.day, entry.shift_start, entry.shift_end) == (date(2031, 3, 14), time(7), time(17))
    assert_exports_read_back(chief, "units/rosterentry")
    shown = preview(chief, "units/rosterentry", "unit,name\n1-9,Bo\n523,")
    assert "1-9 is not a call sign" in chief.words(shown)
    assert "officer_name: this is empty" in chief.words(shown)


def test_hazards_import_in_the_centers_time_zone(chief, county):
    load(chief, "incidents/hazard", "Address,Warning,Expires\n12 Oak St,=Dog,7/20/2031 14:30\n")
    hazard = Hazard.objects.get(center=county)
    assert (hazard.text, hazard.expires_at) == (
        "=Dog",
        datetime(2031, 7, 20, 14, 30, 0, 0, county.zone),
    )
    assert_exports_read_back(chief, "incidents/hazard")
    assert "its approver" in chief.words(
        preview(chief, "incidents/hazard", "address,text\n1 A St,x")
    )


def test_places_import_with_their_points(chief, county):
    load(chief, "cad_gis/place", 'Name;Lat;Long;Aliases\nPier;36,96;-122,02;"Wharf; Dock"\n')
    place = Place.objects.get(center=county)
    assert (place.point.coords, place.aliases) == ((-122.02, 36.96), ["Wharf", "Dock"])
    assert_exports_read_back(chief, "cad_gis/place")
    swapped = preview(chief, "cad_gis/place", "name,lat,lon\nPier,-122,36\nPark,,")
    assert "not between -90 and 90" in chief.words(swapped)
    assert "2 errors" in chief.words(swapped)


def test_personnel_get_logins_and_roles_without_passwords(chief, county):
    load(
        chief,
        "agencies/user",
        "Username,First Name,Last Name,ID,Role,Agency\n"
        "rosa,Rosa,Díaz,007,Call Taker,\nROSA,Rosa,Díaz,007,officer,wpd\n",
    )
    rosa = User.objects.get(username__iexact="rosa")
    assert (rosa.get_full_name(), rosa.badge, rosa.has_usable_password()) == (
        "Rosa Díaz",
        "007",
        False,
    )
    assert sorted(rosa.memberships.values_list("role", "agency__code")) == [
        *(("call-taker", None), ("officer", "WPD"))
    ]
    assert_exports_read_back(chief, "agencies/user")


@pytest.mark.parametrize(
    ("page", "data", "cause"),
    [
        ("agencies/user", "login,role,agency\nsam,officer,CAPD", "not one of your agency's"),
        ("agencies/user", "login,role,email\nchief,officer,me@example.org", "cannot change"),
        ("agencies/user", "login,role\nstranger,officer", "taken by someone outside"),
        ("units/rosterentry", "unit,name,agency\n523,Sam,CAPD", "not one of your agency's"),
        ("units/rosterentry", "unit,name\n523,Sam", "1 error"),
    ],
)
def test_an_agency_imports_only_its_own_rows(local, chief, desk, page, data, cause):
    desk("stranger", create_center(slug="other", preset="blank"), "officer")
    assert cause in local.words(preview(local, page, data))


def test_an_agencys_rows_default_to_it_and_its_export_has_no_others(local, chief):
    load(local, "agencies/user", "login,role\nsam,administrator")
    assert Membership.objects.get(user__username="sam").agency.code == "WPD"
    lines = local.get("agencies/user/export.csv").content.decode("utf-8-sig").splitlines()
    assert [line.split(",")[0] for line in lines] == ["login", "local", "sam"]


def test_every_table_exports(chief):
    for model, page in admin.site._registry.items():
        if page.table:
            response = chief.get(f"{model._meta.app_label}/{model._meta.model_name}/export.xlsx")
            assert response.content.startswith(b"PK"), model


def test_a_hot_list_imports_and_exports(chief, county):
    kind = HotListEntry._meta.get_field("kind").choices[0][1]
    load(chief, "incidents/hotlistentry", f"Type,Plate,State,Summary\n{kind},7XYZ111,CA,Taken\n")
    assert HotListEntry.objects.get(center=county).plate == "7XYZ111"
    assert_exports_read_back(chief, "incidents/hotlistentry")
