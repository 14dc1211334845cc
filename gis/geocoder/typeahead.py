"""Type-ahead: finishes the street or place that is being typed."""

import re
from collections.abc import Iterator

from agencies.models.centers import Center
from gis.geocoder.answer import LONGEST, candidates
from gis.geocoder.gazetteer import gazetteer_of
from gis.geocoder.locate import Hit, Search, place_hit
from gis.geocoder.reading import Candidate
from gis.geocoder.words import plain

MOST_SUGGESTIONS = 8
# What is settled (a house number, a block or a first street), then the name being typed.
_TYPING = re.compile(r"(.*(?:[/\\&@]| AND | AT ) ?|\d+ (?:(?:BLOCK|BLK) (?:OF )?)?)?(.*)")


def suggest(center: Center, text: str) -> list[Candidate]:
    """Each label is text that can be entered as it stands."""
    gazetteer = gazetteer_of(center)
    if gazetteer.is_empty or len(text) > LONGEST:
        return []
    search = Search(gazetteer)
    hits: dict[tuple[str, object], Hit] = {}
    for hit in _completions(search, plain(text)):
        hits.setdefault((hit.label, hit.at), hit)
        if len(hits) == MOST_SUGGESTIONS:
            break
    return candidates(center, gazetteer, list(hits.values()) or search.find(text)[:3], quick=True)


def _completions(search: Search, text: str) -> Iterator[Hit]:
    found = _TYPING.fullmatch(text)
    settled, begun = (found[1] or "", found[2]) if found else ("", text)
    streets = search.map.streets.beginning(begun)[: 60 if settled else MOST_SUGGESTIONS // 2 + 1]
    search.map.load(streets)
    for street in streets:
        yield from search.completing(settled.strip(), street)
    for site in search.map.places.starting(text):
        yield place_hit(site)
