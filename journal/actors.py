from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from typing import Self

from django.utils import timezone

from agencies.admission import admit
from agencies.models.centers import Center
from agencies.models.people import User
from agencies.models.tokens import Token
from agencies.problems import Forbidden
from agencies.rights import Grant, Right


@dataclass(frozen=True, kw_only=True)
class Actor:
    """Who is acting or looking: a person at a position or an MDC, or the system itself."""

    center: Center
    name: str
    user: User | None = None
    grants: frozenset[Grant] = frozenset()
    is_system: bool = False
    position: str = ""
    key: str = ""  # The request's idempotency key, and a digest of what it asked.
    fingerprint: str = ""
    at: datetime | None = None  # When a late action really happened.
    clock: Callable[[], datetime] = timezone.now

    @classmethod
    def person(cls, user: User, slug: str, token: Token | None = None) -> Self:
        center, grants = admit(user, slug, token)
        return cls(center=center, name=user.username, user=user, grants=grants)

    @classmethod
    def system(cls, center: Center, name: str) -> Self:
        """A timer, an import or the simulator. It holds every right."""
        return cls(center=center, name=name, is_system=True)

    @property
    def user_id(self) -> int | None:
        return self.user.pk if self.user else None

    def can(self, right: Right, agency_id: int | None = None) -> bool:
        return self.is_system or right.held_by(self.grants, agency_id)

    def require(self, right: Right, agency_id: int | None = None) -> None:
        if not self.can(right, agency_id):
            where = " for that agency" if self.can(right) else ""
            raise Forbidden(f"Your role does not let you {right.does}{where}.")
