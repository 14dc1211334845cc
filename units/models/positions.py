from django.contrib.gis.db import models
from django.core.validators import MaxValueValidator, MinValueValidator

from agencies.models.base import LayeredPolicy
from units.models.units import Unit


class UnitPosition(models.Model):
    """A unit's latest good fix. Earlier ones are in the partitioned table `units_track`."""

    unit = models.OneToOneField(Unit, models.CASCADE, primary_key=True, related_name="position")
    # No spatial index: it would be rewritten by every fix, and only units on duty are searched.
    point = models.PointField(geography=True, spatial_index=False)
    at = models.DateTimeField(help_text="When the fix was taken.")
    received_at = models.DateTimeField()
    speed = models.FloatField(null=True, blank=True, help_text="Meters a second.")
    heading = models.FloatField(null=True, blank=True, help_text="Degrees from true north.")

    # The latest fix that was too far away to believe, and how many in a row have agreed with it.
    doubted_lat = models.FloatField(null=True, blank=True)
    doubted_lon = models.FloatField(null=True, blank=True)
    doubted_at = models.DateTimeField(null=True, blank=True)
    doubts = models.PositiveSmallIntegerField(default=0)

    def __str__(self) -> str:
        return f"Position of {self.unit}"


class AvlPolicy(LayeredPolicy):
    preset_table = "avl_policy"

    track_days = models.PositiveSmallIntegerField(
        "days to keep tracks",
        default=90,
        validators=[MinValueValidator(1), MaxValueValidator(3660)],
        help_text="Older positions are deleted for good.",
    )
    jump_meters = models.PositiveIntegerField(
        default=10_000,
        validators=[MinValueValidator(100)],
        help_text="A fix this much farther than a car could have driven is held back until "
        "two more agree with it.",
    )
    worst_accuracy_meters = models.PositiveIntegerField(
        default=1000,
        validators=[MinValueValidator(10)],
        help_text="A fix that says it is less accurate than this is dropped.",
    )

    class Meta(LayeredPolicy.Meta):
        verbose_name = "AVL policy"
        verbose_name_plural = "AVL policies"
