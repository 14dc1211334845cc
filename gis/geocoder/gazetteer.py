"""A center's names, kept in memory, and the shapes of the streets lately asked for."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import chain
from operator import mul
from typing import NamedTuple

import shapely
from django.contrib.gis.geos import Point
from rapidfuzz.distance import OSA

from agencies.models.centers import Agency, Center
from agencies.statements import run
from gis.geocoder.names import StreetNames, Words, standard
from gis.geocoder.places import PlaceNames, Site
from gis.geocoder.roads import SHORT_OF_MEETING, XY, Door, Piece, Road
from gis.geocoder.words import in_full, words_of
from gis.models.beats import Limit
from gis.models.places import AddressPoint, Place
from gis.models.streets import Street
from gis.models.versions import map_version

METERS_A_DEGREE = 111_200
MOST_ROADS = 4000

# A main road counts for more than its length, since more calls come from it.
OUTLINES = """
    SELECT name, aliases, city, size, ST_XMin(box), ST_YMin(box), ST_XMax(box), ST_YMax(box) FROM (
        SELECT name, aliases, city, ST_Extent(line) AS box, sum(ST_Length(line) * CASE
            WHEN road_class IN ('path', 'service') THEN 0.2 WHEN road_class = 'local' THEN 1 ELSE 2
        END) AS size
        FROM cad_gis_street WHERE center_id = %s GROUP BY name, aliases, city
    ) AS named
"""
PIECES = """
    SELECT ST_AsBinary(ST_Scale(line, %s::float8, %s::float8)), name, aliases,
           left_from, left_to, right_from, right_to, city
    FROM cad_gis_street WHERE center_id = %s AND name = ANY(%s::text[]) ORDER BY id
"""
DOORS = """
    SELECT street, number, ST_X(point) * %s, ST_Y(point) * %s, city
    FROM cad_gis_addresspoint WHERE center_id = %s AND street = ANY(%s::text[])
    ORDER BY number, unit, id
"""
_NOT_OF_A_TOWN = re.compile(
    r"\b(?:CITY OF|TOWN OF|POLICE|DEPARTMENT|SHERIFF'?S?|OFFICE|DISPATCH|COMMUNICATIONS|PD|911)\b"
)


class Outline(NamedTuple):
    """What is known of a street without reading its lines: how much it matters, and its box."""

    size: float = 0
    west: float = math.inf
    south: float = math.inf
    east: float = -math.inf
    north: float = -math.inf

    def joined(self, other: "Outline") -> "Outline":
        return Outline(
            self.size + other.size,
            min(self.west, other.west),
            min(self.south, other.south),
            max(self.east, other.east),
            max(self.north, other.north),
        )

    def may_meet(self, other: "Outline") -> bool:
        return (
            self.west - other.east <= SHORT_OF_MEETING
            and other.west - self.east <= SHORT_OF_MEETING
            and self.south - other.north <= SHORT_OF_MEETING
            and other.south - self.north <= SHORT_OF_MEETING
        )


class Gazetteer:
    """Works on a flat plane in meters, which is true enough across one center's area."""

    def __init__(self, center: Center) -> None:
        self.center_id = center.pk
        streets = Street.objects.filter(center=center)
        doors = AddressPoint.objects.filter(center=center)
        places = list(Place.objects.filter(center=center))
        shapes = chain(
            streets.values_list("line", flat=True)[:1],
            doors.values_list("point", flat=True)[:1],
            (place.point for place in places),
        )
        sample = next(shapes, None)
        self.is_empty = sample is None
        self.scale = METERS_A_DEGREE * math.cos(math.radians(sample.centroid.y if sample else 0))

        # A street -> the names that it is stored under. An alias is a street of its own,
        # because a highway's number belongs to only a part of each street that carries it.
        self.stored: defaultdict[Words, set[str]] = defaultdict(set)
        outlines: defaultdict[Words, Outline] = defaultdict(Outline)
        towns = {place.city for place in places}
        for name, aliases, town, outline in self._outlines():
            towns.add(town)
            for street in {standard(spelling) for spelling in (name, *aliases)}:
                self.stored[street].add(name)
                outlines[street] = outlines[street].joined(outline)
        self.with_doors: set[str] = set()
        for name, town in doors.values_list("street", "city").distinct():
            towns.add(town)
            self.with_doors.add(name)
            self.stored[standard(name)].add(name)
        self.stored.pop((), None)
        self.outlines = {street: outlines[street] for street in self.stored}
        self.streets = StreetNames({street: each.size for street, each in self.outlines.items()})
        self.places = PlaceNames(
            (name, Site(place.name, place.address, self.flat(place.point)))
            for place in places
            for name in (place.name, *place.aliases)
        )
        self.names_towns = any(towns)
        towns.update(Limit.objects.filter(center=center).values_list("name", flat=True))
        owners = [center.name, center.slug, *(agency.name for agency in center.settings(Agency))]
        towns.update(_NOT_OF_A_TOWN.sub("", name.upper()) for name in owners)
        spelled = [words for town in towns if (words := words_of(town))]
        self.towns = {in_full(words) for words in spelled}
        self.towns |= {"".join(word[0] for word in words) for words in spelled if len(words) > 1}
        self.towns -= {"N", "S", "E", "W", "NE", "NW", "SE", "SW"}
        self._roads: dict[Words, Road] = {}

    def _outlines(self) -> Iterator[tuple[str, list[str], str, Outline]]:
        scales = (METERS_A_DEGREE, *(self.scale, METERS_A_DEGREE) * 2)
        for name, aliases, town, *degrees in run(OUTLINES, [self.center_id]):
            yield name, aliases, town, Outline(*map(mul, degrees, scales))

    def flat(self, point: Point) -> XY:
        return point.x * self.scale, point.y * METERS_A_DEGREE

    def lat_lon(self, at: XY) -> tuple[float, float]:
        return round(at[1] / METERS_A_DEGREE, 6), round(at[0] / self.scale, 6)

    def is_town(self, text: str) -> bool:
        name = in_full(words_of(text))
        if len(name) < 7:
            return name in self.towns
        return any(OSA.distance(name, town, score_cutoff=1) <= 1 for town in self.towns)

    def road(self, street: Words) -> Road:
        return self._roads.get(street) or self._read([street])[street]

    def load(self, streets: Iterable[Words]) -> None:
        """Reads those that are not in memory, all at once."""
        if wanted := [street for street in streets if street not in self._roads]:
            self._read(wanted)

    def _read(self, wanted: list[Words]) -> dict[Words, Road]:
        names = {name for street in wanted for name in self.stored[street]}
        pieces: defaultdict[Words, list[tuple[str, Piece]]] = defaultdict(list)
        doors: defaultdict[Words, list[Door]] = defaultdict(list)
        known_as = cache(standard)
        given = [self.scale, METERS_A_DEGREE, self.center_id]
        rows = run(PIECES, [*given, list(names)])
        lines = shapely.from_wkb([row[0] for row in rows])
        for line, (_, name, aliases, *ends, town) in zip(lines, rows, strict=True):
            piece = Piece(line, _range(*ends[:2]), _range(*ends[2:]), town)
            for street in {known_as(spelling) for spelling in (name, *aliases)}:
                pieces[street].append((name, piece))
        if numbered := list(names & self.with_doors):
            for name, number, x, y, town in run(DOORS, [*given, numbered]):
                doors[known_as(name)].append(Door(number, (x, y), town))
        roads = {
            street: Road(
                _label(street, [name for name, _ in pieces[street]] or sorted(self.stored[street])),
                [piece for _, piece in pieces[street]],
                doors[street],
            )
            for street in wanted
        }
        # Replaced, never changed, since other threads are reading it.
        self._roads = {**(self._roads if len(self._roads) < MOST_ROADS else {}), **roads}
        return roads


def _range(start: int | None, end: int | None) -> tuple[int, int] | None:
    if not start and not end:
        return None
    return (start if start is not None else end or 0), end or start or 0


def _label(street: Words, names: list[str]) -> str:
    """The map's own name, unless the street is an alias that runs along several."""
    counts = Counter(names)
    own = [name for name, _ in counts.most_common() if standard(name) == street]
    name = own[0] if own else names[0] if len(counts) == 1 else ""
    return tidy(name) or " ".join(street)


def tidy(name: str) -> str:
    """Some maps pad ordinals to sort them, and nobody says `oh fifth street`."""
    return re.sub(r"\b0+(?=\d+(?:ST|ND|RD|TH)\b)", "", " ".join(name.upper().split()))


_gazetteers: dict[int, tuple[int, Gazetteer]] = {}


def gazetteer_of(center: Center) -> Gazetteer:
    version = map_version(center)
    known = _gazetteers.get(center.pk)
    if known is None or known[0] != version:
        known = _gazetteers[center.pk] = (version, Gazetteer(center))
    return known[1]
