"""AVL shows a unit at a call that it is not on. The dispatcher is asked; nothing is assumed."""

from datetime import datetime, timedelta

from django.contrib.gis.measure import D
from django.db.models import Exists, OuterRef, Q, Subquery

from agencies.models.centers import Agency, Center
from agencies.models.people import Role
from agencies.models.policy import Policy
from incidents.actions.dispatch import dispatch
from incidents.actions.progress import mark_on_scene
from incidents.actions.prompts import Moot, PromptKind, call_of, open_prompt, unit_of
from incidents.models.assignments import Assignment
from incidents.models.calls import Incident
from incidents.models.prompts import Prompt
from incidents.selectors.calls import open_calls
from journal.actors import Actor
from journal.commands import Transaction, command
from units.selectors.units import on_duty

AT_CALL = PromptKind(
    "at_call",
    Role.DISPATCHER,
    ("attach", "not_on_it"),
    moot=(Moot.CALL_CLOSED, Moot.UNIT_HEARD, Moot.UNIT_OFF_DUTY),
)
FRESH = timedelta(seconds=30)
DRIVING_PAST = 2.0  # Meters a second.


def ask_about_bystanders(center: Center, now: datetime) -> int:
    """Returns how many were asked about. Each unit is asked about once for a call."""
    by_reach: dict[int, list[int]] = {}
    for agency in center.settings(Agency):
        if meters := Policy.resolve(center, agency).at_call_meters:
            by_reach.setdefault(meters, []).append(agency.pk)
    this_pair = {"incident": OuterRef("pk"), "unit": OuterRef(OuterRef("pk"))}
    asked = 0
    for meters, agencies in by_reach.items():
        there = open_calls(center).filter(
            ~Exists(Prompt.objects.filter(kind=AT_CALL.name, **this_pair)),
            ~Exists(Assignment.objects.filter(**this_pair)),
            verified=True,
            point__dwithin=(OuterRef("position__point"), D(m=meters)),
        )
        units = on_duty(center).filter(
            Q(position__speed=None) | Q(position__speed__lt=DRIVING_PAST),
            agency__in=agencies,
            call_number="",
            teamed_with=None,
            position__at__gte=now - FRESH,
        )
        for unit in units.annotate(call_id=Subquery(there.values("pk")[:1])).exclude(call_id=None):
            with command(Actor.system(center, "AVL")) as tx:
                call, current = tx.get(Incident, unit.call_id), tx.fresh(unit)
                if call.is_open and current.on_duty and not current.call_number:
                    text = f"AVL shows {unit} at {call.summary}. Ask whether it is on the call."
                    open_prompt(tx, AT_CALL, text, incident=call, unit=current)
                    asked += 1
    return asked


@AT_CALL.on_answer
def _attach_if_confirmed(tx: Transaction, prompt: Prompt) -> None:
    if prompt.answer == "attach":
        unit = unit_of(tx, prompt)
        reason = "AVL showed it there, and it confirmed"
        dispatch(
            actor=tx.actor, incident=call_of(tx, prompt), call_signs=[unit.call_sign], reason=reason
        )
        mark_on_scene(actor=tx.actor, unit=unit)
