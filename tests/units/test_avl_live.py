"""The short path for positions and the modem listener, against real processes."""

import json
import re
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime

from agencies.models.centers import Agency
from agencies.models.people import Membership
from agencies.models.tokens import Token
from units.models.devices import Device

HERE = {"lat": 38.67, "lon": -121.17}


def latitudes(person):
    return {row["call_sign"]: row["lat"] for row in person.api.get("positions").json()["positions"]}


def test_positions_sent_together_are_each_stored_before_the_reply(live):
    dana = live.center("folsom").person("dispatcher")
    signs = [f"{watch}{beat}1" for watch in "BDE" for beat in range(1, 6)]
    for sign in signs:
        dana.command(f"ON {sign}")
    sent = {sign: round(38.6 + index / 1000, 3) for index, sign in enumerate(signs)}

    def send(sign):
        reply = dana.api.post(f"units/{sign}/positions", json={**HERE, "lat": sent[sign]})
        assert "allow" not in reply.headers  # The ordinary route would have added it.
        return reply.json()["accepted"], latitudes(dana)[sign]

    with dana.socket() as feed:
        feed.recv(timeout=20)
        with ThreadPoolExecutor(8) as threads:
            assert list(threads.map(send, signs)) == [(1, lat) for lat in sent.values()]
        seen = {}
        for _ in range(30):
            rows = json.loads(feed.recv(timeout=20)).get("positions", [])
            seen |= {row["call_sign"]: row["lat"] for row in rows}
            if seen == sent:
                break
        assert seen == sent


def test_the_short_path_refuses_what_the_ordinary_route_does(live):
    center = live.center("netcom")
    officer = center.person("officer")
    officer.command("ON 1-2")

    def status(person, **token):
        Token.objects.filter(user=person.user).update(**token)
        url = f"{live.url}/api/v1/centers/{center.slug}/units/1-2/positions"
        return person.api.post(url, json=HERE).status_code

    now = datetime.now(UTC)
    assert status(center.person("officer")) == 403
    assert status(center.person("call-taker")) == 403
    assert status(center.person("dispatcher", agency="HPD")) == 403
    assert status(live.center("netcom").person("dispatcher")) == 404
    assert status(center.person("dispatcher", is_active=False)) == 401
    assert status(center.person("dispatcher"), expires_at=now) == 401
    assert status(center.person("dispatcher"), revoked_at=now) == 401
    assert status(center.person("dispatcher"), scope="read") == 403
    assert latitudes(officer) == {}
    assert officer.api.post("units/1-2/positions", json={"lat": 99, "lon": 0}).status_code == 400
    assert status(officer, scope="positions") == 200
    Membership.objects.filter(user=officer.user).delete()
    assert status(officer, scope="full") == 404


def test_modems_are_heard_over_udp_and_tcp(live):
    center = live.center("folsom")
    dana = center.person("dispatcher")
    owner = {"center": center.row, "agency": Agency.objects.get(center=center.row, code="FPD")}
    for sign in ("B21", "B31", "B41"):
        dana.command(f"ON {sign}")
        network = "10.9.9.9" if sign == "B41" else "127.0.0.1"
        Device.objects.create(**owner, name=sign, call_sign=sign, identifier=sign, network=network)

    def report(identifier):
        seconds = int(datetime.now(UTC).timestamp()) % 86400
        return f">RPV{seconds:05}+3867000-1211700001512612;ID={identifier}<".encode()

    command = [sys.executable, "-m", "cadproject", "listen_avl", "127.0.0.1:0"]
    with subprocess.Popen(command, env=live.environment, stdout=subprocess.PIPE) as listener:
        try:
            address = "127.0.0.1", int(re.search(rb"port (\d+)", listener.stdout.readline())[1])
            with socket.socket(type=socket.SOCK_DGRAM) as modem:
                for datagram in (b"\xff\x00junk", report("B41"), report("B51"), report("B21")):
                    modem.sendto(datagram, address)
            with socket.create_connection(address) as modem:
                modem.sendall(report("B31"))
                live.wait_for(lambda: len(latitudes(dana)) >= 2, 20, "the positions")
            assert latitudes(dana) == {"B21": 38.67, "B31": 38.67}
            listener.terminate()
            assert listener.wait(30) == 0
        finally:
            listener.kill()
