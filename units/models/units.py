from django.conf import settings
from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.db.models import Q

from agencies.models.base import CenterOwned
from agencies.models.centers import Agency
from agencies.models.codes import UnitKind
from agencies.statements import QuickRow


class Unit(QuickRow, CenterOwned):
    """One tour of duty, from log-on to log-off. Its sign can change; its history stays."""

    agency = models.ForeignKey(Agency, models.PROTECT, related_name="+")
    call_sign = models.CharField(max_length=20)
    spoken = models.CharField(max_length=120, blank=True)
    role = models.CharField(max_length=120, blank=True)
    kind = models.CharField(max_length=20, choices=UnitKind, default=UnitKind.PATROL)
    shift = models.CharField(max_length=120, blank=True)
    beats = ArrayField(models.CharField(max_length=120), default=list)

    officer = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+"
    )
    officer_name = models.CharField(max_length=320, blank=True)
    badge = models.CharField(max_length=20, blank=True)
    vehicle = models.CharField(max_length=20, blank=True)
    phone = models.CharField(max_length=30, blank=True)
    notes = models.CharField(max_length=300, blank=True)
    shift_ends_at = models.DateTimeField(null=True, blank=True)
    logged_on_at = models.DateTimeField()
    logged_off_at = models.DateTimeField(null=True, blank=True)
    teamed_with = models.ForeignKey(
        "self", models.PROTECT, null=True, blank=True, related_name="partners"
    )
    teamed_sign = models.CharField(max_length=20, blank=True)

    status = models.CharField(max_length=30, default="available")
    status_name = models.CharField(max_length=60, default="Available")
    status_at = models.DateTimeField()
    available = models.BooleanField(default=True)
    location = models.CharField(max_length=300, blank=True, help_text="Where it is, or is going.")
    call_number = models.CharField(max_length=40, blank=True)
    emergency = models.BooleanField(default=False)
    avl_seconds = models.PositiveSmallIntegerField(null=True, blank=True)

    due_at = models.DateTimeField(null=True, blank=True)
    overdue = models.BooleanField(default=False)
    code_4 = models.BooleanField(default=False)
    mdc_at = models.DateTimeField("last MDC activity", null=True, blank=True)
    silence_due_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["center", "call_sign"],
                condition=Q(logged_off_at=None),
                name="one_unit_for_a_sign",
            ),
            models.UniqueConstraint(
                fields=["center", "officer"],
                condition=Q(logged_off_at=None),
                name="one_unit_for_an_officer",
            ),
        ]
        indexes = [
            models.Index(fields=["center", "call_sign", "-logged_on_at"], name="unit_tours"),
            models.Index(
                fields=["due_at"], condition=Q(due_at__isnull=False, overdue=False), name="unit_due"
            ),
            models.Index(
                fields=["silence_due_at"],
                condition=Q(silence_due_at__isnull=False),
                name="unit_silence_due",
            ),
        ]

    def __str__(self) -> str:
        return self.call_sign

    @property
    def on_duty(self) -> bool:
        return self.logged_off_at is None

    def crew_user_ids(self) -> list[int]:
        """The logins of its own officer and of any teamed with it."""
        ids = [self.officer_id, *self.partners.values_list("officer", flat=True)]
        return [each for each in ids if each is not None]
