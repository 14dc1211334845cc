from itertools import product
from pathlib import Path
from typing import Any

from django.core.management.base import CommandError, CommandParser
from tqdm import tqdm

from agencies.tables.exporting import as_csv
from training.history.command import CallsFileCommand
from training.practice import require_practice
from training.replay.dates import weeks_to_move
from training.replay.report import as_text, compare
from training.replay.run import Replay, Worked
from training.staffing import posts

USUAL_UNITS, MOST_UNITS = 20, 1000


class Command(CallsFileCommand):
    help = "Have simulated units work a calls-for-service file in a practice center."

    def add_arguments(self, parser: CommandParser) -> None:
        add = parser.add_argument
        add(
            "--center",
            required=True,
            action="append",
            metavar="SLUG",
            help="repeat to compare plans",
        )
        add("--units", type=int, action="append", metavar="N", help="repeat to compare staffing")
        add("--speed", type=float, metavar="TIMES", help="the default is as fast as possible")
        add("--live", action="store_true", help="stamp with the real time, to watch on a console")
        add("--report", type=Path, metavar="FILE", help="also save the comparison as CSV")
        self.add_file_arguments(parser)

    def handle(self, *args: Any, **options: Any) -> None:
        centers = [self.find_center(slug) for slug in dict.fromkeys(options["center"])]
        staffings = list(dict.fromkeys(options["units"] or [USUAL_UNITS]))
        if not all(1 <= units <= MOST_UNITS for units in staffings):
            raise CommandError(f"--units is from 1 to {MOST_UNITS}.")
        if options["speed"] is not None and not options["speed"] >= 1:
            raise CommandError("--speed is at least 1.")
        for center in centers:  # Refuse now, and not after the first run.
            require_practice(center)
            posts(center, patrol=max(staffings))
        calls = self.read(centers[0], options)
        priorities = {center: self.priorities(center, calls, options) for center in centers}
        runs: dict[str, list[Worked]] = {}
        for center, (done, units) in product(centers, enumerate(staffings)):
            weeks = 0 if options["live"] else weeks_to_move(center, calls, len(staffings) - done)
            name = f"{center.slug}, {units} units"
            if weeks:
                self.stdout.write(f"{name}: dates moved by {weeks} weeks, to fit its history.")
            replay = Replay(
                center,
                calls,
                priorities[center],
                units=units,
                weeks_later=weeks,
                speed=options["speed"],
                live=options["live"],
            )
            with tqdm(total=len(calls), desc=name, unit=" calls", disable=None) as bar:
                replay.progress = bar.update
                replay.run()
            runs[name] = replay.worked
        self._report(runs, options["report"])

    def _report(self, runs: dict[str, list[Worked]], path: Path | None) -> None:
        table = compare(runs)
        self.stdout.write(f"\n{as_text(table)}")
        try:
            if path:
                path.write_text(as_csv(table), encoding="utf-8")
        except OSError as error:
            raise CommandError(f"Cannot write {path}: {error.strerror}.") from error
        if unfinished := sum(not worked.closed for run in runs.values() for worked in run):
            raise CommandError(f"{unfinished:,} calls were not worked to the end.")
