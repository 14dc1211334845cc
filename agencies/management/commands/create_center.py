from typing import Any

from django.core.management.base import CommandParser

from agencies.management.base import PlainErrorCommand
from agencies.presets import create_center, preset_names


class Command(PlainErrorCommand):
    help = "Create a center from a preset. It can dispatch at once."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("slug", help="the center's name in addresses, such as riverton")
        parser.add_argument("--preset", required=True, choices=preset_names())
        parser.add_argument("--name", default="", help="the name shown on screens")
        parser.add_argument("--timezone", default="", help="such as America/Chicago")
        parser.add_argument("--practice", action="store_true", help="mark it as for training")

    def handle(self, *args: Any, **options: Any) -> None:
        center = create_center(
            slug=options["slug"],
            preset=options["preset"],
            name=options["name"],
            timezone=options["timezone"],
            is_practice=options["practice"],
        )
        self.stdout.write(
            f"Created {center.name} ({center.timezone}) from the {center.preset} preset. "
            f"Its console is /console/{center.slug}."
        )
