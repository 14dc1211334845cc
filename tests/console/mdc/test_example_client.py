import os
import subprocess
import sys

from django.conf import settings


def test_the_api_guides_client_works_a_call(live):
    center = live.center("folsom")
    dana, officer = center.person("dispatcher"), center.person("officer")
    script = settings.BASE_DIR / "docs/examples/mdc_client.py"
    with subprocess.Popen(
        [sys.executable, script, live.url, center.slug, "B21", "W6"],
        env={**os.environ, "WATCHBOARD_TOKEN": officer.token, "no_proxy": "*"},
        stdout=subprocess.PIPE,
        text=True,
    ) as client:
        try:
            assert "B21 on duty" in client.stdout.readline()
            body = {"type": "415", "location": "12 Oak St", "lat": 38.68, "lon": -121.17}
            number = dana.api.post("incidents", json=body).json()["incident"]
            dana.command(f"D {number} B21")
            said = client.communicate(timeout=30)[0]
        finally:
            client.kill()
    assert "Disturbance at 12 Oak St" in said
    assert said.endswith("B21 off duty\n")
    call = dana.api.get(f"incidents/{number}").json()
    assert (call["status"], call["disposition"]) == ("closed", "W6")
    assert call["en_route_at"] <= call["arrived_at"] <= call["cleared_at"]
