"""Units coming on and off duty."""

from datetime import date, time, timedelta
from typing import Any, TypedDict, cast

from django.db.models import Q
from rest_framework import serializers

from agencies.rights import DISPATCH, TAKE_CALLS, VIEW_BOARD, WORK_UNIT
from journal.actors import Actor
from journal.api.fields import flag, text
from journal.api.routes import Routes, Timed
from journal.commands import Outcome
from units.actions import duty
from units.board.units import UnitRow, unit_row, units_on_board
from units.models.roster import RosterEntry
from units.selectors.units import find_unit, latest_tour

routes = Routes()


class LogOnSerializer(Timed):
    officer_name = text(120)
    vehicle = text(20)
    shift_ends_at = serializers.DateTimeField(required=False, allow_null=True)
    mdc = flag("Make it your own unit. An officer's always is; a supervisor in a car sets this.")


class OtherSignSerializer(serializers.Serializer[Any]):
    call_sign = serializers.CharField(max_length=20)


class Units(TypedDict):
    units: list[UnitRow]


class RosterLine(TypedDict):
    day: date | None
    call_sign: str
    officer_name: str
    badge: str
    area: str
    vehicle: str
    phone: str
    shift_start: time | None
    shift_end: time | None
    notes: str


class Roster(TypedDict):
    roster: list[RosterLine]


@routes.get("units", right=VIEW_BOARD)
def list_on_duty(actor: Actor) -> Units:
    """Units on duty."""
    return {"units": [unit_row(unit) for unit in units_on_board(actor.center)]}


@routes.get("units/<sign>", right=VIEW_BOARD)
def read(actor: Actor, sign: str) -> UnitRow:
    """One unit, on duty or as it last logged off."""
    return unit_row(latest_tour(actor.center, sign))


@routes.post("units/<sign>/log-on", right=WORK_UNIT, body=LogOnSerializer)
def log_on(actor: Actor, sign: str, body: dict[str, Any]) -> Outcome:
    """Log on under any sign that the center's schemes accept."""
    return duty.log_on(actor=actor, call_sign=sign, **body)


@routes.post("units/<sign>/log-off", right=WORK_UNIT, body=Timed)
def log_off(actor: Actor, sign: str) -> Outcome:
    """Log off."""
    return duty.log_off(actor=actor, unit=find_unit(actor.center, sign))


@routes.post("units/<sign>/sign", right=WORK_UNIT, body=OtherSignSerializer)
def change_sign(actor: Actor, sign: str, body: dict[str, Any]) -> Outcome:
    """Take another call sign, keeping the call and the history."""
    return duty.change_sign(actor=actor, unit=find_unit(actor.center, sign), **body)


@routes.post("units/<sign>/team", right=DISPATCH, body=OtherSignSerializer)
def team(actor: Actor, sign: str, body: dict[str, Any]) -> Outcome:
    """Team with another unit, and act under its sign."""
    unit, lead = find_unit(actor.center, sign), find_unit(actor.center, body["call_sign"])
    return duty.team(actor=actor, unit=unit, lead=lead)


@routes.post("units/<sign>/split", right=WORK_UNIT, body=Timed)
def split(actor: Actor, sign: str) -> Outcome:
    """Split teamed units."""
    return duty.split(actor=actor, unit=find_unit(actor.center, sign))


@routes.get("roster", right=TAKE_CALLS)
def roster(actor: Actor) -> Roster:
    """Today's roster, and last night's shifts, for the agencies that you serve."""
    today = actor.clock().astimezone(actor.center.zone).date()
    entries = RosterEntry.objects.filter(
        Q(day=None) | Q(day__range=(today - timedelta(days=1), today)), center=actor.center
    )
    lines = entries.values("agency", *RosterLine.__annotations__)
    own = [line for line in lines if actor.can(TAKE_CALLS, line.pop("agency"))]
    return {"roster": cast(list[RosterLine], own)}
