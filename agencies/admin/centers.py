from functools import cache
from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.contrib import admin
from django.http import HttpRequest

from agencies.admin.base import RecordAdmin, SettingAdmin
from agencies.audit import snapshot
from agencies.backoffice.forms import ScopedForm
from agencies.backoffice.scope import scope_of, work_on
from agencies.models.centers import Agency, Center
from agencies.models.people import Membership, Role
from agencies.presets import apply_preset, preset_names

FIELDS = ["name", "slug", "timezone", "latitude", "longitude", "is_practice"]


@cache
def _zones() -> list[tuple[Any, str]]:
    return [(name, name.replace("_", " ")) for name in sorted(available_timezones()) if "/" in name]


class CenterForm(ScopedForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.offer("timezone", _zones())


class NewCenterForm(CenterForm):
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
    form = CenterForm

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
