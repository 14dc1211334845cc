from django.db import models

from agencies.models.base import CenterOwned
from agencies.models.centers import Agency


class Shortage(CenterOwned):
    """A time during which an agency had patrol units on duty and none of them was available."""

    agency = models.ForeignKey(Agency, models.PROTECT, related_name="+", db_index=False)
    began_at = models.DateTimeField()
    ended_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["agency"], condition=models.Q(ended_at=None), name="one_shortage_at_a_time"
            )
        ]

    def __str__(self) -> str:
        return f"No {self.agency} unit available from {self.began_at}"
