from console.grammar import Field, optional, verb
from journal.actors import Actor
from journal.commands import Outcome
from training.actions.traffic import STEER_TRAFFIC, steer_traffic

GROUP = "Practice"
SWITCH = Field("switch", "choice", choices=("on", "off"))


@verb(
    "TRAFFIC",
    SWITCH,
    optional("speed", "number"),
    right=STEER_TRAFFIC,
    group=GROUP,
    example=("TRAFFIC ON 5", "TRAFFIC OFF"),
)
def traffic(actor: Actor, switch: str, speed: int | None = None) -> Outcome:
    """Start or pause a practice center's simulated traffic, at up to 20 times normal speed."""
    return steer_traffic(actor=actor, running=switch == "on", speed=speed)


@verb("PARTNER", SWITCH, right=STEER_TRAFFIC, group=GROUP, example="PARTNER OFF")
def partner(actor: Actor, switch: str) -> Outcome:
    """Say whether a simulated dispatcher takes the simulated calls that you leave waiting."""
    return steer_traffic(actor=actor, partner=switch == "on")
