from typing import Any

from django.contrib import admin, messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse

from agencies.backoffice.scope import scope_of
from agencies.backoffice.site import admin_page, tool
from agencies.models.base import Setting
from agencies.presets.schema import setting_tables


@tool("assumed", "Assumed values", task="Center", allowed=lambda scope: scope.sees_all)
def assumed(request: HttpRequest) -> HttpResponse:
    """What the preset had to guess. Check each against your own manual."""
    scope = scope_of(request)
    guessed = {
        name: list(table._default_manager.filter(center=scope.center).exclude(assumed=""))
        for name, table in setting_tables().items()
    }
    if scope.changes_all and (rows := guessed.get(request.POST.get("accept", ""))):
        trail = scope.trail()
        with transaction.atomic():
            for row in rows:
                trail.note(row, {"assumed": row.assumed}, {"assumed": ""})
            type(rows[0])._default_manager.filter(pk__in=[r.pk for r in rows]).update(assumed="")
            trail.save()
        messages.success(request, f"Marked the {rows[0]._meta.verbose_name_plural} as checked.")
        return redirect("admin:assumed")
    tables: list[Any] = [
        (name, rows[0]._meta.verbose_name_plural, [(row, _address(row)) for row in rows])
        for name, rows in guessed.items()
        if rows
    ]
    return admin_page(request, "admin/assumed.html", "Assumed values", tables=tables)


def _address(row: Setting) -> str:
    if not admin.site.is_registered(type(row)):
        return ""
    return reverse(f"admin:{row._meta.app_label}_{row._meta.model_name}_change", args=[row.pk])
