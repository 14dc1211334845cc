from datetime import datetime
from typing import Any

from django.db import connection

from agencies.models.centers import Center
from units.avl.filters import OLDEST, Fix
from units.avl.store import PositionRow, Tracked, position_row

LATEST = """
    SELECT unit.id, call_sign, agency_id, avl_seconds,
           ST_Y(point::geometry), ST_X(point::geometry), at, speed, heading
    FROM units_unit unit JOIN units_unitposition ON unit_id = unit.id
    WHERE center_id = %(center)s AND logged_off_at IS NULL ORDER BY call_sign
"""
THEN = """
    SELECT unit.id, call_sign, agency_id, avl_seconds, fix.*
    FROM units_unit unit, LATERAL (
        SELECT lat, lon, at, speed, heading FROM units_track
        WHERE unit_id = unit.id AND at BETWEEN %(oldest)s AND %(at)s
        ORDER BY at DESC LIMIT 1
    ) AS fix
    WHERE center_id = %(center)s AND logged_on_at <= %(at)s
    AND (logged_off_at IS NULL OR logged_off_at > %(at)s) ORDER BY call_sign
"""
TRACK = """
    SELECT lat, lon, at, speed, heading FROM units_track
    WHERE unit_id = ANY(%s) AND at BETWEEN %s AND %s ORDER BY at LIMIT %s
"""


def positions(center: Center, at: datetime | None = None) -> list[PositionRow]:
    """Where each unit on duty is, or was at a past moment."""
    with connection.cursor() as cursor:
        given: dict[str, Any] = {
            "center": center.pk,
            "at": at,
            "oldest": at - OLDEST if at else None,
        }
        cursor.execute(THEN if at else LATEST, given)
        rows = cursor.fetchall()
    return [position_row(center, Tracked(*row[:4]), Fix(*row[4:])) for row in rows]


def track(unit_ids: list[int], since: datetime, until: datetime, limit: int) -> list[Fix]:
    with connection.cursor() as cursor:
        cursor.execute(TRACK, [unit_ids, since, until, limit])
        return [Fix(*row) for row in cursor.fetchall()]
