import os
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import CommandError

from agencies.problems import Problem
from cadproject.launcher.services import PortCommand, run_services
from journal.actors import Actor
from training.actions.traffic import steer_traffic
from training.demo.catalog import CATALOG
from training.demo.logins import DEMO_SWITCH, issue_logins
from training.demo.seeding import demo_center
from training.models.traffic import Traffic


class Command(PortCommand):
    help = "Serve four practice centers on fictional towns, and print their logins."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--no-traffic", action="store_true", help="start with traffic paused")

    def handle(self, *args: Any, **options: Any) -> None:
        running = not options["no_traffic"]
        self.stdout.write("Preparing the practice centers...")
        try:
            centers = [demo_center(entry) for entry in CATALOG]
            passwords = issue_logins(centers)
            for center in centers:
                if not Traffic.objects.filter(center=center, running=running).exists():
                    steer_traffic(actor=Actor.system(center, "Demo"), running=running)
        except Problem as problem:
            raise CommandError(problem.detail) from problem
        os.environ[DEMO_SWITCH] = "1"
        run_services(options["port"], on_ready=lambda url: self._welcome(url, passwords))

    def _welcome(self, url: str, passwords: dict[str, str]) -> None:
        lines = [
            "",
            f"Watchboard is running at {url}",
            "Open that and pick a center and a seat, or sign in with one of these:",
            "",
            f"  {'Login':<20} Password",
            *(f"  {login:<20} {password}" for login, password in passwords.items()),
            "",
            *(f"  {entry.town:<20} {url}/console/{entry.slug}" for entry in CATALOG),
            "",
            "The towns, people and calls are fictional. Ctrl-C stops it all and keeps the data.",
        ]
        self.stdout.write("\n".join(lines))
