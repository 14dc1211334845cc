"""The one gate between a signed-in person and a center: REST, sockets and pages all use it."""

from agencies.models.centers import Center
from agencies.models.people import Membership, User
from agencies.models.tokens import Token
from agencies.prepared import Prepared
from agencies.problems import NotFound
from agencies.rights import Grant

_by_slug = Prepared(Center, "slug = %s")
_roles = Prepared(Membership, "user_id = %s AND center_id = %s")


def admit(user: User, slug: str, token: Token | None = None) -> tuple[Center, frozenset[Grant]]:
    """The center and the person's roles in it. To an outsider it does not exist."""
    centers = _by_slug(slug)
    roles = _roles(user.pk, centers[0].pk) if centers else []
    if not roles or (token and token.center_id != centers[0].pk):
        raise NotFound(f"You have no role in a center called {slug}.")
    return centers[0], frozenset(Grant(role.role, role.agency_id) for role in roles)
