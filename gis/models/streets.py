from django.contrib.gis.db import models
from django.contrib.postgres.fields import ArrayField
from django.core.validators import MaxValueValidator, MinValueValidator

from agencies.models.base import CenterOwned
from gis.models.versions import moves_map_version


class RoadClass(models.TextChoices):
    FREEWAY = "freeway"
    RAMP = "ramp"
    HIGHWAY = "highway"
    ARTERIAL = "arterial"
    COLLECTOR = "collector"
    LOCAL = "local"
    SERVICE = "service", "Alley, private or service road"
    PATH = "path", "Footpath, stairs or unbuilt (never driven)"


class OneWay(models.TextChoices):
    NO = "no", "Both ways"
    FORWARD = "forward", "Only the way the line is drawn"
    BACKWARD = "backward", "Only against the way the line is drawn"


# Miles an hour, for a street that has no speed of its own.
USUAL_SPEED: dict[str, int] = {
    RoadClass.FREEWAY: 60,
    RoadClass.RAMP: 35,
    RoadClass.HIGHWAY: 45,
    RoadClass.ARTERIAL: 35,
    RoadClass.COLLECTOR: 30,
    RoadClass.LOCAL: 25,
    RoadClass.SERVICE: 12,
}


class Street(CenterOwned):
    """One centerline, usually a block. `from`, `to`, left and right follow the line as drawn."""

    name = models.CharField(max_length=150, blank=True)
    aliases = ArrayField(
        models.CharField(max_length=150),
        default=list,
        blank=True,
        help_text="Other names for it, with commas between them.",
    )
    left_from = models.PositiveIntegerField(null=True, blank=True)
    left_to = models.PositiveIntegerField(null=True, blank=True)
    right_from = models.PositiveIntegerField(null=True, blank=True)
    right_to = models.PositiveIntegerField(null=True, blank=True)
    city = models.CharField(max_length=80, blank=True)
    road_class = models.CharField(max_length=10, choices=RoadClass, default=RoadClass.LOCAL)
    one_way = models.CharField(max_length=8, choices=OneWay, default=OneWay.NO)
    speed = models.PositiveSmallIntegerField(
        null=True,
        blank=True,
        validators=[MinValueValidator(1), MaxValueValidator(90)],
        help_text="Miles an hour. Leave empty for the usual speed of its class.",
    )
    bridge = models.BooleanField(
        "bridge or tunnel", default=False, help_text="It does not meet the streets it crosses."
    )
    from_level = models.SmallIntegerField(
        default=0, help_text="Streets that end at one point meet only if their levels are equal."
    )
    to_level = models.SmallIntegerField(default=0)
    line = models.LineStringField()

    class Meta:
        indexes = [models.Index(fields=["center", "name"])]
        triggers = moves_map_version()

    def __str__(self) -> str:
        return self.name or "Unnamed street"


class Link(CenterOwned):
    """A drivable stretch from one junction to the next. Derived from the streets, for pgRouting."""

    # Links are always rebuilt with their streets, so a constraint would only slow an import.
    street = models.ForeignKey(Street, models.DO_NOTHING, related_name="links", db_constraint=False)
    source = models.BigIntegerField()
    target = models.BigIntegerField()
    cost = models.FloatField(help_text="Seconds from source to target; negative if not allowed.")
    reverse_cost = models.FloatField()
    meters = models.FloatField()
    piece = models.IntegerField(help_text="No road joins links of different pieces.")
    is_freeway = models.BooleanField()
    line = models.LineStringField()

    def __str__(self) -> str:
        return f"Link {self.source} to {self.target}"
