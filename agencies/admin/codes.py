from typing import Any

from django.contrib import admin
from django.http import HttpRequest

from agencies.admin.base import SettingAdmin
from agencies.backoffice.forms import ScopedForm
from agencies.models.centers import Center
from agencies.models.codes import ClearanceCode, IncidentType, Priority, UnitStatus
from agencies.tables.codes import CLEARANCE_CODES, INCIDENT_TYPES


def priority_choices(center: Center) -> list[tuple[int, str]]:
    return [(each.level, str(each)) for each in center.settings(Priority) if not each.retired]


class PriorityForm(ScopedForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        names = {"dispatched": "Dispatched"} | {
            each.code: each.name
            for each in self.scope.center.settings(UnitStatus)
            if each.use != UnitStatus.Use.OFF_CALL and not each.retired
        }
        self.offer("answered_status", list(names.items()))


@admin.register(Priority)
class PriorityAdmin(SettingAdmin):
    task = "Call taking"
    about = "How urgent calls are, and how long each may wait."
    list_display = ["level", "name", "urgent", "pending_minutes", "callback_minutes", "retired"]
    list_display_links = ["level", "name"]
    form = PriorityForm

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return ["level"] if obj else []  # Open calls, plans and policies hold the number.


@admin.register(IncidentType)
class IncidentTypeAdmin(SettingAdmin):
    task = "Call taking"
    about = "The kinds of call, each with its priority and what it needs."
    table = INCIDENT_TYPES
    list_display = ["code", "description", "priority", "units_needed", "alert_tone", "retired"]
    list_filter = ["priority", "alert_tone", "retired"]
    list_select_related = ["priority"]
    search_fields = ["code", "description"]
    fieldsets = [
        (None, {"fields": ["code", "description", "priority", "retired"]}),
        (
            "Response",
            {"fields": ["units_needed", "alert_tone", "avl_dispatch", "on_scene_minutes"]},
        ),
        (
            "Handling",
            {
                "fields": [
                    "report_call",
                    "custody_call",
                    "desk_report",
                    "alarm",
                    "advisory",
                    "outside_request",
                    "opens_area_search",
                    "purpose",
                    "assumed",
                ]
            },
        ),
    ]


@admin.register(ClearanceCode)
class ClearanceCodeAdmin(SettingAdmin):
    task = "Dispatching"
    about = "How a call can end. The primary unit's code becomes the disposition."
    table = CLEARANCE_CODES
    list_display = ["code", "description", "dispatcher_only", "purpose", "retired"]
    list_filter = ["dispatcher_only", "retired"]
    search_fields = ["code", "description"]


@admin.register(UnitStatus)
class UnitStatusAdmin(SettingAdmin):
    task = "Units"
    about = "What a unit can be doing, its radio codes, and when it is checked."
    list_display = ["name", "code", "aliases", "available", "can_be_pulled", "check_minutes"]
    list_filter = ["use", "retired"]
    search_fields = ["code", "name", "aliases"]

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return ["code"] if obj else []  # Units on duty and MDCs hold it.
