import pgtrigger
from django.conf import settings
from django.contrib.postgres.fields import ArrayField
from django.contrib.postgres.indexes import GinIndex
from django.db import models

from agencies.models.base import CenterOwned
from agencies.models.centers import Center
from agencies.statements import QuickRow

# The kinds of event that reports count.
REPORTED = [
    "timer.expired",
    "timer.reset",
    "incident.override",
    "incident.holding",
    "incident.scheduled",
]
# The command that fills a GIN index's pending list must file it all, while it holds the lock.
PENDING_KILOBYTES = 128


class Counter(models.Model):
    """The head of a center's journal. Every command holds this row's lock."""

    center = models.OneToOneField(Center, models.PROTECT, primary_key=True, related_name="+")
    seq = models.BigIntegerField(default=0)
    digest = models.CharField(max_length=64, default="")

    def __str__(self) -> str:
        return f"{self.center} at {self.seq}"


class Event(models.Model):
    """One line of history. It holds words and numbers, not references, so it never changes."""

    center = models.ForeignKey(Center, models.PROTECT, related_name="+", db_index=False)
    seq = models.BigIntegerField()
    kind = models.CharField(max_length=60)
    at = models.DateTimeField(help_text="When it happened.")
    recorded_at = models.DateTimeField(help_text="Later than that for a late entry.")
    actor = models.TextField()
    user = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+", db_index=False
    )
    position = models.CharField(max_length=40, blank=True)
    text = models.TextField()
    incident = models.CharField(max_length=40, blank=True)
    unit = models.CharField(max_length=20, blank=True)
    unit_ids = ArrayField(models.BigIntegerField(), default=list)
    data = models.JSONField(default=dict)
    audience = models.JSONField(null=True)
    changes = models.JSONField(default=list, help_text="The new state of the rows it touched.")
    digest = models.CharField(max_length=64)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["center", "seq"], name="event_seq")]
        indexes = [
            models.Index(fields=["center", "incident"], name="event_incident"),
            models.Index(fields=["center", "recorded_at"], name="event_recorded_at"),
            models.Index(
                fields=["center", "kind", "at"],
                condition=models.Q(kind__in=REPORTED),
                name="event_reported",
            ),
            GinIndex(
                fields=["unit_ids"], name="event_units", gin_pending_list_limit=PENDING_KILOBYTES
            ),
        ]
        triggers = [
            pgtrigger.Protect(name="append_only", operation=pgtrigger.Update | pgtrigger.Delete)
        ]

    def __str__(self) -> str:
        return f"{self.seq} {self.text}"


class Reply(QuickRow, CenterOwned):
    """What a request with an idempotency key was told, kept to tell a repeat the same."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True, related_name="+")
    key = models.CharField(max_length=255)
    fingerprint = models.CharField(max_length=64)
    body = models.JSONField()
    at = models.DateTimeField(db_index=True)

    class Meta:
        verbose_name_plural = "replies"
        constraints = [
            models.UniqueConstraint(
                fields=["center", "key", "user"], nulls_distinct=False, name="reply_key"
            )
        ]

    def __str__(self) -> str:
        return self.key


class Checkpoint(CenterOwned):
    """The journal folded up to one event, so that rewind need not start from the first."""

    seq = models.BigIntegerField()
    changes = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["center", "seq"], name="checkpoint_seq")]

    def __str__(self) -> str:
        return f"{self.center} at {self.seq}"


class Sweep(models.Model):
    """A single row: when every due deadline was last known to have fired."""

    finished_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Swept at {self.finished_at}"
