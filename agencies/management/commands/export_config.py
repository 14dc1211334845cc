from typing import Any

from agencies.management.base import CenterCommand
from agencies.presets.exporting import export_configuration


class Command(CenterCommand):
    help = "Print a center's whole configuration in the preset format."

    def handle(self, *args: Any, **options: Any) -> None:
        self.stdout.write(export_configuration(self.find_center(options["center"])), ending="")
