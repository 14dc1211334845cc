from datetime import datetime
from typing import TypedDict

from django.db.models import QuerySet

from agencies.models.centers import Center
from journal.sections import section
from radio.models.emergencies import Emergency
from radio.selectors.emergencies import open_emergencies


class RungRow(TypedDict):
    step: int
    text: str
    tried_at: datetime | None
    tried_by: str
    answered: bool


class EmergencyRow(TypedDict):
    id: int
    name: str
    source: str
    who: str
    call_sign: str
    radio_id: str
    unit_ids: list[int]
    user_id: int | None
    activations: int
    raised_at: datetime
    location: str
    last_known: str
    incident: str | None
    script_id: int | None
    ladder: list[RungRow]
    acknowledged_at: datetime | None
    acknowledged_by: str


def unresolved(center: Center) -> QuerySet[Emergency]:
    return open_emergencies(center).select_related("incident").prefetch_related("crew", "attempts")


# It belongs to no call, so that marking a call confidential can never hide an alarm.
@section("emergencies", Emergency, unresolved)
def emergency_row(emergency: Emergency) -> EmergencyRow:
    tried = {attempt.step: attempt for attempt in emergency.attempts.all()}
    return {
        "id": emergency.pk,
        "name": emergency.name,
        "source": emergency.source,
        "who": emergency.who,
        "call_sign": emergency.call_sign,
        "radio_id": emergency.radio_id,
        "unit_ids": sorted(unit.pk for unit in emergency.crew.all()),
        "user_id": emergency.user_id,
        "activations": emergency.activations,
        "raised_at": emergency.raised_at,
        "location": emergency.location,
        "last_known": emergency.last_known,
        "incident": emergency.incident.number if emergency.incident else None,
        "script_id": emergency.script_id,
        "ladder": [
            {
                "step": step,
                "text": text,
                "tried_at": tried[step].at if step in tried else None,
                "tried_by": tried[step].by if step in tried else "",
                "answered": step in tried and tried[step].answered,
            }
            for step, text in enumerate(emergency.ladder, start=1)
        ],
        "acknowledged_at": emergency.acknowledged_at,
        "acknowledged_by": emergency.acknowledged_by,
    }
