"""A center unlike the four presets, made with nothing but the admin's forms."""

from agencies.backoffice.checklist import checklist
from agencies.models.centers import Center
from agencies.models.codes import IncidentType
from agencies.models.people import User
from agencies.tokens import issue_token
from tests.cast import Person, Room

PRIORITIES = [("Echo", 2), ("Delta", 4), ("Charlie", 8), ("Bravo", 16), ("Alpha", 32)]


def steps(*rows):
    values = {"steps-TOTAL_FORMS": len(rows)}
    for place, row in enumerate(rows):
        given = {"order": place + 1, "after_minutes": 0, "kinds": ["patrol"], **row}
        values |= {f"steps-{place}-{name}": value for name, value in given.items()}
    return values


def build_harbor(admin):
    admin.save(
        "agencies/center/add/",
        name="Harbor",
        slug="harbor",
        timezone="America/New_York",
        start_from="",
    )
    assert "No unit can log on." in admin.text("")

    admin.save("agencies/agency/add/", code="HP", name="Harbor Patrol", is_default="on")
    for level, (name, minutes) in enumerate(PRIORITIES, 1):
        urgent = level < 3 and "on"
        admin.save(
            "agencies/priority/add/", level=level, name=name, pending_minutes=minutes, urgent=urgent
        )
    admin.save(
        "agencies/incidenttype/add/",
        code="MOB",
        description="Overboard",
        priority="1 Echo",
        units_needed=2,
    )
    admin.save(
        "agencies/incidenttype/add/", code="ADRIFT", description="Boat adrift", priority="4 Bravo"
    )
    admin.save("agencies/clearancecode/add/", code="TOWED", description="Towed in")
    admin.save(
        "agencies/unitstatus/add/",
        code="on_scene",
        name="Alongside",
        use="on_call",
        check_minutes=3,
    )
    admin.save("agencies/verbalias/add/", alias="AFLOAT", verb="ON")
    admin.save("agencies/policy/add/", number_format="H{YYYY}-{###}", reset_minutes=6)

    admin.save("agencies/shift/add/", code="F", name="Flood tide")
    admin.save("agencies/phoneticletter/add/", letter="F", word="Foxtrot")
    admin.save("agencies/phoneticletter/add/", letter="N", word="November")
    for side in "NS":
        admin.save("cad_gis/beat/add/", name=f"Basin {side}")
    admin.save(
        "agencies/callsignscheme/add/",
        pattern="{01-20}{beat N,S}-{shift}",
        role="Launch",
        beats="Basin {beat}",
    )
    admin.save(
        "agencies/callsignscheme/add/",
        pattern="DV{1-3}",
        role="Diver",
        kind="specialized",
        spoken="Diver",
    )

    diver = {"name": "Dive team", "area": "anywhere", "kinds": ["specialized"]}
    launch = {"name": "Any launch", "area": "anywhere"}
    admin.save("incidents/responseplan/add/", name="Rescue", priorities="1", **steps(diver, launch))
    admin.save("incidents/responseplan/add/", name="Routine", **steps(launch))
    admin.save("agencies/user/add/", username="mo", **{"memberships-0-role": "Dispatcher"})
    return Center.objects.get(slug="harbor")


def sign_in(center, login):
    person = Person(center, "auditor")
    token = issue_token(User.objects.get(username=login), center=center)
    person.client.credentials(HTTP_AUTHORIZATION=f"Bearer {token}")
    return person


def test_it_dispatches_by_its_own_signs_plan_and_timers(chief, clock):
    center = build_harbor(chief)
    assert [step.title for step in checklist(center) if step.required and step.missing] == []
    room = Room(center)
    room.dispatcher = sign_in(center, "mo")

    assert room.dispatcher.get("call-signs/07n-f") == {
        "call_sign": "07N-F",
        "agency": "Harbor Patrol",
        "agency_code": "HP",
        "role": "Launch",
        "kind": "patrol",
        "shift": "Flood tide",
        "beats": ["Basin N"],
        "spoken": "07 November Foxtrot",
    }
    assert "Nearest: 07N-F" in room.refused("ON 7N-F", 404)
    room.do("AFLOAT 07N-F", "AFLOAT DV1")

    adrift, rescue = room.new("ADRIFT Pier 4"), room.new("MOB Pier 9")
    assert (adrift, rescue) == ("H2026-001", "H2026-002")
    assert room.recommended(adrift) == ["07N-F"]
    assert room.recommended(rescue) == ["DV1", "07N-F"]
    tried = chief.text("try-it/", type=IncidentType.objects.get(center=center, code="MOB").pk)
    assert "plan Rescue" in tried
    assert "DV1SendDive team" in tried

    room.do(f"D {rescue}", "OS DV1")
    room.wait(minutes=2, seconds=59)
    assert not room.unit("DV1")["overdue"]
    room.wait(seconds=1)
    assert room.unit("DV1")["overdue"]
    room.wait(minutes=12, seconds=59)
    assert not room.call(adrift)["overdue"]
    room.wait(seconds=1)
    assert room.call(adrift)["overdue"]

    room.do("CL 07N-F", "CL DV1 TOWED")
    assert (room.call(rescue)["status"], room.call(rescue)["disposition"]) == ("closed", "TOWED")
