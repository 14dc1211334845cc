"""Steps that the actions on a unit share. They change the row; the action saves and records."""

from datetime import timedelta

from agencies.models.codes import UnitKind
from agencies.models.policy import Policy
from agencies.problems import Forbidden, Refused
from agencies.rights import DISPATCH, WORK_UNIT
from journal.commands import Transaction
from units.daylight import is_dark
from units.models.units import Unit
from units.statuses import BUILT_IN, DISPATCHED, statuses

# What `hear` and `enter_status` change.
STATUS_FIELDS = (
    *("status", "status_name", "status_at", "available", "location", "code_4"),
    *("due_at", "overdue", "mdc_at", "silence_due_at"),
)


def lead_of(tx: Transaction, unit: Unit) -> Unit:
    """The on-duty unit that answers to this sign: its partner's, while it is teamed."""
    unit = tx.fresh(unit)
    if not unit.on_duty:
        raise Refused(f"{unit} is off duty. Log it on first: ON {unit}.")
    return tx.get(Unit, unit.teamed_with_id) if unit.teamed_with_id else unit


def speak_for(tx: Transaction, unit: Unit) -> Unit:
    """Check that the actor may act for a unit, and note that the unit has been heard from."""
    unit = lead_of(tx, unit)
    authorize(tx, unit)
    hear(tx, unit)
    return unit


def authorize(tx: Transaction, unit: Unit) -> None:
    actor = tx.actor
    if actor.can(DISPATCH, unit.agency_id):
        return
    actor.require(WORK_UNIT, unit.agency_id)
    if actor.user_id != unit.officer_id and actor.user_id not in unit.crew_user_ids():
        raise Forbidden(f"You are not logged on as {unit}, so you cannot act for it.")


def hear(tx: Transaction, unit: Unit) -> None:
    by_dispatch = tx.actor.can(DISPATCH, unit.agency_id)
    if tx.actor.user and (tx.actor.user_id == unit.officer_id or not by_dispatch):
        unit.mdc_at = tx.now
    restart_silence(tx, unit)


def restart_silence(tx: Transaction, unit: Unit) -> None:
    policy = Policy.resolve(tx.center, unit.agency_id)
    minutes = policy.silent_day_minutes
    if policy.silent_night_minutes != minutes and is_dark(tx.center, tx.now):
        minutes = policy.silent_night_minutes
    unit.silence_due_at = tx.now + timedelta(minutes=minutes) if minutes else None


def enter_status(
    tx: Transaction, unit: Unit, code: str, *, location: str = "", minutes: int | None = None
) -> None:
    """Put a unit in a status and start that status's timer, or one of `minutes`."""
    status = statuses(tx.center).get(code, BUILT_IN[DISPATCHED])
    counted = (
        unit.kind != UnitKind.SUPERVISOR
        or Policy.resolve(tx.center, unit.agency_id).supervisors_available
    )
    unit.status, unit.status_name, unit.status_at = status.code, status.name, tx.at
    unit.available = status.available and counted and not unit.call_number
    unit.location = location
    unit.code_4 = False
    set_timer(tx, unit, minutes or status.check_minutes)


def set_timer(tx: Transaction, unit: Unit, minutes: int | None) -> None:
    unit.due_at = tx.at + timedelta(minutes=minutes) if minutes else None
    unit.overdue = False
