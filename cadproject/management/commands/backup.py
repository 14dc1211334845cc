from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.utils import timezone

from cadproject.database.backups import back_up
from cadproject.launcher.data_dir import DataDir


class Command(BaseCommand):
    help = "Save every center and the secret key to one file. Dispatching goes on meanwhile."
    requires_system_checks: Any = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "file",
            nargs="?",
            type=Path,
            help="a new file, or a folder for it; default: backups/ in the data directory",
        )

    def handle(self, *args: Any, file: Path | None, **options: Any) -> None:
        path = file or DataDir.current().folder("backups")
        if path.is_dir():
            path /= f"watchboard-{timezone.now():%Y%m%dT%H%M%SZ}.tar"
        try:
            heads = back_up(path)
        except OSError as error:
            raise CommandError(f"Cannot write {path}: {error.strerror}.") from error
        for slug, (seq, _) in heads.items():
            self.stdout.write(f"{slug}: {seq} events")
        self.stdout.write(str(path))
