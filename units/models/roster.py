from datetime import datetime, timedelta

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import models

from agencies.models.base import CenterOwned
from agencies.models.centers import Agency
from agencies.problems import NotFound

EARLY = timedelta(hours=2)  # How long before a shift its officer may log on and be recognized.


class RosterEntry(CenterOwned):
    """Who works a sign. Log-on copies it to the unit."""

    agency = models.ForeignKey(Agency, models.PROTECT, null=True, blank=True, related_name="+")
    day = models.DateField(
        null=True, blank=True, help_text="The date the shift starts. Empty means every day."
    )
    call_sign = models.CharField(max_length=20)
    officer_name = models.CharField("name", max_length=120)
    badge = models.CharField("ID number", max_length=20, blank=True)
    area = models.CharField(
        max_length=120, blank=True, help_text="Beats, with commas. Empty means the sign's own."
    )
    vehicle = models.CharField(max_length=20, blank=True)
    phone = models.CharField(max_length=30, blank=True)
    shift_start = models.TimeField(null=True, blank=True)
    shift_end = models.TimeField(null=True, blank=True)
    notes = models.CharField(max_length=300, blank=True, help_text="Such as court at 1400.")
    officer = models.ForeignKey(
        settings.AUTH_USER_MODEL,
        models.SET_NULL,
        null=True,
        blank=True,
        related_name="+",
        verbose_name="login",
        help_text="Lets this person's MDC act for the unit as soon as it is logged on.",
    )

    class Meta:
        ordering = ["-day", "call_sign"]
        verbose_name_plural = "roster"

    def __str__(self) -> str:
        return f"{self.call_sign} {self.officer_name}"

    def clean(self) -> None:
        from agencies.call_signs import read_sign

        if self.center_id and self.call_sign:
            try:
                sign = read_sign(self.center, self.call_sign)
            except NotFound as problem:
                raise ValidationError({"call_sign": problem.detail}) from None
            if self.agency and self.agency != sign.agency:
                raise ValidationError({"call_sign": f"{sign.call_sign} belongs to {sign.agency}."})
            self.call_sign, self.agency = sign.call_sign, sign.agency

    def shift_around(self, local: datetime) -> tuple[datetime, datetime] | None:
        """This entry's shift that a log-on at a local time belongs to, if there is one."""
        midnight = datetime.min.time()
        for offset in (-1, 0, 1):
            day = local.date() + timedelta(days=offset)
            if self.day not in (None, day):
                continue
            start = datetime.combine(day, self.shift_start or midnight, local.tzinfo)
            end = datetime.combine(day, self.shift_end or midnight, local.tzinfo)
            if end <= start:
                end += timedelta(days=1)
            if start - EARLY <= local < end:
                return start, end
        return None
