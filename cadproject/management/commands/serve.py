from typing import Any

from cadproject.launcher.services import PortCommand, run_services


class Command(PortCommand):
    help = "Migrate, then run web, worker and beat on 127.0.0.1 until SIGTERM or Ctrl-C."

    def handle(self, *args: Any, port: int, **options: Any) -> None:
        run_services(port, on_ready=lambda url: self.stdout.write(f"Watchboard is at {url}"))
