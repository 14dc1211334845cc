import logging
from random import Random
from threading import Lock

from django.utils import timezone

from cadproject.celery import every
from training.models.traffic import Traffic
from training.traffic.step import step

logger = logging.getLogger(__name__)

_stepping = Lock()


@every(2)
def simulate_traffic() -> None:
    # On a busy machine a step is skipped, so that practice never crowds out real work.
    if not _stepping.acquire(blocking=False):
        return
    try:
        for traffic in Traffic.objects.filter(center__is_practice=True).select_related("center"):
            try:
                step(traffic, timezone.now(), Random())
            except Exception:  # One class's trouble must not stop another's.
                logger.exception("Simulated traffic failed in center %d", traffic.center_id)
    finally:
        _stepping.release()
