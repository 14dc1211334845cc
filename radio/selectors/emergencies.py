"""Who has called for help. This is never allowed to fail."""

from contextlib import suppress
from dataclasses import dataclass

from django.db.models import QuerySet
from django.db.models.functions import Upper

from agencies.call_signs import Sign, read_sign
from agencies.models.centers import Center
from agencies.models.people import User
from agencies.problems import NotFound, NotUnderstood
from radio.models.emergencies import Emergency, Radio
from units.models.units import Unit
from units.selectors.units import match_unit, on_duty


def open_emergencies(center: Center) -> QuerySet[Emergency]:
    return Emergency.objects.filter(center=center, resolved_at=None)


@dataclass(frozen=True, kw_only=True)
class Caller:
    """Whatever is known of who it is. Any of it may be missing."""

    unit: Unit | None = None
    sign: Sign | None = None  # A valid sign that is not logged on.
    call_sign: str = ""
    user: User | None = None
    radio_id: str = ""
    agency_id: int | None = None
    note: str = ""


def identify(center: Center, *, call_sign: str, radio_id: str, user: User | None) -> Caller:
    call_sign, radio_id = call_sign.strip().upper(), radio_id.strip().upper()
    if call_sign:
        if unit := match_unit(center, call_sign):
            return Caller(unit=unit, radio_id=radio_id)
        with suppress(NotFound):
            sign = read_sign(center, call_sign)
            return Caller(
                sign=sign, call_sign=sign.call_sign, radio_id=radio_id, agency_id=sign.agency.pk
            )
    if radio := find_radio(center, radio_id):
        return Caller(
            unit=_carrier(center, radio),
            call_sign=call_sign or radio.call_sign.upper(),
            user=radio.officer,
            radio_id=radio_id,
            agency_id=radio.agency_id,
            note=", ".join(filter(None, [radio.vehicle and f"car {radio.vehicle}", radio.note])),
        )
    if call_sign or radio_id:
        return Caller(call_sign=call_sign, radio_id=radio_id)
    return Caller(unit=on_duty(center).filter(officer=user).first() if user else None, user=user)


def find_radio(center: Center, radio_id: str) -> Radio | None:
    """The radio with this ID, or else the narrowest block of IDs that holds it."""
    if not radio_id:
        return None
    wanted = [radio_id, *(f"{radio_id[:end]}*" for end in range(len(radio_id), -1, -1))]
    radios = Radio.objects.filter(center=center).annotate(key=Upper("radio_id"))
    found = radios.filter(key__in=wanted).select_related("officer")
    return min(found, key=lambda radio: wanted.index(radio.key), default=None)


def _carrier(center: Center, radio: Radio) -> Unit | None:
    units = on_duty(center)
    if radio.officer and (unit := units.filter(officer=radio.officer).first()):
        return unit
    fleet = units.filter(agency=radio.agency_id) if radio.agency_id else units
    if radio.vehicle and (unit := fleet.filter(vehicle__iexact=radio.vehicle).first()):
        return unit
    return match_unit(center, radio.call_sign) if radio.call_sign else None


def find_emergency(center: Center, name: str = "") -> Emergency:
    """By a sign in its crew, its radio ID or #number. With no name, the only one still sounding."""
    found = list(open_emergencies(center).prefetch_related("crew"))
    if not name:
        found = [each for each in found if not each.acknowledged_at] or found
    else:
        typed = name.removeprefix("@").upper()
        unit = match_unit(center, typed)
        found = [
            each
            for each in found
            if unit in each.crew.all() or typed in (each.call_sign, each.radio_id, f"#{each.pk}")
        ]
    if not found:
        raise NotFound(f"{name} has no emergency." if name else "There is no emergency.")
    if len(found) > 1:
        choices = " or ".join(f"#{each.pk} for {each.who}" for each in found)
        raise NotUnderstood(f"There is more than one emergency. Type {choices}.")
    return found[0]
