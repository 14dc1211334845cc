"""A whole MDC in a page: log on, wait for a call, work it, and log off.

WATCHBOARD_TOKEN=... python mdc_client.py http://127.0.0.1:8000 CENTER B21 W6
"""

import json
import os
import sys
import time
import uuid
from datetime import UTC, datetime
from typing import Any
from urllib.error import HTTPError
from urllib.request import Request, urlopen

from websockets.exceptions import WebSocketException
from websockets.sync.client import connect

server, center, sign, clearance_code = sys.argv[1:]
AUTHORIZATION = {"Authorization": f"Bearer {os.environ['WATCHBOARD_TOKEN']}"}


def send(path: str, body: dict[str, Any] | None = None) -> Any:
    """Every try has the same key and body, so the server acts once however many arrive."""
    request = Request(
        f"{server}/api/v1/centers/{center}/{path}",
        data=None if body is None else json.dumps(body).encode(),
        headers={
            **AUTHORIZATION,
            "Content-Type": "application/json",
            "Idempotency-Key": str(uuid.uuid4()),
        },
    )
    while True:
        try:
            with urlopen(request, timeout=10) as reply:
                return json.load(reply)
        except HTTPError as error:
            if error.code < 429:
                sys.exit(f"Refused: {json.load(error)['detail']}")
        except OSError:
            pass  # No signal.
        time.sleep(2)


def act(action: str, **body: Any) -> None:
    reply = send(f"units/{sign}/{action}", {**body, "at": datetime.now(UTC).isoformat()})
    print(reply["message"], flush=True)


def wait_for_a_call() -> Any:
    """Subscribe first and read second, so that nothing falls between the two."""
    feed_url = f"{server.replace('http', 'ws', 1)}/ws/v1/centers/{center}/board"
    while True:
        try:
            with connect(feed_url, additional_headers=AUTHORIZATION) as feed:
                seen = -1
                while True:
                    # Heartbeats carry the newest seq too, so a lost event only costs a second.
                    seq = json.loads(feed.recv(timeout=5)).get("seq", seen)
                    if seq > seen and (call := send(f"units/{sign}/assignment")["incident"]):
                        return call
                    seen = seq
        except (OSError, WebSocketException):
            time.sleep(2)


act("log-on", mdc=True)
call = wait_for_a_call()
print(f"{call['type_name']} at {call['location']}: {call['narrative']}")
act("en-route", incident=call["number"])
if call["lat"] is not None:  # A real car sends its own GPS, every few seconds.
    fix = {"lat": call["lat"], "lon": call["lon"], "at": datetime.now(UTC).isoformat()}
    send(f"units/{sign}/positions", fix)
act("on-scene", incident=call["number"])
act("clear", incident=call["number"], code=clearance_code, note="Cleared by the example client.")
act("log-off")
