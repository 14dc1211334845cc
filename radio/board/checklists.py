from datetime import datetime
from typing import TypedDict

from django.db.models import QuerySet

from agencies.models.centers import Center
from journal.sections import section
from radio.models.checklists import ChecklistRun


class RunStepRow(TypedDict):
    number: int
    text: str
    effect: str
    channels: list[str]
    done_at: datetime | None
    done_by: str
    skipped: bool
    note: str


class ChecklistRunRow(TypedDict):
    id: int
    code: str
    name: str
    outage: bool
    failsoft: bool
    moved_to: str
    started_at: datetime
    started_by: str
    steps: list[RunStepRow]


def being_worked(center: Center) -> QuerySet[ChecklistRun]:
    runs = ChecklistRun.objects.filter(center=center, ended_at=None)
    return runs.select_related("moved_to").prefetch_related("steps__channels")


@section("checklist_runs", ChecklistRun, being_worked)
def run_row(run: ChecklistRun) -> ChecklistRunRow:
    return {
        "id": run.pk,
        "code": run.code,
        "name": run.name,
        "outage": run.outage,
        "failsoft": run.failsoft,
        "moved_to": run.moved_to.name if run.moved_to else "",
        "started_at": run.started_at,
        "started_by": run.started_by,
        "steps": [
            {
                "number": step.number,
                "text": step.text,
                "effect": step.effect,
                "channels": [channel.name for channel in step.channels.all()],
                "done_at": step.done_at,
                "done_by": step.done_by,
                "skipped": step.skipped,
                "note": step.note,
            }
            for step in run.steps.all()
        ],
    }
