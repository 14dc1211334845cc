from django.contrib.gis.db import models

from agencies.models.base import CenterOwned


class Closure(CenterOwned):
    """A stretch of street that routes avoid. It keeps its own shape, so it outlives an import."""

    label = models.CharField(max_length=300)
    reason = models.CharField(max_length=200, blank=True)
    line = models.MultiLineStringField()
    closed_at = models.DateTimeField()
    closed_by = models.CharField(max_length=150)
    until = models.DateTimeField(null=True, blank=True)
    reopened_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        verbose_name = "street closure"
        indexes = [
            models.Index(
                fields=["until"], condition=models.Q(reopened_at=None), name="closure_in_force"
            )
        ]

    def __str__(self) -> str:
        return self.label
