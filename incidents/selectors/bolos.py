from django.db.models import QuerySet

from agencies.models.centers import Center
from agencies.problems import NotUnderstood
from incidents.models.bolos import Bolo
from incidents.models.information import BoloKind
from incidents.selectors.veiled import one
from journal.actors import Actor


def all_bolos(center: Center) -> QuerySet[Bolo]:
    bolos = Bolo.objects.filter(center=center).select_related("incident")
    return bolos.prefetch_related("steps").order_by("pk")


def bolo_kinds(center: Center) -> dict[str, BoloKind]:
    return {kind.code.upper(): kind for kind in center.settings(BoloKind) if not kind.retired}


def find_kind(center: Center, code: str) -> BoloKind:
    kinds = bolo_kinds(center)
    if code.upper() not in kinds:
        known = ", ".join(kinds) or "none yet; an administrator adds them under BOLO kinds"
        raise NotUnderstood(f"{code} is not a kind of BOLO. This center has: {known}.")
    return kinds[code.upper()]


def find_bolo(actor: Actor, pk: int) -> Bolo:
    return one(actor, Bolo.objects.filter(center=actor.center), pk)
