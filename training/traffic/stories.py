"""What callers say. A story suits any incident type whose description has one of its words."""

import re
from dataclasses import dataclass
from random import Random

from training import people


@dataclass(frozen=True)
class Story:
    words: str  # A pattern for the type's description.
    weight: int  # How common such calls are.
    sites: str  # a: an address, c: a corner, p: a place. Repeats make one likelier.
    tellings: tuple[str, ...]
    finding: str  # What the officer notes on scene.

    def suits(self, description: str) -> bool:
        return re.search(self.words, description, re.IGNORECASE) is not None

    def tell(self, chance: Random) -> str:
        return chance.choice(self.tellings).format(
            car=people.car(chance),
            plate=people.plate(chance),
            person=people.description(chance),
            way=chance.choice(["north", "south", "east", "west"]),
        )


def _story(words: str, weight: int, sites: str, *tellings: str, finding: str) -> Story:
    return Story(words, weight, sites, tellings, finding)


# The first that suits a type is its story, so the narrower ones come first.
STORIES = [
    _story(
        r"(robbery|panic|hold.?up|duress) alarm",
        1,
        "p",
        "Silent alarm from the front counter. No answer on the call back.",
        finding="Employee came out to meet us. Set off by accident.",
    ),
    _story(
        r"^(?!.*(fire|medical|car|vehicle)).*alarm",
        9,
        "aap",
        "Audible, rear door and hall motion. Keyholder is 20 minutes out.",
        "Audible, garage entry. No answer at the premises.",
        finding="Checked all doors and windows. Secure.",
    ),
    _story(
        "domestic|family",
        5,
        "a",
        "Neighbor hears a couple yelling and things breaking. Children live there.",
        "Caller's ex is pounding on the door and will not leave. Drives a {car}.",
        finding="Parties separated. One is leaving for the night.",
    ),
    _story(
        "noise|music|party",
        7,
        "a",
        "Loud music from the back yard for two hours. Caller wants no contact.",
        finding="Resident advised, and turned it down.",
    ),
    _story(
        "disturb|fight",
        9,
        "acp",
        "Two men shoving each other out front. No weapons seen.",
        "Someone is shouting at passers-by: {person}.",
        finding="Verbal only. Everyone is moving along.",
    ),
    _story(
        "suspicious veh|abandoned",
        6,
        "ac",
        "A {car}, plate {plate}, has been parked with its lights off for hours.",
        finding="Vehicle is unoccupied and locked.",
    ),
    _story(
        "suspicious|prowler",
        9,
        "aac",
        "Someone is trying car doors: {person}. Last seen walking {way}.",
        "Someone is looking over the side gate: {person}.",
        finding="Checked the area. Nobody matching.",
    ),
    _story(
        "stolen veh|vehicle theft|auto theft",
        3,
        "a",
        "Caller's {car}, plate {plate}, was taken overnight. All keys are accounted for.",
        finding="Owner signed the report. No glass on the ground.",
    ),
    _story(
        "shoplift",
        4,
        "p",
        "Security saw someone leave with a full bag, heading {way}: {person}.",
        finding="Store has video and wants to prosecute.",
    ),
    _story(
        "burglary",
        4,
        "a",
        "Caller found a window broken and things moved, and is waiting outside.",
        finding="Point of entry is a side window. Nobody inside.",
    ),
    _story(
        "robbery",
        1,
        "pc",
        "Caller was pushed down and their phone taken. Suspect ran {way}: {person}.",
        "Suspect demanded cash and left {way} in a {car}. Said he had a gun; none seen.",
        finding="Victim is shaken and declines medical. Getting a description.",
    ),
    _story(
        "^(?!.*identity).*theft",
        6,
        "aap",
        "A package was taken from the entry this morning. Caller has camera video.",
        "Bicycle taken; the lock was cut. Nobody seen.",
        finding="Took a statement and the video.",
    ),
    _story(
        "hit.and.run",
        2,
        "c",
        "A {car} hit the caller's car and kept going {way}. Plate may be {plate}.",
        finding="Paint transfer on the left side. One witness.",
    ),
    _story(
        "collision|accident|crash",
        7,
        "c",
        "A {car} and a pickup, blocking one lane. Both drivers are out.",
        finding="Vehicles are out of the road. Drivers are exchanging information.",
    ),
    _story(
        "reckless|dui|drunk driv",
        4,
        "c",
        "A {car}, plate {plate}, is weaving across lanes, heading {way}.",
        finding="Drove the route. Unable to locate.",
    ),
    _story(
        "welfare",
        6,
        "a",
        "Caller's father, 82, has not answered his phone since yesterday.",
        "Mail is piling up and the dog has barked for two days.",
        finding="Made contact. The resident is fine and will call family.",
    ),
    _story(
        "trespass|unwanted",
        5,
        "p",
        "Someone was told to leave and refuses: {person}.",
        finding="Warned for trespass, and left.",
    ),
    _story(
        "vandal|mischief|graffiti",
        3,
        "ap",
        "Fresh spray paint on the fence. Happened overnight.",
        finding="Photographed the damage.",
    ),
    _story(
        "parking",
        4,
        "a",
        "A {car}, plate {plate}, is blocking the caller's driveway.",
        finding="Found the owner, who moved it.",
    ),
    _story(
        "^(?!.*sex).*(assault|battery)",
        2,
        "apc",
        "Caller was punched and is bleeding from the lip. Suspect went {way}: {person}.",
        finding="Victim declines transport. Suspect is known to the victim.",
    ),
    _story(
        "shots",
        1,
        "ac",
        "Caller heard four or five shots, then a car speeding {way}.",
        finding="No victim and no casings so far. Knocking on doors.",
    ),
    _story(
        "hang.?up",
        3,
        "a",
        "Open line with voices in the background. Busy on the call back.",
        finding="A child was playing with the phone.",
    ),
    _story(
        "animal|dog",
        2,
        "c",
        "A large brown dog is running in and out of traffic.",
        finding="Dog is back with its owner.",
    ),
]


ANY_CALL = _story("", 1, "acp", "Caller asks for an officer.", finding="Spoke with the caller.")


def story_for(description: str) -> Story | None:
    return next((story for story in STORIES if story.suits(description)), None)
