"""Report pages. They are drawn on the server, so that what is printed is what is seen."""

from collections.abc import Callable
from datetime import timedelta
from functools import wraps
from typing import Any, cast
from urllib.parse import quote, urlencode

from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from agencies.access_log import log_access
from agencies.models.centers import Agency
from agencies.models.codes import IncidentType, Priority
from agencies.models.people import User
from agencies.problems import Forbidden, NotFound, NotUnderstood, Problem
from agencies.rights import REVIEW
from gis.models.beats import Beat
from incidents.reports.catalog import REPORTS, find_report
from incidents.reports.drawing import laid_out
from incidents.reports.exporting import local_time
from incidents.reports.filters import FilterFields, read_filters
from incidents.reports.record import PRINT_CALLS, call_record, record_title
from incidents.selectors.calls import access_call
from journal.actors import Actor


def center_page(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    @require_safe
    @never_cache
    @login_required
    @wraps(view)
    def page(request: HttpRequest, slug: str, **parts: str) -> HttpResponse:
        if "\0" in request.path:
            raise Http404
        try:
            return view(request, Actor.person(cast(User, request.user), slug), **parts)
        except NotFound as problem:
            raise Http404(problem.detail) from None
        except Forbidden as problem:
            raise PermissionDenied(problem.detail) from None

    return page


def _shared(actor: Actor) -> dict[str, Any]:
    return {
        "center": actor.center,
        "reports": REPORTS if actor.can(REVIEW) else [],
        "api": f"/api/v1/centers/{actor.center.slug}",
        "printed": f"Printed {local_time(actor.center, actor.clock())}",
    }


@center_page
def report_page(request: HttpRequest, actor: Actor, name: str = REPORTS[0].name) -> HttpResponse:
    actor.require(REVIEW)
    center, report = actor.center, find_report(name)
    if number := request.GET.get("call", "").strip()[:40]:
        return redirect(f"/reports/{center.slug}/calls/{quote(number, safe='')}")
    fields = FilterFields(data=request.GET)
    by_days = report.usual_period >= timedelta(days=1)
    context = {
        **_shared(actor),
        "report": report,
        "title": report.title,
        "given": request.GET.dict(),
        "date_type": "date" if by_days else "datetime-local",
        "agencies": [each for each in center.settings(Agency) if actor.can(REVIEW, each.pk)],
        "priorities": center.settings(Priority),
        "types": center.settings(IncidentType),
        "beats": [each.name for each in center.settings(Beat) if actor.can(REVIEW, each.agency_id)],
    }
    try:
        if not fields.is_valid():
            raise NotUnderstood(" ".join(f"{k}: {v[0]}" for k, v in fields.errors.items()))
        filters = read_filters(actor, fields.validated_data, report.usual_period)
        tables = report.build(filters)
    except Problem as problem:
        context["problem"] = problem.detail
        return render(request, "reports/report.html", context, status=problem.status)
    log_access(center, actor.user, "search", f"{report.title} report: {filters.words}")
    asked = {key: value for key, value in fields.validated_data.items() if value != ""}
    last = filters.until - timedelta(microseconds=by_days)
    form = "%Y-%m-%d" if by_days else "%Y-%m-%dT%H:%M"
    ends = {"since": filters.since, "until": last}
    dates = {key: end.astimezone(center.zone).strftime(form) for key, end in ends.items()}
    context |= {
        "covers": filters.words,
        "given": {**asked, **dates},
        "kept": urlencode(asked if by_days else {k: asked[k] for k in asked.keys() - ends.keys()}),
        "export": f"reports/{report.name}?{urlencode({**dates, **asked})}",
        "tables": [laid_out(center, table) for table in tables],
    }
    return render(request, "reports/report.html", context)


@center_page
def call_page(request: HttpRequest, actor: Actor, number: str) -> HttpResponse:
    actor.require(PRINT_CALLS)
    public = request.GET.get("copy") == "public"
    try:
        call = access_call(actor, number)
    except NotFound as problem:
        advice = f"{problem.detail} Give its whole number."
        context = {**_shared(actor), "title": "Print a call", "problem": advice}
        return render(request, "reports/call.html", context, status=problem.status)
    context = {
        **_shared(actor),
        "title": record_title(call, public=public),
        "public": public,
        "export": f"incidents/{quote(call.number)}/record?copy={'public' if public else 'full'}",
        "tables": [laid_out(actor.center, t) for t in call_record(actor, call, public=public)],
    }
    return render(request, "reports/call.html", context)


urlpatterns = [
    path("reports/<slug:slug>", report_page, name="reports"),
    path("reports/<slug:slug>/<slug:name>", report_page, name="report"),
    path("reports/<slug:slug>/calls/<path:number>", call_page, name="call-record"),
]
