from typing import Any

from django import forms
from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from agencies.admin.base import ReadOnlyAdmin
from agencies.backoffice.scope import scope_of
from agencies.backoffice.site import admin_page
from agencies.models.people import Role
from agencies.problems import Problem
from agencies.rights import Grant
from gis.actions.closures import close_street, open_street
from gis.models.closures import Closure
from journal.actors import Actor


class ClosureForm(forms.Form):
    street = forms.CharField(max_length=140)
    start = forms.CharField(label="From cross street", max_length=140, required=False)
    end = forms.CharField(label="To cross street", max_length=140, required=False)
    reason = forms.CharField(max_length=200, required=False)
    until = forms.DateTimeField(
        required=False, widget=forms.DateTimeInput({"type": "datetime-local"})
    )


@admin.register(Closure)
class ClosureAdmin(ReadOnlyAdmin):
    task = "Map"
    about = "Streets that routes avoid for now. Dispatchers can also use the BLOCK command."
    exclude = ["line"]
    list_display = ["label", "reason", "closed_at", "closed_by", "until", "reopened_at"]
    search_fields = ["label", "reason"]
    ordering = ["-pk"]
    actions = ["reopen"]

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return scope_of(request).changes_all

    def add_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if not self.has_add_permission(request):
            raise PermissionDenied
        form = ClosureForm(request.POST or None)
        if form.is_valid():
            try:
                outcome = close_street(actor=_administrator(request), **form.cleaned_data)
            except Problem as problem:
                form.add_error(None, problem.detail)
            else:
                self.message_user(request, f"{outcome.message}.")
                return redirect("admin:cad_gis_closure_changelist")
        return admin_page(request, "admin/cad_gis/closure/close.html", "Close a street", form=form)

    @admin.action(description="Open the selected streets again", permissions=["add"])
    def reopen(self, request: HttpRequest, closures: QuerySet[Closure]) -> None:
        for closure in closures.filter(reopened_at=None):
            outcome = open_street(actor=_administrator(request), closure=closure)
            self.message_user(request, f"{outcome.message}.")


def _administrator(request: HttpRequest) -> Actor:
    scope = scope_of(request)
    grants = frozenset([Grant(Role.ADMINISTRATOR, None)])
    return Actor(center=scope.center, name=scope.user.username, user=scope.user, grants=grants)
