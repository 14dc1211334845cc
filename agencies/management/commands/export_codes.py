from typing import Any

from django.core.management.base import CommandParser

from agencies.management.base import CenterCommand
from agencies.tables.codes import CODE_TABLES
from agencies.tables.exporting import as_csv, table_rows


class Command(CenterCommand):
    help = "Print a code table as CSV, in the form that import_codes reads."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("table", choices=CODE_TABLES)

    def handle(self, *args: Any, **options: Any) -> None:
        table = CODE_TABLES[options["table"]]
        rows = table.model._default_manager.filter(center=self.find_center(options["center"]))
        self.stdout.write(as_csv(table_rows(table, rows)), ending="")
