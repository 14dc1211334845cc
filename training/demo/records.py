"""Fictional records, so that checks can hit and the directory has someone in it."""

from datetime import date, time
from random import Random

from incidents.actions.bolos import issue_bolo
from incidents.actions.hazards import add_hazard
from incidents.models.desk import Contact
from incidents.models.hot_list import HotListEntry
from journal.actors import Actor
from training import people

HAZARDS = {
    "12 Oak St": "Large dog loose in the side yard. Resident has been hostile to officers.",
    "Starlite Motel": "Repeated fights in the back lot. Two officers advised.",
}
CONTACTS = {
    "Hookline Towing": "tow",
    "Valley Power and Light": "utility",
    "Public Works": "roads",
    "County Coroner": "coroner",
}
A_YEAR_OF_HOURS = 365 * 24


def add_town_hazards(actor: Actor) -> None:
    for location, text in HAZARDS.items():
        add_hazard(actor=actor, location=location, text=text, lasting=True)


def add_records(actor: Actor, chance: Random) -> None:
    center = actor.center
    if HotListEntry.objects.filter(center=center).exists():
        return
    for plate, car in people.STOLEN_CARS:
        color, make = car.split()
        HotListEntry.objects.create(
            center=center, plate=plate, color=color, make=make, held_by="Practice data"
        )
    HotListEntry.objects.create(
        center=center,
        kind="warrant",
        last_name="Foxglove",
        first_name="Vic",
        born=date(1985, 4, 12),
        summary="Failure to appear, bail $5,000",
        held_by="Practice data",
    )
    for name, service in CONTACTS.items():
        Contact.objects.create(
            center=center,
            name=name,
            service=service,
            phone=people.phone(chance),
            after_hours_phone=people.phone(chance),
            opens=time(8),
            closes=time(17),
        )
    issue_bolo(
        actor=actor,
        hours=A_YEAR_OF_HOURS,
        summary="Van seen at three package thefts",
        details="Ladder rack and a dented rear door. Stop and identify the driver.",
        color="white",
        make="Ford",
        body="van",
        plate="6VAN202",
    )
