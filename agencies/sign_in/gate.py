"""What a browser's session must still do before it may be used: pages, REST and sockets alike."""

import time
from collections.abc import Callable
from typing import Any, NamedTuple

from allauth.account.authentication import get_authentication_records
from allauth.core import context
from allauth.mfa.models import Authenticator
from allauth.mfa.utils import is_mfa_enabled
from django.contrib.auth import logout
from django.contrib.auth.views import redirect_to_login
from django.db.models.signals import post_save
from django.dispatch import receiver
from django.http import HttpRequest, HttpResponseBase, JsonResponse
from django.urls import reverse

from agencies.models.people import User
from agencies.models.sign_in import IdentityProvider
from agencies.sign_in.rules import Rules, rules_for

TWO_FACTORS = "two_factors"  # Session keys.
BANNER_DUE = "banner_due"
ACTIVE_AT = "active_at"
ADMIN_AT = "admin_at"

STAYS_OPEN_SECONDS = 14 * 86400
NOTE_EVERY = 30  # Seconds. Each note is a write to the session.
WAYS_OUT = {"account_logout", "account_reauthenticate", "mfa_reauthenticate"}


class Hold(NamedTuple):
    why: str
    page: str  # The name of the URL where it is put right.
    also_open: tuple[str, ...] = ()


ENROLL = Hold(
    "Your center requires two-factor sign-in. Set it up first.",
    "mfa_index",
    ("mfa_activate_totp", "mfa_add_webauthn"),
)
PROVE = Hold(
    "Give your second factor first.", "mfa_reauthenticate", ("mfa_reauthenticate_webauthn",)
)
BANNER = Hold("Accept the use notice first.", "use_notice")


def begin(request: HttpRequest, user: User) -> None:
    """A banner is due once for a sign-in, so editing it stops nobody who is at work."""
    request.session[BANNER_DUE] = bool(rules_for(user).banners)
    proofs = get_authentication_records(request, user)
    providers = [proof.get("provider") for proof in proofs]
    if IdentityProvider.objects.filter(slug__in=providers, checks_two_factors=True).exists():
        request.session[TWO_FACTORS] = True


@receiver(post_save, sender=Authenticator)
def _enrolled(instance: Authenticator, created: bool, **_: Any) -> None:
    """Setting up a factor proves it, for the session that did so."""
    if created and context.request and context.request.user == instance.user:
        context.request.session[TWO_FACTORS] = True


def hold_on(request: HttpRequest, user: User, rules: Rules) -> Hold | None:
    if request.session.get(BANNER_DUE):
        return BANNER
    if rules.two_factors and not request.session.get(TWO_FACTORS):
        proofs = get_authentication_records(request, user)
        if not any(proof["method"] == "mfa" for proof in proofs):
            return PROVE if is_mfa_enabled(user) else ENROLL
    return None


class Gate:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        return self.get_response(request)

    def process_view(self, request: HttpRequest, view: Any, *_: Any) -> HttpResponseBase | None:
        in_admin = request.path.startswith("/admin/")
        is_api = request.path.startswith("/api/v1/centers/")
        if is_api and "HTTP_AUTHORIZATION" in request.META:
            return None  # The token is all that counts; a cookie beside it is ignored.
        user = request.user
        if not isinstance(user, User):
            return None
        rules = rules_for(user)
        hold = hold_on(request, user, rules)
        request.sign_in_hold = hold and hold.why  # type: ignore[attr-defined]
        name = request.resolver_match.url_name if request.resolver_match else ""
        # An open page polls and reports its position by itself, with nobody there.
        by_itself = is_api and (request.method == "GET" or request.path.endswith("/positions"))
        if rules.stays_open or not by_itself:
            _note_activity(request, rules)
        if (
            hold
            and name not in {*WAYS_OUT, hold.page, *hold.also_open}
            and not _urgent(request, view)
        ):
            if is_api:
                body = {
                    "type": "about:blank",
                    "title": "Forbidden",
                    "status": 403,
                    "detail": hold.why,
                }
                return JsonResponse(body, status=403, content_type="application/problem+json")
            return redirect_to_login(request.get_full_path(), reverse(hold.page))
        if in_admin or not rules.stays_open:
            request.idle_seconds = rules.idle_minutes * 60  # type: ignore[attr-defined]
        if in_admin and rules.stays_open:
            return _lock_idle_admin(request, user, rules)
        return None


def _urgent(request: HttpRequest, view: Any) -> bool:
    """A rule that changed in mid-shift must not stand between an officer and help."""
    route = getattr(getattr(view, "cls", None), "routes", {}).get(str(request.method).lower())
    return bool(route and route.urgent)


def _note_activity(request: HttpRequest, rules: Rules) -> None:
    """An idle session simply expires, which also closes its sockets."""
    life = STAYS_OPEN_SECONDS if rules.stays_open else rules.idle_minutes * 60
    session, now = request.session, time.time()
    if now - session.get(ACTIVE_AT, 0) > NOTE_EVERY or session.get_expiry_age() != life:
        session[ACTIVE_AT] = now
        session.set_expiry(life)


def _lock_idle_admin(request: HttpRequest, user: User, rules: Rules) -> HttpResponseBase | None:
    """A dispatcher who also administers keeps the board, but an idle admin asks who it is."""
    proofs, now = get_authentication_records(request, user), time.time()
    noted = request.session.get(ADMIN_AT, 0)
    last = max(noted, proofs[-1]["at"] if proofs else 0) or now
    if now - last <= rules.idle_minutes * 60:
        if now - noted > NOTE_EVERY:
            request.session[ADMIN_AT] = now
        return None
    if user.has_usable_password() or is_mfa_enabled(user):
        page = "account_reauthenticate" if user.has_usable_password() else "mfa_reauthenticate"
        return redirect_to_login(request.get_full_path(), reverse(page))
    logout(request)
    return redirect_to_login(request.get_full_path())
