"""The one rule for who sees what, shared by REST, sockets, rewind, search and exports.

Something is visible when the viewer is in its own audience, if it has one, and in the audience
of the call it belongs to, if that call is confidential now.
"""

from collections.abc import Callable, Collection, Iterable, Mapping
from typing import Any, TypedDict

from agencies.rights import RIGHTS, Right
from journal.actors import Actor


class Audience(TypedDict):
    """Those who hold a right (in one agency, if it is named), and some people by name."""

    right: str | None
    agency: int | None
    users: list[int]


def audience(
    right: Right | None, *, agency_id: int | None = None, users: Iterable[int | None] = ()
) -> Audience:
    named = sorted({user for user in users if user is not None})
    return {"right": right.name if right else None, "agency": agency_id, "users": named}


Veils = Mapping[str, Audience]  # Confidential calls, by number.
VeilSource = Callable[[int, Collection[str]], Veils]
_veil_sources: list[VeilSource] = []


def veil_source(source: VeilSource) -> VeilSource:
    _veil_sources.append(source)
    return source


def veils_for(center_id: int, numbers: Iterable[str | None]) -> Veils:
    wanted = {number for number in numbers if number}
    if not wanted:
        return {}
    return {k: v for source in _veil_sources for k, v in source(center_id, wanted).items()}


def admits(allowed: Audience | None, viewer: Actor) -> bool:
    if allowed is None or viewer.is_system or viewer.user_id in allowed["users"]:
        return True
    right = RIGHTS.get(allowed["right"] or "")
    return right is not None and viewer.can(right, allowed["agency"])


def sees(viewer: Actor, item: Mapping[str, Any], veils: Veils) -> bool:
    """`item` is a stored event or change: it has an `audience` and an `incident`."""
    return admits(item["audience"], viewer) and admits(veils.get(item["incident"]), viewer)
