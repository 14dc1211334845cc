from django.conf import settings
from django.contrib.postgres.fields import ArrayField
from django.db import models

from agencies.models.base import CenterOwned
from incidents.records.vocabulary import FINDING_KINDS, CheckKind, HitKind, SourceState


class RecordsCheck(CenterOwned):
    """One question about a plate, a person or a firearm, with who asked it."""

    class Basis(models.TextChoices):
        CONSENT = "consent"
        PROBABLE_CAUSE = "probable_cause"
        REASONABLE_SUSPICION = "reasonable_suspicion"

    class Stage(models.TextChoices):
        NO_HIT = "no_hit"
        WITHHELD = "withheld"
        ESCALATED = "escalated", "Withheld, and escalated"
        RELEASED = "released"

    kind = models.CharField(max_length=10, choices=CheckKind)
    plate = models.CharField(max_length=12, blank=True)
    state = models.CharField(max_length=2, blank=True)
    last_name = models.CharField(max_length=60, blank=True)
    first_name = models.CharField(max_length=60, blank=True)
    born = models.DateField(null=True, blank=True)
    number = models.CharField(max_length=40, blank=True, help_text="VIN, license or serial.")
    legal_basis = models.CharField(max_length=20, choices=Basis, blank=True)
    at_stop = models.BooleanField(default=False)
    seen_as = models.CharField(max_length=300, blank=True, help_text="The officer's description.")
    not_covered = models.CharField(max_length=200, blank=True)

    asked_by = models.CharField(max_length=150)
    asked_at = models.DateTimeField()
    asker = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    # Who may read the return besides dispatch staff: the unit's crew when it asked.
    readers = ArrayField(models.BigIntegerField(), default=list)
    unit = models.ForeignKey("units.Unit", models.PROTECT, null=True, related_name="+")
    call_sign = models.CharField(max_length=20, blank=True)
    agency = models.ForeignKey("agencies.Agency", models.PROTECT, null=True, related_name="+")
    incident = models.ForeignKey("incidents.Incident", models.PROTECT, null=True, related_name="+")

    stage = models.CharField(max_length=10, choices=Stage, default=Stage.NO_HIT)
    clear_to_copy = models.CharField(max_length=40, blank=True)
    escalated_at = models.DateTimeField(null=True)
    code_4_at = models.DateTimeField(null=True)
    is_open = models.BooleanField(default=True)

    gateway_asked = models.BooleanField(default=False)
    gateway_due_at = models.DateTimeField(null=True)
    answer_due_at = models.DateTimeField(null=True)
    lapses_at = models.DateTimeField(null=True)

    class Meta:
        indexes = [
            models.Index(fields=["center"], condition=models.Q(is_open=True), name="check_open"),
            models.Index(fields=["center", "asked_at"], name="check_asked_at"),
            *(
                models.Index(
                    fields=[column],
                    condition=models.Q(**{f"{column}__isnull": False}),
                    name=f"check_{column}",
                )
                for column in ("gateway_due_at", "answer_due_at", "lapses_at")
            ),
        ]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} check on {self.subject}"

    @property
    def subject(self) -> str:
        name = ", ".join(filter(None, [self.last_name, self.first_name]))
        born = f"{self.born:%m/%d/%Y}" if self.born else ""
        return " ".join(filter(None, [self.plate, self.number, self.state, name, born]))

    @property
    def is_withheld(self) -> bool:
        return self.stage in (self.Stage.WITHHELD, self.Stage.ESCALATED)


class Source(models.Model):
    """A place where a check looked, and whether it answered."""

    records_check = models.ForeignKey(RecordsCheck, models.CASCADE, related_name="sources")
    name = models.CharField(max_length=60)
    state = models.CharField(max_length=20, choices=SourceState)
    reason = models.CharField(max_length=200, blank=True)
    remote = models.BooleanField(default=False)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.name} {self.get_state_display().lower()}"


class Finding(models.Model):
    records_check = models.ForeignKey(RecordsCheck, models.CASCADE, related_name="findings")
    source = models.CharField(max_length=60)
    kind = models.CharField(max_length=20, choices=FINDING_KINDS)
    summary = models.CharField(max_length=400, blank=True)
    details = models.TextField(blank=True)
    vehicle = models.CharField(max_length=120, blank=True)
    make = models.CharField(max_length=40, blank=True)
    held_by = models.CharField(max_length=120, blank=True)
    local = models.BooleanField(default=False)
    near = models.BooleanField(default=False)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} from {self.source}"

    @property
    def is_hit(self) -> bool:
        return self.kind in HitKind.values


class Confirmation(models.Model):
    """A step toward confirming one warrant."""

    records_check = models.ForeignKey(RecordsCheck, models.CASCADE, related_name="confirmations")
    finding = models.ForeignKey(Finding, models.CASCADE, related_name="+")
    text = models.CharField(max_length=200)
    done_at = models.DateTimeField(null=True)
    done_by = models.CharField(max_length=150, blank=True)
    note = models.CharField(max_length=300, blank=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.text
