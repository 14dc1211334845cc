import gzip

import pyogrio
import pytest
from shapely import box

from gis.layers.load import load_layer

TILE = "map/tiles/14/2677/6280"
OAK = {"name": "Oak St", "geometry": [(-121.17, 38.67), (-121.165, 38.67)]}


@pytest.fixture
def town(folsom):
    load_layer(folsom.center, "streets", [OAK])
    load_layer(folsom.center, "beats", [{"name": "1", "geometry": box(-121.2, 38.6, -121.1, 38.7)}])
    return folsom


def names_in(response, tmp_path):
    (tmp_path / "tile.mvt").write_bytes(response.content)
    layers = [layer for layer, _ in pyogrio.list_layers(tmp_path / "tile.mvt")]
    read = {layer: pyogrio.raw.read(tmp_path / "tile.mvt", layer=layer) for layer in layers}
    return {
        layer: list(dict(zip(meta["fields"], fields, strict=True)).get("name", []))
        for layer, (meta, _, _, fields) in read.items()
    }


def test_a_tile_has_the_streets_with_their_names_and_follows_a_new_map(town, tmp_path):
    found = names_in(town.dispatcher.request("get", TILE), tmp_path)
    assert found == {"streets": [], "names": ["Oak St"], "beats": ["1"]}
    load_layer(town.center, "streets", [{**OAK, "name": "Elm St"}])
    assert names_in(town.dispatcher.request("get", TILE), tmp_path)["names"] == ["Elm St"]


def test_a_close_tile_numbers_the_hundred_blocks(town, tmp_path):
    load_layer(town.center, "streets", [{**OAK, "left_from": 499, "left_to": 401}])
    tile = town.dispatcher.request("get", "map/tiles/15/5355/12561")
    assert names_in(tile, tmp_path)["blocks"] == ["400"]


def test_a_browser_keeps_a_tile_only_under_the_present_version(town):
    about = town.dispatcher.get("map")
    assert about["extent"] == [-121.2, 38.6, -121.1, 38.7]
    kept = town.dispatcher.request(
        "get", TILE, {"version": about["version"]}, accept_encoding="gzip"
    )
    assert kept["Cache-Control"].startswith("private, max-age")
    old = town.dispatcher.request("get", TILE, {"version": 1})
    assert old["Cache-Control"] == "private, no-cache"
    assert gzip.decompress(kept.content) == old.content


def test_tiles_are_for_the_centers_own_people(town, concord, client):
    assert town.outsider.request("get", TILE).status_code == 404
    assert client.get(f"/api/v1/centers/{town.center.slug}/{TILE}").status_code == 401
    assert concord.dispatcher.request("get", TILE).content == b""


@pytest.mark.parametrize(("tile", "status"), [("0/0/0", 200), ("3/8/0", 404), ("99/0/0", 404)])
def test_the_ends_of_the_grid(town, tile, status):
    assert town.dispatcher.request("get", f"map/tiles/{tile}").status_code == status
