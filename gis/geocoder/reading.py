"""What the geocoder answers with."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Candidate:
    label: str
    lat: float
    lon: float
    beat: str | None = None
    kind: str = "address"  # address, block, intersection, place, street or coordinates
    place: str = ""
    address: str = ""  # Without the place's name: what is read out after it.
    sublocation: str = ""
    cross_streets: tuple[str, ...] = ()
    town: str = ""
    uncertainty: int | None = None  # Meters, for a phone's coordinates.


@dataclass(frozen=True)
class Reading:
    candidates: list[Candidate]
    verified: bool = False  # The first candidate is safe to use without asking.
    problem: str = ""  # Why it is not, in words for the dispatcher.
