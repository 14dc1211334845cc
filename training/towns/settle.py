"""Give a practice center a generated town as its map."""

from datetime import datetime, timedelta

from django.db import transaction

from agencies.models.centers import Center
from gis.layers.load import load_layer
from gis.models.beats import Beat
from training.practice import require_practice
from training.towns.town import generate_town

BEATS_WHEN_NONE = ["1", "2", "3", "4"]


@transaction.atomic
def settle_town(center: Center, name: str) -> None:
    require_practice(center)
    beats = Beat.objects.filter(center=center).order_by("agency_id", "name")
    layers = generate_town(
        name,
        seed=name,
        lat=38.0 if center.latitude is None else center.latitude,
        lon=_meridian(center) if center.longitude is None else center.longitude,
        beats=list(beats.values_list("name", flat=True)) or BEATS_WHEN_NONE,
    )
    for layer, features in layers.items():
        load_layer(center, layer, features)


def _meridian(center: Center) -> float:
    """Where the sun keeps to the center's clock, so that the hours of darkness are about right."""
    offset = datetime(2000, 1, 1, tzinfo=center.zone).utcoffset() or timedelta()
    return max(-179.0, min(179.0, offset / timedelta(hours=1) * 15))
