from django.contrib.gis.db import models
from django.contrib.gis.geos import Point
from django.contrib.postgres.fields import ArrayField
from django.core.exceptions import ValidationError

from agencies.models.base import CenterOwned
from gis.models.versions import moves_map_version


class AddressPoint(CenterOwned):
    number = models.PositiveIntegerField()
    suffix = models.CharField(max_length=12, blank=True, help_text="The A of 12A, or 1/2.")
    street = models.CharField(max_length=150)
    unit = models.CharField(max_length=40, blank=True)
    city = models.CharField(max_length=80, blank=True)
    point = models.PointField()

    class Meta:
        triggers = moves_map_version()

    def __str__(self) -> str:
        gap = " " if self.suffix[:1].isdigit() else ""
        return f"{self.number}{gap}{self.suffix} {self.street}"


class Place(CenterOwned):
    """Somewhere that callers know by name: a school, a park, one branch of a store."""

    name = models.CharField(max_length=150)
    aliases = ArrayField(
        models.CharField(max_length=150),
        default=list,
        blank=True,
        help_text="What else people call it, with commas between the names.",
    )
    kind = models.CharField(max_length=60, blank=True, help_text="Such as school or park.")
    address = models.CharField(max_length=200, blank=True)
    city = models.CharField(max_length=80, blank=True)
    point = models.PointField()
    imported = models.BooleanField(
        default=False,
        editable=False,
        help_text="Came from a map file, so the next file replaces it. Other places stay.",
    )

    class Meta:
        triggers = moves_map_version()

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        """A place that is given no point stands at its address, if the map is sure of that."""
        from gis.geocoder import geocode  # The geocoder reads this model.

        if not self.point and self.address:
            reading = geocode(self.center, self.address)
            if not reading.verified:
                raise ValidationError(f"{self.address}: {reading.problem} Or give its point.")
            self.point = Point(reading.candidates[0].lon, reading.candidates[0].lat, srid=4326)
