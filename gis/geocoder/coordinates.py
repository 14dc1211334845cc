"""Reads latitude and longitude as phones, 9-1-1 screens and GPS sets show them."""

import re
from typing import NamedTuple

_NUMBER = r"\d{1,3}(?:\.\d+)?"
_ANGLE = rf"[-+]?{_NUMBER}(?: {_NUMBER}){{0,2}}"
_FORMS = [
    re.compile(pattern)
    for pattern in (
        r"(?P<a>[-+]?\d{1,3}\.\d+)(?: ?[,/~;] ?| |(?=-))(?P<b>[-+]?\d{1,3}\.\d+)",
        rf"(?P<a>{_ANGLE}) ?(?P<a_side>[NS]) ?[,/]? ?(?P<b>{_ANGLE}) ?(?P<b_side>[EW])",
        rf"(?P<a_side>[NS]) ?(?P<a>{_ANGLE}) ?[,/]? ?(?P<b_side>[EW]) ?(?P<b>{_ANGLE})",
    )
]
_UNCERTAINTY = re.compile(
    r"[ ,]*(?:\u00b1|\+/?-|UNC[A-Z]*|COF|WITHIN|RADIUS|(?=\d+ ?(?:M|FT)$)(?<=[ ,])) ?"
    r"(?P<size>\d{1,6}(?:\.\d+)?) ?(?P<unit>M|METERS?|FT|FEET|KM)?$"
)
_METERS = {"FT": 0.3048, "FEET": 0.3048, "KM": 1000}


class Coordinates(NamedTuple):
    lat: float
    lon: float
    uncertainty: int | None = None  # Meters.


def read_coordinates(text: str) -> Coordinates | None:
    text = re.sub(r"\b(?:LAT(?:ITUDE)?|LONG?(?:ITUDE)?|LNG|LL|GPS|GEO)\b", " ", text.upper())
    text = " ".join(re.sub("[\u00b0\u00ba'\"\u2032\u2033\u2019\u201d():=]", " ", text).split())
    text = text.replace("\u2212", "-").partition(" NEAR ")[0]
    uncertainty = None
    if found := _UNCERTAINTY.search(text):
        uncertainty = round(float(found["size"]) * _METERS.get(found["unit"], 1))
        text = text[: found.start()]
    for form in _FORMS:
        if found := form.fullmatch(text):
            sides = found.groupdict()
            lat, lon = (_degrees(found[name], sides.get(f"{name}_side")) for name in "ab")
            if abs(lat) > 90 >= abs(lon):  # Map programs put the longitude first.
                lat, lon = lon, lat
            if abs(lat) <= 90 and abs(lon) <= 180:
                return Coordinates(lat, lon, uncertainty)
    return None


def _degrees(angle: str, side: str | None) -> float:
    parts = [abs(float(part)) for part in angle.split()]
    if any(part >= 60 for part in parts[1:]):
        return float("inf")
    size = sum(part / 60**place for place, part in enumerate(parts))
    return -size if angle.startswith("-") or side in ("S", "W") else size
