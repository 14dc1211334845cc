import gzip
import json
import zipfile
from io import StringIO

import numpy as np
import pyogrio
import pyproj
import pytest
import shapely
from django.core.management import CommandError, call_command

from agencies.models.centers import Center
from agencies.models.changes import ConfigChange
from gis.importer import files
from gis.models.beats import Beat, Limit
from gis.models.places import AddressPoint, Place
from gis.models.streets import Link, Street
from gis.models.terrain import Terrain
from gis.selectors.overview import overview

pytestmark = pytest.mark.django_db

LINES = [
    shapely.LineString([(-121.17, 38.67), (-121.16, 38.67)]),
    shapely.LineString([(-121.16, 38.67), (-121.16, 38.68)]),
]
COLUMNS = {
    "STREETNAME": ["Cañada St", "Elm Ave"],
    "L_F_ADD": ["1", "199"],
    "L_T_ADD": ["99", "101"],
    "R_F_ADD": ["2", "-1"],
    "R_T_ADD": ["98", ""],
    "ONEWAY": ["B", "TF"],
}


@pytest.fixture(autouse=True)
def town():
    return Center.objects.create(slug="town", name="Town")


def run(layer, path, *options):
    out = StringIO()
    call_command("import_map", "--center", "town", layer, str(path), *options, stdout=out)
    return out.getvalue()


def write(path, driver, columns=COLUMNS, shapes=LINES, crs="EPSG:4326", **options):
    convert = pyproj.Transformer.from_crs(4326, crs, always_xy=True).transform
    shapes = shapely.transform(np.array(shapes), convert, interleaved=False)
    cells = [np.array(column, dtype=object) for column in columns.values()]
    pyogrio.raw.write(
        str(path),
        shapely.to_wkb(shapes),
        cells,
        list(columns),
        driver=driver,
        crs=crs,
        geometry_type=shapes[0].geom_type,
        **options,
    )
    return path


def zipped(folder, leave_out=""):
    with zipfile.ZipFile(folder.parent / "map.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for path in folder.rglob("*.*"):
            if path.is_file() and path.suffix != leave_out:
                archive.write(path, f"Export 2026/{path.relative_to(folder)}")
                archive.writestr(f"__MACOSX/._{path.name}", b"\0\5\26\7")
    return folder.parent / "map.zip"


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "export").mkdir()
    return tmp_path / "export"


@pytest.mark.parametrize(
    ("name", "driver", "crs", "options"),
    [
        ("roads.shp", "ESRI Shapefile", "EPSG:2226", {}),
        ("roads.gdb", "OpenFileGDB", "EPSG:26910", {}),
        ("roads.gpkg", "GPKG", "EPSG:3857", {}),
        ("roads.geojson", "GeoJSON", "EPSG:2226", {}),
        ("roads.kml", "KML", "EPSG:4326", {}),
        ("roads.csv", "CSV", "EPSG:4326", {"layer_options": {"GEOMETRY": "AS_WKT"}}),
    ],
)
def test_every_format_and_projection_gives_the_same_streets(folder, name, driver, crs, options):
    path = write(folder / name, driver, crs=crs, **options)
    said = run("streets", zipped(folder) if path.suffix in (".shp", ".gdb") else path)
    assert "--field name=STREETNAME" in said
    ranges = ("left_from", "left_to", "right_from", "right_to")
    assert list(Street.objects.order_by("pk").values_list("name", *ranges, "one_way")) == [
        ("Cañada St", 1, 99, 2, 98, "no"),
        ("Elm Ave", 199, 101, None, None, "backward"),
    ]
    assert Street.objects.get(name="Elm Ave").line[-1] == pytest.approx((-121.16, 38.68), abs=1e-6)
    assert Link.objects.count() == 2


def test_field_corrects_a_guess_and_a_wrong_field_lists_the_real_ones(folder):
    path = write(folder / "a.geojson", "GeoJSON", {**COLUMNS, "X1": ["Upper", "Lower"]})
    run("streets", path, "--field", "name=x1+STREETNAME", "--field", "one_way=")
    assert Street.objects.get(name="Lower Elm Ave").one_way == "no"
    with pytest.raises(CommandError, match=r"no field NOPE\. It has: STREETNAME, L_F_ADD"):
        run("streets", path, "--field", "name=NOPE")


def test_a_new_file_replaces_the_layer_and_add_and_dry_run_do_not(folder):
    path = write(folder / "a.geojson", "GeoJSON")
    run("streets", path)
    run("streets", path)
    assert "Would import 2" in run("streets", path, "--add", "--dry-run")
    assert (Street.objects.count(), Link.objects.count()) == (2, 2)
    run("streets", path, "--add")
    assert Street.objects.count() == 4
    assert ConfigChange.objects.filter(via="import_map").count() == 3


def test_a_shapefile_with_no_projection_asks_for_one(folder):
    write(folder / "a.shp", "ESRI Shapefile", crs="EPSG:2226")
    with pytest.raises(CommandError, match="names no projection"):
        run("streets", zipped(folder, leave_out=".prj"))
    run("streets", zipped(folder, leave_out=".prj"), "--crs", "EPSG:2226")
    assert Street.objects.first().line[0] == pytest.approx((-121.17, 38.67), abs=1e-6)
    with pytest.raises(CommandError, match=r"its \.dbf did not come"):
        run("streets", zipped(folder, leave_out=".dbf"))


POINT = {"type": "Feature", "geometry": {"type": "Point", "coordinates": [-121, 38]}}


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        (b'{"type": "FeatureCollection", "features": []}', "is empty"),
        (b'{"type": "FeatureCollection", "features": [{"ty', "cut short"),
        (b"[" * 100_000, "not valid JSON"),
        (json.dumps(POINT).encode(), "holds points"),
        (b"PK\x03\x04 and then nothing", "cannot be unpacked"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\x01", "holds no map"),
        (b"SQLite format 3\x00 and then nothing", "damaged"),
        (b"name,address\nOak St,12\n", "no coordinates"),
        (b"name,wkt\nOak St,unknown\n", "it has no position"),
        (b"<osm><node id='1'", "damaged"),
        (b"<OGRVRTDataSource><OGRVRTLayer name='a'/></OGRVRTDataSource>", "holds no map"),
        (b'<!DOCTYPE kml [<!ENTITY a "b">]><kml>&a;</kml>', "entities"),
        (gzip.compress(gzip.compress(gzip.compress(b"a"))), "archive inside"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_bad_file_names_the_cause_and_changes_nothing(folder, content, cause):
    run("streets", write(folder / "a.geojson", "GeoJSON"))
    (folder / "bad").write_bytes(content)
    with pytest.raises(CommandError, match=cause):
        run("streets", folder / "bad")
    assert (Street.objects.count(), Link.objects.count()) == (2, 2)


def test_a_failure_halfway_through_storing_leaves_the_old_map(folder, monkeypatch):
    run("streets", write(folder / "a.geojson", "GeoJSON"))
    before = set(Street.objects.values_list("pk", flat=True))
    monkeypatch.setattr("gis.layers.load.links_of", lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        run("streets", folder / "a.geojson")
    assert set(Street.objects.values_list("pk", flat=True)) == before


def test_an_archive_cannot_outgrow_its_limit_or_leave_its_folder(folder, monkeypatch):
    with zipfile.ZipFile(folder / "a.zip", "w") as archive:
        archive.writestr(f"../../../..{folder}/out.csv", "name,lat,lon\nLibrary,38,-121\n")
    run("places", folder / "a.zip")
    assert Place.objects.exists()
    assert not (folder / "out.csv").exists()
    monkeypatch.setattr(files, "MAX_UNPACKED_BYTES", 10)
    with pytest.raises(CommandError, match="unpacks to over"):
        run("places", folder / "a.zip")


def test_a_spreadsheet_as_saved_in_europe_reads_and_reports_its_bad_rows(folder, town):
    Place.objects.create(center=town, name="Entered by hand", point="POINT(-121 38)")
    rows = "Our places\n\nName;Alias;Latitude;Longitude\nCafé;The Cup|Joe;38,67;-121,17\nLost;;;\n"
    (folder / "p.csv").write_bytes(rows.encode("utf-16"))
    said = run("places", folder / "p.csv")
    cafe = Place.objects.get(name="Café")
    assert (cafe.aliases, cafe.point.coords) == (["The Cup", "Joe"], (-121.17, 38.67))
    assert "it has no position: 1\n  Row 5 Lost" in said
    assert Place.objects.filter(name="Entered by hand").exists()


def test_whole_addresses_are_taken_apart_and_swapped_coordinates_put_right(folder):
    (folder / "a.csv").write_text('Address,X,Y\n"12B Oak St Apt 4, Town",38.67,-121.17\n')
    run("addresses", folder / "a.csv")
    door = AddressPoint.objects.get()
    assert (str(door), door.unit, door.point.x) == ("12B Oak St", "4", -121.17)


def test_the_separate_parts_of_one_line_share_its_range(folder):
    parts = [[(-121.17, 38.67), (-121.16, 38.67)], [(-121.15, 38.67), (-121.14, 38.67)]]
    first = {name: column[:1] for name, column in COLUMNS.items()}
    run("streets", write(folder / "a.geojson", "GeoJSON", first, [shapely.MultiLineString(parts)]))
    shares = Street.objects.order_by("pk").values_list("left_from", "left_to")
    assert list(shares) == [(1, 49), (51, 99)]


def test_a_nena_geopackage_is_recognized_with_its_aliases(folder):
    path = folder / "ng911.gpkg"
    roads = {
        "NGUID": ["a", "b"],
        "St_PreDir": ["North", ""],
        "St_Name": ["Oak", "Elm"],
        "St_PosTyp": ["Street", "Avenue"],
        "FromAddr_L": ["1", "101"],
        "ToAddr_L": ["99", "199"],
        "FromAddr_R": ["2", "102"],
        "ToAddr_R": ["98", "198"],
        "RoadClass": ["Local", "Walkway"],
        "SpeedLimit": ["35", ""],
    }
    write(path, "GPKG", {"RLName": ["Main Line", "Spur"]}, layer="RailroadCenterLine")
    write(path, "GPKG", roads, layer="RoadCenterLine")
    aliases = {"RCL_NGUID": ["a"], "ASt_PreTyp": ["Route"], "ASt_Name": ["9"]}
    write(path, "GPKG", aliases, LINES[:1], layer="StreetNameAliasTable")
    assert "Recognized as NENA" in run("streets", path)
    oak = Street.objects.get(name="North Oak Street")
    assert (oak.aliases, oak.speed, oak.right_to) == (["Route 9"], 35, 98)
    assert Link.objects.get().street == oak


def test_openstreetmap_ways_are_split_at_junctions_and_credited(folder, town):
    (folder / "a.osm").write_text("""<osm version="0.6">
        <node id="1" lat="38.67" lon="-121.17"/><node id="2" lat="38.67" lon="-121.16"/>
        <node id="3" lat="38.67" lon="-121.15"/>
        <node id="4" lat="38.68" lon="-121.16"><tag k="addr:housenumber" v="7"/>
          <tag k="addr:street" v="Elm Avenue"/><tag k="name" v="Library"/>
          <tag k="amenity" v="library"/></node>
        <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="99"/><tag k="ref" v="CA 9"/>
          <tag k="highway" v="primary"/><tag k="name" v="Oak Street"/><tag k="oneway" v="-1"/></way>
        <way id="2"><nd ref="2"/><nd ref="4"/><tag k="highway" v="residential"/>
          <tag k="name" v="Elm Avenue"/><tag k="maxspeed" v="40"/></way></osm>""")
    run("all", folder / "a.osm")
    assert list(Street.objects.order_by("pk").values_list("aliases", "one_way", "speed")) == [
        (["CA 9"], "backward", None),
        (["CA 9"], "backward", None),
        ([], "no", 25),
    ]
    assert Place.objects.get().address == str(AddressPoint.objects.get()) == "7 Elm Avenue"
    assert "OpenStreetMap" in overview(town)["credit"]


def test_the_sea_is_filled_in_on_the_right_of_a_coastline(real_data):
    run("water", real_data / "osm/baltimore.osm.pbf")
    harbor, streets = "POINT(-76.574 39.272)", "POINT(-76.574 39.285)"
    assert Terrain.objects.filter(shape__contains=harbor).exists()
    assert not Terrain.objects.filter(shape__contains=streets).exists()


@pytest.mark.parametrize(
    ("layer", "file", "model", "at_least"),
    [
        ("beats", "san-francisco/police_districts.geojson", Beat, 10),
        ("addresses", "san-francisco/address_points_excerpt.zip", AddressPoint, 7250),
        ("places", "san-francisco/places_parks.csv", Place, 236),
        ("streets", "tiger/tl_2021_30059_addrfeat.zip", Street, 600),
        ("addresses", "nena/NM911_Address_202310.zip", AddressPoint, 1000),
        ("limits", "limits/ca_santa-cruz_limits.geojson", Limit, 1),
        ("streets", "osm/seattle_roosevelt.osm", Street, 90),
    ],
)
def test_real_files_import_with_no_options(real_data, layer, file, model, at_least):
    run(layer, real_data / file)
    assert model.objects.count() >= at_least


@pytest.mark.parametrize("ending", ["v2.0a.gdb.zip", "v3.0.gpkg"])
def test_the_nena_templates_say_that_they_are_empty(real_data, ending):
    with pytest.raises(CommandError, match=r"is empty: its layer RoadCenterLine has no streets"):
        run("streets", real_data / f"nena/NG911_GISDataModelTemplate_{ending}")
