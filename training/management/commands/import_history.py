from typing import Any

from django.core.management.base import CommandParser
from tqdm import tqdm

from training.history.command import CallsFileCommand
from training.history.importing import import_calls


class Command(CallsFileCommand):
    help = "Load a calls-for-service file as closed calls, for premise history and reports."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        self.add_file_arguments(parser)

    def handle(self, *args: Any, **options: Any) -> None:
        center = self.find_center(options["center"])
        calls = self.read(center, options)
        priorities = self.priorities(center, calls, options)
        with tqdm(total=len(calls), unit=" calls", disable=None) as bar:
            tally = import_calls(
                center, calls, priorities, source=options["file"].name, progress=bar.update
            )
        self.stdout.write(
            f"Added {tally.added:,} closed calls, {tally.placed:,} of them on the map; "
            f"{tally.known:,} were already there. "
            f"Added {tally.new_types:,} incident types, as retired."
        )
