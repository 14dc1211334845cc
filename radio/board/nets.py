from datetime import datetime
from typing import TypedDict

from django.db.models import QuerySet

from agencies.models.centers import Center
from journal.sections import section
from radio.actions.patches import open_patches
from radio.models.nets import ChannelPost, NetState, Patch, Restriction
from radio.selectors.nets import restrictions


class RestrictionRow(TypedDict):
    """Everyone must know that a channel is closed, so this says nothing of the call but its ID."""

    id: int
    channel: str
    name: str
    incident_id: int | None
    marker_seconds: int
    started_at: datetime
    started_by: str


class PatchRow(TypedDict):
    id: int
    kind: str
    channels: list[str]
    owner: str
    outside: bool
    started_at: datetime
    started_by: str


class NetStateRow(TypedDict):
    id: int
    plan: str
    overridden: bool
    moved: bool


class ChannelPostRow(TypedDict):
    id: int
    channel_id: int
    dispatcher: str


def net_states(center: Center) -> QuerySet[NetState]:
    return NetState.objects.filter(center=center)


def posts(center: Center) -> QuerySet[ChannelPost]:
    return ChannelPost.objects.filter(center=center).exclude(dispatcher="")


@section("restrictions", Restriction, restrictions)
def restriction_row(restriction: Restriction) -> RestrictionRow:
    return {
        "id": restriction.pk,
        "channel": restriction.channel_name,
        "name": restriction.name,
        "incident_id": restriction.incident_id,
        "marker_seconds": restriction.marker_seconds,
        "started_at": restriction.started_at,
        "started_by": restriction.started_by,
    }


@section("patches", Patch, open_patches)
def patch_row(patch: Patch) -> PatchRow:
    return {
        "id": patch.pk,
        "kind": patch.kind,
        "channels": patch.channels,
        "owner": patch.owner,
        "outside": patch.agency_id is None,
        "started_at": patch.started_at,
        "started_by": patch.started_by,
    }


@section("net_state", NetState, net_states)
def net_state_row(state: NetState) -> NetStateRow:
    return {
        "id": state.pk,
        "plan": state.announced_plan,
        "overridden": state.override_id is not None,
        "moved": state.moved_to_id is not None,
    }


@section("channel_posts", ChannelPost, posts)
def channel_post_row(post: ChannelPost) -> ChannelPostRow:
    return {"id": post.pk, "channel_id": post.channel_id, "dispatcher": post.dispatcher}
