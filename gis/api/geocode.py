from dataclasses import asdict
from typing import Any, TypedDict

from rest_framework import serializers

from agencies.rights import VIEW_BOARD
from gis import geocoder
from gis.geocoder.answer import LONGEST
from journal.actors import Actor
from journal.api.routes import Routes

routes = Routes()


class LocationQuery(serializers.Serializer[Any]):
    q = serializers.CharField(max_length=LONGEST, allow_blank=True, help_text="The typed text.")


class PointQuery(serializers.Serializer[Any]):
    lat = serializers.FloatField(min_value=-90, max_value=90)
    lon = serializers.FloatField(min_value=-180, max_value=180)


class CandidateBody(TypedDict):
    label: str
    lat: float
    lon: float
    beat: str | None
    kind: str
    place: str
    address: str
    sublocation: str
    cross_streets: list[str]
    town: str
    uncertainty: int | None


class Candidates(TypedDict):
    candidates: list[CandidateBody]


class ReadingBody(Candidates):
    verified: bool
    problem: str


@routes.get("geocode", right=VIEW_BOARD, query=LocationQuery, reply=ReadingBody)
def locate(actor: Actor, query: dict[str, Any]) -> dict[str, Any]:
    """Where some typed text is, best first.

    `verified` is true only when the first candidate is safe to use without asking. Otherwise
    `problem` says why not.
    """
    return asdict(geocoder.geocode(actor.center, query["q"]))


@routes.get("geocode/suggest", right=VIEW_BOARD, query=LocationQuery, reply=Candidates)
def suggest(actor: Actor, query: dict[str, Any]) -> dict[str, Any]:
    """Ways to finish a location that is being typed."""
    return {"candidates": [asdict(each) for each in geocoder.suggest(actor.center, query["q"])]}


@routes.get("geocode/reverse", right=VIEW_BOARD, query=PointQuery, reply=Candidates)
def reverse(actor: Actor, query: dict[str, Any]) -> dict[str, Any]:
    """The address or corner at a point; no candidate when no street is within 500 m."""
    found = geocoder.reverse(actor.center, query["lat"], query["lon"])
    return {"candidates": [asdict(found)] if found else []}
