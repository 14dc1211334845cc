"""The service queue, the watch commander's log and the directory."""

from datetime import datetime

from django.contrib.postgres.fields import ArrayField
from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from agencies.models.base import CenterOwned
from agencies.models.policy import weekdays


class ServiceRequest(CenterOwned):
    class Kind(models.TextChoices):
        TOW = "tow"
        PHONE = "phone", "Phone call"
        RECORDS = "records"
        OTHER = "other", "Other request"

    kind = models.CharField(max_length=10, choices=Kind)
    text = models.CharField(max_length=500, blank=True)
    urgent = models.BooleanField(default=False)
    unit = models.ForeignKey("units.Unit", models.PROTECT, related_name="+")
    call_sign = models.CharField(max_length=20)
    incident = models.ForeignKey("incidents.Incident", models.PROTECT, null=True, related_name="+")
    opened_at = models.DateTimeField()
    closed_at = models.DateTimeField(null=True)

    class Meta:
        indexes = [
            models.Index(fields=["center"], condition=models.Q(closed_at=None), name="request_open")
        ]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} for {self.call_sign}"


class Effort(models.Model):
    request = models.ForeignKey(ServiceRequest, models.CASCADE, related_name="efforts")
    text = models.CharField(max_length=500)
    by = models.CharField(max_length=150)
    at = models.DateTimeField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.text


class WatchLogEntry(CenterOwned):
    """It is shown to every shift until someone closes it."""

    text = models.TextField()
    incident = models.ForeignKey("incidents.Incident", models.PROTECT, null=True, related_name="+")
    entered_by = models.CharField(max_length=150)
    entered_at = models.DateTimeField()
    closed_by = models.CharField(max_length=150, blank=True)
    closed_at = models.DateTimeField(null=True)
    closing_note = models.CharField(max_length=500, blank=True)

    class Meta:
        verbose_name = "watch commander's log entry"
        verbose_name_plural = "watch commander's log"
        indexes = [
            models.Index(fields=["center"], condition=models.Q(closed_at=None), name="log_open")
        ]

    def __str__(self) -> str:
        return f"Log entry {self.pk}"


class Contact(CenterOwned):
    name = models.CharField(max_length=120)
    service = models.CharField(max_length=60, blank=True, help_text="Such as tow or coroner.")
    phone = models.CharField("business phone", max_length=60, blank=True)
    after_hours_phone = models.CharField(max_length=60, blank=True)
    opens = models.TimeField(null=True, blank=True, help_text="Empty if it never closes.")
    closes = models.TimeField(null=True, blank=True)
    days = ArrayField(
        models.PositiveSmallIntegerField(validators=[MinValueValidator(1), MaxValueValidator(7)]),
        default=weekdays,
        blank=True,
        help_text="When it opens. 1 is Monday, 7 is Sunday.",
    )
    call_out = models.TextField(
        "call-out instructions", max_length=2000, blank=True, help_text="What to do after hours."
    )

    class Meta:
        ordering = ["name"]
        verbose_name = "directory contact"
        verbose_name_plural = "directory"

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        if (self.opens is None) != (self.closes is None):
            raise ValidationError("Give both the opening and the closing time, or neither.")

    def is_open(self, local: datetime) -> bool:
        if self.opens is None or self.closes is None:
            return True
        day, time = local.isoweekday(), local.time()
        if self.opens < self.closes:
            return day in self.days and self.opens <= time < self.closes
        if time >= self.opens:
            return day in self.days
        return time < self.closes and (day - 1 or 7) in self.days  # Open since yesterday.
