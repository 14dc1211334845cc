from typing import Any

from django import forms
from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from agencies.access_log import log_access
from agencies.backoffice.history import differences
from agencies.backoffice.scope import Scope, scope_of
from agencies.backoffice.site import admin_page, tool
from agencies.backoffice.spreadsheets import download
from agencies.backoffice.uploads import keep_upload, new_upload, take_upload
from agencies.models.changes import ConfigChange
from agencies.models.uploads import PendingImport
from agencies.presets.documents import MAX_BYTES, read_document
from agencies.presets.exporting import export_configuration
from agencies.presets.loading import load_configuration
from agencies.problems import Problem

TABLE = "configuration"


class ConfigurationForm(forms.Form):
    file = forms.FileField(label="Configuration file")


@tool("configuration", "Export or load", task="Center", allowed=lambda scope: scope.sees_all)
def configuration(request: HttpRequest) -> HttpResponse:
    """The whole configuration as one file, to keep or to copy to another center."""
    scope = scope_of(request)
    if "export" in request.GET:
        name = f"{scope.center.slug}.yaml"
        log_access(scope.center, scope.user, "export", name)
        return download(name, export_configuration(scope.center).encode(), "application/yaml")
    confirming = scope.changes_all and request.POST.get("confirm")
    uploading = scope.changes_all and request.method == "POST" and not confirming
    form = ConfigurationForm(request.POST, request.FILES) if uploading else ConfigurationForm()
    preview: dict[str, Any] = {}
    try:
        if confirming:
            with transaction.atomic():
                changes = _load(scope, take_upload(scope, TABLE, confirming))
            messages.success(request, f"Loaded. Rows changed: {len(changes)}.")
            return redirect("admin:configuration")
        if form.is_valid():
            preview = _preview(scope, form.cleaned_data["file"])
    except Problem as problem:
        preview = {"refusal": problem.detail}
    return admin_page(request, "admin/configuration.html", "Export or load", form=form, **preview)


def _preview(scope: Scope, file: Any) -> dict[str, Any]:
    upload = new_upload(scope, TABLE, file, MAX_BYTES)
    with transaction.atomic():
        changes = _load(scope, upload)
        transaction.set_rollback(True)
    if changes:
        keep_upload(upload)
    entries = [(each, differences(each.table, each.before, each.after)) for each in changes]
    return {"upload": upload, "entries": entries}


def _load(scope: Scope, upload: PendingImport) -> list[ConfigChange]:
    trail = scope.trail(f"Load of {upload.name}")
    load_configuration(scope.center, read_document({upload.name: bytes(upload.data)}), trail)
    return trail.changes
