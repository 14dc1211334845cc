"""Names for fictional streets and places."""

from collections.abc import Iterator
from random import Random

_list = str.split

# Downtown's east-west streets, south to north. The documented examples use Oak St.
TREE_STREETS = _list("""
    Willow Cedar Elm Pine Main Oak Maple Birch Walnut
""")

AVENUES = _list("""
    Mill Canal Orchard Quarry Harvest Granite Mission Summit Prospect Union Foundry Vineyard
    Meridian Liberty Pioneer Sunset Lakeview College Railroad Fairground Airport Canyon Ranch
    Signal Heritage Commerce Reservoir Telegraph
""")

_WORDS = _list("""
    Acorn Alder Antler Aspen Badger Barley Bayberry Beacon Bluebell Bobcat Bramble Buckeye
    Cactus Camellia Canary Cardinal Cascade Chestnut Clover Cobble Comet Condor Copper Coyote
    Cricket Cypress Daisy Dogwood Dove Eagle Egret Ember Falcon Fennel Finch Flint Garnet Ginger
    Hawthorn Hazel Heather Heron Hickory Holly Indigo Iris Ivy Jasmine Juniper Kestrel Lantern
    Larkspur Laurel Lilac Linden Lupine Magnolia Mallard Manzanita Marigold Mesa Mulberry Myrtle
    Nutmeg Olive Opal Oriole Osprey Otter Pebble Pelican Pepper Pheasant Plover Poppy Primrose
    Quail Raven Redbud Robin Rosemary Saddle Saffron Sage Sandpiper Sequoia Sorrel Sparrow
    Spruce Starling Sumac Sycamore Tamarack Teal Thistle Timber Topaz Trillium Tulip Violet
    Wagon Warbler Wisteria Wren Yarrow Zinnia
""")
_HEADS = _list("""
    Amber Autumn Bear Black Bright Cold Deer Elk Fair Fox Gold Green High Iron King Lone Misty
    Moon Old Rain Red Rock Shadow Silver Snow Spring Star Stone Sweet White Wild Wolf
""")
_TAILS = _list("""
    Bluff Brook Creek Crest Field Gate Glen Grove Haven Hollow Knoll Meadow Ridge
""")

CHAIN = "Penny Mart"
DOWNTOWN_PLACES = [
    "City Hall",
    "Police Station",
    "Public Library",
    "Post Office",
    "First Valley Bank",
    "Rialto Theater",
    "Rusty Anchor Tavern",
    "Blue Plate Diner",
    "Transit Center",
    "Grand Hotel",
]
OUTLYING_PLACES = [
    "Community Hospital",
    "Central High School",
    "Eastside Middle School",
    "Hillside Elementary School",
    "Town Square Mall",
    "Starlite Motel",
    "Gateway Apartments",
    "Harvest Foods",
    "Fuel Depot",
    "Lucky Lanes Bowling",
    "Fire Station 2",
    "Golden Years Care Home",
    "Ace Self Storage",
    "Corner Pharmacy",
]


def ordinal(number: int) -> str:
    ending = {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
    return f"{number}{'th' if 10 < number % 100 < 14 else ending}"


def neighborhood_names(chance: Random) -> Iterator[str]:
    """Street names without their suffix, no two alike."""
    yield from chance.sample(_WORDS, len(_WORDS))
    pairs = [f"{head} {tail}" for head in _HEADS + _WORDS for tail in _TAILS]
    yield from chance.sample(pairs, len(pairs))
