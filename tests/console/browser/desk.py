"""The console as a dispatcher meets it: by the names and roles of what is on screen."""

from datetime import timedelta

from django.conf import settings
from django.utils import timezone
from playwright.sync_api import expect

AXE = settings.BASE_DIR / "console/frontend/node_modules/axe-core/axe.min.js"
LISTEN = """
    window.sounds = [];
    addEventListener("watchboard:sound", (event) => sounds.push(event.detail));
"""
AUDIT = """async (within) => {
    const find = async (options) =>
        (await axe.run(within, {resultTypes: ["violations"], ...options})).violations;
    const found = await find({rules: {"target-size": {enabled: true}}});
    const {dataset} = document.documentElement, shown = dataset.theme;
    dataset.theme = shown === "dark" ? "light" : "dark";
    found.push(...await find({runOnly: ["color-contrast", "link-in-text-block"]}));
    dataset.theme = shown;
    return found;
}"""


def ago(**period):
    return (timezone.now() - timedelta(**period)).isoformat()


def clearance_code(person):
    codes = person.api.get("config").json()["clearance_codes"]
    return next(each["code"] for each in codes if not (each["dispatcher_only"] or each["purpose"]))


class Desk:
    def __init__(self, page):
        self.page, self.keys = page, page.keyboard
        self.line = page.get_by_label("Command", exact=True)
        self.reply = page.get_by_role("status", name="Reply")
        self.alerts = self.region("Alerts")
        self.call = self.region("Selected call")
        self.form = self.region("Call form")
        self.todo = self.region("To do")
        self.tools = self.region("Map and tools")
        self.pending = self.rows("Pending calls")
        self.active = self.rows("Active calls")
        self.units = self.rows("Units on duty")

    @classmethod
    def open(cls, screens, person, **options):
        context = screens.context(person, **{"service_workers": "block", **options})
        context.add_init_script(LISTEN)
        desk = cls(context.new_page())
        desk.page.goto(f"/console/{person.center.slug}")
        desk.wait_until_live()
        return desk

    def wait_until_live(self):
        expect(self.page.get_by_role("banner").get_by_text("Live", exact=True)).to_be_visible()

    def region(self, name):
        return self.page.get_by_role("region", name=name, exact=True)

    def rows(self, name):
        return self.page.get_by_role("listbox", name=name).get_by_role("option")

    def unit(self, sign):
        return self.units.filter(has=self.page.get_by_text(sign, exact=True))

    def type(self, *steps):
        """Text and, in brackets, keys: `type("[F2]", "415", "[Tab]")`."""
        for step in steps:
            if step.startswith("["):
                self.keys.press(step[1:-1])
            else:
                self.keys.type(step)

    def command(self, line, reply):
        self.type("[Escape]", line, "[Enter]")
        expect(self.reply).to_contain_text(reply)

    def menu(self, row, item):
        row.click(button="right")
        self.page.get_by_role("menuitem", name=item, exact=True).click()

    def choose(self, menu, setting, value):
        button = self.page.get_by_role("banner").get_by_role("button", name=menu)
        button.click()
        self.page.get_by_role("combobox", name=setting).select_option(value)
        button.click()

    def hears(self, sound):
        self.page.wait_for_function("sound => sounds.includes(sound)", arg=sound)

    def accessibility_faults(self, within="html"):
        """What axe-core rates serious or critical, by WCAG 2.2 AA and its own best practices.

        A theme changes only colors, so the other one is checked for those rules alone.
        """
        if not self.page.evaluate("'axe' in window"):
            self.page.evaluate(AXE.read_text())
        found = self.page.evaluate(AUDIT, within)
        return [
            f"{rule['id']}: {node['html'][:160]} {node['failureSummary']}"
            for rule in found
            if rule["impact"] in ("serious", "critical")
            for node in rule["nodes"]
        ]
