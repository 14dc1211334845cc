"""NMEA 0183 and TAIP, as vehicle modems send them. Speeds come out in meters a second."""

import re
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from functools import reduce
from operator import xor
from typing import Any, NamedTuple

import pynmea2

from units.avl.filters import Fix

KNOT = 1852 / 3600
MPH = 1609.344 / 3600
LONGEST = 300  # Characters in one sentence, with its ID.
UNDATED_FOR = timedelta(hours=1)

_SENTENCE = re.compile(r">[^<>\r\n]*<|[^\r\n<>$]*\$[^\r\n$>]*")
# Modems put their ID before the sentence or after its checksum.
_NMEA = re.compile(r"(?P<before>[^$]*)(?P<sentence>\$[^*]*\*[0-9A-Fa-f]{2})(?P<after>.*)")
_TAIP = [
    re.compile(pattern, re.ASCII)
    for pattern in (
        r"RPV(?P<time>\d{5})(?P<lat>[-+]\d{7})(?P<lon>[-+]\d{8})(?P<mph>\d{3})(?P<heading>\d{3})"
        r"(?P<source>\d)(?P<age>\d)",
        r"RCP(?P<time>\d{5})(?P<lat>[-+]\d{6})(?P<lon>[-+]\d{7})(?P<source>\d)(?P<age>\d)",
        r"RLN(?P<time>\d{5})\d{3}(?P<lat>[-+]\d{9})(?P<lon>[-+]\d{10})[-+]\d{8}(?P<mph>\d{4})"
        r"[-+]\d{4}(?P<heading>\d{4})\w*(?P<source>\d)(?P<age>\d)",
    )
]


class Heard(NamedTuple):
    identifier: str  # Empty if the sender has given none.
    fix: Fix | None
    fault: str = ""


class Decoder:
    """Reads one sender's text, which over TCP may arrive cut anywhere."""

    def __init__(self) -> None:
        self.unfinished = ""
        self.identifier = ""
        self.sends_dates = False

    def feed(self, data: bytes, now: datetime, *, final: bool = False) -> list[Heard]:
        text = self.unfinished + data.decode("ascii", "replace").replace("\0", "\n")
        end = len(text) if final else max(text.rfind(mark) for mark in "\r\n<") + 1
        text, self.unfinished = text[:end], text[end:][-LONGEST:]
        # RMC has the date and the speed. From a receiver that sends it, GGA adds nothing.
        self.sends_dates = self.sends_dates or "RMC," in text
        lines = [line for line in re.split(r"[\r\n]|(?<=<)", text) if len(line) <= LONGEST * 4]
        sentences = [found for line in lines for found in _SENTENCE.findall(line)]
        return [heard for sentence in sentences for heard in self._read(sentence, now)]

    def _read(self, sentence: str, now: datetime) -> Iterator[Heard]:
        try:
            fix = self._taip(sentence, now) if sentence[0] == ">" else self._nmea(sentence, now)
            if fix and not (abs(fix.lat) <= 90 and abs(fix.lon) <= 180):
                raise Unusable("The position is out of range.")
        except Unusable as fault:
            yield Heard(self.identifier, None, str(fault))
        except (ValueError, TypeError, AttributeError, OverflowError):
            yield Heard(self.identifier, None, "A sentence could not be read.")
        else:
            if fix:
                yield Heard(self.identifier, fix)

    def _nmea(self, text: str, now: datetime) -> Fix | None:
        found = _NMEA.fullmatch(text)
        if not found:
            raise Unusable("A sentence had no checksum.")
        sentence = found["sentence"]
        if _checksum(sentence[1:-3]) != int(sentence[-2:], 16):
            raise Unusable("A checksum was wrong.")
        named = found["before"].strip(" ,;") or found["after"].strip(" ,;")
        if sentence.startswith("$PCPTI,"):  # Cradlepoint routers name themselves this way.
            named = sentence[:-3].split(",")[1]
        self.identifier = named or self.identifier
        kind = sentence[3:7]
        if kind != "RMC," and (self.sends_dates or kind not in ("GGA,", "GLL,")):
            return None
        said: Any = pynmea2.parse(sentence)
        if not said.is_valid or not said.lat or not said.lon:
            raise Unusable("The receiver has no fix.")
        if said.lat_dir not in ("N", "S") or said.lon_dir not in ("E", "W"):
            raise ValueError
        if kind != "RMC,":
            clock = said.timestamp
            seconds = clock.hour * 3600 + clock.minute * 60 + clock.second
            return Fix(said.latitude, said.longitude, _today(seconds, now))
        at = datetime.combine(said.datestamp, said.timestamp, UTC)
        speed, heading = _within(said.spd_over_grnd, 999), _within(said.true_course, 360)
        return Fix(said.latitude, said.longitude, at, speed and speed * KNOT, heading)

    def _taip(self, text: str, now: datetime) -> Fix | None:
        report, *extras = text[1:-1].split(";")
        if "*" in text:  # Optional in TAIP. It covers everything up to and including the star.
            covered, _, given = text[:-1].rpartition("*")
            if f"{_checksum(covered + '*'):02X}" != given.upper():
                raise Unusable("A checksum was wrong.")
        self.identifier = next((e[3:] for e in extras if e.startswith("ID=")), self.identifier)
        found = next(filter(None, (form.fullmatch(report) for form in _TAIP)), None)
        if found is None:
            if report[:3] in ("RPV", "RCP", "RLN"):
                raise ValueError
            return None
        said = found.groupdict()
        if said["age"] == "0" or said["source"] == "9":
            raise Unusable("The receiver has no fix.")
        scale = 10 ** (len(said["lat"]) - 3)
        speed, heading = (
            int(said[name]) / 10 ** (len(said[name]) - 3) if name in said else None
            for name in ("mph", "heading")
        )
        lat, lon = int(said["lat"]) / scale, int(said["lon"]) / scale
        at = _today(int(said["time"]), now)
        return Fix(lat, lon, at, speed and speed * MPH, _within(heading, 360))


class Unusable(Exception):
    pass


def _checksum(text: str) -> int:
    return reduce(xor, map(ord, text), 0)


def _within(value: float | None, most: float) -> float | None:
    return float(value) if value is not None and 0 <= float(value) <= most else None


def _today(seconds: int, now: datetime) -> datetime:
    """The moment nearest to now that has this UTC time of day."""
    at = now.astimezone(UTC).replace(hour=0, minute=0, second=0, microsecond=0)
    days = (at + timedelta(days=offset, seconds=seconds) for offset in (-1, 0, 1))
    at = min(days, key=lambda day: abs(day - now))
    if seconds > 86400 or at < now - UNDATED_FOR:
        raise Unusable("It has no date, and its time is not recent.")
    return at
