from datetime import date
from typing import TypedDict

from django.db.models import QuerySet

from agencies.models.centers import Center
from journal.sections import section
from radio.models.calls import PersonDescription, RadioCall, VehicleDescription


class RadioCallRow(TypedDict):
    id: int
    incident: str
    channel: str
    plain_language: bool
    precautions: bool
    pursuit: bool
    shooting: bool
    staging: bool


class DescriptionRow(TypedDict):
    id: int
    incident: str
    other: str
    last_seen: str
    direction: str


class VehicleRow(DescriptionRow):
    color: str
    year: int | None
    make: str
    body: str
    plate: str
    plate_state: str
    vin: str


class PersonRow(DescriptionRow):
    name: str
    race: str
    gender: str
    age: str
    born: date | None
    height: str
    weight: str
    hair: str
    eyes: str
    headwear: str
    top: str
    bottom: str
    footwear: str


def radio_calls(center: Center) -> QuerySet[RadioCall]:
    rows = RadioCall.objects.filter(incident__center=center).exclude(incident__status="closed")
    return rows.select_related("incident")


def vehicles(center: Center) -> QuerySet[VehicleDescription]:
    rows = VehicleDescription.objects.filter(incident__center=center, withdrawn=False)
    return rows.exclude(incident__status="closed").select_related("incident")


def people(center: Center) -> QuerySet[PersonDescription]:
    rows = PersonDescription.objects.filter(incident__center=center, withdrawn=False)
    return rows.exclude(incident__status="closed").select_related("incident")


@section("radio_calls", RadioCall, radio_calls, call="incident")
def radio_call_row(call: RadioCall) -> RadioCallRow:
    return {
        "id": call.pk,
        "incident": call.incident.number,
        "channel": call.channel_name,
        "plain_language": call.plain_language,
        "precautions": call.precautions,
        "pursuit": call.pursuit,
        "shooting": call.shooting,
        "staging": call.staging,
    }


@section("vehicle_descriptions", VehicleDescription, vehicles, call="incident")
def vehicle_row(vehicle: VehicleDescription) -> VehicleRow:
    return {
        "id": vehicle.pk,
        "incident": vehicle.incident.number,
        "color": vehicle.color,
        "year": vehicle.year,
        "make": vehicle.make,
        "body": vehicle.body,
        "other": vehicle.other,
        "plate": vehicle.plate,
        "plate_state": vehicle.plate_state,
        "vin": vehicle.vin,
        "last_seen": vehicle.last_seen,
        "direction": vehicle.direction,
    }


@section("person_descriptions", PersonDescription, people, call="incident")
def person_row(person: PersonDescription) -> PersonRow:
    return {
        "id": person.pk,
        "incident": person.incident.number,
        "name": person.name,
        "race": person.race,
        "gender": person.gender,
        "age": person.age,
        "born": person.born,
        "height": person.height,
        "weight": person.weight,
        "hair": person.hair,
        "eyes": person.eyes,
        "headwear": person.headwear,
        "top": person.top,
        "bottom": person.bottom,
        "footwear": person.footwear,
        "other": person.other,
        "last_seen": person.last_seen,
        "direction": person.direction,
    }
