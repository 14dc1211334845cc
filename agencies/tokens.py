"""API tokens. Their secrets are long and random, so a fast hash is enough to protect them."""

import hashlib
import secrets
from collections.abc import Collection
from contextlib import suppress
from datetime import timedelta
from typing import Any

from django import forms
from django.db import DatabaseError, transaction
from django.db.models import QuerySet
from django.utils import timezone
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request

from agencies.audit import Trail, snapshot
from agencies.models.centers import Center
from agencies.models.people import User
from agencies.models.tokens import Token
from agencies.prepared import Prepared
from agencies.problems import Forbidden
from agencies.sign_in.rules import rules_for

NOTE_USE_EVERY = timedelta(hours=1)

_by_digest = Prepared(Token, "digest = %s", along="user")


class TokenForm(forms.Form):
    name = forms.CharField(max_length=80, label="What it is for")
    scope = forms.ChoiceField(choices=Token.Scope.choices, label="It may do")
    days = forms.IntegerField(
        min_value=1, max_value=3660, initial=90, label="Days until it expires"
    )


def issue_token(
    user: User,
    *,
    center: Center,
    name: str = "",
    scope: str = Token.Scope.FULL,
    days: int | None = None,
    by: User | None = None,
) -> str:
    """The secret, which is not kept. Its life is `days`, or at most what policy allows."""
    longest = rules_for(user).token_days
    secret = new_secret()
    token = Token.objects.create(
        user=user,
        center=center,
        name=name,
        scope=scope,
        digest=digest_of(secret),
        expires_at=timezone.now() + timedelta(days=min(days or longest, longest)),
    )
    _audit(token, None, by)
    return secret


def revoke_token(token: Token, *, by: User | None) -> None:
    if token.revoked_at is None:
        before = snapshot(token)
        token.revoked_at = timezone.now()
        token.save(update_fields=["revoked_at"])
        _audit(token, before, by)


def _audit(token: Token, before: Any, by: User | None) -> None:
    trail = Trail(token.center, by, via="Tokens")
    trail.note(token, before, snapshot(token))
    trail.save()


def new_secret() -> str:
    return f"wb_{secrets.token_urlsafe(32)}"  # The prefix lets a scanner spot a leaked one.


def digest_of(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def digest_in(header: str) -> str:
    """The digest of the token in an Authorization header, or nothing."""
    scheme, _, secret = header.partition(" ")
    return digest_of(secret.strip()) if scheme.lower() == "bearer" else ""


def live_tokens() -> QuerySet[Token]:
    return Token.objects.filter(
        revoked_at=None, expires_at__gt=timezone.now(), user__is_active=True
    )


def find_token(header: str) -> Token | None:
    """The live token that an Authorization header names."""
    now = timezone.now()
    for token in _by_digest(digest_in(header)):
        if token.revoked_at or token.expires_at <= now or not token.user.is_active:
            return None
        if token.used_at is None or token.used_at < now - NOTE_USE_EVERY:
            # A database that refuses writes must still let the board be read.
            with suppress(DatabaseError), transaction.atomic():
                Token.objects.filter(pk=token.pk).update(used_at=now)
        return token
    return None


def live_token_ids(ids: Collection[Any]) -> set[int]:
    return set(live_tokens().filter(pk__in=ids).values_list("pk", flat=True))


class BearerAuthentication(BaseAuthentication):
    def authenticate(self, request: Request) -> tuple[User, Token] | None:
        header = request.headers.get("Authorization")
        if header is None:
            return None
        token = find_token(header)
        if token is None:
            raise AuthenticationFailed("That token is not valid. It may be expired or revoked.")
        if token.scope == Token.Scope.READ and request.method not in SAFE_METHODS:
            raise Forbidden("This token is only for reading.")
        is_report = request.method == "POST" and request.path.endswith("/positions")
        if token.scope == Token.Scope.POSITIONS and not is_report:
            raise Forbidden("This token is only for reporting positions.")
        return token.user, token

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"


class BearerScheme(OpenApiAuthenticationExtension):  # type: ignore[no-untyped-call]
    target_class = BearerAuthentication
    name = "token"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}
