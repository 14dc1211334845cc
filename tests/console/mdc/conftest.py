import pytest
from playwright.sync_api import expect

from tests.console.browser.desk import LISTEN, Desk


class Car:
    """The MDC as an officer meets it."""

    def __init__(self, page):
        self.page = page
        self.status = page.get_by_label("Status", exact=True).and_(page.locator("output"))
        self.alerts = page.get_by_role("region", name="Alerts")
        self.main = page.get_by_role("main")
        self.accessibility_faults = Desk(page).accessibility_faults
        self.hears = Desk(page).hears

    def tap(self, *names):
        for name in names:
            self.page.get_by_role("button", name=name, exact=True).click()

    def open(self, tab):
        self.page.get_by_role("navigation").get_by_role("button", name=tab).click()

    def fill(self, **fields):
        for label, text in fields.items():
            self.main.get_by_role("textbox", name=label.replace("_", " ")).fill(text)

    def clear(self, code):
        self.tap("Clear")
        self.main.get_by_role("button", name=f"{code} ").last.click()

    def shows(self, text):
        expect(self.main.get_by_text(text).locator("visible=true").first).to_be_visible()


@pytest.fixture
def center(live):
    return live.center("folsom")


@pytest.fixture
def dana(center):
    return center.person("dispatcher")


@pytest.fixture
def drive(screens):
    """Opens the MDC and logs on there."""

    def start(center, sign="B21", role="officer", width=1366, height=768, **options):
        options.setdefault("service_workers", "block")
        context = screens.context(center.person(role), width=width, height=height, **options)
        context.add_init_script(LISTEN)
        car = Car(context.new_page())
        car.page.goto(f"/mdc/{center.slug}")
        car.fill(Call_sign=sign)
        car.tap("Log on")
        expect(car.status).to_have_text("Available")
        return car

    return start
