"""How long each report takes over a year that holds a million closed calls.

    python -m benchmarks.reports [--calls N] [--data FOLDER]

Filling the database takes most of the time. With --data it is kept for the next run.
"""

import argparse
import time
from contextlib import closing
from datetime import UTC, datetime, timedelta
from pathlib import Path

import uvloop

from benchmarks.harness import busy_year
from benchmarks.harness.client import Api
from benchmarks.harness.figures import show
from benchmarks.harness.site import Site, serving


async def measure(site: Site) -> None:
    year = f"?since={(datetime.now(UTC) - timedelta(days=366)).date()}"
    with closing(Api(site.door, site.supervisor)) as api:
        for report in (await api.get("reports"))["reports"]:
            path = f"reports/{report['name']}{'' if report['name'] == 'shift' else year}"
            times = []
            for _ in range(3):
                began = time.perf_counter()
                await api.get(path)
                times.append(time.perf_counter() - began)
            show(f"{report['title']}, slowest of three", max(times), "s", most=3)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=int, default=1_000_000)
    parser.add_argument("--data", type=Path, metavar="FOLDER")
    options = parser.parse_args()
    with serving(options.data, dispatchers=1, officers=1) as site:
        busy_year.fill(site, options.calls)
        uvloop.run(measure(site))


if __name__ == "__main__":
    main()
