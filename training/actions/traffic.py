from agencies.problems import NotUnderstood, Refused
from agencies.rights import DISPATCH_STAFF, Right
from gis.models.streets import Street
from journal.actors import Actor
from journal.commands import Outcome, command
from training.models.traffic import FASTEST, Traffic
from training.practice import require_practice

STEER_TRAFFIC = Right("steer_traffic", "pause or speed up simulated traffic", *DISPATCH_STAFF)


def steer_traffic(
    *,
    actor: Actor,
    running: bool | None = None,
    speed: int | None = None,
    partner: bool | None = None,
) -> Outcome:
    """Start, pause or speed up a practice center's simulation. What is left out stays as it is."""
    actor.require(STEER_TRAFFIC)
    if speed is not None and not 1 <= speed <= FASTEST:
        raise NotUnderstood(f"The speed is from 1 to {FASTEST} times normal, not {speed}.")
    with command(actor) as tx:
        require_practice(tx.center)
        if running and not Street.objects.filter(center=tx.center).exists():
            raise Refused("Traffic needs streets. Import a map, or run watchboard create_town.")
        traffic, _ = Traffic.objects.get_or_create(center=tx.center)
        given = {"running": running, "speed": speed, "partner": partner}
        for name, value in given.items():
            if value is not None:
                setattr(traffic, name, value)
        traffic.save(update_fields=list(given))
        pace = f"running at {traffic.speed}x" if traffic.running else "paused"
        company = "on" if traffic.partner else "off"
        tx.record("traffic.steered", f"Simulated traffic {pace}, partner {company}", traffic)
    return tx.outcome
