from django.contrib import admin
from django.urls import include, path, re_path
from drf_spectacular.views import SpectacularJSONAPIView

from cadproject.rooms import load_rooms
from journal.api.problems import no_such_route
from journal.api.routes import center_urlpatterns

urlpatterns = [
    path("api/v1/schema", SpectacularJSONAPIView.as_view(), name="schema"),
    path("api/v1/centers/<slug:slug>/", include(center_urlpatterns())),
    *[url for module in load_rooms("pages") for url in getattr(module, "urlpatterns", [])],
    path("admin/", admin.site.urls),
    re_path(r"^api/", no_such_route),
]
