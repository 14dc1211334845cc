from datetime import date

from agencies.models.policy import Policy
from agencies.statements import run
from journal.commands import Transaction

DATE_PARTS = {"{YYYY}": "%Y", "{YY}": "%y", "{MM}": "%m", "{DD}": "%d", "{DDD}": "%j"}
COUNT = """
    INSERT INTO incidents_numberseries AS series (center_id, prefix, last) VALUES (%s, %s, 1)
    ON CONFLICT (center_id, prefix) DO UPDATE SET last = series.last + 1 RETURNING last
"""
TAKEN = "SELECT 1 FROM incidents_incident WHERE center_id = %s AND number = %s"


def prefix_and_width(pattern: str, day: date) -> tuple[str, int]:
    prefix, _, count = pattern.rpartition("{")
    for token, code in DATE_PARTS.items():
        prefix = prefix.replace(token, day.strftime(code))
    return prefix, count.count("#")


def next_number(tx: Transaction) -> str:
    day = tx.at.astimezone(tx.center.zone).date()
    prefix, width = prefix_and_width(Policy.resolve(tx.center).number_format, day)
    while True:
        [(count,)] = run(COUNT, [tx.center.pk, prefix])
        number = f"{prefix}{count:0{width}}"
        if not run(TAKEN, [tx.center.pk, number]):  # By imported history, or an earlier format.
            return number
