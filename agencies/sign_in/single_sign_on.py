"""OpenID Connect. A provider vouches for people who already have a login; it makes none."""

from typing import Any

from allauth.core.exceptions import ImmediateHttpResponse
from allauth.socialaccount.adapter import DefaultSocialAccountAdapter
from allauth.socialaccount.models import SocialAccount, SocialApp, SocialLogin
from django.contrib import messages
from django.http import HttpRequest
from django.shortcuts import redirect

from agencies.models.people import User
from agencies.models.sign_in import IdentityProvider

KIND = "openid_connect"


class Providers(DefaultSocialAccountAdapter):
    def list_apps(
        self, request: Any, provider: Any = None, client_id: Any = None
    ) -> list[SocialApp]:
        return [
            SocialApp(
                provider=KIND,
                provider_id=row.slug,
                name=row.name,
                client_id=row.client_id,
                secret=row.client_secret,
                settings={"server_url": row.issuer.rstrip("/"), "oauth_pkce_enabled": True},
            )
            for row in IdentityProvider.objects.filter(enabled=True)
            if provider in (None, KIND, row.slug) and client_id in (None, row.client_id)
        ]

    def is_open_for_signup(self, request: HttpRequest, sociallogin: SocialLogin) -> bool:
        return False

    def pre_social_login(self, request: HttpRequest, sociallogin: SocialLogin) -> None:
        provider = IdentityProvider.objects.get(slug=sociallogin.account.provider)
        told = sociallogin.account.extra_data
        claims = {**told.get("id_token", {}), **told.get("userinfo", {})}
        user = User.objects.filter(
            username__iexact=str(claims.get(provider.login_claim, ""))
        ).first()
        if sociallogin.is_existing:
            user = sociallogin.user
        if (
            user is None
            or not _may_vouch(provider, user)
            or sociallogin.state["process"] != "login"
        ):
            raise _turned_away(request, f"{provider} knows you, but no login here may use it.")
        if not sociallogin.is_existing:
            # A name given to somebody new at the provider must not open the old holder's login.
            if SocialAccount.objects.filter(user=user, provider=provider.slug).exists():
                raise _turned_away(request, f"Another account at {provider} has that login.")
            sociallogin.connect(request, user)

    def on_authentication_error(self, request: HttpRequest, *args: Any, **kwargs: Any) -> None:
        raise _turned_away(request, "Single sign-on did not finish. Try again, or use a password.")


def _may_vouch(provider: IdentityProvider, user: User) -> bool:
    """One center's administrators choose the provider, so it must open no other center."""
    centers = set(user.memberships.values_list("center", flat=True))
    return user.is_active and not user.is_superuser and centers == {provider.center_id}


def _turned_away(request: HttpRequest, why: str) -> ImmediateHttpResponse:
    messages.error(request, why)
    return ImmediateHttpResponse(redirect("account_login"))
