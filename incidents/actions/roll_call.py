"""Roll call: one prompt for each unit, so that the to-do list shows who has not answered."""

import random
from datetime import date, datetime, time, timedelta

from agencies.models.centers import Center
from agencies.models.people import Role
from agencies.models.policy import Policy
from agencies.rights import DISPATCH
from incidents.actions.prompts import PromptKind, open_prompt, unit_of
from incidents.actions.unit_timers import UNTIL_HEARD, no_answer
from incidents.models.prompts import Prompt, RollCall
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from journal.deadlines import deadline
from units.actions.state import hear
from units.selectors.units import on_duty

DUE = PromptKind("roll_call_due", Role.DISPATCHER, ("start", "skip"))
ROLL_CALL = PromptKind("roll_call", Role.OFFICER, ("here", "no_answer"), UNTIL_HEARD)


def start_roll_call(*, actor: Actor, reason: str = "") -> Outcome:
    with command(actor) as tx:
        actor.require(DISPATCH)
        units = on_duty(tx.center).filter(teamed_with=None).order_by("call_sign")
        called = [tx.adopt(unit) for unit in units if actor.can(DISPATCH, unit.agency_id)]
        text = f"Roll call of {len(called)} units{f': {reason}' if reason else ''}"
        tx.record("roll_call.started", text, data={"units": [unit.call_sign for unit in called]})
        for unit in called:
            open_prompt(tx, ROLL_CALL, f"Roll call: {unit}.", unit=unit, tell_unit=True)
    return tx.outcome


def plan_roll_call(center: Center, now: datetime) -> RollCall | None:
    """Draw the time of the next roll call whose window has not ended, unless it is drawn."""
    today = now.astimezone(center.zone).date()
    for night in (today - timedelta(days=1), today, today + timedelta(days=1)):
        window = _window(center, night)
        if window and now < window[1]:
            start, end = max(window[0].timestamp(), now.timestamp()), window[1].timestamp()
            due_at = datetime.fromtimestamp(random.uniform(start, end), center.zone)
            return RollCall.objects.get_or_create(
                center=center, night=night, defaults={"due_at": due_at}
            )[0]
    return None


def _window(center: Center, night: date) -> tuple[datetime, datetime] | None:
    policy = Policy.resolve(center)
    times: tuple[time | None, time | None]
    if night.isoweekday() >= 6:
        times = policy.weekend_roll_call_from, policy.weekend_roll_call_until
    else:
        times = policy.weeknight_roll_call_from, policy.weeknight_roll_call_until
    if times[0] is None or times[1] is None:
        return None
    start, end = (datetime.combine(night, each, center.zone) for each in (times[0], times[1]))
    return start, end if end > start else end + timedelta(days=1)


@deadline(RollCall, "due_at")
def roll_call_due(tx: Transaction, roll_call: RollCall) -> None:
    roll_call.due_at = None
    roll_call.save()
    if on_duty(tx.center).exists():
        open_prompt(tx, DUE, "Time for the night roll call.", minutes=15)


@DUE.on_answer
def _start_if_agreed(tx: Transaction, prompt: Prompt) -> None:
    if prompt.answer == "start":
        start_roll_call(actor=tx.actor)


@ROLL_CALL.on_answer
def _answered(tx: Transaction, prompt: Prompt) -> None:
    unit = unit_of(tx, prompt)
    if prompt.answer == "no_answer":
        no_answer(tx, unit)
    else:
        hear(tx, unit)
        unit.save()
