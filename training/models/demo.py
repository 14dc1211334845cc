from django.conf import settings
from django.db import models

from agencies.models.people import Role


class DemoLogin(models.Model):
    """A login that the demo made. Only these can be entered without a password."""

    role = models.CharField(max_length=20, choices=Role, unique=True)
    user = models.OneToOneField(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    seal = models.CharField(max_length=64, help_text="Tells whether the password has been changed.")

    def __str__(self) -> str:
        return str(self.user)
