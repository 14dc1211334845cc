"""Shows the trail of configuration changes."""

from django.apps import apps
from django.core.paginator import Paginator
from django.db.models import Model
from django.http import HttpRequest, HttpResponse
from django.utils.text import capfirst

from agencies.backoffice.scope import scope_of
from agencies.backoffice.site import admin_page
from agencies.models.changes import ConfigChange


def differences(table: str, before: dict[str, str], after: dict[str, str]) -> list[list[str]]:
    """Each field's label, with its values before and after."""
    model = model_named(table)
    fields = [*model._meta.fields, *model._meta.many_to_many] if model else []
    labels = {field.name: capfirst(field.verbose_name) for field in fields}
    names = sorted(before | after, key=lambda name: [*labels, name].index(name))
    if not before:  # Of a new row, the boxes left unchecked are only clutter.
        names = [name for name in names if after[name] != "no"]
    return [[str(labels.get(n, n)), before.get(n, ""), after.get(n, "")] for n in names]


def model_named(table: str) -> type[Model] | None:
    try:
        return apps.get_model(table)
    except LookupError:
        return None


def history_page(request: HttpRequest, row: Model) -> HttpResponse:
    changes = ConfigChange.objects.filter(table=row._meta.label_lower, row_id=str(row.pk))
    visible = scope_of(request).visible(changes).select_related("user")
    page = Paginator(visible, 100).get_page(request.GET.get("page"))
    entries = [(each, differences(each.table, each.before, each.after)) for each in page]
    return admin_page(
        request, "admin/history.html", f"History of {row}", entries=entries, page=page
    )
