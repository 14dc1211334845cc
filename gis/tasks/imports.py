from datetime import timedelta

from django.utils import timezone

from cadproject.celery import app, every
from gis.models.imports import MapImport

UPLOADS_KEPT = timedelta(days=7)


@app.task
def run_map_import(job_id: int) -> None:
    from gis.importer import jobs  # GDAL and PROJ are loaded only by a process that imports.

    job = MapImport.objects.filter(pk=job_id).first()
    if job and job.is_running:
        jobs.run(job)


@every(3600)
def discard_old_uploads() -> None:
    """Of files that were checked and never put into use."""
    old = MapImport.objects.filter(heard_at__lt=timezone.now() - UPLOADS_KEPT)
    for job in old.only("upload"):
        job.path.unlink(missing_ok=True)
    old.exclude(preview="").update(preview="")
