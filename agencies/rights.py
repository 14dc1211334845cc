"""What each role may do. A role has a right only where that right names it."""

from collections.abc import Iterable
from typing import NamedTuple

from agencies.models.people import Role

RIGHTS: dict[str, "Right"] = {}


class Grant(NamedTuple):
    """One role that a person holds, in one agency or (None) in the whole center."""

    role: str
    agency_id: int | None


class Right:
    def __init__(self, name: str, does: str, *roles: Role) -> None:
        if name in RIGHTS:
            raise ValueError(f"Two rights are called {name}")
        self.name = name
        self.does = does
        self.roles = frozenset(roles)
        RIGHTS[name] = self

    def __repr__(self) -> str:
        return f"Right({self.name!r})"

    def held_by(self, grants: Iterable[Grant], agency_id: int | None = None) -> bool:
        """Whether the grants give this right in that agency or, with none named, in any."""
        return any(
            grant.role in self.roles and (agency_id is None or grant.agency_id in (None, agency_id))
            for grant in grants
        )


DISPATCH_STAFF = (Role.CALL_TAKER, Role.DISPATCHER, Role.SUPERVISOR)
RADIO_STAFF = (Role.DISPATCHER, Role.SUPERVISOR)

VIEW_BOARD = Right(
    "view_board", "see the board", *DISPATCH_STAFF, Role.OFFICER, Role.ADMINISTRATOR, Role.AUDITOR
)
VIEW_CONFIDENTIAL = Right("view_confidential", "see confidential calls", *DISPATCH_STAFF)
TAKE_CALLS = Right("take_calls", "enter and change calls", *DISPATCH_STAFF)
ADD_NOTES = Right("add_notes", "add notes", *DISPATCH_STAFF, Role.OFFICER)
DISPATCH = Right("dispatch", "dispatch units", *RADIO_STAFF)
WORK_UNIT = Right("work_unit", "act for a unit", *RADIO_STAFF, Role.OFFICER)
SUPERVISE = Right("supervise", "make a supervisor's decision", Role.SUPERVISOR)
REVIEW = Right("review", "review past work", Role.SUPERVISOR, Role.ADMINISTRATOR, Role.AUDITOR)
