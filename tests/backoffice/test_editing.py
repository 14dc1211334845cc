from io import StringIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command
from django.db import DatabaseError

from agencies.backoffice.checklist import checklist
from agencies.models.call_signs import Shift
from agencies.models.centers import Agency
from agencies.models.changes import ConfigChange
from agencies.models.codes import IncidentType
from agencies.models.people import Membership, User
from agencies.models.policy import Policy
from agencies.models.sign_in import SignInPolicy
from agencies.tokens import find_token
from incidents.models.information import InformationPolicy
from incidents.models.plans import PlanStep, ResponsePlan


def test_a_change_is_recorded_with_before_and_after_and_moves_the_version(chief, county):
    kind = IncidentType.objects.get(center=county, code="415")
    version = county.config_version
    chief.save(f"agencies/incidenttype/{kind.pk}/change/", priority="1 Emergency", alert_tone="on")
    change = ConfigChange.objects.first()
    assert (change.user, change.subject) == (chief.user, "415 Disturbance")
    assert change.before == {"priority": "3 Prompt", "alert_tone": "no"}
    assert change.after == {"priority": "1 Emergency", "alert_tone": "yes"}
    assert "3 Prompt → 1 Emergency" in chief.text(f"agencies/incidenttype/{kind.pk}/history/")
    county.refresh_from_db()
    assert county.config_version > version
    with pytest.raises(DatabaseError):
        change.delete()


def test_inline_rows_and_deletions_are_recorded(chief):
    chief.save(
        "incidents/responseplan/add/", name="P", **{"steps-0-order": 1, "steps-0-name": "One"}
    )
    plan = ResponsePlan.objects.get(name="P")
    chief.save(f"incidents/responseplan/{plan.pk}/change/", **{"steps-0-name": "Two"})
    chief.client.post(f"/admin/incidents/responseplan/{plan.pk}/delete/", {"post": "yes"})
    assert not PlanStep.objects.filter(name="Two").exists()
    changes = ConfigChange.objects.filter(user=chief.user).order_by("pk")
    assert sorted(map(str, changes)) == [
        *("One added", "P added", "P removed", "Two changed", "Two removed")
    ]


def test_a_code_is_retired_and_never_deleted(chief, county):
    agency = Agency.objects.get(center=county, code="HPD")
    deleting = chief.client.post(f"/admin/agencies/agency/{agency.pk}/delete/", {"post": "yes"})
    assert deleting.status_code == 403
    chief.client.post(
        "/admin/agencies/agency/", {"action": "retire", "_selected_action": agency.pk}
    )
    assert ConfigChange.objects.first().after == {"retired": "yes"}
    assert agency.name not in chief.options("agencies/callsignscheme/add/", "agency")
    chief.client.post(
        "/admin/agencies/agency/", {"action": "restore", "_selected_action": agency.pk}
    )
    assert agency.name in chief.options("agencies/callsignscheme/add/", "agency")


@pytest.mark.parametrize(
    ("page", "values", "cause"),
    [
        (
            "incidenttype",
            {"code": "shots", "description": "x", "priority": "1"},
            "already has a type",
        ),
        ("shift", {"code": "1", "name": "Again"}, "already exists"),
        ("verbalias", {"alias": "os", "verb": "ON"}, "OS is already a command"),
        ("policy", {}, "already a policy"),
        ("policy", {"agency": "Capitola", "weapons_priority": "12"}, "no priority 12"),
        ("callsignscheme", {"pattern": "{shift Q}1", "agency": "Capitola"}, "Add the shift first"),
        ("user", {"username": "CHIEF", "memberships-0-role": "Officer"}, "login is taken"),
        ("user", {"username": "nobody"}, "required"),
        ("membership", {"login": "chief", "role": "Administrator"}, "already exists"),
    ],
)
def test_a_faulty_form_says_why(chief, page, values, cause):
    assert cause in chief.errors(chief.submit(f"agencies/{page}/add/", values))


def test_an_agencys_policy_overrides_only_what_differs(chief, local, county):
    local.save("agencies/policy/add/", reset_minutes="12")
    own = Policy.objects.get(center=county, agency__code="WPD")
    assert own.overrides == ["reset_minutes"]
    shared = Policy.objects.get(center=county, agency=None)
    chief.save(f"agencies/policy/{shared.pk}/change/", avl_seconds="5")
    local.save(f"agencies/policy/{own.pk}/change/", holding_name="Stacked")
    county.refresh_from_db()
    policy = Policy.resolve(county, own.agency)
    assert (policy.reset_minutes, policy.avl_seconds, policy.holding_name) == (12, 5, "Stacked")
    assert Policy.resolve(county).reset_minutes == 30


def test_a_person_gets_a_role_and_a_password_that_the_trail_hides(local):
    password = "correct horse battery"
    role = {"memberships-0-role": "Officer", "memberships-0-agency": "Watsonville"}
    local.save("agencies/user/add/", username="rosa", new_password=password, **role)
    rosa = User.objects.get(username="rosa")
    assert rosa.check_password(password)
    history = local.text(f"agencies/user/{rosa.pk}/history/")
    assert "Password: (hidden)" in history
    assert rosa.password not in history


def test_a_new_persons_password_follows_the_centers_rules(chief, county, monkeypatch):
    SignInPolicy.objects.filter(center=county).update(password_length=20)
    person = {
        "username": "rosa",
        "new_password": "only fifteen ch",
        "memberships-0-role": "Officer",
    }
    assert "at least 20" in chief.errors(chief.submit("agencies/user/add/", person))
    monkeypatch.setattr("sys.stdin", StringIO("only fifteen ch"))
    with pytest.raises(CommandError, match="at least 20"):
        call_command("create_user", "rosa", "--center=county", "--role=officer", "--password-stdin")
    assert not User.objects.filter(username="rosa").exists()


def test_administrators_cannot_lock_themselves_out(chief):
    role = Membership.objects.get(user=chief.user)
    deleting = chief.client.post(f"/admin/agencies/membership/{role.pk}/delete/", {"post": "yes"})
    assert deleting.status_code == 403
    chief.save(f"agencies/user/{chief.user.pk}/change/", **{"memberships-0-role": "officer"})
    assert "County Center" in chief.text("")


def test_the_checklist_follows_what_is_done(chief, desk, county):
    def missing():
        county.refresh_from_db()
        return {step.title: step.missing for step in checklist(county) if step.missing}

    assert "No one may dispatch yet." in chief.text("")
    assert {"A dispatcher", "Streets", "Roster"} <= missing().keys()
    assert "Incident types" not in missing()
    desk("dana", county, "dispatcher")
    assert "A dispatcher" not in missing()
    assert "Shifts (3)" in chief.text("assumed/")
    chief.client.post("/admin/assumed/", {"accept": "shifts"})
    assert "Shifts (3)" not in chief.text("assumed/")


def test_the_configuration_downloads_and_loads_after_a_preview(chief, county):
    edited = chief.get("configuration/", export="").content.replace(b"Graveyard", b"Nights")

    def upload(data):
        return chief.submit("configuration/", {"file": SimpleUploadedFile("c.yaml", data)})

    preview = upload(edited)
    assert "Graveyard → Nights" in chief.words(preview)
    assert not Shift.objects.filter(center=county, name="Nights").exists()
    chief.client.post("/admin/configuration/", {"confirm": preview.context["upload"].pk})
    assert "Rows changed: 1." in chief.text("configuration/")
    assert Shift.objects.filter(center=county, name="Nights").exists()
    assert "would change nothing" in chief.words(upload(edited))
    assert "no table called shoes" in chief.words(upload(b"shoes: []"))


def test_create_user_gives_roles_a_password_and_a_token(county, monkeypatch):
    def run(*words):
        out = StringIO()
        call_command("create_user", "dana", "--center", "county", *words, stdout=out)
        return out.getvalue().splitlines()[-1]

    monkeypatch.setattr("sys.stdin", StringIO("a long enough password\r\n"))
    token = run("--role", "dispatcher", "--password-stdin", "--token")
    dana = find_token(f"Bearer {token}").user
    run("--role", "supervisor", "--agency", "wpd")
    assert User.objects.get(pk=dana.pk).check_password("a long enough password")
    assert sorted(dana.memberships.values_list("role", "agency__code")) == [
        *(("dispatcher", None), ("supervisor", "WPD"))
    ]
    with pytest.raises(CommandError, match="has no agency XYZ"):
        run("--role", "officer", "--agency", "XYZ")


def test_first_passwords_go_only_to_people_who_have_none(chief, desk, county, client):
    new, working = desk("new", county, "officer").user, desk("working", county, "officer").user
    new.set_unusable_password()
    new.save()
    action = {"action": "give_passwords", "_selected_action": [new.pk, working.pk]}
    [(login, password)] = chief.client.post("/admin/agencies/user/", action).context["secrets"]
    assert login == "new"
    assert client.post("/accounts/login/", {"login": login, "password": password}).url == "/"
    assert password not in chief.text("agencies/configchange/")


def test_a_list_of_sentences_keeps_its_commas(chief, county):
    policy = InformationPolicy.objects.get(center=county, agency=None)
    chief.save(
        f"incidents/informationpolicy/{policy.pk}/change/",
        notification_criteria="Life, or property, is at risk\r\n\r\nIt is imminent\r\n",
        authorizing_ranks="Sergeant, Chief,",
    )
    policy.refresh_from_db()
    assert policy.notification_criteria == ["Life, or property, is at risk", "It is imminent"]
    assert policy.authorizing_ranks == ["Sergeant", "Chief"]
