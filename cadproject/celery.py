import os
from collections.abc import Callable
from typing import Any

from celery import Celery, signals

from cadproject.rooms import load_rooms

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "cadproject.settings")

app = Celery("watchboard", set_as_current=True)
app.config_from_object("django.conf:settings", namespace="CELERY")


@signals.import_modules.connect
def load_tasks(**_: object) -> None:
    load_rooms("tasks")


@signals.setup_logging.connect
def keep_django_logging(**_: object) -> None:
    """Celery replaces the log handlers unless this signal has a receiver."""


def every(seconds: float, **options: Any) -> Callable[[Callable[[], object]], Any]:
    """Make a function a task that beat sends on a fixed period."""

    def schedule(function: Callable[[], object]) -> Any:
        task = app.task(function, **options)
        # Without `expires`, ticks pile up while no worker runs and then all run at once.
        app.add_periodic_task(seconds, task.s(), name=task.name, expires=max(seconds, 2))
        return task

    return schedule
