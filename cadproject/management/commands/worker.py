import logging
import os
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand

from cadproject.celery import app

QUEUES = ("timers", "background")


class Command(BaseCommand):
    help = "Run one Celery worker: the timer sweep, and work that goes on in the background."
    requires_system_checks: Any = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--queue", choices=QUEUES, help="default: both")

    def handle(self, *args: Any, queue: str | None, **options: Any) -> None:
        os.environ["CELERY_SKIP_CHECKS"] = "1"
        logging.captureWarnings(True)  # Keeps the log to one JSON object a line.
        quiet = ["--without-gossip", "--without-mingle", "--without-heartbeat"]
        app.start(["--quiet", "worker", f"--queues={queue or ','.join(QUEUES)}", *quiet])
