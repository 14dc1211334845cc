"""Try-it boxes: what the present settings make of a call sign, a location or a call."""

from typing import Any

from django import forms
from django.contrib.gis.geos import Point
from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from agencies.backoffice.scope import Scope, scope_of
from agencies.backoffice.site import admin_page, tool
from agencies.call_signs import read_sign
from agencies.models.centers import Agency
from agencies.models.codes import IncidentType
from agencies.problems import Problem
from gis.geocoder import geocode
from gis.models.beats import Beat
from incidents.models.calls import Incident
from incidents.selectors.plans import plan_for
from incidents.selectors.recommendation import recommend


class CallForm(forms.Form):
    type = forms.ModelChoiceField(IncidentType.objects.none())
    at = forms.CharField(label="Location", max_length=300, required=False)
    beat = forms.ModelChoiceField(Beat.objects.none(), required=False, label="or beat")

    def __init__(self, scope: Scope, data: Any) -> None:
        super().__init__(data)
        pickers: dict[str, Any] = self.fields
        pickers["type"].queryset = scope.choices(IncidentType.objects.filter(retired=False))
        pickers["beat"].queryset = scope.choices(Beat.objects.defer("area"))


@tool("try-it", "Try it", task="Center")
def try_it(request: HttpRequest) -> HttpResponse:
    """See what a call sign, a location or a response plan gives. Nothing is saved."""
    scope = scope_of(request)
    call = CallForm(scope, request.GET if "type" in request.GET else None)
    context: dict[str, Any] = {"call": call}
    try:
        if text := request.GET.get("sign"):
            context["sign"] = read_sign(scope.center, text)
        if text := request.GET.get("location"):
            context["reading"] = geocode(scope.center, text)
        if call.is_valid():
            context |= _response(scope, call.cleaned_data)
    except Problem as problem:
        context["refusal"] = problem.detail
    return admin_page(request, "admin/try_it.html", "Try it", **context)


def _response(scope: Scope, given: dict[str, Any]) -> dict[str, Any]:
    """Run the real recommendation on a call that is never saved."""
    center, kind, beat, now = scope.center, given["type"], given["beat"], timezone.now()
    point = beat.area.point_on_surface if beat and beat.area else None
    if given["at"]:
        reading = geocode(center, given["at"])
        if not reading.candidates:
            raise Problem(f"{given['at']}: {reading.problem}")
        first = reading.candidates[0]
        point = Point(first.lon, first.lat, srid=4326)
        beat = next((each for each in center.settings(Beat) if each.name == first.beat), None)
    agencies = sorted(scope.visible(Agency.objects.all()), key=lambda each: not each.is_default)
    agency = beat.agency if beat and beat.agency else agencies[0] if agencies else None
    if agency is None:
        raise Problem("Add an agency first.")
    call = Incident(
        center=center,
        number="TRIAL",  # Without one, every free unit would count as already on it.
        agency=agency,
        type=kind,
        priority=kind.priority.level,
        urgent=kind.priority.urgent,
        units_needed=kind.units_needed,
        point=point,
        beat=beat.name if beat else "",
        received_at=now,
    )
    found = recommend(center, call, now)
    offered = [
        (choice.unit, "Cover" if choice.cover else "Send", choice.step.name)
        for choice in found.units
    ]
    offered += [(choice.unit, "Next in line", choice.step.name) for choice in found.alternates]
    # Why a unit is busy is left to the board, which knows what is confidential.
    offered += [
        (unit, "Passed over", "Busy" if unit.busy else why) for unit, why in found.passed_over
    ]
    return {
        "trial": call,
        "plan": found.plan,
        "steps": plan_for(center, call)[1],
        "offered": [row for row in offered if scope.sees_all or row[0].agency_id in scope.sees],
    }
