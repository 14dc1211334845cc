from django.contrib import admin
from django.http import HttpRequest

from agencies.admin.base import RecordAdmin
from training.models.traffic import Traffic


@admin.register(Traffic)
class TrafficAdmin(RecordAdmin):
    task = "Center"
    about = "How busy a practice center is. Start, pause and speed are on the console."
    list_display = ("__str__", "running", "speed", "calls_per_hour")
    fields = ("calls_per_hour", "most_waiting", "partner_minutes")

    def has_add_permission(self, request: HttpRequest, obj: object = None) -> bool:
        return False  # TRAFFIC ON makes it, and only in a practice center.

    def has_delete_permission(self, request: HttpRequest, obj: object = None) -> bool:
        return False
