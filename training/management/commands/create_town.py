from typing import Any

from django.core.management.base import CommandError, CommandParser

from agencies.management.base import CenterCommand
from training.demo.seeding import populate

MOST_UNITS = 1000


class Command(CenterCommand):
    help = "Ready a practice center for a class: a town if it has no map, a shift, a few calls."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--name", default="Millbrook", help="the same name gives the same town")
        parser.add_argument("--units", type=int, default=10, help="patrol units (default: 10)")

    def handle(self, *args: Any, **options: Any) -> None:
        if not 1 <= options["units"] <= MOST_UNITS:
            raise CommandError(f"--units is from 1 to {MOST_UNITS}.")
        center = self.find_center(options["center"])
        populate(center, town=options["name"][:100], patrol=options["units"])
        self.stdout.write(f"Ready. At /console/{center.slug}, TRAFFIC ON starts the simulation.")
