import pytest

from gis.layers.load import load_layer
from gis.models.closures import Closure

LATS = {"Oak St": 38.670, "Elm St": 38.674}
LONS = {"1st Ave": -121.170, "2nd Ave": -121.165, "3rd Ave": -121.160, "4th Ave": -121.155}


@pytest.fixture
def town(folsom, clock):
    """A ladder of streets, with B21 at one end of Oak St and a call at the other."""
    streets = [{"name": n, "geometry": [(x, y) for x in LONS.values()]} for n, y in LATS.items()]
    streets += [{"name": n, "geometry": [(x, y) for y in LATS.values()]} for n, x in LONS.items()]
    load_layer(folsom.center, "streets", streets)
    folsom.streets = streets
    folsom.on("B21")
    folsom.dispatcher.post("units/B21/positions", lat=38.67, lon=-121.17, at="2026-06-10T19:00:00Z")
    folsom.number = folsom.new("415 Oak/4th")
    return folsom


def meters(town):
    return town.dispatcher.get(f"incidents/{town.number}/route", unit="B21")["meters"]


DIRECT, DETOUR = pytest.approx(1302, abs=10), pytest.approx(2192, abs=10)


def test_a_closure_sends_the_route_around_until_it_is_opened(town):
    assert meters(town) == DIRECT
    reply = town.do("BLOCK oak; 2nd; 3rd; water main")
    assert reply["message"] == "OAK ST from 2ND AVE to 3RD AVE closed: water main"
    assert town.board()["closures"][0]["lines"] == [[[-121.165, 38.67], [-121.16, 38.67]]]
    assert meters(town) == DETOUR
    assert "already closed" in town.refused("BLOCK oak; 2nd; 3rd")
    town.do("UNBLOCK oak")
    assert (meters(town), town.board()["closures"]) == (DIRECT, [])


def test_a_timed_closure_ends_by_itself(town):
    town.do("BLOCK Oak St; 2nd; 3rd; parade; 90")
    town.wait(89)
    assert meters(town) == DETOUR
    town.wait(1)
    assert meters(town) == DIRECT


def test_a_closure_outlives_a_new_map_and_so_does_the_calls_location(town):
    town.dispatcher.post("closures", street="Oak St", start="2nd", end="3rd")
    before = town.call(town.number)
    load_layer(town.center, "streets", town.streets[::-1])
    assert meters(town) == DETOUR
    assert town.call(town.number) == before


def test_with_every_way_closed_the_line_is_straight_and_says_so(town):
    town.do("BLOCK Oak St; 2nd; 3rd", "BLOCK Elm St")
    route = town.dispatcher.get(f"incidents/{town.number}/route", unit="B21")
    assert (route["routed"], route["line"]) == (False, [[-121.17, 38.67], [-121.155, 38.67]])


@pytest.mark.parametrize(
    ("line", "status", "cause"),
    [
        ("BLOCK Zinfandel", 404, "no street called Zinfandel"),
        ("BLOCK Oak; 2nd", 400, "both cross streets"),
        ("BLOCK Oak; 2nd; Elm", 400, "do not meet"),
        ("BLOCK Oak; 2nd; 3rd; parade; soon", 400, "not a number of minutes"),
        ("UNBLOCK Oak", 404, "No closure"),
    ],
)
def test_a_wrong_closure_names_the_cause(town, line, status, cause):
    assert cause in town.refused(line, status)
    assert not Closure.objects.exists()


def test_only_this_centers_radio_staff_close_and_open_streets(town, concord):
    assert town.call_taker.request("post", "closures", {"street": "Oak St"}).status_code == 403
    path = f"closures/{town.do('BLOCK Oak St')['data']['closure']}/open"
    assert concord.dispatcher.request("post", path).status_code == 404
    town.dispatcher.post(path)
    assert town.dispatcher.get("closures") == {"closures": []}
