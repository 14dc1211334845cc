import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from gis.beats import adjoining
from gis.layers.load import load_layer
from gis.models.beats import Beat
from gis.models.closures import Closure
from gis.models.imports import MapImport
from gis.models.places import Place
from gis.models.streets import Link, Street
from gis.tasks.imports import run_map_import

ADMIN = "/admin/cad_gis"
OAK = [(-121.17, 38.67), (-121.16, 38.67)]
FILE = {
    "features": [
        {
            "properties": {"NAME": "Oak St", "OLD": "Mill Rd"},
            "geometry": {"type": "LineString", "coordinates": OAK},
        },
        {"properties": {"NAME": "Lost St", "OLD": "Lost Rd"}, "geometry": None},
    ]
}


@pytest.fixture
def admin(folsom, client, settings, tmp_path, monkeypatch, django_capture_on_commit_callbacks):
    """Posts as an administrator, with any job that it starts run before the next page."""
    settings.DATA_DIR = tmp_path
    monkeypatch.setattr(run_map_import, "apply_async", run_map_import.apply)
    client.force_login(folsom.person("administrator").user)

    def post(path, **data):
        with django_capture_on_commit_callbacks(execute=True):
            response = client.post(f"{ADMIN}/{path}", data)
        return (client.get(response.url) if response.status_code == 302 else response).text

    return post


def upload(admin, content):
    page = admin("mapimport/add/", layer="streets", file=SimpleUploadedFile("a.json", content))
    return page, f"mapimport/{MapImport.objects.get().pk}/change/"


def test_a_file_is_previewed_and_corrected_before_it_is_used(admin):
    page, job = upload(admin, json.dumps(FILE).encode())
    assert "1 loaded, 1 skipped" in page
    assert "Row 2 Lost St" in page
    assert "Ready to replace" in admin(job, name="OLD", use="1")
    assert not Street.objects.exists()
    assert "In use" in admin(job, name="OLD", use="1")
    assert Street.objects.get().name == "Mill Rd"
    assert not MapImport.objects.get().path.exists()


def test_a_bad_upload_says_why_and_cannot_be_put_into_use(admin):
    page, job = upload(admin, b'{"features": [')
    assert "cut short" in page
    assert "The map is unchanged" in admin(job, use="1")


def test_others_cannot_start_or_see_an_import(admin, client, folsom, concord):
    _, job = upload(admin, json.dumps(FILE).encode())
    for person, status in (
        (folsom.person("auditor"), 403),
        (folsom.person("administrator", agency="FPD"), 403),
        (concord.person("administrator"), 404),
    ):
        client.force_login(person.user)
        assert client.post(f"{ADMIN}/{job}", {"name": "NAME", "use": "1"}).status_code == status
    assert not Street.objects.exists()


def test_a_drawn_beat_is_checked_against_its_neighbors(admin, folsom):
    square = "POLYGON(({0} 38, {1} 38, {1} 38.01, {0} 38.01, {0} 38))".format
    admin("beat/add/", name="West", area=square(-121.01, -121), also_adjoins=["5"])
    page = admin("beat/add/", name="East", area=square(-121.001, -120.99))
    assert "Overlaps between beats: East and West share" in page
    admin(f"beat/{Beat.objects.get(name='5').pk}/change/", name="Five")
    assert adjoining(folsom.center)["West"] == {"East", "Five"}
    assert "not longitude and latitude" in admin("beat/add/", name="X", area=square(500, 600))
    assert "cannot be used" in admin("beat/add/", name="X", area='{"type": "Polygon"}')


def test_a_place_takes_typed_coordinates(admin):
    admin("place/add/", name="Library", point="38.67, -121.17")
    assert Place.objects.get().point.coords == (-121.17, 38.67)


def test_correcting_a_streets_direction_changes_the_routes(admin, folsom):
    load_layer(folsom.center, "streets", [{"name": "Oak St", "geometry": OAK}])
    fields = {"name": "Oak St", "road_class": "local", "from_level": 0, "to_level": 0}
    admin(f"street/{Street.objects.get().pk}/change/", one_way="forward", **fields)
    assert Link.objects.get().reverse_cost < 0
    admin(f"street/{Street.objects.get().pk}/delete/", post="yes")
    assert not Link.objects.exists()


def test_an_administrator_closes_and_opens_a_street(admin, folsom):
    load_layer(folsom.center, "streets", [{"name": "Oak St", "geometry": OAK}])
    assert "no street called Zinfandel" in admin("closure/add/", street="Zinfandel")
    admin("closure/add/", street="oak", reason="Paving")
    assert folsom.board()["closures"][0]["reason"] == "Paving"
    admin("closure/", action="reopen", _selected_action=Closure.objects.get().pk)
    assert folsom.board()["closures"] == []
