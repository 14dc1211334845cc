from django.contrib import admin

from agencies.admin.base import ReadOnlyAdmin, RecordAdmin, SettingAdmin
from agencies.tables import Table
from radio.models.emergencies import ContactAttempt, ContactStep, Emergency, Radio
from radio.models.medical import MedicalQuestion


@admin.register(Radio)
class RadioAdmin(RecordAdmin):
    task = "Radio"
    about = "Who carries each radio, so that its emergency button names a unit."
    list_display = ["radio_id", "agency", "officer", "vehicle", "call_sign", "note"]
    list_filter = ["agency"]
    list_select_related = ["agency", "officer"]
    search_fields = ["radio_id", "vehicle", "call_sign", "note"]
    table = Table(
        Radio,
        key=["radio_id"],
        columns=["agency", "vehicle", "call_sign", "note"],
        spellings={"radio_id": ["id", "rid", "radio", "subscriber id"]},
    )


@admin.register(ContactStep)
class ContactStepAdmin(SettingAdmin):
    task = "Radio"
    about = "The ways of trying to reach a unit after its emergency, in order."
    list_display = ["order", "text", "unknown_radio_only"]
    list_display_links = ["order", "text"]


@admin.register(MedicalQuestion)
class MedicalQuestionAdmin(SettingAdmin):
    task = "Radio"
    about = "What an officer is asked when requesting fire or an ambulance."
    list_display = ["order", "text", "answer", "only_for", "from_age"]
    list_display_links = ["order", "text"]


class ContactAttemptInline(admin.TabularInline[ContactAttempt, Emergency]):
    model = ContactAttempt
    fields = ["step", "answered", "at", "by"]


@admin.register(Emergency)
class EmergencyAdmin(ReadOnlyAdmin):
    about = "Every emergency activation, false ones too."
    list_display = ["raised_at", "who", "source", "acknowledged_at", "resolved_at", "false_alarm"]
    list_filter = ["source", "false_alarm"]
    fields = [
        "raised_at",
        "who",
        "source",
        "acknowledged_at",
        "resolved_at",
        "false_alarm",
        "radio_id",
        "incident",
        "acknowledged_by",
        "resolved_by",
        "ladder",
    ]
    inlines = [ContactAttemptInline]
    ordering = ["-pk"]
    date_hierarchy = "raised_at"
