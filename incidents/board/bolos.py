from datetime import datetime
from typing import TypedDict

from incidents.models.bolos import Bolo
from incidents.selectors.bolos import all_bolos
from journal.sections import section


class BoloStepRow(TypedDict):
    step: str
    label: str
    done_at: datetime | None
    done_by: str
    skipped_why: str


class BoloRow(TypedDict):
    id: int
    kind: str
    summary: str
    details: str
    origin: str
    area: str
    felony: bool
    armed: bool
    off_air: bool
    vehicle: str
    plate: str
    person: str
    last_seen: str
    incident: str | None
    entered_by: str
    entered_at: datetime
    expires_at: datetime
    ended_why: str
    steps: list[BoloStepRow]
    wants_acknowledgment: bool
    acknowledged_by: list[str]


@section("bolos", Bolo, lambda center: all_bolos(center).filter(ended_at=None), call="incident")
def bolo_row(bolo: Bolo) -> BoloRow:
    person = (
        bolo.name,
        bolo.race,
        bolo.gender,
        bolo.age,
        f"born {bolo.born:%m/%d/%Y}" if bolo.born else "",
        bolo.height,
        bolo.weight,
        bolo.hair and f"{bolo.hair} hair",
        bolo.eyes and f"{bolo.eyes} eyes",
        bolo.clothing,
    )
    return {
        "id": bolo.pk,
        "kind": bolo.kind_name,
        "summary": bolo.summary,
        "details": bolo.details,
        "origin": bolo.origin,
        "area": bolo.area,
        "felony": bolo.felony,
        "armed": bolo.armed,
        "off_air": bolo.off_air,
        "vehicle": bolo.vehicle,
        "plate": f"{bolo.plate} {bolo.state}".strip(),
        "person": ", ".join(filter(None, person)),
        "last_seen": ", ".join(filter(None, [bolo.last_seen, bolo.direction])),
        "incident": bolo.incident.number if bolo.incident else None,
        "entered_by": bolo.entered_by,
        "entered_at": bolo.entered_at,
        "expires_at": bolo.expires_at,
        "ended_why": bolo.ended_why,
        "steps": [
            {
                "step": step.step,
                "label": str(step),
                "done_at": step.done_at,
                "done_by": step.done_by,
                "skipped_why": step.skipped_why,
            }
            for step in bolo.steps.all()
        ],
        "wants_acknowledgment": bolo.wants_acknowledgment,
        "acknowledged_by": bolo.acknowledged_by,
    }
