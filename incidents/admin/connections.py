from collections.abc import Iterator
from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.urls import reverse

from agencies.admin.base import RecordAdmin, SettingAdmin
from agencies.backoffice.checklist import Step, setup_check
from agencies.models.centers import Center
from incidents.models.connections import Follower, Gateway, Partner, Webhook
from incidents.models.exchange import CommonDisposition, CommonPriority, CommonType
from incidents.models.hot_list import HotListEntry
from journal.selectors.board import head_seq

PROGRESS = ["delivery", "cursor", "delivered_at"]


@admin.register(Gateway)
class GatewayAdmin(RecordAdmin):
    task = "Information"
    about = "The state gateway that plate and person checks are sent to."
    list_display = ["name", "url", "seconds", "enabled"]


class FollowerAdmin(RecordAdmin):
    task = "Exchange"
    actions = ["try_now"]

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return [*self.readonly_fields, *PROGRESS] if obj else []

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        if change:
            # A worker may have moved on since the form was read, and a mended address is due a try.
            obj.refresh_from_db(fields=["cursor", "busy_until", "failures"])
            obj.busy_until = None if obj.failures else obj.busy_until
        super().save_model(request, obj, form, change)

    @admin.display(description="Delivery")
    def delivery(self, follower: Follower) -> str:
        behind = head_seq(follower.center_id) - (follower.cursor or 0)
        if follower.failures:
            return f"Failing, {behind} events behind: {follower.last_error}"
        return f"{behind} events behind" if behind else "Up to date"

    @admin.action(
        description="Try selected %(verbose_name_plural)s again now", permissions=["change"]
    )
    def try_now(self, request: HttpRequest, followers: QuerySet[Any]) -> None:
        count = followers.filter(failures__gt=0).update(busy_until=None)
        self.message_user(request, f"{count} will be tried in a moment.")


@admin.register(Webhook)
class WebhookAdmin(FollowerAdmin):
    about = "Systems that are sent every event, or approved public notifications."
    list_display = ["name", "carries", "url", "enabled", "delivery"]


@admin.register(Partner)
class PartnerAdmin(FollowerAdmin):
    about = "Centers that calls can be transferred to or shared with. Each must list the other."
    list_display = ["name", "code", "url", "neighbor", "enabled", "delivery"]
    readonly_fields = ["inbox"]

    def get_fields(self, request: HttpRequest, obj: Any = None) -> list[Any]:
        own = ["name", "code", "url", "neighbor", "secret", "enabled"]
        return [*own, *self.get_readonly_fields(request, obj)]

    @admin.display(description="Our inbox for them")
    def inbox(self, partner: Partner) -> str:
        path = reverse("partner-inbox", args=[partner.center.slug, partner.code])
        return (
            "Not needed on one server."
            if partner.neighbor
            else f"This server's address, then {path}"
        )


@admin.register(CommonType)
class CommonTypeAdmin(SettingAdmin):
    task = "Exchange"
    about = "What your incident types are called in an EIDO. One not listed goes out as TROUBLE."
    list_display = ["code", "local_codes", "also_received"]
    search_fields = ["code", "local_codes", "also_received"]


@admin.register(CommonDisposition)
class CommonDispositionAdmin(SettingAdmin):
    task = "Exchange"
    about = "What your clearance codes are called in an EIDO. One not listed goes out as 18."
    list_display = ["code", "local_codes"]


@admin.register(CommonPriority)
class CommonPriorityAdmin(SettingAdmin):
    task = "Exchange"
    about = "Your priorities on the EIDO's scale, where 10 is the most urgent."
    list_display = ["priority", "number"]


@setup_check
def records_and_receivers(center: Center) -> Iterator[Step]:
    searched = Gateway.objects.filter(center=center, enabled=True).exists()
    searched = searched or HotListEntry.objects.filter(center=center).exists()
    missing = "" if searched else "With no hot list and no gateway, checks search only your BOLOs."
    yield Step("Records checks", "admin:incidents_hotlistentry_changelist", missing)
    for model in (Webhook, Partner):
        for each in model.objects.filter(center=center, enabled=True, failures__gt=0):
            page = f"admin:incidents_{model._meta.model_name}_changelist"
            yield Step(f"Delivery to {each}", page, f"It is failing: {each.last_error}.")
