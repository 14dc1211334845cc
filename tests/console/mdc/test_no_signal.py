from datetime import datetime, timedelta

import pytest
from django.utils import timezone
from playwright.sync_api import expect

from journal.commands import CLOCK_SLACK


@pytest.fixture(autouse=True)
def no_signal_is_no_fault(screens):
    screens.expect_errors("ERR_INTERNET_DISCONNECTED", "ERR_FAILED")


def lines(dana, number, kind):
    history = dana.api.get(f"incidents/{number}").json()["history"]
    return [line for line in history if line["kind"] == kind]


def test_without_signal_it_opens_and_sends_each_action_later_at_its_true_time(center, dana, drive):
    car = drive(center, service_workers="allow")
    first = dana.command("NEW 415 12 Oak St; two men arguing")["incident"]
    dana.command(f"D {first} B21")
    car.shows("two men arguing")
    expect(car.page.locator("body")).to_have_attribute("data-opens-offline", "true")

    car.page.context.set_offline(True)
    car.tap("En route", "On scene")
    arrived_by = timezone.now()
    car.page.reload()
    car.shows("two men arguing")
    expect(car.status).to_have_text("On scene")
    car.tap("Note")
    car.fill(Note="Both have calmed down")
    car.tap("Add note")
    car.clear("W6")
    cleared_by = timezone.now()
    expect(car.alerts).to_contain_text("4 unsent: En route, On scene, Note, Clear W6")
    expect(car.alerts).to_contain_text("No signal since")
    assert not lines(dana, first, "unit.arrived")

    # Meanwhile the officer clears by radio, and is sent to another call.
    dana.command("CL B21 W1")
    second = dana.command("NEW 459 5 Elm St; back window broken")["incident"]
    dana.command(f"D {second} B21")
    center.live.wait_for(lambda: timezone.now() - cleared_by > CLOCK_SLACK + timedelta(seconds=1))
    car.page.context.set_offline(False)

    car.shows("back window broken")
    center.live.wait_for(lambda: lines(dana, first, "unit.late_status"))
    expect(car.alerts).to_be_empty()
    expect(car.status).to_have_text("Dispatched")
    assert dana.api.get("units/B21").json()["incident"] == second
    [arrival] = lines(dana, first, "unit.arrived")
    assert arrival["late"]
    assert datetime.fromisoformat(arrival["at"]) <= arrived_by
    assert [note["text"] for note in lines(dana, first, "incident.note")] == [
        "Both have calmed down"
    ]


def test_an_action_whose_reply_is_lost_happens_once(center, dana, drive):
    car = drive(center)
    tries = []

    def lose_the_first_reply(route):
        tries.append(route.fetch())
        route.abort() if len(tries) == 1 else route.fulfill(response=tries[-1])

    car.page.route("**/activities", lose_the_first_reply)
    car.tap("Stop")
    car.fill(Location="Oak/5th", Plate="7xyz111")
    car.tap("Send")
    car.shows("B21 Traffic stop")
    assert [reply.status for reply in tries] == [201, 201]
    assert len(dana.board()["incidents"]) == 1


def test_an_emergency_says_whether_dispatch_has_it(center, dana, drive):
    car = drive(center)
    car.page.context.set_offline(True)
    car.page.keyboard.press("F11")
    expect(car.alerts).to_contain_text("Emergency NOT received yet")
    car.page.context.set_offline(False)
    expect(car.alerts).to_contain_text("not acknowledged yet")
    [emergency] = dana.board()["emergencies"]
    dana.api.post(f"emergencies/{emergency['id']}/acknowledge").raise_for_status()
    car.page.reload()
    expect(car.alerts).to_contain_text("Dispatch has your emergency")

    def activations():
        return dana.board()["emergencies"][0]["activations"]

    car.page.keyboard.press("F9")
    expect(car.alerts).to_contain_text("not acknowledged yet")
    button = car.page.get_by_role("button", name="Emergency")
    button.click()  # A brush against it is nothing.
    button.hover()
    assert activations() == 2
    car.page.mouse.down()
    center.live.wait_for(lambda: car.page.title() and activations() == 3)
    assert "emergency" not in car.page.evaluate("sounds")
