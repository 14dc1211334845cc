import pytest

from incidents.models.desk import Contact
from tests.cast import local


def test_a_request_and_each_effort_are_logged_on_the_call(concord):
    officer = concord.officer("4Y1")
    number = concord.new("1182 12 Oak St")
    concord.do(f"D {number} 4Y1")
    request = officer.post("service-requests", unit="4Y1", kind="tow", text="flatbed")["data"][
        "request"
    ]
    concord.call_taker.do(f"TRY {request} first company is busy")
    assert (
        officer.get("board")["service_requests"][0]["efforts"][0]["text"] == "first company is busy"
    )
    concord.do(f"SVCX {request} second company, 20 minutes")
    assert [line for line in concord.history(number) if line.startswith("Tow")] == [
        "Tow for 4Y1 requested: flatbed",
        "Tow for 4Y1: first company is busy",
        "Tow for 4Y1 done: second company, 20 minutes",
    ]
    assert concord.board()["service_requests"] == []
    assert "already done" in concord.refused(f"SVCX {request}")


def test_the_queue_is_urgent_requests_and_then_the_oldest(concord):
    concord.on("4Y1", "4Y2", "4Y3")
    concord.do("SVC 4Y2 phone", "SVC 4Y1 records")
    concord.dispatcher.post("service-requests", unit="4Y3", kind="tow", urgent=True)
    queue = concord.dispatcher.get("service-requests")["requests"]
    assert [request["unit"] for request in queue] == ["4Y3", "4Y2", "4Y1"]


@pytest.mark.usefixtures("clock")
def test_the_watch_log_carries_an_item_across_shifts_until_it_is_closed(folsom):
    entry = folsom.supervisor.do("LOG extra patrol at the school")["data"]["entry"]
    folsom.wait(minutes=36 * 60)
    assert len(folsom.board()["watch_log"]) == 1
    assert folsom.officer("B21").get("board")["watch_log"] == []
    folsom.do(f"LOGX {entry} term is over")
    assert folsom.board()["watch_log"] == []
    assert (
        folsom.dispatcher.get("watch-log", q="school")["entries"][0]["closing_note"]
        == "term is over"
    )


@pytest.mark.parametrize(
    ("opens", "closes", "moment", "number"),
    [
        ("08:00", "17:00", (2026, 6, 10, 16, 59), "day"),
        ("08:00", "17:00", (2026, 6, 10, 17, 0), "night"),
        ("08:00", "17:00", (2026, 6, 13, 12, 0), "night"),  # A Saturday.
        ("18:00", "02:00", (2026, 6, 13, 1, 0), "day"),  # Friday's hours, past midnight.
        ("18:00", "02:00", (2026, 6, 15, 1, 0), "night"),
        (None, None, (2026, 6, 13, 3, 0), "day"),
    ],
)
def test_the_directory_gives_the_number_for_the_hour(concord, clock, opens, closes, moment, number):
    hours = {"opens": opens, "closes": closes, "phone": "day", "after_hours_phone": "night"}
    Contact.objects.create(center=concord.center, name="Public Works", service="signals", **hours)
    clock.move_to(local(*moment))
    assert concord.dispatcher.get("directory", q="signal")["contacts"][0]["call_now"] == number
    assert concord.do("DIR works")["message"].endswith(number)
