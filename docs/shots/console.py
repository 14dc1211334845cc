"""A busy few minutes at the console."""

from datetime import datetime, timedelta
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from docs.shots.__main__ import Stage

SECOND_WATCH = [
    ("Lee Marchbank", "Ida Fairweather"),
    ("Kit Ravenel", "Bo Linden"),
    ("Jo Penhallow", "Eli Thornby"),
    ("Max Wrenfield", "Zoe Alderton"),
    ("Gus Merriman", "Nia Holloway"),
]


def shoot(stage: "Stage") -> None:
    page = stage.desk
    now = datetime.fromisoformat(f"2000-01-02 {page.locator('.clock').inner_text()}")

    def ago(minutes: float) -> str:
        return f"@{now - timedelta(minutes=minutes):%H:%M:%S}"

    for beat, officers in enumerate(SECOND_WATCH, 1):
        for car, officer in enumerate(officers, 1):
            stage.command(f"ON D{beat}{car} {officer}")
    for number, officer in (("K91", "Ari Stillwell"), ("M1", "Remy Ashdown"), ("M2", "Noor Tansy")):
        stage.command(f"ON {number} {officer}")
    for line in (
        f"{ago(11)} NEW 415 Starlite Motel; loud argument in the back lot",
        f"{ago(18)} NEW 594 410 Maple St; mailbox knocked over overnight",
        f"{ago(4)} NEW 10851 Main St/5th St; gray pickup taken from the curb",
        "TS B51 Ranch Blvd/Lakeview Ave; 7XYZ111; blue Honda",
        "SS D42 Cedar St/6th St; man in a red cap",
        "NEW 242 Quarry Blvd/Reservoir Ave; punched at the bus stop; D31 D32",
        "ST D52 meal",
        "PARTNER OFF",
        "TRAFFIC ON 4",
    ):
        stage.command(line)
    page.wait_for_timeout(10_000)  # The cars spread out, and those sent get under way.
    stage.command("TRAFFIC OFF")
    call = stage.command("NEW 459 12 Oak St; man in a dark hoodie forcing the back door; IP")[
        "incident"
    ]
    stage.command(f"CALLER {call} Pat Example; 555-0100; 14 Oak St")
    stage.command(f"D {call}")
    page.get_by_role("button", name="En route").first.click()
    stage.command(f"N {call} Caller is next door and can see a flashlight inside")
    page.mouse.move(900, 10)
    page.keyboard.press("Escape")
    page.keyboard.type(f"D {call[-4:]} K91")
    stage.save(page, "console")

    page.keyboard.press("Escape")
    page.keyboard.press("F2")
    form = page.get_by_role("region", name="Call form")
    form.get_by_role("combobox", name="Type").fill("PROWL")
    form.get_by_role("combobox", name="Location").fill("12 Oak St")
    form.get_by_label("Narrative").fill("Someone is in the neighbor's yard with a flashlight")
    stage.save(form, "call-form")
    form.get_by_role("button", name="Close the call form").click()
    form.get_by_role("button", name="Discard").click()

    boss = stage.seat("Supervisor")
    boss.get_by_role("region", name="Guide").get_by_role("button", name="Skip").click()
    boss.get_by_role("button", name="Sam Demo").click()
    boss.get_by_role("combobox", name="Theme").select_option("light")
    boss.get_by_role("option", name="Starlite Motel").first.click()
    boss.mouse.move(900, 10)
    stage.save(boss, "supervisor")
    boss.close()
