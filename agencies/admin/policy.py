from typing import Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest

from agencies.admin.base import SettingAdmin
from agencies.backoffice.forms import ScopedForm
from agencies.models.codes import Priority
from agencies.models.policy import Policy

# Each section starts at this field and runs, in the model's order, up to the next.
SECTIONS = {
    "number_format": "Call taking",
    "desk_opens": "The front desk",
    "stop_fields": "Units",
    "supervisors_available": "Who is sent",
    "reset_minutes": "Timers",
}
DAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"]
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

    def clean(self) -> None:
        super().clean()
        given = dict(self.cleaned_data)
        levels = [each.level for each in self.scope.center.settings(Priority) if not each.retired]
        for name in ("in_progress_priority", "just_occurred_priority", "weapons_priority"):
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
        first.append("assumed")
        sections: list[tuple[str | None, dict[str, list[str]]]] = [(None, {"fields": first})]
        for field in Policy._meta.fields:
            if field.name in SECTIONS:
                sections.append((SECTIONS[field.name], {"fields": []}))
            if len(sections) > 1 and not field.is_relation:
                sections[-1][1]["fields"].append(field.name)
        return sections
