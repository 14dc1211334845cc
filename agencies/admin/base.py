"""Base classes for every admin page. They scope it to the person's center and agencies.

    @admin.register(Channel)
    class ChannelAdmin(SettingAdmin):
        task = "Radio"                                  # its group on the index
        about = "The channels and what each is for."    # one sentence, shown above the list
        inlines = [PlainDjangoInline]                   # scoped and audited without more ado

The center is filled in by itself. Pickers and filters offer only what the person may see. A custom
view or action gets `scope_of(request)`, and records its changes with `self.trail(request)`.
"""

from functools import cache
from typing import Any

from django.contrib import admin
from django.contrib.admin.utils import NestedObjects, flatten_fieldsets, unquote
from django.contrib.postgres.fields import ArrayField
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import router, transaction
from django.db.models import Model, QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.urls import URLPattern, path, re_path
from django.utils.text import capfirst

from agencies.access_log import log_access
from agencies.audit import Trail, is_secret, snapshot
from agencies.backoffice.forms import ListField, scoped
from agencies.backoffice.history import history_page
from agencies.backoffice.scope import scope_of, scopes_of, work_on
from agencies.backoffice.spreadsheets import export_file, import_page
from agencies.models.base import Code, LayeredPolicy, Setting
from agencies.ownership import center_id_of
from agencies.tables import Table


class _RoleAccess(admin.options.BaseModelAdmin[Any]):
    """Access follows the administrator and auditor roles, not Django's permissions."""

    def has_view_permission(self, request: HttpRequest, obj: Model | None = None) -> bool:
        return bool(scopes_of(request)) and scope_of(request).may_see(self.model)

    def has_module_permission(self, request: HttpRequest) -> bool:
        return self.has_view_permission(request)

    def has_add_permission(self, request: HttpRequest, obj: Model | None = None) -> bool:
        return scope_of(request).may_change(self.model, obj)

    def has_change_permission(self, request: HttpRequest, obj: Model | None = None) -> bool:
        return scope_of(request).may_change(self.model, obj)

    def has_delete_permission(self, request: HttpRequest, obj: Model | None = None) -> bool:
        return not issubclass(self.model, Code) and scope_of(request).may_change(self.model, obj)

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        return scope_of(request).visible(super().get_queryset(request))

    def get_exclude(self, request: HttpRequest, obj: Model | None = None) -> list[str]:
        listed = flatten_fieldsets(self.fieldsets or [(None, {"fields": self.fields or []})])
        hidden = [] if "center" in listed else ["center"]
        return [*(super().get_exclude(request, obj) or []), *hidden]

    def get_fields(self, request: HttpRequest, obj: Model | None = None) -> Any:
        fields = super().get_fields(request, obj)
        if self.fields:
            return fields
        # Django puts read-only fields last, and inherited ones first.
        own = [field.name for field in self.model._meta.fields]
        leading = {name: place for place, name in enumerate(own) if name in fields}
        last = {"retired": len(own) + 1, "assumed": len(own) + 2}
        return sorted(fields, key=lambda name: (leading | last).get(str(name), len(own)))

    def get_fieldsets(self, request: HttpRequest, obj: Model | None = None) -> Any:
        fieldsets = super().get_fieldsets(request, obj)
        hidden = [] if getattr(obj, "assumed", "") else ["assumed"]
        if issubclass(self.model, LayeredPolicy) and not getattr(obj, "agency_id", None):
            hidden += ["agency", "overrides"] if obj else ["overrides"]
        if obj and not self.has_change_permission(request, obj):
            hidden += [field.name for field in self.model._meta.fields if is_secret(field)]
        return [
            (title, {**part, "fields": shown})
            for title, part in fieldsets
            if (shown := [name for name in part["fields"] if name not in hidden])
        ]

    def formfield_for_dbfield(self, db_field: Any, request: Any, **kwargs: Any) -> Any:
        if isinstance(db_field, ArrayField):
            kwargs.setdefault("form_class", ListField)
        field = super().formfield_for_dbfield(db_field, request, **kwargs)
        if field and hasattr(field.widget, "can_delete_related"):
            field.widget.can_delete_related = field.widget.can_view_related = False
        return field


class _ScopedInline(_RoleAccess):
    def get_formset(self, request: HttpRequest, obj: Model | None = None, **kwargs: Any) -> Any:
        formset = super().get_formset(request, obj, **kwargs)  # type: ignore[misc]
        formset.form = scoped(formset.form, scope_of(request))
        return formset


@cache
def _scoped_inline(inline: Any) -> Any:
    """The inline with role access put just above Django's classes, so its own overrides win."""
    stock = admin.StackedInline if issubclass(inline, admin.StackedInline) else admin.TabularInline
    access = type("ScopedInline", (_ScopedInline, stock), {})
    return type(inline.__name__, (inline, access), {})


class ScopedAdmin(_RoleAccess, admin.ModelAdmin[Any]):
    task = "Center"
    about = ""
    show_facets = admin.ShowFacets.NEVER
    view_on_site = False
    table: Table | None = None  # Turns on import and export.

    def get_urls(self) -> list[URLPattern]:
        wrap, name = self.admin_site.admin_view, f"{self.opts.app_label}_{self.opts.model_name}"
        spreadsheets = [
            path("import/", wrap(self.import_view), name=f"{name}_import"),
            re_path(r"^export\.(?P<kind>csv|xlsx)$", wrap(self.export_view), name=f"{name}_export"),
        ]
        return [*(spreadsheets if self.table else []), *super().get_urls()]

    def import_view(self, request: HttpRequest) -> HttpResponse:
        if not (self.table and self.has_change_permission(request)):
            raise PermissionDenied
        return import_page(request, self.table, f"Import {self.opts.verbose_name_plural}", "../")

    def export_view(self, request: HttpRequest, kind: str) -> HttpResponse:
        if not (self.table and self.has_view_permission(request)):
            raise PermissionDenied
        rows = self.get_queryset(request)
        if self.table.model is not self.model:
            rows = scope_of(request).visible(self.table.model._default_manager.all())
        return export_file(request, self.table, rows, kind)

    def links(self, request: HttpRequest) -> list[tuple[str, str]]:
        """The label and address of each button above the list."""
        if not self.table:
            return []
        upload = [("Import", "import/")] if self.has_change_permission(request) else []
        return [*upload, ("Export CSV", "export.csv"), ("Export XLSX", "export.xlsx")]

    def get_inlines(self, request: HttpRequest, obj: Model | None = None) -> list[Any]:
        return [_scoped_inline(inline) for inline in self.inlines]

    def get_form(
        self, request: HttpRequest, obj: Any = None, change: bool = False, **kw: Any
    ) -> Any:
        return scoped(super().get_form(request, obj, change, **kw), scope_of(request))

    def get_changelist_form(self, request: HttpRequest, **kwargs: Any) -> Any:
        return scoped(super().get_changelist_form(request, **kwargs), scope_of(request))

    def lookup_allowed(self, lookup: str, value: str, request: HttpRequest | None = None) -> bool:
        """Only the page's own filters: any other lookup could probe a field that is not shown."""
        filters = [each[0] if isinstance(each, tuple) else each for each in self.list_filter]
        names = [getattr(each, "parameter_name", each) for each in [*filters, self.date_hierarchy]]
        ends = ("", "exact", "isnull", "gte", "lt", "id", "id__exact", "year", "month", "day")
        return any(lookup == f"{name}__{end}".rstrip("_") for name in names for end in ends)

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        name = str(self.opts.verbose_name_plural)
        context = {"title": capfirst(name), "about": self.about, "links": self.links(request)}
        response = super().changelist_view(request, context | (extra_context or {}))
        if (words := request.GET.get("q")) and not issubclass(self.model, Setting):
            scope = scope_of(request)
            log_access(scope.center, scope.user, "search", f"{name}: {words[:200]}")
        return response

    def changeform_view(
        self, request: HttpRequest, object_id: str | None = None, *args: Any, **kwargs: Any
    ) -> HttpResponse:
        if object_id and len(scopes_of(request)) > 1:
            self._follow_to_its_center(request, unquote(object_id))
        return super().changeform_view(request, object_id, *args, **kwargs)

    def _follow_to_its_center(self, request: HttpRequest, object_id: str) -> None:
        try:
            row = self.model._default_manager.filter(pk=object_id).first()
        except (ValueError, ValidationError):
            return
        for slug, scope in scopes_of(request).items():
            if row and scope.center.pk == center_id_of(row):
                work_on(request, slug)

    def _get_obj_does_not_exist_redirect(self, *args: Any) -> HttpResponse:
        raise Http404

    def history_view(self, request: HttpRequest, object_id: str, extra_context: Any = None) -> Any:
        row = self.get_object(request, unquote(object_id))
        if row is None:
            raise Http404
        if not self.has_view_permission(request, row):
            raise PermissionDenied
        return history_page(request, row)

    def _skip_log(self, *args: Any) -> Any:
        """Django's own log has no before and after, and no center."""

    log_addition = log_change = log_deletions = _skip_log  # type: ignore[assignment]


class ReadOnlyAdmin(ScopedAdmin):
    """Operational rows, which only dispatch actions may change."""

    task = "History"

    def has_add_permission(self, request: HttpRequest, obj: Model | None = None) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Model | None = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Model | None = None) -> bool:
        return False


class RecordAdmin(ScopedAdmin):
    """Editable rows. Every change is recorded with its values before and after."""

    def trail(self, request: HttpRequest) -> Trail:
        return scope_of(request).trail()

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        form.before = snapshot(self.model._default_manager.get(pk=obj.pk)) if change else None
        super().save_model(request, obj, form, change)

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        trail = self.trail(request)
        trail.note(form.instance, getattr(form, "before", None), snapshot(form.instance))
        trail.save()

    def save_formset(self, request: HttpRequest, form: Any, formset: Any, change: bool) -> None:
        trail = self.trail(request)
        ids = [each.instance.pk for each in formset.initial_forms]
        stored = formset.model._default_manager.in_bulk(ids)
        before = {pk: snapshot(row) for pk, row in stored.items()}
        for each in formset.deleted_forms:
            if each.instance.pk in stored:
                trail.note(stored[each.instance.pk], before[each.instance.pk], None)
        for row in formset.save():
            trail.note(row, before.get(row.pk), snapshot(row))
        trail.save()

    def delete_model(self, request: HttpRequest, obj: Any) -> None:
        trail = self.trail(request)
        going: Any = NestedObjects(using=router.db_for_write(self.model))
        going.collect([obj])
        for model, rows in going.model_objs.items():
            for row in rows if model is self.model or issubclass(model, Setting) else ():
                trail.note(row, snapshot(row), None)
        super().delete_model(request, obj)
        trail.save()

    @transaction.atomic
    def delete_queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> None:
        for row in queryset:
            self.delete_model(request, row)


class SettingAdmin(RecordAdmin):
    """Configuration. A code that history may refer to is retired, never deleted."""

    def get_readonly_fields(self, request: HttpRequest, obj: Model | None = None) -> Any:
        fixed = list(super().get_readonly_fields(request, obj))
        if issubclass(self.model, LayeredPolicy):
            # Handing the center's own policy to one agency would leave the others with none.
            fixed += ["agency", "overrides"] if obj else ["overrides"]
        return fixed

    def has_delete_permission(self, request: HttpRequest, obj: Model | None = None) -> bool:
        is_centers = isinstance(obj, LayeredPolicy) and obj.agency_id is None
        return not is_centers and super().has_delete_permission(request, obj)

    def get_actions(self, request: HttpRequest, *more: Any, **named: Any) -> dict[str, Any]:
        actions: dict[str, Any] = super().get_actions(request, *more, **named)
        if issubclass(self.model, Code) and self.has_change_permission(request):
            actions |= {name: self.get_action(name) for name in ("retire", "restore")}
        return actions

    @admin.action(description="Retire selected %(verbose_name_plural)s")
    def retire(self, request: HttpRequest, rows: QuerySet[Any]) -> None:
        count = self._set_retired(request, rows, retired=True)
        self.message_user(request, f"Retired {count}. Old records keep them.")

    @admin.action(description="Bring back selected %(verbose_name_plural)s")
    def restore(self, request: HttpRequest, rows: QuerySet[Any]) -> None:
        count = self._set_retired(request, rows, retired=False)
        self.message_user(request, f"Brought back {count}.")

    @transaction.atomic
    def _set_retired(self, request: HttpRequest, rows: QuerySet[Any], *, retired: bool) -> int:
        trail = self.trail(request)
        for row in rows:
            if not self.has_change_permission(request, row):
                raise PermissionDenied
            before = snapshot(row)
            row.retired = retired
            row.save(update_fields=["retired"])
            trail.note(row, before, snapshot(row))
        trail.save()
        return len(trail.changes)
