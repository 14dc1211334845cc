"""Sending units. Policy advises; only what is impossible is refused outright."""

from collections.abc import Sequence

from agencies.models.people import Role
from agencies.models.policy import Policy
from agencies.problems import NeedsReason, Problem, Refused
from agencies.rights import DISPATCH, SUPERVISE
from incidents.actions.prompts import (
    Moot,
    PromptKind,
    call_of,
    notify_supervisor,
    open_prompt,
    settle,
    unit_of,
)
from incidents.actions.queue import hold_if_no_unit, open_call
from incidents.actions.staffing import (
    assign,
    close_if_done,
    current_assignment,
    release,
)
from incidents.models.assignments import Assignment
from incidents.models.calls import Incident
from incidents.models.prompts import Prompt
from incidents.selectors.candidates import break_needs_approval
from incidents.selectors.codes import type_of
from incidents.selectors.recommendation import Recommendation, recommend
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from journal.models.events import Event
from units.actions.state import lead_of
from units.models.units import Unit
from units.selectors.units import find_unit
from units.statuses import statuses

ABOUT_BOTH = (Moot.CALL_CLOSED, Moot.CALL_DISPATCHED, Moot.UNIT_OFF_DUTY)
ASK_TO_CLEAR = PromptKind("ask_to_clear", Role.DISPATCHER, ("clearing", "cannot"), moot=ABOUT_BOTH)
APPROVAL = PromptKind("dispatch_approval", Role.SUPERVISOR, ("approve", "deny"), moot=ABOUT_BOTH)


def dispatch(
    *,
    actor: Actor,
    incident: Incident,
    call_signs: Sequence[str] = (),
    reason: str = "",
    preempt: bool = False,
) -> Outcome:
    """Send these units, or with none named the recommended ones.

    Those that can go are sent and the rest are named; it is refused only if none can.
    """
    actor.require(DISPATCH, incident.agency_id)
    advice = recommend(actor.center, incident, actor.clock())
    with command(actor) as tx:
        staffed = list(incident.unit_signs)
        incident = open_call(tx, incident, DISPATCH)
        if not call_signs and incident.unit_signs != staffed:
            raise Refused(f"{', '.join(incident.unit_signs)} was just sent to {incident}.")
        order = Order(tx, incident, advice, reason)
        if call_signs:
            for sign in dict.fromkeys(sign.upper() for sign in call_signs):
                order.add(sign, preempt=preempt)
        else:
            order.add_recommended()
        order.finish()
    return tx.outcome


def request_approval(*, actor: Actor, incident: Incident, unit: Unit, reason: str = "") -> Outcome:
    """Ask a supervisor before sending a unit. An approval sends it."""
    with command(actor) as tx:
        incident, unit = open_call(tx, incident, DISPATCH), lead_of(tx, unit)
        about = " ".join([*_policy_advice(tx, incident, unit), reason])
        text = f"Send {unit} to {incident.summary}? {about}".strip()
        open_prompt(tx, APPROVAL, text, incident=incident, unit=unit, urgent=incident.urgent)
    return tx.outcome


class Order:
    """One dispatch being put together, unit by unit."""

    def __init__(
        self, tx: Transaction, incident: Incident, advice: Recommendation, reason: str
    ) -> None:
        self.tx, self.incident, self.advice, self.reason = tx, incident, advice, reason
        self.is_cover = bool(incident.unit_signs)
        self.sent: list[Unit] = []
        self.asked: list[Unit] = []
        self.left: list[Assignment] = []
        self.overrides: list[str] = []
        self.refusals: list[Problem] = []

    def add_recommended(self) -> None:
        if not self.advice.units:
            why = "; ".join(f"{u.call_sign}: {why}" for u, why in self.advice.passed_over[:3])
            raise Refused(
                f"The plan has no unit for {self.incident} now{f' ({why})' if why else ''}. "
                f"Name one to send it anyway: D {self.incident} and its sign."
            )
        for choice in self.advice.units:
            unit = self.tx.get(Unit, choice.unit.id)
            # Take a unit from another call only if that is the call the recommendation saw.
            as_seen = unit.call_number == choice.unit.call_number
            self.add(unit.call_sign, preempt=as_seen)

    def add(self, sign: str, *, preempt: bool) -> None:
        try:
            unit = lead_of(self.tx, self.tx.adopt(find_unit(self.tx.center, sign)))
            self._send(unit, preempt)
        except Problem as problem:
            self.refusals.append(problem)

    def _send(self, unit: Unit, preempt: bool) -> None:
        tx, incident = self.tx, self.incident
        recommended = any(choice.unit.id == unit.pk for choice in self.advice.units)
        if not recommended:  # The plan itself may reach into another agency.
            tx.actor.require(DISPATCH, unit.agency_id)
        if unit.call_number == incident.number:
            raise Refused(f"{unit} is already on {incident}.")
        current = current_assignment(tx, unit)
        if current and not preempt:
            raise _busy(tx, current, incident)
        warnings = _policy_advice(tx, incident, unit)
        if current and not recommended and current.incident.priority <= incident.priority:
            warnings.append(f"{unit}'s call {current.incident} is at least as urgent.")
        decided = self.reason or tx.actor.can(SUPERVISE, incident.agency_id)
        if warnings and not (decided or incident.urgent):
            offer = {"label": "Ask a supervisor", "line": f"REQ {incident} {unit}"}
            raise NeedsReason(" ".join(warnings), offers=[offer])
        if current and current.arrived_at and not (self.reason or self.advice.avl):
            text = f"Ask {unit}, on scene at {current.incident}, to clear for {incident.summary}."
            open_prompt(tx, ASK_TO_CLEAR, text, incident=incident, unit=unit, urgent=True)
            self.asked.append(unit)
            return

        if warnings and not decided:
            told = f"{unit} sent to {incident.summary}. {' '.join(warnings)}"
            notify_supervisor(tx, told, incident=incident, unit=unit)
        overrode = not recommended and not self.is_cover and self._skips_first_choice(unit)
        self.overrides += warnings + ([self._against_plan(unit)] if overrode else [])
        if current:
            release(tx, current, Assignment.Ending.PREEMPTED)
            self.left.append(current)
        assign(tx, incident, unit, overrode=overrode, reason=self.reason)
        self.sent.append(unit)

    def _skips_first_choice(self, unit: Unit) -> bool:
        """An extra unit, sent after all the recommended ones, overrides nothing."""
        wanted = {choice.unit.id for choice in self.advice.units}
        return not wanted or not wanted <= {each.pk for each in self.sent}

    def _against_plan(self, unit: Unit) -> str:
        plan = ", ".join(choice.unit.call_sign for choice in self.advice.units) or "no unit"
        why = next((why for each, why in self.advice.passed_over if each.id == unit.pk), "")
        return f"{unit} sent where the plan recommended {plan}{f' ({why})' if why else ''}."

    def finish(self) -> None:
        tx, incident = self.tx, self.incident
        if not self.sent and not self.asked:
            first = self.refusals[0]
            first.detail = " ".join(problem.detail for problem in self.refusals)
            raise first
        said = []
        if self.sent:
            self._record()
            said.append(f"{', '.join(map(str, self.sent))} dispatched to {incident.summary}.")
        said += [f"{unit} is on scene elsewhere, not sent: ask it to clear." for unit in self.asked]
        for problem in self.refusals:
            said.append(f"Not sent: {problem.detail}")
            tx.warn(said[-1])
        if incident.needs_cover and 0 < len(incident.unit_signs) < incident.units_needed:
            tx.warn(f"{incident} still needs cover.")
        tx.outcome.message, tx.outcome.incident = " ".join(said), incident.number

    def _record(self) -> None:
        tx, incident = self.tx, self.incident
        for old in self.left:
            text = f"{old.unit} preempted from {old.incident} for {incident}"
            tx.record("unit.preempted", text, incident=old.incident, unit=old.unit)
        avl = self.advice.avl and not self.overrides
        record_dispatch(
            tx, incident, self.sent, avl=avl, reassigned=bool(self.left), cover=self.is_cover
        )
        if self.overrides:
            text = f"{' '.join(self.overrides)} Reason: {self.reason or 'none given'}"
            data = {
                "reason": self.reason,
                "recommended": [choice.unit.call_sign for choice in self.advice.units],
                "sent": [unit.call_sign for unit in self.sent],
            }
            tx.record("incident.override", text, incident=incident, data=data)
            tx.warn(f"Override logged. {' '.join(self.overrides)}")
        for old in self.left:
            close_if_done(tx, old.incident)
            if old.incident.status == Incident.Status.PENDING:
                tx.warn(f"{old.incident} is back in the queue.")
                hold_if_no_unit(tx, old.incident)


def record_dispatch(
    tx: Transaction,
    incident: Incident,
    units: Sequence[Unit],
    *,
    avl: bool = False,
    reassigned: bool = False,
    cover: bool = False,
) -> None:
    signs = ", ".join(map(str, units))
    text = f"{signs} {'AVL ' if avl else ''}dispatched{' as cover' if cover else ''} to {incident}"
    data = {"avl": avl, "reassigned": reassigned, "cover": cover}
    tx.record("incident.dispatched", text, incident=incident, units=units, data=data)
    settle(tx, Moot.CALL_DISPATCHED, "dispatched", signs, incident=incident)


def _policy_advice(tx: Transaction, incident: Incident, unit: Unit) -> list[str]:
    """What a supervisor would have to approve about sending this unit."""
    policy = Policy.resolve(tx.center, unit.agency_id)
    status = statuses(tx.center).get(unit.status)
    pressing = incident.urgent or bool(incident.unit_signs)
    advice = []
    if incident.awaits_decision:
        advice.append(f"{incident} waits for a supervisor's decision.")
    if unit.emergency:
        advice.append(f"{unit} has an emergency.")
    if status and not status.available and not unit.call_number:
        if not status.can_be_pulled:
            advice.append(f"{unit} is in status {status.name}, which is not pulled for calls.")
        elif break_needs_approval(status, policy, urgent=pressing):
            advice.append(f"Pulling {unit} off {status.name} needs a supervisor.")
    limit, ends = policy.shift_end_minutes, unit.shift_ends_at
    near_the_end = limit is not None and ends and (ends - tx.now).total_seconds() <= limit * 60
    if near_the_end and not pressing and type_of(tx.center, incident.type_id).report_call:
        advice.append(f"A report call needs approval in {unit}'s last {limit} minutes.")
    return advice


def _busy(tx: Transaction, current: Assignment, wanted: Incident) -> Refused:
    unit, call = current.unit, current.incident
    history = Event.objects.filter(
        center=tx.center, incident=call.number, kind="incident.dispatched"
    )
    sender = history.filter(unit_ids__contains=[unit.pk]).values_list("actor", flat=True).last()
    where = call.number if call.confidential else call.summary
    by = f", sent by {sender}" if sender else ""
    preempt, hold = f"PRE {wanted} {unit}", f"HOLD {wanted} {unit}"
    return Refused(
        f"{unit} is {unit.status_name.lower()} on {where}{by}. "
        f"Preempt ({preempt}) or hold ({hold}).",
        offers=[{"label": "Preempt", "line": preempt}, {"label": "Hold", "line": hold}],
    )


@ASK_TO_CLEAR.on_answer
@APPROVAL.on_answer
def _send_if_agreed(tx: Transaction, prompt: Prompt) -> None:
    if prompt.answer == prompt.answers[0]:
        dispatch(
            actor=tx.actor,
            incident=call_of(tx, prompt),
            call_signs=[unit_of(tx, prompt).call_sign],
            reason=prompt.note or f"{prompt.answer}, recorded by {prompt.answered_by}",
            preempt=prompt.kind == ASK_TO_CLEAR.name,
        )
