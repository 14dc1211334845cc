"""Fill a practice center with a town, a shift and the first few calls."""

from contextlib import suppress
from random import Random

from django.db import transaction
from django.utils import timezone

from agencies.models.centers import Center
from agencies.presets import create_center
from agencies.problems import Refused
from gis.models.streets import Street
from incidents.actions.bolos import do_bolo_step
from incidents.actions.dispatch import dispatch
from incidents.actions.progress import mark_en_route
from incidents.models.bolos import BoloStep
from incidents.models.calls import Incident
from journal.actors import Actor
from radio.actions.broadcast import log_broadcast
from radio.actions.scripts import current_scripts
from training.actions.traffic import steer_traffic
from training.demo.catalog import DemoCenter
from training.demo.records import add_records, add_town_hazards
from training.models.traffic import Traffic
from training.practice import require_practice
from training.staffing import posts, write_roster
from training.towns.settle import settle_town
from training.traffic.callers import phone_in
from training.traffic.crews import sim_name
from training.traffic.step import step
from units.actions.duty import log_on
from units.selectors.units import on_duty

CALLS_WAITING, CALLS_WORKING = 3, 2


@transaction.atomic
def demo_center(entry: DemoCenter) -> Center:
    """Made on the first start, and left as it was on later ones."""
    center = Center.objects.filter(slug=entry.slug).first()
    if center is None:
        center = create_center(
            slug=entry.slug, preset=entry.preset, name=f"{entry.town} (fictional)", is_practice=True
        )
        populate(center, town=entry.town, patrol=entry.patrol)
    require_practice(center)
    return center


@transaction.atomic
def populate(center: Center, *, town: str, patrol: int) -> None:
    """A center that has a map keeps it. Traffic is left paused."""
    require_practice(center)
    if on_duty(center).exists():
        raise Refused(f"{center.name} already has units on duty. Log them off first.")
    chance, actor = Random(town), Actor.system(center, sim_name("partner"))
    if not Street.objects.filter(center=center).exists():
        settle_town(center, town)
        center.refresh_from_db()
        add_town_hazards(actor)
    add_records(actor, chance)
    staff = posts(center, patrol=patrol, others=2)
    write_roster(center, staff, chance)
    for post in staff:
        log_on(actor=actor, call_sign=post.call_sign)
    steer_traffic(actor=actor, running=False)
    step(Traffic.objects.get(center=center), timezone.now(), chance)
    for _ in range(CALLS_WORKING):
        call = Incident.objects.get(center=center, number=phone_in(center, chance).incident)
        with suppress(Refused), transaction.atomic():  # The plan may have no unit for it yet.
            dispatch(actor=actor, incident=call)
        for unit in on_duty(center).filter(call_number=call.number):
            mark_en_route(actor=actor, unit=unit)
    _hand_over(actor)
    for _ in range(CALLS_WAITING):
        phone_in(center, chance, routine=True)


def _hand_over(actor: Actor) -> None:
    """The last shift has said what it had to say, so a newcomer's to-do list starts empty."""
    for script in current_scripts(actor.center).filter(broadcast_at=None).exclude(text=""):
        log_broadcast(actor=actor, script=script)
    for item in BoloStep.objects.filter(bolo__center=actor.center, done_at=None):
        do_bolo_step(actor=actor, bolo=item.bolo, step=item.step)
