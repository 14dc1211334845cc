import pytest

from agencies.models.centers import Agency
from radio.models.wording import ScriptTemplate
from tests.radio.town import enter, everything_said, on_map, scripts, way_out

pytestmark = pytest.mark.usefixtures("clock")

SIGNS = {"folsom": "B21", "concord": "4Y1", "netcom": "1-2", "ccom": "2D44", "blank": "A1"}


def send(room, sign, kind, location="12 Oak St", **details):
    room.on(sign)
    return room.do(f"D {enter(room, kind, location, **details)} {sign}")


@pytest.mark.parametrize(
    ("preset", "ways"),
    [
        ("folsom", ["urgent", "voice", "silent"]),
        ("concord", ["urgent", "notice", "notice"]),
        ("netcom", ["urgent"] * 2 + ["voice"] * 4 + ["silent"] * 3),
        ("ccom", ["urgent", "voice", "notice", "notice", "silent", "silent"]),
    ],
)
def test_each_priority_goes_out_the_center_s_way(make_room, preset, ways):
    room, sign = make_room(preset), SIGNS[preset]
    room.on(sign)
    words = {
        ("folsom", "urgent"): "Boy 21, parking complaint at 221 Randall Drive. Blocked driveway. "
        "Repeating, 2-2-1, two twenty-one Randall Drive.",
        ("folsom", "voice"): "Boy 21, parking complaint at 221 Randall Drive. Blocked driveway.",
        ("concord", "urgent"): "4 Young 1, parking complaint at 221 Randall Drive. "
        "Blocked driveway.",
        ("concord", "notice"): "4 Young 1, check your MDC for a detail.",
        ("netcom", "urgent"): "1-2, Watsonville, detail.\nParking complaint, 221 Randall Drive, "
        "two twenty-one Randall Drive, blocked driveway, no further. 1200.",
        ("netcom", "silent"): "1-2, Watsonville, detail to your screen.",
        ("ccom", "urgent"): "2 David 44, parking complaint at 221 Randall Drive, "
        "two twenty-one Randall Drive. Blocked driveway.",
        ("ccom", "voice"): "2 David 44, parking complaint at 221 Randall Drive. Blocked driveway.",
        ("ccom", "notice"): "2 David 44 dispatched by MDC to a parking complaint.",
    }
    words["netcom", "voice"] = words["netcom", "urgent"]
    for priority, way in enumerate(ways, start=1):
        number = enter(
            room, "PARK", "221 Randall Dr", priority=priority, narrative="blocked driveway"
        )
        reply = room.do(f"D {number} {sign}")
        assert (way_out(reply), reply.get("script")) == ((way, 0), words.get((preset, way)))
        room.do(f"CL {sign} W1")


@pytest.mark.parametrize(
    ("preset", "kind", "details", "way"),
    [
        ("folsom", "PARK", {"safety_information": "owner has fought officers"}, ("voice", 0)),
        ("folsom", "211", {}, ("urgent", 3)),
        ("concord", "SUSP", {"just_occurred": True, "priority": 2}, ("voice", 0)),
        ("concord", "415", {}, ("voice", 0)),
        ("concord", "211", {"minutes_ago": 2}, ("urgent", 1)),
        ("concord", "211", {"minutes_ago": 90}, ("urgent", 0)),
        ("concord", "242", {"in_progress": True}, ("urgent", 0)),
        ("concord", "242", {"in_progress": True, "weapons": True}, ("urgent", 1)),
        ("ccom", "FRAUD", {"contact_location": "40 Elm St"}, ("voice", 0)),
        ("ccom", "FRAUD", {"contact_location": "12 oak st"}, ("silent", 0)),
    ],
)
def test_the_facts_of_a_call_change_how_it_goes_out(make_room, preset, kind, details, way):
    assert way_out(send(make_room(preset), SIGNS[preset], kind, **details)) == way


def test_folsom_reads_a_call_in_its_order(folsom):
    folsom.on("D21", "D31")
    number = enter(folsom, "415", "taco stand", narrative="WMA arguing with an employee")
    on_map(
        number,
        place="Taco Stand",
        address="702 E BIDWELL ST",
        location="Taco Stand, 702 E Bidwell St",
    )
    folsom.do(
        f"PER {number} white; male; 30; ; ; ; ; gray hoodie",
        f"VEH {number} white; ; Hyundai; ; ; ; ; WB on Iron Point",
    )
    assert folsom.do(f"D {number} D21 D31")["script"] == (
        "David 21, David 31, 415 at Taco Stand, 702 East Bidwell Street. White male adult arguing "
        "with an employee. Westbound on Iron Point. Vehicle is a white Hyundai, license unknown. "
        "Subject is a white male, age 30, gray hoodie."
    )


def test_cover_added_later_is_not_toned_again(folsom):
    number = send(folsom, "B21", "211", weapons=True, in_progress=True)["incident"]
    folsom.on("B31")
    reply = folsom.do(f"D {number} B31")
    assert way_out(reply) == ("urgent", 0)
    assert reply["script"].startswith(
        "Boy 31, cover Boy 21 on a 211 with a weapon in progress at 12 Oak Street."
    )


@pytest.mark.parametrize(
    ("preset", "cover", "said"),
    [
        ("folsom", "B31", "Boy 31, cover Boy 21 on an 11-94 at Oak and 5th."),
        ("concord", "4Y2", "4 Young 2, cover 4 Young 1 on an 11-94 at Oak and 5th."),
        ("ccom", "2D45", "2 David 45, cover 2 David 44 on a subject stop at Oak and 5th."),
    ],
)
def test_cover_for_a_stop_is_voiced_and_so_is_calling_it_off(make_room, preset, cover, said):
    room, sign = make_room(preset), SIGNS[preset]
    room.on(sign, cover)
    number = room.do(f"SS {sign} Oak/5th")["incident"]
    assert room.do(f"D {number} {cover}")["script"] == said
    assert room.do(f"C4 {sign}")["script"].endswith(", cancel your response to Oak and 5th.")
    assert "cover" not in everything_said(room)


@pytest.mark.parametrize(
    ("preset", "said"), [("ccom", "1200."), ("netcom", "1-2. 1200."), ("folsom", None)]
)
def test_a_status_given_by_radio_is_answered_with_the_time(make_room, preset, said):
    room, sign = make_room(preset), SIGNS[preset]
    officer = room.officer(sign)
    room.do(f"D {enter(room, 'PARK')} {sign}")
    assert "script" not in officer.do(f"ER {sign}")
    assert [room.do(line).get("script") for line in (f"OS {sign}", f"CL {sign} W1")] == [said] * 2


def test_netcom_ends_with_the_time_unless_the_unit_speaks_next(netcom):
    assert netcom.do("BOLO a stolen van")["script"] == "All units, BOLO for a stolen van. 1200."
    assert netcom.do("EM 523")["script"].endswith("Your status and location?")


def test_going_en_route_also_answers_the_first_of_two_steps(netcom):
    _, details = send(netcom, "1-2", "BIKE", "1234 Main St apt 4")["script"].splitlines()
    assert details == (
        "Bike theft report, 1234 Main Street, twelve thirty-four Main Street, apartment 4, "
        "no further. 1200."
    )
    netcom.wait(minutes=1)
    assert netcom.do("ER 1-2")["script"] == details.replace("1200", "1201")


def test_netcom_has_two_steps_and_the_status_follows_the_answer(netcom):
    netcom.on("1-2")
    number = enter(netcom, "BIKE", "1234 main", caller={"name": "David"})
    on_map(
        number, location="1234 Main St", address="1234 MAIN ST", cross_streets=["Pennsylvania Dr"]
    )
    details = (
        "Bike theft report, 1234 Main Street, twelve thirty-four Main Street, "
        "cross of Pennsylvania, contact David, no further. 1200."
    )
    assert netcom.do(f"D {number} 1-2")["script"] == f"1-2, Watsonville, detail.\n{details}"
    assert netcom.unit("1-2")["status"] == "alerted"
    netcom.do(f"SAID {number}")
    assert scripts(netcom)[0]["broadcast_at"] is None
    assert netcom.do("ACK 1-2")["script"] == details
    assert netcom.unit("1-2")["status"] == "dispatched"
    netcom.do(f"SAID {number}")
    assert [line for line in netcom.history(number) if line.startswith("Broadcast")] == [
        "Broadcast on Watsonville: 1-2, Watsonville, detail.",
        f"Broadcast on Watsonville: {details}",
    ]


def test_a_silent_netcom_call_is_copied(netcom):
    send(netcom, "523", "PARK")
    assert netcom.do("ACK 523")["script"] == "523. 1200."
    assert netcom.unit("523")["status"] == "copied"


def test_netcom_names_the_kind_of_detail(netcom):
    assert send(netcom, "523", "459A")["script"].startswith("523, Capitola, alarm detail.\n")
    urgent = enter(netcom, "211")
    assert netcom.do(f"PRE {urgent} 523")["script"].startswith("523, Capitola, priority detail.\n")
    assert "alarm detail" not in everything_said(netcom)


def test_the_dispatch_id_follows_the_channel(netcom):
    netcom.on("523")
    number = enter(netcom, "SUSP")
    netcom.do(f"CHAN {number} Red")
    called, details = netcom.do(f"D {number} 523")["script"].splitlines()
    assert called == "523, Capitola, detail."
    assert details.endswith("Switch to Red. 1200.")
    assert netcom.do(f"SAY {number}")["script"].startswith("523, NetCom, detail.")


def test_ccom_announces_avl_dispatch(ccom):
    ccom.on("2D44")
    reply = ccom.do(f"D {enter(ccom, 'RBA')}")
    assert reply["script"].startswith("2 David 44, AVL dispatched, armed robbery at 12 Oak Street")


@pytest.mark.parametrize(
    ("preset", "line", "said"),
    [
        ("folsom", "TS B21 Folsom/Glenn; 1SAM123; red Ford", "Boy 21, 10-4, Folsom and Glenn."),
        (
            "concord",
            "TS 4Y1 4ABC123; Willow Pass and East",
            "4 Young 1, Willow Pass and East, 4, Adam-Boy-Charles, 1-2-3.",
        ),
        ("netcom", "SS 1-2 Main/Oak", "1-2, Main and Oak. 1200."),
        ("ccom", "TS 2D44 123XYZ WA; 82nd and Sunnyside", "1200."),
        ("ccom", "OI 2D44 premise Sandy Shops", "1200."),
    ],
)
def test_a_stop_is_acknowledged(make_room, preset, line, said):
    room = make_room(preset)
    room.on(SIGNS[preset])
    assert room.do(line)["script"].splitlines()[0] == said


def test_folsom_broadcasts_a_holding_call_to_the_supervisor(folsom):
    folsom.on("S5", "B21")
    folsom.do(f"D {enter(folsom, '211')} S5 B21")
    reply = folsom.do("NEW 242IP 401 Blue Ravine Rd")
    assert reply["script"] == (
        "Attention all units, Sam 5 to copy, 242 in progress pending at 401 Blue Ravine Road, "
        "no units available."
    )
    folsom.on("B31")
    folsom.do(f"D {reply['incident']} B31")
    assert "pending" not in everything_said(folsom)


def test_concord_broadcasts_only_priority_1_as_holding(concord):
    assert "script" not in concord.do("NEW 415 12 Oak St")
    number = enter(concord, "417", just_occurred=True)
    on_map(number, beat="4")
    assert concord.do(f"SAY {number}")["script"] == (
        "Concord units, holding a 417 just occurred, Beat 4."
    )


def test_concord_lists_its_holding_calls_in_one_broadcast_that_stays_true(concord):
    def hold(kind, beat, **facts):
        on_map(number := enter(concord, kind, f"{beat} Oak St", **facts), beat=beat)
        return number

    brandishing, battery = hold("417", "4", just_occurred=True), hold("242", "3", in_progress=True)
    burglary = hold("459R", "6", just_occurred=True, priority=1)
    concord.do(f"SAY {burglary}")
    assert everything_said(concord) == (
        "Concord units, holding a 459 residential just occurred, Beat 6, "
        "and a 242 in progress, Beat 3, and a 417 just occurred, Beat 4."
    )
    concord.do(f"CONF {battery}", "ON 4Y1", f"D {burglary} 4Y1")
    (script,) = scripts(concord, brandishing)
    assert script["steps"] == ["Concord units, holding a 417 just occurred, Beat 4."]
    assert "242" not in everything_said(concord)


def test_a_fire_response_is_advised(folsom):
    assert folsom.do("NEW FIRE 221 Randall; a heart attack")["script"] == (
        "Attention all units, fire is responding to a heart attack at 221 Randall."
    )


def test_codes_are_dropped_when_another_agency_is_on_the_call(folsom):
    reply = send(folsom, "B21", "415", narrative="10851 at 459 Elm St", requesting_agency="Fire")
    assert reply["script"] == "Boy 21, disturbance at 12 Oak Street. Stolen vehicle at 459 Elm St."


def test_plain_language_can_be_asked_for(folsom):
    number = send(folsom, "B21", "415")["incident"]
    folsom.do(f"PLAIN {number}")
    assert everything_said(folsom) == "Boy 21, disturbance at 12 Oak Street."


def test_a_long_script_breaks(ccom):
    number = enter(ccom, "DIS", narrative="Two men are shouting at each other outside. " * 9)
    ccom.on("2D44")
    ccom.do(f"VEH {number} blue; 2012; Ford; pickup; ladder rack; 123XYZ")
    said = ccom.do(f"D {number} 2D44")["script"]
    assert "Break. CCOM continuing. " in said
    assert "More on your MDC" in said


def test_a_premise_hazard_is_voiced(folsom):
    folsom.do("HAZ 12 Oak St; guard dog")
    assert send(folsom, "B21", "PARK")["script"].endswith("Caution, guard dog.")


def test_a_script_not_yet_said_follows_a_change_of_location(folsom):
    number = send(folsom, "B21", "415")["incident"]
    folsom.do(f"LOC {number} 40 Elm St")
    assert everything_said(folsom) == "Boy 21, 415 at 40 Elm Street."


def test_a_change_after_the_broadcast_is_an_update(folsom):
    number = send(folsom, "B21", "415")["incident"]
    folsom.do(f"SAID {number}")
    assert folsom.do(f"VEH {number} white; ; Hyundai")["script"] == (
        "Units responding to 12 Oak Street, vehicle is a white Hyundai, license unknown."
    )
    assert (
        "the location has changed, now forty Elm Street"
        in folsom.do(f"LOC {number} 40 Elm St")["script"]
    )


def test_a_withdrawn_description_is_no_longer_read(folsom):
    number = send(folsom, "B21", "415")["incident"]
    folsom.do(f"SAID {number}")
    added = folsom.dispatcher.post(f"incidents/{number}/people", gender="male", born="1956-11-12")
    assert "born eleven, twelve, of fifty-six" in added["script"]
    path = f"incidents/{number}/people/{added['data']['description']}"
    assert folsom.dispatcher.request("delete", path).status_code == 200
    assert "fifty-six" not in everything_said(folsom) + folsom.do(f"SAY {number}")["script"]
    assert folsom.board()["person_descriptions"] == []


def test_a_description_with_a_bad_part_is_refused_by_name(folsom):
    number = enter(folsom, "415")
    assert "Year" in folsom.refused(f"VEH {number} white; Hyundai", 400)
    assert "at least one" in folsom.refused(f"VEH {number}", 400)


def test_a_silent_call_can_be_read_on_request(folsom):
    number = send(folsom, "B21", "PARK")["incident"]
    assert folsom.do(f"SAY {number}")["script"] == "Boy 21, parking complaint at 12 Oak Street."


def test_a_script_is_logged_once_and_leaves_with_its_call(folsom):
    reply = send(folsom, "B21", "415")
    path = f"scripts/{reply['data']['scripts'][0]['id']}/broadcast"
    assert folsom.call_taker.request("post", path).status_code == 403
    folsom.dispatcher.post(path)
    assert f"Broadcast on Folsom Main: {reply['script']}" in folsom.history(reply["incident"])
    assert folsom.supervisor.request("post", path).status_code == 409
    folsom.do("CL B21 W6")
    assert scripts(folsom) == []


def test_officers_do_not_see_scripts(folsom):
    officer = folsom.officer("B21")
    folsom.do(f"D {enter(folsom, '415')} B21")
    assert len(scripts(folsom)) == 1
    assert officer.get("board")["scripts"] == []


def test_an_agency_s_own_template_wins(netcom):
    capitola = Agency.objects.get(center=netcom.center, code="CAPD")
    ScriptTemplate.objects.create(
        center=netcom.center, kind="dispatch_silent", agency=capitola, text="{signs}, see screen."
    )
    assert send(netcom, "523", "PARK", agency="CAPD")["script"] == "523, see screen."
    assert send(netcom, "1-2", "PARK", agency="WPD")["script"].endswith("to your screen.")


@pytest.mark.parametrize("text", ["{units} [{type}", "{incident.center.secret}", "{{ 7*7 }}"])
def test_a_broken_template_gives_the_plain_script(folsom, text):
    ScriptTemplate.objects.filter(center=folsom.center, kind="dispatch_voice").update(text=text)
    reply = send(folsom, "B21", "415")
    assert reply["script"] == "Boy 21, 415 at 12 Oak Street."
    assert any("template is broken" in warning for warning in reply["warnings"])
    assert folsom.unit("B21")["status"] == "dispatched"


def test_a_fault_in_the_wording_does_not_stop_the_dispatch(folsom, monkeypatch):
    monkeypatch.setattr("radio.speech.addresses.speak_address", lambda *args: 1 / 0)
    reply = send(folsom, "B21", "415")
    assert "No script could be written. Voice it from the call." in reply["warnings"]
    assert folsom.unit("B21")["status"] == "dispatched"
