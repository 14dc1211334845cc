from agencies.problems import NotUnderstood
from console.grammar import Field, optional, verb
from gis.actions.closures import CLOSE_STREETS, close_street, find_closure, open_street
from journal.actors import Actor
from journal.commands import Outcome

GROUP = "Streets"


@verb(
    "BLOCK",
    Field("street", "text", max_length=140),
    optional("from_street", "text", max_length=140),
    optional("to_street", "text", max_length=140),
    optional("reason", "text", max_length=200),
    optional("minutes", "text", max_length=6),
    right=CLOSE_STREETS,
    group=GROUP,
    example=("BLOCK Oak St; 1st; 3rd; water main; 90", "BLOCK Mill Bridge"),
)
def close(
    actor: Actor,
    street: str,
    from_street: str = "",
    to_street: str = "",
    reason: str = "",
    minutes: str = "",
) -> Outcome:
    """Close a street to routes, between two cross streets or all along it."""
    if minutes and not minutes.isdecimal():
        raise NotUnderstood(f"{minutes} is not a number of minutes.")
    return close_street(
        actor=actor,
        street=street,
        start=from_street,
        end=to_street,
        reason=reason,
        minutes=int(minutes) if minutes else None,
    )


@verb(
    "UNBLOCK", Field("closure", "text"), right=CLOSE_STREETS, group=GROUP, example="UNBLOCK Oak St"
)
def reopen(actor: Actor, closure: str) -> Outcome:
    """Open a closed street again, by its name or the closure's number."""
    return open_street(actor=actor, closure=find_closure(actor, closure))
