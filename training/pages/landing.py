"""The front page: the demo's centers and roles, or a signed-in person's own centers."""

from collections import defaultdict
from dataclasses import dataclass

from django.conf import settings
from django.contrib.auth import login
from django.contrib.auth.views import redirect_to_login
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from agencies.models.centers import Center
from agencies.models.people import Membership, Role, User
from training.demo.catalog import CATALOG
from training.demo.logins import NAMES, demo_is_on, open_login
from training.towns.sketch import sketch


@dataclass(frozen=True)
class Door:
    label: str
    url: str


def door_for(center: Center, role: str) -> Door:
    if role == Role.OFFICER:
        return Door("MDC", f"/mdc/{center.slug}")
    if role == Role.ADMINISTRATOR:
        return Door("Administration", "/admin/")
    return Door("Console", f"/console/{center.slug}")


def doors_of(user: User) -> dict[Center, list[Door]]:
    doors: defaultdict[Center, dict[Door, None]] = defaultdict(dict)
    held = Membership.objects.filter(user=user).select_related("center")
    for membership in held.order_by("center__name", "pk"):
        doors[membership.center][door_for(membership.center, membership.role)] = None
        if membership.role == Role.SUPERVISOR:  # A sergeant works from a car.
            doors[membership.center][door_for(membership.center, Role.OFFICER)] = None
    return {center: list(found) for center, found in doors.items()}


@require_safe
@never_cache
def landing(request: HttpRequest) -> HttpResponse:
    own = doors_of(request.user) if isinstance(request.user, User) else {}
    if demo_is_on():
        centers = Center.objects.filter(is_practice=True).in_bulk(field_name="slug")
        shown = [(entry, centers.pop(entry.slug)) for entry in CATALOG if entry.slug in centers]
        context = {
            "demos": [(entry, center, sketch(center)) for entry, center in shown],
            "roles": list(NAMES),
            "own": [pair for pair in own.items() if pair[0] not in dict(shown).values()],
        }
        return render(request, "training/landing.html", context)
    if not request.user.is_authenticated:
        return redirect_to_login("/")
    doors = [door for each in own.values() for door in each]
    if len(doors) == 1:
        return redirect(doors[0].url)
    return render(request, "training/landing.html", {"own": list(own.items())})


@require_POST
def enter(request: HttpRequest, slug: str) -> HttpResponse:
    center = get_object_or_404(Center, slug=slug)
    role = request.POST.get("role", "")
    user = open_login(center, role) if role in Role.values else None
    if user is None:
        raise Http404
    login(request, user, backend=settings.AUTHENTICATION_BACKENDS[-1])
    return redirect(door_for(center, role).url)


urlpatterns = [
    path("", landing, name="landing"),
    path("demo/<slug:slug>/enter", enter, name="enter-demo"),
]
