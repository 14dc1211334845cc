"""A simulated second dispatcher. It takes only simulated work, and only what has been left."""

from collections.abc import Collection
from contextlib import suppress
from datetime import datetime, timedelta

from django.db.models import F

from agencies.models.centers import Center
from agencies.problems import Problem
from incidents.actions.clearing import discontinue
from incidents.actions.dispatch import dispatch
from incidents.actions.progress import BREAK_REQUEST, SUPERVISED_BREAK_REQUEST
from incidents.actions.prompts import answer_prompt
from incidents.actions.unit_timers import SILENT_UNIT, WELFARE_CHECK
from incidents.models.calls import Incident
from incidents.models.prompts import Prompt
from incidents.selectors.calls import open_calls
from journal.actors import Actor
from journal.models.events import Event
from training.traffic.crews import sim_name
from units.selectors.units import on_duty

PARTNER = sim_name("partner")
ROUTINE_PROMPTS = {
    kind.name for kind in (BREAK_REQUEST, SUPERVISED_BREAK_REQUEST, SILENT_UNIT, WELFARE_CHECK)
}
TRAINEE_PRESENT = timedelta(minutes=15)


def cover_the_desk(center: Center, now: datetime, patience: timedelta) -> None:
    actor = Actor.system(center, PARTNER)
    calls = open_calls(center).filter(status=Incident.Status.PENDING, scheduled_for=None)
    waiting = list(calls.filter(held_for=None).order_by("priority", "received_at"))
    asked = Prompt.objects.filter(center=center, answered_at=None, opened_at__lte=now - patience)
    prompts = list(asked.annotate(call=F("incident__number")))
    ours = _simulated(center, [*(c.number for c in waiting), *(p.call for p in prompts if p.call)])
    # Someone practicing at an MDC should not have to wait for work.
    trainees = on_duty(center).filter(available=True, mdc_at__gte=now - TRAINEE_PRESENT)
    idle = list(
        trainees.filter(status_at__lte=now - patience / 8).values_list("call_sign", flat=True)
    )
    for call in (call for call in waiting if call.number in ours):
        left = call.entered_at <= now - patience
        with suppress(Problem):  # No unit is free, or the trainee has just dealt with it.
            if call.queue != Incident.Queue.DISPATCH:
                if left:
                    discontinue(actor=actor, incident=call, reason="Handled by phone.")
            elif idle:
                dispatch(actor=actor, incident=call, call_signs=[idle.pop()], reason="Practice")
            elif left:
                dispatch(actor=actor, incident=call)
    for prompt in prompts:
        if prompt.call in ours or (not prompt.call and prompt.kind in ROUTINE_PROMPTS):
            with suppress(Problem):
                answer_prompt(actor=actor, prompt=prompt, answer=prompt.answers[0])


def _simulated(center: Center, numbers: Collection[str]) -> set[str]:
    entries = Event.objects.filter(center=center, incident__in=numbers, kind="incident.entered")
    made_up = entries.filter(user_id__isnull=True, actor__startswith=sim_name(""))
    return set(made_up.values_list("incident", flat=True))
