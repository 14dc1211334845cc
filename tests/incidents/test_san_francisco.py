"""A real city's map and calls, through the public API from entry to disposition."""

import csv
import re

from django.contrib.gis.geos import Point
from django.core.management import call_command

from agencies.models.codes import ClearanceCode, IncidentType
from gis.models.beats import Beat
from gis.routing import straight_meters
from incidents.models.calls import Incident

CALLS = 300
STREET_WIDTH = 0.0003  # Degrees, about 30 m: a call on a boundary street may take either side.


def test_real_calls_land_where_the_city_put_them(make_room, real_data):
    room, folder = make_room("blank"), real_data / "san-francisco"
    center = room.center
    call_command("import_map", "streets", str(folder / "stclines_streets.zip"), center=center.slug)
    districts = ["beats", str(folder / "police_districts.geojson"), "--field", "name=DISTRICT"]
    call_command("import_map", *districts, center=center.slug)
    with (folder / "cad_calls_2026-01.csv").open() as file:
        rows = [row for row in csv.DictReader(file) if row["intersection_point"]]
    rows = [row for row in rows if row["police_district"]]
    rows = rows[:: len(rows) // CALLS][:CALLS]
    kind, code = center.settings(IncidentType)[0].code, center.settings(ClearanceCode)[0].code
    room.on("A1")

    near = in_district = 0
    for row in rows:
        number = room.new(f"{kind} {row['intersection_name']}; {row['call_type_final_desc']}")
        room.do(f"D {number} A1", f"CL A1 {code}")
        call = Incident.objects.get(center=center, number=number)
        assert (call.status, call.disposition) == ("closed", code)
        truth = Point(*map(float, re.findall(r"-?[\d.]+", row["intersection_point"])), srid=4326)
        if call.point is None or straight_meters(call.point, truth) > 150:
            continue
        near += 1
        touching = Beat.objects.filter(center=center, area__dwithin=(truth, STREET_WIDTH))
        in_district += call.beat == row["police_district"] or (
            touching.filter(name__in=[call.beat, row["police_district"]]).count() == 2
        )

    print(f"{near} of {CALLS} within 150 m; {in_district} of those in the city's district")
    assert Incident.objects.filter(center=center).count() == CALLS
    assert near >= 0.95 * CALLS
    assert in_district >= 0.97 * near
