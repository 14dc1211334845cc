"""What a screen needs to know before it asks for tiles."""

from functools import lru_cache
from typing import TypedDict

from django.contrib.gis.db.models import Extent
from django.contrib.gis.db.models.functions import PointOnSurface

from agencies.models.centers import Center
from gis.models.beats import Beat, Limit
from gis.models.places import AddressPoint, Place
from gis.models.streets import Street
from gis.models.versions import Credit, map_version
from gis.tiles import MAX_ZOOM


class BeatLabel(TypedDict):
    name: str
    lat: float
    lon: float


class MapOverview(TypedDict):
    version: int
    extent: list[float] | None  # West, south, east, north. None while there is no map.
    max_zoom: int
    beats: list[BeatLabel]
    credit: str


def overview(center: Center) -> MapOverview:
    return _overview(center.pk, map_version(center))


@lru_cache(maxsize=64)
def _overview(center_id: int, version: int) -> MapOverview:
    # The area served comes first: streets often run well past it.
    shapes = (
        (Beat, "area"),
        (Street, "line"),
        (Limit, "area"),
        (AddressPoint, "point"),
        (Place, "point"),
    )
    extents = (
        model.objects.filter(center_id=center_id).aggregate(box=Extent(column))["box"]
        for model, column in shapes
    )
    extent = next(filter(None, extents), None)
    beats = Beat.objects.filter(center_id=center_id, area__isnull=False)
    credited = Credit.objects.filter(center_id=center_id).values_list("text", flat=True)
    return {
        "version": version,
        "extent": list(extent) if extent else None,
        "max_zoom": MAX_ZOOM,
        "beats": [
            {"name": name, "lat": point.y, "lon": point.x}
            for name, point in beats.values_list("name", PointOnSurface("area"))
        ],
        "credit": ", ".join(sorted(set(credited))),
    }
