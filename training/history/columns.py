"""Which columns of a city's calls-for-service file hold what."""

import re
from collections.abc import Mapping, Sequence

from agencies.problems import NotUnderstood

# Our field, and the headers that usually mean it, best first. Case and punctuation are ignored.
USUAL = {
    "number": "number cadnumber cadeventnumber incidentnumber incidentnum callnumber eventnumber "
    "incidentid id",
    "received": "received receivedat receiveddatetime receivedtime calldatetime calltime datetime "
    "originaltimequeued timecreate createdat timestamp",
    "dispatched": "dispatched dispatchedat dispatchdatetime dispatchtime timedispatch",
    "arrived": "arrived arrivedat onscenedatetime onscenetime arrivedtime arrivaltime timearrive",
    "cleared": "cleared clearedat closedatetime closetime cleartime closedat timeclosed",
    "type": "type typecode calltypefinal finalcalltype calltype incidenttype naturecode nature",
    "description": "description calltypefinaldesc calltypedesc typedescription typetext",
    "priority": "priority priorityfinal finalpriority",
    "location": "location intersectionname address blockaddress incidentlocation",
    "cross_street": "crossstreet",
    "point": "point intersectionpoint geometry geom thegeom wkt",
    "lat": "lat latitude",
    "lon": "lon lng long longitude",
    "beat": "beat policedistrict district",
    "disposition": "disposition dispo dispositioncode clearancecode",
    "on_view": "onview onviewflag selfinitiated officerinitiated",
}
# Where a file splits an address: the usual headers of each part, in the order said.
PARTS = {
    "location": (
        "addressnumberprimary addressnumber housenumber streetnumber stnum hundredblock block",
        "addressdirprimary streetdirection streetdir predirection",
        "addressroadprimary streetname street stname road",
        "addresssfxprimary streetsuffix streettype sttype suffix",
    ),
    "cross_street": (
        "addressdirintersecting",
        "addressroadintersecting intersectingstreet xstreet street2",
        "addresssfxintersecting",
    ),
}
REQUIRED = ("received", "type")

Columns = Mapping[str, Sequence[str]]


def choose_columns(headers: Sequence[str], given: Sequence[str]) -> Columns:
    """`given` holds OURS=THEIRS pairs. THEIRS may join columns with +, or be empty for none."""
    known = {_plain(header): header for header in reversed(headers)}

    def first(usual: str) -> list[str]:
        return [known[name] for name in usual.split() if name in known][:1]

    columns = {
        ours: first(usual) or [header for part in PARTS.get(ours, ()) for header in first(part)]
        for ours, usual in USUAL.items()
    }
    listing = f"The file's columns: {', '.join(headers)}."
    for pair in given:
        ours, equals, theirs = (part.strip() for part in pair.partition("="))
        if not equals or ours not in USUAL:
            raise NotUnderstood(f"Write {pair} as OURS=THEIRS. OURS is one of {', '.join(USUAL)}.")
        names = [theirs] if theirs in headers else [name for name in theirs.split("+") if name]
        if missing := [name for name in names if _plain(name) not in known]:
            raise NotUnderstood(f"There is no column called {missing[0]}. {listing}")
        columns[ours] = [name if name in headers else known[_plain(name)] for name in names]
    for ours in REQUIRED:
        if not columns[ours]:
            raise NotUnderstood(f"Say which column is {ours}, with --field {ours}=NAME. {listing}")
    return {ours: theirs for ours, theirs in columns.items() if theirs}


def _plain(header: str) -> str:
    return re.sub(r"[\W_]", "", header).lower()
