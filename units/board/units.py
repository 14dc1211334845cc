from datetime import datetime
from typing import TypedDict

from django.db.models import QuerySet

from agencies.models.centers import Center
from journal.sections import section
from units.models.units import Unit
from units.selectors.units import on_duty


class UnitRow(TypedDict):
    id: int
    call_sign: str
    agency_id: int
    kind: str
    role: str
    beats: list[str]
    officer: str
    vehicle: str
    notes: str
    shift_ends_at: datetime | None
    teamed_with: str | None
    status: str
    status_name: str
    status_at: datetime
    available: bool
    location: str
    incident: str | None
    due_at: datetime | None
    overdue: bool
    code_4: bool
    emergency: bool
    mdc_at: datetime | None
    avl_seconds: int | None


def units_on_board(center: Center) -> QuerySet[Unit]:
    return on_duty(center).order_by("call_sign")


@section("units", Unit, units_on_board, holds=lambda unit: unit.on_duty)
def unit_row(unit: Unit) -> UnitRow:
    return {
        "id": unit.pk,
        "call_sign": unit.call_sign,
        "agency_id": unit.agency_id,
        "kind": unit.kind,
        "role": unit.role,
        "beats": unit.beats,
        "officer": unit.officer_name,
        "vehicle": unit.vehicle,
        "notes": unit.notes,
        "shift_ends_at": unit.shift_ends_at,
        "teamed_with": unit.teamed_sign or None,
        "status": unit.status,
        "status_name": unit.status_name,
        "status_at": unit.status_at,
        "available": unit.available,
        "location": unit.location,
        "incident": unit.call_number or None,
        "due_at": unit.due_at,
        "overdue": unit.overdue,
        "code_4": unit.code_4,
        "emergency": unit.emergency,
        "mdc_at": unit.mdc_at,
        "avl_seconds": unit.avl_seconds,
    }
