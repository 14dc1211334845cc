"""Uvicorn's WebSocket protocol, with a short way out for a message that many sockets share.

Through ASGI, each socket's copy costs a task switch and a framing of its own. For a county's 250
sockets, that takes more of the interpreter than the commands themselves.
"""

from functools import lru_cache
from typing import Any

from uvicorn.protocols.websockets.websockets_sansio_impl import WebSocketsSansIOProtocol
from websockets.frames import Frame, Opcode

SEND_NOW = "watchboard.send_now"  # Where the scope's `state` has the method of that name.


class FeedProtocol(WebSocketsSansIOProtocol):
    is_backed_up = False

    def __init__(self, *, app_state: dict[str, Any], **given: Any) -> None:
        super().__init__(app_state={**app_state, SEND_NOW: self.send_now}, **given)

    def send_now(self, *texts: str) -> bool:
        """Write to an accepted socket. False if it cannot take the messages without waiting."""
        if self.is_backed_up or self.transport.is_closing():
            return False
        self.transport.write(_framed(texts))
        return True

    def pause_writing(self) -> None:
        self.is_backed_up = True
        super().pause_writing()

    def resume_writing(self) -> None:
        self.is_backed_up = False
        super().resume_writing()


@lru_cache(maxsize=8)
def _framed(texts: tuple[str, ...]) -> bytes:
    """A server does not mask its frames, so they are the same bytes for every socket."""
    return b"".join(Frame(Opcode.TEXT, text.encode()).serialize(mask=False) for text in texts)
