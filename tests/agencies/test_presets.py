from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from agencies.audit import Trail
from agencies.call_signs import beats_with_signs, read_sign
from agencies.models.call_signs import Shift
from agencies.models.centers import Agency, Center
from agencies.models.changes import ConfigChange
from agencies.models.codes import ClearanceCode, IncidentType, Priority
from agencies.models.policy import Policy
from agencies.presets import create_center, preset_names
from agencies.presets.documents import MAX_BYTES, read_document
from agencies.presets.exporting import export_configuration
from agencies.presets.loading import load_configuration
from agencies.problems import NotUnderstood, Problem, TooLarge
from gis.models.beats import Beat

pytestmark = pytest.mark.django_db


def load(center, text):
    trail = Trail(center, None, via="test")
    load_configuration(center, read_document({"c.yaml": text.encode()}), trail)
    return trail.changes


def test_the_five_presets_are_there():
    assert preset_names() == ["blank", "ccom", "concord", "folsom", "netcom"]


@pytest.mark.parametrize("preset", preset_names())
def test_a_preset_is_complete_and_survives_export_and_load(preset):
    center = create_center(slug="one", preset=preset, name="Center")
    purposes = [each.purpose for each in center.settings(IncidentType) if each.purpose]
    assert sorted(purposes) == sorted(IncidentType.Purpose.values)
    purposes = [each.purpose for each in center.settings(ClearanceCode) if each.purpose]
    assert sorted(purposes) == sorted(ClearanceCode.Purpose.values)
    assert [agency.is_default for agency in center.settings(Agency)].count(True) == 1
    assert beats_with_signs(center) == {beat.name for beat in center.settings(Beat)}

    exported = export_configuration(center)
    assert load(center, exported) == []
    other = Center.objects.create(slug="two", name="Center")
    load(other, exported)
    other.refresh_from_db()
    assert export_configuration(other) == exported


def test_the_manuals_figures_are_in_the_presets():
    folsom = create_center(slug="f", preset="folsom")
    assert [each.pending_minutes for each in folsom.settings(Priority)] == [1, 10, 30]
    ccom = create_center(slug="k", preset="ccom")
    published = [
        each for each in ccom.settings(IncidentType) if not each.assumed.startswith(("code", "all"))
    ]
    assert {each.code for each in published if each.avl_dispatch} == {
        *("ASLW", "COV3", "CPR", "DOMW", "DISW", "KDN", "MCW", "RBA", "SHT", "TRAIN")
    }
    codes = ccom.settings(ClearanceCode)
    assert len(codes) == 24
    assert [each.code for each in codes if each.dispatcher_only] == ["Q1", "Q2", "Q3"]
    concord = create_center(slug="c", preset="concord")
    assert sum(each.desk_report for each in concord.settings(IncidentType)) == 21
    assert len(create_center(slug="n", preset="netcom").settings(Priority)) == 9


def test_loading_changes_adds_and_retires_and_records_each():
    center = create_center(slug="one", preset="blank")
    changes = load(
        center,
        "clearance_codes:\n- {code: w6, description: Calm}\n- {code: NO, description: 010}",
    )
    live = ClearanceCode.objects.filter(center=center, retired=False)
    assert {code.code: code.description for code in live} == {"w6": "Calm", "NO": "010"}
    assert ClearanceCode.objects.filter(center=center, retired=True).count() == 23
    change = next(each for each in changes if each.subject == "w6 Calm")
    assert (change.before["description"], change.after["description"]) == ("Peace restored", "Calm")
    assert ConfigChange.objects.filter(center=center, via="test").count() == 25


def test_an_agency_row_overrides_only_the_fields_it_lists():
    center = create_center(slug="one", preset="netcom")
    load(
        center,
        "policy:\n- {reset_minutes: 7, desk_opens: 08:00}\n- {agency: WPD, reset_minutes: 30}",
    )
    policy = Policy.resolve(center, read_sign(center, "1-2").agency)
    assert (policy.reset_minutes, policy.desk_opens.hour) == (30, 8)
    assert Policy.resolve(center).reset_minutes == 7
    assert "- agency: WPD\n  reset_minutes: 30\n" in export_configuration(center)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("shift: []", "no table called shift. Did you mean shifts?"),
        (
            "shifts:\n- {code: A, nam: Day}",
            "line 2: nam: there is no such field. Did you mean name?",
        ),
        ("shifts:\n- {code: A, name: x}\n- {code: A, name: y}", "line 3: this repeats"),
        ("shifts: []\nincident_types:\n- {code: X, description: x, priority: 8}", "no row 8"),
        ("incident_types:\n- {code: X, description: x}", "priority: this is required"),
        ("call_sign_schemes:\n- {pattern: 'A{9-1}', agency: PD}", "runs backward"),
        ("priorities:\n- {level: high, name: x}", "line 2: level"),
        ("center: {timezone: Mars/Olympus}", "not a time zone"),
        ("shifts: [", "is not YAML"),
        ("shifts: " + "[" * 9 + "]" * 9, "nested too deeply"),
        ("a: &x [1]\nb: *x", "write the value out"),
        ("", "is empty"),
    ],
    ids=lambda value: value[:30],
)
def test_a_faulty_file_names_the_fault_and_changes_nothing(text, cause):
    center = create_center(slug="one", preset="blank")
    with pytest.raises(Problem) as refusal:
        load(center, text)
    assert cause in refusal.value.detail
    assert Shift.objects.filter(center=center).count() == 3


def test_a_huge_file_is_refused():
    with pytest.raises(TooLarge):
        read_document({"c.yaml": b"#" * (MAX_BYTES + 1)})


def test_a_center_in_another_zone_does_not_take_the_presets_place():
    center = create_center(slug="east", preset="folsom", timezone="America/New_York")
    assert (center.timezone, center.latitude) == ("America/New_York", None)
    with pytest.raises(NotUnderstood, match="not a time zone"):
        create_center(slug="west", preset="folsom", timezone="Pacific")


def test_the_commands_create_export_and_load(tmp_path):
    out = StringIO()
    call_command("create_center", "one", "--preset", "concord", stdout=out)
    with pytest.raises(CommandError, match="already a center called one"):
        call_command("create_center", "one", "--preset", "blank")
    path = tmp_path / "one.yaml"
    with path.open("w") as file:
        call_command("export_config", "--center", "one", stdout=file)
    path.write_text(path.read_text().replace("Code 9", "No Cars"))
    call_command("load_config", "--center", "one", path, "--dry-run", stdout=out)
    assert Policy.objects.get(center__slug="one").holding_name == "Code 9"
    call_command("load_config", "--center", "one", path, stdout=out)
    assert Policy.objects.get(center__slug="one").holding_name == "No Cars"
