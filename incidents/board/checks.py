"""The board says that a return is there. Its content is fetched, so that each read is logged."""

from datetime import datetime
from typing import TypedDict

from incidents.models.checks import RecordsCheck
from incidents.selectors.checks import all_checks, audience_of, coverage
from journal.sections import section


class SourceRow(TypedDict):
    name: str
    state: str
    reason: str


class CheckRow(TypedDict):
    id: int
    kind: str
    subject: str
    unit: str | None
    incident: str | None
    asked_by: str
    asked_at: datetime
    legal_basis: str
    stage: str
    clear_to_copy: str
    gateway_due_at: datetime | None
    answer_due_at: datetime | None
    code_4: bool
    steps_left: int
    complete: bool
    coverage: str
    sources: list[SourceRow]


@section(
    "checks",
    RecordsCheck,
    lambda center: all_checks(center).filter(is_open=True),
    audience=audience_of,
    call="incident",
)
def check_row(check: RecordsCheck) -> CheckRow:
    sources = list(check.sources.all())
    covered = coverage(sources, hit=check.stage != check.Stage.NO_HIT)
    return {
        "id": check.pk,
        "kind": check.kind,
        "subject": check.subject,
        "unit": check.call_sign or None,
        "incident": check.incident.number if check.incident else None,
        "asked_by": check.asked_by,
        "asked_at": check.asked_at,
        "legal_basis": check.legal_basis,
        "stage": check.stage,
        "clear_to_copy": check.clear_to_copy,
        "gateway_due_at": check.gateway_due_at,
        "answer_due_at": check.answer_due_at,
        "code_4": check.code_4_at is not None,
        "steps_left": sum(step.done_at is None for step in check.confirmations.all()),
        "complete": all(source.state == "answered" for source in sources),
        "coverage": f"{covered} {check.not_covered}".strip(),
        "sources": [{"name": s.name, "state": s.state, "reason": s.reason} for s in sources],
    }
