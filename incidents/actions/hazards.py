"""Premise hazards, and a supervisor's modified response to an address's alarms."""

from datetime import timedelta

from django.db.models import Q

from agencies.models.people import Role
from agencies.models.policy import Policy
from agencies.problems import Refused
from agencies.rights import ADD_NOTES, SUPERVISE
from incidents.actions.prompts import PromptKind, open_prompt
from incidents.actions.triage import relevant_hazards
from incidents.locating import locate
from incidents.models.hazards import Hazard
from incidents.models.prompts import Prompt
from incidents.selectors.premises import calls_near
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from journal.deadlines import deadline

APPROVAL = PromptKind("hazard_approval", Role.SUPERVISOR, ("approve", "deny"), in_person=True)
REVIEW = PromptKind("hazard_review", Role.SUPERVISOR, ("keep", "remove"), in_person=True)

REVIEW_DAYS = 365
DECIDE_MINUTES = 12 * 60


def add_hazard(
    *,
    actor: Actor,
    location: str,
    text: str,
    lasting: bool = False,
    review_days: int = REVIEW_DAYS,
    kind: str = Hazard.Kind.HAZARD,
) -> Outcome:
    """A lasting hazard warns at once as a temporary one, until a supervisor approves it."""
    actor.require(SUPERVISE if kind == Hazard.Kind.ALARM_RESPONSE else ADD_NOTES)
    found = locate(actor.center, location)
    with command(actor) as tx:
        days = Policy.resolve(tx.center).temporary_hazard_days
        hazard = Hazard(
            center=tx.center,
            kind=kind,
            location=found.label,
            address=found.address,
            point=found.point if found.verified else None,
            text=text,
            entered_by=actor.name,
            expires_at=tx.now + timedelta(days=days),
        )
        approved = lasting and actor.can(SUPERVISE)
        if approved:
            _make_lasting(tx, hazard, review_days)
        hazard.save()
        term = "lasting" if approved else f"for {days} days"
        said = f"{hazard.get_kind_display()} {hazard.pk} at {hazard.location}, {term}: {text}"
        tx.record("hazard.added", said, data={"hazard": hazard.pk})
        tx.outcome.data["hazard"] = hazard.pk
        _recount(tx, hazard)
        if not found.verified:
            tx.warn("Location not verified: it will match only calls typed the same way.")
        if lasting and not approved:
            data = {"hazard": hazard.pk, "review_days": review_days}
            open_prompt(
                tx,
                APPROVAL,
                f"Make this hazard lasting? {hazard}",
                data=data,
                minutes=DECIDE_MINUTES,
            )
    return tx.outcome


def remove_hazard(*, actor: Actor, hazard: Hazard) -> Outcome:
    with command(actor) as tx:
        hazard = tx.fresh(hazard)
        actor.require(SUPERVISE, hazard.agency_id)
        if hazard.expires_at and hazard.expires_at <= tx.now:
            raise Refused("That hazard has already lapsed.")
        hazard.expires_at = tx.now
        hazard.save()
        tx.record("hazard.removed", f"Hazard removed: {hazard}", data={"hazard": hazard.pk})
        _recount(tx, hazard)
    return tx.outcome


@deadline(Hazard, "review_at", Q(expires_at=None, under_review=False))
def review_due(tx: Transaction, hazard: Hazard) -> None:
    hazard.under_review = True
    hazard.save()
    data = {"hazard": hazard.pk, "review_days": REVIEW_DAYS}
    open_prompt(
        tx, REVIEW, f"Is this hazard still true? {hazard}", data=data, minutes=DECIDE_MINUTES
    )


@APPROVAL.on_answer
@REVIEW.on_answer
def _decide(tx: Transaction, prompt: Prompt) -> None:
    hazard = Hazard.objects.filter(pk=prompt.data["hazard"]).first()
    if hazard and prompt.answer in ("approve", "keep"):
        _make_lasting(tx, hazard, prompt.data["review_days"])
        hazard.save()
    elif hazard and prompt.answer == "remove" and hazard.expires_at is None:
        remove_hazard(actor=tx.actor, hazard=hazard)


def _make_lasting(tx: Transaction, hazard: Hazard, review_days: int) -> None:
    hazard.expires_at, hazard.approved_by, hazard.under_review = None, tx.actor.name, False
    hazard.review_at = tx.now + timedelta(days=review_days)


def _recount(tx: Transaction, hazard: Hazard) -> None:
    """Units may already be on their way there."""
    for call in map(tx.adopt, calls_near(hazard)):
        call.hazard_count = len(relevant_hazards(tx, call))
        call.save(update_fields=["hazard_count"])
        gone = hazard.expires_at is not None and hazard.expires_at <= tx.now
        tx.record(
            "incident.hazard", f"Hazard {'removed' if gone else 'added'}: {hazard}", incident=call
        )
