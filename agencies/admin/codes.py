from django.contrib import admin

from agencies.admin.base import SettingAdmin
from agencies.models.codes import ClearanceCode, IncidentType, Priority, UnitStatus
from agencies.tables.codes import CLEARANCE_CODES, INCIDENT_TYPES


@admin.register(Priority)
class PriorityAdmin(SettingAdmin):
    task = "Call taking"
    about = "How urgent calls are, and how long each may wait."
    list_display = ["level", "name", "urgent", "pending_minutes", "callback_minutes", "retired"]
    list_display_links = ["level", "name"]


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
