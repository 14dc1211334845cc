from typing import Any

from rest_framework import serializers

from agencies.rights import VIEW_BOARD, WORK_UNIT
from incidents.selectors.calls import OPEN, access_call, visible_calls
from incidents.selectors.codes import find_agency
from journal.actors import Actor
from journal.api.routes import Routes
from journal.commands import Outcome
from radio.actions import nets, patches
from radio.api.bodies import Reasoned, row_of, words
from radio.models.channels import Channel
from radio.models.nets import Patch, Restriction
from radio.rights import WORK_RADIO
from radio.selectors.nets import Air, find_channel, find_plan
from radio.selectors.picture import NetPicture, picture
from units.selectors.units import find_unit

routes = Routes("radio")


class NetPlanBody(serializers.Serializer[Any]):
    plan = serializers.CharField(max_length=40, allow_null=True, help_text="Null: by the clock.")


class RestrictionBody(serializers.Serializer[Any]):
    channel = words(40, "By default, the one that the unit or the call is on.")
    incident = words(40)
    unit = words(20)
    reason = words(300, "It is read in the announcement.")
    announce = serializers.BooleanField(
        default=True, help_text="False when saying anything could endanger the officer."
    )


class ReopenBody(Reasoned):
    by = words(20, "The unit that called it off.")


class CallChannelBody(serializers.Serializer[Any]):
    channel = serializers.CharField(max_length=40, allow_null=True, help_text="Null: its usual.")


class ChannelPostBody(serializers.Serializer[Any]):
    dispatcher = serializers.CharField(
        max_length=150, required=False, allow_blank=True, help_text="By default, you."
    )


class NewPatchBody(Reasoned):
    channels = serializers.ListField(
        child=serializers.CharField(max_length=patches.MAX_NAME), max_length=patches.MAX_CHANNELS
    )
    kind = serializers.ChoiceField(Patch.Kind.choices, default=Patch.Kind.PATCH.value)
    agency = words(12, "The code of the agency that owns it. By default, yours.")
    outside_owner = words(120, "The outside agency that made it, if one did.")
    requested_by = words(20, "For CommLink: the supervisor's call sign.")


class PatchChangeBody(Reasoned):
    add = words(patches.MAX_NAME)
    remove = words(patches.MAX_NAME)


@routes.get("nets", right=VIEW_BOARD)
def get_nets(actor: Actor) -> NetPicture:
    """Every channel, its state, and who is on it now."""
    return picture(Air(actor.center, actor.clock()), list(visible_calls(actor).filter(OPEN)))


@routes.post("nets/plan", right=WORK_RADIO, body=NetPlanBody)
def switch_net_plan(actor: Actor, body: dict[str, Any]) -> Outcome:
    """Hold one net plan whatever the hour, or follow the schedule again."""
    plan = find_plan(actor.center, body["plan"]) if body["plan"] else None
    return nets.switch_plan(actor=actor, plan=plan)


@routes.post("restrictions", right=WORK_UNIT, body=RestrictionBody, urgent=True)
def restrict_channel(actor: Actor, body: dict[str, Any]) -> Outcome:
    """Close a channel to all but one incident's traffic. An officer may close the unit's own."""
    return nets.restrict(
        actor=actor,
        channel=find_channel(actor.center, body["channel"]) if body["channel"] else None,
        incident=access_call(actor, body["incident"]) if body["incident"] else None,
        unit=find_unit(actor.center, body["unit"]) if body["unit"] else None,
        reason=body["reason"],
        announce=body["announce"],
    )


@routes.post("restrictions/<int:id>/end", right=WORK_UNIT, body=ReopenBody)
def reopen_channel(actor: Actor, id: int, body: dict[str, Any]) -> Outcome:
    """Open a restricted channel."""
    return nets.reopen(
        actor=actor,
        restriction=row_of(actor, Restriction, id),
        by=find_unit(actor.center, body["by"]) if body["by"] else None,
        reason=body["reason"],
    )


@routes.post("incidents/<number>/channel", right=WORK_RADIO, body=CallChannelBody)
def assign_channel(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Move a call and its units to a channel of their own."""
    channel = find_channel(actor.center, body["channel"]) if body["channel"] else None
    return nets.assign_channel(actor=actor, incident=access_call(actor, number), channel=channel)


@routes.post("channels/<int:id>/dispatcher", right=WORK_RADIO, body=ChannelPostBody)
def post_dispatcher(actor: Actor, id: int, body: dict[str, Any]) -> Outcome:
    """Say who works a channel. An empty name leaves it with no one."""
    channel, name = row_of(actor, Channel, id), body.get("dispatcher", actor.name)
    return nets.post_dispatcher(actor=actor, channel=channel, dispatcher=name)


@routes.post("patches", right=WORK_RADIO, body=NewPatchBody)
def start_patch(actor: Actor, body: dict[str, Any]) -> Outcome:
    """Record a patch, a multi-select or CommLink."""
    agency, sign = body.pop("agency"), body.pop("requested_by")
    return patches.start_patch(
        actor=actor,
        agency=find_agency(actor.center, agency) if agency else None,
        requested_by=find_unit(actor.center, sign) if sign else None,
        **body,
    )


@routes.patch("patches/<int:id>", right=WORK_RADIO, body=PatchChangeBody)
def change_patch(actor: Actor, id: int, body: dict[str, Any]) -> Outcome:
    """Add a channel to a patch or take one out. Only the agency that owns it may."""
    return patches.change_patch(actor=actor, patch=row_of(actor, Patch, id), **body)


@routes.post("patches/<int:id>/end", right=WORK_RADIO, body=Reasoned)
def end_patch(actor: Actor, id: int, body: dict[str, Any]) -> Outcome:
    """Drop a patch. Only the agency that owns it may."""
    return patches.end_patch(actor=actor, patch=row_of(actor, Patch, id), **body)
