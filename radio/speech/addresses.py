"""A location in words, and the other way of saying it when it is repeated."""

import re
from dataclasses import astuple, dataclass

from radio.speech.numbers import Alphabet, house_number_digits, house_number_grouped

DIRECTIONS = {
    "N": "North", "S": "South", "E": "East", "W": "West",
    "NE": "Northeast", "NW": "Northwest", "SE": "Southeast", "SW": "Southwest",
}  # fmt: skip
STREET_TYPES = {
    "ALY": "Alley", "AV": "Avenue", "AVE": "Avenue", "BL": "Boulevard", "BLVD": "Boulevard",
    "CIR": "Circle", "CT": "Court", "DR": "Drive", "EXPY": "Expressway", "FWY": "Freeway",
    "HWY": "Highway", "LN": "Lane", "PKWY": "Parkway", "PL": "Place", "PLZ": "Plaza",
    "RD": "Road", "SQ": "Square", "ST": "Street", "TER": "Terrace", "TRL": "Trail", "WY": "Way",
}  # fmt: skip
LEADING = {"ST": "Saint", "DR": "Doctor", "MT": "Mount", "FT": "Fort", "HWY": "Highway"}
SUBLOCATIONS = {"APT": "apartment", "STE": "suite", "BLDG": "building", "RM": "room", "SP": "space"}

HOUSE = re.compile(r"(\d{1,8}(?:-?[A-Za-z])?) (?:(1/2) )?((?:block|blk)(?: of)? )?(.+)", re.I)
NEAR = re.compile(r"(?:near )+", re.IGNORECASE)
CROSSING = re.compile(r" ?[/\\&@] ?| and ", re.IGNORECASE)
INSIDE = re.compile(
    r",? (?=#|(?:apt|apartment|ste|suite|unit|bldg|rm|room|sp|space)\b\.? ?#?\w{1,5}$)", re.I
)
COORDINATES = re.compile(r"-?\d+\.\d+[, ]+-?\d+\.\d+")


@dataclass(frozen=True)
class SpokenAddress:
    written: str
    digits: str
    grouped: str
    both_ways: str


def speak_address(label: str, alphabet: Alphabet) -> SpokenAddress:
    """For "221 RANDALL DR": "221 Randall Drive", "2-2-1 ..." and "two twenty-one ..."."""
    label = " ".join(label.split())
    if near := NEAR.match(label):
        spot = speak_address(label[near.end() :], alphabet)
        return SpokenAddress(*(f"near {said}" for said in astuple(spot)))
    house = HOUSE.fullmatch(label)
    if house and not CROSSING.search(house[4]):
        number, half, block, rest = house.groups()
        tail = f"{' and a half' if half else ''}{' block of' if block else ''} {street(rest)}"
        digits = house_number_digits(number, alphabet)
        grouped = house_number_grouped(number, alphabet) + tail
        both_ways = f"{digits}, {grouped}" if len(number) > 1 else grouped
        return SpokenAddress(number.upper() + tail, digits + tail, grouped, both_ways)
    if COORDINATES.search(label):
        return SpokenAddress(label, label, label, label)
    streets = [street(name) for name in CROSSING.split(label) if name]
    said = " and ".join(streets)
    return SpokenAddress(said, said, said, said)


def split_sublocation(label: str) -> tuple[str, str]:
    """For a location that the map did not read: "12 Oak St apt 4" is "12 Oak St" and "apt 4"."""
    address, *inside = INSIDE.split(label, maxsplit=1)
    return address, "".join(inside)


def reads_as_a_location(text: str) -> bool:
    """ "40 Elm St" and "Oak/5th" do; "2 suspects running" and "w/ a knife" do not."""
    is_address = HOUSE.fullmatch(text) and any(_is_type(w.rstrip(".,")) for w in text.split()[2:])
    return bool(is_address or re.search(r"\w\w ?[/&] ?\w\w", text))


def street(name: str) -> str:
    """ "E BIDWELL ST" is "East Bidwell Street", while "E ST" stays "E Street"."""
    name, comma, rest = name.partition(",")
    parts = name.split()
    keys = [part.upper().rstrip(".") for part in parts]
    said = []
    for index, (part, key) in enumerate(zip(parts, keys, strict=True)):
        before, after = keys[:index], keys[index + 1 :]
        is_the_name = len(after) == 1 and _is_type(after[0])
        if key in DIRECTIONS and not is_the_name and _has_direction(before, after):
            said.append(DIRECTIONS[key])
        elif key in LEADING and after and all(word in DIRECTIONS for word in before):
            said.append(LEADING[key])
        elif key in STREET_TYPES and before:
            said.append(STREET_TYPES[key])
        else:
            said.append(proper(part) if name.isupper() or name.islower() else part)
    return " ".join(said) + comma + rest


def cross_streets(names: list[str]) -> str:
    """Cross streets go by their bare names, as in "cross of Pennsylvania"."""
    bare = []
    for name in names:
        *rest, last = street(name).split() or [""]
        bare.append(" ".join(rest) if _is_type(last) and len("".join(rest)) > 1 else street(name))
    return " and ".join(dict.fromkeys(filter(None, bare)))


def sublocation(text: str, alphabet: Alphabet) -> str:
    """ "APT 12B" is "apartment 12 Boy"."""
    said: list[str] = []
    for word in text.replace("#", " # ").split():
        key = word.upper().rstrip(".")
        lettered = re.fullmatch(r"(\d*)-?([A-Z])", key)
        if key == "#":
            said += [] if said else ["number"]
        elif lettered and (lettered[1] or word == text.split()[-1]):
            said += [lettered[1], alphabet.get(lettered[2], lettered[2])]
        else:
            said.append(SUBLOCATIONS.get(key, word.lower() if text.isupper() else word))
    return " ".join(filter(None, said))


def proper(word: str) -> str:
    """One word of a name that was stored or typed in a single case."""
    if ordinal := re.fullmatch(r"0*(\d+(?:ST|ND|RD|TH))", word.upper()):
        return ordinal[1].lower()
    return word.upper() if any(mark.isdigit() for mark in word) else word.capitalize()


def _is_type(word: str) -> bool:
    return word.upper() in STREET_TYPES or word.title() in STREET_TYPES.values()


def _has_direction(before: list[str], after: list[str]) -> bool:
    # "Avenue E" is a name; "Main St E" has a direction.
    return bool(after) if not before else not after and len(before) > 1
