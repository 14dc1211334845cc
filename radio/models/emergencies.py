from django.conf import settings
from django.contrib.gis.db import models
from django.contrib.postgres.fields import ArrayField
from django.db.models import Q
from django.db.models.functions import Upper

from agencies.models.base import CenterOwned, Setting
from agencies.models.centers import Agency
from incidents.models.calls import Incident, moment
from radio.models.nets import Restriction
from radio.models.scripts import Script
from units.models.units import Unit


class Radio(CenterOwned):
    """Who carries a radio, so that its emergency button names a unit."""

    radio_id = models.CharField(
        "radio ID",
        max_length=40,
        help_text="As the radio system sends it. 704* stands for every ID that starts with 704.",
    )
    agency = models.ForeignKey(Agency, models.PROTECT, null=True, blank=True, related_name="+")
    officer = models.ForeignKey(
        settings.AUTH_USER_MODEL,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text="For a portable that is issued to one person.",
    )
    vehicle = models.CharField(max_length=20, blank=True, help_text="For a radio in a car.")
    call_sign = models.CharField(max_length=20, blank=True, help_text="If it goes with a sign.")
    note = models.CharField(max_length=200, blank=True, help_text="Shown with its alarm.")

    class Meta:
        ordering = ["radio_id"]
        constraints = [
            models.UniqueConstraint(
                "center",
                Upper("radio_id"),
                name="radio_id_once",
                violation_error_message="This center already has a radio with that ID.",
            )
        ]

    def __str__(self) -> str:
        return self.radio_id


class ContactStep(Setting):
    """One rung of the ladder of attempts to reach a unit after its emergency."""

    preset_table = "emergency_contact_steps"

    order = models.PositiveSmallIntegerField()
    text = models.CharField(max_length=200)
    unknown_radio_only = models.BooleanField(
        default=False, help_text="Only when the radio ID names no unit."
    )

    class Meta:
        ordering = ["order", "pk"]
        verbose_name = "emergency contact step"

    def __str__(self) -> str:
        return self.text


class Emergency(CenterOwned):
    """A call for help. It alarms until acknowledged and stays on the board until resolved."""

    class Source(models.TextChoices):
        MDC = "mdc", "MDC key"
        RADIO = "radio", "Radio button"
        VOICE = "voice", "Voice"

    name = models.CharField(max_length=30, help_text="What the center calls it.")
    source = models.CharField(max_length=10, choices=Source)
    agency = models.ForeignKey(Agency, models.PROTECT, null=True, related_name="+")
    unit = models.ForeignKey(Unit, models.PROTECT, null=True, related_name="+")
    crew = models.ManyToManyField(Unit, related_name="+", help_text="With any teamed partner.")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    call_sign = models.CharField(max_length=40, blank=True)
    radio_id = models.CharField("radio ID", max_length=40, blank=True)
    who = models.TextField()
    activations = models.PositiveIntegerField(default=1)
    raised_at = models.DateTimeField()
    raised_by = models.TextField()

    location = models.TextField(blank=True, help_text="Empty while it is unknown.")
    last_known = models.TextField(blank=True, help_text="A lead, while the location is unknown.")
    location_reported = models.BooleanField(default=False, help_text="In words, not by GPS.")
    confidential = models.BooleanField(default=False, help_text="The unit is at such a call.")
    incident = models.ForeignKey(Incident, models.PROTECT, null=True, related_name="+")
    restriction = models.ForeignKey(Restriction, models.PROTECT, null=True, related_name="+")
    script = models.ForeignKey(Script, models.PROTECT, null=True, related_name="+")
    ladder = ArrayField(models.CharField(max_length=200), default=list)

    acknowledged_at = moment()
    acknowledged_by = models.TextField(blank=True)
    resolved_at = moment()
    resolved_by = models.TextField(blank=True)
    false_alarm = models.BooleanField(default=False)
    note = models.TextField(blank=True)

    class Meta:
        ordering = ["pk"]
        verbose_name_plural = "emergencies"
        indexes = [
            models.Index(fields=["center"], condition=Q(resolved_at=None), name="emergency_open")
        ]
        constraints = [
            models.UniqueConstraint(
                fields=["unit"], condition=Q(resolved_at=None), name="one_emergency_for_a_unit"
            )
        ]

    def __str__(self) -> str:
        return f"{self.name}: {self.who}"

    @property
    def where(self) -> str:
        """ "at 12 Oak St" or "near 12 Oak St"."""
        if not self.location:
            return "location unknown"
        is_near = self.location.startswith("Near ")
        return f"near {self.location.removeprefix('Near ')}" if is_near else f"at {self.location}"


class ContactAttempt(CenterOwned):
    emergency = models.ForeignKey(Emergency, models.CASCADE, related_name="attempts")
    step = models.PositiveSmallIntegerField(help_text="Its place in the ladder, from 1.")
    answered = models.BooleanField()
    at = models.DateTimeField()
    by = models.TextField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Step {self.step}"
