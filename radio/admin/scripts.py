from typing import Any

from django import forms
from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, JsonResponse
from django.urls import URLPattern, path
from django.views.decorators.http import require_POST

from agencies.admin.base import ReadOnlyAdmin, SettingAdmin
from agencies.backoffice.scope import scope_of
from radio.composing import compose
from radio.models.scripts import Script
from radio.models.wording import DeliveryRule, Disease, Phrase, ScriptTemplate
from radio.script_kinds import all_kinds
from radio.script_kinds.calls import OFTEN_EMPTY


@admin.register(ScriptTemplate)
class ScriptTemplateAdmin(SettingAdmin):
    task = "Radio"
    about = "The words of each kind of broadcast. A kind with no template uses a plain script."
    list_display = ["kind", "agency", "text"]
    list_filter = ["agency"]
    change_form_template = "radio/script_template_form.html"

    def formfield_for_dbfield(self, db_field: Any, request: Any, **kwargs: Any) -> Any:
        if db_field.name in ("text", "second_step"):
            kwargs["widget"] = forms.Textarea({"rows": 4, "class": "vLargeTextField"})
        return super().formfield_for_dbfield(db_field, request, **kwargs)

    def get_urls(self) -> list[URLPattern]:
        view = self.admin_site.admin_view(require_POST(self.preview))
        return [path("preview/", view, name="radio_scripttemplate_preview"), *super().get_urls()]

    def preview(self, request: HttpRequest) -> JsonResponse:
        """What the template being typed would say, on a made-up call and on one with little."""
        if not self.has_view_permission(request):
            raise PermissionDenied
        kind = all_kinds().get(request.POST.get("kind", ""))
        if kind is None:
            return JsonResponse({"fault": "Choose a kind.", "fields": {}, "full": [], "bare": []})
        draft = ScriptTemplate(
            text=request.POST.get("text", ""), second_step=request.POST.get("second_step", "")
        )
        center = scope_of(request).center
        least = {name: text for name, text in kind.fields.items() if name not in OFTEN_EMPTY}
        full, bare = (compose(center, kind, each, template=draft) for each in (kind.fields, least))
        return JsonResponse(
            {
                "fault": full.fault,
                "plain": kind.plain,
                "fields": kind.fields,
                "full": [full.text, full.second_step],
                "bare": [bare.text, bare.second_step],
            }
        )


@admin.register(DeliveryRule)
class DeliveryRuleAdmin(SettingAdmin):
    task = "Radio"
    about = "How a dispatch goes out. The first rule that fits is used; with none, it is voiced."
    list_display = ["order", "from_priority", "to_priority", "when", "delivery", "agency"]


@admin.register(Disease)
class DiseaseAdmin(SettingAdmin):
    task = "Radio"
    about = 'Names that scripts replace with "universal precautions", wherever they were typed.'
    list_display = ["name", "also_typed"]
    search_fields = ["name", "also_typed"]


@admin.register(Phrase)
class PhraseAdmin(SettingAdmin):
    task = "Radio"
    about = "Shorthand in narratives, and how scripts say it."
    list_display = ["typed", "spoken", "radio_code"]
    search_fields = ["typed", "spoken"]


@admin.register(Script)
class ScriptAdmin(ReadOnlyAdmin):
    about = "Each script that was written, and who logged it as broadcast."
    list_display = ["written_at", "title", "incident", "delivery", "broadcast_at", "broadcast_by"]
    list_select_related = ["incident"]
    ordering = ["-pk"]
    date_hierarchy = "written_at"
    # The words may hold a records return, which is for dispatch staff alone.
    fields = [
        "written_at",
        "title",
        "incident",
        "delivery",
        "broadcast_at",
        "broadcast_by",
        "tones",
        "channels",
        "fault",
    ]
