import pgtrigger
from django.db import models

from agencies.models.base import CenterOwned
from agencies.models.people import User


class Access(CenterOwned):
    """One read of something sensitive."""

    class Kind(models.TextChoices):
        CONFIDENTIAL_CALL = "confidential_call"
        RECORDS_RETURN = "records_return"
        SEARCH = "search"
        EXPORT = "export"
        TRACK = "track", "Unit's track"

    user = models.ForeignKey(User, models.PROTECT, related_name="+", verbose_name="person")
    at = models.DateTimeField(auto_now_add=True, db_index=True)
    kind = models.CharField(max_length=30, choices=Kind)
    subject = models.TextField()

    class Meta:
        verbose_name = "access log entry"
        verbose_name_plural = "access log"
        triggers = [
            pgtrigger.Protect(name="append_only", operation=pgtrigger.Update | pgtrigger.Delete)
        ]

    def __str__(self) -> str:
        return f"{self.user}: {self.get_kind_display()}"
