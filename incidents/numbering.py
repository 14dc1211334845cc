from datetime import date

from django.db import connection

from agencies.models.policy import Policy
from incidents.models.calls import Incident
from journal.commands import Transaction

DATE_PARTS = {"{YYYY}": "%Y", "{YY}": "%y", "{MM}": "%m", "{DD}": "%d", "{DDD}": "%j"}


def prefix_and_width(pattern: str, day: date) -> tuple[str, int]:
    prefix, _, count = pattern.rpartition("{")
    for token, code in DATE_PARTS.items():
        prefix = prefix.replace(token, day.strftime(code))
    return prefix, count.count("#")


def next_number(tx: Transaction) -> str:
    day = tx.at.astimezone(tx.center.zone).date()
    prefix, width = prefix_and_width(Policy.resolve(tx.center).number_format, day)
    while True:
        with connection.cursor() as cursor:
            cursor.execute(
                "INSERT INTO incidents_numberseries AS series (center_id, prefix, last)"
                " VALUES (%s, %s, 1) ON CONFLICT (center_id, prefix)"
                " DO UPDATE SET last = series.last + 1 RETURNING last",
                [tx.center.pk, prefix],
            )
            number = f"{prefix}{cursor.fetchone()[0]:0{width}}"
        # Imported history, or an earlier format, may have used it.
        if not Incident.objects.filter(center=tx.center, number=number).exists():
            return number
