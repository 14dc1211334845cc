from contextlib import suppress

from django.utils import timezone

from agencies.models.centers import Center
from agencies.problems import Refused
from cadproject.celery import every
from journal.actors import Actor
from radio.actions.checklists import start_checklist
from radio.actions.nets import announce_changeover
from radio.models.checklists import Checklist
from radio.selectors.checklists import is_due
from radio.selectors.nets import Air


@every(20)
def keep_radio_schedule() -> None:
    """Announce net changeovers and open the equipment tests that have come due.

    These follow settings, not a row's deadline, so that an edit in the admin counts at once.
    """
    now = timezone.now()
    for center in Center.objects.all():
        timer = Actor.system(center, "Timer")
        air = Air(center, now)
        if air.next_changeover and air.plan and air.plan.name != air.state.announced_plan:
            announce_changeover(actor=timer)
        for checklist in center.settings(Checklist):
            repeats = checklist.repeats and not checklist.retired
            if repeats and is_due(checklist, now.astimezone(center.zone)):
                # Another worker may have started it since we looked.
                with suppress(Refused):
                    start_checklist(actor=timer, checklist=checklist)
