"""The admin site: arranged by task, and opened by the administrator and auditor roles."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from typing import Any

from django.conf import settings
from django.contrib import admin
from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import redirect
from django.template.response import SimpleTemplateResponse, TemplateResponse
from django.urls import path, reverse
from django.utils import timezone
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.text import slugify
from django.views.decorators.http import require_POST

from agencies.backoffice.checklist import checklist
from agencies.backoffice.scope import Scope, scope_of, scopes_of, work_on

# The index lists these first, in the order of setting up a center, and History last.
TASKS = (
    "Center",
    "People",
    "Units",
    "Call taking",
    "Dispatching",
    "Map",
    "Radio",
    "Information",
    "Exchange",
    "Security",
)


@dataclass(frozen=True)
class Tool:
    """An admin page that is not a table's."""

    name: str
    title: str
    task: str
    view: Callable[[HttpRequest], HttpResponse]
    allowed: Callable[[Scope], bool]


TOOLS: list[Tool] = []


def tool(
    name: str, title: str, *, task: str, allowed: Callable[[Scope], bool] = lambda scope: True
) -> Callable[[Any], Any]:
    """Serve a view at /admin/NAME/ and list it under a task."""

    def register(view: Callable[[HttpRequest], HttpResponse]) -> Any:
        @wraps(view)
        def guarded(request: HttpRequest) -> HttpResponse:
            if not allowed(scope_of(request)):
                raise PermissionDenied
            return view(request)

        TOOLS.append(Tool(name, title, task, guarded, allowed))
        return view

    return register


def admin_page(request: HttpRequest, template: str, title: str, **context: Any) -> TemplateResponse:
    shared = admin.site.each_context(request)
    return TemplateResponse(request, template, {**shared, "title": title, **context})


class BackOffice(admin.AdminSite):
    site_header = "Watchboard administration"
    site_title = "Watchboard"
    index_title = "Administration"
    site_url = None
    empty_value_display = ""

    def has_permission(self, request: HttpRequest) -> bool:
        return bool(scopes_of(request))

    def admin_view(self, view: Any, cacheable: bool = False) -> Any:
        guarded = super().admin_view(view, cacheable)

        @wraps(guarded)
        def in_center(request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
            if not request.user.is_authenticated:
                return redirect_to_login(request.get_full_path())
            if "\0" in request.path or "%00" in request.META.get("QUERY_STRING", ""):
                raise Http404
            with timezone.override(scope_of(request).center.zone):
                response = guarded(request, *args, **kwargs)
                if isinstance(response, SimpleTemplateResponse):
                    response.render()
                return response

        return in_center

    def login(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        """There is one way in, with its lockout and second factor."""
        wanted = request.GET.get("next", "")
        safe = url_has_allowed_host_and_scheme(wanted, allowed_hosts=None)
        return redirect_to_login(wanted if safe else reverse("admin:index"), settings.LOGIN_URL)

    def password_change(self, request: HttpRequest, extra_context: Any = None) -> Any:
        return HttpResponseRedirect("/accounts/password/change/")

    def get_urls(self) -> list[Any]:
        return [
            path("switch-center/", self.admin_view(_switch_center), name="switch_center"),
            *(path(f"{each.name}/", self.admin_view(each.view), name=each.name) for each in TOOLS),
            # This one would follow any row's own link without asking whose row it is.
            *(url for url in super().get_urls() if getattr(url, "name", "") != "view_on_site"),
        ]

    def each_context(self, request: HttpRequest) -> dict[str, Any]:
        context = super().each_context(request)
        if scopes := scopes_of(request):
            context["scope"] = scope_of(request)
            context["centers"] = [scope.center for scope in scopes.values()]
        return context

    def index(self, request: HttpRequest, extra_context: Any = None) -> TemplateResponse:
        scope = scope_of(request)
        steps = checklist(scope.center) if scope.sees_all else []
        return super().index(request, {"checklist": steps})

    def app_index(self, request: HttpRequest, app_label: str, extra_context: Any = None) -> Any:
        return redirect("admin:index")

    def get_app_list(self, request: HttpRequest, app_label: str | None = None) -> list[Any]:
        if not scopes_of(request):
            return []
        by_task: dict[str, list[dict[str, Any]]] = {}
        for app in super().get_app_list(request):
            for entry in app["models"]:
                page: Any = self.get_model_admin(entry["model"])
                by_task.setdefault(page.task, []).append({**entry, "about": page.about})
        for each in TOOLS:
            if each.allowed(scope_of(request)):
                link = {"name": each.title, "admin_url": reverse(f"admin:{each.name}")}
                about = {"about": each.view.__doc__, "object_name": each.name, "view_only": True}
                by_task.setdefault(each.task, []).append(link | about)
        order = [*TASKS, *sorted(by_task.keys() - {*TASKS, "History"}), "History"]
        return [
            {"name": task, "app_label": slugify(task), "models": by_task[task]}
            for task in order
            if task in by_task
        ]


@require_POST
def _switch_center(request: HttpRequest) -> HttpResponse:
    work_on(request, scope_of(request).center.slug)
    return redirect("admin:index")
