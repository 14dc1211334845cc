from pathlib import Path
from typing import Any

from django.core.management.base import CommandError, CommandParser
from django.db import transaction

from agencies.audit import Trail
from agencies.management.base import CenterCommand, read_file
from agencies.presets.documents import MAX_BYTES, read_document
from agencies.presets.loading import load_configuration


class Command(CenterCommand):
    help = "Make a center's settings match a file, or a folder of files, in the preset format."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("path", type=Path, metavar="FILE")
        parser.add_argument("--dry-run", action="store_true", help="only list what would change")

    @transaction.atomic
    def handle(self, *args: Any, **options: Any) -> None:
        center = self.find_center(options["center"])
        path = options["path"]
        paths = sorted(path.glob("*.y*ml")) if path.is_dir() else [path]
        if not paths:
            raise CommandError(f"{path} holds no YAML files.")
        document = read_document({each.name: read_file(each, MAX_BYTES) for each in paths})
        trail = Trail(center, None, via=f"load_config {path.name}")
        load_configuration(center, document, trail)
        if options["dry_run"]:
            transaction.set_rollback(True)
            for change in trail.changes:
                self.stdout.write(f"{change.table}: {change}")
        done = "would be made" if options["dry_run"] else "made"
        self.stdout.write(f"{len(trail.changes)} changes {done} to {center}.")
