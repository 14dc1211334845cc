"""Runs an uploaded file's check or import, and keeps its row up to date for the admin page."""

import logging
from collections.abc import Sequence
from contextlib import closing
from dataclasses import asdict
from typing import Any

from django.db import connection, connections, transaction
from django.utils import timezone

from agencies.audit import Trail
from agencies.models.centers import Center
from agencies.models.people import User
from agencies.problems import Problem
from gis.importer.run import Options, import_file
from gis.layers.report import Report
from gis.layers.values import text
from gis.models.imports import MapImport

logger = logging.getLogger(__name__)

PREVIEW_FEATURES = 30_000
PREVIEWED = {
    "streets": ("cad_gis_street", "line", ""),
    "addresses": ("cad_gis_addresspoint", "point", ""),
    "places": ("cad_gis_place", "point", ""),
    "beats": ("cad_gis_beat", "area", "AND area IS NOT NULL"),
    "limits": ("cad_gis_limit", "area", ""),
    "water": ("cad_gis_terrain", "shape", "AND kind = 'water'"),
    "parks": ("cad_gis_terrain", "shape", "AND kind = 'park'"),
}
PREVIEW = """
    SELECT ST_AsGeoJSON(ST_Collect(ST_Simplify(shape, 0.00003, true)), 5) FROM (
        SELECT (ST_Dump({column})).geom AS shape FROM {table}
        WHERE center_id = %s {condition} ORDER BY random() LIMIT %s
    ) AS sample
"""
PROGRESS = """
    UPDATE cad_gis_mapimport SET step = %s, percent = %s, heard_at = now()
    WHERE id IN (SELECT id FROM cad_gis_mapimport WHERE id = %s FOR UPDATE SKIP LOCKED)
"""


def run(job: MapImport) -> None:
    """A check is a whole import that is rolled back, so its report is the one that would come."""
    is_check = job.status == MapImport.Status.CHECKING
    options = Options(job.field_choices, job.source_layer, job.crs, job.add)
    result: dict[str, Any]
    # The import's own transaction would keep its progress from being seen.
    with closing(connections.create_connection("default")) as aside:

        def progress(step: str, share: float) -> None:
            with aside.cursor() as cursor:
                cursor.execute(PROGRESS, [step, round(share * 100), job.pk])

        try:
            with transaction.atomic():
                reports = import_file(
                    job.center, job.layer, job.path, options, name=job.file_name, progress=progress
                )
                result = {"reports": [asdict(each) for each in reports], "error": ""}
                result["preview"] = _preview(job.center_id, reports[0].layer)
                _audit(job, reports, User.objects.filter(username=job.started_by).first())
                transaction.set_rollback(is_check)
            result["status"] = MapImport.Status.CHECKED if is_check else MapImport.Status.IMPORTED
        except Problem as problem:
            result = _failure(problem.detail)
        except Exception:
            logger.exception("A map import failed")
            result = _failure("The file could not be read. The server's log has the details.")
    MapImport.objects.filter(pk=job.pk).update(**result, heard_at=timezone.now())
    if result["status"] == MapImport.Status.IMPORTED:
        job.path.unlink(missing_ok=True)


def record(center: Center, layer: str, file_name: str, reports: Sequence[Report]) -> None:
    """Keep the report of an import made from the shell where the admin shows the others."""
    job = MapImport.objects.create(
        center=center,
        layer=layer,
        file_name=text(file_name.encode(errors="replace").decode())[:255],
        started_by="import_map",
        status=MapImport.Status.IMPORTED,
        reports=[asdict(each) for each in reports],
    )
    _audit(job, reports, None)


def _audit(job: MapImport, reports: Sequence[Report], user: User | None) -> None:
    trail = Trail(job.center, user, via="Admin" if user else "import_map")
    loaded = ", ".join(f"{report.loaded:,} {report.layer}" for report in reports)
    trail.note(job, None, {"file_name": job.file_name, "status": f"Imported {loaded}"})
    trail.save()


def _failure(why: str) -> dict[str, Any]:
    return {"status": MapImport.Status.FAILED, "error": why, "reports": [], "preview": ""}


def _preview(center_id: int, layer: str) -> str:
    table, column, condition = PREVIEWED[layer]
    with connection.cursor() as cursor:
        query = PREVIEW.format(table=table, column=column, condition=condition)
        cursor.execute(query, [center_id, PREVIEW_FEATURES])
        return cursor.fetchone()[0] or ""
