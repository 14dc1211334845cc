"""A big county's busiest hour: 1,000 units, 50 consoles, 200 MDCs and a million closed calls.

    python -m benchmarks.county [--minutes N] [--closed N] [--data FOLDER]

With --minutes 20 it is the soak test. The folder keeps the closed calls for the next run.
"""

import argparse
import asyncio
import hashlib
import os
import random
import time
from collections import defaultdict, deque
from collections.abc import Awaitable, Callable
from contextlib import closing
from datetime import UTC, datetime, timedelta
from functools import partial
from itertools import count, cycle
from pathlib import Path
from statistics import median
from urllib.parse import quote

import orjson
import psutil
import uvloop

from benchmarks.harness import closed_calls
from benchmarks.harness.client import Api
from benchmarks.harness.figures import percentile, show
from benchmarks.harness.fleet import Car
from benchmarks.harness.screens import Screens, watching
from benchmarks.harness.site import Site, serving
from benchmarks.harness.traffic import WORDS, enter, narrative

UNITS, CONSOLES, MDCS = 1000, 50, 200
CALLS_IN_HAND = 250  # Up to a fifth have closed and await their successors, which leaves 200 open.
REPORT_SECONDS, COMMANDS_A_SECOND = 9, 10
WARM_UP_SECONDS = 15
LATENESS = """
    SELECT extract(epoch FROM recorded_at - (data->>'due_at')::timestamptz)::float
    FROM journal_event WHERE center_id = (SELECT id FROM agencies_center) AND recorded_at > %s
    AND kind = 'timer.expired'
"""


class County:
    def __init__(self, site: Site) -> None:
        self.site = site
        self.chance = random.Random()
        self.times: defaultdict[str, list[float]] = defaultdict(list)
        self.idle = deque(site.desk(number) for number in range(CONSOLES))
        self.radios: list[Api] = []
        self.is_reporting = False
        signs = list(site.officers)
        self.timed, self.free = cycle(signs[-20:]), deque(signs[:-20])
        self.cars = cycle([Car(sign, token) for sign, token in site.officers.items()])
        self.calls: deque[list[str]] = deque()  # For each open call, the lines still to come.

    async def open_calls(self) -> None:
        """Position the units, and bring the calls to all stages, so that the load starts steady."""
        for _ in range(UNITS):
            await self.report_position()
        with closing(self.site.desk()) as desk:
            for _ in range(CALLS_IN_HAND):
                lines = self._lines(await enter(desk.command, self.site.locations, self.chance))
                for _ in range(self.chance.randrange(len(lines))):
                    await desk.command(lines.pop(0))
                self.calls.append(lines)

    def _lines(self, number: str) -> list[str]:
        sign = self.free.popleft()
        note = f"N {number} {narrative(self.chance)}"
        return [f"D {number} {sign}", f"ER {sign}", f"OS {sign}", note, f"CL {sign} R1"]

    async def give_command(self, consoles: Screens) -> None:
        """Take the call that has waited longest one step on. A closed one makes way for a new."""
        lines = self.calls.popleft()
        desk = self.idle.popleft() if self.idle else self.site.desk()
        sent = time.perf_counter()

        async def send(line: str) -> object:
            reply = await desk.command(line)
            self.times["command"].append(await consoles.shown_at(reply["seq"]) - sent)
            return reply

        if not lines:
            lines = self._lines(await enter(send, self.site.locations, self.chance))
        else:
            await send(line := lines.pop(0))
            if not lines:
                self.free.append(line.split()[1])
        self.calls.append(lines)
        self.idle.append(desk)

    async def report_position(self) -> None:
        radio = self.radios.pop() if self.radios else self.site.desk()
        sent = time.perf_counter()
        await next(self.cars).report(radio)
        self.times["position"].append(time.perf_counter() - sent)
        self.radios.append(radio)

    async def set_timer(self) -> None:
        """Entered as set 57 s ago, so that timers fire even in a short run."""
        at = datetime.now(UTC) - timedelta(seconds=56 + self.chance.random())
        with closing(self.site.desk()) as desk:
            await desk.send("POST", "commands", {"line": f"CK {next(self.timed)} 1", "at": at})

    async def read(self, name: str, path: str) -> bytes:
        with closing(Api(self.site.door, self.site.supervisor)) as api:
            sent, was_reporting = time.perf_counter(), self.is_reporting
            reply = await api.send("GET", path)
        self.times[name].append(time.perf_counter() - sent)
        if name != "report" and (was_reporting or self.is_reporting):
            self.times[f"{name} during a report"].append(self.times[name][-1])
        return reply

    async def search(self) -> None:
        plate = hashlib.md5(str(self.chance.randrange(1, 9999)).encode()).hexdigest()[:7]
        street = self.chance.choice(self.site.locations).split()[-2:]
        words = self.chance.choice([[plate], street, self.chance.sample(WORDS, 2), ["okafor"]])
        await self.read("search", f"search?q={quote(' '.join(words))}")

    async def report(self, name: str) -> None:
        today = datetime.now(UTC)
        year = f"since={today - timedelta(days=365):%F}&until={today:%F}"
        self.is_reporting = True
        await self.read("report", f"reports/{name}?{year}")
        self.is_reporting = False
        self.times[f"{name} report"].append(self.times["report"][-1])

    async def weigh(self) -> None:
        self.times["memory"].append(await asyncio.to_thread(megabytes, self.site))

    async def try_disk(self) -> None:
        self.times["disk"].append(await asyncio.to_thread(seconds_to_flush, self.site))


def seconds_to_flush(site: Site) -> float:
    """Every commit waits for the disk, so this tells its stalls from the server's own."""
    with (site.instance.data.path / "flushed").open("ab", buffering=0) as file:
        began = time.perf_counter()
        file.write(b".")
        os.fdatasync(file)
        return time.perf_counter() - began


def megabytes(site: Site) -> float:
    """Resident memory of `serve` and all under it, and of Redis. Shared pages count in each."""
    assert site.instance.process
    serve, redis = map(psutil.Process, (site.instance.process.pid, site.instance.pid("redis")))
    keepers = [psutil.Process(site.instance.pid("postgres")).parent(), redis.parent()]
    everything = [serve, *serve.children(recursive=True), redis, *filter(None, keepers)]
    return sum(process.memory_info().rss for process in everything) / 1e6


async def every(seconds: float, work: Callable[[], Awaitable[object]], end: asyncio.Event) -> None:
    """On schedule, however long the last one is taking."""
    start = time.perf_counter()
    async with asyncio.TaskGroup() as group:
        for tick in count():
            await asyncio.sleep(start + tick * seconds - time.perf_counter())
            if end.is_set():
                break
            group.create_task(work())  # type: ignore[arg-type]


async def measure(site: Site, minutes: float) -> None:
    county, end = County(site), asyncio.Event()
    await county.open_calls()
    catalog = orjson.loads(await county.read("catalog", "reports"))["reports"]
    reports = cycle(each["name"] for each in catalog if each["name"] != "shift")
    mdc_tokens = list(site.officers.values())[:MDCS]
    async with (
        watching(site.door, site.dispatchers) as consoles,
        watching(site.door, mdc_tokens),
        asyncio.TaskGroup() as group,
    ):
        for seconds, work in (
            (1 / COMMANDS_A_SECOND, partial(county.give_command, consoles)),
            (REPORT_SECONDS / UNITS, county.report_position),
            (2.03, county.set_timer),
            (5.03, partial(county.read, "snapshot", "board")),
            (3.01, county.search),
            (59.03, lambda: county.report(next(reports))),
            (5, county.weigh),
            (0.25, county.try_disk),
        ):
            group.create_task(every(seconds, work, end))
        await asyncio.sleep(WARM_UP_SECONDS)
        county.times.clear()
        began = datetime.now(UTC)
        await asyncio.sleep(minutes * 60)
        times = {name: list(values) for name, values in county.times.items()}
        timers = [late for (late,) in site.sql(LATENESS, began)]
        board = orjson.loads(await county.read("snapshot", "board"))
        end.set()

    [(closed,)] = site.sql(closed_calls.COUNT)
    print(f"{minutes:g} min on {site.map}: {len(board['incidents'])} open calls, {closed:,} closed")
    print(", ".join(f"{len(values):,} of {name}" for name, values in times.items()))
    summarize(times, timers)


def summarize(times: dict[str, list[float]], timers: list[float]) -> None:
    for name, rank, most in (
        *(("command", 50, 0), ("command", 95, 100), ("command", 99, 250), ("position", 99, 0)),
        *(("snapshot", 50, 0), ("snapshot", 95, 0), ("snapshot", 99, 0)),
        *(("search", 50, 0), ("search", 95, 0), ("search", 99, 0)),
    ):
        show(f"{name}, p{rank}", percentile(times[name], rank) * 1000, "ms", most=most)
    for name, most in {
        "disk": 0,
        "command": 0,
        "snapshot": 200,
        "search": 300,
        "report": 3000,
    }.items():
        show(f"{name}, slowest", max(times[name]) * 1000, "ms", most=most)
    for name in (each for each in times if each.endswith(" report")):
        show(f"  {name}", max(times[name]) * 1000, "ms")
    show(f"latest of {len(timers)} timers", max(timers), "s", most=2)
    show("memory without PostgreSQL, peak", max(times["memory"]), "MB", most=1500)
    for number, part in enumerate(quarters(times["memory"]), start=1):
        show(f"memory, median of quarter {number}", median(part), "MB")
    for number, part in enumerate(quarters(times["command"]), start=1):
        show(f"command, p95 of quarter {number}", percentile(part, 95) * 1000, "ms")


def quarters(values: list[float]) -> list[list[float]]:
    return [values[len(values) * n // 4 :][: max(1, len(values) // 4)] for n in range(4)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--minutes", type=float, default=2)
    parser.add_argument("--closed", type=int, default=1_000_000)
    parser.add_argument("--data", type=Path, help="keep the installation here, for another run")
    options = parser.parse_args()
    with serving(options.data, dispatchers=CONSOLES, officers=UNITS) as site:
        closed_calls.fill(site, options.closed)
        uvloop.run(measure(site, options.minutes))


if __name__ == "__main__":
    main()
