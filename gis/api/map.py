import gzip
from typing import Any

from django.http import HttpResponse
from rest_framework import serializers
from rest_framework.request import Request

from agencies.problems import NotFound
from agencies.rights import VIEW_BOARD
from gis.models.versions import map_version
from gis.selectors.overview import MapOverview, overview
from gis.tiles import MAX_ZOOM, tile
from journal.actors import Actor
from journal.api.routes import Routes

routes = Routes()
VECTOR_TILE = "application/vnd.mapbox-vector-tile"


class TileQuery(serializers.Serializer[Any]):
    version = serializers.IntegerField(
        required=False, help_text="The map's version. With it, the browser may keep the tile."
    )


@routes.get("map", right=VIEW_BOARD)
def map_overview(actor: Actor) -> MapOverview:
    """The map's version and extent, and where to label its beats."""
    return overview(actor.center)


@routes.get(
    "map/tiles/<int:z>/<int:x>/<int:y>",
    right=VIEW_BOARD,
    query=TileQuery,
    reply=bytes,
    media_type=VECTOR_TILE,
)
def map_tile(
    actor: Actor, z: int, x: int, y: int, query: dict[str, Any], request: Request
) -> HttpResponse:
    """A 512-pixel vector tile in Web Mercator. It holds the map alone: no calls and no units."""
    if z > MAX_ZOOM or max(x, y) >= 2**z:
        raise NotFound(f"There is no tile {z}/{x}/{y}. The closest zoom is {MAX_ZOOM}.")
    version = map_version(actor.center)
    body = tile(actor.center.pk, version, z, x, y)
    keep = "max-age=604800, immutable" if query.get("version") == version else "no-cache"
    headers = {"Cache-Control": f"private, {keep}", "Vary": "Accept-Encoding"}
    if "gzip" in request.headers.get("Accept-Encoding", ""):
        return HttpResponse(body, VECTOR_TILE, headers={**headers, "Content-Encoding": "gzip"})
    return HttpResponse(gzip.decompress(body), VECTOR_TILE, headers=headers)
