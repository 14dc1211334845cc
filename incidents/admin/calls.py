"""Past and present calls, to read. A confidential call appears on none of these pages."""

from typing import Any

from django.contrib import admin
from django.db.models import Exists, OuterRef, QuerySet
from django.http import HttpRequest

from agencies.admin.base import ReadOnlyAdmin
from incidents.models.assignments import Assignment
from incidents.models.calls import Caller, Incident
from incidents.models.prompts import Prompt
from journal.models.events import Event


class AssignmentInline(admin.TabularInline[Assignment, Incident]):
    model = Assignment
    fields = [
        "call_sign",
        "is_primary",
        "dispatched_at",
        "arrived_at",
        "cleared_at",
        "clearance_code",
    ]


class CallerInline(admin.TabularInline[Caller, Incident]):
    model = Caller


@admin.register(Incident)
class IncidentAdmin(ReadOnlyAdmin):
    about = "Every call, with its callers and units. Confidential calls are left out."
    list_display = ["number", "received_at", "type_code", "priority", "location", "disposition"]
    list_filter = ["received_at", "status", "agency"]
    search_fields = ["number", "address", "type_code"]
    ordering = ["-pk"]
    show_full_result_count = False
    inlines = [CallerInline, AssignmentInline]
    fieldsets = [
        (None, {"fields": ["number", "agency", "type_code", "type_name", "priority", "status"]}),
        ("Where and what", {"fields": ["location", "beat", "verified", "source", "narrative"]}),
        ("Times", {"fields": ["received_at", "dispatched_at", "arrived_at", "cleared_at"]}),
        ("Outcome", {"fields": ["disposition", "disposition_name", "transferred_to"]}),
    ]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Incident]:
        return super().get_queryset(request).filter(confidential=False)


@admin.register(Prompt)
class PromptAdmin(ReadOnlyAdmin):
    about = "Approvals, notices and checks, and how each was answered."
    list_display = ("opened_at", "text", "owner", "answer", "answered_by", "answered_at")
    list_filter = ["opened_at", "kind"]
    search_fields = ["text", "answered_by"]
    ordering = ["-pk"]
    show_full_result_count = False
    fields = [*list_display, "kind", "due_at", "note"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Prompt]:
        return super().get_queryset(request).exclude(incident__confidential=True)


@admin.register(Event)
class EventAdmin(ReadOnlyAdmin):
    """Here rather than with the journal, because only a call knows that it is confidential."""

    about = "The journal of everything done at this center. Restricted entries are left out."
    list_display = ("seq", "at", "actor", "incident", "unit", "text")
    list_filter = ["recorded_at"]
    search_fields = ["=incident", "=unit", "=actor"]
    search_help_text = "A whole call number, call sign or login."
    ordering = ["-seq"]
    show_full_result_count = False
    fields = [*list_display, "kind", "position", "recorded_at", "digest"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        hidden = Incident.objects.filter(
            center=OuterRef("center"), number=OuterRef("incident"), confidential=True
        )
        return super().get_queryset(request).filter(~Exists(hidden), audience__isnull=True)
