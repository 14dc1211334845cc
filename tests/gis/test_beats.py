import pytest
from shapely import box

from agencies.models.centers import Center
from gis.beats import adjoining, beat_at, meters_outside_limits
from gis.layers.load import load_layer
from gis.models.beats import Beat
from gis.models.versions import map_version

pytestmark = pytest.mark.django_db


def square(name, west, south, width=0.01, height=0.01):
    return {"name": name, "geometry": box(west, south, west + width, south + height)}


QUARTERS = [
    square("1", -121.00, 38.00),
    square("2", -120.99, 38.00),
    square("3", -121.00, 38.01),
    square("4", -120.99, 38.01),
]


@pytest.fixture
def town():
    return Center.objects.create(slug="town", name="Town")


def test_a_point_is_in_the_smallest_beat_that_holds_it_or_one_just_beside_it(town):
    load_layer(town, "beats", [*QUARTERS, square("Mall", -120.998, 38.002, 0.002, 0.002)])
    assert beat_at(town, 38.015, -120.985).name == "4"
    assert beat_at(town, 38.003, -120.997).name == "Mall"
    assert beat_at(town, 37.9998, -120.985).name == "2"
    assert beat_at(town, 37.99, -120.985) is None


def test_beats_adjoin_along_a_border_but_not_at_a_corner_unless_overridden(town):
    load_layer(town, "beats", QUARTERS)
    assert adjoining(town)["1"] == {"2", "3"}
    Beat.objects.filter(name="1").update(also_adjoins=["4"], never_adjoins=["2"])
    assert adjoining(town) == {"1": {"3", "4"}, "2": {"4"}, "3": {"1", "4"}, "4": {"1", "2", "3"}}


def test_a_file_gives_shapes_to_the_beats_of_the_same_name_and_deletes_none(town):
    one = Beat.objects.create(center=town, name="1")
    load_layer(town, "beats", QUARTERS[1:2])
    report = load_layer(town, "beats", [square("Beat 01", -121, 38), square("1", -121, 38.02)])
    one.refresh_from_db()
    assert len(one.area) == 2
    assert Beat.objects.get(name="2").area is None
    assert report.findings["Beats that the file gives no shape"].examples[0].text == "2"


def test_gaps_and_overlaps_are_reported_and_clean_borders_are_not(town):
    assert not load_layer(town, "beats", QUARTERS).findings
    apart = [QUARTERS[0], square("2", -120.9897, 38), square("3", -121, 38.009)]
    findings = load_layer(town, "beats", apart).findings
    assert findings["Overlaps between beats"].examples[0].text.startswith("1 and 3 share")
    assert "beside 1, 2" in findings["Gaps between beats"].examples[0].text


def test_distance_outside_the_limits(town):
    assert meters_outside_limits(town, 38, -121) is None
    load_layer(town, "limits", QUARTERS[:1])
    assert meters_outside_limits(town, 38.005, -120.995) == 0
    assert meters_outside_limits(town, 37.99, -120.995) == pytest.approx(1112, abs=2)


def test_the_map_version_moves_with_any_change_and_only_for_that_center(town):
    other = Center.objects.create(slug="other", name="Other")
    load_layer(town, "places", [{"name": "Library", "geometry": (-121, 38)}])
    first = map_version(town)
    Beat.objects.create(center=town, name="9")
    assert map_version(town) > first > map_version(other) == 0
