from agencies.models.centers import Center
from agencies.problems import NotFound
from incidents.models.connections import Partner
from incidents.models.exchange import Transfer
from incidents.selectors.veiled import one
from journal.actors import Actor


def find_partner(center: Center, code: str) -> Partner:
    partners = {p.code.upper(): p for p in Partner.objects.filter(center=center, enabled=True)}
    if code.upper() not in partners:
        known = ", ".join(partners) or "none; an administrator adds them under Exchange"
        raise NotFound(f"{code} is not a partner center. Partners: {known}.")
    return partners[code.upper()]


def find_transfer(actor: Actor, pk: int) -> Transfer:
    return one(actor, Transfer.objects.filter(center=actor.center), pk)
