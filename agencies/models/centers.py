from typing import Any, TypeVar
from zoneinfo import ZoneInfo, available_timezones

import pgtrigger
from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from agencies.models.base import Code, Setting

S = TypeVar("S", bound=Setting)

# (center, table) -> (the configuration version that the rows were read under, the rows)
_remembered: dict[tuple[int, type[Setting]], tuple[int, list[Any]]] = {}


def validate_timezone(name: str) -> None:
    if name not in available_timezones():
        raise ValidationError(f"{name} is not a time zone. Use a name such as America/Chicago.")


class Center(models.Model):
    """One dispatch room. Nothing of one center is visible from another."""

    slug = models.SlugField(unique=True, help_text="The center's name in addresses.")
    name = models.CharField(max_length=120)
    timezone = models.CharField(
        "time zone", max_length=60, default="America/Los_Angeles", validators=[validate_timezone]
    )
    latitude = models.FloatField(
        null=True,
        blank=True,
        validators=[MinValueValidator(-90), MaxValueValidator(90)],
        help_text="With longitude, tells when it is dark at a call that has no point on the map.",
    )
    longitude = models.FloatField(
        null=True, blank=True, validators=[MinValueValidator(-180), MaxValueValidator(180)]
    )
    is_practice = models.BooleanField(
        "practice center", default=False, help_text="Marked on every screen; may be simulated."
    )
    preset = models.CharField(max_length=40, blank=True, editable=False)
    config_version = models.BigIntegerField(default=1, editable=False)

    class Meta:
        ordering = ["name"]
        triggers = [
            # Saving a stale copy of a center must not bring an old version number back.
            pgtrigger.Trigger(
                name="version_only_rises",
                when=pgtrigger.Before,
                operation=pgtrigger.Update,
                func="NEW.config_version = GREATEST(NEW.config_version, OLD.config_version + 1,"
                " (extract(epoch FROM clock_timestamp()) * 1e6)::bigint); RETURN NEW;",
            )
        ]

    def __str__(self) -> str:
        return self.name

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.timezone)

    def settings(self, table: type[S]) -> list[S]:
        """All of this center's rows of a settings table, shared between callers: do not change.

        They are read again when `config_version` moves, which a trigger on every settings table
        sees to. A command or a request always starts from the current version.
        """
        version, rows = _remembered.get((self.pk, table), (None, []))
        if version != self.config_version:
            rows = list(table._default_manager.filter(center=self))
            _remembered[self.pk, table] = (self.config_version, rows)
        return rows


class Agency(Code):
    preset_table = "agencies"
    preset_key = "code"

    class Discipline(models.TextChoices):
        LAW = "law"
        FIRE = "fire"
        MEDICAL = "medical"
        OTHER = "other"

    code = models.CharField(max_length=12)
    name = models.CharField(max_length=120)
    radio_name = models.CharField(
        max_length=60, blank=True, help_text="What dispatch is called on this agency's channel."
    )
    discipline = models.CharField(max_length=10, choices=Discipline, default=Discipline.LAW)
    is_default = models.BooleanField(
        "takes unplaced calls", default=False, help_text="Owns calls that are in no agency's beat."
    )

    class Meta:
        ordering = ["code"]
        verbose_name_plural = "agencies"
        constraints = [models.UniqueConstraint(fields=["center", "code"], name="agency_code")]

    def __str__(self) -> str:
        return self.name
