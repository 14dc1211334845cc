import pytest
from django.contrib.gis.geos import Point

from agencies.models.centers import Center
from gis.layers.load import load_layer
from gis.routing import drive_times, route

pytestmark = pytest.mark.django_db


def at(east, north):
    """Meters from the middle of a town at 38 degrees north."""
    return (-121 + east / 87_623, 38 + north / 111_195)


def street(name, *points, **fields):
    return {"name": name, "geometry": [at(*point) for point in points], **fields}


def drive(town, origin, destination):
    return drive_times(town, {"unit": Point(at(*origin))}, Point(at(*destination)))["unit"]


@pytest.fixture
def town():
    return Center.objects.create(slug="town", name="Town")


def block(**south_side):
    return [
        street("South St", (0, 0), (1000, 0), **south_side),
        street("East St", (1000, 0), (1000, 300)),
        street("North St", (1000, 300), (0, 300)),
        street("West St", (0, 300), (0, 0)),
    ]


def test_a_drive_along_one_block_is_its_length_at_the_streets_speed(town):
    load_layer(town, "streets", block(speed=30))
    found = drive(town, (200, 0), (800, 0))
    assert found.routed
    assert found.meters == pytest.approx(600, abs=2)
    assert found.seconds == pytest.approx(600 / (30 * 0.44704), abs=1)


@pytest.mark.parametrize(("one_way", "meters"), [("FT", 2000), ("TF", 600), ("B", 600)])
def test_a_one_way_street_sends_a_unit_around_the_block(town, one_way, meters):
    load_layer(town, "streets", block(one_way=one_way))
    assert drive(town, (800, 0), (200, 0)).meters == pytest.approx(meters, abs=5)


def test_a_footpath_is_not_driven(town):
    path = street("Cut Through", (500, 0), (500, 300), road_class="footpath")
    load_layer(town, "streets", [*block(), path])
    assert drive(town, (500, 0), (500, 300)).meters == pytest.approx(1300, abs=5)


def test_a_faster_class_of_road_wins_over_a_shorter_one(town):
    load_layer(town, "streets", block(road_class="alley"))
    assert drive(town, (0, 0), (1000, 0)).meters == pytest.approx(1600, abs=5)


def test_a_unit_across_the_river_loses_even_when_the_bridge_is_far_outside_the_first_box(town):
    load_layer(
        town,
        "streets",
        [
            street("South Bank", (0, 0), (2000, 0)),
            street("South Bank", (2000, 0), (8000, 0)),
            street("Bridge", (8000, 0), (8000, 200), bridge=True),
            street("North Bank", (8000, 200), (0, 200)),
        ],
    )
    units = {"across": Point(at(100, 200)), "same bank": Point(at(1900, 0))}
    found = drive_times(town, units, Point(at(100, 0)))
    assert found["across"].meters == pytest.approx(16_000, rel=0.01)
    assert found["same bank"].seconds < found["across"].seconds


def test_lines_that_only_cross_in_a_sound_file_are_an_overpass(town):
    over = [
        street("Over", (0, 300), (500, 150)),
        street("Over", (500, 150), (500, -400)),
    ]
    load_layer(town, "streets", [*block(), *over])
    assert drive(town, (500, -400), (600, 0)).meters > 1900


def test_streets_drawn_as_long_lines_meet_where_they_cross(town):
    across = [street(f"{n} St", (-100, n), (900, n)) for n in (0, 400, 800)]
    up = [street(f"{n} Ave", (n, -100), (n, 900)) for n in (0, 400, 800)]
    load_layer(town, "streets", across + up)
    assert drive(town, (400, 100), (700, 400)).meters == pytest.approx(600, abs=5)


def test_a_freeway_split_where_a_street_passes_under_is_reached_only_by_its_ramp(town):
    load_layer(
        town,
        "streets",
        [
            street("I-5", (-2000, 0), (0, 0)),
            street("I-5", (0, 0), (2000, 0)),
            street("Under St", (0, -500), (0, 0)),
            street("Under St", (0, 0), (0, 500)),
            street("I-5 On Ramp", (0, 500), (2000, 0)),
        ],
    )
    assert drive(town, (0, -500), (-1000, 0)).meters == pytest.approx(6062, rel=0.01)


def test_ends_on_different_levels_do_not_meet(town):
    upper = street("Viaduct", (1000, 0), (3000, 0), from_level=1, to_level=1)
    load_layer(town, "streets", [*block(), upper])
    assert not drive(town, (2500, 0), (500, 0)).routed


def test_with_no_map_or_far_from_it_the_straight_line_is_used_and_labeled(town):
    assert drive(town, (0, 0), (300, 400)).meters == pytest.approx(500, abs=1)
    assert route(town, Point(at(0, 0)), Point(at(300, 400))) is None
    load_layer(town, "streets", block())
    assert not drive(town, (0, 5000), (0, 0)).routed


def test_a_scrap_of_street_is_reported_and_does_not_strand_a_call_beside_it(town):
    report = load_layer(town, "streets", [*block(), street("Lot", (400, 50), (450, 50))])
    assert report.findings["Streets cut off from the network"].examples[0].text.startswith("Lot")
    assert drive(town, (0, 0), (420, 50)).routed


def test_the_route_follows_the_streets_from_the_unit_to_the_call(town):
    load_layer(town, "streets", block())
    line = route(town, Point(at(200, 0)), Point(at(100, 300)))
    corners = list(dict.fromkeys((round(x, 6), round(y, 6)) for x, y in line.coords))
    expected = [at(200, 0), at(0, 0), at(0, 300), at(100, 300)]
    assert corners == [(round(x, 6), round(y, 6)) for x, y in expected]


def test_a_unit_parked_at_its_call_has_a_route_of_no_length(town):
    load_layer(town, "streets", block())
    assert route(town, Point(at(200, 0)), Point(at(200, 0))).length == pytest.approx(0)


def test_a_call_well_off_the_street_is_routed_with_the_walk_added(town):
    load_layer(town, "streets", block())
    assert drive(town, (0, 0), (500, -600)).meters == pytest.approx(1100, abs=5)


def test_the_query_count_does_not_grow_with_the_units(town, django_assert_num_queries):
    load_layer(town, "streets", block())
    with django_assert_num_queries(2):
        found = drive_times(town, {n: Point(at(n * 10, 0)) for n in range(100)}, Point(at(0, 300)))
    assert all(each.routed for each in found.values())


def test_another_centers_streets_are_not_used(town):
    load_layer(Center.objects.create(slug="other", name="Other"), "streets", block())
    assert not drive(town, (200, 0), (800, 0)).routed
