from datetime import UTC, datetime
from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from agencies.models.codes import IncidentType
from incidents.models.calls import Incident
from tests.cast import PACIFIC, local
from training.history.codes import as_code
from training.history.moments import read_moment

CALLS = """Call Number,Received,Arrived,Call Type,Priority,Address,Lat,Lon,Disposition
P-1,2025-03-01 10:00,2025-03-01 10:07,415,A,12 Oak St,,,W6
P-2,2025-03-02 23:30,2025-03-02 23:00,Cow in road,C,5 Elm St,38.68,-121.17,
"""


@pytest.fixture
def load(folsom, tmp_path):
    def run(text, *options):
        path, said = tmp_path / "calls.csv", StringIO()
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
        call_command("import_history", path, "--center", folsom.center.slug, *options, stdout=said)
        return said.getvalue()

    return run


@pytest.mark.parametrize(
    "text",
    [
        "2026/01/15 07:18:00 PM",
        "1/15/26 19:18",
        "2026-01-16T03:18:00.000Z",
        "Jan 15, 2026 7:18pm",
        "2026-01-15 22:18 EST",
        "46037.8041666667",
    ],
)
def test_a_time_is_read_however_it_is_spelled(text):
    assert read_moment(text, PACIFIC, day_first=False) == datetime(2026, 1, 16, 3, 18, tzinfo=UTC)


@pytest.mark.parametrize("text", ["19:18", "soon", "15/01/2026 10:00", "1900-01-01", "9" * 50])
def test_a_time_is_never_guessed(text):
    with pytest.raises(ValueError, match="is not a"):
        read_moment(text, PACIFIC, day_first=False)


def test_long_type_names_stay_apart():
    first, second = (as_code(f"Suspicious person; {how}") for how in ("on foot", "on a bicycle"))
    assert first != second
    assert len(first) == len(second) == 20


def test_past_calls_become_closed_calls_and_premise_history(folsom, load):
    assert "Added 2 closed calls, 1 of them on the map" in load(CALLS)
    first, second = folsom.call("P-1"), folsom.call("P-2")
    assert (first["status"], first["priority"], first["disposition"]) == ("closed", 1, "W6")
    assert Incident.objects.get(number="P-1").arrived_at == local(2025, 3, 1, 10, 7)
    assert (second["type_name"], second["lat"], second["arrived_at"]) == (
        "Cow in road",
        38.68,
        None,
    )
    assert IncidentType.objects.get(code="COW_IN_ROAD").retired
    assert not folsom.board()["incidents"]
    today = folsom.call(folsom.new("415 12 oak st"))
    assert [call["number"] for call in today["earlier_calls"]] == ["P-1"]
    assert folsom.dispatcher.get("search", q="5 elm")["incidents"][0]["number"] == "P-2"


def test_imported_calls_do_not_push_todays_out_of_a_search(load, folsom, monkeypatch):
    monkeypatch.setattr("incidents.selectors.search.RESULTS", 1)
    today = folsom.new("415 12 oak st")
    load(CALLS)
    assert folsom.dispatcher.get("search", q="oak")["incidents"][0]["number"] == today


def test_a_second_import_adds_only_what_is_new(load):
    load(CALLS)
    reused = "P-1,2026-03-01 10:00,,415,B,1 Ash St,,,W6\n"
    assert "Added 1 closed calls, 0 of them on the map; 2 were already" in load(CALLS + reused)
    assert "Added 0 closed calls" in load((CALLS + reused).replace(",", ";").encode("utf-16"))
    assert Incident.objects.count() == 3


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        (CALLS + "P-3,yesterday,,415,A,,,,\n", [], "Line 4: yesterday is not a date"),
        (CALLS + "P-3,2025-03-01,,415,A,1 Ash St, Apt 2,,,W6\n", [], "Line 4: it has more cells"),
        ("Received,Type\n01/02/2025 10:00,415\n", [], "--month-first or --day-first"),
        ("When,Type\n2025-01-02,415\n", [], "--field received=NAME"),
        (CALLS, ["--field", "location=Street"], "no column called Street"),
        (CALLS.replace(",A,", ",Hot,"), [], "--priority Hot=LEVEL"),
        (CALLS, ["--priority", "A=7"], "Levels here are 1, 2, 3"),
    ],
)
def test_a_doubtful_file_names_the_cause_and_stores_nothing(load, text, options, cause):
    with pytest.raises(CommandError, match=cause):
        load(text, *options)
    assert not Incident.objects.exists()


def test_options_settle_the_doubts(load):
    text = "When,Type,Priority\n01/02/2025 10:00,415,Hot\nnever,415,Hot\n"
    load(text, "--field=received=When", "--day-first", "--priority=Hot=2", "--skip-bad-lines")
    assert list(Incident.objects.values_list("received_at", "priority")) == [
        (local(2025, 2, 1, 10), 2)
    ]


def test_san_diego(load, real_data):
    lines = (real_data / "codes/san_diego_calls_2023.csv").read_bytes().splitlines(keepends=True)
    assert "Added 300 closed calls" in load(b"".join(lines[:301]))
    found = dict(Incident.objects.values_list("number", "location"))
    assert (found["E23010000001"], found["E23010000117"]) == ("05TH AVE / G", "700 W WASHINGTON ST")
