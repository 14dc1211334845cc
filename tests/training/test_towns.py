from collections import Counter, defaultdict

import pytest
import shapely

from agencies.problems import Refused
from gis.geocoder import geocode
from gis.models.beats import Beat
from gis.models.streets import Street
from training.staffing import posts
from training.towns.settle import settle_town
from training.towns.town import generate_town


def town(seed, beats=5):
    return generate_town(seed, seed=seed, lat=40, lon=-100, beats=[f"B{n}" for n in range(beats)])


def reachable(streets, *, against_traffic):
    onward = defaultdict(list)
    for street in streets:
        first, *_, last = street["geometry"].coords
        first, last = (last, first) if against_traffic else (first, last)
        onward[first].append(last)
        onward[last] += [first] if street["one_way"] == "B" else []
    frontier = [next(iter(onward))]
    seen = set(frontier)
    while frontier:
        fresh = set(onward[frontier.pop()]) - seen
        seen |= fresh
        frontier += fresh
    return len(seen) / len(onward)


def test_a_seed_always_gives_the_same_town():
    assert town("a") == town("a")
    assert town("a")["streets"] != town("b")["streets"]


@pytest.mark.parametrize(("seed", "beats"), [("Millbrook", 5), ("Timber Falls", 17), ("x", 60)])
def test_a_town_can_be_driven_and_policed(seed, beats):
    layers = town(seed, beats)
    streets, river = layers["streets"], layers["water"][0]["geometry"]
    assert reachable(streets, against_traffic=False) == 1
    assert reachable(streets, against_traffic=True) == 1
    bridges = [street for street in streets if street["geometry"].intersects(river)]
    assert len({bridge["name"] for bridge in bridges}) >= 3
    assert {bridge["road_class"] for bridge in bridges} == {"arterial", "highway"}
    assert any(street["one_way"] == "FT" for street in streets)
    assert Counter(place["name"] for place in layers["places"])["Penny Mart"] == 4

    areas = [beat["geometry"] for beat in layers["beats"]]
    assert len(areas) == beats
    assert shapely.union_all(areas).area == pytest.approx(
        layers["limits"][0]["geometry"].area, 0.01
    )
    hundreds = Counter((s["name"], s["left_from"] // 100) for s in streets if "left_from" in s)
    assert max(hundreds.values()) == 1


def test_the_documented_examples_are_on_the_map(make_room):
    center = make_room("folsom", is_practice=True).center
    settle_town(center, "Millbrook")
    center.refresh_from_db()
    assert geocode(center, "12 Oak St").verified
    assert geocode(center, "Oak/5th").verified
    chain = geocode(center, "Penny Mart")
    assert (chain.verified, len(chain.candidates)) == (False, 4)
    shaped = Beat.objects.filter(center=center, area__isnull=False)
    assert list(shaped.values_list("name", flat=True)) == ["1", "2", "3", "4", "5"]


def test_a_real_center_keeps_its_map(folsom):
    with pytest.raises(Refused, match="real center"):
        settle_town(folsom.center, "Millbrook")
    assert not Street.objects.exists()


def test_staffing_uses_each_beats_own_signs(folsom, ccom):
    signs = [post.call_sign for post in posts(folsom.center, patrol=7)]
    assert signs == ["B11", "B21", "B31", "B41", "B51", "B12", "B22"]
    assert not any(post.beat for post in posts(ccom.center, patrol=17))
    with pytest.raises(Refused, match="only 30 patrol signs"):
        posts(folsom.center, patrol=31)
