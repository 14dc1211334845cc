"""How long each report takes over a year that holds a million closed calls.

    python -m benchmarks.reports [--calls N] [--data FOLDER]

Filling the database takes minutes. With --data it is kept, and shared with the other benchmarks.
"""

import argparse
import time
from contextlib import closing
from datetime import UTC, datetime, timedelta
from pathlib import Path

import uvloop

from benchmarks.county import CONSOLES, UNITS
from benchmarks.harness import closed_calls
from benchmarks.harness.client import Api
from benchmarks.harness.figures import show
from benchmarks.harness.site import Site, serving


async def measure(site: Site) -> None:
    year = f"?since={(datetime.now(UTC) - timedelta(days=366)).date()}"
    with closing(Api(site.door, site.supervisor)) as api:
        for report in (await api.get("reports"))["reports"]:
            times = []
            for _ in range(3):
                began = time.perf_counter()
                await api.get(
                    f"reports/{report['name']}{'' if report['name'] == 'shift' else year}"
                )
                times.append(time.perf_counter() - began)
            show(f"{report['title']}, slowest of three", max(times), "s", most=3)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=int, default=1_000_000)
    parser.add_argument("--data", type=Path, metavar="FOLDER")
    options = parser.parse_args()
    with serving(options.data, dispatchers=CONSOLES, officers=UNITS) as site:
        closed_calls.fill(site, options.calls)
        uvloop.run(measure(site))


if __name__ == "__main__":
    main()
