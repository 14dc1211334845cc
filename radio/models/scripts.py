from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.db.models import Q

from agencies.models.base import CenterOwned
from agencies.models.centers import Agency
from agencies.statements import QuickRow
from incidents.models.calls import Incident, due_index, moment
from radio.models.wording import Delivery


class Script(QuickRow, CenterOwned):
    """Words written for a dispatcher to say, and whether they were said."""

    kind = models.CharField(max_length=40)
    title = models.CharField(max_length=120)
    agency = models.ForeignKey(Agency, models.PROTECT, null=True, related_name="+", db_index=False)
    incident = models.ForeignKey(Incident, models.PROTECT, null=True, related_name="+")
    unit_ids = ArrayField(models.BigIntegerField(), default=list)
    reassignment = models.BooleanField(default=False, help_text="A unit left a lower priority.")
    by_avl = models.BooleanField(default=False, help_text="The closest units were sent.")

    delivery = models.CharField(max_length=10, choices=Delivery)
    tones = models.PositiveSmallIntegerField(default=0)
    channels = ArrayField(models.CharField(max_length=40), default=list)
    text = models.TextField(blank=True)
    second_step = models.TextField(blank=True)
    fault = models.TextField(blank=True, help_text="Why the plain script was used instead.")

    written_at = models.DateTimeField()
    called_at = moment()  # The first of two steps was said.
    answered_at = moment()
    broadcast_at = moment()
    broadcast_by = models.TextField(blank=True)
    current = models.BooleanField(default=True, help_text="Still on the console.")
    expires_at = moment()

    class Meta:
        ordering = ["pk"]
        indexes = [
            models.Index(fields=["center"], condition=Q(current=True), name="script_current"),
            due_index("expires_at", "script_expires", current=True),
        ]

    def __str__(self) -> str:
        return self.title

    @property
    def steps(self) -> list[str]:
        return [step for step in (self.text, self.second_step) if step]
