"""A call that was worked on paper while the system was down, entered whole with its true times."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from agencies.call_signs import read_sign
from agencies.models.codes import ClearanceCode, IncidentType
from agencies.problems import NotUnderstood
from agencies.rights import DISPATCH
from incidents.actions.clearing import close_with
from incidents.actions.entry import NO_DETAILS, Details, open_incident
from incidents.locating import locate
from incidents.models.assignments import Assignment
from incidents.models.calls import Incident
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from units.models.units import Unit
from units.statuses import OFF_DUTY


@dataclass(frozen=True, kw_only=True)
class Run:
    """One unit's line on the card. The first is the primary."""

    call_sign: str
    dispatched_at: datetime
    en_route_at: datetime | None = None
    arrived_at: datetime | None = None
    cleared_at: datetime


def enter_paper_call(
    *,
    actor: Actor,
    incident_type: IncidentType,
    location: str,
    received_at: datetime,
    code: ClearanceCode,
    runs: Sequence[Run] = (),
    details: Details = NO_DETAILS,
    priority: int | None = None,
) -> Outcome:
    """It closes at once and touches no unit's present status."""
    actor.require(DISPATCH)
    for run in runs:
        times = [received_at, run.dispatched_at, run.en_route_at, run.arrived_at, run.cleared_at]
        known = [*filter(None, times), actor.clock()]
        if known != sorted(known):
            raise NotUnderstood(f"{run.call_sign}'s times are out of order, or in the future.")
    found = locate(actor.center, location)
    with command(replace(actor, at=received_at)) as tx:
        incident = open_incident(tx, incident_type, found, details, priority=priority)
        actor.require(DISPATCH, incident.agency_id)
        for run in runs:
            _write_run(tx, incident, run, code if run is runs[0] else None)
        tx.at = max([tx.at, *(run.cleared_at for run in runs)])
        close_with(tx, incident, code)
        tx.outcome.message = f"Late entry {incident.summary}, closed {code.code}"
    return tx.outcome


def _write_run(tx: Transaction, incident: Incident, run: Run, code: ClearanceCode | None) -> None:
    unit = _tour(tx, run)
    Assignment.objects.create(
        center=tx.center,
        incident=incident,
        unit=unit,
        is_primary=code is not None,
        clearance_code=code.code if code else "",
        ending=Assignment.Ending.CLEARED,
        **{**vars(run), "call_sign": unit.call_sign},
    )
    steps = {"dispatched_at": "dispatched", "en_route_at": "en route", "arrived_at": "on scene"}
    for column, words in {**steps, "cleared_at": "clear"}.items():
        if at := getattr(run, column):
            tx.at = at
            tx.record(
                "unit.late_status", f"{unit} {words} (from paper)", incident=incident, unit=unit
            )
            if column in steps:
                setattr(incident, column, min(at, getattr(incident, column) or at))


def _tour(tx: Transaction, run: Run) -> Unit:
    """The tour that it was on or, if it was never logged on, one made for the record."""
    sign = read_sign(tx.center, run.call_sign)
    tours = Unit.objects.filter(center=tx.center, call_sign=sign.call_sign)
    tour = tours.exclude(logged_off_at__lt=run.dispatched_at).order_by("logged_on_at").first()
    return tour or Unit.objects.create(
        center=tx.center,
        agency=sign.agency,
        call_sign=sign.call_sign,
        status=OFF_DUTY,
        status_name="Off duty",
        available=False,
        status_at=run.cleared_at,
        logged_on_at=run.dispatched_at,
        logged_off_at=run.cleared_at,
    )
