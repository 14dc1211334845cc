from django.contrib.gis.db import models
from django.contrib.postgres.fields import ArrayField

from agencies.models.base import CenterOwned, Setting
from gis.models.versions import moves_map_version


class Beat(Setting):
    """A patrol area, or district. It can be dispatched by name before it has a shape."""

    preset_table = "beats"
    preset_key = "name"

    name = models.CharField(max_length=60)
    agency = models.ForeignKey(
        "agencies.Agency",
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text="Who owns the calls in it. Leave empty for the center's default agency.",
    )
    area = models.MultiPolygonField(null=True, blank=True)
    also_adjoins = ArrayField(
        models.CharField(max_length=60),
        default=list,
        blank=True,
        help_text="Beats that count as next to this one, although they share no border.",
    )
    never_adjoins = ArrayField(
        models.CharField(max_length=60),
        default=list,
        blank=True,
        help_text="Beats that share a border but do not count, such as one across a river.",
    )

    class Meta:
        ordering = ["name"]
        constraints = [
            models.UniqueConstraint(
                fields=["center", "name"],
                name="beat_name",
                violation_error_message="The center already has a beat of this name.",
            )
        ]
        triggers = moves_map_version()

    def __str__(self) -> str:
        return self.name


class Limit(CenterOwned):
    """The boundary of a city or county that the center serves."""

    name = models.CharField(max_length=150, blank=True)
    area = models.MultiPolygonField()

    class Meta:
        verbose_name = "city limit"
        triggers = moves_map_version()

    def __str__(self) -> str:
        return self.name or "City limit"
