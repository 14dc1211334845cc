"""Read the dates and times of one file, without guessing which of 01/02 is the month."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

from dateutil import parser, tz

from agencies.problems import NotUnderstood

YEAR_LAST = re.compile(r"(\d{1,2})[/.-](\d{1,2})[/.-]\d{2,4}\b")
SPREADSHEET_DAYS = re.compile(r"\d{5}([.,]\d+)?")
SPREADSHEET_EPOCH = datetime(1899, 12, 30)  # noqa: DTZ001  A local time, like the cells.
US_ZONES = {
    f"{letter}{season}T": tz.tzoffset(None, 3600 * (hours + (season == "D")))
    for letter, hours in {"E": -5, "C": -6, "M": -7, "P": -8, "AK": -9, "H": -10}.items()
    for season in "SD"
}


def day_comes_first(texts: Iterable[str]) -> bool:
    """Decide from the dates that can be read only one way."""
    doubtful = ""
    for text in texts:
        if found := YEAR_LAST.match(text):
            first, second = map(int, found.groups())
            if first > 12 or second > 12:
                return first > 12
            doubtful = doubtful or (text if first != second else "")
    if doubtful:
        raise NotUnderstood(
            f"{doubtful} could have the day or the month first. Add --month-first or --day-first."
        )
    return False


def read_moment(text: str, zone: ZoneInfo, *, day_first: bool) -> datetime:
    """A time with no offset is the center's own. Raises ValueError."""
    try:
        moment = _parse(text, day_first)
    except (ValueError, OverflowError):
        raise ValueError(f"{text[:40]} is not a date and time") from None
    if not 1970 < moment.year < 2100:
        raise ValueError(f"{text[:40]} is not a likely date")
    return moment.replace(tzinfo=moment.tzinfo or zone).astimezone(UTC)


def _parse(text: str, day_first: bool) -> datetime:
    if SPREADSHEET_DAYS.fullmatch(text):
        seconds = round(float(text.replace(",", ".")) * 86_400)
        return SPREADSHEET_EPOCH + timedelta(seconds=seconds)
    with suppress(ValueError):
        return datetime.fromisoformat(text)
    year_last = YEAR_LAST.match(text)
    # The parser fills in what is missing from its default, which the caller's check then catches.
    moment = parser.parse(
        text[:60],
        default=SPREADSHEET_EPOCH,
        dayfirst=day_first and bool(year_last),
        tzinfos=US_ZONES,
    )
    # It would also swap day and month, without a word, to make an impossible date possible.
    if year_last and moment.day != int(year_last[1 if day_first else 2]):
        raise ValueError(text)
    return moment
