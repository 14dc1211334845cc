"""The one gate between a signed-in person and a center: REST, sockets and pages all use it."""

from agencies.models.centers import Center
from agencies.models.people import Membership, User
from agencies.models.tokens import Token
from agencies.prepared import Prepared
from agencies.problems import NotFound
from agencies.rights import Grant

_roles = Prepared(Membership, "user_id = %s AND slug = %s", along="center")


def admit(user: User, slug: str, token: Token | None = None) -> tuple[Center, frozenset[Grant]]:
    """The center and the person's roles in it. To an outsider it does not exist."""
    roles = _roles(user.pk, slug)
    if not roles or (token and token.center_id != roles[0].center_id):
        raise NotFound(f"You have no role in a center called {slug}.")
    return roles[0].center, frozenset(Grant(role.role, role.agency_id) for role in roles)
