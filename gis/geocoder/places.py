"""Finds common places by name."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from gis.geocoder.roads import XY
from gis.geocoder.words import in_full, words_of

MOST_PLACES = 40


class Site(NamedTuple):
    name: str
    address: str
    at: XY


class PlaceMatch(NamedTuple):
    site: Site
    cost: float
    sure: bool


def _words(name: str) -> tuple[str, ...]:
    return tuple(word for word in words_of(name) if word not in ("THE", "AND", "OF"))


class PlaceNames:
    def __init__(self, names: Iterable[tuple[str, Site]]) -> None:
        """Each pair is a name or alias and the place that it stands for."""
        self.by_name: defaultdict[str, list[Site]] = defaultdict(list)
        self.by_word: defaultdict[str, set[tuple[Site, int]]] = defaultdict(set)
        for name, site in names:
            words = _words(name)
            self.by_name[in_full(words)].append(site)
            if site.address:  # As it is labeled when offered.
                self.by_name[in_full(_words(f"{name} {site.address}"))].append(site)
            for word in words:
                self.by_word[word].add((site, len(words)))
        self.names = list(self.by_name)
        self.words = list(self.by_word)

    def match(self, text: str) -> list[PlaceMatch]:
        words = _words(text)
        if not words or not self.names:
            return []
        whole = in_full(words)
        found = [
            PlaceMatch(site, errors, errors * 6 <= len(whole))
            for name, errors in _near(whole, self.names, len(whole) // 5)
            for site in self.by_name[name]
        ]
        # DOLORES PARK for Mission Dolores Park: every word typed is in the name.
        errors = 0
        holders = []
        for word in words:
            spellings = [word]
            if word not in self.by_word:
                errors += 1
                spellings = [each for each, _ in _near(word, self.words, int(len(word) > 4))]
            holders.append(set().union(*(self.by_word[each] for each in spellings)))
        for site, size in set.intersection(*holders):
            sure = len(words) * 2 >= size and len(whole) > 5 + 5 * errors
            found.append(PlaceMatch(site, errors + 0.5 + 0.05 * min(size - len(words), 4), sure))
        return sorted(found, key=lambda match: (match.cost, match.site))[:MOST_PLACES]

    def starting(self, text: str) -> list[Site]:
        """Those with all the whole words typed, and a word that begins with the last."""
        *whole, last = _words(text) or ("",)
        start = in_full(_words(text))
        if len(start) < 2:
            return []
        begun = set().union(*(self.by_word[word] for word in self.words if word.startswith(last)))
        held = begun.intersection(*(self.by_word.get(word, ()) for word in whole))
        first = [site for n in self.names if n.startswith(start) for site in self.by_name[n]]
        return list(dict.fromkeys(sorted(first) + sorted(site for site, _ in held)))[:MOST_PLACES]


def _near(text: str, choices: list[str], allowed: int) -> list[tuple[str, int]]:
    found = process.extract(text, choices, scorer=OSA.distance, score_cutoff=min(allowed, 3))
    digits = [c for c in text if c.isdigit()]  # Station 12 is not Station 13.
    return [(name, int(n)) for name, n, _ in found if digits == [c for c in name if c.isdigit()]]
