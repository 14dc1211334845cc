"""A number that moves with any change to a center's map, for everything that caches the map."""

import pgtrigger
from django.db import models

from agencies.models.base import CenterOwned
from agencies.models.centers import Center
from agencies.statements import run


class MapVersion(models.Model):
    center = models.OneToOneField(
        Center, models.CASCADE, primary_key=True, related_name="+", db_constraint=False
    )
    version = models.BigIntegerField()

    def __str__(self) -> str:
        return str(self.version)


class Credit(CenterOwned):
    """What a layer's license asks to have shown on the map."""

    layer = models.CharField(max_length=20)
    text = models.CharField(max_length=200)

    def __str__(self) -> str:
        return self.text


def map_version(center: Center) -> int:
    """0 for a center that has never had a map."""
    rows = run("SELECT version FROM cad_gis_mapversion WHERE center_id = %s", [center.pk])
    return rows[0][0] if rows else 0


def moves_map_version() -> list[pgtrigger.Trigger]:
    """Triggers for a map table. They run once a statement, so an import pays for them once."""
    # The clock keeps a number from being used twice, even after a rollback or a restore.
    move = (
        "INSERT INTO cad_gis_mapversion AS known (center_id, version)"
        " SELECT center_id, (extract(epoch FROM clock_timestamp()) * 1e6)::bigint"
        " FROM changed GROUP BY center_id ON CONFLICT (center_id)"
        " DO UPDATE SET version = GREATEST(known.version + 1, EXCLUDED.version); RETURN NULL;"
    )
    return [
        pgtrigger.Trigger(
            name=f"map_version_{name}",
            level=pgtrigger.Statement,
            when=pgtrigger.After,
            operation=operation,
            referencing=rows,
            func=move,
        )
        for name, operation, rows in (
            ("insert", pgtrigger.Insert, pgtrigger.Referencing(new="changed")),
            ("update", pgtrigger.Update, pgtrigger.Referencing(new="changed")),
            ("delete", pgtrigger.Delete, pgtrigger.Referencing(old="changed")),
        )
    ]
