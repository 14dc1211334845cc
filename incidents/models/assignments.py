from django.db import models
from django.db.models import Q

from agencies.models.base import CenterOwned
from agencies.statements import QuickRow
from incidents.models.calls import Incident, due_index, moment
from units.models.units import Unit


class Assignment(QuickRow, CenterOwned):
    """One unit's part in one call."""

    class Ending(models.TextChoices):
        CLEARED = "cleared"
        CANCELED = "canceled"
        PREEMPTED = "preempted"
        SWAPPED = "swapped"
        MERGED = "merged"

    incident = models.ForeignKey(Incident, models.PROTECT, related_name="assignments")
    unit = models.ForeignKey(Unit, models.PROTECT, related_name="assignments")
    call_sign = models.CharField(max_length=20)
    is_primary = models.BooleanField(default=False)
    dispatched_at = models.DateTimeField()
    acknowledged_at = moment()
    en_route_at = moment()
    arrived_at = moment()
    cleared_at = moment()
    ending = models.CharField(max_length=10, choices=Ending, blank=True)
    clearance_code = models.CharField(max_length=20, blank=True)
    acknowledge_due_at = moment()
    overrode_recommendation = models.BooleanField(default=False)
    reason = models.CharField(max_length=500, blank=True)

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(
                fields=["unit"], condition=Q(cleared_at=None), name="one_call_for_a_unit"
            ),
            models.UniqueConstraint(
                fields=["incident"],
                condition=Q(cleared_at=None, is_primary=True),
                name="one_primary_for_a_call",
            ),
        ]
        indexes = [
            models.Index(fields=["center", "dispatched_at"], name="assignment_dispatched"),
            due_index("acknowledge_due_at", "assignment_acknowledge_due"),
        ]

    def __str__(self) -> str:
        return f"{self.call_sign} on {self.incident}"
