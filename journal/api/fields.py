"""Short ways to declare the fields that most bodies have."""

import math
from typing import Any

from rest_framework import serializers


def text(longest: int, about: str | None = None) -> serializers.CharField:
    """Optional text."""
    return serializers.CharField(
        max_length=longest, required=False, allow_blank=True, help_text=about
    )


def flag(about: str | None = None) -> serializers.BooleanField:
    return serializers.BooleanField(required=False, help_text=about)


class Finite(serializers.FloatField):
    def to_internal_value(self, data: Any) -> float:
        value = super().to_internal_value(data)
        if not math.isfinite(value):
            self.fail("invalid")
        return value


class Placed(serializers.Serializer[Any]):
    """A location as text, as a point, or as both when the point is a candidate that was chosen."""

    location = text(300)
    lat = Finite(min_value=-90, max_value=90, required=False)
    lon = Finite(min_value=-180, max_value=180, required=False)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if ("lat" in attrs) != ("lon" in attrs):
            raise serializers.ValidationError("Give both lat and lon, or neither.")
        return attrs
