from django.contrib.gis.db import models
from django.core.validators import MaxValueValidator, MinValueValidator

from agencies.models.base import CenterOwned
from units.models.units import Unit

FASTEST = 20


class Traffic(CenterOwned):
    """How a practice center is simulated. A center without this row is not."""

    running = models.BooleanField(default=False)
    speed = models.PositiveSmallIntegerField(
        default=1, validators=[MinValueValidator(1), MaxValueValidator(FASTEST)]
    )
    partner = models.BooleanField(
        default=True,
        help_text="A simulated dispatcher takes simulated calls that are left waiting.",
    )
    partner_minutes = models.PositiveSmallIntegerField(
        default=4, help_text="How long the partner leaves a call to the trainee, at normal speed."
    )
    calls_per_hour = models.PositiveSmallIntegerField(
        default=36, validators=[MaxValueValidator(600)], help_text="On average, at normal speed."
    )
    most_waiting = models.PositiveSmallIntegerField(
        default=10, help_text="Nobody phones while this many calls are pending."
    )
    stepped_at = models.DateTimeField(null=True, editable=False)

    class Meta:
        verbose_name = verbose_name_plural = "simulated traffic"
        constraints = [models.UniqueConstraint(fields=["center"], name="traffic_once")]

    def __str__(self) -> str:
        return f"Traffic at {self.center}"


class Crew(models.Model):
    """Where a simulated unit is, and what it is in the middle of."""

    unit = models.OneToOneField(Unit, models.CASCADE, primary_key=True, related_name="+")
    point = models.PointField(spatial_index=False)
    path = models.LineStringField(null=True, spatial_index=False, help_text="Still to be driven.")
    doing = models.CharField(
        max_length=80, blank=True, help_text="The status and call that the plan was made for."
    )
    wait = models.FloatField(default=0, help_text="Simulated seconds until its next move.")

    def __str__(self) -> str:
        return f"Crew of {self.unit}"
