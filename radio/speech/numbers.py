"""House numbers, dates and times the way a dispatcher says them."""

import re
from collections.abc import Mapping
from datetime import date, datetime

Alphabet = Mapping[str, str]

SMALL = (  # noqa: SIM905
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen "
    "fifteen sixteen seventeen eighteen nineteen"
).split()
TENS = ["twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"]


def words(number: int) -> str:
    """A number from 0 to 99 in words."""
    if number < 20:
        return SMALL[number]
    tens, ones = divmod(number, 10)
    return TENS[tens - 2] + (f"-{SMALL[ones]}" if ones else "")


def grouped(digits: str) -> str:
    """221 is "two twenty-one", 1005 "ten oh five", 12050 "twelve oh fifty"."""
    if len(digits) > 6 or (digits.startswith("0") and len(digits) > 1):
        return " ".join(_digit(digit) for digit in digits)
    if len(digits) <= 2:
        return words(int(digits))
    if digits.endswith("000"):
        return f"{grouped(digits[:-3])} thousand"
    if len(digits) <= 4:
        return f"{words(int(digits[:-2]))} {_pair(digits[-2:])}"
    return f"{grouped(digits[:-3])} {_digit(digits[-3])} {_pair(digits[-2:])}"


def house_number_grouped(number: str, alphabet: Alphabet) -> str:
    """12B is "twelve Boy"."""
    return " ".join(
        grouped(part) if part.isdigit() else alphabet.get(part, part)
        for part in re.findall(r"[0-9]+|[A-Z]", number.upper())
    )


def house_number_digits(number: str, alphabet: Alphabet) -> str:
    """12B is "1-2-Boy"."""
    return "-".join(alphabet.get(mark, mark) for mark in number.upper() if mark.isalnum())


def birth_date(born: date) -> str:
    """November 12, 1956 is "eleven, twelve, of fifty-six", never digit by digit."""
    year = grouped(str(born.year)) if born.year % 100 == 0 else _pair(f"{born:%y}")
    return f"{words(born.month)}, {words(born.day)}, of {year}"


def clock(local: datetime) -> str:
    return f"{local:%H%M}"


def _digit(digit: str) -> str:
    return "oh" if digit == "0" else SMALL[int(digit)]


def _pair(digits: str) -> str:
    if digits == "00":
        return "hundred"
    return f"oh {_digit(digits[1])}" if digits[0] == "0" else words(int(digits))
