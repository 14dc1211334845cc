"""Who is on a socket, and whether they still may be."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from importlib import import_module
from urllib.parse import urlsplit

from django.conf import settings
from django.contrib.auth import get_user
from django.contrib.sessions.models import Session
from django.http import HttpRequest
from django.http.cookie import parse_cookie
from django.utils import timezone

from agencies.models.people import Membership, User
from agencies.models.tokens import Token
from agencies.problems import Forbidden
from agencies.rights import VIEW_BOARD, Grant
from agencies.sign_in.gate import hold_on
from agencies.sign_in.rules import rules_for
from agencies.tokens import find_token, live_token_ids
from journal.actors import Actor


@dataclass(frozen=True, eq=False)
class Credential:
    viewer: Actor
    token_id: object = None
    session_key: str | None = None


def identify(headers: dict[str, str], slug: str) -> Credential:
    """Raises a Problem unless these handshake headers admit their sender to the center."""
    if "authorization" in headers:
        token = find_token(headers["authorization"])
        if token is None or token.scope == Token.Scope.POSITIONS:
            raise Forbidden("That token is not valid.")
        credential = Credential(Actor.person(token.user, slug, token), token_id=token.pk)
    else:
        # A browser sends its cookies with a socket that any other site opens.
        if "origin" in headers and not _is_own_origin(headers["origin"], headers.get("host")):
            raise Forbidden("That origin is not this server's.")
        key = parse_cookie(headers.get("cookie", "")).get(settings.SESSION_COOKIE_NAME)
        request = HttpRequest()
        request.session = import_module(settings.SESSION_ENGINE).SessionStore(key)
        user = get_user(request)
        if not isinstance(user, User):
            raise Forbidden("Sign in first.")
        if hold := hold_on(request, user, rules_for(user)):
            raise Forbidden(hold.why)
        credential = Credential(Actor.person(user, slug), session_key=key)
    credential.viewer.require(VIEW_BOARD)
    return credential


def _is_own_origin(origin: str, host: str | None) -> bool:
    return origin in settings.CSRF_TRUSTED_ORIGINS or urlsplit(origin).netloc == host


def lapsed(center_id: int, credentials: Collection[Credential]) -> list[Credential]:
    """Those whose token, session, password or roles are no longer what they connected with."""
    tokens = live_token_ids([each.token_id for each in credentials if each.token_id])
    keys = [each.session_key for each in credentials if each.session_key]
    sessions = Session.objects.filter(pk__in=keys, expire_date__gt=timezone.now())
    live = {*tokens, *sessions.values_list("pk", flat=True)}
    grants: defaultdict[int | None, set[Grant]] = defaultdict(set)
    passwords: dict[int | None, str] = {}
    for user_id, password, role, agency_id in Membership.objects.filter(
        center=center_id,
        user__in={each.viewer.user_id for each in credentials},
        user__is_active=True,
    ).values_list("user", "user__password", "role", "agency"):
        grants[user_id].add(Grant(role, agency_id))
        passwords[user_id] = password

    def holds(each: Credential) -> bool:
        user = each.viewer.user
        if user is None or grants[user.pk] != each.viewer.grants:
            return False
        if each.token_id:
            return each.token_id in live
        return each.session_key in live and passwords[user.pk] == user.password

    return [each for each in credentials if not holds(each)]
