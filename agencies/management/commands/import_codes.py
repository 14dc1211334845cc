from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser
from django.db import transaction

from agencies.audit import Trail
from agencies.management.base import CenterCommand, read_file
from agencies.tables.codes import CODE_TABLES
from agencies.tables.importing import plan_import
from agencies.tables.reading import MAX_BYTES


class Command(CenterCommand):
    help = "Add and change codes from a CSV or XLSX file. If any row is wrong, nothing changes."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("table", choices=CODE_TABLES)
        parser.add_argument("file", type=Path)
        parser.add_argument(
            "--default-priority", default="", metavar="N", help="for new types that have none"
        )
        parser.add_argument("--encoding", default="", help="of a CSV file, such as cp1252")
        parser.add_argument("--dry-run", action="store_true", help="only list what would change")

    @transaction.atomic
    def handle(self, *args: Any, **options: Any) -> None:
        center = self.find_center(options["center"])
        table = CODE_TABLES[options["table"]]
        plan = plan_import(
            table,
            center,
            read_file(options["file"], MAX_BYTES),
            encoding=options["encoding"],
            fill=options["default_priority"] if table.fill else "",
        )
        for note in plan.notes:
            self.stderr.write(note, self.style.WARNING)
        trail = Trail(center, None, via=f"import_codes {options['file'].name}")
        plan.store(trail)
        if options["dry_run"]:
            transaction.set_rollback(True)
            for change in trail.changes:
                self.stdout.write(f"{change.action}: {change.subject}")
        self.stdout.write(
            f"{'Would import' if options['dry_run'] else 'Imported'}: {plan.summary}."
        )
