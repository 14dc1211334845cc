"""A service worker controls only the pages under its own path, so /static/ will not do."""

from pathlib import Path

from django.contrib.staticfiles import finders
from django.http import Http404, HttpRequest, HttpResponse
from django.urls import path
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe


@require_safe
@never_cache
def worker(request: HttpRequest, bundle: str) -> HttpResponse:
    found = finders.find(f"console/dist/{bundle}.js")
    if not found:
        raise Http404
    return HttpResponse(Path(found).read_bytes(), content_type="text/javascript")


urlpatterns = [
    path("console/offline.js", worker, {"bundle": "console-offline"}),
    path("mdc/worker.js", worker, {"bundle": "mdc-worker"}),
]
