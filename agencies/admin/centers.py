from typing import Any

from django import forms
from django.contrib import admin, messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.urls import reverse

from agencies.access_log import log_access
from agencies.admin.base import RecordAdmin, SettingAdmin
from agencies.audit import snapshot
from agencies.backoffice.history import differences
from agencies.backoffice.scope import scope_of, work_on
from agencies.backoffice.site import admin_page, tool
from agencies.backoffice.spreadsheets import download
from agencies.models.centers import Agency, Center
from agencies.models.people import Membership, Role
from agencies.presets import apply_preset, preset_names
from agencies.presets.documents import MAX_BYTES, read_document
from agencies.presets.exporting import export_configuration
from agencies.presets.loading import load_configuration
from agencies.problems import Problem

FIELDS = ["name", "slug", "timezone", "latitude", "longitude", "is_practice"]


class NewCenterForm(forms.ModelForm[Center]):
    start_from = forms.ChoiceField(
        required=False,
        initial="blank",
        choices=lambda: [*((name, name) for name in preset_names()), ("", "nothing at all")],
        help_text="The preset to copy. Everything in it can be changed afterward.",
    )


@admin.register(Center)
class CenterAdmin(RecordAdmin):
    about = "This center's name and time zone. Adding a center makes you its administrator."
    list_display = ["name", "slug", "timezone", "is_practice", "preset"]

    def get_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        return FIELDS if obj else [*FIELDS, "start_from"]

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        # MDCs hold the slug, and a live center must never come to accept simulated calls.
        return ["slug", "is_practice"] if obj else []

    def get_form(
        self, request: HttpRequest, obj: Any = None, change: bool = False, **kw: Any
    ) -> Any:
        return super().get_form(
            request, obj, change, **(kw if obj else kw | {"form": NewCenterForm})
        )

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def save_model(self, request: HttpRequest, obj: Center, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        if not change:
            if preset := form.cleaned_data["start_from"]:
                apply_preset(obj, preset)
            user = scope_of(request).user
            role = Membership.objects.create(center=obj, user=user, role=Role.ADMINISTRATOR)
            work_on(request, obj.slug)
            trail = self.trail(request)
            trail.note(role, None, snapshot(role))
            trail.save()


@admin.register(Agency)
class AgencyAdmin(SettingAdmin):
    about = "The departments that this center dispatches for."
    list_display = ["code", "name", "radio_name", "discipline", "is_default", "retired"]
    list_display_links = ["code", "name"]
    search_fields = ["code", "name"]

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return scope_of(request).changes_all

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return [] if scope_of(request).changes_all else ["is_default"]

    def save_model(self, request: HttpRequest, obj: Agency, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        if obj.is_default:
            trail = self.trail(request)
            for other in Agency.objects.filter(center=obj.center, is_default=True).exclude(
                pk=obj.pk
            ):
                other.is_default = False
                other.save()
                trail.note(other, {"is_default": "yes"}, {"is_default": "no"})
            trail.save()


class ConfigurationForm(forms.Form):
    file = forms.FileField(label="Configuration file")


@tool("configuration", "Export or load", task="Center", allowed=lambda scope: scope.sees_all)
def configuration(request: HttpRequest) -> HttpResponse:
    """The whole configuration as one file, to keep or to copy to another center."""
    scope = scope_of(request)
    loading = request.method == "POST" and scope.changes_all
    form = ConfigurationForm(request.POST, request.FILES) if loading else ConfigurationForm()
    context: dict[str, Any] = {
        "form": form,
        "export_url": f"{reverse('admin:configuration')}?export",
    }
    if "export" in request.GET:
        name = f"{scope.center.slug}.yaml"
        log_access(scope.center, scope.user, "export", name)
        return download(name, export_configuration(scope.center).encode(), "application/yaml")
    if form.is_valid():
        file = form.cleaned_data["file"]
        trail = scope.trail(f"Load of {file.name}")
        try:
            document = read_document({file.name: file.read(MAX_BYTES + 1)})
            with transaction.atomic():
                load_configuration(scope.center, document, trail)
                transaction.set_rollback("load" not in request.POST)
        except Problem as problem:
            context["refusal"] = problem.detail
        else:
            count = len(trail.changes)
            if "load" in request.POST:
                messages.success(request, f"Loaded {file.name}. Rows changed: {count}.")
            else:
                messages.info(request, f"Nothing is saved yet. Rows that would change: {count}.")
            context["entries"] = [
                (each, differences(each.table, each.before, each.after)) for each in trail.changes
            ]
    return admin_page(request, "admin/configuration.html", "Export or load", **context)
