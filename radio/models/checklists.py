"""Outage and equipment-test checklists, and the record of each time one is worked."""

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from agencies.models.base import CenterOwned, Code, Setting
from agencies.models.codes import one_word
from radio.models.channels import Channel


class Effect(models.TextChoices):
    MESSAGE = "message", "Send its words to all MDCs"
    ANNOUNCE = "announce", "Write its words as a script"
    ROLL_CALL = "roll_call", "Start a roll call"
    MOVE = "move", "Move everyone to one of its channels"
    PATCH = "patch", "Record a patch of its channels"
    MULTI_SELECT = "multi_select", "Record a multi-select of its channels"
    NOTIFY = "notify", "Tell the supervisor"


class Checklist(Code):
    preset_table = "checklists"
    preset_key = "code"

    class Repeats(models.TextChoices):
        WEEKLY = "weekly"
        MONTHLY = "monthly"

    code = models.CharField(max_length=20, validators=[one_word], help_text="Typed to start it.")
    name = models.CharField(max_length=120)
    outage = models.BooleanField(default=True, help_text="Shows as a banner on every screen.")
    failsoft = models.BooleanField(
        default=False, help_text="Starting and ending it drops patches; radio buttons do not work."
    )
    repeats = models.CharField(max_length=10, choices=Repeats, blank=True)
    on_day = models.PositiveSmallIntegerField(
        default=1,
        validators=[MinValueValidator(1), MaxValueValidator(28)],
        help_text="The day of the month, or of the week (1 is Monday).",
    )

    class Meta:
        ordering = ["name"]
        constraints = [models.UniqueConstraint(fields=["center", "code"], name="checklist_code")]

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        if self.repeats == self.Repeats.WEEKLY and (self.on_day or 0) > 7:
            raise ValidationError({"on_day": "A day of the week is 1 (Monday) to 7."})
        if self.repeats and (self.outage or self.failsoft):
            raise ValidationError({"repeats": "An outage cannot be scheduled."})


class ChecklistStep(Setting):
    preset_table = "checklist_steps"

    checklist = models.ForeignKey(Checklist, models.CASCADE, related_name="steps")
    order = models.PositiveSmallIntegerField()
    text = models.CharField(max_length=300)
    effect = models.CharField(
        max_length=20, choices=Effect, blank=True, help_text="What stamping the step also does."
    )
    words = models.CharField(max_length=500, blank=True, help_text="For a message or a script.")
    channels = models.ManyToManyField(
        Channel, blank=True, related_name="+", help_text="A move offers them in their own order."
    )

    class Meta:
        ordering = ["order", "pk"]

    def __str__(self) -> str:
        return self.text

    def clean(self) -> None:
        if self.effect in (Effect.MESSAGE, Effect.ANNOUNCE) and not self.words:
            raise ValidationError({"words": "This effect needs the words to send or say."})


class ChecklistRun(CenterOwned):
    """It copies the checklist, so that later edits do not change what was done."""

    checklist = models.ForeignKey(Checklist, models.PROTECT, related_name="+")
    code = models.CharField(max_length=20)
    name = models.CharField(max_length=120)
    outage = models.BooleanField()
    failsoft = models.BooleanField()
    moved_to = models.ForeignKey(Channel, models.PROTECT, null=True, related_name="+")
    started_at = models.DateTimeField()
    started_by = models.TextField()
    ended_at = models.DateTimeField(null=True)
    ended_by = models.TextField(blank=True)

    class Meta:
        ordering = ["started_at", "pk"]
        verbose_name = "worked checklist"
        constraints = [
            models.UniqueConstraint(
                fields=["checklist"], condition=models.Q(ended_at=None), name="checklist_open_once"
            )
        ]

    def __str__(self) -> str:
        return self.name


class RunStep(CenterOwned):
    run = models.ForeignKey(ChecklistRun, models.CASCADE, related_name="steps")
    number = models.PositiveSmallIntegerField()
    text = models.CharField(max_length=300)
    effect = models.CharField(max_length=20, choices=Effect, blank=True)
    words = models.CharField(max_length=500, blank=True)
    channels = models.ManyToManyField(Channel, related_name="+")
    done_at = models.DateTimeField(null=True)
    done_by = models.TextField(blank=True)
    skipped = models.BooleanField(default=False)
    note = models.TextField(blank=True)

    class Meta:
        ordering = ["number"]

    def __str__(self) -> str:
        return self.text
