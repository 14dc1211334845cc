from typing import Any

from django.contrib import admin
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.utils.text import capfirst

from agencies.admin.base import ReadOnlyAdmin
from agencies.backoffice.history import differences, model_named
from agencies.models.access import Access
from agencies.models.changes import ConfigChange


def _table_name(table: str) -> str:
    model = model_named(table)
    return str(capfirst(model._meta.verbose_name_plural)) if model else table


class TableFilter(admin.SimpleListFilter):
    title = "table"
    parameter_name = "table"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        tables = model_admin.get_queryset(request).order_by().values_list("table", flat=True)
        return sorted(((t, _table_name(t)) for t in tables.distinct()), key=lambda pair: pair[1])

    def queryset(self, request: HttpRequest, queryset: Any) -> Any:
        return queryset.filter(table=self.value()) if self.value() else queryset


@admin.register(ConfigChange)
class ConfigChangeAdmin(ReadOnlyAdmin):
    about = "Who changed which setting, with its values before and after."
    list_display = ["at", "changed_by", "table_name", "subject", "action", "values"]
    list_filter = ["at", "action", TableFilter]
    list_select_related = ["user"]
    search_fields = ["subject", "user__username", "via"]
    fields = ["at", "changed_by", "via", "table_name", "subject", "action", "values"]

    def changed_by(self, change: ConfigChange) -> str:
        return change.user.username if change.user else "Command line"

    @admin.display(description="table")
    def table_name(self, change: ConfigChange) -> str:
        return _table_name(change.table)

    @admin.display(description="before and after")
    def values(self, change: ConfigChange) -> str:
        rows = differences(change.table, change.before, change.after)
        return render_to_string("admin/differences.html", {"differences": rows})


@admin.register(Access)
class AccessAdmin(ReadOnlyAdmin):
    about = "Who read a confidential call or a records return, searched, or exported."
    list_display = ["at", "user", "kind", "subject"]
    list_filter = ["at", "kind"]
    list_select_related = ["user"]
    search_fields = ["subject", "user__username"]
    ordering = ["-pk"]
