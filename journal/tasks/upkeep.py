from datetime import timedelta

from django.utils import timezone

from agencies.models.centers import Center
from cadproject.celery import every
from journal import deadlines
from journal.idempotency import KEEP_DAYS
from journal.models.events import Reply
from journal.selectors.rewind import save_checkpoints


@every(1)
def sweep() -> None:
    deadlines.sweep()


@every(300)
def tidy() -> None:
    Reply.objects.filter(at__lt=timezone.now() - timedelta(days=KEEP_DAYS)).delete()
    for center in Center.objects.all():
        save_checkpoints(center)
