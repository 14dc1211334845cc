"""How long a command takes to reach a screen, against the baseline in the same run.

python -m benchmarks.latency [--rounds N] [--data FOLDER]
"""

import argparse
import asyncio
import random
import socket
import subprocess
import sys
import time
from collections import defaultdict
from contextlib import AsyncExitStack
from pathlib import Path
from statistics import median
from typing import Any

import uvloop

from benchmarks.harness.client import HOST, Api, Door
from benchmarks.harness.figures import percentile, show
from benchmarks.harness.fleet import Car
from benchmarks.harness.screens import Screens, watching
from benchmarks.harness.site import Site, serving
from benchmarks.harness.traffic import work_call
from cadproject.launcher.instance import free_port, wait_for
from cadproject.launcher.programs import tethered

WARM_UP = 20
PAUSE_SECONDS = 0.005  # Lets the server finish the last request, so that they do not overlap.


class Stopwatch:
    """Milliseconds from sending a line until its last event is on the screen, by verb."""

    def __init__(self, api: Api, screens: Screens) -> None:
        self.api, self.screens = api, screens
        self.times: defaultdict[str, list[float]] = defaultdict(list)

    async def send(self, line: str) -> Any:
        await asyncio.sleep(PAUSE_SECONDS)
        sent = time.perf_counter()
        reply = await self.api.command(line)
        shown = await self.screens.shown_at(reply["seq"])
        self.times[line.split()[0]].append((shown - sent) * 1000)
        return reply


async def measure(site: Site, baseline: Door, rounds: int) -> None:
    chance, signs = random.Random(1), list(site.officers)
    radio = site.desk()
    for sign, token in site.officers.items():
        await Car(sign, token).report(radio)
    async with AsyncExitStack() as held:
        ours, bare = [
            Stopwatch(Api(door, token), await held.enter_async_context(watching(door, [token])))
            for door, token in ((site.door, site.dispatchers[0]), (baseline, "none"))
        ]
        # Taken in turns, so that whatever else the machine does falls on both alike.
        for number in range(-WARM_UP, rounds):
            if number == 0:
                ours.times.clear()
                bare.times.clear()
            await work_call(ours.send, chance.choice(signs), site.locations, chance)
            for _ in range(3):
                await bare.send("BASE")

    print(f"{rounds} calls on {site.map}, {len(signs)} units, one console")
    base, status = bare.times["BASE"], ours.times["ER"] + ours.times["OS"]
    others = {"dispatch": "D", "note": "N", "clear": "CL"}
    for name, times in {
        **{"baseline": base, "status": status, "new call": ours.times["NEW"]},
        **{name: ours.times[verb] for name, verb in others.items()},
    }.items():
        show(f"{name}, p50", median(times), "ms")
        show(f"{name}, p95", percentile(times, 95), "ms")
    show("status / baseline, p50", median(status) / median(base), "x", most=2)
    show("new call / baseline, p50", median(ours.times["NEW"]) / median(base), "x", most=4)


def listens(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex((HOST, port)) == 0


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=200)
    parser.add_argument("--data", type=Path, help="keep the installation here, for another run")
    options = parser.parse_args()
    with serving(options.data, dispatchers=1, officers=40) as site:
        port = free_port()
        servers = [site.database_url, site.instance.data.redis_url()]
        command = [sys.executable, "-m", "benchmarks.baseline", str(port), *servers]
        with subprocess.Popen(tethered(command, "TERM")) as baseline:
            try:
                wait_for(lambda: listens(port), what="the baseline")
                uvloop.run(measure(site, Door(port), options.rounds))
            finally:
                baseline.terminate()


if __name__ == "__main__":
    main()
