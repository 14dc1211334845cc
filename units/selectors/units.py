from django.db.models import QuerySet

from agencies.call_signs import read_sign
from agencies.models.centers import Center
from agencies.prepared import Prepared
from agencies.problems import NotFound, Refused
from journal.actors import Actor
from units.models.units import Unit

_by_sign = Prepared(Unit, "center_id = %s AND call_sign = %s AND logged_off_at IS NULL")
_by_officer = Prepared(Unit, "center_id = %s AND officer_id = %s AND logged_off_at IS NULL")


def on_duty(center: Center) -> QuerySet[Unit]:
    return Unit.objects.filter(center=center, logged_off_at=None)


def match_unit(center: Center, text: str) -> Unit | None:
    """The unit on duty that a sign names, in any form that the center's schemes accept."""
    for unit in _by_sign(center.pk, text.upper()):
        return unit
    try:
        return next(iter(_by_sign(center.pk, read_sign(center, text).call_sign)), None)
    except NotFound:
        return None


def find_unit(center: Center, text: str) -> Unit:
    if unit := match_unit(center, text):
        return unit
    sign = read_sign(center, text).call_sign
    raise Refused(f"{sign} is off duty. Log it on first: ON {sign}.")


def latest_tour(center: Center, text: str) -> Unit:
    """The unit on duty under a sign, or else the last one that was."""
    if unit := match_unit(center, text):
        return unit
    sign = read_sign(center, text).call_sign
    tours = Unit.objects.filter(center=center, call_sign=sign).order_by("-logged_on_at")
    if unit := tours.first():
        return unit
    raise NotFound(f"{sign} has never been logged on.")


def own_unit(actor: Actor) -> Unit | None:
    return next(iter(_by_officer(actor.center.pk, actor.user_id)), None) if actor.user else None
