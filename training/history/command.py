"""The options that `replay` and `import_history` share."""

from pathlib import Path
from typing import Any

from django.core.management.base import CommandError, CommandParser

from agencies.management.base import CenterCommand
from agencies.models.centers import Center
from agencies.models.codes import Priority
from training.history.codes import match_priorities
from training.history.columns import USUAL
from training.history.reading import PastCall, read_calls

FAULTS_SHOWN = 10


class CallsFileCommand(CenterCommand):
    def add_file_arguments(self, parser: CommandParser) -> None:
        add = parser.add_argument
        add("file", type=Path, help="a CSV or XLSX file with a line for each call")
        add(
            "--field",
            action="append",
            default=[],
            metavar="OURS=THEIRS",
            help=f"which column holds {', '.join(USUAL)}; join several with +",
        )
        add("--priority", action="append", default=[], metavar="THEIRS=LEVEL")
        add("--day-first", action="store_true", default=None, help="01/02 is 1 February")
        add("--month-first", action="store_false", dest="day_first", help="01/02 is January 2")
        add("--encoding", default="", help="such as cp1252, if it cannot be detected")
        add("--skip-bad-lines", action="store_true", help="go on without lines that cannot be read")

    def read(self, center: Center, options: dict[str, Any]) -> list[PastCall]:
        file = read_calls(
            options["file"],
            center.zone,
            fields=options["field"],
            day_first=options["day_first"],
            encoding=options["encoding"],
        )
        if file.faults:
            said = [
                f"Lines that cannot be read: {len(file.faults):,}.",
                *file.faults[:FAULTS_SHOWN],
            ]
            if not (options["skip_bad_lines"] and file.calls):
                advice = "Nothing was done. Mend them, or add --skip-bad-lines."
                raise CommandError("\n".join([*said, advice]))
            self.stdout.write("\n".join(said))
        first, last = (file.calls[at].received.astimezone(center.zone) for at in (0, -1))
        used = ", ".join(f"{ours}={'+'.join(theirs)}" for ours, theirs in file.columns.items())
        read = f"Read {len(file.calls):,} calls, {first:%Y-%m-%d %H:%M} to {last:%Y-%m-%d %H:%M}."
        self.stdout.write("\n".join([read, f"Columns: {used}", *file.notes]))
        return file.calls

    def priorities(
        self, center: Center, calls: list[PastCall], options: dict[str, Any]
    ) -> dict[str, Priority]:
        matched = match_priorities(center, calls, options["priority"])
        pairs = ", ".join(f"{theirs}={ours.level}" for theirs, ours in matched.items())
        self.stdout.write(f"Priorities at {center.slug}: {pairs or 'by type'}")
        return matched
