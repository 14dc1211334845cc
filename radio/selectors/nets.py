"""Who is on which channel now."""

import re
from dataclasses import dataclass
from datetime import datetime
from difflib import get_close_matches
from functools import cached_property
from typing import NamedTuple

from django.db.models import QuerySet

from agencies.models.centers import Agency, Center
from agencies.prepared import Prepared
from agencies.problems import NotFound, Refused
from incidents.models.calls import Incident
from radio import fallback
from radio.models.calls import RadioCall
from radio.models.channels import Channel, ClosureRule, NetMember, NetPlan
from radio.models.nets import NetState, Restriction
from radio.models.policy import RadioPolicy
from units.models.units import Unit

Role = Channel.Role

_state = Prepared(NetState, "center_id = %s")
_restrictions = Prepared(Restriction, "center_id = %s AND ended_at IS NULL ORDER BY id")


def channels(center: Center) -> list[Channel]:
    return [channel for channel in center.settings(Channel) if not channel.retired]


def match_channel(center: Center, text: str) -> Channel | None:
    """Case and spacing do not matter: NET1 is Net 1."""
    for channel in channels(center):
        if _key(text) in {_key(name) for name in (channel.name, *channel.aliases)}:
            return channel
    return None


def find_channel(center: Center, text: str) -> Channel:
    if channel := match_channel(center, text):
        return channel
    names = [channel.name for channel in channels(center)]
    near = get_close_matches(text.title(), names, cutoff=0.4) or names[:6]
    hint = f"Try {', '.join(near)}." if near else "Add channels in the admin."
    raise NotFound(f"There is no channel called {text}. {hint}")


def find_plan(center: Center, text: str) -> NetPlan:
    plans = center.settings(NetPlan)
    exact = [plan for plan in plans if _key(plan.name) == _key(text)]
    fitting = exact or [plan for plan in plans if _key(plan.name).startswith(_key(text))]
    if len(fitting) == 1:
        return fitting[0]
    names = ", ".join(plan.name for plan in plans) or "none"
    raise NotFound(f"There is no net plan called {text}. There are: {names}.")


def _key(name: str) -> str:
    return re.sub(r"[\W_]", "", name).casefold()


def restrictions(center: Center) -> QuerySet[Restriction]:
    return Restriction.objects.filter(center=center, ended_at=None)


def restriction_on(center: Center, channel: Channel | None) -> Restriction:
    """With no channel named, the only restriction there is."""
    closed = [
        each for each in restrictions(center) if channel is None or each.channel_id == channel.pk
    ]
    if not closed:
        raise Refused(f"{channel} is not restricted." if channel else "No channel is restricted.")
    if len(closed) > 1:
        names = " and ".join(each.channel_name for each in closed)
        raise Refused(f"{names} are restricted. Name the one to open.")
    return closed[0]


class Home(NamedTuple):
    agency_id: int | None
    beat: str
    channel: Channel


@dataclass
class Air:
    """A center's channels at one moment. Make a new one after changing any of them."""

    center: Center
    now: datetime

    @cached_property
    def channels(self) -> dict[int, Channel]:
        return {channel.pk: channel for channel in channels(self.center)}

    @cached_property
    def state(self) -> NetState:
        return next(iter(_state(self.center.pk)), NetState(center_id=self.center.pk))

    @cached_property
    def restrictions(self) -> list[Restriction]:
        return _restrictions(self.center.pk)

    @cached_property
    def plan(self) -> NetPlan | None:
        plans = self.center.settings(NetPlan)
        if self.state.override_id:
            return next((plan for plan in plans if plan.pk == self.state.override_id), None)
        timed = {plan.starts: plan for plan in plans if plan.starts is not None}
        local = self.now.astimezone(self.center.zone)
        return timed[fallback.in_force(list(timed), local)] if timed else None

    @property
    def next_changeover(self) -> datetime | None:
        starts = [plan.starts for plan in self.center.settings(NetPlan) if plan.starts is not None]
        if len(starts) < 2 or self.state.override_id:
            return None
        return fallback.next_changeover(starts, self.now.astimezone(self.center.zone))

    @cached_property
    def members(self) -> list[NetMember]:
        plan_id = self.plan.pk if self.plan else None
        rows = self.center.settings(NetMember)
        return [row for row in rows if row.plan_id == plan_id and row.channel_id in self.channels]

    @cached_property
    def primaries(self) -> list[Channel]:
        if self.plan is None:
            return self.with_role(Role.PRIMARY)
        used = {self.plan.primary_id, *(member.channel_id for member in self.members)}
        return [channel for channel in self.channels.values() if channel.pk in used]

    @cached_property
    def arrangement(self) -> fallback.Arrangement:
        closed = frozenset(filter(None, (self._name(row.channel_id) for row in self.restrictions)))
        usual_service = self.plan.service_id if self.plan else self._first_id(Role.SERVICE)
        plan = fallback.Plan(
            primaries=tuple(channel.name for channel in self.primaries),
            service=self._name(usual_service),
            closures=self._closure_table() if closed else (),
            secondaries=tuple(channel.name for channel in self.with_role(Role.SECONDARY)),
            spares=tuple(channel.name for channel in self.with_role(Role.TACTICAL)),
        )
        return fallback.arrange(plan, closed)

    @property
    def moved_to(self) -> Channel | None:
        return self.channels.get(self.state.moved_to_id or 0)

    @property
    def service(self) -> Channel | None:
        return self.named(self.arrangement.service)

    @property
    def hotline(self) -> Channel | None:
        return next(iter(self.with_role(Role.HOTLINE)), None)

    def with_role(self, role: str) -> list[Channel]:
        return [channel for channel in self.channels.values() if channel.role == role]

    def named(self, name: str | None) -> Channel | None:
        return next((channel for channel in self.channels.values() if channel.name == name), None)

    @cached_property
    def homes(self) -> list[Home]:
        """Who belongs on which net, the most particular first. The last takes everyone."""
        members = sorted(self.members, key=lambda each: (not each.agency_id, not each.beat))
        homes = [Home(m.agency_id, m.beat, self.channels[m.channel_id]) for m in members]
        if self.plan and self.plan.primary_id in self.channels:
            return [*homes, Home(None, "", self.channels[self.plan.primary_id])]
        homes += [Home(net.agency_id, "", net) for net in self.primaries if net.agency_id]
        shared = [net for net in self.primaries if not net.agency_id]
        last = shared or self.primaries or list(self.channels.values())
        return [*homes, *(Home(None, "", net) for net in last[:1])]

    def home(self, agency_id: int | None, beat: str = "") -> Channel | None:
        """The primary net of an agency in a district, before any closure."""
        fits = (h for h in self.homes if h.agency_id in (None, agency_id) and h.beat in ("", beat))
        return next((home.channel for home in fits), None)

    def current(self, home: Channel | None) -> Channel | None:
        """Where that net's units are, after closures and outages."""
        moved = self.named(self.arrangement.primary.get(home.name)) if home else None
        return self.moved_to or moved or home

    def refuge_from(self, closed: Channel) -> Channel | None:
        """Where the units went that were on a channel when it closed, even as a stand-in."""
        before = Air(self.center, self.now)
        before.restrictions = [row for row in self.restrictions if row.channel_id != closed.pk]
        moves = (self.current(net) for net in self.primaries if before.current(net) == closed)
        return next((channel for channel in moves if channel != closed), None)

    def of_call(self, incident: Incident, radio_call: RadioCall | None) -> Channel | None:
        return self.held_for(incident, radio_call) or self.current(
            self.home(incident.agency_id, incident.beat)
        )

    def of_unit(
        self, unit: Unit, incident: Incident | None = None, radio_call: RadioCall | None = None
    ) -> Channel | None:
        for row in self.restrictions:
            if row.unit_id == unit.pk:
                return self.channels.get(row.channel_id)
        held = self.held_for(incident, radio_call) if incident else None
        return held or self.usual(unit, incident)

    def usual(self, unit: Unit, incident: Incident | None = None) -> Channel | None:
        """A unit with no district of its own follows the district of its call."""
        beat = unit.beats[0] if unit.beats else incident.beat if incident else ""
        return self.current(self.home(unit.agency_id, beat))

    def dispatch_id(self, channel: Channel | None, agency_id: int | None) -> str:
        if channel and channel.dispatch_id:
            return channel.dispatch_id
        owner = channel.agency_id if channel else agency_id
        names = (each.radio_name for each in self.center.settings(Agency) if each.pk == owner)
        return next(names, "") or RadioPolicy.resolve(self.center, agency_id).dispatch_id

    def held_for(self, incident: Incident, radio_call: RadioCall | None) -> Channel | None:
        """Those on the call that closed a channel stay on it."""
        closed = (row.channel_id for row in self.restrictions if row.incident_id == incident.pk)
        assigned = radio_call.channel_id if radio_call else None
        return self.channels.get(assigned or next(closed, 0))

    def _closure_table(self) -> tuple[fallback.Closure, ...]:
        rules = ClosureRule.objects.filter(plan=self.plan).prefetch_related("closed")
        return tuple(
            fallback.Closure(
                closed=frozenset(channel.name for channel in rule.closed.all()),
                move_to=self._name(rule.move_to_id),
                service=self._name(rule.service_id),
                priority_only=rule.priority_only,
            )
            for rule in (rules if self.plan else ())
        )

    def _first_id(self, role: str) -> int | None:
        return next((channel.pk for channel in self.with_role(role)), None)

    def _name(self, channel_id: int | None) -> str | None:
        return self.channels[channel_id].name if channel_id in self.channels else None
