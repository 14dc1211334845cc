"""All the channels at a glance: what each is for now, and who is on it."""

from collections import defaultdict
from datetime import datetime, time
from typing import TypedDict

from agencies.models.centers import Agency
from incidents.models.calls import Incident
from radio.models.calls import RadioCall
from radio.models.channels import Channel, NetPlan
from radio.models.nets import ChannelPost
from radio.selectors.nets import Air
from units.selectors.units import on_duty


class ChannelView(TypedDict):
    id: int
    name: str
    aliases: list[str]
    role: str
    dispatch_id: str
    monitored: bool
    recorded: bool
    retention_days: int | None
    encrypted: bool
    shared: bool
    primary: bool  # A primary net of the plan in force, or the channel that stands in for one.
    service: bool
    restricted: bool
    moved_to: str | None
    dispatcher: str
    members: list[str]
    units: list[str]


class PlanView(TypedDict):
    name: str
    starts: time | None


class HomeView(TypedDict):
    agency_id: int | None
    beat: str
    channel: str


class NetPicture(TypedDict):
    plan: str | None
    plans: list[PlanView]
    overridden: bool
    changes_at: datetime | None
    priority_only: bool
    channels: list[ChannelView]
    homes: list[HomeView]  # The first that fits gives a unit's usual net. Empty parts fit any.
    calls: dict[str, str]  # Each open call's number, and its channel.


def picture(air: Air, calls: list[Incident]) -> NetPicture:
    """`calls` are the open ones that the viewer may see."""
    radio_calls = {row.incident_id: row for row in RadioCall.objects.filter(incident__in=calls)}
    by_number = {call.number: call for call in calls}
    units: defaultdict[Channel | None, list[str]] = defaultdict(list)
    for unit in on_duty(air.center).select_related("teamed_with").order_by("call_sign"):
        lead = unit.teamed_with or unit
        call = by_number.get(lead.call_number)
        channel = air.of_unit(lead, call, radio_calls.get(call.pk) if call else None)
        units[channel].append(unit.call_sign)
    posts = dict(ChannelPost.objects.filter(center=air.center).values_list("channel", "dispatcher"))
    agencies = {agency.pk: agency.code for agency in air.center.settings(Agency)}
    moves = {net: air.current(net) for net in air.primaries}

    def view(channel: Channel) -> ChannelView:
        moved = moves.get(channel)
        members = (each for each in air.members if each.channel_id == channel.pk)
        return {
            "id": channel.pk,
            "name": channel.name,
            "aliases": channel.aliases,
            "role": channel.role,
            "dispatch_id": air.dispatch_id(channel, channel.agency_id),
            "monitored": channel.monitored,
            "recorded": channel.recorded,
            "retention_days": channel.retention_days,
            "encrypted": channel.encrypted,
            "shared": channel.shared,
            "primary": channel in moves or channel in moves.values(),
            "service": channel == air.service,
            "restricted": any(row.channel_id == channel.pk for row in air.restrictions),
            "moved_to": moved.name if moved and moved != channel else None,
            "dispatcher": posts.get(channel.pk, ""),
            "members": [each.beat or agencies[each.agency_id or 0] for each in members],
            "units": units[channel],
        }

    return {
        "plan": air.plan.name if air.plan else None,
        "plans": [{"name": p.name, "starts": p.starts} for p in air.center.settings(NetPlan)],
        "overridden": air.state.override_id is not None,
        "changes_at": air.next_changeover,
        "priority_only": air.arrangement.priority_only,
        "channels": [view(channel) for channel in air.channels.values()],
        "homes": [
            {"agency_id": home.agency_id, "beat": home.beat, "channel": home.channel.name}
            for home in air.homes
        ],
        "calls": {
            call.number: channel.name
            for call in calls
            if (channel := air.of_call(call, radio_calls.get(call.pk)))
        },
    }
