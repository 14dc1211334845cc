"""Working an outage or an equipment test: each step is stamped, and some steps do things."""

from django.db.models import QuerySet

from agencies.problems import NeedsReason, NotFound, Refused
from incidents.actions.prompts import notify_supervisor
from incidents.actions.roll_call import start_roll_call
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from radio.actions.nets import net_state
from radio.actions.patches import drop, open_patches, start_patch
from radio.actions.scripts import current_scripts, take_down, write_script
from radio.models.channels import Channel
from radio.models.checklists import Checklist, ChecklistRun, Effect, RunStep
from radio.models.nets import Patch
from radio.rights import WORK_RADIO
from radio.script_kinds.nets import ANNOUNCEMENT, MOVE
from radio.selectors.checklists import open_runs
from radio.selectors.nets import Air
from units.actions.messages import send_message

NO_BUTTONS = "Radio emergency buttons do not work in failsoft."


def start_checklist(*, actor: Actor, checklist: Checklist) -> Outcome:
    with command(actor) as tx:
        actor.require(WORK_RADIO)
        if running := open_runs(tx.center).filter(checklist=checklist).first():
            raise Refused(f"{running} was already started by {running.started_by}.")
        run = ChecklistRun.objects.create(
            center=tx.center,
            checklist=checklist,
            code=checklist.code,
            name=checklist.name,
            outage=checklist.outage or checklist.failsoft,
            failsoft=checklist.failsoft,
            started_at=tx.now,
            started_by=actor.name,
        )
        for number, step in enumerate(checklist.steps.prefetch_related("channels"), start=1):
            copy = run.steps.create(
                center=tx.center,
                number=number,
                text=step.text,
                effect=step.effect,
                words=step.words,
            )
            copy.channels.set(step.channels.all())
        tx.record("checklist.started", f"{run} started", run, data={"code": run.code})
        tx.outcome.data["run"] = run.pk
        if run.failsoft:
            _drop_patches(tx, open_patches(tx.center), "entering failsoft")
            tx.warn(NO_BUTTONS)
    return tx.outcome


def stamp_step(
    *,
    actor: Actor,
    run: ChecklistRun,
    number: int | None = None,
    channel: Channel | None = None,
    skip: bool = False,
    note: str = "",
) -> Outcome:
    """Stamp a step, by default the next one, and carry out its effect unless it is skipped."""
    with command(actor) as tx:
        run = _still_open(tx, run)
        wanted = (
            run.steps.filter(number=number)
            if number is not None
            else run.steps.filter(done_at=None)
        )
        step = wanted.first()
        if step is None:
            raise NotFound(f"{run} has no step {'left' if number is None else number}.")
        # A move may be made again, since the first channel tried may not work.
        if step.done_at and not (step.effect == Effect.MOVE and channel):
            raise Refused(f"Step {step.number} was already stamped by {step.done_by}.")
        step.done_at, step.done_by, step.skipped, step.note = tx.now, actor.name, skip, note
        step.save()
        text = f"{run}, step {step.number} {'skipped' if skip else 'done'}: {step}"
        tx.record("checklist.step", f"{text} ({note})" if note else text, run)
        if not skip:
            _take_effect(tx, run, step, channel)
        if not run.outage and not run.steps.filter(done_at=None).exists():
            _end(tx, run, "")
    return tx.outcome


def end_checklist(*, actor: Actor, run: ChecklistRun, reason: str = "") -> Outcome:
    """An outage may end at any step, as when the radio comes back. A test should be finished."""
    with command(actor) as tx:
        run = _still_open(tx, run)
        if not run.outage and not reason and run.steps.filter(done_at=None).exists():
            raise NeedsReason(f"{run} has steps that are not stamped.")
        _end(tx, run, reason)
    return tx.outcome


def _still_open(tx: Transaction, run: ChecklistRun) -> ChecklistRun:
    tx.actor.require(WORK_RADIO)
    run = tx.fresh(run)
    if run.ended_at:
        raise Refused(f"{run} was already ended by {run.ended_by}.")
    return run


def _take_effect(tx: Transaction, run: ChecklistRun, step: RunStep, chosen: Channel | None) -> None:
    channels = [channel for channel in step.channels.all() if not channel.retired]
    # An outage reaches every agency, whichever ones this dispatcher works for.
    on_behalf = Actor.system(tx.center, tx.actor.name)
    match step.effect:
        case Effect.MESSAGE:
            send_message(actor=on_behalf, to="ALL", text=step.words, urgent=run.outage)
        case Effect.ANNOUNCE:
            first = next(iter(channels), None)
            write_script(tx, ANNOUNCEMENT, {"words": step.words}, channel=first, also_on=channels)
        case Effect.ROLL_CALL:
            start_roll_call(actor=on_behalf, reason=run.name)
        case Effect.NOTIFY:
            notify_supervisor(tx, step.words or f"{run} is in effect.", urgent=run.outage)
        case Effect.PATCH | Effect.MULTI_SELECT:
            names = [channel.name for channel in channels]
            start_patch(actor=tx.actor, channels=names, kind=step.effect, run=run)
        case Effect.MOVE:
            run.moved_to = chosen or next(iter(channels), None)
            if run.moved_to is None:
                raise Refused("This step lists no channel. Name the one to move to.")
            run.save()
            _move(tx, run.moved_to)


def _move(tx: Transaction, channel: Channel | None) -> None:
    state = net_state(tx)
    state.moved_to = channel
    state.save()
    name = channel.name if channel else "your usual channel"
    tx.record("nets.moved", f"All units to {channel or 'their usual channels'}", state)
    air = Air(tx.center, tx.now)
    take_down(tx, current_scripts(tx.center).filter(kind=MOVE.name))
    write_script(tx, MOVE, {"move_to": name}, channel=channel, also_on=air.primaries)


def _end(tx: Transaction, run: ChecklistRun, reason: str) -> None:
    run.ended_at, run.ended_by = tx.now, tx.actor.name
    run.save()
    tx.record("checklist.ended", f"{run} ended{f': {reason}' if reason else ''}", run)
    patches = open_patches(tx.center)
    if run.failsoft:
        _drop_patches(tx, patches, "leaving failsoft")
        tx.warn(f"{NO_BUTTONS} Check that no unit pressed one meanwhile.")
    else:
        _drop_patches(tx, patches.filter(run=run), f"{run} ended")
    if run.moved_to_id:
        other = open_runs(tx.center).exclude(moved_to=None).last()
        _move(tx, other.moved_to if other else None)


def _drop_patches(tx: Transaction, patches: QuerySet[Patch], why: str) -> None:
    for patch in patches:
        drop(tx, patch, why)
        tx.warn(f"{patch} is dropped.")
