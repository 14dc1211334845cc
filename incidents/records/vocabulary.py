"""What can be asked, what can come back, and how both are compared."""

import unicodedata
from dataclasses import dataclass

from django.db import models

MAX_PLATE = 12
TOO_LATE = "nothing came back in time"


class CheckKind(models.TextChoices):
    PLATE = "plate"
    VIN = "vin", "VIN"
    PERSON = "person"
    LICENSE = "license", "License or ID number"
    FIREARM = "firearm"
    MOBILE_ID = "mobile_id", "Mobile ID"


class HitKind(models.TextChoices):
    """Findings that are withheld until the unit is clear to copy, the most urgent first."""

    ARMED = "armed", "Armed and dangerous"
    FELONY_VEHICLE = "felony_vehicle", "Felony vehicle"
    STOLEN_VEHICLE = "stolen_vehicle", "Stolen vehicle"
    STOLEN_FIREARM = "stolen_firearm", "Stolen firearm"
    WARRANT = "warrant"
    STOLEN_PLATE = "stolen_plate", "Lost or stolen plate"
    MISSING_PERSON = "missing_person", "Missing person"
    BOLO = "bolo", "BOLO"
    OTHER = "other", "Other hit"
    WATCH_LIST = "watch_list", "Watch list"
    OFFICER_SAFETY = "officer_safety", "Officer safety information"
    WEAPONS_PERMIT = "weapons_permit", "Weapons permit"


class FileKind(models.TextChoices):
    """Findings that are only on file."""

    REGISTRATION = "registration"
    DRIVER_STATUS = "driver_status", "Driver status"
    IDENTITY = "identity"
    DEALER_RECORD = "dealer_record", "Dealer record of sale"
    ASSAULT_WEAPON = "assault_weapon", "Assault weapon record"


FINDING_KINDS = [*HitKind.choices, *FileKind.choices]


class SourceState(models.TextChoices):
    ANSWERED = "answered"
    WAITING = "waiting"
    NO_ANSWER = "no_answer", "Did not answer"
    NOT_CONFIGURED = "not_configured", "Not configured"


@dataclass(frozen=True)
class Found:
    kind: str
    summary: str = ""
    details: str = ""
    vehicle: str = ""
    make: str = ""
    held_by: str = ""
    local: bool = False
    near: bool = False  # Alike, but not confirmed by a birth date or a state.


@dataclass(frozen=True)
class Answer:
    source: str
    state: str = SourceState.ANSWERED
    reason: str = ""
    found: tuple[Found, ...] = ()


def bare(text: str) -> str:
    """Capitals and digits alone, so that 1sam-123 is 1SAM123 and O'Néil is ONEIL."""
    return "".join(mark for mark in unicodedata.normalize("NFKD", text).upper() if mark.isalnum())
