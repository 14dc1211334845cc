"""Channels, and the plans that say who is on which. The audio stays with the radio system."""

from django.contrib.postgres.fields import ArrayField
from django.core.exceptions import ValidationError
from django.db import models
from django.db.models.functions import Upper

from agencies.models.base import Code, Setting
from agencies.models.centers import Agency


class Channel(Code):
    preset_table = "channels"
    preset_key = "name"

    class Role(models.TextChoices):
        PRIMARY = "primary"
        SECONDARY = "secondary"
        SERVICE = "service"
        TACTICAL = "tactical"
        MUTUAL_AID = "mutual_aid"
        HOTLINE = "hotline"
        BACKUP = "backup", "Backup station"

    name = models.CharField(max_length=40, help_text="As it is said on the air.")
    aliases = ArrayField(
        models.CharField(max_length=40), default=list, blank=True, help_text="Other names to type."
    )
    role = models.CharField(max_length=12, choices=Role)
    order = models.PositiveSmallIntegerField(
        default=0, help_text="Its place in lists. Of two with one role, the lower is used first."
    )
    agency = models.ForeignKey(
        Agency,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text="Leave empty if it serves the whole center.",
    )
    dispatch_id = models.CharField(
        "dispatch ID",
        max_length=40,
        blank=True,
        help_text="What dispatch is called here, if not the agency's radio name.",
    )
    monitored = models.BooleanField(default=False, help_text="A dispatcher listens to it.")
    recorded = models.BooleanField(default=False)
    retention_days = models.PositiveSmallIntegerField(
        null=True, blank=True, help_text="How long the radio system keeps its recordings."
    )
    encrypted = models.BooleanField(default=False)
    shared = models.BooleanField(default=False, help_text="Other agencies use it too.")
    emergency_button = models.BooleanField(
        default=False, help_text="A radio jumps to this channel when its button is pressed."
    )

    class Meta:
        ordering = ["order", "name"]
        constraints = [
            models.UniqueConstraint(
                "center",
                Upper("name"),
                name="channel_name",
                violation_error_message="This center already has a channel with that name.",
            )
        ]

    def __str__(self) -> str:
        return self.name


class NetPlan(Setting):
    """One way of staffing the nets. It runs from its start until the next plan's."""

    preset_table = "net_plans"
    preset_key = "name"

    name = models.CharField(max_length=40)
    starts = models.TimeField(null=True, blank=True, help_text="Empty: used only by override.")
    primary = models.ForeignKey(
        Channel, models.PROTECT, related_name="+", help_text="For units that no net member covers."
    )
    service = models.ForeignKey(Channel, models.PROTECT, null=True, blank=True, related_name="+")

    class Meta:
        ordering = ["starts", "name"]
        constraints = [
            models.UniqueConstraint(fields=["center", "name"], name="net_plan_name"),
            models.UniqueConstraint(fields=["center", "starts"], name="net_plan_starts"),
        ]

    def __str__(self) -> str:
        return self.name


class NetMember(Setting):
    """The primary net of one agency or one district, under one plan. An agency's row wins."""

    preset_table = "net_members"

    plan = models.ForeignKey(NetPlan, models.CASCADE, related_name="members")
    channel = models.ForeignKey(Channel, models.PROTECT, related_name="+")
    agency = models.ForeignKey(Agency, models.PROTECT, null=True, blank=True, related_name="+")
    beat = models.CharField("beat or district", max_length=60, blank=True)

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(
                fields=["plan", "agency", "beat"], nulls_distinct=False, name="net_member_once"
            )
        ]

    def __str__(self) -> str:
        return f"{self.beat or self.agency} on {self.channel}"

    def clean(self) -> None:
        if not self.agency_id and not self.beat:
            raise ValidationError("Name an agency, a beat, or both.")


class ClosureRule(Setting):
    """Where everyone moves when exactly these nets are closed."""

    preset_table = "closure_rules"

    plan = models.ForeignKey(NetPlan, models.CASCADE, related_name="closure_rules")
    closed = models.ManyToManyField(Channel, related_name="+")
    move_to = models.ForeignKey(
        Channel,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text="For the units whose primary is closed.",
    )
    service = models.ForeignKey(
        Channel,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text="Empty keeps service traffic on each unit's primary.",
    )
    priority_only = models.BooleanField("priority traffic only", default=False)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Closure in {self.plan}"
