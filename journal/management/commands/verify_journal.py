from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from agencies.models.centers import Center
from journal.chain import first_fault
from journal.models.events import Counter


class Command(BaseCommand):
    help = "Check the journal's hash chain, and name the first altered or missing event."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--center", metavar="SLUG", help="default: every center")

    def handle(self, *args: Any, center: str | None, **options: Any) -> None:
        centers = Center.objects.filter(slug=center) if center else Center.objects.all()
        if center and not centers:
            raise CommandError(f"There is no center called {center}.")
        faults = []
        for each in centers:
            head = Counter.objects.filter(center=each).first() or Counter()
            if fault := first_fault(each):
                faults.append(f"{each.slug}: {fault}")
            else:
                self.stdout.write(f"{each.slug}: {head.seq} events intact {head.digest}".rstrip())
        if faults:
            raise CommandError("; ".join(faults))
