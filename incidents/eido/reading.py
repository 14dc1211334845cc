"""Turn an EIDO from any system into the few things that make a call.

Only its identifier and time are demanded. A part that cannot be read becomes a warning, because
a call with a flawed part is still a call. URLs in it are shown and never fetched.
"""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from typing import Any

from agencies.problems import NotUnderstood, Problem, TooLarge
from incidents.eido.location import Spot, read_pidf

MAX_COMPONENTS = 1000
MAX_CALLERS = 50
MAX_TEXT = 10_000
LOCATION_ORDER = ("CurrentIncident", "InitialIncident", "Investigation", "Caller")
NOT_THE_SCENE = ("UnitLocation", "Staging")
CALLERS = {"Caller", "ReportingParty"}

Component = dict[str, Any]


@dataclass(frozen=True)
class Remark:
    id: str
    text: str


@dataclass(frozen=True)
class Report:
    tracking_id: str
    updated_at: datetime
    sender: str
    number: str
    common_type: str
    type_code: str
    type_text: str
    priority: int | None
    closed: bool
    spot: Spot
    callers: tuple[tuple[str, str], ...]  # Name and phone.
    units: str
    remarks: tuple[Remark, ...]
    warnings: tuple[str, ...]


def read_eido(eido: Any) -> Report:
    if not isinstance(eido, dict):
        raise NotUnderstood("An EIDO is a JSON object.")
    tracking_id = _text(eido, "$id")
    if not 0 < len(tracking_id) <= 255:
        raise NotUnderstood("The EIDO needs an $id of at most 255 characters.")
    if _text(eido, "eidoVersion").partition(".")[0] != "1":
        raise NotUnderstood("The EIDO needs an eidoVersion of 1.0.")
    if sum(len(part) for part in eido.values() if isinstance(part, list)) > MAX_COMPONENTS:
        raise TooLarge(f"The EIDO has more than {MAX_COMPONENTS:,} components.")
    incident = _first(eido, "incidentComponent")
    priority = incident.get("incidentCommonPriorityNumber")
    statuses = _words(incident, "incidentStatusCommonRegistryText")
    warnings: list[str] = []
    return Report(
        tracking_id=tracking_id,
        updated_at=_updated_at(eido),
        sender=_text(eido, "issuingElementIdentification")[:120] or "another system",
        number=_text(incident, "internalIncidentId")[:40],
        common_type=_text(incident, "incidentTypeCommonRegistryText").upper()[:40],
        type_code=_text(incident, "incidentTypeInternalCode")[:40],
        type_text=_text(incident, "incidentTypeInternalText")[:120],
        priority=min(max(priority, 0), 10) if type(priority) is int else None,
        closed=bool(statuses & {"Closed", "Cancelled"}) and "ReOpened" not in statuses,
        spot=_spot(eido, warnings),
        callers=tuple(_callers(eido))[:MAX_CALLERS],
        units=", ".join(map(_unit, _all(eido, "emergencyResourceComponent")))[:2000],
        remarks=tuple(_remarks(eido)),
        warnings=tuple(warnings),
    )


def _updated_at(eido: Component) -> datetime:
    try:
        moment = datetime.fromisoformat(_text(eido, "lastUpdateTimeStamp"))
        return (moment if moment.tzinfo else moment.replace(tzinfo=UTC)).astimezone(UTC)
    except (ValueError, OverflowError):
        raise NotUnderstood(
            "The EIDO needs a lastUpdateTimeStamp, such as 2026-05-24T16:49:00-07:00."
        ) from None


def _spot(eido: Component, warnings: list[str]) -> Spot:
    def role(location: Component) -> str:
        return _text(location, "locationTypeDescriptionRegistryText")

    def rank(location: Component) -> int:
        return (*LOCATION_ORDER, role(location)).index(role(location))

    for location in sorted(_all(eido, "locationComponent"), key=rank):
        if role(location) in NOT_THE_SCENE:
            continue
        spot = _read(_text(location, "locationByValue", None), warnings)
        crossing = next(iter(_words(location, "intersectingStreetByValue")), "")
        if spot.text and (other := _read(crossing, warnings).text):
            spot = replace(spot, text=f"{spot.text}/{other}")
        described = _text(location, "locationDescriptionText")
        spot = replace(spot, text=spot.text or described or spot.place)
        if spot.text or spot.lat is not None:
            if role(location) not in LOCATION_ORDER[:3]:
                warnings.append(f"The location is marked {role(location)}, not as the scene.")
            return spot
        if url := _text(location, "locationByReferenceUrl", 300):
            warnings.append(f"A location was given only as a link, which was not followed: {url}")
    return Spot()


def _read(pidf: str, warnings: list[str]) -> Spot:
    try:
        return read_pidf(pidf) if pidf else Spot()
    except Problem as problem:
        warnings.append(problem.detail)
        return Spot()


def _unit(resource: Component) -> str:
    status = _words(resource, "unitStatusInternal") or _words(
        resource, "secondaryUnitStatusRegistryText"
    )
    return " ".join([_text(resource, "emergencyResourceName"), *sorted(status)]).strip()


def _name(person: Component) -> str:
    name = _first(_first(person, "ncPersonComponent"), "name")
    parts = (_value(name, part) for part in ("personGivenName", "personSurName"))
    return _value(name, "personFullName") or " ".join(filter(None, parts))


def _is_caller(person: Component) -> bool:
    return bool(CALLERS & _words(person, "personIncidentRoleRegistryText"))


def _callers(eido: Component) -> Iterator[tuple[str, str]]:
    phones = {_text(each, "$id"): _phone(each) for each in _all(eido, "callbackComponent")}
    for person in filter(_is_caller, _all(eido, "personComponent")):
        phone = phones.pop(_text(_first(person, "callBackReference"), "$ref"), "")
        if phone or _name(person):
            yield _name(person)[:120], phone
    yield from (("", phone) for phone in phones.values() if phone)


def _phone(callback: Component) -> str:
    for uri in sorted(_words(callback, "callBackInformationUri"), reverse=True):  # tel: first.
        if number := re.match(r"(?:tel|sips?):(\+?[0-9().-]{3,29})", uri):
            return number[1]
    return ""


def _remarks(eido: Component) -> Iterator[Remark]:
    """Notes, and the people and vehicles, which a dispatcher reads as notes."""

    def remark(component: Component, text: str) -> Remark:
        return Remark(_text(component, "$id", 255), text[:MAX_TEXT])

    for note in _all(eido, "notesComponent"):
        if text := _plain(_text(note, "notesActionComments")):
            yield remark(note, text)
    for person in _all(eido, "personComponent"):
        looks = _value(_first(person, "ncPersonComponent"), "generalAppearanceDescription")
        if not _is_caller(person) and (who := ", ".join(filter(None, [_name(person), looks]))):
            roles = ", ".join(sorted(_words(person, "personIncidentRoleRegistryText")))
            yield remark(person, f"{roles or 'Person'}: {who}")
    for vehicle in _all(eido, "vehicleComponent"):
        item = _first(vehicle, "ncVehicleComponent")
        fields = ("colorDescription", "makeName", "modelName", "description")
        if words := " ".join(filter(None, (_value(item, field) for field in fields))):
            yield remark(vehicle, f"Vehicle: {words}")


def _plain(markup: str) -> str:
    """Notes are HTML. A < that opens no tag, as in "child <5 years", is kept."""
    spaced = re.sub(r"(?i)<(?:br|/p|/div|/li)[^<>]*>", "\n", markup)
    return html.unescape(re.sub(r"</?[A-Za-z][^<>]*>", "", spaced)).replace("\0", "").strip()


def _all(parent: Component, name: str) -> list[Component]:
    value = parent.get(name)
    items = value if isinstance(value, list) else [value]
    return [item for item in items if isinstance(item, dict)]


def _first(parent: Component, name: str) -> Component:
    return next(iter(_all(parent, name)), {})


def _text(parent: Component, name: str, length: int | None = MAX_TEXT) -> str:
    value = parent.get(name)
    return value.strip()[:length] if isinstance(value, str) else ""


def _words(parent: Component, name: str) -> set[str]:
    value = parent.get(name)
    items = value if isinstance(value, list) else [value]
    return {item for item in items if isinstance(item, str)}


def _value(parent: Component, name: str) -> str:
    """NIEM wraps each string in a list of objects."""
    return _text(_first(parent, name), "value")
