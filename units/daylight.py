from datetime import datetime

from astral import Observer, sun
from django.contrib.gis.geos import Point

from agencies.models.centers import Center

SUNSET_DEGREES = -0.833  # The sun's center when its upper edge meets the horizon.


def is_dark(center: Center, moment: datetime, point: Point | None = None) -> bool:
    """Whether the sun is down at a point, else at the center, else (knowing neither) at all."""
    latitude, longitude = (point.y, point.x) if point else (center.latitude, center.longitude)
    if latitude is None or longitude is None:
        return not 6 <= moment.astimezone(center.zone).hour < 18
    height = sun.elevation(Observer(latitude, longitude), moment, with_refraction=False)
    return height < SUNSET_DEGREES
