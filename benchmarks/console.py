"""The console in Chromium, with 1,000 moving units and 200 open calls on a real server.

python -m benchmarks.console [--events N] [--data FOLDER]

For the memory figure, the events of real calls are recorded and then given to the page's socket
again and again as new calls, since the server would need many minutes to make 20,000.
"""

import argparse
import asyncio
import random
import time
from itertools import cycle
from pathlib import Path

from playwright.async_api import Browser, Page, async_playwright

from benchmarks.harness.chromium import launch_options
from benchmarks.harness.client import SLUG
from benchmarks.harness.figures import percentile, show
from benchmarks.harness.fleet import Car
from benchmarks.harness.site import Site, serving
from benchmarks.harness.tape import Tape
from benchmarks.harness.traffic import enter, work_call

UNITS, CALLS, REPORT_SECONDS = 1000, 200, 9
TAPE_EVENTS, WARM_UP_EVENTS = 200, 4000
LINES = ("NEW 415 100 Market St; two men arguing by the door", "D 0150 U900 U901", "CL U12 R1")

# A message posted from an animation frame is delivered once that frame has been painted.
PROBES = """
    const afterPaint = (then) => requestAnimationFrame(() => {
        const channel = new MessageChannel();
        channel.port1.onmessage = then;
        channel.port2.postMessage(0);
    });
    window.WebSocket = class extends WebSocket {
        constructor(url) { super(url); window.feed = this; }
    };
    window.keyDelays = [];
    addEventListener("keydown", ({timeStamp}) => {
        afterPaint(() => keyDelays.push(performance.now() - timeStamp));
    }, true);
    new MutationObserver((_, observer) => {
        if (!document.querySelector(".console:not(.is-stale) .units .row")) return;
        observer.disconnect();
        afterPaint(() => { window.usableAt = performance.now(); });
    }).observe(document, {childList: true, subtree: true});
"""
HEAR = """async (messages) => {
    for (const [count, data] of messages.entries()) {
        feed.onmessage({data});
        if (count % 50 === 0) await new Promise(requestAnimationFrame);
    }
}"""


async def open_calls(site: Site) -> None:
    """Half pending, and half with a unit on scene."""
    desk, chance = site.desk(), random.Random(0)
    for count in range(1, CALLS + 1):
        number = await enter(desk.command, site.locations, chance)
        if count <= CALLS // 2:
            await desk.command(f"D {number} U{count}")
            await desk.command(f"OS U{count}")
    desk.close()


async def drive(site: Site) -> None:
    api, due = site.desk(), time.monotonic()
    for car in cycle([Car(sign, token) for sign, token in site.officers.items()]):
        await car.report(api)
        due = max(due + REPORT_SECONDS / UNITS, time.monotonic() - 1)
        await asyncio.sleep(due - time.monotonic())


async def open_console(browser: Browser, site: Site) -> Page:
    """In a new profile, so that nothing is cached and no board is kept."""
    context = await browser.new_context(viewport={"width": 1920, "height": 1080})
    name, value = site.cookie
    await context.add_cookies([{"name": name, "value": value, "url": site.instance.url}])
    await context.add_init_script(PROBES)
    page = await context.new_page()
    await page.goto(f"{site.instance.url}/console/{SLUG}")
    await page.wait_for_function("() => window.usableAt")
    return page


async def work_calls(site: Site, events: int, pause: float = 0) -> None:
    """Enter, dispatch and clear calls until the journal has grown by that many events."""
    desk, chance, head = site.desk(1), random.Random(1), 0

    async def send(line: str) -> dict[str, object]:
        nonlocal head
        reply = await desk.command(line)
        head = reply["seq"]
        await asyncio.sleep(pause)
        return reply

    start = (await desk.get("events?after=0&limit=1"))["seq"]
    while head - start < events:
        await work_call(send, f"U{chance.randint(CALLS, UNITS)}", site.locations, chance)
    desk.close()


async def key_delays(page: Page, site: Site) -> list[float]:
    """Typed at 120 words a minute, while other dispatchers send two commands a second."""
    others = asyncio.create_task(work_calls(site, 40, pause=0.5))
    await page.keyboard.press("PageDown")
    for line in LINES * 3:
        await page.keyboard.type(line, delay=100)
        await page.keyboard.press("Escape")
    await others
    return await page.evaluate("keyDelays")


async def memory(page: Page) -> tuple[float, int]:
    """Megabytes of JavaScript heap, and DOM nodes, after a collection."""
    await asyncio.sleep(2)
    await page.get_by_text("Live", exact=True).wait_for()
    session = await page.context.new_cdp_session(page)
    for _ in range(2):
        await session.send("HeapProfiler.collectGarbage")
    heap = await session.send("Runtime.getHeapUsage")
    return heap["usedSize"] / 1e6, (await session.send("Memory.getDOMCounters"))["nodes"]


async def watch_memory(page: Page, site: Site, events: int) -> None:
    desk = site.desk()
    board = await desk.get("board")
    await work_calls(site, TAPE_EVENTS)
    recorded = await desk.get(f"events?after={board['seq']}")
    desk.close()
    tape = Tape(board, recorded["events"])
    # The page now runs ahead of the server. Were it to ask, it would start afresh.
    await page.route("**/events?*", lambda route: route.abort())

    async def play(until: int) -> None:
        while tape.played < until:
            await page.evaluate(HEAR, tape.next_round())

    await play(WARM_UP_EVENTS)
    start, heaps = tape.played, []
    for count in (0, events // 2, events):
        await play(start + count)
        heap, nodes = await memory(page)
        show(f"heap after {tape.played - start:,} events ({nodes:,} DOM nodes)", heap, "MB")
        heaps.append(heap)
    show("heap growth, after the warm-up", heaps[-1] - heaps[0], "MB", most=1)
    # Events apply only in order, so this shows that the page took in every one.
    await page.evaluate(HEAR, [tape.removing("units", board["units"])])
    await page.get_by_text("No units are on duty").wait_for()


async def measure(site: Site, events: int) -> None:
    await open_calls(site)
    driving = asyncio.create_task(drive(site))
    await asyncio.sleep(REPORT_SECONDS)
    print(f"{UNITS} units reporting every {REPORT_SECONDS} s, {CALLS} open calls, on {site.map}")
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(**launch_options())
        loads = []
        for _ in range(3):
            for context in browser.contexts:
                await context.close()
            page = await open_console(browser, site)
            loads.append(await page.evaluate("usableAt") / 1000)
        show("first usable board, slowest of 3 cold loads", max(loads), "s", most=2)

        await asyncio.sleep(2)
        delays = await key_delays(page, site)
        show(f"key press to paint, p50 of {len(delays)}", percentile(delays, 50), "ms")
        show("key press to paint, p95", percentile(delays, 95), "ms", most=50)

        if events:
            await watch_memory(page, site, events)
    if driving.done():
        driving.result()  # The units stopped moving, so the figures are void.
    driving.cancel()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--events", type=int, default=20_000)
    parser.add_argument("--data", type=Path, help="keep the installation here, for another run")
    options = parser.parse_args()
    with serving(options.data, dispatchers=50, officers=UNITS) as site:
        asyncio.run(measure(site, options.events))


if __name__ == "__main__":
    main()
