from typing import Any

from django.core.management.base import BaseCommand, CommandError

from cadproject.monitoring.doctor import examine


class Command(BaseCommand):
    help = "Check this installation, and say how to mend what is wrong. Changes nothing."
    requires_system_checks: Any = []

    def handle(self, *args: Any, **options: Any) -> None:
        styles = {"ok": self.style.SUCCESS, "note": self.style.WARNING, "FAIL": self.style.ERROR}
        failed = []
        for level, subject, text in examine():
            self.stdout.write(f"{styles[level](level.ljust(4))}  {subject:<12} {text}")
            if level == "FAIL":
                failed.append(subject)
        if failed:
            raise CommandError(f"Needs attention: {', '.join(failed)}.")
