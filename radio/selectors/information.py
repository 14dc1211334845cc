"""BOLOs and records returns as the plain strings that a template may use."""

import re

from agencies.models.centers import Center
from agencies.phonetics import alphabet
from incidents.models.bolos import Bolo
from incidents.models.checks import Finding, RecordsCheck, Source
from incidents.records.vocabulary import CheckKind, FileKind, HitKind
from incidents.selectors.checks import coverage, gaps_in, hits_of, listed, rule_for
from radio.composing import Verbatim, spoken, without_diseases
from radio.models.policy import RadioPolicy
from radio.speech import spelling
from radio.speech.descriptions import (
    Person,
    Vehicle,
    describe_person,
    describe_vehicle,
    whereabouts,
)
from radio.speech.wording import brief, mid_sentence, with_article

SAID_AS: dict[str, str] = {
    HitKind.ARMED: "armed and dangerous",
    HitKind.FELONY_VEHICLE: "as a felony vehicle",
    HitKind.STOLEN_VEHICLE: "stolen",
    HitKind.STOLEN_FIREARM: "stolen",
    HitKind.WARRANT: "with a warrant",
    HitKind.STOLEN_PLATE: "lost or stolen",
    HitKind.MISSING_PERSON: "as a missing person",
    HitKind.BOLO: "with a hit",
    HitKind.OTHER: "with a hit",
    HitKind.WATCH_LIST: "with a watch list hit",
    HitKind.OFFICER_SAFETY: "with officer safety information",
    HitKind.WEAPONS_PERMIT: "with a weapons permit",
}
SUBJECTS: dict[str, str] = {
    CheckKind.PLATE: "that plate",
    CheckKind.VIN: "that VIN",
    CheckKind.FIREARM: "that firearm",
}
TOPIC_WORDS = 5
READ_BACK = (FileKind.REGISTRATION, FileKind.DRIVER_STATUS, FileKind.IDENTITY)


def bolo_fields(center: Center, bolo: Bolo) -> dict[str, str]:
    letters = alphabet(center)
    car = Vehicle(bolo.color, bolo.year, bolo.make, bolo.body, "", bolo.plate, bolo.state)
    vehicle = describe_vehicle(car, letters) if bolo.vehicle or bolo.plate else ""
    looks = ("race", "gender", "age", "born", "height", "weight", "hair", "eyes")
    person = Person(bolo.name, top=bolo.clothing, **{name: getattr(bolo, name) for name in looks})
    at_a_glance = Person(race=bolo.race, gender=bolo.gender, top=bolo.clothing)
    recap = [
        whereabouts(Vehicle(direction=bolo.direction)),
        vehicle,
        describe_person(at_a_glance, letters),
    ]
    summary = spoken(center, bolo.summary)
    opening = re.split(r"[,;.:] ", summary)[0]
    has_topic = bolo.kind.lead_in and len(opening.split()) <= TOPIC_WORDS
    # An Amber alert from a feed has its descriptions only in its details, so more are read.
    words = RadioPolicy.resolve(center).details_words * (2 if bolo.kind.opens_incident else 1)
    details = without_diseases(center, bolo.details.removeprefix(bolo.summary).lstrip(" -."))
    cautions = {"armed and dangerous": bolo.armed, "felony": bolo.felony}
    return {
        "kind": bolo.kind_name,
        "headline": _led_in(bolo, summary),
        "topic": _led_in(bolo, opening) if has_topic else bolo.kind_name,
        "origin": bolo.origin,
        "area": bolo.area if len(bolo.area) < 40 else "",
        "summary": summary,
        "caution": ", ".join(said for said, applies in cautions.items() if applies),
        "vehicle": vehicle,
        "person": describe_person(person, letters),
        "whereabouts": whereabouts(Vehicle(last_seen=bolo.last_seen, direction=bolo.direction)),
        "details": spoken(center, brief(details, words)),
        "recap": ", ".join(filter(None, recap)),
        "number": Verbatim(bolo.incident.number if bolo.incident else ""),
        "reason": "" if bolo.ended_why == "Canceled" else spoken(center, bolo.ended_why),
    }


def _led_in(bolo: Bolo, summary: str) -> str:
    """ "BOLO for a robbery", but not "Amber alert for Amber Alert in Oak County"."""
    if bolo.kind_name.lower() in summary.lower():
        return summary
    return f"{bolo.kind.lead_in or f'{bolo.kind_name},'} {summary}"


def return_fields(
    center: Center, check: RecordsCheck, *, read_back: bool, on_request: bool = False
) -> dict[str, str]:
    """What may be said without asking first. An assault weapon record is never among it."""
    letters = alphabet(center)
    findings = list(Finding.objects.filter(records_check=check))
    on_file = [_on_file(each) for each in findings if read_back and each.kind in READ_BACK]
    dealer = [each.summary for each in findings if each.kind == FileKind.DEALER_RECORD]
    firearm = ["there is a dealer record of sale on file"] if dealer else []
    if on_request and not any(each.kind == FileKind.ASSAULT_WEAPON for each in findings):
        firearm += dealer  # Beside such a record, the dealer's may describe the same weapon.
    sources = Source.objects.filter(records_check=check)
    covered = coverage(sources, hit=check.stage != check.Stage.NO_HIT)
    return {
        "subject": SUBJECTS.get(check.kind) or check.last_name.title() or "your subject",
        "spelled": spelling.plate(check.plate, letters)
        or spelling.serial(check.number, letters)
        or spelling.name(f"{check.last_name} {check.first_name}", letters),
        "on_file": ". ".join(filter(None, on_file)),
        "firearm": ", ".join(filter(None, firearm)),
        "coverage": Verbatim(f"{covered[:1].lower()}{covered[1:]} {check.not_covered}"),
    }


def hit_fields(center: Center, check: RecordsCheck) -> dict[str, str]:
    if check.stage != check.Stage.RELEASED:
        raise ValueError("A hit has no words until the unit is clear to copy")
    # The details of a hit on a weapon would give away what its own record may not.
    quiet = check.findings.filter(kind=FileKind.ASSAULT_WEAPON).exists() and check.number
    found = hits_of(check)
    hits = dict.fromkeys(_hit(center, hit, details=not quiet) for hit in found)
    gaps = gaps_in(Source.objects.filter(records_check=check))
    return {
        **return_fields(center, check, read_back=False),
        "hits": ", and ".join(hits),
        "sources": Verbatim(listed(list(dict.fromkeys(hit.source for hit in found)))),
        "coverage": Verbatim(" ".join([*gaps, check.not_covered])),
        "occupied": "is it occupied" if check.kind in (CheckKind.PLATE, CheckKind.VIN) else "",
    }


def _hit(center: Center, hit: Finding, *, details: bool) -> str:
    rule = rule_for(center, hit.kind)
    said = [rule.said_as or SAID_AS[hit.kind]]
    if rule.voice_details and details:
        said[0] += f" on {with_article(mid_sentence(hit.vehicle))}" if hit.vehicle else ""
        said += [spoken(center, hit.summary.rstrip(". ")), hit.held_by and f"out of {hit.held_by}"]
    return ", ".join(filter(None, [*said, "a near match only" if hit.near else ""]))


def _on_file(finding: Finding) -> str:
    registered = finding.kind == FileKind.REGISTRATION and finding.vehicle
    vehicle = f"registered to {with_article(finding.vehicle)}" if registered else ""
    return ", ".join(filter(None, [vehicle, mid_sentence(finding.summary)]))
