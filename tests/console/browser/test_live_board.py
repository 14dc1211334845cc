"""The board follows the server, and says so when it cannot."""

from datetime import datetime, timedelta

from django.utils import timezone
from playwright.sync_api import expect

from tests.console.browser.desk import ago, clearance_code

NO_NETWORK = (
    "ERR_INTERNET_DISCONNECTED",
    "ERR_CONNECTION",
    "ERR_EMPTY_RESPONSE",
    "ERR_FAILED",
    "WebSocket",
)


def test_two_dispatchers_and_an_mdc_work_a_call_and_beat_fires_its_timer(town, sit):
    car = town.person("officer")
    first, second = desks = [sit(town.person("dispatcher")) for _ in range(2)]
    car.api.post("units/B11/log-on").raise_for_status()

    first.command("NEW 415 12 Oak St; two men arguing", "Entered")
    for desk in desks:
        expect(desk.pending).to_contain_text("12 OAK ST")
    second.command("D 0001", "B11")
    number = car.api.get("units/B11/assignment").json()["incident"]["number"]
    car.api.post("units/B11/en-route").raise_for_status()
    for desk in desks:
        expect(desk.unit("B11")).to_contain_text("En route")
        expect(desk.active).to_contain_text("B11")
    car.api.post("units/B11/on-scene").raise_for_status()
    car.api.post(f"incidents/{number}/notes", json={"text": "parties separated"}).raise_for_status()
    expect(first.call).to_contain_text("parties separated")

    # Only the server's sweep opens a welfare check, so seeing one shows that beat ran.
    car.api.post("units/B11/timer", json={"minutes": 1, "at": ago(seconds=58)}).raise_for_status()
    for desk in desks:
        expect(desk.todo).to_contain_text("Welfare check")
        expect(desk.unit("B11").get_by_role("img", name="Check overdue")).to_be_visible()
        desk.hears("timer")
    second.todo.get_by_role("button", name="OK", exact=True).click()
    expect(first.todo).not_to_contain_text("Welfare check")

    code = clearance_code(car)
    car.api.post("units/B11/clear", json={"code": code}).raise_for_status()
    for desk in desks:
        expect(desk.active).to_have_count(0)
        expect(desk.unit("B11")).to_contain_text("Available")
        expect(desk.call).to_contain_text(f"Closed {code}")


def test_an_outage_shows_survives_a_reload_and_loses_nothing_typed(live, center, screens, sit):
    screens.expect_errors(*NO_NETWORK)
    dana = center.person("dispatcher")
    dana.command("ON B21")
    dana.command("NEW 415 12 Oak St")
    desk = sit(dana, service_workers="allow")
    desk.page.wait_for_function(
        "async () => !!(await caches.match(location.pathname, {ignoreVary: true}))"
    )

    with live.stopped("web"):
        expect(desk.alerts).to_contain_text("NOT LIVE since")
        desk.page.reload()
        expect(desk.alerts).to_contain_text("NOT LIVE since")
        expect(desk.pending).to_contain_text("12 Oak St")

        desk.page.evaluate("dispatchEvent(new Event('beforeprint'))")
        desk.page.emulate_media(media="print")
        expect(desk.page.get_by_role("table", name="units")).to_contain_text("B21")
        expect(desk.page.get_by_role("table", name="pending")).to_contain_text("12 Oak St")
        expect(desk.line).to_be_hidden()
        desk.page.emulate_media(media="screen")

        desk.type("[Escape]", "NEW 459 40 Elm St", "[Enter]", "D 0002 B21", "[Enter]")
        typed_by = timezone.now()
        expect(desk.reply).to_contain_text("Send 2 kept lines")

    desk.reply.get_by_role("button", name="Send 2 kept lines").click()
    expect(desk.active).to_contain_text("40 Elm St")
    expect(desk.alerts).not_to_contain_text("NOT LIVE")
    [call] = [each for each in dana.board()["incidents"] if each["status"] == "active"]
    assert datetime.fromisoformat(call["received_at"]) < typed_by + timedelta(seconds=1)


def test_a_silent_connection_is_stale_within_five_seconds_and_then_catches_up(center, screens):
    screens.expect_errors(*NO_NETWORK)
    dana = center.person("dispatcher")
    context = screens.context(dana, service_workers="block")
    link = {"cut": False}
    context.route_web_socket("**/ws/**", lambda near: _relay(near, link))
    context.route("**/api/**", lambda route: route.abort() if link["cut"] else route.continue_())
    page = context.new_page()
    page.clock.install(time=0)
    page.clock.pause_at(3600)  # Also shows that the computer's own clock does not matter.
    page.goto(f"/console/{center.slug}")
    expect(page.get_by_text("Live", exact=True)).to_be_visible()

    link["cut"] = True
    dana.command("ON B31")
    dana.command("NEW 415 12 Oak St")
    page.clock.run_for(4999)
    assert page.get_by_text("NOT LIVE since").is_visible()
    assert "NOT LIVE" in page.title()

    link["cut"] = False
    page.clock.resume()
    expect(page.get_by_role("option", name="12 Oak St")).to_be_visible()
    page.keyboard.type("OS B")
    expect(page.get_by_role("button", name="B31 Available")).to_be_visible()


def _relay(near, link):
    far = near.connect_to_server()
    far.on_message(lambda message: link["cut"] or near.send(message))


def test_with_no_socket_the_board_follows_over_http(center, screens):
    dana = center.person("dispatcher")
    context = screens.context(dana, service_workers="block")
    context.route_web_socket("**/ws/**", lambda socket: None)
    page = context.new_page()
    page.goto(f"/console/{center.slug}")
    expect(page.get_by_text("Live, polling")).to_be_visible()

    dana.command("NEW 415 12 Oak St")

    expect(page.get_by_role("option", name="12 Oak St")).to_be_visible()


def test_with_redis_down_commands_work_and_a_stopped_sweep_is_announced(live, center, sit):
    dana = center.person("dispatcher")
    desk = sit(dana)
    with live.stopped("redis"):
        dana.command("ON B21")
        desk.command("NEW 415 12 Oak St; ; B21", "B21")
        expect(desk.active).to_contain_text("12 Oak St")
        dana.api.post("units/B21/timer", json={"minutes": 1, "at": ago(seconds=59)})
        expect(desk.unit("B21").get_by_role("img", name="Check overdue")).to_be_visible()
        desk.hears("timer")
        expect(desk.alerts).to_contain_text("TIMER CHECK IS LATE")


def test_a_reply_lost_on_the_way_back_enters_the_call_once(center, screens, sit):
    screens.expect_errors(*NO_NETWORK)
    dana = center.person("dispatcher")
    desk = sit(dana)

    def lose_the_reply(route):
        route.fetch()
        route.abort()

    desk.page.route("**/commands", lose_the_reply, times=1)
    desk.command("NEW 415 12 Oak St", "Entered")

    assert len(dana.board()["incidents"]) == 1
