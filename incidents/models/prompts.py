from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.db.models import Q

from agencies.models.base import CenterOwned
from agencies.models.centers import Agency
from agencies.models.people import Role
from incidents.models.calls import Incident, due_index, moment
from units.models.units import Unit


class Prompt(CenterOwned):
    """Something that waits for a person: it has an owner, a deadline and a recorded answer."""

    kind = models.CharField(max_length=40)
    text = models.TextField()
    owner = models.CharField(max_length=20, choices=Role)
    answers = ArrayField(models.CharField(max_length=40))
    agency = models.ForeignKey(Agency, models.PROTECT, null=True, blank=True, related_name="+")
    incident = models.ForeignKey(
        Incident, models.PROTECT, null=True, blank=True, related_name="prompts"
    )
    unit = models.ForeignKey(Unit, models.PROTECT, null=True, blank=True, related_name="prompts")
    data = models.JSONField(default=dict, blank=True)
    urgent = models.BooleanField(default=False)
    opened_at = models.DateTimeField()
    due_at = moment()
    overdue = models.BooleanField(default=False)
    answered_at = moment()
    answered_by = models.TextField(blank=True)
    answer = models.CharField(max_length=40, blank=True)
    note = models.TextField(blank=True)

    class Meta:
        indexes = [
            models.Index(fields=["center"], condition=Q(answered_at=None), name="prompt_open"),
            models.Index(fields=["center", "opened_at"], name="prompt_opened"),
            due_index("due_at", "prompt_due", overdue=False, answered_at__isnull=True),
        ]

    def __str__(self) -> str:
        return self.text


class RollCall(CenterOwned):
    """A night's roll call. Its time is drawn ahead and is shown to no one until it comes."""

    night = models.DateField()
    due_at = moment()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["center", "night"], name="roll_call_night")]
        indexes = [due_index("due_at", "roll_call_due")]

    def __str__(self) -> str:
        return f"Roll call of {self.night}"
