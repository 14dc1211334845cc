"""The one way a request leaves the server: signed, bounded in time and size, never redirected."""

import asyncio
import ssl
from dataclasses import dataclass
from functools import cache

import httpx

from incidents.outbound.signing import signed_headers

MAX_REPLY_BYTES = 1_000_000


class Unreachable(Exception):
    """No usable reply came. The text says why, in words for a dispatcher."""


@dataclass(frozen=True)
class Reply:
    status: int
    body: bytes

    @property
    def ok(self) -> bool:
        return 200 <= self.status < 300


def post(
    url: str,
    body: bytes,
    *,
    message_id: str,
    secret: str,
    seconds: float,
    token: str = "",
    content_type: str = "application/json",
) -> Reply:
    """POST and read the reply, all within `seconds`, or raise `Unreachable`."""
    headers = {
        "content-type": content_type,
        "accept-encoding": "identity",
        "user-agent": "Watchboard",
        **signed_headers(secret, message_id, body),
    }
    if token:
        headers["authorization"] = f"Bearer {token}"
    try:
        # httpx times each read alone, so a receiver that trickles bytes needs the outer limit.
        return asyncio.run(asyncio.wait_for(_exchange(url, body, headers), seconds))
    except TimeoutError:
        raise Unreachable(f"no reply in {seconds:g} seconds") from None
    except httpx.ConnectError as error:
        raise Unreachable(f"could not connect ({error})") from None
    except (httpx.HTTPError, httpx.InvalidURL, UnicodeError) as error:
        raise Unreachable(f"the connection failed ({type(error).__name__})") from None


async def _exchange(url: str, body: bytes, headers: dict[str, str]) -> Reply:
    async with (
        httpx.AsyncClient(verify=_system_trust(), trust_env=False, timeout=None) as client,
        client.stream("POST", url, content=body, headers=headers) as response,
    ):
        received = bytearray()
        async for chunk in response.aiter_raw():
            received += chunk
            if len(received) > MAX_REPLY_BYTES:
                raise Unreachable(f"the reply is over {MAX_REPLY_BYTES:,} bytes")
        return Reply(response.status_code, bytes(received))


@cache
def _system_trust() -> ssl.SSLContext:
    """The operating system's certificates, where a county adds its own authority."""
    return ssl.create_default_context()
