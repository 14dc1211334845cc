"""Plainly fictional people, phones and cars."""

from random import Random

_list = str.split

GIVEN = _list("""
    Alex Ana Ben Carla Dana Devon Elena Frank Grace Hugo Imani Jamal Jo Kim Lena Luis Maya Mei Nate
    Omar Pat Priya Quinn Rosa Sam Tess Uma Vic Wes Yara
""")
FAMILY = _list("""
    Ashgrove Birchall Copperton Dunmere Eastlake Fernhill Greywell Hollowby Ivesdale Juniper
    Kettleby Larkfield Marlowe Northcote Oakhurst Pennywell Quillon Redfern Stonebrook Thistlewood
    Underhill Valemont Westerby Yarrow Amberly Brightwell Coldbrook Daleford Elmsworth Foxglove
""")
COLORS = _list("white black silver gray blue red green tan")
MAKES = _list("Honda Toyota Ford Chevrolet Nissan Subaru Jeep Hyundai Dodge")
STOLEN_CARS = [("7XYZ999", "black Nissan"), ("5HOT123", "red Ford"), ("8RUN404", "white Jeep")]


def name(chance: Random) -> str:
    return f"{chance.choice(GIVEN)} {chance.choice(FAMILY)}"


def phone(chance: Random) -> str:
    """555-0100 to 555-0199 are set aside for fiction."""
    return f"555-01{chance.randrange(100):02}"


def plate(chance: Random) -> str:
    letters = "".join(chance.choices("ABCDEFGHJKLMNPRSTUVWXYZ", k=3))
    return f"{chance.randint(4, 9)}{letters}{chance.randrange(1000):03}"


def car(chance: Random) -> str:
    return f"{chance.choice(COLORS)} {chance.choice(MAKES)}"


def description(chance: Random) -> str:
    top = chance.choice(["hoodie", "jacket", "T-shirt", "ball cap", "coat"])
    who = chance.choice(["man", "man", "woman"])
    return f"{who} in {chance.choice('23345')}0s, {chance.choice(COLORS)} {top}"
