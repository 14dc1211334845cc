"""Uploading a map file: it is checked first, shown with its problems, and only then used."""

from datetime import timedelta
from typing import Any

from django import forms
from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils import timezone
from kombu.exceptions import OperationalError

from agencies.admin.base import ReadOnlyAdmin
from agencies.backoffice.scope import scope_of
from agencies.backoffice.site import admin_page
from gis.backoffice.drawing import MAP_MEDIA, map_setting
from gis.importer.limits import MAX_FILE_BYTES, MB
from gis.layers.fields import OUR_FIELDS
from gis.models.imports import MapImport
from gis.tasks.imports import run_map_import

STALLED_AFTER = timedelta(minutes=2)


class UploadForm(forms.ModelForm[MapImport]):
    file = forms.FileField(
        max_length=255,
        help_text="A zipped shapefile, GeoJSON, GeoPackage, zipped file geodatabase, KML, CSV with "
        f"coordinates, or OpenStreetMap extract, of up to {MAX_FILE_BYTES // MB:,} MB.",
    )
    field_order = ["layer", "file", "add"]

    class Meta:
        model = MapImport
        fields = ["layer", "add"]


class CorrectionForm(forms.ModelForm[MapImport]):
    """The file's field for each of ours, starting from the guess."""

    class Meta:
        model = MapImport
        fields = ["source_layer", "crs"]

    def __init__(self, data: Any, job: MapImport) -> None:
        super().__init__(data, instance=job)
        self.chosen = dict(pair.split("=", 1) for pair in job.field_choices)
        shown = (job.reports[0]["fields"] if job.reports else {}) | self.chosen
        is_mapped = not job.reports or job.reports[0]["fields"] or job.reports[0]["unused"]
        self.ours = OUR_FIELDS.get(job.layer, ()) if is_mapped else ()
        for name in self.ours:
            widget = forms.TextInput({"list": "their-fields"})
            self.fields[name] = forms.CharField(
                max_length=300, required=False, initial=shown.get(name), widget=widget
            )
        self.order_fields(self.ours if job.reports else None)

    def field_choices(self) -> list[str]:
        changed = {name: self.cleaned_data[name] for name in self.changed_data if name in self.ours}
        return [f"{ours}={theirs}" for ours, theirs in (self.chosen | changed).items()]


@admin.register(MapImport)
class MapImportAdmin(ReadOnlyAdmin):
    task = "Map"
    about = "Load streets, addresses, places, beats and limits from your GIS office's files."
    list_display = ["file_name", "layer", "status", "started_at", "started_by"]
    search_fields = ["file_name"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[MapImport]:
        return super().get_queryset(request).defer("preview", "reports")

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return scope_of(request).changes_all

    def add_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if not self.has_add_permission(request):
            raise PermissionDenied
        form = UploadForm(request.POST or None, request.FILES or None)
        if not form.is_valid():
            page = "admin/cad_gis/mapimport/upload.html"
            return admin_page(request, page, "Import a map file", form=form)
        job, file = form.save(commit=False), form.cleaned_data["file"]
        job.center, job.file_name = scope_of(request).center, file.name
        job.path.parent.mkdir(mode=0o700, exist_ok=True)
        with job.path.open("wb") as kept:
            kept.writelines(file.chunks())
        return _start(request, job, MapImport.Status.CHECKING)

    def change_view(
        self, request: HttpRequest, object_id: str, *args: Any, **kwargs: Any
    ) -> HttpResponse:
        if not self.has_view_permission(request):
            raise PermissionDenied
        job = self.get_object(request, object_id)
        if job is None:
            raise Http404
        is_stalled = job.is_running and timezone.now() - job.heard_at > STALLED_AFTER
        may_act = self.has_add_permission(request)
        is_open = may_act and job.path.exists() and (is_stalled or not job.is_running)
        if request.method == "POST" and not may_act:
            raise PermissionDenied
        form = CorrectionForm(request.POST if request.method == "POST" else None, job)
        if is_open and form.is_valid():
            # What goes into use is what was shown: after a correction it is checked again.
            is_seen = job.status == MapImport.Status.CHECKED and not form.has_changed()
            job.field_choices = form.field_choices()
            use = "use" in request.POST and is_seen
            return _start(request, job, job.Status.IMPORTING if use else job.Status.CHECKING)
        page = admin_page(
            request,
            "admin/cad_gis/mapimport/job.html",
            f"Import of {job}",
            job=job,
            form=form if is_open else None,
            is_stalled=is_stalled,
            setting={**map_setting(job.center), "preview": "" if job.is_running else job.preview},
            media=MAP_MEDIA,
        )
        if job.is_running and not is_stalled:
            page["Refresh"] = "1"
        return page


def _start(request: HttpRequest, job: MapImport, status: str) -> HttpResponse:
    job.status, job.step, job.percent = status, "Waiting for a worker", 0
    job.started_by = scope_of(request).user.username
    job.save()
    transaction.on_commit(lambda: _send(job))
    return redirect("admin:cad_gis_mapimport_change", job.pk)


def _send(job: MapImport) -> None:
    try:
        run_map_import.apply_async([job.pk], retry=False)
    except OperationalError:
        job.status = MapImport.Status.FAILED
        job.error = (
            "Redis is down, so the job cannot start. The file is kept: check it again later."
        )
        job.save(update_fields=["status", "error"])
