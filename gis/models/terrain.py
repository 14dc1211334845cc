from django.contrib.gis.db import models

from agencies.models.base import CenterOwned
from gis.models.versions import moves_map_version


class Terrain(CenterOwned):
    """Water and parks. They are drawn, and decide nothing."""

    class Kind(models.TextChoices):
        WATER = "water"
        PARK = "park"

    kind = models.CharField(max_length=10, choices=Kind)
    name = models.CharField(max_length=150, blank=True)
    shape = models.GeometryField()

    class Meta:
        verbose_name_plural = "terrain"
        triggers = moves_map_version()

    def __str__(self) -> str:
        return self.name or self.get_kind_display()
