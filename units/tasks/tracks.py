from django.utils import timezone

from cadproject.celery import every
from units.avl.retention import keep_tracks


@every(3600)
def tidy_tracks() -> None:
    keep_tracks(timezone.now())
