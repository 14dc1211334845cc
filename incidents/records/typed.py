"""Plates, names and birth dates as they are typed from the radio."""

import re
from datetime import date

from agencies.problems import NotUnderstood
from incidents.records.vocabulary import bare

_STATES = """AL Alabama,AK Alaska,AZ Arizona,AR Arkansas,CA California,CO Colorado,CT Connecticut,
DE Delaware,DC District of Columbia,FL Florida,GA Georgia,HI Hawaii,ID Idaho,IL Illinois,IN Indiana,
IA Iowa,KS Kansas,KY Kentucky,LA Louisiana,ME Maine,MD Maryland,MA Massachusetts,MI Michigan,
MN Minnesota,MS Mississippi,MO Missouri,MT Montana,NE Nebraska,NV Nevada,NH New Hampshire,
NJ New Jersey,NM New Mexico,NY New York,NC North Carolina,ND North Dakota,OH Ohio,OK Oklahoma,
OR Oregon,PA Pennsylvania,PR Puerto Rico,RI Rhode Island,SC South Carolina,SD South Dakota,
TN Tennessee,TX Texas,UT Utah,VT Vermont,VA Virginia,WA Washington,WV West Virginia,WI Wisconsin,
WY Wyoming,AB Alberta,BC British Columbia,ON Ontario,QC Quebec"""
STATES = {
    bare(written): entry.strip()[:2]
    for entry in _STATES.split(",")
    for written in entry.strip().split(" ", 1)
}
NO_PLATE = re.compile(r"(NO|UNREADABLE|UNKNOWN|PAPER|DEALER)(PLATES?|TAGS?)?|NONE|UNK|NP|NA")
BIRTH_DATE = re.compile(r"(\d\d)(\d\d)(\d\d|\d{4})|(\d\d?)[-/.](\d\d?)[-/.](\d\d|\d{4})", re.ASCII)


def read_plate(text: str) -> tuple[str, str]:
    """The marks and the state: "123XYZ-Washington" is 123XYZ, WA. "No plate" has no marks."""
    words = re.findall(r"[^\W_]+", text)
    if NO_PLATE.fullmatch(bare(text)):
        return "", ""
    for start in range(1, len(words)):
        if state := STATES.get(bare("".join(words[start:]))):
            return bare("".join(words[:start])), state
    if len(words) > 1 and bare(words[0]) in STATES and len(bare("".join(words[1:]))) > 5:
        return bare("".join(words[1:])), STATES[bare(words[0])]
    return bare(text), ""


def read_name(text: str) -> tuple[str, str]:
    """Last name, then first. A comma ends a last name of several words."""
    last, _, first = text.strip().partition("," if "," in text else " ")
    return last.strip(), first.strip()


def read_birth_date(text: str, today: date) -> date:
    """Month, day, year. A year of two digits is the latest that is not in the future."""
    try:
        if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
            return date.fromisoformat(text)
        if match := BIRTH_DATE.fullmatch(text):
            month, day, year = (int(part) for part in match.groups() if part)
            if year < 100:
                year += 2000 if (year + 2000, month, day) <= today.timetuple()[:3] else 1900
            if date(1900, 1, 1) <= (born := date(year, month, day)) <= today:
                return born
    except ValueError:
        pass
    raise NotUnderstood(f"{text} is not a date of birth. Type month, day and year: 111256.")


def differs(seen_as: str, make: str) -> bool:
    """Whether the officer described another make. Four letters let Chevy match Chevrolet."""
    seen = {bare(word)[:4] for word in seen_as.split()}
    return bool(seen and make) and bare(make)[:4] not in seen and bare(make.split()[0]) not in seen
