"""Response plans and entry questions: the settings that only calls use."""

from django.contrib.postgres.fields import ArrayField
from django.core.exceptions import ValidationError
from django.db import models

from agencies.models.base import Setting
from agencies.models.centers import Agency
from agencies.models.codes import IncidentType, UnitKind


class ResponsePlan(Setting):
    """The order in which units are offered. The most specific plan that fits a call is used."""

    preset_table = "response_plans"
    preset_key = "name"

    class Use(models.TextChoices):
        CALLS = "calls", "Calls"
        AVL = "avl", "Types flagged for AVL dispatch"
        DESK = "desk", "Walk-ins at the desk"
        COVER = "cover", "Cover, once the first unit is found"

    name = models.CharField(max_length=80)
    use = models.CharField("used for", max_length=10, choices=Use, default=Use.CALLS)
    priorities = ArrayField(
        models.PositiveSmallIntegerField(),
        default=list,
        blank=True,
        help_text="Priority levels, with commas. Empty means all.",
    )
    agency = models.ForeignKey(
        Agency,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text="Only for this agency's calls. Empty means all.",
    )

    class Meta:
        ordering = ["name"]
        constraints = [models.UniqueConstraint(fields=["center", "name"], name="plan_name")]

    def __str__(self) -> str:
        return self.name


def patrol() -> list[str]:
    return [UnitKind.PATROL.value]


class PlanStep(Setting):
    """One group of units. Within a step, the shortest drive comes first."""

    preset_table = "plan_steps"

    class Area(models.TextChoices):
        BEAT = "beat", "The call's beat"
        ADJOINING = "adjoining", "Adjoining beats"
        DESK_BEAT = "desk_beat", "The desk's fallback beat"
        ANYWHERE = "anywhere", "Anywhere"

    plan = models.ForeignKey(ResponsePlan, models.CASCADE, related_name="steps")
    order = models.PositiveSmallIntegerField()
    name = models.CharField(max_length=80, help_text="Shown as the reason, such as Beat unit.")
    area = models.CharField(max_length=10, choices=Area, default=Area.ANYWHERE)
    kinds = ArrayField(
        models.CharField(max_length=20, choices=UnitKind),
        default=patrol,
        verbose_name="kinds of unit",
        help_text="With commas: patrol, supervisor, specialized, community_service, support.",
    )
    any_agency = models.BooleanField(default=False)
    takes_busy = models.BooleanField(
        "takes busy units",
        default=False,
        help_text="Also those on a less urgent call or a stop, or in a status that can be pulled.",
    )
    only_without_suspect = models.BooleanField(
        default=False, help_text="Only for a one-unit call with no suspect and no lead."
    )
    after_minutes = models.PositiveSmallIntegerField(
        default=0, help_text="Used only once the call has waited this long."
    )
    needs_approval = models.BooleanField(
        default=False, help_text="A supervisor is asked at that time, and must approve first."
    )

    class Meta:
        ordering = ["plan_id", "order", "pk"]

    def __str__(self) -> str:
        return self.name


class EntryQuestion(Setting):
    preset_table = "entry_questions"

    incident_type = models.ForeignKey(
        IncidentType, models.CASCADE, null=True, blank=True, related_name="+"
    )
    for_alarms = models.BooleanField(default=False, help_text="Ask it for every alarm type.")
    order = models.PositiveSmallIntegerField(default=1)
    text = models.CharField("question", max_length=120)
    choices = ArrayField(
        models.CharField(max_length=60),
        default=list,
        blank=True,
        help_text="With commas. Empty means free text.",
    )

    class Meta:
        ordering = ["order", "pk"]

    def __str__(self) -> str:
        return self.text

    def clean(self) -> None:
        if not (self.incident_type_id or self.for_alarms):
            raise ValidationError("Choose an incident type, or ask it for every alarm type.")
