from datetime import datetime

from django.contrib.gis.db import models
from django.contrib.postgres.fields import ArrayField
from django.contrib.postgres.indexes import GinIndex
from django.db.models import Q

from agencies.models.base import CenterOwned
from agencies.models.centers import Agency, Center
from agencies.models.codes import IncidentType
from agencies.statements import QuickRow
from journal.models.events import PENDING_KILOBYTES
from units.models.units import Unit

# With these in an index, a report on times or procedure reads a quarter of what the rows hold.
REPORTED = (
    *("id", "agency", "merged_into", "entered_at", "dispatched_at", "arrived_at", "cleared_at"),
    *("priority", "units_needed", "cover_waived", "confidential", "status", "source", "beat"),
    "number",
)


class Source(models.TextChoices):
    EMERGENCY_LINE = "911", "9-1-1"
    TEXT = "text"
    BUSINESS_LINE = "business_line"
    DESK = "desk"
    ALARM_COMPANY = "alarm_company"
    OFFICER = "officer"
    OTHER_AGENCY = "other_agency"


def moment() -> models.DateTimeField[datetime | None, datetime | None]:
    return models.DateTimeField(null=True, blank=True)


def due_index(column: str, name: str, **armed: bool) -> models.Index:
    """A deadline's index holds only the few rows that are armed."""
    return models.Index(
        fields=[column], condition=Q(**{f"{column}__isnull": False}, **armed), name=name
    )


class Incident(QuickRow, CenterOwned):
    """A call for service. Codes and wording are copied in, so that history outlives renaming."""

    class Status(models.TextChoices):
        PENDING = "pending"
        ACTIVE = "active"
        CLOSED = "closed"

    class Queue(models.TextChoices):
        """What a pending call waits for. Only the dispatch queue runs the pending timer."""

        DISPATCH = "dispatch"
        DESK = "desk"
        SCHEDULED = "scheduled"
        ADVISORY = "advisory"

    number = models.CharField(max_length=40)
    agency = models.ForeignKey(Agency, models.PROTECT, related_name="+", db_index=False)
    type = models.ForeignKey(IncidentType, models.PROTECT, related_name="+", db_index=False)
    type_code = models.CharField(max_length=20)
    type_name = models.CharField(max_length=120)
    priority = models.PositiveSmallIntegerField()
    urgent = models.BooleanField(default=False)
    status = models.CharField(max_length=10, choices=Status, default=Status.PENDING)
    queue = models.CharField(max_length=10, choices=Queue, default=Queue.DISPATCH)
    source = models.CharField(max_length=20, choices=Source, default=Source.EMERGENCY_LINE)

    location_typed = models.CharField(max_length=300, blank=True)
    location = models.CharField(max_length=400)
    address = models.CharField(max_length=400, blank=True, help_text="Identifies the premises.")
    place = models.CharField(max_length=300, blank=True)
    sublocation = models.CharField(max_length=300, blank=True)
    cross_streets = ArrayField(models.CharField(max_length=300), default=list, blank=True)
    point = models.PointField(geography=True, null=True, blank=True, spatial_index=False)
    uncertainty_meters = models.PositiveIntegerField(null=True, blank=True)
    verified = models.BooleanField(default=False)
    beat = models.CharField(max_length=120, blank=True)
    contact_location = models.CharField(max_length=300, blank=True)
    hazard_count = models.PositiveSmallIntegerField(default=0)

    narrative = models.TextField(blank=True)
    answers = models.JSONField(default=dict, blank=True, help_text="To the entry questions.")
    plate = models.CharField(max_length=60, blank=True)
    in_progress = models.BooleanField(default=False)
    minutes_ago = models.PositiveIntegerField(null=True, blank=True)
    just_occurred = models.BooleanField(default=False)
    weapons = models.BooleanField(default=False)
    has_suspect = models.BooleanField("suspect information or a lead", default=False)
    safety_information = models.CharField(max_length=500, blank=True)
    confidential = models.BooleanField(default=False)
    requesting_agency = models.CharField(max_length=120, blank=True)
    special_unit = models.CharField(max_length=60, blank=True, help_text="Asked for, such as K9.")

    units_needed = models.PositiveSmallIntegerField(default=1)
    cover_waived = models.BooleanField(default=False)
    response_code = models.PositiveSmallIntegerField(null=True, blank=True)
    holding = models.BooleanField(default=False, help_text="No unit was free for it.")
    awaits_decision = models.BooleanField(default=False, help_text="A supervisor's, on sending.")
    wider_response_approved = models.BooleanField(default=False)
    held_for = models.ForeignKey(Unit, models.PROTECT, null=True, blank=True, related_name="+")
    held_for_sign = models.CharField(max_length=20, blank=True)
    unit_signs = ArrayField(models.CharField(max_length=20), default=list, blank=True)
    primary_sign = models.CharField(max_length=20, blank=True)
    scheduled_for = moment()
    callback_window = models.CharField(max_length=120, blank=True)

    received_at = models.DateTimeField()
    entered_at = models.DateTimeField()
    dispatched_at = moment()
    en_route_at = moment()
    arrived_at = moment()
    cleared_at = moment()
    late_entry = models.BooleanField(default=False)
    disposition = models.CharField(max_length=20, blank=True)
    disposition_name = models.CharField(max_length=120, blank=True)
    transferred_to = models.CharField(max_length=120, blank=True)
    merged_into = models.ForeignKey("self", models.PROTECT, null=True, blank=True, related_name="+")
    links = models.ManyToManyField("self", blank=True)

    due_at = moment()
    overdue = models.BooleanField(default=False)
    callback_due_at = moment()
    desk_notice_due_at = moment()
    approval_due_at = moment()

    version = models.PositiveIntegerField(default=1)
    field_versions = models.JSONField(default=dict, help_text="When each field was last edited.")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["center", "number"], name="incident_number"),
            models.CheckConstraint(
                condition=~Q(status="closed", disposition=""), name="closed_with_disposition"
            ),
        ]
        indexes = [
            models.Index(fields=["center"], condition=~Q(status="closed"), name="incident_open"),
            models.Index(
                fields=["center", "received_at"], include=REPORTED, name="incident_received"
            ),
            models.Index(fields=["center", "address", "received_at"], name="incident_address"),
            due_index("due_at", "incident_due", overdue=False),
            due_index("callback_due_at", "incident_callback_due"),
            due_index("desk_notice_due_at", "incident_desk_notice_due"),
            due_index("approval_due_at", "incident_approval_due"),
            due_index("scheduled_for", "incident_scheduled"),
        ]

    def __str__(self) -> str:
        return self.number

    @property
    def is_open(self) -> bool:
        return self.status != self.Status.CLOSED

    @property
    def needs_cover(self) -> bool:
        return self.units_needed > 1 and not self.cover_waived

    @property
    def summary(self) -> str:
        return f"{self.number} {self.type_code} at {self.location}"


class Caller(models.Model):
    incident = models.ForeignKey(Incident, models.PROTECT, related_name="callers")
    name = models.CharField(max_length=120, blank=True)
    phone = models.CharField(max_length=40, blank=True)
    address = models.CharField(max_length=300, blank=True)
    source = models.CharField(max_length=20, choices=Source, default=Source.EMERGENCY_LINE)
    at = models.DateTimeField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return ", ".join(filter(None, [self.name, self.phone, self.address]))


class SearchText(models.Model):
    """Words that find a call. Apart from it, so that a status change rewrites no trigram index."""

    incident = models.OneToOneField(Incident, models.PROTECT, primary_key=True, related_name="+")
    center = models.ForeignKey(Center, models.PROTECT, related_name="+", db_index=False)
    received_at = models.DateTimeField()
    text = models.TextField(help_text="In capitals.")

    class Meta:
        indexes = [
            models.Index(fields=["center", "received_at"], name="search_received"),
            GinIndex(
                fields=["text"],
                opclasses=["gin_trgm_ops"],
                name="search_trigrams",
                gin_pending_list_limit=PENDING_KILOBYTES,
            ),
        ]

    def __str__(self) -> str:
        return self.text[:60]


class NumberSeries(CenterOwned):
    """The last count used after one prefix, such as a date."""

    prefix = models.CharField(max_length=40)
    last = models.PositiveIntegerField(default=0)

    class Meta:
        verbose_name_plural = "number series"
        constraints = [models.UniqueConstraint(fields=["center", "prefix"], name="number_series")]

    def __str__(self) -> str:
        return f"{self.prefix} to {self.last}"
