"""Whether a long history slows the day's work: a million closed calls against 100,000.

    python -m benchmarks.history [--rounds N] [--data SMALL_FOLDER LARGE_FOLDER]

Both installations run at once and are timed in turns.
"""

import argparse
import random
import time
from contextlib import AsyncExitStack, ExitStack
from pathlib import Path
from statistics import median

import uvloop

from benchmarks.county import CONSOLES, UNITS, County
from benchmarks.harness import closed_calls
from benchmarks.harness.figures import show
from benchmarks.harness.screens import watching
from benchmarks.harness.site import Site, serving
from benchmarks.harness.traffic import work_call
from benchmarks.latency import Stopwatch

SIZES = (100_000, 1_000_000)
NAMES = {"NEW": "new call", "D": "dispatch", "OS": "status", "CL": "clear", "board": "snapshot"}


async def measure(sites: list[Site], rounds: int) -> None:
    watches = []
    async with AsyncExitStack() as held:
        for site in sites:
            await County(site).open_calls()
            screens = await held.enter_async_context(watching(site.door, site.dispatchers[:1]))
            watches.append(Stopwatch(site.desk(), screens))
        for number in range(rounds):
            for site, watch in zip(sites, watches, strict=True):
                sign = list(site.officers)[-1]
                await work_call(watch.send, sign, site.locations, random.Random(number))
                sent = time.perf_counter()
                await watch.api.send("GET", "board")
                watch.times["board"].append((time.perf_counter() - sent) * 1000)

    for verb, name in NAMES.items():
        small, large = (median(watch.times[verb]) for watch in watches)
        show(f"{name}, p50: {small:.1f} ms, then {large:.1f} ms", large / small, "x", most=1.2)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=80)
    parser.add_argument("--data", type=Path, nargs=2, default=[None, None], metavar="FOLDER")
    options = parser.parse_args()
    with ExitStack() as held:
        sites = []
        for folder, size in zip(options.data, SIZES, strict=True):
            sites.append(held.enter_context(serving(folder, dispatchers=CONSOLES, officers=UNITS)))
            closed_calls.fill(sites[-1], size)
        uvloop.run(measure(sites, options.rounds))


if __name__ == "__main__":
    main()
