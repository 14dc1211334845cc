import uuid

from django.contrib.postgres.fields import ArrayField
from django.db import models

from agencies.models.base import CenterOwned


class PublicNotification(CenterOwned):
    """A warning to the public, from its request to its cancellation."""

    class State(models.TextChoices):
        REQUESTED = "requested"
        APPROVED = "approved"
        DENIED = "denied"
        CANCELED = "canceled"

    class Event(models.TextChoices):
        """The Emergency Alert System's codes for what a police center may need to announce."""

        LAW = "LEW", "Law Enforcement Warning"
        LOCAL = "LAE", "Local Area Emergency"
        CIVIL_DANGER = "CDW", "Civil Danger Warning"
        EVACUATE = "EVI", "Evacuation Immediate"
        SHELTER = "SPW", "Shelter in Place Warning"
        HAZMAT = "HMW", "Hazardous Materials Warning"
        FIRE = "FRW", "Fire Warning"
        MISSING = "MEP", "Missing and Endangered Persons"

    uid = models.UUIDField(default=uuid.uuid4, editable=False)
    state = models.CharField(max_length=10, choices=State, default=State.REQUESTED)
    event = models.CharField(max_length=3, choices=Event, default=Event.LOCAL)
    agency = models.CharField(max_length=120, help_text="The agency that it is for.")
    reason = models.CharField(max_length=1000)
    instructions = models.CharField(max_length=1000, help_text="Exactly what the public is told.")
    phone = models.CharField(max_length=40, help_text="For follow-up and the media.")
    area = models.CharField(max_length=300)
    lat = models.FloatField(null=True, blank=True)
    lon = models.FloatField(null=True, blank=True)
    radius_meters = models.PositiveIntegerField(null=True, blank=True)
    hours = models.PositiveSmallIntegerField(default=4)
    criteria = ArrayField(models.CharField(max_length=200), default=list)
    incident = models.ForeignKey("incidents.Incident", models.PROTECT, null=True, related_name="+")

    requested_by = models.CharField(max_length=150)
    requested_at = models.DateTimeField()
    authorizer = models.CharField(max_length=250, blank=True)
    life_safety_exception = models.CharField(max_length=500, blank=True)
    approved_at = models.DateTimeField(null=True)
    ended_why = models.CharField(max_length=500, blank=True)
    alert_document = models.TextField(blank=True)
    cancel_document = models.TextField(blank=True)

    undelivered_to = ArrayField(models.CharField(max_length=60), default=list)
    delivered_to = ArrayField(models.CharField(max_length=60), default=list)
    delivery_due_at = models.DateTimeField(null=True, db_index=True)
    lapses_at = models.DateTimeField(null=True, db_index=True)
    is_open = models.BooleanField(default=True)

    def __str__(self) -> str:
        return f"Public notification {self.pk}"
