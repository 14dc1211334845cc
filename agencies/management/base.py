"""What the commands that work on one center have in common."""

from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from agencies.models.centers import Center
from agencies.problems import Problem


class PlainErrorCommand(BaseCommand):
    """Reports a refusal as one message and a failing exit status, without a traceback."""

    requires_system_checks: list[str] = []

    def execute(self, *args: Any, **options: Any) -> str | None:
        try:
            return super().execute(*args, **options)
        except Problem as problem:
            raise CommandError(problem.detail) from problem


class CenterCommand(PlainErrorCommand):
    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--center", required=True, metavar="SLUG")

    def find_center(self, slug: str) -> Center:
        center = Center.objects.filter(slug=slug).first()
        if center is None:
            known = ", ".join(Center.objects.values_list("slug", flat=True)) or "none yet"
            raise CommandError(f"There is no center called {slug}. Centers here: {known}.")
        return center


def read_file(path: Path, limit: int) -> bytes:
    """At most one byte more than the limit, which is enough for the reader to refuse it."""
    try:
        with path.open("rb") as file:
            return file.read(limit + 1)
    except OSError as error:
        raise CommandError(f"Cannot read {path}: {error.strerror}.") from error
