"""Replaces one layer of a center's map in one transaction, while dispatch reads the old one."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

import shapely
from django.contrib.gis.db.models.functions import AsWKB
from django.db import connection, transaction
from django.db.models import F, Max, Model
from django.db.models.functions import Greatest

from agencies.models.centers import Center
from agencies.problems import NotUnderstood
from gis.layers.borders import store_beats
from gis.layers.network import links_of
from gis.layers.report import Report
from gis.layers.rows import Feature, Row, clean
from gis.models.beats import Limit
from gis.models.places import AddressPoint, Place
from gis.models.streets import Link, Street
from gis.models.terrain import Terrain
from gis.models.versions import Credit

Progress = Callable[[str, float], None]  # What is being done, and the share of the whole so far.

# Each layer's table, and which of the center's rows in it a new file replaces.
TABLES: dict[str, tuple[type[Model], dict[str, Any]]] = {
    "streets": (Street, {}),
    "addresses": (AddressPoint, {}),
    "places": (Place, {"imported": True}),
    "limits": (Limit, {}),
    "water": (Terrain, {"kind": Terrain.Kind.WATER}),
    "parks": (Terrain, {"kind": Terrain.Kind.PARK}),
}
MAP_LOCK = 7301


def quietly(step: str, share: float) -> None:
    pass


def load_layer(
    center: Center,
    layer: str,
    features: Iterable[Feature],
    *,
    add: bool = False,
    progress: Progress = quietly,
    report: Report | None = None,
) -> Report:
    """Replace a layer, or add to it. A feature is a dict of `geometry` and the layer's fields.

        load_layer(center, "streets", [
            {"name": "Oak St", "geometry": [(-121.17, 38.67), (-121.16, 38.67)],
             "left_from": 1, "left_to": 99, "right_from": 2, "right_to": 98},
        ])

    Geometry is in longitude and latitude, in any form that `shapes.as_shape` takes.
    """
    report = report or Report(layer)
    progress("Checking", 0.3)
    rows = clean(layer, list(features), report)
    if not rows:
        reasons = "; ".join(
            f"{finding.title.removeprefix('Skipped: ')} ({finding.count:,})"
            for finding in report.findings.values()
        )
        raise NotUnderstood(f"No row can be used as {layer}: {reasons or 'there are none'}.")
    progress("Storing", 0.5)
    report.loaded = len(rows)
    with transaction.atomic():
        _lock(center)
        if layer == "beats":
            store_beats(center, rows, report, add=add)
        else:
            model, replaced = TABLES[layer]
            if not add:
                model._default_manager.filter(center=center, **replaced).delete()
            _copy(center, model, rows)
        if layer == "streets":
            progress("Joining the streets", 0.7)
            rebuild_network(center, report)
        if not add:
            Credit.objects.filter(center=center, layer=layer).delete()
        if report.credit:
            Credit.objects.create(center=center, layer=layer, text=report.credit)
        # Open screens watch this number, and so redraw with the new map.
        Center.objects.filter(pk=center.pk).update(config_version=F("config_version") + 1)
    return report


def rebuild_network(center: Center, report: Report) -> None:
    """Derive the links again, after any change to the streets."""
    fields = ("name", "road_class", "one_way", "speed", "bridge", "from_level", "to_level")
    with transaction.atomic():
        _lock(center)
        stored = Street.objects.filter(center=center).order_by("pk")
        streets = [
            {**street, "line": shapely.from_wkb(bytes(street["wkb"]))}
            for street in stored.values("id", *fields, wkb=AsWKB("line"))
        ]
        old = Link.objects.filter(center=center)
        # New junction numbers, so that a search that straddles the change cannot mix the maps.
        last = old.aggregate(last=Max(Greatest("source", "target")))["last"] or 0
        links = links_of(streets, last + 1, report)
        old.delete()
        _copy(center, Link, links)


def _lock(center: Center) -> None:
    """Two imports at once would each keep the other's rows."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_xact_lock(%s, %s::int)", [MAP_LOCK, center.pk])


def _copy(center: Center, model: type[Model], rows: Sequence[Row]) -> None:
    """COPY is some ten times quicker than `bulk_create` for rows with geometry."""
    if not rows:
        return
    columns = {name: [row[name] for row in rows] for name in rows[0]}
    for name, column in columns.items():
        if isinstance(column[0], shapely.Geometry):
            located = shapely.set_srid(column, 4326)
            columns[name] = shapely.to_wkb(located, hex=True, include_srid=True).tolist()
    table = model._meta.db_table
    with connection.cursor() as cursor:
        with cursor.copy(f"COPY {table} (center_id, {', '.join(columns)}) FROM STDIN") as copy:
            for row in zip(*columns.values(), strict=True):
                copy.write_row((center.pk, *row))
        if len(rows) > 2000:  # Or the first routes are planned as if the table were empty.
            cursor.execute(f"ANALYZE {table}")
