from datetime import UTC, datetime
from functools import reduce
from operator import xor

import pytest
from django.core.exceptions import ValidationError
from hypothesis import given, settings
from hypothesis import strategies as st

from agencies.models.centers import Agency
from units.avl.devices import Modems, deliver, give_key
from units.avl.sentences import Decoder
from units.models.devices import Device

NOW = datetime(2026, 6, 10, 4, 22, tzinfo=UTC)
seeded = settings(derandomize=True, deadline=None, max_examples=100)


def nmea(body):
    return f"${body}*{reduce(xor, body.encode(), 0):02X}\r\n"


def taip(body):
    return f">{body};*{reduce(xor, f'>{body};*'.encode()):02X}<"


def read(text, now=NOW):
    return Decoder().feed(text.encode(), now, final=True)


RMC = "GPRMC,042154.00,A,3840.2000,N,12110.2000,W,010.0,247.1,100626,,,A"
PV = "RPV15714+3739438-1220384601512612;ID=1234"


def test_nmea_speed_is_in_knots():
    ((_, fix, _),) = read(nmea(RMC))
    assert fix[:2] == pytest.approx((38.67, -121.17))
    assert (fix.at, fix.heading) == (NOW.replace(minute=21, second=54), 247.1)
    assert fix.speed == pytest.approx(5.144, abs=0.001)


def test_taip_speed_is_in_miles_an_hour():
    ((identifier, fix, _),) = read(f">{PV};*7F<")
    assert (identifier, fix.lat, fix.lon, fix.heading) == ("1234", 37.39438, -122.03846, 126)
    assert (fix.at, fix.speed) == (NOW.replace(minute=21, second=54), pytest.approx(6.7056))
    long = "RLN15714000+373943800-1220384600+000123450150+000012600102AA000000000012"
    assert read(taip(long))[0].fix == fix


def test_a_time_of_day_just_before_midnight_is_yesterdays():
    (heard,) = read(taip("RCP86390+373943-122038412"), NOW.replace(hour=0, minute=0))
    assert heard.fix.at == datetime(2026, 6, 9, 23, 59, 50, tzinfo=UTC)


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        (nmea(RMC).replace("3840", "3841"), "checksum was wrong"),
        (f"${RMC}\r\n", "no checksum"),
        (f">{PV};*7E<", "checksum was wrong"),
        (nmea(RMC.replace(",A,", ",V,")), "no fix"),
        (nmea("GPGGA,042154,3840.2,N,12110.2,W,0,00,,,,,,,"), "no fix"),
        (taip(PV.replace("12;", "10;")), "no fix"),
        (taip(PV.replace("+37", "+97")), "out of range"),
        (taip(PV.replace("15714", "70000")), "not recent"),
    ],
)
def test_an_unusable_sentence_gives_a_reason_and_no_fix(text, fault):
    (heard,) = read(text)
    assert heard.fix is None
    assert fault in heard.fault


def test_a_modem_may_name_itself_before_after_or_in_a_sentence():
    forms = ["CAR12," + nmea(RMC), nmea(RMC).strip() + ",CAR12", nmea("PCPTI,CAR12,x") + nmea(RMC)]
    assert [read(form)[0].identifier for form in forms] == ["CAR12"] * 3


@pytest.mark.parametrize(
    ("name", "lat", "lon"),
    [
        ("bt451", 55.8, 23.6),
        ("garmin15x", 32.65, -108.37),
        ("nmea-rtk", 41.57, -93.75),
        ("rst39", 42.10, -88.03),
        ("ublox-lea-4h", 49.13, -122.71),
    ],
)
def test_real_receivers(real_data, name, lat, lon):
    capture = (real_data / "gps" / f"{name}.nmea").read_bytes()
    fixes = [heard.fix for heard in Decoder().feed(capture, NOW, final=True) if heard.fix]
    valid = [line for line in capture.split(b"\n") if b"RMC," in line[:7] and b",A," in line]
    assert len(fixes) == len(valid) > 0
    assert all(fix[:2] == pytest.approx((lat, lon), abs=0.06) for fix in fixes)


STREAM = (nmea(RMC) + taip(PV) + nmea("GPGSV,1,1,00") + taip(PV) + "\r\n" + nmea(RMC)).encode()


@seeded
@given(st.lists(st.integers(0, len(STREAM))).map(sorted))
def test_a_stream_reads_the_same_however_it_is_cut(cuts):
    decoder = Decoder()
    pieces = [STREAM[a:b] for a, b in zip([0, *cuts], [*cuts, None], strict=True)]
    assert [each for piece in pieces for each in decoder.feed(piece, NOW)] == read(STREAM.decode())


def damaged(body):
    slips = st.text("0123456789,.-+eENSWAVnaif", max_size=4)
    return st.builds(
        lambda at, lost, slip: body[:at] + slip + body[at + lost :],
        st.integers(3, len(body)),
        st.integers(0, 6),
        slips,
    )


@seeded
@given(st.binary() | (damaged(RMC).map(nmea) | damaged(PV).map(taip)).map(str.encode))
def test_any_bytes_give_a_fix_on_the_earth_or_a_reason(data):
    for _, fix, fault in Decoder().feed(data, NOW, final=True):
        assert bool(fault) != bool(fix)
        assert not fix or (abs(fix.lat) <= 90 and abs(fix.lon) <= 180 and (fix.speed or 0) < 600)


def register(room, **fields):
    agency = Agency.objects.get(center=room.center, is_default=True)
    device = Device(center=room.center, agency=agency, name="Car", **fields)
    device.full_clean()
    device.save()
    return device


def positions(room):
    return room.dispatcher.get("positions")["positions"]


def test_a_modem_is_known_by_its_address_and_id(folsom, concord):
    alone = register(folsom, call_sign="b21", network="10.0.0.7")
    shared = register(folsom, vehicle="12", network="10.1.0.0/16", identifier="1234")
    modems = Modems()
    assert modems.device_id("::ffff:10.0.0.7", "anything") == alone.pk
    assert modems.device_id("10.1.4.4", "1234") == shared.pk
    assert modems.device_id("10.1.4.4", "9999") is modems.device_id("10.2.0.1", "1234") is None
    with pytest.raises(ValidationError, match="Another modem"):
        register(concord, vehicle="1", network="10.0.0.0/8", identifier="1234")


def test_a_device_follows_its_vehicle_and_is_not_tracked_off_duty(folsom, clock):
    clock.move_to(NOW)
    device = register(folsom, vehicle="12", network="10.0.0.7")
    deliver({device.pk: read(nmea(RMC))})
    device.refresh_from_db()
    assert "off duty" in device.last_result
    folsom.dispatcher.post("units/B31/log-on", vehicle="12")
    deliver({device.pk: read(nmea(RMC))})
    assert [row["call_sign"] for row in positions(folsom)] == ["B31"]


def test_osmand_in_each_of_its_forms(folsom, clock, client):
    folsom.on("B21")
    device = register(folsom, call_sign="B21", protocol=Device.Protocol.TRACCAR)
    key = give_key(device)
    where = {"lat": 38.67, "lon": -121.17, "speed": 10, "timestamp": 1781118000}
    assert client.get("/avl/osmand", {"id": "guess", **where}).status_code == 403
    assert client.get("/avl/osmand", {"id": key, **where, "lat": "x"}).status_code == 400
    assert client.get("/avl/osmand", {"id": key, **where, "valid": "false"}).status_code == 200
    assert positions(folsom) == []

    client.post("/avl/osmand", {"id": key, **where, "bearing": 45})
    (row,) = positions(folsom)
    assert (row["speed"], row["heading"]) == (pytest.approx(5.144, abs=0.001), 45)
    assert row["at"] == "2026-06-10T19:00:00Z"

    coords = {"latitude": 38.671, "longitude": -121.17, "speed": 10, "heading": -1}
    body = {"device_id": key, "location": {"timestamp": row["at"], "coords": coords}}
    client.post("/avl/osmand", body, content_type="application/json")
    assert [(row["lat"], row["speed"]) for row in positions(folsom)] == [(38.671, 10)]

    Device.objects.update(protocol=Device.Protocol.OSMAND)
    client.get("/avl/osmand", {"id": key, **where, "timestamp": 1781118000_000})
    assert [(row["lat"], row["speed"]) for row in positions(folsom)] == [(38.67, 10)]
