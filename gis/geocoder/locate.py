"""Tries each form of a typed location on the map, and ranks what it finds."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from itertools import combinations, product

from gis.geocoder.forms import LEFT_OVER, Form, forms_of
from gis.geocoder.gazetteer import Gazetteer
from gis.geocoder.names import SLIP, Effort, Match, Words
from gis.geocoder.places import Site
from gis.geocoder.roads import NEARLY_MEETING, SAME_SPOT, XY, Spot, meetings
from gis.geocoder.words import in_full, words_of

RIVAL = 0.65  # A reading that costs less than this much more than the best is plausible too.
OFFERED = 1.3
TWICE_WRONG = 1.7  # A slip and a wrong type.
FAR_FETCHED = 3.1  # Some pair of streets is within three slips of almost anything.
WILDEST = 3.9  # Past this, a guess would mislead more than it would help.
SHORT_BY = 30  # House numbers. Ranges on maps often stop a few doors before the street does.
MOST_PAIRS = 80
MOST_HITS = 20
_NO_STREET = re.compile(r"[/\\@]|^\d+ BL(OC)?K")


@dataclass(frozen=True)
class Hit:
    kind: str
    label: str
    at: XY
    cost: float
    doubt: str = ""  # Why it is not to be used without asking, even with no rival.
    streets: tuple[Words, ...] = ()
    place: str = ""
    address: str = ""
    sublocation: str = ""
    town: str = ""


class Search:
    """One look-up. It remembers what it has worked out, since the forms overlap."""

    def __init__(self, gazetteer: Gazetteer) -> None:
        self.map = gazetteer
        self.match = cache(gazetteer.streets.match)
        self.meetings = cache(self._meetings)
        self.places = cache(gazetteer.places.match)
        self.effort = Effort.FORGIVING

    def find(self, text: str, *, guess: bool = True) -> list[Hit]:
        """Distinct places, best first."""
        forms = sorted(forms_of(text, self.map.is_town), key=lambda form: form.cost)
        hits: list[Hit] = []
        for self.effort in list(Effort)[: 3 if guess else 2]:
            is_wild = self.effort is Effort.WILD
            hits = hits if is_wild else []
            for form in [f for f in forms if f.kind != "name"][:4] if is_wild else forms[:40]:
                if form.cost < min((hit.cost for hit in hits), default=math.inf) + RIVAL:
                    hits += [self._finish(hit, form) for hit in self._try(form)]
            if any(self._settles(hit) for hit in hits):
                break
        plausible = [hit for hit in hits if not hit.doubt or hit.cost <= WILDEST]
        return _distinct(sorted(plausible, key=self._rank))

    def _settles(self, hit: Hit) -> bool:
        """Whether more effort could bring neither a better reading nor a rival."""
        if self.effort is Effort.EXACT:
            return not hit.doubt and hit.cost + RIVAL <= SLIP
        return not hit.doubt or hit.cost < 1.5

    def _rank(self, hit: Hit) -> tuple[float, bool, float]:
        """Of two equal readings, more calls come from the longer street."""
        return round(hit.cost, 2), bool(hit.doubt), -self._size(*hit.streets)

    def _size(self, *streets: Words) -> float:
        return sum(math.log1p(self.map.outlines[street].size) for street in streets)

    def completing(self, settled: str, street: Words) -> Iterator[Hit]:
        """Where the text would be if it went on with this street, and the map bears it out."""
        road = self.map.road(street)
        if not settled:
            yield Hit("street", road.name, road.middle().at, 0)
        elif number := re.fullmatch(r"(\d{1,6})( BL.*)?", settled):
            kind = "block" if number[2] else "address"
            for label, spot in self._numbers(kind, int(number[1]), street):
                if spot.miss <= SHORT_BY:
                    yield Hit(kind, label, spot.at, 0, streets=(street,), town=spot.town)
        else:
            for first in self._matches(re.sub(r"[/\\&@]$| A(ND|T)$", "", settled), 0.5)[:3]:
                label = f"{self.map.road(first.street).name} / {road.name}"
                for spot in self.meetings(first.street, street):
                    yield Hit("intersection", label, spot.at, 0, streets=(first.street, street))

    def _try(self, form: Form) -> Iterator[Hit]:
        if form.kind == "name":
            return self._named(form.names[0])
        if form.kind == "intersection":
            return self._intersections(form.names)
        if form.kind == "between":
            return self._between(*form.names)
        return self._numbered(form)

    def _finish(self, hit: Hit, form: Form) -> Hit:
        cost, doubt = hit.cost + form.cost, hit.doubt
        if hit.place and form.sublocation:
            cost += 0.4  # The other words may say which branch.
        if form.run_together and hit.cost >= 1.5:  # Any two words begin some pair of streets.
            doubt = doubt or f"Is it {hit.label}?"
        if form.cost >= LEFT_OVER:
            doubt = doubt or f"Part of that was not understood. Is it {hit.label}?"
        if form.town and hit.town and in_full(words_of(form.town)) != in_full(words_of(hit.town)):
            cost += 0.8
            doubt = doubt or f"The map has {hit.label} in {hit.town}, not in {form.town}."
        elif form.town and self.map.names_towns and not self.map.is_town(form.town):
            doubt = doubt or f"{form.town} is not on this center's map. Is it {hit.label} here?"
        return replace(hit, cost=cost, doubt=doubt, sublocation=form.sublocation)

    def _matches(self, name: str, within: float) -> list[Match]:
        found = self.match(name, self.effort)
        return [match for match in found if match.cost <= found[0].cost + within]

    def _named(self, name: str) -> Iterator[Hit]:
        for site, cost, sure in self.places(name):
            yield place_hit(site, cost, "" if sure else f"Is it {site.name}?")
        matches = [] if _NO_STREET.search(name) else self._matches(name, 0.5)[:5]
        self.map.load(match.street for match in matches)
        for street, cost, _ in matches:
            road = self.map.road(street)
            doubt = f"Where on {road.name}? Add a house number or a cross street."
            yield Hit("street", road.name, road.middle().at, cost + 0.7, doubt, (street,))

    def _numbered(self, form: Form) -> Iterator[Hit]:
        matches = self._matches(form.names[0], 2)[:12]
        best, loaded = math.inf, -math.inf
        for street, cost, sure in matches:
            if cost >= best + RIVAL:
                return
            if cost >= loaded:
                loaded = cost + RIVAL
                self.map.load(match.street for match in matches if match.cost < loaded)
            for label, spot in self._numbers(form.kind, form.number, street):
                doubt = ""
                if spot.miss > SHORT_BY:
                    doubt = f"The map has no {label}. Check the number, or give a cross street."
                elif not sure or cost >= min(matches[0].cost + RIVAL, TWICE_WRONG):
                    # The number fits, but the name fits another street better or is twice wrong.
                    doubt = f"Is it {label}?"
                total = cost + _cost_of_missing(spot.miss)
                best = best if doubt or form.town else min(best, total)
                yield Hit(form.kind, label, spot.at, total, doubt, (street,), town=spot.town)

    def _numbers(self, kind: str, number: int, street: Words) -> list[tuple[str, Spot]]:
        road = self.map.road(street)
        if kind == "block":
            label, spots = f"{number} BLOCK {road.name}", road.block(number)
        else:
            label, spots = f"{number} {road.name}", road.address(number)
        return [(label, spot) for spot in spots or [road.middle()._replace(miss=math.inf)]]

    def _intersections(self, names: tuple[str, ...]) -> Iterator[Hit]:
        hits = [hit for pair in combinations(names, 2) for hit in self._pair(*pair)]
        for hit in hits:
            # Of three or more names, the place where most of them meet is the one meant.
            there = [each for each in hits if math.dist(each.at, hit.at) <= SAME_SPOT]
            agreeing = {s for each in there if each.cost < hit.cost + 1 for s in each.streets}
            absent = max(len(names) - len(agreeing), 0)
            doubt = hit.doubt or (f"Is it {hit.label}?" if absent > 1 else "")
            yield replace(hit, cost=hit.cost + 0.7 * absent, doubt=doubt)

    def _pair(self, first: str, second: str) -> Iterator[Hit]:
        firsts, seconds = self._matches(first, 3), self._matches(second, 3)
        outlines = self.map.outlines
        pairs = sorted(
            (round(one.cost + other.cost, 2), -self._size(one.street, other.street), one, other)
            for one, other in product(firsts, seconds)
            if outlines[one.street].may_meet(outlines[other.street])
        )[:MOST_PAIRS]
        best, loaded = math.inf, -math.inf
        for cost, _, one, other in pairs:
            if cost > best + OFFERED:
                return
            if cost > loaded:
                loaded = cost + OFFERED
                self.map.load(m.street for pair in pairs if pair[0] <= loaded for m in pair[2:])
            label = f"{self.map.road(one.street).name} / {self.map.road(other.street).name}"
            # Two streets that exist as typed and do not meet are more likely a wrong street
            # than a misspelling of a third.
            stretch = firsts[0].cost + seconds[0].cost <= 0.2 and max(one.cost, other.cost) >= SLIP
            for spot in self.meetings(one.street, other.street):
                is_sure = one.sure and other.sure and not stretch and cost < FAR_FETCHED
                doubt = "" if is_sure else f"Is it {label}?"
                total = cost + (0.3 if spot.miss else 0)
                if spot.miss > NEARLY_MEETING:
                    doubt = f"{label}: they come within {spot.miss:.0f} m, but do not meet."
                    total += 1.2
                best = min(best, total)
                yield Hit("intersection", label, spot.at, total, doubt, (one.street, other.street))

    def _between(self, name: str, first: str, second: str) -> Iterator[Hit]:
        for one, other in product(self._pair(name, first), list(self._pair(name, second))):
            if one.streets[0] == other.streets[0]:
                street, start, end = (
                    self.map.road(s).name for s in (*one.streets, other.streets[1])
                )
                at = (one.at[0] + other.at[0]) / 2, (one.at[1] + other.at[1]) / 2
                long = math.dist(one.at, other.at) > SAME_SPOT * 4
                doubt = one.doubt or other.doubt or ("That is a long stretch." if long else "")
                label = f"{street} BETWEEN {start} AND {end}"
                yield Hit("block", label, at, one.cost + other.cost, doubt, one.streets[:1])

    def _meetings(self, one: Words, other: Words) -> list[Spot]:
        if one != other and self.map.outlines[one].may_meet(self.map.outlines[other]):
            return meetings(self.map.road(one), self.map.road(other))
        return []


def place_hit(site: Site, cost: float = 0, doubt: str = "") -> Hit:
    label = f"{site.name}, {site.address}" if site.address else site.name
    return Hit("place", label, site.at, cost, doubt, place=site.name, address=site.address)


def _cost_of_missing(numbers: float) -> float:
    if numbers <= SHORT_BY:
        return 0.2 if numbers else 0
    return 0.75 if numbers <= 150 else 1.3 if numbers <= 1000 else 1.8


def _distinct(hits: list[Hit]) -> list[Hit]:
    kept: list[Hit] = []
    for hit in hits:
        if kept and (hit.cost > kept[0].cost + OFFERED or len(kept) == MOST_HITS):
            break
        if not any(_same(hit, earlier) for earlier in kept):
            kept.append(hit)
    return kept


def _same(one: Hit, other: Hit) -> bool:
    # Two shops next door to each other are two answers.
    reach = 30 if one.place and other.place and one.label != other.label else SAME_SPOT
    return math.dist(one.at, other.at) <= reach
