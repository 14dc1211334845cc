from typing import TypedDict

from agencies.call_signs import read_sign
from agencies.rights import VIEW_BOARD
from journal.actors import Actor
from journal.api.routes import Routes

routes = Routes("units")


class CallSignReading(TypedDict):
    call_sign: str
    agency: str
    agency_code: str
    role: str
    kind: str
    shift: str
    beats: list[str]
    spoken: str


@routes.get("call-signs/<sign>", right=VIEW_BOARD)
def read_call_sign(actor: Actor, sign: str) -> CallSignReading:
    """What a call sign means. If no scheme accepts it, the 404 names the nearest valid ones."""
    found = read_sign(actor.center, sign)
    return {
        "call_sign": found.call_sign,
        "agency": found.agency.name,
        "agency_code": found.agency.code,
        "role": found.role,
        "kind": found.kind.value,
        "shift": found.shift,
        "beats": list(found.beats),
        "spoken": found.spoken,
    }
