from collections.abc import Sequence
from typing import Any

from agencies.models.centers import Center
from agencies.models.codes import IncidentType
from agencies.models.policy import Policy
from agencies.rights import WORK_UNIT
from console.grammar import UNIT, Field, optional, verb
from incidents.actions.initiating import INITIATED, initiate, will_advise
from incidents.selectors.codes import type_for
from journal.actors import Actor
from journal.commands import Outcome
from units.models.units import Unit

Purpose = IncidentType.Purpose

field_work: dict[str, Any] = {"right": WORK_UNIT, "group": "Officer-initiated"}
LOCATION, DESCRIPTION = Field("location", "location"), optional("description", "text")
NO_PLATE = ("NONE", "NO PLATE", "NP", "UNREADABLE", "-")


def in_center_order(center: Center, fields: Sequence[Field]) -> list[Field]:
    order = ["unit", *Policy.resolve(center).stop_fields]
    return sorted(fields, key=lambda field: order.index(field.name))


@verb(
    "TS",
    UNIT,
    LOCATION,
    optional("plate", "text", max_length=60),
    DESCRIPTION,
    arrange=in_center_order,
    example="TS B21 Oak/5th; 7XYZ111; blue Honda",
    **field_work,
)
def traffic_stop(
    actor: Actor, unit: Unit, location: str, plate: str = "", description: str = ""
) -> Outcome:
    """Traffic stop, with its fields in the center's own order. Type NP for no plate."""
    return initiate(
        actor=actor,
        unit=unit,
        incident_type=type_for(actor.center, Purpose.TRAFFIC_STOP),
        location=location,
        plate="" if plate.upper() in NO_PLATE else plate,
        description=description,
    )


@verb("SS", UNIT, LOCATION, DESCRIPTION, example="SS B21 Oak/5th; man in a red cap", **field_work)
def subject_stop(actor: Actor, unit: Unit, location: str, description: str = "") -> Outcome:
    """Subject stop."""
    return officer_initiated(actor, unit, Purpose.SUBJECT_STOP, location, description)


@verb(
    "OI",
    UNIT,
    Field("activity", "choice", choices=INITIATED),
    LOCATION,
    DESCRIPTION,
    example=("OI B21 premise 12 Oak St", "OI B21 warrant 12 Oak St"),
    **field_work,
)
def officer_initiated(
    actor: Actor, unit: Unit, activity: str, location: str, description: str = ""
) -> Outcome:
    """Any other activity that an officer starts: premise_check, follow_up, suspect_contact,
    warrant_service, civil_service, home_visit or on_view."""
    kind = type_for(actor.center, activity)
    return initiate(
        actor=actor, unit=unit, incident_type=kind, location=location, description=description
    )


@verb("WA", UNIT, example="WA B21", **field_work)
def waive_cover(actor: Actor, unit: Unit) -> Outcome:
    """The officer will advise on cover."""
    return will_advise(actor=actor, unit=unit)
