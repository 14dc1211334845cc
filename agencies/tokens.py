"""API tokens."""

import hashlib
import secrets
from collections.abc import Collection

from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.request import Request

from agencies.models.centers import Center
from agencies.models.people import User
from agencies.models.tokens import Token


def issue_token(user: User, *, center: Center) -> str:
    secret = secrets.token_urlsafe(32)
    Token.objects.create(user=user, center=center, digest=_digest(secret))
    return secret


def find_token(header: str) -> Token | None:
    """The live token that an Authorization header names."""
    scheme, _, secret = header.partition(" ")
    if scheme.lower() != "bearer":
        return None
    live = Token.objects.select_related("user").filter(user__is_active=True)
    return live.filter(digest=_digest(secret.strip())).first()


def live_token_ids(ids: Collection[object]) -> set[object]:
    return set(Token.objects.filter(pk__in=ids).values_list("pk", flat=True))


def _digest(secret: str) -> str:
    return hashlib.sha256(secret.encode()).hexdigest()


class BearerAuthentication(BaseAuthentication):
    def authenticate(self, request: Request) -> tuple[User, Token] | None:
        header = request.headers.get("Authorization")
        if header is None:
            return None
        token = find_token(header)
        if token is None:
            raise AuthenticationFailed("That token is not valid.")
        return token.user, token

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"
