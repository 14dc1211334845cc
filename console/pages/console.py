"""The dispatcher console. The page is a shell: everything on it comes from the public API."""

from typing import cast

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from agencies.models.people import Role, User
from agencies.problems import Problem
from journal.actors import Actor


@require_safe
@never_cache
@login_required
def console(request: HttpRequest, slug: str) -> HttpResponse:
    try:
        actor = Actor.person(cast(User, request.user), slug, None)
    except Problem:
        raise Http404 from None
    if {grant.role for grant in actor.grants} == {Role.OFFICER}:
        return redirect(f"/mdc/{slug}")
    return render(request, "console/console.html", {"center": actor.center})


urlpatterns = [path("console/<slug:slug>", console, name="console")]
