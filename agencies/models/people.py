from django.contrib.auth.models import AbstractUser
from django.core.exceptions import ValidationError
from django.db import models

from agencies.models.base import CenterOwned


class Role(models.TextChoices):
    CALL_TAKER = "call-taker"
    DISPATCHER = "dispatcher"
    SUPERVISOR = "supervisor"
    OFFICER = "officer"
    ADMINISTRATOR = "administrator"
    AUDITOR = "auditor"


class User(AbstractUser):
    """One login, whatever agencies and centers the person serves."""

    badge = models.CharField("ID number", max_length=20, blank=True)
    phone = models.CharField(max_length=30, blank=True)

    class Meta:
        verbose_name = "person"
        verbose_name_plural = "people"

    @property
    def display_name(self) -> str:
        return self.get_full_name() or self.username


class Membership(CenterOwned):
    user = models.ForeignKey(User, models.CASCADE, related_name="memberships")
    agency = models.ForeignKey(
        "agencies.Agency",
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text="Leave empty for the role to hold in every agency of the center.",
    )
    role = models.CharField(max_length=20, choices=Role)

    class Meta:
        verbose_name = "role"
        constraints = [
            models.UniqueConstraint(
                fields=["user", "center", "agency", "role"],
                nulls_distinct=False,
                name="membership_once",
            )
        ]

    def __str__(self) -> str:
        return f"{self.user}: {self.role}, {self.agency or self.center}"

    def clean(self) -> None:
        if self.agency and self.center_id and self.agency.center_id != self.center_id:
            raise ValidationError({"agency": "That agency belongs to another center."})
