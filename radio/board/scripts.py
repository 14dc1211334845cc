from datetime import datetime
from typing import TypedDict

from django.db.models import QuerySet

from agencies.models.centers import Center
from journal.sections import section
from journal.visibility import Audience, audience
from radio.models.scripts import Script
from radio.rights import READ_SCRIPTS


class ScriptRow(TypedDict):
    id: int
    kind: str
    title: str
    incident: str | None
    unit_ids: list[int]
    delivery: str
    tones: int
    channels: list[str]
    steps: list[str]
    fault: str
    written_at: datetime
    called_at: datetime | None
    answered_at: datetime | None
    broadcast_at: datetime | None
    broadcast_by: str


def on_console(center: Center) -> QuerySet[Script]:
    current = Script.objects.filter(center=center, current=True)
    own = [field.name for field in Script._meta.concrete_fields]
    return current.select_related("incident").only(*own, "incident__number")


def dispatch_staff(script: Script) -> Audience:
    return audience(READ_SCRIPTS, agency_id=script.agency_id)


@section(
    "scripts",
    Script,
    on_console,
    audience=dispatch_staff,
    call="incident",
    holds=lambda script: script.current,
)
def script_row(script: Script) -> ScriptRow:
    return {
        "id": script.pk,
        "kind": script.kind,
        "title": script.title,
        "incident": script.incident.number if script.incident else None,
        "unit_ids": script.unit_ids,
        "delivery": script.delivery,
        "tones": script.tones,
        "channels": script.channels,
        "steps": script.steps,
        "fault": script.fault,
        "written_at": script.written_at,
        "called_at": script.called_at,
        "answered_at": script.answered_at,
        "broadcast_at": script.broadcast_at,
        "broadcast_by": script.broadcast_by,
    }
