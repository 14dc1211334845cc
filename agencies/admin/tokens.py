from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.urls import reverse

from agencies.admin.base import ReadOnlyAdmin
from agencies.backoffice.people import may_edit_person
from agencies.backoffice.scope import scope_of
from agencies.backoffice.site import admin_page, tool
from agencies.models.people import User
from agencies.models.tokens import Token
from agencies.tokens import TokenForm, issue_token, revoke_token


@admin.register(Token)
class TokenAdmin(ReadOnlyAdmin):
    task = "Security"
    about = "What MDCs and other programs sign in with. Revoking one stops it at once."
    list_display = ("user", "name", "scope", "state", "expires_at", "used_at")
    fields = [*list_display, "created_at", "revoked_at"]
    list_filter = ["scope"]
    list_select_related = ["user"]
    search_fields = ["user__username", "name"]
    actions = ["revoke"]

    def has_view_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return admin.site.has_permission(request)

    def has_revoke_permission(self, request: HttpRequest) -> bool:
        return bool(scope_of(request).changes)

    def get_queryset(self, request: HttpRequest) -> QuerySet[Token]:
        scope = scope_of(request)
        return Token.objects.filter(center=scope.center, user__in=scope.visible(User.objects.all()))

    @admin.action(description="Revoke selected tokens", permissions=["revoke"])
    def revoke(self, request: HttpRequest, tokens: QuerySet[Token]) -> None:
        scope = scope_of(request)
        own = tokens.filter(user__in=scope.choices(User.objects.all()))
        for token in own:
            revoke_token(token, by=scope.user)
        self.message_user(request, f"Revoked {len(own)}.")


class IssueForm(TokenForm):
    person = forms.ModelChoiceField(User.objects.none())
    field_order = ["person"]


@tool("new-token", "Make an API token", task="Security", allowed=lambda scope: bool(scope.changes))
def new_token(request: HttpRequest) -> HttpResponse:
    """For an MDC or another program. It acts as the person that it is made for."""
    scope = scope_of(request)
    form: Any = IssueForm(request.POST or None)
    form.fields["person"].queryset = scope.choices(User.objects.order_by("username"))
    if form.is_valid():
        person = form.cleaned_data.pop("person")
        if scope.changes_all or may_edit_person(scope.user, person):
            secret = issue_token(person, center=scope.center, by=scope.user, **form.cleaned_data)
            return admin_page(
                request,
                "admin/secrets.html",
                "New API token",
                secrets=[(form.cleaned_data["name"], secret)],
                use="Send it in the header Authorization: Bearer TOKEN.",
                back=reverse("admin:agencies_token_changelist"),
            )
        form.add_error("person", f"{person} also has roles that you do not administer.")
    return admin_page(request, "admin/ask.html", "Make an API token", form=form, verb="Make it")
