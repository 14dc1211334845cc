"""The state of the air: what is closed, patched and overridden, and who works which channel."""

from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.db.models import Q

from agencies.models.base import CenterOwned
from agencies.models.centers import Agency
from incidents.models.calls import Incident, moment
from radio.models.channels import Channel, NetPlan
from units.models.units import Unit


class NetState(CenterOwned):
    """One row for a center, made when first needed."""

    override = models.ForeignKey(NetPlan, models.SET_NULL, null=True, related_name="+")
    announced_plan = models.CharField(max_length=40, blank=True)
    moved_to = models.ForeignKey(
        Channel, models.PROTECT, null=True, related_name="+", help_text="During an outage."
    )

    class Meta:
        constraints = [models.UniqueConstraint(fields=["center"], name="net_state_once")]

    def __str__(self) -> str:
        return f"Nets of {self.center}"


class Restriction(CenterOwned):
    """A channel held for one incident's traffic: a net closure, a Code 33, clearing the air."""

    channel = models.ForeignKey(Channel, models.PROTECT, related_name="+")
    channel_name = models.CharField(max_length=40)
    name = models.CharField(max_length=30, help_text="What the center calls it.")
    incident = models.ForeignKey(Incident, models.PROTECT, null=True, related_name="+")
    unit = models.ForeignKey(Unit, models.PROTECT, null=True, related_name="+")
    reason = models.CharField(max_length=300, blank=True)
    marker_seconds = models.PositiveSmallIntegerField()
    for_emergency = models.BooleanField(default=False)
    started_at = models.DateTimeField()
    started_by = models.TextField()
    ended_at = moment()
    ended_by = models.TextField(blank=True)

    class Meta:
        ordering = ["pk"]
        verbose_name = "channel restriction"
        constraints = [
            models.UniqueConstraint(
                fields=["center", "channel"], condition=Q(ended_at=None), name="restricted_once"
            )
        ]

    def __str__(self) -> str:
        return f"{self.channel_name}: {self.name}"


class Patch(CenterOwned):
    class Kind(models.TextChoices):
        PATCH = "patch"
        MULTI_SELECT = "multi_select", "Multi-select"
        COMMLINK = "commlink", "CommLink"

    kind = models.CharField(max_length=12, choices=Kind)
    # Names, not references: one side is often another agency's talk group.
    channels = ArrayField(models.CharField(max_length=40))
    agency = models.ForeignKey(
        Agency, models.PROTECT, null=True, related_name="+", help_text="Empty for an outside one."
    )
    owner = models.CharField(max_length=120)
    run = models.ForeignKey("radio.ChecklistRun", models.PROTECT, null=True, related_name="+")
    started_at = models.DateTimeField()
    started_by = models.TextField()
    ended_at = moment()
    ended_by = models.TextField(blank=True)

    class Meta:
        ordering = ["pk"]
        verbose_name_plural = "patches"

    def __str__(self) -> str:
        return f"{self.get_kind_display()} of {' + '.join(self.channels)}"


class ChannelPost(CenterOwned):
    """The dispatcher who works a channel."""

    channel = models.OneToOneField(Channel, models.CASCADE, related_name="+")
    dispatcher = models.CharField(max_length=150)

    def __str__(self) -> str:
        return f"{self.dispatcher} on {self.channel}"
