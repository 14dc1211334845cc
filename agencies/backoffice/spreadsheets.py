"""The admin's pages for importing a table, with a preview, and for exporting it."""

from typing import Any

from django import forms
from django.contrib import messages
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.http import content_disposition_header
from django.utils.text import slugify

from agencies.access_log import log_access
from agencies.backoffice.history import differences
from agencies.backoffice.scope import Scope, scope_of
from agencies.backoffice.site import admin_page
from agencies.backoffice.uploads import keep_upload, new_upload, take_upload
from agencies.models.uploads import PendingImport
from agencies.problems import Problem
from agencies.tables.columns import Table
from agencies.tables.exporting import XLSX_TYPE, as_csv, as_xlsx, table_rows
from agencies.tables.importing import Import, plan_import
from agencies.tables.reading import MAX_BYTES

PREVIEW_ROWS = 500


class UploadForm(forms.Form):
    file = forms.FileField(label="CSV or XLSX file")
    encoding = forms.ChoiceField(
        required=False,
        choices=[
            ("", "Work it out"),
            ("utf-8", "UTF-8"),
            ("cp1252", "Windows, Western"),
            ("cp1250", "Windows, Central European"),
            ("mac_roman", "Macintosh"),
            ("cp850", "MS-DOS"),
        ],
    )

    def __init__(self, table: Table, *args: Any) -> None:
        super().__init__(*args)
        if table.fill:
            self.fields["fill"] = forms.CharField(
                label=f"Default {table.fill}",
                max_length=60,
                required=False,
                help_text="For new rows that have none in the file.",
            )


def import_page(request: HttpRequest, table: Table, title: str, back: str) -> HttpResponse:
    scope = scope_of(request)
    confirming = request.POST.get("confirm", "")
    uploading = request.method == "POST" and not confirming
    form = UploadForm(table, *([request.POST, request.FILES] if uploading else []))
    preview: dict[str, Any] = {}
    try:
        if confirming:
            messages.success(request, f"Imported: {_confirm(table, scope, confirming).summary}.")
            return redirect(back)
        if form.is_valid():
            preview = _preview(table, scope, form.cleaned_data)
    except Problem as problem:
        preview = {"refusal": problem.detail}
    columns = table.by_name.values()
    return admin_page(
        request, "admin/import.html", title, form=form, back=back, columns=columns, **preview
    )


def _preview(table: Table, scope: Scope, given: dict[str, Any]) -> dict[str, Any]:
    label = table.model._meta.label_lower
    options = {"encoding": given["encoding"], "fill": given.get("fill", "")}
    upload = new_upload(scope, label, given["file"], MAX_BYTES, **options)
    plan = _plan(table, scope, upload)
    if plan.changes and not plan.faults:
        keep_upload(upload)
    rows = []
    for each in plan.changes[:PREVIEW_ROWS]:
        old = each.before or {}
        new = {name: text for name, text in each.after.items() if text != old.get(name, "")}
        rows.append((each, differences(label, {n: old[n] for n in new if n in old}, new)))
    return {"plan": plan, "upload": upload, "rows": rows}


@transaction.atomic
def _confirm(table: Table, scope: Scope, upload_id: str) -> Import:
    upload = take_upload(scope, table.model._meta.label_lower, upload_id)
    plan = _plan(table, scope, upload)
    plan.store(scope.trail(f"Import of {upload.name}"))
    return plan


def _plan(table: Table, scope: Scope, upload: PendingImport) -> Import:
    data, encoding = bytes(upload.data), upload.encoding
    return plan_import(table, scope.center, data, scope=scope, encoding=encoding, fill=upload.fill)


def export_file(request: HttpRequest, table: Table, rows: QuerySet[Any], kind: str) -> HttpResponse:
    scope = scope_of(request)
    name = f"{scope.center.slug}-{slugify(str(table.model._meta.verbose_name_plural))}.{kind}"
    log_access(scope.center, scope.user, "export", name)
    cells = table_rows(table, rows)
    if kind == "xlsx":
        return download(name, as_xlsx(cells), XLSX_TYPE)
    # Without the byte-order mark, Excel would misread accented letters.
    return download(name, as_csv(cells).encode("utf-8-sig"), "text/csv; charset=utf-8")


def download(name: str, data: bytes, content_type: str) -> HttpResponse:
    disposition = str(content_disposition_header(as_attachment=True, filename=name))
    return HttpResponse(data, content_type, headers={"Content-Disposition": disposition})
