from django.contrib import admin

from agencies.admin.base import ReadOnlyAdmin, SettingAdmin
from radio.models.checklists import Checklist, ChecklistRun, ChecklistStep, RunStep


class StepInline(admin.StackedInline[ChecklistStep, Checklist]):
    model = ChecklistStep
    fields = [("order", "text"), ("effect", "words"), "channels"]
    extra = 1


@admin.register(Checklist)
class ChecklistAdmin(SettingAdmin):
    task = "Radio"
    about = "What to do when the radio fails, and the equipment tests that come around."
    list_display = ["name", "code", "outage", "failsoft", "repeats", "retired"]
    inlines = [StepInline]


class RunStepInline(admin.TabularInline[RunStep, ChecklistRun]):
    model = RunStep
    fields = ["number", "text", "done_at", "done_by", "skipped", "note"]


@admin.register(ChecklistRun)
class ChecklistRunAdmin(ReadOnlyAdmin):
    about = "The outage and equipment log: who did each step, and when."
    list_display = ["name", "started_at", "started_by", "ended_at", "ended_by"]
    list_filter = ["outage"]
    fields = ["name", "started_at", "started_by", "ended_at", "ended_by", "moved_to"]
    inlines = [RunStepInline]
    ordering = ["-pk"]
    date_hierarchy = "started_at"
