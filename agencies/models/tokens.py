from django.db import models

from agencies.models.base import CenterOwned
from agencies.models.people import User


class Token(CenterOwned):
    user = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    digest = models.CharField(max_length=64, unique=True, editable=False)

    def __str__(self) -> str:
        return f"Token of {self.user}"
