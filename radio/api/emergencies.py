from collections.abc import Mapping
from contextlib import suppress
from datetime import timedelta
from typing import Any

from django.utils import timezone
from rest_framework import serializers

from journal.actors import Actor
from journal.api.routes import Routes, Timed
from journal.commands import Outcome
from radio.actions import emergency_handling as handling
from radio.actions.critical import tone_unit
from radio.actions.emergencies import raise_emergency
from radio.api.bodies import row_of, words
from radio.models.emergencies import Emergency
from radio.rights import ACKNOWLEDGE_EMERGENCY, RAISE_EMERGENCY, WORK_RADIO
from units.selectors.units import find_unit

routes = Routes("emergencies")

LONGEST_DELAY = timedelta(days=1)  # An older time is a wrong clock, not a queued action.


class UnitEmergencyBody(Timed):
    """A field that cannot be read is left out, because the alarm matters more than it does."""

    radio_id = words(40, "As the radio system knows it.")
    channel = words(40, "The channel it came in on, if known.")
    location = words(300)
    lat = serializers.FloatField(required=False, min_value=-90, max_value=90)
    lon = serializers.FloatField(required=False, min_value=-180, max_value=180)

    def to_internal_value(self, data: Any) -> dict[str, Any]:
        given = data if isinstance(data, Mapping) else {}
        values = {}
        for name, field in self.fields.items():
            value = given.get(name)
            if isinstance(value, str) and (longest := getattr(field, "max_length", None)):
                value = value[:longest]
            with suppress(serializers.ValidationError):
                values[name] = field.run_validation(value)
        # A receiver with no fix reports 0, 0. Comparing also turns away "NaN".
        point = values.get("lat", 999), values.get("lon", 999)
        if not (abs(point[0]) <= 90 and abs(point[1]) <= 180 and any(point)):
            values |= {"lat": None, "lon": None}
        if "at" in values and timezone.now() - values["at"] > LONGEST_DELAY:
            del values["at"]
        return values


class EmergencyBody(UnitEmergencyBody):
    call_sign = words(40, "With neither this nor a radio ID, it is the caller's own emergency.")


class EmergencyLocationBody(serializers.Serializer[Any]):
    location = serializers.CharField(max_length=300)


class AttemptBody(serializers.Serializer[Any]):
    step = serializers.IntegerField(required=False, min_value=1, help_text="By default, the next.")
    answered = serializers.BooleanField(default=False)


class ResolveBody(serializers.Serializer[Any]):
    false_alarm = serializers.BooleanField(default=False)
    note = words(1000)


@routes.post("emergencies", right=RAISE_EMERGENCY, body=EmergencyBody, urgent=True)
def sound_emergency(actor: Actor, body: dict[str, Any]) -> Outcome:
    """Raise an emergency: your own, a unit's, or a radio's by its ID. Never rate-limited."""
    return raise_emergency(actor=actor, **body)


@routes.post("units/<sign>/emergency", right=RAISE_EMERGENCY, body=UnitEmergencyBody, urgent=True)
def sound_unit_emergency(actor: Actor, sign: str, body: dict[str, Any]) -> Outcome:
    """Raise a unit's emergency, whether or not it is logged on. Never rate-limited."""
    return raise_emergency(actor=actor, call_sign=sign[:40], **body)


@routes.post("emergencies/<int:id>/acknowledge", right=ACKNOWLEDGE_EMERGENCY, urgent=True)
def acknowledge_emergency(actor: Actor, id: int) -> Outcome:
    """Stop the alarm on every console. The emergency stays until it is resolved."""
    return handling.acknowledge_emergency(actor=actor, emergency=row_of(actor, Emergency, id))


@routes.post(
    "emergencies/<int:id>/location", right=WORK_RADIO, body=EmergencyLocationBody, urgent=True
)
def locate_emergency(actor: Actor, id: int, body: dict[str, Any]) -> Outcome:
    """Say where the officer is. This opens the call, or moves it."""
    return handling.locate_emergency(actor=actor, emergency=row_of(actor, Emergency, id), **body)


@routes.post("emergencies/<int:id>/attempts", right=WORK_RADIO, body=AttemptBody, urgent=True)
def log_attempt(actor: Actor, id: int, body: dict[str, Any]) -> Outcome:
    """Record one attempt to reach the unit."""
    return handling.log_attempt(actor=actor, emergency=row_of(actor, Emergency, id), **body)


@routes.post("emergencies/<int:id>/resolve", right=WORK_RADIO, body=ResolveBody, urgent=True)
def resolve_emergency(actor: Actor, id: int, body: dict[str, Any]) -> Outcome:
    """End an emergency. A false one is reported to the supervisor."""
    return handling.resolve_emergency(actor=actor, emergency=row_of(actor, Emergency, id), **body)


@routes.post("units/<sign>/tone", right=WORK_RADIO)
def tone(actor: Actor, sign: str) -> Outcome:
    """Raise a unit that does not answer with the alert tone, or ask for approval to."""
    return tone_unit(actor=actor, unit=find_unit(actor.center, sign))
