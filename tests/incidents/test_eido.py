from functools import cache
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft4Validator, FormatChecker
from referencing import Registry
from referencing.jsonschema import DRAFT4

from agencies.models.codes import IncidentType
from incidents.eido.location import Spot, read_pidf, write_pidf
from incidents.eido.writing import write_eido
from incidents.models.calls import Incident
from incidents.models.exchange import CommonType

PRESETS = {"folsom": "B21", "concord": "4Y1", "netcom": "523", "ccom": "2D44", "blank": "A1"}
CIVIC = """<?xml version="1.0" encoding="UTF-8"?><presence xmlns="urn:ietf:params:xml:ns:pidf">
<civicAddress xmlns="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr"><A3>Oakton</A3><PRD>W</PRD>
<RD>Oak</RD><STS>Street</STS><HNO>42</HNO><UNIT>3</UNIT></civicAddress></presence>"""


@cache
def schema_file(path):
    return DRAFT4.create_resource(yaml.load(Path(path).read_text(), yaml.CSafeLoader))


@pytest.fixture
def validator(real_data):
    root = real_data / "eido" / "openapi.yaml"
    pointer = {"$ref": f"{root}#/components/schemas/EmergencyIncidentDataObjectType"}
    return Draft4Validator(
        pointer, registry=Registry(retrieve=schema_file), format_checker=FormatChecker()
    )


def members(value, name):
    if isinstance(value, dict):
        yield from [value[name]] if name in value else []
        value = list(value.values())
    for inner in value if isinstance(value, list) else []:
        yield from members(inner, name)


def export(room, number):
    return room.dispatcher.get(f"incidents/{number}/eido")


def outside(minute=0, notes=("Two men, one <b>armed</b>; child <5",), **incident):
    return {
        "$id": "urn:emergency:uid:incidentid:0123456789:example.org",
        "eidoVersion": "1.0",
        "lastUpdateTimeStamp": f"2026-06-10T19:{minute:02}:00Z",
        "issuingElementIdentification": "cad.example.org",
        "incidentComponent": {"incidentTypeCommonRegistryText": "ROBBERY", **incident},
        "locationComponent": [
            {"locationTypeDescriptionRegistryText": "CurrentIncident", "locationByValue": CIVIC}
        ],
        "notesComponent": [
            {"$id": f"n{i}", "notesActionComments": text} for i, text in enumerate(notes)
        ],
        "callbackComponent": [
            {"$id": "c", "callBackInformationUri": ["sip:x@example.org", "tel:5550100"]}
        ],
    }


def take(room, eido):
    reply = room.dispatcher.post("eido", **eido)
    return reply["data"]["result"], reply["incident"]


@pytest.mark.parametrize("preset", PRESETS)
def test_every_type_of_every_preset_exports_validly(make_room, validator, real_data, preset):
    room = make_room(preset)
    call = Incident.objects.get(number=room.new("UNK 12 Oak St"))
    apco = schema_file(str(real_data / "eido/NIEMComponents/apco.yaml")).contents
    common = apco["components"]["schemas"]["apcoIncidentCategoryCodeSimpleType"]["enum"]
    for kind in IncidentType.objects.filter(center=room.center):
        call.type_code, call.type_name = kind.code, kind.description
        eido = write_eido(call.center, call)
        validator.validate(eido)
        code = eido["incidentComponent"]["incidentTypeCommonRegistryText"]
        assert code in common
        assert (code == "TROUBLE") == (call.type_code == "UNK")


@pytest.mark.parametrize(("preset", "sign"), PRESETS.items())
def test_a_call_is_valid_at_every_stage_and_its_references_resolve(
    make_room, validator, preset, sign
):
    room = make_room(preset)
    caller = {"name": "Jan Doe", "phone": "(555) 010-0100 x4"}
    body = {
        "type": "WELF",
        "location": "12 Oak\x0b St",
        "lat": 38.67,
        "lon": -121.15,
        "caller": caller,
    }
    number = room.dispatcher.post("incidents", **body, uncertainty_meters=40, narrative="a < b")[
        "incident"
    ]
    other = room.new("WELF Oak/5th")
    lines = [
        f"ON {sign}",
        f"D {number} {sign}",
        f"ER {sign}",
        f"OS {sign}",
        f"LINK {number} {other}",
    ]
    for line in [*lines, f"N {number} <script>", f"MERGE {other} {number}", f"CL {sign} R1"]:
        room.do(line)
        eido = export(room, number)
        validator.validate(eido)
        ids = list(members(eido, "$id"))
        assert set(members(eido, "$ref")) <= set(ids) and len(ids) == len(set(ids))
    validator.validate(export(room, other))
    assert list(members(eido, "dispositionCommonRegistryCode")) == ["01"]
    assert "&lt;script&gt;" in members(eido, "notesActionComments")
    assert list(members(eido, "callBackInformationUri")) == [["tel:5550100100"]]


def test_the_validator_can_fail(folsom, validator):
    eido = export(folsom, folsom.new("415 12 Oak St"))
    del eido["incidentComponent"]["incidentTypeCommonRegistryText"]
    assert not validator.is_valid(eido)


@pytest.mark.parametrize(
    ("preset", "numbers"), [("folsom", [10, 6, 2]), ("netcom", [10, 9, 7, 6, 5, 4, 3, 2, 1])]
)
def test_the_priority_scale_runs_the_other_way_and_back(make_room, preset, numbers):
    room, other = make_room(preset), make_room(preset)
    for level, common in enumerate(numbers, 1):
        number = room.dispatcher.post("incidents", type="415", location="x", priority=level)[
            "incident"
        ]
        eido = export(room, number)
        assert eido["incidentComponent"]["incidentCommonPriorityNumber"] == common
        assert other.call(take(other, eido)[1])["priority"] == level


def test_an_export_leaves_out_returns_and_struck_notes_and_hides_a_confidential_call(folsom):
    officer = folsom.officer("B31")
    number = folsom.do("ON B21", "SS B21 Oak/5th")["incident"]
    folsom.do("NAME B21 Zedwick, Jan")
    wrong = folsom.do(f"N {number} wrong call")["seq"]
    folsom.do(f"STRIKE {number} {wrong}", f"CONF {number}")
    assert not any(word in str(export(folsom, number)) for word in ("Zedwick", "wrong call"))
    assert officer.request("get", f"incidents/{number}/eido").status_code == 404


def test_descriptions_precautions_and_confidence_travel_with_a_call(folsom, concord):
    number = folsom.new("211 12 Oak St; clerk has shingles")
    wrong = folsom.do(f"VEH {number} green")["data"]["description"]
    folsom.dispatcher.request("delete", f"incidents/{number}/vehicles/{wrong}")
    folsom.do(f"VEH {number} red; ; Ford", f"UP {number} shingles", f"CONF {number}")
    theirs = take(concord, export(folsom, number))[1]
    assert "Vehicle: red, Ford" in concord.history(theirs)
    assert "green" not in str(concord.history(theirs))
    assert concord.call(theirs)["confidential"] and concord.board()["scripts"] == []
    concord.supervisor.request(
        "patch", f"incidents/{theirs}", {"confidential": False, "version": 1}
    )
    said = concord.do("ON 4Y1", f"D {theirs} 4Y1")["script"]
    assert "universal precautions" in said and "shingles" not in said


def test_an_eido_makes_its_call_once(ccom):
    (first, number), (second, same) = take(ccom, outside()), take(ccom, outside())
    assert (first, second, same) == ("created", "unchanged", number)
    call = ccom.call(number)
    assert (call["type"], call["priority"], call["location"]) == ("RBA", 1, "42 W Oak Street")
    assert (call["narrative"], call["sublocation"]) == ("Two men, one armed; child <5", "3")
    assert [caller["phone"] for caller in call["callers"]] == ["5550100"]
    assert export(ccom, number)["$id"] == outside()["$id"]


def test_an_update_brings_only_the_senders_changes(folsom):
    _, number = take(folsom, outside(notes=["first"]))
    folsom.do(f"LOC {number} 9 Elm St")
    later = outside(5, ["first", "second"], incidentCommonPriorityNumber=6)
    assert take(folsom, later) == ("updated", number)
    assert take(folsom, outside(1, ["first", "old news"]))[0] == "stale"
    assert take(folsom, later)[0] == "unchanged"
    call = folsom.call(number)
    assert (call["location"], call["priority"]) == ("9 Elm St", 2)
    assert folsom.history(number).count("second") == 1
    assert "old news" not in folsom.history(number)


def test_a_sender_cannot_close_a_call_here(folsom):
    _, number = take(folsom, outside())
    take(folsom, outside(1, incidentStatusCommonRegistryText=["Closed"]))
    assert folsom.call(number)["status"] == "pending"
    assert "cad.example.org has closed its call." in folsom.history(number)


def test_our_own_eido_posted_back_makes_nothing_new(folsom):
    number = folsom.new("415 12 Oak St; two men")
    folsom.do(f"N {number} one has left", "ON B21", f"D {number} B21", f"VEH {number} red")
    assert take(folsom, export(folsom, number)) == ("unchanged", number)


def test_an_eido_with_flawed_parts_is_still_a_call(folsom):
    eido = outside(incidentTypeCommonRegistryText="WILDLIFE", incidentCommonPriorityNumber="high")
    eido["locationComponent"][0]["locationByValue"] = "<broken"
    reply = folsom.dispatcher.post(
        "eido", **{**eido, "personComponent": [7], "notesComponent": "x"}
    )
    assert "not well-formed" in str(reply["warnings"])
    assert folsom.call(reply["incident"])["type"] == "UNK"


@pytest.mark.parametrize("name", ["$id", "eidoVersion", "lastUpdateTimeStamp"])
def test_an_eido_without_its_identity_is_refused_by_name(folsom, name):
    reply = folsom.dispatcher.request("post", "eido", {**outside(), name: None})
    assert (reply.status_code, name in reply.json()["detail"]) == (400, True)


def test_the_mapping_is_data(folsom):
    CommonType.objects.filter(center=folsom.center, code="DISORD").update(code="FIGHT")
    eido = export(folsom, folsom.new("415 12 Oak St"))
    assert eido["incidentComponent"]["incidentTypeCommonRegistryText"] == "FIGHT"


def test_a_location_survives_pidf():
    spot = Spot("12 Oak St", "Corner Market", "suite 4", "", 38.67, -121.15, 40)
    assert read_pidf(write_pidf(spot, entity="x@example.org")) == spot
