"""Runs the fault drills, each on an installation made for the purpose: scripts/drills"""

import argparse
import asyncio
import sys
from collections.abc import Iterator

from benchmarks.drills import console, single
from benchmarks.drills.cluster import clustered
from benchmarks.drills.drill import Fault, Result, run_drill
from benchmarks.harness.site import prepared

SINGLE: dict[str, Fault] = {
    **{
        f"kill-{name}": single.kill(name) for name in ("web", "worker", "beat", "redis", "postgres")
    },
    "kill-all": single.kill(*single.PROGRAMS, children=True),
    "stalled-client": single.stop_reading,
    "mass-reconnect": single.reconnect_all,
    "wrong-clock": console.wrong_clock,
    "read-only": console.refuse_writes,
}
CLUSTERED = ("one-of-each", "promotion")
ROW = "{:<16}{:>9}{:>8}{:>7}{:>7}{:>10}{:>11}{:>13}  {}"


def run(names: list[str], *, short: bool) -> Iterator[tuple[str, Result]]:
    with prepared(dispatchers=20, officers=12, with_map=False) as site:
        with site.instance:
            asyncio.run(site.start_shift())
            for name in filter(names.__contains__, SINGLE):
                yield name, asyncio.run(run_drill(site, SINGLE[name], short=short))
            site.instance.output("verify_journal")
        if not set(names) & set(CLUSTERED):
            return
        with clustered(site) as cluster:
            faults = (cluster.lose_one_of_each, cluster.promote_standby)
            for name, fault in zip(CLUSTERED, faults, strict=True):
                if name in names:
                    yield name, asyncio.run(run_drill(cluster.site, fault, short=short))
            site.instance.environment["DATABASE_URL"] = cluster.site.database_url
            site.instance.output("verify_journal")


def main() -> int:
    every = [*SINGLE, *CLUSTERED]
    parser = argparse.ArgumentParser(prog="scripts/drills", description="Run the fault drills.")
    parser.add_argument("names", nargs="*", metavar="DRILL", help=f"default: {', '.join(every)}")
    parser.add_argument("--short", action="store_true", help="less load, and no limit on time")
    options = parser.parse_args()
    if unknown := set(options.names) - set(every):
        parser.error(f"no such drill: {', '.join(unknown)}")

    headings = "drill,commands,resent,timers,boards,recovery,all level,latest timer,"
    print(ROW.format(*headings.split(",")), flush=True)
    failed = False
    for name, result in run(options.names or every, short=options.short):
        counts = (result.commands, result.retries, result.timers, result.boards)
        times = (f"{each:.1f} s" for each in (result.recovery, result.level, result.latest_timer))
        verdict = "\n    ".join(["FAILED", *result.faults[:10]]) if result.faults else "passed"
        print(ROW.format(name, *counts, *times, verdict), flush=True)
        failed = failed or bool(result.faults)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
