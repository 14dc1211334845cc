"""A simulated second dispatcher. It takes only simulated work, and only what has been left."""

from collections.abc import Collection
from contextlib import suppress
from datetime import datetime, timedelta

from django.db.models import F

from agencies.models.centers import Center
from agencies.problems import Problem
from incidents.actions.clearing import discontinue
from incidents.actions.dispatch import dispatch
from incidents.actions.hits import release_hits
from incidents.actions.progress import BREAK_REQUEST, SUPERVISED_BREAK_REQUEST
from incidents.actions.prompts import answer_prompt
from incidents.actions.unit_timers import SILENT_UNIT, WELFARE_CHECK
from incidents.models.calls import Incident
from incidents.models.checks import RecordsCheck
from incidents.models.prompts import Prompt
from incidents.selectors.calls import open_calls
from journal.actors import Actor
from journal.models.events import Event
from radio.actions.broadcast import log_broadcast
from radio.actions.scripts import current_scripts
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
    _work_the_radio(actor, now - patience)


def _work_the_radio(actor: Actor, left_since: datetime) -> None:
    """Give the hits, and say the words, that the trainee has left."""
    center, call = actor.center, F("incident__number")
    withheld = RecordsCheck.objects.filter(
        center=center,
        is_open=True,
        stage__in=[RecordsCheck.Stage.WITHHELD, RecordsCheck.Stage.ESCALATED],
        asked_at__lte=left_since,
    )
    unsaid = current_scripts(center).filter(broadcast_at=None, written_at__lte=left_since)
    checks = list(withheld.annotate(call=call))
    scripts = list(unsaid.exclude(text="").annotate(call=call))
    ours = _simulated(center, [*(c.call for c in checks), *(s.call for s in scripts)])
    with suppress(Problem):
        for check in (check for check in checks if check.call in ours):
            release_hits(actor=actor, checks=[check])
        for script in (script for script in scripts if script.call in ours):
            log_broadcast(actor=actor, script=script)


def _simulated(center: Center, numbers: Collection[str]) -> set[str]:
    entries = Event.objects.filter(center=center, incident__in=numbers, kind="incident.entered")
    made_up = entries.filter(user_id__isnull=True, actor__startswith=sim_name(""))
    return set(made_up.values_list("incident", flat=True))
