from typing import Any

from django.contrib import admin
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpRequest

from agencies.admin.base import ReadOnlyAdmin, RecordAdmin, SettingAdmin
from agencies.backoffice.scope import scope_of
from agencies.tables import Table
from incidents.actions.bolos import cancel_bolo
from incidents.models.bolos import Bolo, CapMessage
from incidents.models.checks import RecordsCheck
from incidents.models.desk import Contact
from incidents.models.hot_list import HotListEntry
from incidents.models.information import BoloKind, HitRule, InformationPolicy, WarrantStep
from incidents.records.importing import BOLO_FIELDS, BoloImport, store_bolo
from journal.actors import Actor

CAP_COLUMNS = ("received_at", "sender", "identifier", "status", "type", "result")
CHECK_COLUMNS = ("asked_at", "asked_by", "call_sign", "kind", "subject", "legal_basis")
SPELLINGS = {
    "plate": ["license plate", "plate number", "license", "lic", "tag"],
    "state": ["plate state", "st", "lis"],
    "born": ["dob", "birth date", "birthdate"],
    "last_name": ["last", "surname"],
    "first_name": ["first", "given name"],
    "summary": ["reason", "description", "remarks", "charge"],
}


@admin.register(InformationPolicy)
class InformationPolicyAdmin(SettingAdmin):
    task = "Information"
    about = "How checks are run and voiced, and what a public notification needs."
    list_display = ["__str__", "overrides", "assumed"]


@admin.register(BoloKind)
class BoloKindAdmin(SettingAdmin):
    task = "Information"
    about = "BOLOs, alerts and broadcasts: how long each kind lasts, and its checklist."
    list_display = ["code", "name", "hours", "opens_incident", "cap_event_codes", "retired"]


@admin.register(HitRule)
class HitRuleAdmin(SettingAdmin):
    task = "Information"
    about = "What is asked and said for each kind of hit, and which ones start cover."
    list_display = ["kind", "clear_to_copy", "said_as", "starts_cover", "escalates"]


@admin.register(WarrantStep)
class WarrantStepAdmin(SettingAdmin):
    task = "Information"
    about = "The steps that every warrant hit is tracked through."
    list_display = ["order", "text", "applies"]
    list_display_links = ["text"]


@admin.register(HotListEntry)
class HotListAdmin(RecordAdmin):
    task = "Information"
    about = "Your own stolen vehicles, warrants and other records. Every check searches them."
    list_display = [
        "kind",
        "plate",
        "state",
        "last_name",
        "first_name",
        "born",
        "summary",
        "expires",
    ]
    list_filter = ["kind"]
    search_fields = ["plate", "number", "last_name", "first_name", "summary", "held_by"]
    ordering = ["-pk"]
    table = Table(
        HotListEntry,
        key=["kind", "plate", "state", "number", "last_name", "first_name", "born", "held_by"],
        columns=["color", "year", "make", "model", "summary", "details", "local", "expires"],
        spellings={
            **SPELLINGS,
            "kind": ["type", "category", "status"],
            "number": ["vin", "serial", "serial number", "dl", "oln"],
            "held_by": ["agency", "case", "case number"],
            "expires": ["expiry", "expiration", "expiration date"],
        },
    )


@admin.register(Contact)
class ContactAdmin(RecordAdmin):
    task = "Information"
    about = "Whom to call, in business hours and after them."
    list_display = ["name", "service", "phone", "after_hours_phone", "opens", "closes"]
    search_fields = ["name", "service"]
    table = Table(
        Contact,
        key=["name"],
        columns=["service", "phone", "after_hours_phone", "opens", "closes", "days", "call_out"],
        spellings={"after_hours_phone": ["after hours"], "call_out": ["instructions", "notes"]},
    )


@admin.register(Bolo)
class BoloAdmin(RecordAdmin):
    task = "Information"
    about = "BOLOs in force. What is entered here reaches the consoles and the history at once."
    list_display = ["__str__", "summary", "plate", "last_name", "expires_at"]
    search_fields = ["summary", "details", "plate", "last_name"]
    fields = ["kind", *BOLO_FIELDS]
    actions = ["cancel"]
    table = Table(
        Bolo,
        key=["kind", "summary", "plate"],
        columns=[name for name in BOLO_FIELDS if name not in ("summary", "plate")],
        spellings={**SPELLINGS, "kind": ["type"]},
        importer=BoloImport,
    )

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        in_force = super().get_queryset(request).filter(ended_at=None)
        return in_force.exclude(incident__confidential=True)

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return ["kind"] if obj else []

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        store_bolo(_actor(request), obj)

    def save_related(self, *args: Any) -> None:
        """The journal has the change, so it is not audited as configuration too."""

    @admin.action(description="Cancel selected BOLOs", permissions=["change"])
    @transaction.atomic
    def cancel(self, request: HttpRequest, bolos: QuerySet[Bolo]) -> None:
        for bolo in bolos:
            cancel_bolo(actor=_actor(request), bolo=bolo)
        self.message_user(request, f"Canceled {len(bolos)}.")


@admin.register(CapMessage)
class CapMessageAdmin(ReadOnlyAdmin):
    about = "Every CAP alert received, and what was done with it."
    list_display = fields = CAP_COLUMNS
    list_filter = ["result"]
    search_fields = ["sender", "identifier"]


@admin.register(RecordsCheck)
class RecordsCheckAdmin(ReadOnlyAdmin):
    about = "Who asked about which plate or person. The returns are not shown here."
    list_display = fields = CHECK_COLUMNS
    list_filter = ["kind"]
    search_fields = ["asked_by", "call_sign", "plate", "last_name", "number"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        return super().get_queryset(request).exclude(incident__confidential=True)


def _actor(request: HttpRequest) -> Actor:
    """The admin has already checked the administrator's role."""
    scope = scope_of(request)
    return Actor.system(scope.center, scope.user.username)
