"""How many positions a second one web process takes, each in a request of its own.

python -m benchmarks.positions [--seconds N] [--connections N] [--data FOLDER]
"""

import argparse
import asyncio
import time
from itertools import cycle
from pathlib import Path

import orjson
import uvloop

from benchmarks.harness.figures import percentile, show
from benchmarks.harness.fleet import Car
from benchmarks.harness.screens import watching
from benchmarks.harness.site import Site, serving

STORED = "SELECT count(*) FROM units_track"


async def measure(site: Site, seconds: float, connections: int) -> None:
    cars = [Car(sign, token) for sign, token in site.officers.items()]
    waits: list[float] = []
    accepted = 0

    async def drive(own: list[Car], until: float) -> None:
        nonlocal accepted
        api = site.desk()
        for car in cycle(own):
            if (sent := time.perf_counter()) > until:
                break
            reply = await car.report(api)
            accepted += orjson.loads(reply)["accepted"]
            waits.append((time.perf_counter() - sent) * 1000)
        api.close()

    async def run(seconds: float) -> float:
        start = time.perf_counter()
        groups = [cars[first::connections] for first in range(connections)]
        await asyncio.gather(*(drive(own, start + seconds) for own in groups))
        return time.perf_counter() - start

    async with watching(site.door, site.dispatchers[:1]):
        await run(3)
        [(before,)] = site.sql(STORED)
        waits, accepted = [], 0
        took = await run(seconds)
    [(after,)] = site.sql(STORED)

    print(f"{len(cars)} units, each with its own token, over {connections} connections")
    print(f"{len(waits)} sent, {accepted} accepted, {after - before} in the position history")
    show("positions stored a second", (after - before) / took, "", least=2000)
    show("wait for the reply, p50", percentile(waits, 50), "ms")
    show("wait for the reply, p99", percentile(waits, 99), "ms")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=15)
    parser.add_argument("--connections", type=int, default=200)
    parser.add_argument("--data", type=Path, help="keep the installation here, for another run")
    options = parser.parse_args()
    with serving(options.data, dispatchers=50, officers=1000) as site:
        uvloop.run(measure(site, options.seconds, options.connections))


if __name__ == "__main__":
    main()
