from typing import Any

from allauth.mfa.models import Authenticator
from django import forms
from django.contrib import admin, messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from agencies.admin.base import ReadOnlyAdmin, RecordAdmin, SettingAdmin
from agencies.audit import Trail
from agencies.backoffice.forms import ScopedForm
from agencies.backoffice.people import may_edit_person
from agencies.backoffice.scope import scope_of
from agencies.backoffice.site import admin_page, tool
from agencies.models.people import User
from agencies.models.sign_in import IdentityProvider, SignInAttempt, SignInPolicy
from agencies.sign_in.recovery import restore_sign_in


class SignInPolicyForm(ScopedForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        people = self.scope.visible(User.objects.filter(is_active=True))
        lacking = people.exclude(pk__in=Authenticator.objects.values("user")).count()
        if field := self.fields.get("two_factors"):
            field.help_text = f"{field.help_text} People who have none yet: {lacking}."


@admin.register(SignInPolicy)
class SignInPolicyAdmin(SettingAdmin):
    task = "Security"
    about = "Two factors, lockout, password rules, the use banner and idle sessions."
    list_display = ["__str__", "two_factors", "lockout_failures", "idle_minutes"]
    form = SignInPolicyForm


@admin.register(IdentityProvider)
class IdentityProviderAdmin(RecordAdmin):
    task = "Security"
    about = "OpenID Connect servers, for people whose roles are all in this center."
    list_display = ["name", "issuer", "enabled"]

    def get_form(
        self, request: HttpRequest, obj: Any = None, change: bool = False, **kw: Any
    ) -> Any:
        widgets = {"client_secret": forms.PasswordInput(attrs={"autocomplete": "new-password"})}
        helps = {"client_secret": "It is never shown again. Leave it empty to keep it."}
        form = super().get_form(request, obj, change, widgets=widgets, help_texts=helps, **kw)
        if obj and "client_secret" in form.base_fields:
            form.base_fields["client_secret"].required = False
        return form

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        obj.client_secret = obj.client_secret or form.initial["client_secret"]
        super().save_model(request, obj, form, change)


@admin.register(SignInAttempt)
class SignInAttemptAdmin(ReadOnlyAdmin):
    task = "Security"
    about = "Sign-ins and failed attempts by this center's people."
    list_display = fields = ("at", "user", "result", "address")
    list_filter = ["result", "at"]
    list_select_related = ["user"]
    search_fields = ["user__username", "address"]

    def has_view_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return admin.site.has_permission(request)

    def get_queryset(self, request: HttpRequest) -> QuerySet[SignInAttempt]:
        return SignInAttempt.objects.filter(user__in=scope_of(request).visible(User.objects.all()))


class HelpForm(forms.Form):
    person = forms.ModelChoiceField(User.objects.none())
    forget = forms.BooleanField(
        required=False,
        label="Also remove second factors and single sign-on links",
        help_text="For a lost phone or key. Make sure first who is asking.",
    )


@tool("unlock", "Unlock a login", task="Security", allowed=lambda scope: bool(scope.changes))
def unlock(request: HttpRequest) -> HttpResponse:
    """For somebody who is locked out, or has lost a second factor."""
    scope = scope_of(request)
    form: Any = HelpForm(request.POST or None)
    form.fields["person"].queryset = scope.choices(User.objects.order_by("username"))
    if form.is_valid():
        person, forget = form.cleaned_data["person"], form.cleaned_data["forget"]
        if forget and not may_edit_person(scope.user, person):
            form.add_error("forget", f"{person} also has roles that you do not administer.")
        else:
            restore_sign_in(person, Trail(scope.center, scope.user, "Admin"), forget=forget)
            messages.success(request, f"{person} can sign in again.")
            return redirect("admin:unlock")
    return admin_page(request, "admin/ask.html", "Unlock a login", form=form, verb="Unlock")
