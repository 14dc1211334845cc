from datetime import datetime
from typing import Any, TypedDict

from rest_framework import serializers

from agencies.access_log import log_access
from incidents.actions import hits
from incidents.actions.checks import RUN_CHECKS, Question, run_check
from incidents.board.checks import CheckRow, check_row
from incidents.models.checks import RecordsCheck
from incidents.records.vocabulary import TOO_LATE, CheckKind, SourceState
from incidents.selectors.checks import READ_RETURNS, checks_for
from incidents.selectors.veiled import one, unveiled
from journal.actors import Actor
from journal.api.listing import LogQuery, log_page
from journal.api.routes import Routes, Timed
from journal.commands import Outcome
from units.selectors.units import find_unit

routes = Routes()


class CheckRequestBody(Timed, serializers.ModelSerializer[RecordsCheck]):
    unit = serializers.CharField(required=False, max_length=20, help_text="The unit that asks.")
    kind = serializers.ChoiceField(CheckKind.choices, default=CheckKind.PLATE)

    class Meta:
        model = RecordsCheck
        fields = [
            *("at", "unit", "kind", "plate", "state", "last_name", "first_name", "born"),
            *("number", "legal_basis"),
        ]


class ConfirmationBody(serializers.Serializer[Any]):
    note = serializers.CharField(default="", allow_blank=True, max_length=300)


class FindingRow(TypedDict):
    id: int
    source: str
    kind: str
    label: str
    hit: bool
    near: bool
    summary: str
    details: str
    vehicle: str
    held_by: str


class ConfirmationRow(TypedDict):
    id: int
    finding: int
    text: str
    done_at: datetime | None
    done_by: str
    note: str


class Return(CheckRow):
    result: str
    findings: list[FindingRow]
    confirmations: list[ConfirmationRow]


class CheckPage(TypedDict):
    checks: list[CheckRow]


@routes.get("checks", right=RUN_CHECKS, query=LogQuery)
def search(actor: Actor, query: dict[str, Any]) -> CheckPage:
    """The log of checks, newest first: what was asked, and by whom."""
    fields = ("plate", "number", "last_name", "first_name", "call_sign", "asked_by")
    found = log_page(actor, checks_for(actor), query, *fields)
    return {"checks": [check_row(check) for check in unveiled(actor, found)]}


@routes.post("checks", right=RUN_CHECKS, body=CheckRequestBody)
def run(actor: Actor, body: dict[str, Any]) -> Outcome:
    """Check a plate, VIN, person, license or firearm, or log a mobile ID check."""
    unit = find_unit(actor.center, body.pop("unit")) if "unit" in body else None
    return run_check(actor=actor, unit=unit, question=Question(**body))


@routes.get("checks/<int:id>", right=RUN_CHECKS)
def read(actor: Actor, id: int) -> Return:
    """The return, for the asking unit and dispatch staff. Each read is logged."""
    check = find_check(actor, id)
    log_access(actor.center, actor.user, "records_return", f"{check.pk}: {check}")
    if check.gateway_due_at and check.gateway_due_at <= actor.clock():
        # With Redis down the sweep is late too, and the reader must not be left waiting for it.
        for source in check.sources.all():
            if source.state == SourceState.WAITING:
                source.state, source.reason = SourceState.NO_ANSWER, TOO_LATE
    row = check_row(check)
    findings = list(check.findings.all())
    found = ", ".join(dict.fromkeys(f.get_kind_display() for f in findings if f.is_hit))
    return {
        **row,
        "result": f"Hit: {found}. {row['coverage']}" if found else row["coverage"],
        "findings": [
            {
                "id": finding.pk,
                "source": finding.source,
                "kind": finding.kind,
                "label": finding.get_kind_display(),
                "hit": finding.is_hit,
                "near": finding.near,
                "summary": finding.summary,
                "details": finding.details,
                "vehicle": finding.vehicle,
                "held_by": finding.held_by,
            }
            for finding in findings
        ],
        "confirmations": [
            {
                "id": step.pk,
                "finding": step.finding_id,
                "text": step.text,
                "done_at": step.done_at,
                "done_by": step.done_by,
                "note": step.note,
            }
            for step in check.confirmations.all()
        ],
    }


@routes.post("checks/<int:id>/release", right=RUN_CHECKS, body=Timed)
def release(actor: Actor, id: int) -> Outcome:
    """The unit is clear to copy: write the script that has the hit in it."""
    return hits.release_hits(actor=actor, checks=[find_check(actor, id)])


@routes.post("checks/<int:id>/escalate", right=READ_RETURNS, urgent=True)
def escalate(actor: Actor, id: int) -> Outcome:
    """The unit does not answer: marker, location, incident, cover and supervisor."""
    return hits.escalate(actor=actor, check=find_check(actor, id))


@routes.post("checks/<int:id>/more", right=RUN_CHECKS)
def read_back(actor: Actor, id: int) -> Outcome:
    """The unit asks for what is on file: the registration, or a firearm's dealer record."""
    return hits.ask_for_more(actor=actor, check=find_check(actor, id))


@routes.post("checks/<int:id>/confirmations/<int:step>", right=READ_RETURNS, body=ConfirmationBody)
def confirm(actor: Actor, id: int, step: int, body: dict[str, Any]) -> Outcome:
    """Stamp a step of a warrant's confirmation."""
    return hits.confirm_step(
        actor=actor, check=find_check(actor, id), step=step, remark=body["note"]
    )


@routes.post("checks/<int:id>/close", right=READ_RETURNS, body=ConfirmationBody)
def close(actor: Actor, id: int, body: dict[str, Any]) -> Outcome:
    """Take a return off the board. With anything still to do on it, `note` must say why."""
    return hits.close_check(actor=actor, check=find_check(actor, id), reason=body["note"])


def find_check(actor: Actor, pk: int) -> RecordsCheck:
    return one(actor, checks_for(actor), pk)
