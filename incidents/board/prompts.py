from datetime import datetime
from typing import TypedDict

from django.db.models import QuerySet

from agencies.models.centers import Center
from incidents.actions.prompts import prompt_audience
from incidents.models.prompts import Prompt
from journal.sections import section


class PromptRow(TypedDict):
    id: int
    kind: str
    text: str
    owner: str
    answers: list[str]
    agency_id: int | None
    incident: str | None
    unit: str | None
    urgent: bool
    opened_at: datetime
    due_at: datetime | None
    overdue: bool


def prompts_on_board(center: Center) -> QuerySet[Prompt]:
    waiting = Prompt.objects.filter(center=center, answered_at=None).order_by("pk")
    own = [field.name for field in Prompt._meta.concrete_fields]
    return waiting.select_related("incident", "unit").only(
        *own, "incident__number", "unit__call_sign"
    )


@section("prompts", Prompt, prompts_on_board, audience=prompt_audience, call="incident")
def prompt_row(prompt: Prompt) -> PromptRow:
    return {
        "id": prompt.pk,
        "kind": prompt.kind,
        "text": prompt.text,
        "owner": prompt.owner,
        "answers": prompt.answers,
        "agency_id": prompt.agency_id,
        "incident": prompt.incident.number if prompt.incident else None,
        "unit": prompt.unit.call_sign if prompt.unit else None,
        "urgent": prompt.urgent,
        "opened_at": prompt.opened_at,
        "due_at": prompt.due_at,
        "overdue": prompt.overdue,
    }
