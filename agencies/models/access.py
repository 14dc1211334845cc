from django.db import models

from agencies.models.base import CenterOwned
from agencies.models.people import User


class Access(CenterOwned):
    """One read of something sensitive."""

    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField(auto_now_add=True, db_index=True)
    kind = models.CharField(max_length=30)
    subject = models.TextField()

    def __str__(self) -> str:
        return f"{self.user} {self.kind}"
