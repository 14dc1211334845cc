from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError

from cadproject.database.backups import restore
from cadproject.database.schema import migrate_if_needed


class Command(BaseCommand):
    help = "Load a backup into an empty data directory or database, and verify its journals."
    requires_system_checks: Any = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, help="made by `watchboard backup`")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        try:
            restore(file)
        except OSError as error:
            raise CommandError(f"Cannot restore {file}: {error.strerror}.") from error
        migrate_if_needed()
        call_command("verify_journal", stdout=self.stdout)
        self.stdout.write(f"Restored {file}")
