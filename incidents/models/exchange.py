"""Calls that cross between centers, and the common codes that they travel under."""

import uuid

from django.contrib.postgres.fields import ArrayField
from django.core.validators import MaxValueValidator, RegexValidator
from django.db import models

from agencies.models.base import CenterOwned, Setting
from agencies.models.codes import Priority
from incidents.models.calls import Incident
from incidents.models.connections import Partner


def codes(help_text: str) -> ArrayField:  # type: ignore[type-arg]
    return ArrayField(
        models.CharField(max_length=20), default=list, blank=True, help_text=help_text
    )


class CommonType(Setting):
    preset_table = "common_types"
    preset_key = "code"

    code = models.CharField(
        "common code",
        max_length=20,
        validators=[RegexValidator(r"^[A-Z0-9]+\Z", "Use capitals and digits, such as BURGLARY.")],
        help_text="From APCO's common incident types.",
    )
    local_codes = codes("Your incident types that mean this. A call that comes in takes the first.")
    also_received = codes("Other common codes that come in as the first of those types.")

    class Meta:
        ordering = ["code"]
        verbose_name = "common incident type"
        constraints = [models.UniqueConstraint(fields=["center", "code"], name="common_type_once")]

    def __str__(self) -> str:
        return self.code


class CommonDisposition(Setting):
    preset_table = "common_dispositions"
    preset_key = "code"

    code = models.CharField(
        "common code",
        max_length=3,
        validators=[RegexValidator(r"^\d{2,3}\Z", "Use two digits, such as 01.")],
        help_text="From APCO's common disposition codes.",
    )
    local_codes = codes("Your clearance codes that mean this.")

    class Meta:
        ordering = ["code"]
        constraints = [
            models.UniqueConstraint(fields=["center", "code"], name="common_disposition_once")
        ]

    def __str__(self) -> str:
        return self.code


class CommonPriority(Setting):
    preset_table = "common_priorities"

    priority = models.ForeignKey(Priority, models.CASCADE, related_name="+")
    number = models.PositiveSmallIntegerField(
        "common priority",
        validators=[MaxValueValidator(10)],
        help_text="This scale runs the other way: 10 is the most urgent and 0 the least.",
    )

    class Meta:
        ordering = ["-number"]
        verbose_name_plural = "common priorities"
        constraints = [models.UniqueConstraint(fields=["priority"], name="common_priority_once")]

    def __str__(self) -> str:
        return f"{self.priority} is {self.number}"


class OutsideCall(CenterOwned):
    """What one sender last told us about a call, so that only its changes are applied."""

    incident = models.ForeignKey(Incident, models.PROTECT, related_name="outside")
    tracking_id = models.CharField(max_length=255)
    partner = models.ForeignKey(Partner, models.PROTECT, null=True, related_name="+")
    created_it = models.BooleanField(help_text="Only then do its changes replace our fields.")
    updated_at = models.DateTimeField()
    type = models.CharField(max_length=220, blank=True)
    priority = models.PositiveSmallIntegerField(null=True)
    location = models.TextField(blank=True)
    units = models.TextField(blank=True)
    closed = models.BooleanField(default=False)
    remarks = ArrayField(models.CharField(max_length=64), default=list, help_text="Digests.")

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["center", "tracking_id", "partner"],
                nulls_distinct=False,
                name="outside_call_once",
            )
        ]

    def __str__(self) -> str:
        return self.tracking_id


class Transfer(CenterOwned):
    """One side's record of a call offered by one center to another."""

    class Mode(models.TextChoices):
        TRANSFER = "transfer"
        SHARE = "share"

    class State(models.TextChoices):
        OFFERED = "offered"
        ACCEPTED = "accepted"
        REJECTED = "rejected"
        WITHDRAWN = "withdrawn"

    uid = models.UUIDField(default=uuid.uuid4)
    partner = models.ForeignKey(Partner, models.PROTECT, related_name="+")
    incoming = models.BooleanField()
    mode = models.CharField(max_length=10, choices=Mode)
    state = models.CharField(max_length=10, choices=State, default=State.OFFERED)
    incident = models.ForeignKey(Incident, models.PROTECT, null=True, related_name="transfers")
    their_number = models.CharField(max_length=40, blank=True)
    summary = models.TextField()
    note = models.CharField(max_length=500, blank=True)
    reason = models.CharField(max_length=500, blank=True, help_text="For a rejection.")
    offer = models.JSONField(null=True, help_text="The call as sent to us, until we answer.")
    offered_at = models.DateTimeField()
    delivered_at = models.DateTimeField(null=True)
    answered_at = models.DateTimeField(null=True)
    due_at = models.DateTimeField(null=True, db_index=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["partner", "uid"], name="transfer_once")]

    def __str__(self) -> str:
        return f"{self.get_mode_display()} {'from' if self.incoming else 'to'} {self.partner}"
