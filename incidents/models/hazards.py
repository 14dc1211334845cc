from django.contrib.gis.db import models
from django.core.exceptions import ValidationError
from django.db.models import Q

from agencies.models.base import CenterOwned
from agencies.models.centers import Agency


class Hazard(CenterOwned):
    """What a unit should know before it arrives at some premises."""

    class Kind(models.TextChoices):
        HAZARD = "hazard"
        ALARM_RESPONSE = "alarm_response", "Modified alarm response"

    agency = models.ForeignKey(Agency, models.PROTECT, null=True, blank=True, related_name="+")
    kind = models.CharField(max_length=20, choices=Kind, default=Kind.HAZARD)
    location = models.CharField(max_length=400, help_text="As a dispatcher would type it.")
    address = models.CharField(max_length=400, blank=True, editable=False)
    point = models.PointField(geography=True, null=True, blank=True, editable=False)
    text = models.CharField("warning", max_length=1000)
    entered_by = models.CharField(max_length=150, blank=True)
    expires_at = models.DateTimeField(
        null=True, blank=True, help_text="When it lapses. Empty for a lasting one."
    )
    approved_by = models.CharField(
        max_length=150, blank=True, help_text="The supervisor who approved a lasting one."
    )
    review_at = models.DateTimeField(
        "review date", null=True, blank=True, help_text="When a supervisor is asked to review it."
    )
    under_review = models.BooleanField(default=False, editable=False)

    class Meta:
        verbose_name = "premise hazard"
        indexes = [
            models.Index(fields=["center", "address"], name="hazard_address"),
            models.Index(
                fields=["review_at"],
                condition=Q(expires_at=None, under_review=False),
                name="hazard_review_due",
            ),
        ]

    def __str__(self) -> str:
        return f"{self.location}: {self.text}"

    def clean(self) -> None:
        from incidents.locating import locate  # The geocoder needs every model loaded.

        if self.expires_at is None and not (self.approved_by and self.review_at):
            raise ValidationError(
                "Give a time when it lapses, or for a lasting one its approver and review date."
            )
        if self.center_id and self.location:
            found = locate(self.center, self.location)
            self.address, self.point = found.address, found.point if found.verified else None
