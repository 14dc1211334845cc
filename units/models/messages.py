from django.contrib.postgres.fields import ArrayField
from django.db import models

from agencies.models.base import CenterOwned
from agencies.models.centers import Agency

ALL_MDCS = "ALL"
ALL_POSITIONS = "DISPATCH"


class Message(CenterOwned):
    """A message between MDCs and positions. It is a record: it leaves the board, but is kept."""

    sender = models.CharField(max_length=200)
    from_unit = models.CharField(max_length=20, blank=True)
    to = models.CharField(max_length=40, help_text="ALL, DISPATCH, a call sign or a position.")
    to_unit = models.BooleanField(default=False)
    text = models.TextField()
    urgent = models.BooleanField(default=False)
    incident = models.CharField(max_length=40, blank=True)
    sent_at = models.DateTimeField()
    # Who may read it besides dispatch staff: the crews as they were when it was sent.
    readers = ArrayField(models.BigIntegerField(), default=list)
    agency = models.ForeignKey(Agency, models.PROTECT, null=True, related_name="+")
    acknowledged_by = ArrayField(models.CharField(max_length=150), default=list)
    lapses_at = models.DateTimeField(null=True)

    class Meta:
        indexes = [
            models.Index(
                fields=["lapses_at"],
                condition=models.Q(lapses_at__isnull=False),
                name="message_on_board",
            )
        ]

    def __str__(self) -> str:
        return f"{self.sender} to {self.to}"
