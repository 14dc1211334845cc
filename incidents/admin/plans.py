from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.urls import reverse

from agencies.admin.base import SettingAdmin
from agencies.admin.codes import priority_choices
from agencies.backoffice.forms import ScopedForm
from agencies.models.codes import UnitKind
from incidents.models.plans import EntryQuestion, PlanStep, ResponsePlan


class StepForm(ScopedForm):
    kinds = forms.MultipleChoiceField(
        label="Kinds of unit",
        choices=UnitKind.choices,
        initial=[UnitKind.PATROL.value],
        widget=forms.CheckboxSelectMultiple,
    )


class StepInline(admin.TabularInline[PlanStep, ResponsePlan]):
    model = PlanStep
    form = StepForm
    exclude = ["assumed"]
    extra = 0
    min_num = 1


class PlanForm(ScopedForm):
    priorities = forms.TypedMultipleChoiceField(
        coerce=int,
        required=False,
        widget=forms.CheckboxSelectMultiple,
        help_text="With none checked, it is for every priority.",
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        boxes: Any = self.fields["priorities"]
        boxes.choices = priority_choices(self.scope.center)


@admin.register(ResponsePlan)
class ResponsePlanAdmin(SettingAdmin):
    task = "Dispatching"
    about = "Which units are offered for a call, step by step. The most specific plan is used."
    list_display = ["name", "use", "priorities", "agency", "steps_in_order"]
    list_filter = ["use", "agency"]
    search_fields = ["name"]
    form = PlanForm
    inlines = [StepInline]

    def get_queryset(self, request: HttpRequest) -> QuerySet[ResponsePlan]:
        return super().get_queryset(request).prefetch_related("steps", "agency")

    def links(self, request: HttpRequest) -> list[tuple[str, str]]:
        return [("Try a plan", reverse("admin:try-it"))]

    @admin.display(description="steps")
    def steps_in_order(self, plan: Any) -> str:
        return " → ".join(step.name for step in plan.steps.all())


@admin.register(EntryQuestion)
class EntryQuestionAdmin(SettingAdmin):
    task = "Call taking"
    about = "What the call form asks for a type of call."
    list_display = ["text", "incident_type", "for_alarms", "order", "choices"]
    list_select_related = ["incident_type"]
    search_fields = ["text", "incident_type__code"]
