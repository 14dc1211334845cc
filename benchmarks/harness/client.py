"""A bare HTTP/1.1 client. It shares two cores with the server, and httpx costs 1 ms a request."""

import asyncio
from dataclasses import dataclass
from ssl import SSLContext
from typing import Any

import orjson
from websockets.asyncio.client import ClientConnection, connect

SLUG = "county"
HOST = "127.0.0.1"
UNREACHABLE = (OSError, EOFError)  # TimeoutError and IncompleteReadError are kinds of these.


@dataclass(frozen=True)
class Door:
    """A port on loopback."""

    port: int
    tls: SSLContext | None = None

    async def feed(self, token: str) -> ClientConnection:
        return await connect(
            f"{'wss' if self.tls else 'ws'}://{HOST}:{self.port}/ws/v1/centers/{SLUG}/board",
            additional_headers={"Authorization": f"Bearer {token}"},
            ssl=self.tls,
            proxy=None,
            ping_interval=None,
            close_timeout=0,
            max_size=None,
            open_timeout=30,
        )


class Refusal(Exception):
    def __init__(self, status: int, body: bytes) -> None:
        super().__init__(f"{status} {body[:300].decode(errors='replace')}")
        self.status = status


class Api:
    """One keep-alive connection to the center's routes, one request at a time."""

    def __init__(self, door: Door, token: str) -> None:
        self.door, self.token = door, token
        self.stream: tuple[asyncio.StreamReader, asyncio.StreamWriter] | None = None

    async def get(self, path: str) -> Any:
        return orjson.loads(await self.send("GET", path))

    async def command(self, line: str) -> Any:
        return orjson.loads(await self.send("POST", "commands", {"line": line}))

    async def send(
        self, method: str, path: str, body: object = None, headers: dict[str, str] | None = None
    ) -> bytes:
        content = b"" if body is None else orjson.dumps(body)
        fields = {
            "Host": f"{HOST}:{self.door.port}",
            "Authorization": f"Bearer {self.token}",
            "Content-Type": "application/json",
            "Content-Length": len(content),
            **(headers or {}),
        }
        head = "".join(f"{name}: {value}\r\n" for name, value in fields.items())
        request = f"{method} /api/v1/centers/{SLUG}/{path} HTTP/1.1\r\n{head}\r\n".encode()
        try:
            async with asyncio.timeout(60):
                status, reply = await self._exchange(request + content)
        except BaseException:
            self.close()
            raise
        if status >= 300:
            raise Refusal(status, reply)
        return reply

    def close(self) -> None:
        if self.stream:
            self.stream[1].transport.abort()
            self.stream = None

    async def _exchange(self, request: bytes) -> tuple[int, bytes]:
        if self.stream is None or self.stream[0].at_eof():
            self.close()
            self.stream = await asyncio.open_connection(HOST, self.door.port, ssl=self.door.tls)
        reader, writer = self.stream
        writer.write(request)
        head = (await reader.readuntil(b"\r\n\r\n")).lower()
        status, body = int(head[9:12]), b""
        if b"chunked" not in head:
            length = head.partition(b"\r\ncontent-length:")[2].partition(b"\r\n")[0]
            return status, await reader.readexactly(int(length or 0))
        while size := int(await reader.readuntil(b"\r\n"), 16):
            body += (await reader.readexactly(size + 2))[:-2]
        await reader.readexactly(2)
        return status, body
