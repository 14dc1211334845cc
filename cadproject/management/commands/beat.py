import os
from typing import Any

from django.core.management.base import BaseCommand

from cadproject.celery import app


class Command(BaseCommand):
    help = "Run Celery beat, which sends the timer sweep every second. Two at once are harmless."
    requires_system_checks: Any = []

    def handle(self, *args: Any, **options: Any) -> None:
        os.environ["CELERY_SKIP_CHECKS"] = "1"
        app.start(["--quiet", "beat"])
