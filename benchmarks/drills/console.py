"""Faults seen through the real console, in Chromium."""

import re
import secrets
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from datetime import UTC, datetime, timedelta

from playwright.async_api import Page, async_playwright, expect

from benchmarks.drills.drill import Scene
from benchmarks.drills.shift import until
from benchmarks.harness.chromium import launch_options
from benchmarks.harness.client import SLUG
from benchmarks.harness.site import Site

ENTERED = "SELECT at, recorded_at FROM journal_event WHERE kind = 'incident.entered' AND text ~ %s"


@asynccontextmanager
async def open_console(site: Site, clock_error: timedelta | None = None) -> AsyncIterator[Page]:
    expect.set_options(timeout=30_000)
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(**launch_options())
        context = await browser.new_context(viewport={"width": 1920, "height": 1080})
        name, value = site.cookie
        await context.add_cookies([{"name": name, "value": value, "url": site.instance.url}])
        if clock_error:
            await context.clock.set_system_time(datetime.now(UTC) + clock_error)
        page = await context.new_page()
        await page.goto(f"{site.instance.url}/console/{SLUG}")
        await expect(page.get_by_text(next(iter(site.officers)), exact=True).first).to_be_visible()
        yield page
        await browser.close()


async def type_call(page: Page) -> str:
    """Type a new call, and give the word that marks it."""
    mark = f"drill{secrets.token_hex(4)}"
    line = page.get_by_label("Command", exact=True)
    await line.fill(f"NEW 10851 40 Elm St; {mark}")
    await line.press("Enter")
    return mark


async def wrong_clock(scene: Scene) -> None:
    """Ten minutes fast, then slow: the console shows, and enters calls at, the server's time."""
    site, noted = scene.site, scene.shift.ledger.noted
    for minutes in (10,) if scene.short else (10, -10):
        async with open_console(site, timedelta(minutes=minutes)) as page:
            mark = await type_call(page)
            await until(lambda: site.sql(ENTERED, mark), "the call")  # noqa: B023
            [(at, recorded_at)] = site.sql(ENTERED, mark)
            if recorded_at - at > timedelta(minutes=1):
                noted.append(f"a call was entered {recorded_at - at} before its time")
            [(local,)] = site.sql("SELECT now() AT TIME ZONE timezone FROM agencies_center")
            near = "|".join(f"{local + timedelta(minutes=each):%H:%M}" for each in (0, 1))
            await expect(page.get_by_role("banner")).to_contain_text(re.compile(rf"({near}):\d\d"))


async def refuse_writes(scene: Scene) -> None:
    """The console says what is wrong and keeps the line, which goes in once when sent again."""
    site = scene.site

    def read_only(value: str) -> None:
        site.sql(f"ALTER SYSTEM SET default_transaction_read_only = {value}")
        site.sql("SELECT pg_reload_conf()")

    async with open_console(site) as page:
        read_only("on")
        try:
            retries = scene.shift.ledger.retries
            await until(lambda: scene.shift.ledger.retries > retries + 8, "writes to be refused")
            mark = await type_call(page)
            await expect(page.get_by_text("The database did not confirm").first).to_be_visible()
            await expect(page.get_by_text(mark).first).to_be_visible()
        finally:
            read_only("off")
        await scene.shift.make_progress(4)
        if not site.sql(ENTERED, mark):
            await page.get_by_role("button", name=re.compile("Send . kept line")).click()
        await until(lambda: site.sql(ENTERED, mark), "the kept call")
    if len(site.sql(ENTERED, mark)) != 1:
        scene.shift.ledger.noted.append("the kept call was entered twice")
