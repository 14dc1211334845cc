from agencies.rights import ADD_NOTES, SUPERVISE
from console.grammar import Field, verb
from incidents.actions.hazards import add_hazard, remove_hazard
from incidents.models.hazards import Hazard
from incidents.selectors.premises import access_hazard
from journal.actors import Actor
from journal.commands import Outcome

GROUP = "Premises"
WHERE_AND_WHAT = (Field("location", "location"), Field("warning", "text", max_length=1000))


@verb("HAZ", *WHERE_AND_WHAT, right=ADD_NOTES, group=GROUP, example="HAZ 12 Oak St; loose dog")
def temporary(actor: Actor, location: str, warning: str) -> Outcome:
    """Add a temporary premise hazard."""
    return add_hazard(actor=actor, location=location, text=warning)


@verb(
    "HAZL",
    *WHERE_AND_WHAT,
    right=ADD_NOTES,
    group=GROUP,
    example="HAZL 12 Oak St; guns in the house",
)
def lasting(actor: Actor, location: str, warning: str) -> Outcome:
    """Add a lasting premise hazard, for a supervisor to approve. It is reviewed each year."""
    return add_hazard(actor=actor, location=location, text=warning, lasting=True)


@verb("HAZX", Field("hazard", "number"), right=SUPERVISE, group=GROUP, example="HAZX 3")
def remove(actor: Actor, hazard: int) -> Outcome:
    """Remove a premise hazard by its number."""
    return remove_hazard(actor=actor, hazard=access_hazard(actor, hazard))


@verb(
    "ALARM",
    *WHERE_AND_WHAT,
    right=SUPERVISE,
    group=GROUP,
    example="ALARM 12 Oak St; one unit, no keyholder",
)
def modify_alarm_response(actor: Actor, location: str, warning: str) -> Outcome:
    """Set a modified response that shows on an address's alarm calls."""
    kind = Hazard.Kind.ALARM_RESPONSE
    return add_hazard(actor=actor, location=location, text=warning, lasting=True, kind=kind)
