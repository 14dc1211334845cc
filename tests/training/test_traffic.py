from datetime import timedelta
from random import Random

import pytest
from django.contrib.gis.geos import Point
from django.utils import timezone

from agencies.models.centers import Center
from agencies.problems import Refused
from gis.models.streets import Street
from incidents.models.calls import Incident
from journal.models.events import Event
from radio.models.scripts import Script
from training.demo.seeding import populate
from training.models.traffic import Crew, Traffic
from training.tasks.traffic import simulate_traffic
from training.traffic import crews
from training.traffic.callers import phone_in
from training.traffic.driving import drive
from training.traffic.step import step


@pytest.fixture
def practice(make_room, clock):
    def make(preset="folsom", patrol=5, **traffic):
        room = make_room(preset, is_practice=True)
        populate(room.center, town="Millbrook", patrol=patrol)
        Traffic.objects.update(running=True, speed=10, **traffic)
        return room

    return make


def run(room, steps, until=lambda: False):
    chance = Random(1)
    for _ in range(steps):
        room.clock.move_to(timezone.now() + timedelta(seconds=3))
        step(Traffic.objects.get(center=room.center), timezone.now(), chance)
        if until():
            break


def kinds(**about):
    return list(Event.objects.filter(**about).order_by("seq").values_list("kind", flat=True))


def places(room):
    found = room.dispatcher.get("positions")["positions"]
    return {fix["call_sign"]: (fix["lon"], fix["lat"]) for fix in found}


def test_driving_follows_the_line():
    path = [(0, 0), (0, 0.001), (0.001, 0.001)]
    (here, *ahead), heading = drive(path, 167)
    assert here == pytest.approx((0.0005, 0.001), abs=1e-5)
    assert (ahead, heading) == ([path[2]], pytest.approx(90))
    assert drive(path, 999).ahead == [path[2]]


@pytest.mark.parametrize("preset", ["folsom", "netcom"])
def test_a_dispatched_unit_drives_there_along_the_roads_and_clears(practice, preset):
    room = practice(preset, calls_per_hour=0, partner=False)
    sign = next(u["call_sign"] for u in room.board()["units"] if u["kind"] == "supervisor")
    code = room.dispatcher.get("config")["incident_types"][0]["code"]
    number = room.new(f"{code} 12 Oak St")
    room.dispatcher.post(f"incidents/{number}/dispatch", units=[sign], reason="Practice")
    trail = []

    def arrived():
        trail.append(places(room)[sign])
        return room.unit(sign)["status"] == "on_scene"

    run(room, 40, arrived)
    call = room.call(number)
    assert trail[-1] == pytest.approx((call["lon"], call["lat"]), abs=1e-5)
    assert len(set(trail)) > 2
    for spot in trail:
        assert Street.objects.filter(line__dwithin=(Point(spot, srid=4326), 0.0003)).exists()
    run(room, 40, lambda: room.call(number)["status"] == "closed")
    steps = [kind for kind in kinds(incident=number) if kind.startswith("unit.")]
    assert steps == [
        f"unit.{s}" for s in ("acknowledged", "en_route", "arrived", "code_4", "cleared")
    ]
    assert room.call(number)["disposition"]


def test_left_alone_the_town_works_its_own_calls_and_not_the_trainees(practice, monkeypatch):
    monkeypatch.setattr(crews, "STOP_CHANCE", 0.2)
    monkeypatch.setattr(crews, "BREAK_CHANCE", 0.2)
    room = practice(patrol=10, calls_per_hour=30, partner_minutes=1)
    own, started = room.new("415 12 Oak St"), timezone.now()
    run(room, 30)
    assert {"incident.initiated", "incident.closed"} <= set(kinds())
    assert Event.objects.filter(actor="Sim call taker", kind="incident.entered").count() > 5
    assert Event.objects.filter(kind="prompt.answered", text__contains="asks for").exists()
    assert room.call(own)["dispatched_at"] is None
    said = Script.objects.filter(broadcast_by="Sim partner", incident__isnull=False)
    assert said.filter(written_at__gt=started).exists()
    assert not said.filter(incident__number=own).exists()


def test_a_trainees_car_is_driven_but_its_statuses_are_left_to_them(practice):
    room = practice(calls_per_hour=0, partner=False)
    room.officer("S1")
    room.do(f"D {room.new('415 12 Oak St')} S1")
    before = places(room)["S1"]
    run(room, 5)
    assert (room.unit("S1")["status"], places(room)["S1"]) == ("dispatched", before)
    room.do("ER S1")
    run(room, 15)
    call = room.call(room.unit("S1")["incident"])
    assert places(room)["S1"] == pytest.approx((call["lon"], call["lat"]), abs=1e-5)
    assert room.unit("S1")["status"] == "en_route"


def test_paused_traffic_stands_still(practice):
    room = practice(calls_per_hour=600)
    assert "paused" in room.do("TRAFFIC OFF")["message"]
    before = places(room), room.board()["seq"]
    run(room, 10)
    assert (places(room), room.board()["seq"]) == before
    room.do("TRAFFIC ON 20", "PARTNER OFF")
    assert room.board()["traffic"][0] | {"id": 0} == {
        "id": 0,
        "running": True,
        "speed": 20,
        "partner": False,
    }
    run(room, 3)
    assert places(room) != before[0]
    assert "1 to 20" in room.refused("TRAFFIC ON 21", 400)
    assert room.person("officer").request("post", "traffic", {"running": False}).status_code == 403


def test_two_workers_do_not_both_take_a_step(practice):
    practice()
    first, second = Traffic.objects.get(), Traffic.objects.get()
    later = timezone.now() + timedelta(seconds=2)
    step(first, later, Random(1))
    waits = list(Crew.objects.order_by("pk").values_list("wait", "point"))
    step(second, later, Random(2))
    assert list(Crew.objects.order_by("pk").values_list("wait", "point")) == waits


def test_nothing_simulated_touches_a_real_center(practice, concord):
    assert "real center" in concord.refused("TRAFFIC ON")
    with pytest.raises(Refused):
        phone_in(concord.center, Random(1))
    with pytest.raises(Refused):
        populate(concord.center, town="Millbrook", patrol=2)
    assert not Incident.objects.exists()

    room = practice(calls_per_hour=600)
    traffic = Traffic.objects.select_related("center").get()
    Center.objects.update(is_practice=False)
    before = room.board()["seq"], places(room)
    room.clock.move_to(timezone.now() + timedelta(seconds=9))
    simulate_traffic()
    with pytest.raises(Refused):
        step(traffic, timezone.now(), Random(1))
    assert (room.board()["seq"], places(room)) == before
