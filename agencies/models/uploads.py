from django.db import models

from agencies.models.base import CenterOwned
from agencies.models.people import User


class PendingImport(CenterOwned):
    """An uploaded table, kept between its preview and the click that confirms it."""

    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    table = models.CharField(max_length=100)
    name = models.CharField(max_length=255)
    data = models.BinaryField()
    encoding = models.CharField(max_length=40, blank=True)
    fill = models.CharField(max_length=60, blank=True)
    at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.name
