"""A form field for a point or an area, drawn over the center's own map."""

from typing import Any

from django import forms
from django.contrib.gis.db.models import GeometryField
from django.contrib.gis.geos import GEOSGeometry
from django.http import HttpRequest

from agencies.admin.base import ScopedAdmin
from agencies.backoffice.scope import scope_of
from agencies.models.centers import Center
from gis.models.beats import Beat
from gis.selectors.overview import overview

MAP_MEDIA = forms.Media(
    js=["console/dist/map-admin.js"], css={"all": ["console/dist/map-admin.css"]}
)


def map_setting(center: Center) -> dict[str, Any]:
    return {"tiles": f"/api/v1/centers/{center.slug}/map/tiles", "overview": overview(center)}


class DrawingWidget(forms.Textarea):
    template_name = "gis/drawing.html"
    media = MAP_MEDIA

    def __init__(self, center: Center, *, is_area: bool) -> None:
        super().__init__({"rows": 3})
        self.center = center
        self.is_area = is_area

    def format_value(self, value: Any) -> str | None:
        return value.wkt if isinstance(value, GEOSGeometry) else value

    def get_context(self, name: str, value: Any, attrs: Any) -> dict[str, Any]:
        beats = Beat.objects.filter(center=self.center, area__isnull=False) if self.is_area else []
        setting = {
            **map_setting(self.center),
            "isArea": self.is_area,
            "borders": [beat.area.wkt for beat in beats if beat.area and beat.area != value],
        }
        return {**super().get_context(name, value, attrs), "setting": setting}


class ShapeField(forms.Field):
    """Takes WKT, or `latitude, longitude`. Django's own field would hand the text to GDAL."""

    def __init__(self, center: Center, *, is_area: bool, **options: Any) -> None:
        super().__init__(widget=DrawingWidget(center, is_area=is_area), **options)
        self.is_area = is_area

    def to_python(self, value: Any) -> GEOSGeometry | None:
        from gis.layers.shapes import Unusable, read_typed  # Shapely loads only when it is needed.

        if not (value or "").strip():
            return None
        try:
            return GEOSGeometry(memoryview(read_typed(value, is_area=self.is_area).wkb), srid=4326)
        except Unusable as why:
            raise forms.ValidationError(f"That cannot be used: {why}.") from why


class DrawsShapes(ScopedAdmin):
    task = "Map"

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        if not isinstance(db_field, GeometryField):
            return super().formfield_for_dbfield(db_field, request, **kwargs)
        is_area = db_field.geom_type != "POINT"
        return ShapeField(scope_of(request).center, is_area=is_area, required=not db_field.blank)
