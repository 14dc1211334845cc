"""The MDC page and its web app manifest."""

from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.templatetags.static import static
from django.urls import path, reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from agencies.models.centers import Center
from agencies.models.people import User
from agencies.problems import Problem
from agencies.rights import WORK_UNIT
from journal.actors import Actor

NIGHT = "#0b0f14"


def _center_of(request: HttpRequest, slug: str) -> Center:
    assert isinstance(request.user, User)
    try:
        actor = Actor.person(request.user, slug)
    except Problem:
        raise Http404 from None
    if not actor.can(WORK_UNIT):
        raise PermissionDenied("The MDC is for officers and supervisors.")
    return actor.center


@require_safe
@never_cache
@login_required
def page(request: HttpRequest, slug: str) -> HttpResponse:
    return render(request, "console/mdc.html", {"center": _center_of(request, slug)})


@require_safe
@login_required
def manifest(request: HttpRequest, slug: str) -> HttpResponse:
    center = _center_of(request, slug)
    start = reverse("mdc", args=[slug])
    app = {
        "id": start,
        "name": f"Watchboard MDC: {center.name}",
        "short_name": "Practice MDC" if center.is_practice else "MDC",
        "start_url": start,
        "scope": "/",
        "display": "standalone",
        "background_color": NIGHT,
        "theme_color": NIGHT,
        "icons": [{"src": static("console/icon.svg"), "sizes": "any", "type": "image/svg+xml"}],
    }
    return JsonResponse(app, content_type="application/manifest+json")


urlpatterns = [
    path("mdc/<slug:slug>", page, name="mdc"),
    path("mdc/<slug:slug>/manifest.webmanifest", manifest, name="mdc-manifest"),
]
