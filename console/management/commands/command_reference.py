from typing import Any

from django.core.management.base import BaseCommand

from console.reference import command_reference


class Command(BaseCommand):
    help = "Print the reference of the dispatcher's command line, as Markdown."

    def handle(self, *args: Any, **options: Any) -> None:
        self.stdout.write(command_reference(), ending="")
