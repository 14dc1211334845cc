from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.urls import reverse

from agencies.admin.base import RecordAdmin, SettingAdmin
from agencies.audit import snapshot
from agencies.backoffice.site import admin_page
from units.avl.devices import give_key
from units.models.devices import Device
from units.models.positions import AvlPolicy


@admin.register(AvlPolicy)
class AvlPolicyAdmin(SettingAdmin):
    task = "Units"
    about = "Which GPS fixes are believed, and how long tracks are kept."
    list_display = ["__str__", "track_days", "jump_meters", "worst_accuracy_meters"]


@admin.register(Device)
class DeviceAdmin(RecordAdmin):
    task = "Units"
    about = "Vehicle modems and phone apps that may report positions. All others are ignored."
    list_display = ["name", "agency", "vehicle", "call_sign", "enabled", "heard_at", "last_result"]
    list_filter = ["protocol", "enabled"]
    search_fields = ["name", "vehicle", "call_sign", "identifier", "network"]
    readonly_fields = ["heard_at", "last_result"]
    actions = ["make_keys"]

    def response_add(self, request: HttpRequest, obj: Any, post_url_continue: Any = None) -> Any:
        if obj.protocol == Device.Protocol.MODEM:
            return super().response_add(request, obj, post_url_continue)
        return self.make_keys(request, Device.objects.filter(pk=obj.pk))

    @admin.action(description="Give selected phone apps new keys", permissions=["change"])
    def make_keys(self, request: HttpRequest, devices: QuerySet[Device]) -> Any:
        trail, keys = self.trail(request), []
        for device in devices.exclude(protocol=Device.Protocol.MODEM):
            if self.has_change_permission(request, device):
                before = snapshot(device)
                keys.append((device.name, give_key(device)))
                trail.note(device, before, snapshot(device))
        trail.save()
        url = request.build_absolute_uri(reverse("osmand"))
        use = f"In the app, set the server to {url} and the device ID to its key."
        back = reverse("admin:units_device_changelist")
        return admin_page(
            request, "admin/secrets.html", "Device keys", secrets=keys, use=use, back=back
        )
