"""Closing and opening channels, switching net plans, and giving a channel to a call or a person."""

from agencies.models.codes import UnitKind
from agencies.problems import Forbidden, NeedsReason, Refused
from agencies.rights import SUPERVISE
from incidents.models.calls import Incident
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from radio.actions.scripts import current_scripts, take_down, write_script
from radio.models.channels import Channel, NetPlan
from radio.models.nets import ChannelPost, NetState, Restriction
from radio.models.policy import RadioPolicy
from radio.models.wording import Delivery
from radio.rights import WORK_RADIO
from radio.script_kinds import ScriptKind
from radio.script_kinds.nets import NET_CLOSED, NET_OPEN, NET_PLAN
from radio.selectors.calls import present_call, radio_call_of
from radio.selectors.fields import CallWords
from radio.selectors.nets import Air, restrictions
from units.actions.state import authorize, lead_of
from units.models.units import Unit
from units.selectors.units import own_unit

PRIORITY_ONLY = "priority traffic only"


def restrict(
    *,
    actor: Actor,
    channel: Channel | None = None,
    incident: Incident | None = None,
    unit: Unit | None = None,
    reason: str = "",
    announce: bool = True,
) -> Outcome:
    """Hold a channel for one incident. With none named, it is the one the unit or call is on."""
    with command(actor) as tx:
        if not actor.can(WORK_RADIO):
            unit = unit or own_unit(actor)
            if unit is None or channel or incident:
                raise Forbidden(
                    "An officer can ask only for the channel of the officer's own unit."
                )
        if unit:
            unit = lead_of(tx, unit)
            authorize(tx, unit)
            incident = incident or present_call(unit)
        incident = tx.fresh(incident) if incident else None
        channel = channel or channel_for(tx, incident, unit)
        if channel is None:
            if actor.is_system:
                return tx.outcome
            raise Refused("This center has no channels. Add them in the admin.")
        if actor.can(WORK_RADIO):
            actor.require(WORK_RADIO, channel.agency_id)
        close_channel(tx, channel, incident=incident, unit=unit, reason=reason, announce=announce)
    return tx.outcome


def channel_for(tx: Transaction, incident: Incident | None, unit: Unit | None) -> Channel | None:
    air = Air(tx.center, tx.now)
    radio_call = radio_call_of(incident) if incident else None
    if unit:
        return air.of_unit(unit, incident, radio_call)
    return air.of_call(incident, radio_call) if incident else air.moved_to or air.home(None)


def close_channel(
    tx: Transaction,
    channel: Channel,
    *,
    incident: Incident | None = None,
    unit: Unit | None = None,
    reason: str = "",
    announce: bool = True,
    for_emergency: bool = False,
) -> Restriction:
    if already := restrictions(tx.center).filter(channel=channel).first():
        tx.outcome.message = tx.outcome.message or f"{channel} is already restricted."
        return already
    policy = RadioPolicy.resolve(tx.center, channel.agency_id or (unit and unit.agency_id))
    restriction = Restriction.objects.create(
        center=tx.center,
        channel=channel,
        channel_name=channel.name,
        name=policy.restriction_name,
        incident=incident,
        unit=unit,
        reason=reason,
        marker_seconds=policy.marker_seconds,
        for_emergency=for_emergency,
        started_at=tx.now,
        started_by=tx.actor.name,
    )
    text = f"{restriction}{f', {reason}' if reason else ''}"
    data = {"channel": channel.name}
    tx.record("channel.restricted", text, restriction, incident=incident, unit=unit, data=data)
    tx.outcome.data["restriction"] = restriction.pk
    if announce:
        announce_closure(tx, restriction, incident)
    return restriction


def announce_closure(
    tx: Transaction, restriction: Restriction, incident: Incident | None, *, quietly: bool = False
) -> None:
    """The closure itself must be heard even when its call may not be, so the call is left out."""
    air = Air(tx.center, tx.now)
    refuge = air.refuge_from(restriction.channel)
    fields = {
        "closed": restriction.channel_name,
        "move_to": refuge.name if refuge else "",
        "service": air.arrangement.service or "",
        "priority_only": PRIORITY_ONLY if air.arrangement.priority_only else "",
    }
    if incident is None:
        fields["type"] = restriction.reason
    elif incident.confidential:
        incident = None
    else:
        words = CallWords(tx.center, tx.now, incident)
        call = words.fields()
        fields["type"] = words.spoken(restriction.reason) or call["a_type"]
        fields |= {"area": call.get("beat", ""), "address": call["address"]}
        fields["number"] = call["number"]
    _announce(tx, air, NET_CLOSED, fields, restriction.channel, incident, quietly=quietly)


def refresh_closures(tx: Transaction, incident: Incident) -> None:
    """Rewrite the announcement of a call's closure if it has not been made yet."""
    unsaid = current_scripts(tx.center).filter(
        incident=incident, kind=NET_CLOSED.name, broadcast_at=None
    )
    for restriction in restrictions(tx.center).filter(incident=incident):
        if unsaid.filter(channels__0=restriction.channel_name).exists():
            announce_closure(tx, restriction, incident, quietly=True)


def reopen(
    *, actor: Actor, restriction: Restriction, by: Unit | None = None, reason: str = ""
) -> Outcome:
    """End a restriction. `by` is the unit that called it off over the air."""
    with command(actor) as tx:
        restriction = tx.fresh(restriction)
        if restriction.ended_at:
            raise Refused(f"{restriction.ended_by} has already opened {restriction.channel_name}.")
        if actor.can(WORK_RADIO):
            actor.require(WORK_RADIO, restriction.channel.agency_id)
        elif not (by := own_unit(actor)) or not _may_end(restriction, lead_of(tx, by)):
            raise Forbidden("Only an officer on that call, or a supervisor, can end it.")
        by = lead_of(tx, by) if by else None
        if needs_an_officer(tx, restriction) and not reason and not _may_end(restriction, by):
            raise NeedsReason(
                f"A {restriction.name} is ended by the involved officer or a supervisor. "
                "Name the unit that called it off."
            )
        open_channel(tx, restriction, ", ".join(filter(None, [f"per {by}" if by else "", reason])))
    return tx.outcome


def needs_an_officer(tx: Transaction, restriction: Restriction) -> bool:
    agency_id = restriction.unit.agency_id if restriction.unit else restriction.channel.agency_id
    strict = RadioPolicy.resolve(tx.center, agency_id).reopen_by_involved
    return strict and not tx.actor.can(SUPERVISE, agency_id)


def open_channel(tx: Transaction, restriction: Restriction, why: str = "") -> None:
    restriction.ended_at, restriction.ended_by = tx.now, tx.actor.name
    restriction.save()
    name = restriction.channel_name
    incident = tx.get(Incident, restriction.incident_id) if restriction.incident_id else None
    text = f"{name} is open{f', {why}' if why else ''}"
    tx.record("channel.opened", text, restriction, incident=incident, data={"channel": name})
    air = Air(tx.center, tx.now)
    fields = {
        "opened": name,
        "priority_only": PRIORITY_ONLY if air.arrangement.priority_only else "",
    }
    _announce(tx, air, NET_OPEN, fields, restriction.channel)


def switch_plan(*, actor: Actor, plan: NetPlan | None) -> Outcome:
    """Hold one net plan whatever the hour, or with None follow the schedule again."""
    with command(actor) as tx:
        actor.require(WORK_RADIO)
        before = Air(tx.center, tx.now).plan
        state = net_state(tx)
        state.override = plan
        state.save()
        air = Air(tx.center, tx.now)
        if air.plan is None:
            raise Refused("This center has no scheduled net plan. Add one in the admin.")
        _record_plan(tx, air, announce=air.plan != before)
    return tx.outcome


def announce_changeover(*, actor: Actor) -> None:
    """The plan follows the clock by itself. This tells the dispatchers and the journal."""
    with command(actor) as tx:
        air = Air(tx.center, tx.now)
        if air.plan and air.plan.name != air.state.announced_plan:
            _record_plan(tx, air, announce=bool(air.state.announced_plan))


def assign_channel(*, actor: Actor, incident: Incident, channel: Channel | None) -> Outcome:
    with command(actor) as tx:
        incident = tx.fresh(incident)
        actor.require(WORK_RADIO, incident.agency_id)
        if not incident.is_open:
            raise Refused(f"{incident} is closed.")
        radio_call = radio_call_of(incident)
        radio_call.channel, radio_call.channel_name = channel, channel.name if channel else ""
        radio_call.save()
        text = f"{incident} is on {channel or 'its usual channel'}"
        tx.record("channel.assigned", text, radio_call, incident=incident)
        if channel and not channel.monitored and not ChannelPost.objects.filter(channel=channel):
            tx.warn(f"No dispatcher monitors {channel}. Take it with: WORK {channel}")
    return tx.outcome


def post_dispatcher(*, actor: Actor, channel: Channel, dispatcher: str) -> Outcome:
    """Say who works a channel. An empty name leaves it with no one."""
    with command(actor) as tx:
        actor.require(WORK_RADIO, channel.agency_id)
        post, _ = ChannelPost.objects.update_or_create(
            center=tx.center, channel=channel, defaults={"dispatcher": dispatcher}
        )
        tx.record("channel.staffed", f"{dispatcher or 'No one'} is working {channel}", post)
    return tx.outcome


def net_state(tx: Transaction) -> NetState:
    return NetState.objects.get_or_create(center=tx.center)[0]


def _record_plan(tx: Transaction, air: Air, *, announce: bool) -> None:
    state = net_state(tx)
    state.announced_plan = air.plan.name if air.plan else ""
    state.save()
    how = "by override" if state.override_id else "on schedule"
    tx.record("nets.changed", f"{air.plan} operation, {how}", state)
    if announce:
        fields = {"plan": state.announced_plan, "service": air.arrangement.service or ""}
        take_down(tx, current_scripts(tx.center).filter(kind=NET_PLAN.name))
        write_script(tx, NET_PLAN, fields, also_on=air.primaries)


def _announce(
    tx: Transaction,
    air: Air,
    kind: ScriptKind,
    fields: dict[str, str],
    channel: Channel,
    incident: Incident | None = None,
    *,
    quietly: bool = False,
) -> None:
    # An announcement about this channel that was never made is no longer true.
    stale = current_scripts(tx.center).filter(kind__in=[NET_CLOSED.name, NET_OPEN.name])
    take_down(tx, stale.filter(channels__0=channel.name))
    others = [*air.primaries, *filter(None, [air.service])] if air.plan else []
    write_script(
        tx,
        kind,
        fields,
        incident=incident,
        delivery=Delivery.URGENT if kind is NET_CLOSED else Delivery.VOICE,
        channel=channel,
        also_on=others,
        quietly=quietly,
    )


def _may_end(restriction: Restriction, unit: Unit | None) -> bool:
    if unit is None:
        return False
    call = restriction.incident
    involved = unit.pk == restriction.unit_id or bool(call and call.assignments.filter(unit=unit))
    return involved or unit.kind == UnitKind.SUPERVISOR
