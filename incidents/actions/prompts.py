"""Approvals, callbacks, notices, welfare checks and roll calls are all prompts."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta
from enum import Enum, auto
from typing import Any

from django.db.models import Q, QuerySet

from agencies.models.people import Role
from agencies.models.policy import Policy
from agencies.prepared import Prepared
from agencies.problems import NotUnderstood, Refused
from agencies.rights import DISPATCH, DISPATCH_STAFF, SUPERVISE, TAKE_CALLS, Right
from incidents.models.calls import Incident
from incidents.models.prompts import Prompt
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from journal.deadlines import deadline
from journal.visibility import Audience, audience
from units.actions.state import authorize
from units.models.units import Unit

VIEW_PROMPTS = Right(
    "view_prompts", "see the to-do list", *DISPATCH_STAFF, Role.ADMINISTRATOR, Role.AUDITOR
)

Handler = Callable[[Transaction, Prompt], None]
KINDS: dict[str, "PromptKind"] = {}


class Moot(Enum):
    """What makes a prompt unnecessary, so that it leaves the list by itself."""

    CALL_DISPATCHED = auto()
    CALL_CLOSED = auto()
    UNIT_HEARD = auto()
    UNIT_OFF_DUTY = auto()


@dataclass
class PromptKind:
    name: str
    owner: Role
    answers: tuple[str, ...] = ("acknowledged",)
    moot: tuple[Moot, ...] = ()
    in_person: bool = False  # A dispatcher may not pass on the supervisor's answer.
    act: Handler | None = None

    def __post_init__(self) -> None:
        if KINDS.setdefault(self.name, self) is not self:
            raise ValueError(f"Two kinds of prompt are called {self.name}")

    def on_answer(self, act: Handler) -> Handler:
        """Decorates what an answer sets off. It reads `prompt.answer` and `prompt.note`."""
        self.act = act
        return act


NOTICE = PromptKind("supervisor_notice", Role.SUPERVISOR)

_open_about = Prepared(
    Prompt,
    "center_id = %s AND answered_at IS NULL AND (incident_id = %s OR unit_id = %s) ORDER BY id",
)


def prompt_audience(prompt: Prompt) -> Audience:
    officers = prompt.data.get("officers", ())
    return audience(VIEW_PROMPTS, agency_id=prompt.agency_id, users=officers)


def open_prompt(
    tx: Transaction,
    kind: PromptKind,
    text: str,
    *,
    incident: Incident | None = None,
    unit: Unit | None = None,
    data: dict[str, Any] | None = None,
    minutes: float | None = None,
    urgent: bool = False,
    tell_unit: bool = False,
) -> Prompt:
    """Ask once: while the same question is open, that prompt is returned."""
    data = {**(data or {}), **({"officers": unit.crew_user_ids()} if unit and tell_unit else {})}
    same = open_prompts(tx).filter(kind=kind.name, incident=incident, unit=unit, data=data)
    if found := same.first():
        return found
    subject = incident or unit
    agency_id = subject.agency_id if subject else None
    wait = minutes or Policy.resolve(tx.center, agency_id).prompt_minutes
    prompt = Prompt.objects.create(
        center=tx.center,
        kind=kind.name,
        text=text,
        owner=kind.owner,
        answers=list(kind.answers),
        agency_id=agency_id,
        incident=incident,
        unit=unit,
        data=data,
        urgent=urgent,
        opened_at=tx.now,
        due_at=tx.now + timedelta(minutes=wait),
    )
    _record(tx, "prompt.opened", prompt, f"To {kind.owner}: {text}")
    return prompt


def notify_supervisor(
    tx: Transaction,
    text: str,
    *,
    incident: Incident | None = None,
    unit: Unit | None = None,
    urgent: bool = False,
) -> Prompt:
    return open_prompt(
        tx, NOTICE, text, incident=incident, unit=unit, data={"about": text}, urgent=urgent
    )


def answer_prompt(*, actor: Actor, prompt: Prompt, answer: str = "", note: str = "") -> Outcome:
    with command(actor) as tx:
        prompt = tx.fresh(prompt)
        kind = KINDS.get(prompt.kind)
        if prompt.answered_at:
            raise Refused(f"{prompt.answered_by} already answered that: {_words(prompt.answer)}.")
        answer = _one_of(prompt.answers, answer)
        _authorize(tx, prompt, note, in_person=bool(kind and kind.in_person))
        close_prompt(tx, prompt, answer, note)
        if kind and kind.act:
            kind.act(tx, prompt)
    return tx.outcome


def close_prompt(tx: Transaction, prompt: Prompt, answer: str, note: str = "") -> None:
    """Record an answer without setting anything off."""
    prompt.answer, prompt.note = answer, note
    prompt.answered_at, prompt.answered_by = tx.now, tx.actor.name
    prompt.save(update_fields=["answer", "note", "answered_at", "answered_by"])
    said = f"{prompt.text} Answer: {_words(answer)}{f'; {note}' if note else ''}"
    _record(tx, "prompt.answered", prompt, said)


def settle(
    tx: Transaction,
    why: Moot,
    answer: str,
    note: str = "",
    *,
    incident: Incident | None = None,
    unit: Unit | None = None,
    kind: str = "",
) -> None:
    """Close the overtaken prompts about a call or a unit: of one kind only, if it is named."""
    about = (incident.pk if incident else None, unit.pk if unit else None)
    for prompt in _open_about(tx.center.pk, *about):
        known = KINDS.get(prompt.kind)
        if known and why in known.moot and kind in ("", prompt.kind):
            close_prompt(tx, tx.adopt(prompt), answer, note)


def open_prompts(tx: Transaction) -> QuerySet[Prompt]:
    return Prompt.objects.filter(center=tx.center, answered_at=None).order_by("pk")


def call_of(tx: Transaction, prompt: Prompt) -> Incident:
    return tx.get(Incident, prompt.incident_id)


def unit_of(tx: Transaction, prompt: Prompt) -> Unit:
    return tx.get(Unit, prompt.unit_id)


@deadline(Prompt, "due_at", Q(overdue=False, answered_at=None))
def prompt_unanswered(tx: Transaction, prompt: Prompt) -> None:
    prompt.overdue = True
    prompt.save(update_fields=["overdue"])
    _record(tx, "prompt.overdue", prompt, f"Not answered yet: {prompt.text}")


def _authorize(tx: Transaction, prompt: Prompt, note: str, *, in_person: bool) -> None:
    actor, agency_id = tx.actor, prompt.agency_id
    if prompt.owner == Role.OFFICER and prompt.unit_id:
        authorize(tx, unit_of(tx, prompt))
    elif prompt.owner == Role.CALL_TAKER:
        actor.require(TAKE_CALLS, agency_id)
    elif prompt.owner != Role.SUPERVISOR:
        actor.require(DISPATCH, agency_id)
    elif not actor.can(SUPERVISE, agency_id):
        # Supervisors often answer by radio, and the dispatcher writes it down.
        actor.require(SUPERVISE if in_person else DISPATCH, agency_id)
        if len(prompt.answers) > 1 and not note:
            raise Refused("That is a supervisor's decision. Add a note saying who made it.")


def _one_of(answers: list[str], typed: str) -> str:
    typed = typed.lower().replace("-", "_")
    fitting = [typed] if typed in answers else [a for a in answers if a.startswith(typed)]
    if len(fitting) != 1:
        raise NotUnderstood(f"Answer with one of: {', '.join(answers)}.")
    return fitting[0]


def _words(answer: str) -> str:
    return answer.replace("_", " ")


def _record(tx: Transaction, kind: str, prompt: Prompt, text: str) -> None:
    tx.record(
        kind,
        text,
        prompt,
        incident=call_of(tx, prompt) if prompt.incident_id else None,
        unit=unit_of(tx, prompt) if prompt.unit_id else None,
        data={"prompt": prompt.pk, "kind": prompt.kind, "answer": prompt.answer},
        audience=prompt_audience(prompt),
    )
