from django.contrib import admin
from django.urls import include, path, re_path

from cadproject.rooms import load_rooms
from journal.api.problems import no_such_route
from journal.api.routes import center_urlpatterns
from journal.api.schema import openapi_document

urlpatterns = [
    path("api/v1/schema", openapi_document, name="schema"),
    path("api/v1/centers/<slug:slug>/", include(center_urlpatterns())),
    *[url for module in load_rooms("pages") for url in getattr(module, "urlpatterns", [])],
    path("admin/", admin.site.urls),
    re_path(r"^api/", no_such_route),
]
