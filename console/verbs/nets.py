from contextlib import suppress
from typing import Any

from agencies.problems import NotFound
from console.grammar import CALL, REASON, Field, optional, verb
from incidents.models.calls import Incident
from incidents.selectors.calls import find_call
from journal.actors import Actor
from journal.commands import Outcome
from radio.actions import checklists, nets, patches
from radio.models.nets import Patch
from radio.rights import WORK_RADIO
from radio.selectors.checklists import find_checklist, find_run
from radio.selectors.nets import find_channel, find_plan, match_channel, restriction_on
from units.selectors.units import match_unit

air: dict[str, Any] = {"right": WORK_RADIO, "group": "Channels"}
outages: dict[str, Any] = {"right": WORK_RADIO, "group": "Outages"}
CHANNEL, CHANNELS = (
    optional("channel", "text", max_length=60),
    Field("channels", "text", max_length=700),
)
CHECKLIST = Field("checklist", "word")


def _call_named(actor: Actor, text: str) -> Incident | None:
    if text and " " not in text:
        with suppress(NotFound):
            return find_call(actor, text)
    return None


@verb(
    "AIR",
    optional("channel_unit_or_call", "text", max_length=60),
    optional("call_or_reason", "text", max_length=300),
    urgent=True,
    example=("AIR B21; a foot pursuit", "AIR Net 1; 0006", "AIR"),
    **air,
)
def close(actor: Actor, channel_unit_or_call: str = "", call_or_reason: str = "") -> Outcome:
    """Close a channel (clear the air, Code 33): one by name, or the one a unit or call is on."""
    name = channel_unit_or_call
    # A sign can also be a channel's short name, as T1 is. A unit that is on duty wins.
    unit = match_unit(actor.center, name) if name else None
    channel = match_channel(actor.center, name) if name and not unit else None
    incident = None if unit or channel else _call_named(actor, name)
    if name and not (unit or channel or incident):
        channel = find_channel(actor.center, name)
    about = _call_named(actor, call_or_reason)
    return nets.restrict(
        actor=actor,
        channel=channel,
        unit=unit,
        incident=about or incident,
        reason="" if about else call_or_reason,
    )


@verb(
    "OPEN",
    CHANNEL,
    optional("unit_or_reason", "text", max_length=300),
    example=("OPEN", "OPEN Channel 1; 4S1"),
    **air,
)
def reopen(actor: Actor, channel: str = "", unit_or_reason: str = "") -> Outcome:
    """Open a closed channel, naming the unit that called it off."""
    named = find_channel(actor.center, channel) if channel else None
    by = match_unit(actor.center, unit_or_reason) if unit_or_reason else None
    return nets.reopen(
        actor=actor,
        restriction=restriction_on(actor.center, named),
        by=by,
        reason="" if by else unit_or_reason,
    )


@verb("NETS", Field("plan", "text", max_length=40), example=("NETS 3-net", "NETS AUTO"), **air)
def plan(actor: Actor, plan: str) -> Outcome:
    """Hold a net plan whatever the hour. AUTO follows the schedule again."""
    chosen = None if plan.upper() == "AUTO" else find_plan(actor.center, plan)
    return nets.switch_plan(actor=actor, plan=chosen)


@verb("CHAN", CALL, CHANNEL, example=("CHAN 0006 Tac 2", "CHAN 0006"), **air)
def assign(actor: Actor, call: Incident, channel: str = "") -> Outcome:
    """Move a call to a channel of its own or, with none, back to its usual one."""
    chosen = find_channel(actor.center, channel) if channel else None
    return nets.assign_channel(actor=actor, incident=call, channel=chosen)


@verb(
    "WORK",
    Field("channel", "text", max_length=60),
    optional("dispatcher", "text", max_length=150),
    example=("WORK Tac 2", "WORK Tac 2; none"),
    **air,
)
def work(actor: Actor, channel: str, dispatcher: str = "") -> Outcome:
    """Say who works a channel: you, someone you name, or NONE."""
    name = "" if dispatcher.upper() == "NONE" else dispatcher or actor.name
    chosen = find_channel(actor.center, channel)
    return nets.post_dispatcher(actor=actor, channel=chosen, dispatcher=name)


@verb(
    "PATCH",
    CHANNELS,
    optional("outside_owner", "text", max_length=120),
    example=("PATCH Main, Tac 2", "PATCH Main, County 4; County Sheriff"),
    **air,
)
def patch(actor: Actor, channels: str, outside_owner: str = "") -> Outcome:
    """Record a patch, with commas between its channels, and the outside agency if one made it."""
    return patches.start_patch(
        actor=actor, channels=channels.split(","), outside_owner=outside_owner
    )


@verb("MSEL", CHANNELS, example="MSEL Main, Tac 2", **air)
def multi_select(actor: Actor, channels: str) -> Outcome:
    """Record a multi-select."""
    kind = Patch.Kind.MULTI_SELECT
    return patches.start_patch(actor=actor, channels=channels.split(","), kind=kind)


@verb(
    "COMMLINK",
    CHANNELS,
    optional("supervisor_or_reason", "text", max_length=300),
    example="COMMLINK Main; S5",
    **air,
)
def commlink(actor: Actor, channels: str, supervisor_or_reason: str = "") -> Outcome:
    """Record CommLink, started at a supervisor's request."""
    unit = match_unit(actor.center, supervisor_or_reason) if supervisor_or_reason else None
    return patches.start_patch(
        actor=actor,
        channels=channels.split(","),
        kind=Patch.Kind.COMMLINK,
        requested_by=unit,
        reason="" if unit else supervisor_or_reason,
    )


@verb(
    "REPATCH",
    Field("patch", "number"),
    Field("change", "choice", choices=("add", "remove")),
    Field("channel", "text", max_length=40),
    REASON,
    example="REPATCH 3 add Tac 3",
    **air,
)
def change_patch(actor: Actor, patch: int, change: str, channel: str, reason: str = "") -> Outcome:
    """Add a channel to a patch, or take one out. The Radio tab shows each patch's number."""
    found = patches.find_patch(actor.center, patch)
    return patches.change_patch(actor=actor, patch=found, reason=reason, **{change: channel})


@verb("UNPATCH", Field("patch", "number"), REASON, example="UNPATCH 3", **air)
def unpatch(actor: Actor, patch: int, reason: str = "") -> Outcome:
    """Drop a patch, a multi-select or CommLink."""
    found = patches.find_patch(actor.center, patch)
    return patches.end_patch(actor=actor, patch=found, reason=reason)


@verb("LIST", CHECKLIST, example="LIST FAILSOFT", **outages)
def start_checklist(actor: Actor, checklist: str) -> Outcome:
    """Start an outage or equipment checklist."""
    return checklists.start_checklist(
        actor=actor, checklist=find_checklist(actor.center, checklist)
    )


@verb(
    "STEP",
    CHECKLIST,
    optional("step", "number"),
    CHANNEL,
    optional("note", "text", max_length=500),
    example=("STEP FAILSOFT", "STEP MUTUAL 3 TAC91"),
    **outages,
)
def stamp(
    actor: Actor, checklist: str, step: int | None = None, channel: str = "", note: str = ""
) -> Outcome:
    """Stamp a checklist's next step, or the one you number, and carry out its effect."""
    chosen = find_channel(actor.center, channel) if channel else None
    run = find_run(actor.center, checklist)
    return checklists.stamp_step(actor=actor, run=run, number=step, channel=chosen, note=note)


@verb("ENDLIST", CHECKLIST, REASON, example="ENDLIST FAILSOFT", **outages)
def end_checklist(actor: Actor, checklist: str, reason: str = "") -> Outcome:
    """End an outage, which undoes its moves and patches, or give up on a test."""
    run = find_run(actor.center, checklist)
    return checklists.end_checklist(actor=actor, run=run, reason=reason)
