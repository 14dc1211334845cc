from itertools import permutations
from typing import Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest

from agencies.admin.base import SettingAdmin
from agencies.admin.codes import priority_choices
from agencies.backoffice.forms import ScopedForm
from agencies.models.policy import STOP_FIELDS, Policy

# Each section starts at this field and runs, in the model's order, up to the next.
SECTIONS = {
    "number_format": "Call taking",
    "desk_opens": "The front desk",
    "stop_fields": "Units",
    "supervisors_available": "Who is sent",
    "reset_minutes": "Timers",
}
DAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"]
RAISED_TO = ("in_progress_priority", "just_occurred_priority", "weapons_priority")
PAIRS = [
    ("desk_opens", "desk_closes"),
    ("weeknight_roll_call_from", "weeknight_roll_call_until"),
    ("weekend_roll_call_from", "weekend_roll_call_until"),
]


class PolicyForm(ScopedForm):
    desk_days = forms.TypedMultipleChoiceField(
        choices=list(enumerate(DAYS, 1)),
        coerce=int,
        required=False,
        widget=forms.CheckboxSelectMultiple,
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name in RAISED_TO:
            self.offer(name, priority_choices(self.scope.center))
        if field := self.fields.get("stop_fields"):
            orders = [", ".join(order) for order in permutations(STOP_FIELDS)]
            field.widget = forms.Select(choices=[(order, order) for order in orders])

    def clean(self) -> None:
        super().clean()
        given = dict(self.cleaned_data)
        levels = dict(priority_choices(self.scope.center))
        for name in RAISED_TO:
            if given.get(name) not in (None, *levels):
                self.add_error(name, f"This center has no priority {given[name]}.")
        for start, end in PAIRS:
            if (given.get(start) is None) != (given.get(end) is None):
                self.add_error(end, "Give both times, or neither.")


@admin.register(Policy)
class PolicyAdmin(SettingAdmin):
    task = "Dispatching"
    about = "Call numbers, cover, the desk and timers. An agency's own policy changes only some."
    list_display = ["__str__", "overrides", "assumed"]
    form = PolicyForm

    def get_fieldsets(self, request: HttpRequest, obj: Any = None) -> Any:
        first = ["agency", "overrides"] if obj and obj.agency_id else [] if obj else ["agency"]
        sections: list[tuple[str | None, dict[str, list[str]]]] = [(None, {"fields": first})]
        for field in Policy._meta.fields:
            if field.name in SECTIONS:
                sections.append((SECTIONS[field.name], {"fields": []}))
            if len(sections) > 1 and not field.is_relation:
                sections[-1][1]["fields"].append(field.name)
        if obj and obj.assumed:
            sections.append(("From the preset", {"fields": ["assumed"]}))
        return sections
