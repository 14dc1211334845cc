"""A call as the plain strings that a template may use. A template can reach nothing else."""

import re
from collections.abc import Sequence
from dataclasses import astuple, fields, replace
from datetime import datetime
from functools import cached_property
from typing import TypeVar

from agencies.models.centers import Center
from agencies.models.codes import IncidentType
from agencies.phonetics import alphabet
from agencies.prepared import Prepared
from incidents.models.calls import Caller, Incident, Source
from incidents.selectors.codes import type_of
from incidents.selectors.premises import hazards_at
from radio.composing import Verbatim, spoken, without_diseases
from radio.delivery import Situation
from radio.models.calls import Description, PersonDescription, RadioCall, VehicleDescription
from radio.models.policy import RadioPolicy
from radio.models.wording import Phrase
from radio.selectors.calls import radio_call_of, units_on
from radio.speech import addresses, spelling
from radio.speech.descriptions import (
    Person,
    Vehicle,
    describe_person,
    describe_vehicle,
    whereabouts,
)
from radio.speech.diseases import PRECAUTIONS
from radio.speech.wording import brief, with_article
from units.models.units import Unit

Subject = TypeVar("Subject", Vehicle, Person)

MAX_NARRATIVE = 4000  # Far more than is ever voiced.
MAX_HAZARDS = 3
ADDRESS_FORMS = ("address", "address_digits", "address_grouped", "address_both_ways")
TIME_SUFFIXES = {"IP": " in progress", "JO": " just occurred"}

_named_callers = Prepared(Caller, "incident_id = %s AND name <> '' ORDER BY id LIMIT 1")


class CallWords:
    def __init__(
        self,
        center: Center,
        now: datetime,
        incident: Incident,
        *,
        units: Sequence[Unit] = (),
        radio_call: RadioCall | None = None,
    ) -> None:
        self.center = center
        self.now = now
        self.incident = incident
        self.units = units
        self.radio_call = radio_call or radio_call_of(incident)
        self.policy = RadioPolicy.resolve(center, incident.agency_id)
        self.alphabet = alphabet(center)

    @cached_property
    def kind(self) -> IncidentType:
        return type_of(self.center, self.incident.type_id)

    @cached_property
    def is_plain(self) -> bool:
        """Codes mean different things to different agencies, so none is used between them."""
        call = self.incident
        if self.radio_call.plain_language or self.radio_call.shooting:
            return True
        return self.policy.plain_language and (
            bool(call.requesting_agency)
            or call.source == Source.OTHER_AGENCY
            or self.kind.outside_request
            or self.kind.advisory
            or any(unit.agency_id != call.agency_id for unit in (*self.units, *self.others))
        )

    @cached_property
    def others(self) -> list[Unit]:
        """The units on the call that these words are not for."""
        if len(self.incident.unit_signs) <= len(self.units):
            return []
        return [unit for unit in units_on(self.incident) if unit not in self.units]

    @cached_property
    def covered(self) -> Unit | None:
        """The primary unit, when these words send another to join it."""
        primary = (unit for unit in self.others if unit.call_sign == self.incident.primary_sign)
        return next(primary, None) if self.units else None

    @cached_property
    def situation(self) -> Situation:
        call = self.incident
        fresh = call.in_progress or call.just_occurred
        return Situation(
            priority=call.priority,
            agency_id=call.agency_id,
            flagged_type=self.kind.alert_tone,
            fresh=fresh,
            cold=call.minutes_ago is not None and not fresh,
            weapons=call.weapons,
            cover=call.needs_cover or bool(self.covered),
            for_officer=call.source == Source.OFFICER and bool(self.covered),
            safety=bool(self._safety or call.weapons or PRECAUTIONS in self._narrative),
            contact_elsewhere=bool(self._contact_location),
        )

    def fields(self, *, reassignment: bool = False) -> dict[str, str]:
        call = self.incident
        name = _lowercased(call.type_name)
        spoken_type = name if self.is_plain else self._spoken_code() or name
        time_element = self._time_element()
        return {
            "number": Verbatim(call.number),
            "type": spoken_type,
            "type_name": name,
            "a_type": with_article(spoken_type),
            "a_type_name": with_article(name),
            "priority": str(call.priority),
            "covered": Verbatim(self.covered.spoken or self.covered) if self.covered else "",
            "detail": self._detail(reassignment),
            "weapons": "a weapon" if call.weapons and not re.search("weapon|armed", name) else "",
            "time_element": "" if time_element in spoken_type else time_element,
            **self.where(),
            "contact_location": self._contact_location,
            "caller": self._caller(),
            "details": self._details,
            "safety": self._safety,
            **self._descriptions(),
            "plate": self._plate(),
            "response": f"Code {call.response_code}" if call.response_code else "",
        }

    def where(self) -> dict[str, str]:
        call = self.incident
        if self.radio_call.withhold_location:
            return dict.fromkeys(ADDRESS_FORMS, "the location on your MDC")
        # Coordinates also verify a location, and then its label is still what someone typed.
        from_map = call.verified and (call.place or call.location != call.location_typed)
        typed = Verbatim if from_map else self.conceal
        label, inside = addresses.split_sublocation(_street_address(call))
        inside = ", ".join(dict.fromkeys(filter(None, [inside, call.sublocation])))
        address = addresses.speak_address(typed(label), self.alphabet)
        place = "" if call.place.casefold() == label.casefold() else call.place
        if place.isupper():
            place = " ".join(map(addresses.proper, place.split()))
        return {
            "place": typed(place),
            **dict(zip(ADDRESS_FORMS, map(typed, astuple(address)), strict=True)),
            "sublocation": addresses.sublocation(self.conceal(inside), self.alphabet),
            "cross_streets": Verbatim(addresses.cross_streets(call.cross_streets)),
            "beat": Verbatim(call.beat),
        }

    def conceal(self, text: str) -> str:
        return without_diseases(self.center, text, self.radio_call.diseases)

    def spoken(self, text: str) -> str:
        return spoken(self.center, text, self.radio_call.diseases, plain=self.is_plain)

    def describe(self, row: Description) -> str:
        if isinstance(row, VehicleDescription):
            return describe_vehicle(self._subject(Vehicle, row), self.alphabet)
        return describe_person(self._subject(Person, row), self.alphabet)

    def _subject(self, shape: type[Subject], row: Description) -> Subject:
        values = {field.name: getattr(row, field.name) for field in fields(shape)}
        for name, value in values.items():
            if isinstance(value, str) and (safe := self.conceal(value)) != value:
                # These are spelled out, where "universal precautions" would be nonsense.
                values[name] = "" if name in ("name", "plate", "vin") else safe
        return shape(**values)

    def _descriptions(self) -> dict[str, str]:
        if not self.radio_call.pk:
            return {}
        wanted = {"incident": self.incident, "withdrawn": False}
        cars = [self._subject(Vehicle, row) for row in VehicleDescription.objects.filter(**wanted)]
        people = [self._subject(Person, row) for row in PersonDescription.objects.filter(**wanted)]
        # When all went one way it is said once, wherever the template puts the direction.
        ways = {whereabouts(each) for each in cars} | {whereabouts(each) for each in people}
        ways.discard("")
        if len(ways) == 1:
            cars = [replace(each, last_seen="", direction="") for each in cars]
            people = [replace(each, last_seen="", direction="") for each in people]
        return {
            "direction": ways.pop() if len(ways) == 1 else "",
            "vehicles": ". Next vehicle, ".join(describe_vehicle(v, self.alphabet) for v in cars),
            "people": ". Next person, ".join(describe_person(p, self.alphabet) for p in people),
        }

    @cached_property
    def _narrative(self) -> str:
        return self.conceal(self.incident.narrative[:MAX_NARRATIVE])

    @cached_property
    def _details(self) -> str:
        return self.spoken(brief(self._narrative, self.policy.details_words))

    @cached_property
    def _safety(self) -> str:
        warnings = [self.incident.safety_information, *self._hazards()]
        said = [self.spoken(warning).rstrip(". ") for warning in warnings if warning]
        needed = self.radio_call.precautions or PRECAUTIONS in self._narrative
        if needed and not any(PRECAUTIONS in text for text in (*said, self._details)):
            said.append(PRECAUTIONS)
        return "; ".join(said)

    def _hazards(self) -> list[str]:
        call = self.incident
        if not call.hazard_count:
            return []
        near = hazards_at(self.center, call.address, call.point, self.now, alarm=False)
        said = []
        for hazard in near[:MAX_HAZARDS]:
            if hazard.address == call.address:
                said.append(hazard.text)
            elif self.radio_call.withhold_location:
                said.append(f"{hazard.text} nearby")
            else:
                where = addresses.speak_address(hazard.location, self.alphabet).written
                said.append(f"{hazard.text} at {where}")
        return said

    @cached_property
    def _contact_location(self) -> str:
        call = self.incident
        same = (text.casefold() for text in (call.location, call.location_typed, call.address))
        if call.contact_location.casefold() in same:
            return ""
        return addresses.speak_address(self.conceal(call.contact_location), self.alphabet).written

    def _caller(self) -> str:
        return next((caller.name for caller in _named_callers(self.incident.pk)), "")

    def _plate(self) -> str:
        number, _, state = self.conceal(self.incident.plate).partition(" ")
        if not any(mark.isdigit() for mark in number) and state:
            return f"{number} {state}"  # Words, such as "no plate".
        return f"{spelling.plate(number, self.alphabet)} {state}".strip()

    def _spoken_code(self) -> str:
        """415 is said as it is typed. A mnemonic such as SUSP cannot be, so it has no answer."""
        code = self.incident.type_code.upper()
        if not code[:1].isdigit():
            return ""
        for phrase in self.center.settings(Phrase):
            if phrase.typed.upper() == code and not phrase.radio_code:
                return phrase.spoken
        return re.sub(r"(?<=\d)(IP|JO)$", lambda suffix: TIME_SUFFIXES[suffix[0]], code)

    def _time_element(self) -> str:
        call = self.incident
        if call.in_progress:
            return "in progress"
        if call.just_occurred:
            return "just occurred"
        if call.minutes_ago and call.minutes_ago < 120:
            return f"{call.minutes_ago} minutes ago"
        return ""

    def _detail(self, reassignment: bool) -> str:
        if reassignment:
            return "priority detail"
        if self.kind.alarm:
            return "alarm detail"
        return "lobby detail" if self.incident.source == Source.DESK else "detail"


def _street_address(call: Incident) -> str:
    """The address alone, in the label's own letter case where the label holds it."""
    found = re.search(re.escape(call.address), call.location, re.IGNORECASE)
    if not call.address:
        return call.location
    return found[0] if found else call.address


def _lowercased(name: str) -> str:
    """ "Bike Theft" becomes "bike theft", and "DUI Driver" becomes "DUI driver"."""
    shouted = name.isupper() and " " in name
    return " ".join(w if w.isupper() and not shouted else w.lower() for w in name.split())
