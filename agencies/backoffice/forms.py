"""Keeps every admin form inside the center and the agencies that its user administers."""

from typing import Any, ClassVar

from django import forms
from django.contrib.admin import FieldListFilter, RelatedFieldListFilter
from django.contrib.postgres.forms import SimpleArrayField
from django.db.models import Q

from agencies.backoffice.scope import Scope, scope_of
from agencies.models.base import CenterOwned, Code, LayeredPolicy
from agencies.models.centers import Agency
from agencies.ownership import agency_path

LONGEST_WORDS = 150  # A list whose items may be longer is of sentences, which can hold commas.


class ListField(SimpleArrayField):
    """Several values in one box: with commas between or, for sentences, one on each line."""

    default_error_messages = {"item_invalid": "Item %(nth)s:"}

    def __init__(self, base_field: Any, **kwargs: Any) -> None:
        if (getattr(base_field, "max_length", None) or 0) > LONGEST_WORDS:
            kwargs |= {"delimiter": "\n", "widget": forms.Textarea({"rows": 5, "cols": 80})}
        super().__init__(base_field, **kwargs)

    def prepare_value(self, value: Any) -> Any:
        gap = ", " if self.delimiter == "," else self.delimiter
        return gap.join(map(str, value)) if isinstance(value, list) else value

    def to_python(self, value: Any) -> Any:
        items = value.split(self.delimiter) if isinstance(value, str) else value or []
        return super().to_python([item for item in items if str(item).strip()])


class ScopedForm(forms.ModelForm[Any]):
    scope: ClassVar[Scope]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if isinstance(self.instance, CenterOwned) and self.instance.center_id is None:
            self.instance.center = self.scope.center
        if isinstance(self.instance, LayeredPolicy):
            self._start_from_values_in_force(self.instance)
        if "assumed" in self.fields:
            self.fields["assumed"].help_text = "What the preset guessed. Empty it once checked."
        for name, field in self.fields.items():
            if isinstance(field, forms.ModelChoiceField) and field.queryset is not None:
                self._narrow(name, field, field.queryset)

    def _narrow(self, name: str, field: "forms.ModelChoiceField[Any]", rows: Any) -> None:
        held = self.initial.get(name) if self.instance.pk else None
        held_ids = [
            getattr(each, "pk", each) for each in (held if isinstance(held, list) else [held])
        ]
        offered = self.scope.choices(rows)
        if issubclass(rows.model, Code):
            offered = offered.filter(retired=False)
        owner = (agency_path(self.instance._meta.model) or "").split("__")[0]
        if name == owner and not self.scope.changes_all:
            # Otherwise an agency's administrator could make a row that binds the whole center.
            field.required = True
            offered = offered.filter(**{f"{agency_path(rows.model)}__in": self.scope.changes})
        field.queryset = rows.filter(Q(pk__in=offered.values("pk")) | Q(pk__in=held_ids))
        if rows.model is Agency and not field.required:
            field.empty_label = "Not limited to one"
        if rows.model is Agency and field.required and not self.instance.pk:
            only = list(offered[:2])
            field.initial = only[0] if len(only) == 1 else field.initial

    def offer(self, name: str, choices: list[tuple[Any, str]]) -> None:
        """Turn a field that names something by its text or number into a picker."""
        if field := self.fields.get(name):
            held = self.initial.get(name)
            gone = [] if held in (None, "", *dict(choices)) else [(held, str(held))]
            field.widget = forms.Select(choices=[("", "---------"), *choices, *gone])

    def _start_from_values_in_force(self, policy: LayeredPolicy) -> None:
        if policy.pk is None or policy.agency_id:
            in_force = type(policy).resolve(self.scope.center, policy.agency_id)
            self.initial.update({name: getattr(in_force, name) for name in self._policy_fields()})

    def _policy_fields(self) -> list[str]:
        own = {field.name for field in self.instance._meta.concrete_fields}
        layering = {field.name for field in LayeredPolicy._meta.fields}
        return [name for name in self.fields if name in own - layering]

    def _get_validation_exclusions(self) -> set[str]:
        """The center is not on the form, but "unique within the center" must still be checked."""
        excluded: set[str] = super()._get_validation_exclusions()  # type: ignore[misc]
        return excluded - {"center"}

    def save(self, commit: bool = True) -> Any:
        policy = self.instance
        if isinstance(policy, LayeredPolicy):
            shared = type(policy).resolve(self.scope.center)
            policy.overrides = [
                name
                for name in self._policy_fields()
                if policy.agency_id and getattr(policy, name) != getattr(shared, name)
            ]
        return super().save(commit)


def scoped(form: type[forms.ModelForm[Any]], scope: Scope) -> type[forms.ModelForm[Any]]:
    bases = (form,) if issubclass(form, ScopedForm) else (form, ScopedForm)
    made: type[forms.ModelForm[Any]] = type(form.__name__, bases, {"scope": scope})
    return made


class ScopedFilter(RelatedFieldListFilter):
    """Django's own would name the rows of every center."""

    def field_choices(self, field: Any, request: Any, model_admin: Any) -> list[Any]:
        scope = scope_of(request)
        rows = field.related_model._default_manager.all()
        offered = scope.visible(rows) if scope.sees_all else scope.choices(rows)
        return [(row.pk, str(row)) for row in offered]


FieldListFilter.register(lambda field: field.remote_field, ScopedFilter, take_priority=True)
