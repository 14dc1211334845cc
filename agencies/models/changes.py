import pgtrigger
from django.db import models

from agencies.models.base import CenterOwned
from agencies.models.centers import Agency
from agencies.models.people import User


class ConfigChange(CenterOwned):
    """One change to a center's configuration or records, with the values before and after."""

    class Action(models.TextChoices):
        ADDED = "added"
        CHANGED = "changed"
        REMOVED = "removed"

    at = models.DateTimeField("when", auto_now_add=True)
    user = models.ForeignKey(
        User, models.PROTECT, null=True, related_name="+", verbose_name="changed by"
    )
    via = models.CharField(max_length=200, help_text="The admin, a command, or a file's name.")
    # Without a constraint, so that the trail outlives an agency that was added by mistake.
    agency = models.ForeignKey(
        Agency, models.DO_NOTHING, null=True, related_name="+", db_constraint=False
    )
    table = models.CharField(max_length=100)
    row_id = models.CharField(max_length=64)
    subject = models.CharField(max_length=200)
    action = models.CharField(max_length=10, choices=Action)
    before = models.JSONField(default=dict)
    after = models.JSONField(default=dict)

    class Meta:
        ordering = ["-id"]
        verbose_name = "configuration change"
        indexes = [models.Index(fields=["table", "row_id"], name="config_change_row")]
        triggers = [
            pgtrigger.Protect(name="append_only", operation=pgtrigger.Update | pgtrigger.Delete)
        ]

    def __str__(self) -> str:
        return f"{self.subject} {self.action}"
