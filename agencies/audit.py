"""The trail of configuration changes.

trail = Trail(center, user, via="Admin")
before = snapshot(row)
...change and save the row...
trail.note(row, before, snapshot(row))
trail.save()
"""

import hashlib
import re
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from django.contrib.gis.geos import GEOSGeometry
from django.db import models
from django.db.models import F
from django.utils import timezone

from agencies.models.centers import Center
from agencies.models.changes import ConfigChange
from agencies.models.people import User
from agencies.ownership import agency_id_of

Snapshot = dict[str, str]

_SECRET = re.compile(r"(^|_)(password|secret|token|digest)($|_)")
_UNTRACKED = {"center", "config_version", "last_login", "date_joined", "is_staff"}


def is_secret(column: "models.Field[Any, Any]") -> bool:
    return isinstance(column, models.CharField | models.TextField) and bool(
        _SECRET.search(column.name)
    )


def snapshot(row: models.Model) -> Snapshot:
    """A saved row's values as a person would read them, by field name."""
    values = {
        column.name: _shown(row, column)
        for column in row._meta.concrete_fields
        if not column.primary_key and column.name not in _UNTRACKED
    }
    for link in row._meta.many_to_many:
        values[link.name] = ", ".join(sorted(map(str, getattr(row, link.name).all())))
    return values


def _shown(row: models.Model, column: "models.Field[Any, Any]") -> str:
    value = getattr(row, column.name)
    if value is None or value == "":
        return ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, datetime):
        return f"{timezone.localtime(value):%Y-%m-%d %H:%M:%S %Z}"
    if isinstance(value, list):
        return ", ".join(map(str, value))
    if isinstance(value, GEOSGeometry):
        return value.wkt if value.num_points < 5 else f"shape {_fingerprint(bytes(value.wkb))}"
    if isinstance(value, bytes | memoryview):
        return f"data {_fingerprint(bytes(value))}"
    return str(value)


def _fingerprint(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:8]


@dataclass
class Trail:
    center: Center
    user: User | None
    via: str
    agency_id: int | None = None  # For rows that have no agency of their own, such as people.
    changes: list[ConfigChange] = field(default_factory=list)

    def note(self, row: models.Model, before: Snapshot | None, after: Snapshot | None) -> None:
        """None before means that the row is new; None after, that it is about to be deleted."""
        old, new = before or {}, after or {}
        differing = [name for name in old | new if old.get(name, "") != new.get(name, "")]
        if not differing:
            return
        secrets = {column.name for column in row._meta.concrete_fields if is_secret(column)}

        def kept(values: Snapshot) -> Snapshot:
            return {
                name: "(hidden)" if name in secrets and values[name] else values[name]
                for name in differing
                if name in values
            }

        actions = ConfigChange.Action
        action = actions.ADDED if before is None else actions.CHANGED if after else actions.REMOVED
        self.changes.append(
            ConfigChange(
                center=self.center,
                user=self.user,
                via=self.via[:200],
                agency_id=agency_id_of(row) or self.agency_id,
                table=row._meta.label_lower,
                row_id=str(row.pk),
                subject=str(row)[:200],
                action=action,
                before=kept(old),
                after=kept(new),
            )
        )

    def save(self) -> None:
        """Store the changes, and make open consoles fetch the configuration again."""
        if self.changes:
            ConfigChange.objects.bulk_create(self.changes, batch_size=1000)
            center = Center.objects.filter(pk=self.center.pk)
            center.update(config_version=F("config_version") + 1)
            self.center.refresh_from_db(fields=["config_version"])
