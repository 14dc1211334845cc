from django.contrib.postgres.fields import ArrayField
from django.core.exceptions import ValidationError
from django.db import models
from django.utils import timezone

from agencies.models.base import CenterOwned
from incidents.models.information import BoloKind
from incidents.records.vocabulary import bare

DESCRIBING_FIELDS = (
    *("summary", "details", "origin", "area", "felony", "armed", "off_air"),
    *("color", "year", "make", "body", "plate", "state"),
    *("last_name", "first_name", "born", "race", "gender", "age", "height", "weight"),
    *("hair", "eyes", "clothing", "last_seen", "direction"),
)


class Bolo(CenterOwned):
    """A BOLO, ATL, APB, alert or information broadcast."""

    kind = models.ForeignKey(BoloKind, models.PROTECT, related_name="+")
    kind_name = models.CharField(max_length=60, editable=False)
    summary = models.CharField(max_length=300, help_text="What it is for, in a line.")
    details = models.TextField(max_length=10_000, blank=True)
    origin = models.CharField(max_length=120, blank=True, help_text="The agency it is out of.")
    area = models.CharField(max_length=300, blank=True, help_text="The area it concerns.")
    felony = models.BooleanField(default=False)
    armed = models.BooleanField(default=False)
    off_air = models.BooleanField(default=False, help_text="Not for the public: never voiced.")

    color = models.CharField(max_length=30, blank=True)
    year = models.PositiveSmallIntegerField(null=True, blank=True)
    make = models.CharField(max_length=40, blank=True, help_text="With the model.")
    body = models.CharField(max_length=40, blank=True)
    plate = models.CharField(max_length=12, blank=True)
    state = models.CharField("plate state", max_length=2, blank=True)

    last_name = models.CharField(max_length=60, blank=True)
    first_name = models.CharField(max_length=60, blank=True)
    born = models.DateField("date of birth", null=True, blank=True)
    race = models.CharField(max_length=30, blank=True)
    gender = models.CharField(max_length=20, blank=True)
    age = models.CharField(max_length=20, blank=True)
    height = models.CharField(max_length=20, blank=True)
    weight = models.CharField(max_length=20, blank=True)
    hair = models.CharField(max_length=30, blank=True)
    eyes = models.CharField(max_length=30, blank=True)
    clothing = models.CharField(max_length=200, blank=True, help_text="From the top down.")

    last_seen = models.CharField(max_length=200, blank=True)
    direction = models.CharField(max_length=120, blank=True)
    expires_at = models.DateTimeField("expires", blank=True, help_text="Empty for the usual time.")

    incident = models.ForeignKey(
        "incidents.Incident", models.PROTECT, null=True, editable=False, related_name="+"
    )
    entered_by = models.CharField(max_length=150, editable=False)
    entered_at = models.DateTimeField(editable=False)
    ended_at = models.DateTimeField(null=True, editable=False)
    ended_why = models.CharField(max_length=300, blank=True, editable=False)
    wants_acknowledgment = models.BooleanField(default=False, editable=False)
    acknowledged_by = ArrayField(models.CharField(max_length=150), default=list, editable=False)

    class Meta:
        verbose_name = "BOLO"
        indexes = [
            models.Index(
                fields=["expires_at"], condition=models.Q(ended_at=None), name="bolo_in_force"
            )
        ]

    def __str__(self) -> str:
        return f"{self.kind_name} {self.pk}"

    def clean(self) -> None:
        self.plate, self.state = bare(self.plate), bare(self.state)
        if self.expires_at and self.expires_at <= timezone.now():
            raise ValidationError({"expires_at": "That is in the past."})

    @property
    def vehicle(self) -> str:
        return " ".join(filter(None, [self.color, str(self.year or ""), self.make, self.body]))

    @property
    def name(self) -> str:
        return ", ".join(filter(None, [self.last_name, self.first_name]))


class BoloStep(models.Model):
    class Step(models.TextChoices):
        BROADCAST = "broadcast", "Broadcast"
        HOTLINE = "hotline", "Broadcast on the hotline"
        MDC = "mdc", "Send to all MDCs"
        LOG = "log", "Enter in the watch commander's log"

    bolo = models.ForeignKey(Bolo, models.CASCADE, related_name="steps")
    step = models.CharField(max_length=10, choices=Step)
    done_at = models.DateTimeField(null=True)
    done_by = models.CharField(max_length=150, blank=True)
    skipped_why = models.CharField(max_length=300, blank=True)

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["bolo", "step"], name="bolo_step_once")]

    def __str__(self) -> str:
        return self.get_step_display()


class CapMessage(CenterOwned):
    """Every CAP message received, acted on or not."""

    class Result(models.TextChoices):
        ISSUED = "issued"
        UPDATED = "updated"
        CANCELED = "canceled"
        SUPERSEDED = "superseded"
        EXPIRED = "expired"
        DISREGARDED = "disregarded"

    sender = models.CharField(max_length=255)
    identifier = models.CharField(max_length=255)
    sent = models.DateTimeField()
    status = models.CharField(max_length=10)
    type = models.CharField(max_length=10)
    # Those it replaces, so that one which arrives after its own cancellation stays canceled.
    replaces = ArrayField(models.TextField(), default=list)
    received_at = models.DateTimeField()
    result = models.CharField(max_length=12, choices=Result)
    bolo = models.ForeignKey(Bolo, models.PROTECT, null=True, related_name="+")
    document = models.BinaryField()

    class Meta:
        verbose_name = "CAP message"
        constraints = [
            models.UniqueConstraint(
                fields=["center", "identifier", "sender", "sent"], name="cap_message_once"
            )
        ]

    def __str__(self) -> str:
        return f"{self.type} {self.identifier}"
