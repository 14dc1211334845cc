from pathlib import Path
from uuid import uuid4

from django.conf import settings
from django.contrib.postgres.fields import ArrayField
from django.db import models

from agencies.models.base import CenterOwned


class MapImport(CenterOwned):
    """One map file: uploaded, checked without changing anything, and then put into use."""

    class Layer(models.TextChoices):
        STREETS = "streets"
        ADDRESSES = "addresses", "Address points"
        PLACES = "places"
        BEATS = "beats"
        LIMITS = "limits", "City limits"
        WATER = "water"
        PARKS = "parks"
        ALL = "all", "Every layer in the file (OpenStreetMap, NG9-1-1)"

    class Status(models.TextChoices):
        CHECKING = "checking", "Being checked"
        CHECKED = "checked", "Checked, not yet in use"
        IMPORTING = "importing", "Being imported"
        IMPORTED = "imported"
        FAILED = "failed"

    layer = models.CharField(max_length=10, choices=Layer, default=Layer.STREETS)
    file_name = models.CharField("file", max_length=255, editable=False)
    upload = models.UUIDField(default=uuid4, editable=False)
    field_choices = ArrayField(models.CharField(max_length=400), default=list, editable=False)
    source_layer = models.CharField(
        max_length=200, blank=True, help_text="Only if the file has several layers that could fit."
    )
    crs = models.CharField(
        "projection",
        max_length=40,
        blank=True,
        help_text="Only if the file names none. Its code, such as EPSG:2227.",
    )
    add = models.BooleanField(
        "add to the layer", default=False, help_text="Keep what is there, instead of replacing it."
    )
    started_at = models.DateTimeField(auto_now_add=True)
    started_by = models.CharField(max_length=150, editable=False)

    status = models.CharField(
        max_length=10, choices=Status, default=Status.CHECKING, editable=False
    )
    step = models.CharField(max_length=60, blank=True, editable=False)
    percent = models.PositiveSmallIntegerField(default=0, editable=False)
    heard_at = models.DateTimeField(auto_now=True)
    error = models.TextField(blank=True, editable=False)
    reports = models.JSONField(default=list, editable=False)
    preview = models.TextField(blank=True, editable=False, help_text="GeoJSON.")

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.file_name} as {self.layer}"

    @property
    def path(self) -> Path:
        return Path(settings.DATA_DIR) / "map-uploads" / self.upload.hex

    @property
    def is_running(self) -> bool:
        return self.status in (self.Status.CHECKING, self.Status.IMPORTING)
