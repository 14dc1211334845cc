from datetime import timedelta

from django.db import models
from django.utils import timezone

from agencies.models.base import CenterOwned
from agencies.models.people import User


class Token(CenterOwned):
    """Lets a program act as one person in one center. Only a digest of its secret is kept."""

    class Scope(models.TextChoices):
        FULL = "full", "All that the person may do"
        READ = "read", "Read only"
        POSITIONS = "positions", "Report positions only"

    user = models.ForeignKey(User, models.CASCADE, related_name="tokens", verbose_name="person")
    name = models.CharField(max_length=80, blank=True, help_text="What it is for, such as Car 12.")
    scope = models.CharField(max_length=10, choices=Scope, default=Scope.FULL)
    digest = models.CharField(max_length=64, unique=True, editable=False)
    created_at = models.DateTimeField("made", default=timezone.now, editable=False)
    expires_at = models.DateTimeField("expires", editable=False)
    revoked_at = models.DateTimeField("revoked", null=True, blank=True, editable=False)
    used_at = models.DateTimeField("last used", null=True, blank=True, editable=False)

    class Meta:
        ordering = ["-created_at"]
        verbose_name = "API token"

    def __str__(self) -> str:
        return f"{self.name or 'Token'} of {self.user}"

    def state(self) -> str:
        left = self.expires_at - timezone.now()
        if self.revoked_at:
            return "Revoked"
        if left <= timedelta(0):
            return "Expired"
        return "Expires soon" if left < timedelta(days=14) else "In force"
