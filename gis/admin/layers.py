"""The map's own rows: beats, places, addresses, streets and limits."""

from collections.abc import Iterator
from typing import Any

from django import forms
from django.contrib import admin, messages
from django.db.models import Q, QuerySet
from django.http import HttpRequest

from agencies.admin.base import RecordAdmin, SettingAdmin
from agencies.backoffice.checklist import Step, setup_check
from agencies.backoffice.forms import ScopedForm
from agencies.backoffice.scope import scope_of
from agencies.models.centers import Center
from agencies.tables import Table
from gis.backoffice.drawing import DrawsShapes
from gis.beats import adjoining
from gis.layers.report import Report
from gis.models.beats import Beat, Limit
from gis.models.places import AddressPoint, Place
from gis.models.streets import Street

OVERRIDES = ("also_adjoins", "never_adjoins")


class BeatForm(ScopedForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        others = Beat.objects.filter(center=self.scope.center).exclude(pk=self.instance.pk)
        choices = [(name, name) for name in others.values_list("name", flat=True)]
        for name in OVERRIDES:
            if name in self.fields:
                self.fields[name] = forms.MultipleChoiceField(
                    choices=choices,
                    required=False,
                    help_text=self.fields[name].help_text,
                    widget=forms.CheckboxSelectMultiple({"class": "beat-choices"}),
                )

    def clean(self) -> Any:
        also, never = (set(self.cleaned_data.get(name, ())) for name in OVERRIDES)
        if both := also & never:
            self.add_error("never_adjoins", f"{', '.join(sorted(both))} cannot be in both lists.")
        return super().clean()


@admin.register(Beat)
class BeatAdmin(DrawsShapes, SettingAdmin):
    about = "Patrol areas. Draw them here, or import them. Which adjoin follows from their shapes."
    form = BeatForm
    fields = ["name", "agency", "area", "adjoins", *OVERRIDES, "assumed"]
    readonly_fields = ["adjoins"]
    list_display = ["name", "agency", "has_shape", "adjoins"]
    list_filter = ["agency"]
    list_select_related = ["agency", "center"]
    search_fields = ["name"]

    @admin.display(boolean=True)
    def has_shape(self, beat: Beat) -> bool:
        return beat.area is not None

    def adjoins(self, beat: Beat) -> str:
        return ", ".join(sorted(adjoining(beat.center).get(beat.name, ()))) if beat.pk else ""

    def save_model(self, request: HttpRequest, obj: Beat, form: Any, change: bool) -> None:
        from gis.layers.borders import check_borders

        super().save_model(request, obj, form, change)
        if change and "name" in form.changed_data:
            _follow_renaming(obj.center, form.initial["name"], obj.name)
        if "area" in form.changed_data:
            report = Report("beats")
            check_borders(obj.center, report, only=obj.name)
            for finding in report.findings.values():
                shown = "; ".join(example.text for example in finding.examples[:3])
                self.message_user(request, f"{finding.title}: {shown}.", messages.WARNING)


def _follow_renaming(center: Center, old: str, new: str) -> None:
    naming = Q(also_adjoins__contains=[old]) | Q(never_adjoins__contains=[old])
    for beat in Beat.objects.filter(naming, center=center):
        for name in OVERRIDES:
            setattr(beat, name, [new if each == old else each for each in getattr(beat, name)])
        beat.save(update_fields=OVERRIDES)


@admin.register(Place)
class PlaceAdmin(DrawsShapes, RecordAdmin):
    about = "Schools, parks and stores that callers know by name."
    list_display = ["name", "kind", "address", "city", "imported"]
    list_filter = ["imported"]
    search_fields = ["name", "aliases", "address"]
    ordering = ["name"]
    table = Table(Place, key=["name", "address"], columns=["aliases", "kind", "city", "point"])


@admin.register(AddressPoint)
class AddressPointAdmin(DrawsShapes, RecordAdmin):
    about = "Where each house number is. The next import of addresses replaces them all."
    list_display = ["__str__", "unit", "city"]
    search_fields = ["street", "=number"]
    ordering = ["street", "number"]


@admin.register(Limit)
class LimitAdmin(DrawsShapes, RecordAdmin):
    about = "The boundaries that decide whether another agency's request is near or distant."


@admin.register(Street)
class StreetAdmin(RecordAdmin):
    task = "Map"
    about = "Correct a block's name, numbers, direction or speed. The next import replaces them."
    exclude = ["line"]
    list_display = ["__str__", "left", "right", "road_class", "one_way", "speed"]
    list_filter = ["road_class", "one_way"]
    search_fields = ["name", "aliases"]
    ordering = ["name", "left_from"]
    readonly_fields = ["drawn"]

    def left(self, street: Street) -> str:
        return "" if street.left_from is None else f"{street.left_from} to {street.left_to}"

    def right(self, street: Street) -> str:
        return "" if street.right_from is None else f"{street.right_from} to {street.right_to}"

    @admin.display(description="The line is drawn")
    def drawn(self, street: Street) -> str:
        (lon, lat), (end_lon, end_lat) = street.line[0], street.line[-1]
        east, north = end_lon - lon, end_lat - lat
        ways = ("north" if north > 0 else "south", "east" if east > 0 else "west")
        return f"{ways[abs(east) > abs(north)]}ward, from {lat:.5f}, {lon:.5f}"

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def save_model(self, request: HttpRequest, obj: Street, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        driving = {"road_class", "one_way", "speed", "bridge", "from_level", "to_level"}
        if driving & set(form.changed_data):
            self._rebuild(request)

    def delete_model(self, request: HttpRequest, obj: Street) -> None:
        self.delete_queryset(request, Street.objects.filter(pk=obj.pk))

    def delete_queryset(self, request: HttpRequest, queryset: QuerySet[Street]) -> None:
        for street in queryset:
            super().delete_model(request, street)
        self._rebuild(request)

    def _rebuild(self, request: HttpRequest) -> None:
        from gis.layers.load import rebuild_network

        rebuild_network(scope_of(request).center, Report("streets"))


@setup_check
def map_steps(center: Center) -> Iterator[Step]:
    streets = Street.objects.filter(center=center)
    upload = "admin:cad_gis_mapimport_add"
    if not streets.exists():
        yield Step(
            "Streets", upload, "Without them, locations are unverified and nothing is routed."
        )
    else:
        yield Step("Streets", upload)
        numbered = streets.filter(Q(left_from__isnull=False) | Q(right_from__isnull=False))
        has_numbers = numbered.exists() or AddressPoint.objects.filter(center=center).exists()
        lack = "The streets have no ranges, so import address points to find house numbers."
        yield Step("House numbers", upload, "" if has_numbers else lack)
    beats = Beat.objects.filter(center=center)
    shapeless = list(beats.filter(area=None).values_list("name", flat=True))
    lack = f"No call is placed in {', '.join(shapeless[:8])} until a shape is drawn or imported."
    if not beats.exists():
        yield Step("Beats", "admin:cad_gis_beat_changelist", "Without them, calls have no beat.")
    else:
        yield Step("Beat shapes", "admin:cad_gis_beat_changelist", lack if shapeless else "")
