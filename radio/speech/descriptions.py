"""Vehicles and people, always read in the same order so that a listener can copy them."""

from dataclasses import dataclass
from datetime import date

from radio.speech import spelling
from radio.speech.addresses import DIRECTIONS
from radio.speech.numbers import Alphabet, birth_date
from radio.speech.wording import mid_sentence, with_article


@dataclass(frozen=True)
class Vehicle:
    color: str = ""
    year: int | None = None
    make: str = ""
    body: str = ""
    other: str = ""
    plate: str = ""
    plate_state: str = ""
    vin: str = ""
    last_seen: str = ""
    direction: str = ""


@dataclass(frozen=True)
class Person:
    name: str = ""
    race: str = ""
    gender: str = ""
    age: str = ""
    born: date | None = None
    height: str = ""
    weight: str = ""
    hair: str = ""
    eyes: str = ""
    headwear: str = ""
    top: str = ""
    bottom: str = ""
    footwear: str = ""
    other: str = ""
    last_seen: str = ""
    direction: str = ""


def describe_vehicle(vehicle: Vehicle, alphabet: Alphabet) -> str:
    """Color, year, make, body, other, plate, last seen, direction."""
    license_plate = spelling.plate(vehicle.plate, alphabet)
    noun = _joined(vehicle.make, mid_sentence(vehicle.body))
    looks = _joined(vehicle.color.lower(), str(vehicle.year or ""), noun)
    return _listed(
        with_article(looks) if noun else looks,
        mid_sentence(vehicle.other),
        _joined(vehicle.plate_state, "license", license_plate or "unknown"),
        vehicle.vin and f"VIN {spelling.serial(vehicle.vin, alphabet)}",
        whereabouts(vehicle),
    )


def describe_person(person: Person, alphabet: Alphabet) -> str:
    """Name, race, gender, age, height, weight, hair and eyes, clothing from the top down."""
    clothing = (person.headwear, person.top, person.bottom, person.footwear)
    return _listed(
        spelling.name(person.name, alphabet),
        with_article(_joined(person.race, person.gender.lower())) if person.gender else person.race,
        f"age {person.age}" if person.age[:1].isdigit() else person.age,
        f"born {birth_date(person.born)}" if person.born else "",
        height(person.height),
        f"{person.weight} pounds" if person.weight.isdigit() else person.weight,
        _with_noun(person.hair.lower(), "hair"),
        _with_noun(person.eyes.lower(), "eyes"),
        *map(mid_sentence, clothing),
        mid_sentence(person.other),
        whereabouts(person),
    )


def whereabouts(subject: Vehicle | Person) -> str:
    """ "last seen at the bank, westbound on Iron Point"."""
    place = subject.last_seen and f"last seen {subject.last_seen}"
    first, _, rest = subject.direction.partition(" ")
    compass = DIRECTIONS.get(first.upper().replace("/", "").removesuffix("B"))
    return _listed(place, _joined(f"{compass.lower()}bound" if compass else first, rest))


def height(text: str) -> str:
    """5'10", 5-10 and 510 are all "5 foot 10"; anything else is read as typed."""
    digits = text.translate(str.maketrans("", "", "'\"- "))
    if not (digits.isdecimal() and len(digits) <= 3 and digits[0] in "234567"):
        return text
    inches = int(digits[1:] or 0)
    if inches > 11:
        return text
    return f"{digits[0]} foot {inches}" if inches else f"{digits[0]} feet"


def _with_noun(text: str, noun: str) -> str:
    return text if not text or noun in text or text == "bald" else f"{text} {noun}"


def _joined(*parts: str) -> str:
    return " ".join(filter(None, parts))


def _listed(*parts: str) -> str:
    return ", ".join(filter(None, parts))
