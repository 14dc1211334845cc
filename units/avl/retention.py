"""Keeps one partition of the track table for each day, and deletes what is past retention."""

from datetime import UTC, date, datetime, time, timedelta

from django.db import connection, transaction

from agencies.models.centers import Agency, Center
from units.models.positions import AvlPolicy, UnitPosition

DAYS_AHEAD = 3
UPKEEP_LOCK = 7302
PARTITIONS = """
    SELECT to_date(right(inhrelid::regclass::text, 8), 'YYYYMMDD') FROM pg_inherits
    WHERE inhparent = 'units_track'::regclass AND inhrelid <> 'units_track_other'::regclass
"""
# The day's first fixes may already be in the default partition.
ADD = """
    LOCK TABLE ONLY units_track, units_track_other;
    CREATE TABLE {table} (LIKE units_track);
    WITH moved AS (
        DELETE FROM units_track_other WHERE at >= %(start)s AND at < %(end)s RETURNING *
    ) INSERT INTO {table} SELECT * FROM moved;
    ALTER TABLE units_track ATTACH PARTITION {table} FOR VALUES FROM (%(start)s) TO (%(end)s)
"""


def keep_tracks(now: datetime) -> None:
    cutoffs = {
        agency.pk: now - timedelta(days=AvlPolicy.resolve(center, agency).track_days)
        for center in Center.objects.all()
        for agency in center.settings(Agency)
    }
    _turn_partitions(now.astimezone(UTC).date(), min(cutoffs.values(), default=now))
    for cutoff in set(cutoffs.values()):
        agencies = [agency for agency, its in cutoffs.items() if its == cutoff]
        with connection.cursor() as cursor:
            cursor.execute(
                "DELETE FROM units_track WHERE at < %s AND agency_id = ANY(%s)", [cutoff, agencies]
            )
        UnitPosition.objects.filter(unit__agency__in=agencies, at__lt=cutoff).delete()


@transaction.atomic
def _turn_partitions(today: date, oldest: datetime) -> None:
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_xact_lock(%s)", [UPKEEP_LOCK])
        # Positions queue behind a waiting lock, so give up soon, as during a backup.
        cursor.execute("SET LOCAL lock_timeout = '1s'")
        cursor.execute(PARTITIONS)
        days = {day for (day,) in cursor.fetchall()}
        for day in {today + timedelta(days=ahead) for ahead in range(DAYS_AHEAD)} - days:
            start = datetime.combine(day, time(), UTC)
            bounds = {"start": start, "end": start + timedelta(days=1)}
            cursor.execute(ADD.format(table=_table(day)), bounds)
        for day in days:
            if day < oldest.astimezone(UTC).date():
                cursor.execute(f"DROP TABLE {_table(day)}")


def _table(day: date) -> str:
    return f"units_track_{day:%Y%m%d}"
