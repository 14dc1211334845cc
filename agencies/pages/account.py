"""Signing in, and a person's own pages. There is no sign-up and no password reset by email."""

from typing import Any, cast
from urllib.parse import urlsplit

from allauth.account import views as accounts
from allauth.account.decorators import reauthentication_required
from allauth.socialaccount.providers.openid_connect import views as oidc
from csp.decorators import csp_update
from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import ObjectDoesNotExist
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import include, path
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST
from django.views.generic import RedirectView
from requests import RequestException

from agencies.models.centers import Center
from agencies.models.people import User
from agencies.models.sign_in import IdentityProvider
from agencies.sign_in.gate import BANNER_DUE
from agencies.sign_in.rules import rules_for
from agencies.tokens import TokenForm, issue_token, revoke_token


class SignIn(accounts.LoginView):
    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        return _toward_providers(super().get)(request, *args, **kwargs)

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        return _toward_providers(super().post)(request, *args, **kwargs)


def _toward_providers(view: Any) -> Any:
    """Browsers hold a form's redirect to the page's policy, and this one may lead to a provider."""
    issuers = IdentityProvider.objects.filter(enabled=True).values_list("issuer", flat=True)
    # A provider may keep its sign-in page on another host than its issuer's.
    schemes = sorted({f"{urlsplit(issuer).scheme}:" for issuer in issuers})
    return csp_update({"form-action": schemes})(view)


def _through_provider(view: Any) -> Any:
    def visit(request: HttpRequest, provider_id: str) -> Any:
        try:
            return _toward_providers(view)(request, provider_id)
        except ObjectDoesNotExist:
            raise Http404 from None
        except (RequestException, KeyError):
            messages.error(request, "The single sign-on server did not answer. Use a password.")
            return redirect("account_login")

    return visit


@never_cache
@login_required
def use_notice(request: HttpRequest) -> HttpResponse:
    if request.method == "POST":
        request.session[BANNER_DUE] = False
        wanted = request.GET.get("next", "")
        return HttpResponseRedirect(
            wanted if url_has_allowed_host_and_scheme(wanted, None) else "/"
        )
    banners = rules_for(cast(User, request.user)).banners
    return render(request, "account/notice.html", {"banners": banners})


@never_cache
@login_required
def active(request: HttpRequest) -> HttpResponse:
    """A page calls this while somebody uses it. The gate notes that, as it does for any page."""
    return HttpResponse(status=204)


class OwnTokenForm(TokenForm):
    center = forms.ModelChoiceField(Center.objects.none(), empty_label=None)


@never_cache
@login_required
@reauthentication_required
def tokens(request: HttpRequest) -> HttpResponse:
    user = cast(User, request.user)
    form: Any = OwnTokenForm(request.POST or None)
    form.fields["center"].queryset = Center.objects.filter(pk__in=user.memberships.values("center"))
    secret = issue_token(user, by=user, **form.cleaned_data) if form.is_valid() else ""
    context = {"form": form, "secret": secret, "tokens": user.tokens.select_related("center")}
    return render(request, "account/tokens.html", context)


@require_POST
@login_required
def revoke(request: HttpRequest, number: int) -> HttpResponse:
    user = cast(User, request.user)
    revoke_token(get_object_or_404(user.tokens, pk=number), by=user)
    return redirect("tokens")


_pages = [
    path("login/", SignIn.as_view(), name="account_login"),
    path("logout/", accounts.logout, name="account_logout"),
    path("inactive/", accounts.account_inactive, name="account_inactive"),
    path("reauthenticate/", accounts.reauthenticate, name="account_reauthenticate"),
    path("password/change/", accounts.password_change, name="account_change_password"),
    # allauth sends here whoever has no password, and that is an administrator's to give.
    path("password/none/", RedirectView.as_view(url="/"), name="account_set_password"),
    path("notice/", use_notice, name="use_notice"),
    path("active/", active),
    path("tokens/", tokens, name="tokens"),
    path("tokens/<int:number>/revoke/", revoke, name="revoke_token"),
    path("2fa/", include("allauth.mfa.urls")),
    path(
        "oidc/<slug:provider_id>/login/", _through_provider(oidc.login), name="openid_connect_login"
    ),
    path(
        "oidc/<slug:provider_id>/login/callback/",
        _through_provider(oidc.callback),
        name="openid_connect_callback",
    ),
]
urlpatterns = [path("accounts/", include(_pages))]
