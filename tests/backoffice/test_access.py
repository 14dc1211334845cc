import pytest
from django.contrib import admin
from django.urls import reverse

from agencies.backoffice.checklist import checklist
from agencies.backoffice.site import TOOLS
from agencies.models.call_signs import CallSignScheme, Shift
from agencies.models.centers import Agency
from agencies.models.codes import IncidentType
from agencies.models.people import Membership, User
from agencies.presets import create_center
from agencies.presets.schema import setting_tables
from incidents.models.plans import ResponsePlan


def address(model, rest=""):
    return f"{model._meta.app_label}/{model._meta.model_name}/{rest}"


def test_every_list_and_form_opens(chief, county):
    for model, page in admin.site._registry.items():
        listing = chief.get(address(model), q="a")
        assert listing.status_code == 200, model
        assert page.about, model
        if page.has_add_permission(listing.wsgi_request):
            assert chief.get(address(model, "add/")).status_code == 200, model
        if row := page.get_queryset(listing.wsgi_request).first():
            assert chief.get(address(model, f"{row.pk}/change/")).status_code == 200, model
    assert {chief.get(f"{each.name}/").status_code for each in TOOLS} == {200}
    assert all(reverse(step.url_name) for step in checklist(county))


def test_every_setting_can_be_edited_somewhere():
    pages = admin.site._registry
    reachable = {*pages, *(inline.model for page in pages.values() for inline in page.inlines)}
    assert set(setting_tables().values()) - reachable == set()


def test_signing_in_goes_through_the_one_door(client, db):
    assert client.get("/admin/").url == "/accounts/login/?next=/admin/"
    assert client.post("/admin/login/?next=//elsewhere").url == "/accounts/login/?next=/admin/"


@pytest.mark.parametrize("role", ["call-taker", "dispatcher", "supervisor", "officer"])
def test_other_roles_are_kept_out_whatever_djangos_flags_say(desk, county, role):
    person = desk("pat", county, role)
    User.objects.filter(pk=person.user.pk).update(is_staff=True)
    assert person.get("").status_code == person.get("agencies/shift/").status_code == 403


def test_an_auditor_reads_and_changes_nothing(desk, county):
    auditor = desk("audrey", county, "auditor")
    shift = Shift.objects.filter(center=county).first()
    assert "Graveyard" in auditor.text("agencies/shift/")
    for path in ["add/", f"{shift.pk}/change/", f"{shift.pk}/delete/"]:
        posted = auditor.client.post(f"/admin/agencies/shift/{path}", {"code": "Q", "post": "yes"})
        assert posted.status_code == 403
    assert auditor.get("agencies/incidenttype/import/").status_code == 403
    auditor.client.post("/admin/assumed/", {"accept": "shifts"})
    assert Shift.objects.get(pk=shift.pk).assumed


def test_nothing_of_another_center_shows(chief, desk):
    other = create_center(slug="other", preset="concord")
    theirs = IncidentType.objects.get(center=other, code="653M")
    assert "653M" not in chief.text("agencies/incidenttype/")
    assert "Service request" not in chief.text("agencies/incidenttype/")
    assert "Concord" not in chief.text("agencies/configchange/")
    for page in ["change", "history"]:
        assert chief.get(f"agencies/incidenttype/{theirs.pk}/{page}/").status_code == 404
    values = {"code": "X", "description": "x", "priority": [theirs.priority_id]}
    assert "valid choice" in chief.errors(chief.submit("agencies/incidenttype/add/", values))
    desk("stranger", other, "officer")
    role = {"login": "stranger", "role": "Officer"}
    assert "No one at a center" in chief.errors(chief.submit("agencies/membership/add/", role))
    assert chief.submit("agencies/shift/add/", {"_center": "other"}).status_code == 403


def test_a_form_saves_to_its_own_center_after_another_tab_switches(chief, county):
    other = create_center(slug="other", preset="blank", name="Zenith")
    Membership.objects.create(user=chief.user, center=other, role="administrator")
    form = chief.form("agencies/shift/add/")
    chief.client.post("/admin/switch-center/", {"_center": "other"})
    assert "Evening" in chief.text("agencies/shift/")
    chief.submit("agencies/shift/add/", {"code": "Q", "name": "Quiet"}, form)
    assert Shift.objects.get(code="Q").center == county


def test_an_agency_administrator_sees_only_that_agency(chief, local, desk, county):
    desk("capitolan", county, "officer", "CAPD")
    theirs = CallSignScheme.objects.filter(center=county, agency__code="CAPD").first()
    ours = CallSignScheme.objects.filter(center=county, agency__code="WPD").first()
    chief.save(f"agencies/callsignscheme/{theirs.pk}/change/", role="Capitola Chief")
    chief.save(f"agencies/callsignscheme/{ours.pk}/change/", role="Watsonville Car")

    for model in admin.site._registry:
        response = local.get(address(model))
        assert response.status_code in (200, 403)
        assert b"apitola" not in response.content, model
    assert "Watsonville Car" in local.text("agencies/configchange/")
    assert local.options("agencies/callsignscheme/add/", "agency") == [
        "Watsonville Police Department"
    ]
    assert local.get(f"agencies/callsignscheme/{theirs.pk}/history/").status_code == 404
    for page in ["agencies/incidenttype/", "agencies/agency/add/", "configuration/"]:
        assert local.get(page).status_code == 403
    picker = {"app_label": "agencies", "model_name": "callsignscheme", "field_name": "agency"}
    assert len(local.get("autocomplete/", **picker).json()["results"]) == 1


def test_an_agency_administrator_cannot_reach_further(local, chief, county):
    plan = {"name": "All", "agency": "", "steps-0-order": "1", "steps-0-name": "Anyone"}
    assert "required" in local.errors(local.submit("incidents/responseplan/add/", plan))
    assert not ResponsePlan.objects.filter(name="All").exists()
    role = {"login": "local", "role": "Administrator", "agency": ""}
    assert "required" in local.errors(local.submit("agencies/membership/add/", role))
    taken = local.submit("agencies/callsignscheme/add/", {"pattern": "523"})
    assert "another agency's" in local.errors(taken)

    # Giving the center's administrator a local role must not hand over that login.
    local.save("agencies/membership/add/", login="chief", role="Officer")
    takeover = local.client.post(
        f"/admin/agencies/user/{chief.user.pk}/change/", {"new_password": "a-long-new-secret"}
    )
    assert takeover.status_code == 403
    assert "pbkdf2" not in local.text(f"agencies/user/{chief.user.pk}/change/")


def test_auditing_the_center_does_not_widen_administering_one_agency(local, county):
    Membership.objects.create(user=local.user, center=county, role="auditor")
    theirs = Agency.objects.get(center=county, code="CAPD")
    assert "Capitola" in local.text("agencies/agency/")
    action = {"action": "retire", "_selected_action": theirs.pk}
    assert local.client.post("/admin/agencies/agency/", action).status_code == 403
    scheme = CallSignScheme.objects.filter(agency=theirs).first()
    action = {"action": "delete_selected", "_selected_action": scheme.pk, "post": "yes"}
    assert local.client.post("/admin/agencies/callsignscheme/", action).status_code == 403
    assert CallSignScheme.objects.filter(pk=scheme.pk).exists()


def test_hidden_fields_cannot_be_probed_through_filters(chief):
    assert chief.get("agencies/user/", password__startswith="p").status_code == 400
    assert chief.get("agencies/user/", is_active__exact="1").status_code == 200
