"""Turns a typed location into what a call stores. It never refuses one."""

from dataclasses import dataclass, field

from django.contrib.gis.geos import Point

from agencies.models.centers import Center
from gis.beats import beat_at
from gis.geocoder import Candidate, geocode, reverse


@dataclass(frozen=True)
class Located:
    typed: str
    label: str
    address: str
    point: Point | None = None
    verified: bool = False
    beat: str = ""
    place: str = ""
    sublocation: str = ""
    cross_streets: tuple[str, ...] = ()
    problem: str = ""
    choices: list[Candidate] = field(default_factory=list)


def locate(
    center: Center, text: str, lat: float | None = None, lon: float | None = None
) -> Located:
    """With coordinates (a candidate that was chosen, or a phone's), they settle the point."""
    text = " ".join(text.split())
    reading = geocode(center, text) if text else None
    candidates = list(reading.candidates) if reading else []
    if lat is not None and lon is not None:
        return _at_point(center, text, lat, lon, candidates)
    if reading and reading.verified:
        return _from(candidates[0], text, label=candidates[0].label, verified=True)
    problem = (reading.problem if reading else "") or "It is not on the map."
    if candidates:
        # The likeliest reading ranks the units, but the caller's own words stay on the call.
        first = candidates[0]
        point = Point(first.lon, first.lat, srid=4326)
        beat = first.beat or ""
        return Located(
            text, text, text.upper(), point, beat=beat, problem=problem, choices=candidates
        )
    return Located(text, text or "Unknown location", text.upper(), problem=problem)


def _at_point(
    center: Center, text: str, lat: float, lon: float, candidates: list[Candidate]
) -> Located:
    for candidate in candidates:
        if abs(candidate.lat - lat) + abs(candidate.lon - lon) < 1e-4:
            return _from(candidate, text, label=candidate.label, verified=True)
    near = reverse(center, lat, lon)
    beat = beat_at(center, lat, lon)
    return Located(
        typed=text,
        label=text or (f"Near {near.label}" if near else f"{lat:.5f}, {lon:.5f}"),
        address=text.upper(),
        point=Point(lon, lat, srid=4326),
        verified=True,
        beat=beat.name if beat else "",
        cross_streets=tuple(near.cross_streets) if near else (),
    )


def _from(candidate: Candidate, typed: str, *, label: str, verified: bool) -> Located:
    return Located(
        typed=typed,
        label=label,
        address=(candidate.address or candidate.label).upper(),
        point=Point(candidate.lon, candidate.lat, srid=4326),
        verified=verified,
        beat=candidate.beat or "",
        place=candidate.place or "",
        sublocation=candidate.sublocation or "",
        cross_streets=tuple(candidate.cross_streets),
    )
