import re

from docs.shots.__main__ import Stage


def shoot(stage: Stage) -> None:
    page = stage.seat("Officer", width=1366, height=768)
    page.get_by_role("main").get_by_role("button", name=re.compile(r"^[BD]\d")).last.click()
    page.get_by_role("navigation").wait_for()
    sign = page.get_by_role("heading", level=1).inner_text()
    line = "NEW 415 12 Oak St; Two men arguing in the driveway. Caller is across the street."
    number = stage.command(line)["incident"]
    stage.command(f"D {number} {sign}; closest")
    stage.command(f"N {number} Second caller: one is walking toward 1st St, red hoodie.")
    page.get_by_role("button", name="En route").click()
    page.get_by_text(f"{sign} en route to").wait_for()
    page.get_by_text(f"{sign} en route to").wait_for(state="hidden")
    stage.save(page, "mdc")

    page.set_viewport_size({"width": 390, "height": 800})
    page.context.set_offline(True)
    page.get_by_role("button", name="On scene").click()
    page.get_by_text("No signal since").wait_for()
    stage.save(page, "mdc-no-signal")
    page.close()
    stage.command(f"CL {sign} W6")

    landing = stage.browser.new_page(viewport={"width": 1440, "height": 800})
    landing.goto(stage.instance.url)
    stage.save(landing, "landing")
    landing.close()
