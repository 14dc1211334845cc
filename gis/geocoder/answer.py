"""Turns typed text into candidates, and decides whether the first can be used without asking."""

import re
from collections import Counter
from dataclasses import replace
from itertools import islice

from django.contrib.gis.geos import Point

from agencies.models.centers import Center
from gis.beats import beat_at
from gis.geocoder.coordinates import Coordinates, read_coordinates
from gis.geocoder.forms import halves_of
from gis.geocoder.gazetteer import Gazetteer, gazetteer_of
from gis.geocoder.locate import RIVAL, Hit, Search
from gis.geocoder.nearby import corners, reverse
from gis.geocoder.reading import Candidate, Reading
from gis.geocoder.words import plain
from gis.models.streets import Street

LONGEST = 300  # Characters.
OFF_THE_MAP = 0.3  # Degrees, about 30 km.
KINDS = {
    "address": "an address",
    "block": "a block",
    "intersection": "an intersection",
    "place": "a place",
    "street": "a street",
}


def geocode(center: Center, text: str) -> Reading:
    """Never raises: text that cannot be placed gets no candidates and a `problem`."""
    if not text.strip() or len(text) > LONGEST:
        return Reading([], problem=f"Give a location of at most {LONGEST} characters.")
    gazetteer = gazetteer_of(center)
    if coordinates := read_coordinates(text):
        return _at_coordinates(center, coordinates)
    if gazetteer.is_empty:
        return Reading([], problem="This center has no map yet.")
    search = Search(gazetteer)
    hits = search.find(text)
    if mixed := _two_kinds(search, text, hits):
        kinds = list(dict.fromkeys(KINDS[hit.kind] for hit in mixed))
        mix = " and ".join(kinds) if len(kinds) > 1 else "two locations"
        return Reading(
            candidates(center, gazetteer, mixed), problem=f"That mixes {mix}. Choose one."
        )
    if not hits or (hits[0].kind == "street" and re.search(r"[/\\&@]", text)):
        return _unmatched(center, search, text)
    found = candidates(center, gazetteer, hits)
    # A label that says which of two it is, entered as it was offered, is the dispatcher's choice.
    chosen = [each for each in found if "(" in each.label and plain(each.label) == plain(text)]
    if len(chosen) == 1:
        return Reading([replace(chosen[0], sublocation="")], verified=True)
    problem = _rivalry(hits) or hits[0].doubt
    return Reading(found, not problem, problem)


def _rivalry(hits: list[Hit]) -> str:
    first = hits[0]
    rivals = [hit for hit in hits if hit.cost < first.cost + RIVAL]
    if len(rivals) == 1 or first.kind == "street":
        return ""
    if first.place and all(hit.place == first.place for hit in rivals):
        return f"There are {len(rivals)} places called {first.place}. Choose one."
    if first.kind == "intersection" and all(hit.label == first.label for hit in rivals):
        return f"{first.label.replace(' / ', ' and ')} meet in {len(rivals)} places. Choose one."
    return f"That could be any of {len(rivals)} locations. Choose one."


def _two_kinds(search: Search, text: str, whole: list[Hit]) -> list[Hit]:
    """The readings of each half of `99 at Safeway` or `12 Oak St / 5th`."""
    is_clean = bool(whole) and not whole[0].doubt and whole[0].kind != "street"
    # An intersection may be found in spite of an address before it, taken for an unknown street.
    numbered = is_clean and whole[0].kind == "intersection" and re.match(r"\s*\d{2,} ", text)
    if is_clean and not whole[0].sublocation and not (numbered and whole[0].cost >= RIVAL):
        return []
    for halves in islice(halves_of(text), 6):
        sides = [
            [hit for hit in search.find(half, guess=False) if _is_plainly(hit)] for half in halves
        ]
        if not all(sides):
            continue
        # A street's name is that street, although a park or a shop may be called after it.
        sides = [[hit for hit in side if _is_street(hit)] or side for side in sides]
        kinds = {side[0].kind for side in sides}
        # After a good location, a word that happens to be a street is a town or a remark.
        if kinds != {"street"} and not (is_clean and "street" in kinds):
            return sorted(sides[0] + sides[1], key=lambda hit: hit.kind == "street")
    return []


def _is_plainly(hit: Hit) -> bool:
    return hit.cost < (1.9 if hit.kind == "street" else 1) and not hit.sublocation


def _is_street(hit: Hit) -> bool:
    return hit.kind == "street" and hit.cost < 1.3


def _unmatched(center: Center, search: Search, text: str) -> Reading:
    for halves in islice(halves_of(text), 1):
        sides = [search.find(half, guess=False) for half in halves]
        streets = [[hit.label for hit in side if _is_street(hit)] for side in sides]
        if all(streets):
            one, other = (names[0] for names in streets)
            return Reading([], problem=f"{one} and {other} do not meet on the map.")
        for side, half in zip(sides, halves, strict=True):
            if not side and any(sides):
                # The 12 OAK ST of `12 OAK ST / JOES GARAGE` is still worth offering.
                whole = [hit for hits in sides for hit in hits if hit.kind != "street"]
                offered = [] if any(streets) else [hit for hit in whole if _is_plainly(hit)]
                found = candidates(center, search.map, offered)
                return Reading(found, problem=f"The map has nothing like {half}.")
    return Reading([], problem="That location is not on the map.")


def _at_coordinates(center: Center, given: Coordinates) -> Reading:
    lat, lon, uncertainty = given
    problem = ""
    near = reverse(center, lat, lon)
    streets = Street.objects.filter(center=center)

    def on_the_map(lat: float, lon: float) -> bool:
        return streets.filter(line__dwithin=(Point(lon, lat, srid=4326), OFF_THE_MAP)).exists()

    if near is None and streets.exists() and not on_the_map(lat, lon):
        problem = "Those coordinates are far from the map. Check them."
        if on_the_map(lat, -lon):
            lon, near = -lon, reverse(center, lat, -lon)
            problem = "The longitude seems to have the wrong sign. Is this the place?"
    elif not lat and not lon:
        problem = "0, 0 means that the phone had no position."
    label = f"{lat:.5f}, {lon:.5f}" + (f" \u00b1{uncertainty} m" if uncertainty else "")
    if near is None:
        beat = beat_at(center, lat, lon)
        near = Candidate(label, lat, lon, beat.name if beat else None, address=label)
    else:
        label = f"{label} NEAR {near.address}"
        near = replace(near, label=label, address=f"NEAR {near.address}")
    return Reading(
        [replace(near, kind="coordinates", uncertainty=uncertainty)], not problem, problem
    )


def candidates(
    center: Center, gazetteer: Gazetteer, hits: list[Hit], *, quick: bool = False
) -> list[Candidate]:
    """`quick` looks up cross streets only where they tell two candidates apart."""
    labels = Counter(hit.label for hit in hits)
    found = []
    for hit in hits:
        lat, lon = gazetteer.lat_lon(hit.at)
        beat = beat_at(center, lat, lon)
        label = hit.label
        crossing: tuple[str, ...] = ()
        if labels[label] > 1 or (not quick and hit.kind in ("address", "block", "place")):
            crossing = _cross_streets(center, gazetteer, hit)
        if labels[label] > 1 and crossing:
            label = f"{label} (NEAR {crossing[0]})"
        if labels[hit.label] > 1 and hit.town:
            label = f"{label}, {hit.town}"
        found.append(
            Candidate(
                label=label,
                lat=lat,
                lon=lon,
                beat=beat.name if beat else None,
                kind=hit.kind,
                place=hit.place,
                address=hit.address if hit.place else hit.label,
                sublocation=hit.sublocation,
                cross_streets=crossing,
                town=hit.town,
            )
        )
    return _numbered_if_alike(found)


def _numbered_if_alike(found: list[Candidate]) -> list[Candidate]:
    """On a country road, two candidates can share their nearest cross street."""
    labels = [each.label for each in found]
    return [
        replace(each, label=f"{each.label} ({labels[: n + 1].count(each.label)} OF {alike})")
        if (alike := labels.count(each.label)) > 1
        else each
        for n, each in enumerate(found)
    ]


def _cross_streets(center: Center, gazetteer: Gazetteer, hit: Hit) -> tuple[str, ...]:
    lat, lon = gazetteer.lat_lon(hit.at)
    if names := {name for street in hit.streets for name in gazetteer.stored[street]}:
        return tuple(name for name, _ in corners(center, names, lat, lon))
    near = reverse(center, lat, lon)
    if near and near.kind == "intersection":
        return tuple(near.address.split(" / "))
    return near.cross_streets if near else ()
