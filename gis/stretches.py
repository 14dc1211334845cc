"""Finds the stretch of street that a dispatcher names: "Oak St", or "Oak St from 1st to 3rd"."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from django.contrib.gis.geos import LineString, MultiLineString, Point
from django.db import connection

from agencies.models.centers import Center
from agencies.problems import NotFound, NotUnderstood
from gis.geocoder import Candidate, geocode
from gis.geocoder.gazetteer import gazetteer_of
from gis.geocoder.names import standard
from gis.models.streets import Link
from gis.routing import straight_meters

CARRIAGEWAYS_APART = 0.0005  # Degrees: about 50 m.


class Stretch(NamedTuple):
    label: str
    lines: MultiLineString


def find_stretch(center: Center, street: str, start: str = "", end: str = "") -> Stretch:
    if bool(start) != bool(end):
        raise NotUnderstood("Give both cross streets, or neither for the whole street.")
    name = _street(center, street)
    stored = gazetteer_of(center).stored.get(standard(name), set())
    links = [
        link
        for link in Link.objects.filter(center=center, street__name__in=stored).select_related(
            "street"
        )
        # An alias, such as a highway's number, may belong to only a part of the street.
        if standard(name) in map(standard, (link.street.name, *link.street.aliases))
    ]
    label = name
    if start and links:
        corners = [_corner(center, name, cross) for cross in (start, end)]
        one, other = (Point(corner.lon, corner.lat, srid=4326) for corner in corners)
        links = _between(links, one, other)
        first, last = (_cross_street(corner, name) for corner in corners)
        label = f"{name} from {first} to {last}"
    if not links:
        raise NotFound(f"There is nothing to drive on at {label}.")
    return Stretch(label[:300], MultiLineString([link.line for link in links], srid=4326))


def _street(center: Center, text: str) -> str:
    found = geocode(center, text).candidates
    names = list(dict.fromkeys(each.address for each in found if each.kind == "street"))
    exact = [name for name in names if standard(name) == standard(text)]
    if len(exact or names) > 1:
        raise NotUnderstood(f"{text} could be {' or '.join(names[:5])}. Type its whole name.")
    if not names:
        raise NotFound(f"The map has no street called {text}.")
    return (exact or names)[0]


def _corner(center: Center, street: str, cross: str) -> Candidate:
    reading = geocode(center, f"{street} / {cross}")
    if not reading.candidates or reading.candidates[0].kind != "intersection":
        raise NotUnderstood(f"{street} and {cross} do not meet on the map.")
    if not reading.verified:
        raise NotUnderstood(f"{street} at {cross}: {reading.problem}")
    return reading.candidates[0]


def _cross_street(corner: Candidate, street: str) -> str:
    return next((name for name in corner.address.split(" / ") if name != street), street)


def _between(links: Sequence[Link], one: Point, other: Point) -> list[Link]:
    """The way along the street itself, with the other side of it where it is divided."""
    junctions = {
        junction: Point(link.line[tip])
        for link in links
        for junction, tip in ((link.source, 0), (link.target, -1))
    }
    ends = [min(junctions, key=lambda j: straight_meters(junctions[j], at)) for at in (one, other)]
    rows = ", ".join(f"({k.pk:d}, {k.source:d}, {k.target:d}, {k.meters:f})" for k in links)
    graph = f"SELECT * FROM (VALUES {rows}) AS link(id, source, target, cost)"
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT edge FROM pgr_dijkstra(%s::text, %s::bigint, %s::bigint, false)", [graph, *ends]
        )
        on_path = {row[0] for row in cursor.fetchall()}
    path: Any = MultiLineString([link.line for link in links if link.pk in on_path])
    halfway, reach = LineString(one, other).centroid, straight_meters(one, other) / 2

    def is_beside(link: Link) -> bool:
        middle = link.line.interpolate_normalized(0.5)
        is_near = path.empty or path.distance(middle) < CARRIAGEWAYS_APART
        return is_near and straight_meters(middle, halfway) < reach

    return [link for link in links if link.pk in on_path or is_beside(link)]
