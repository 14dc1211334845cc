from django.contrib import admin

from agencies.admin.base import ReadOnlyAdmin, SettingAdmin
from radio.models.channels import Channel, ClosureRule, NetMember, NetPlan
from radio.models.nets import Patch, Restriction
from radio.models.policy import RadioPolicy


@admin.register(RadioPolicy)
class RadioPolicyAdmin(SettingAdmin):
    task = "Radio"
    about = "Tones, breaks, closed channels, pursuits and medical requests."
    fieldsets = [
        (None, {"fields": ["agency", "overrides"]}),
        (
            "What is said",
            {
                "fields": [
                    "dispatch_id",
                    "plain_language",
                    "details_words",
                    "break_words",
                    "continuing",
                    "end_with_time",
                ]
            },
        ),
        (
            "Tones",
            {"fields": ["alert_tones", "tone_only_fresh", "tone_weapons", "tone_unit_approval"]},
        ),
        (
            "Closing a channel",
            {"fields": ["restriction_name", "marker_seconds", "reopen_by_involved"]},
        ),
        (
            "Officer safety",
            {
                "fields": [
                    "emergency_name",
                    "pursuit_avl_seconds",
                    "pursuit_closes_channel",
                    "shooting_types",
                    "watch_commander_role",
                    "medical_response_code",
                    "medical_skip_transferred",
                    "assumed",
                ]
            },
        ),
    ]


@admin.register(Channel)
class ChannelAdmin(SettingAdmin):
    task = "Radio"
    about = "The channels and what each is for."
    list_display = ["name", "role", "aliases", "monitored", "recorded", "encrypted", "retired"]
    list_filter = ["role", "retired"]
    search_fields = ["name", "aliases"]


class NetMemberInline(admin.TabularInline[NetMember, NetPlan]):
    model = NetMember
    fields = ["channel", "agency", "beat"]
    extra = 1


class ClosureRuleInline(admin.TabularInline[ClosureRule, NetPlan]):
    model = ClosureRule
    fields = ["closed", "move_to", "service", "priority_only"]
    extra = 1


@admin.register(NetPlan)
class NetPlanAdmin(SettingAdmin):
    task = "Radio"
    about = "Who is on which net at each time of day, and where they go when one is closed."
    list_display = ["name", "starts", "primary", "service"]
    inlines = [NetMemberInline, ClosureRuleInline]


@admin.register(Restriction)
class RestrictionAdmin(ReadOnlyAdmin):
    about = "Each time a channel was closed."
    list_display = ["channel_name", "name", "started_at", "started_by", "ended_at", "ended_by"]
    fields = ["channel_name", "name", "started_at", "started_by", "ended_at", "ended_by"]
    ordering = ["-pk"]
    date_hierarchy = "started_at"


@admin.register(Patch)
class PatchAdmin(ReadOnlyAdmin):
    about = "Patches, multi-selects and CommLink, with their owners."
    list_display = ["kind", "channels", "owner", "started_at", "started_by", "ended_at", "ended_by"]
    fields = ["kind", "channels", "owner", "started_at", "started_by", "ended_at", "ended_by"]
    ordering = ["-pk"]
    date_hierarchy = "started_at"
