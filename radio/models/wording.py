"""A center's own words: its templates, how each call goes out, and what is never said."""

from django.contrib.postgres.fields import ArrayField
from django.core.exceptions import ValidationError
from django.core.validators import RegexValidator
from django.db import models

from agencies.models.base import Setting
from agencies.models.centers import Agency
from radio.script_kinds import all_kinds, kind_choices
from radio.speech.template import BrokenTemplate, parse

has_letters = RegexValidator(r"[^\W\d_].*[^\W_]", "Give a name of two letters or more.")


class Delivery(models.TextChoices):
    URGENT = "urgent", "Urgent voice"
    VOICE = "voice", "Voice"
    NOTICE = "notice", "MDC with a short notice"
    SILENT = "silent", "Silent, by MDC"


class ScriptTemplate(Setting):
    preset_table = "script_templates"

    kind = models.CharField(max_length=40, choices=kind_choices)
    agency = models.ForeignKey(
        Agency,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text="Leave empty for every agency that has no template of its own.",
    )
    text = models.TextField(
        blank=True,
        help_text="{field} is filled in. [Words in brackets] are dropped when a field in them is "
        "empty, and [this|that] says the first choice that is complete.",
    )
    second_step = models.TextField(
        blank=True, help_text="Said after the unit answers. Empty if it is all said at once."
    )

    class Meta:
        ordering = ["kind"]
        constraints = [
            models.UniqueConstraint(
                fields=["center", "kind", "agency"],
                nulls_distinct=False,
                name="script_template_once",
                violation_error_message="There is already a template of this kind.",
            )
        ]

    def __str__(self) -> str:
        return self.get_kind_display()

    def clean(self) -> None:
        kind = all_kinds().get(self.kind)
        faults = {}
        for step in ("text", "second_step") if kind else ():
            try:
                parse(getattr(self, step), tuple(kind.fields) if kind else ())
            except BrokenTemplate as fault:
                faults[step] = str(fault)
        if faults:
            raise ValidationError(faults)


class DeliveryRule(Setting):
    """The first rule that fits a call says how it goes out. With none, it is voiced."""

    preset_table = "delivery_rules"

    class When(models.TextChoices):
        ALWAYS = "always"
        FRESH = "fresh", "It is in progress or just occurred"
        COVER = "cover", "It needs cover"
        OFFICER = "officer", "A unit is sent to cover an officer's own stop or contact"
        SAFETY = "safety", "There is officer safety information"
        CONTACT_ELSEWHERE = "contact_elsewhere", "The contact location differs"

    order = models.PositiveSmallIntegerField(help_text="The lowest is tried first.")
    agency = models.ForeignKey(
        Agency,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text="Leave empty for the calls of every agency.",
    )
    from_priority = models.PositiveSmallIntegerField(default=0)
    to_priority = models.PositiveSmallIntegerField(null=True, blank=True, help_text="Empty: all.")
    when = models.CharField(max_length=20, choices=When, default=When.ALWAYS)
    delivery = models.CharField(max_length=10, choices=Delivery)

    class Meta:
        ordering = ["order", "pk"]

    def __str__(self) -> str:
        return f"{self.order}. {self.get_delivery_display()}"

    def clean(self) -> None:
        if self.to_priority is not None and self.to_priority < (self.from_priority or 0):
            raise ValidationError({"to_priority": "The range ends before it starts."})


class Disease(Setting):
    """A name that is only ever voiced as "universal precautions"."""

    preset_table = "diseases"
    preset_key = "name"

    name = models.CharField(max_length=60, validators=[has_letters])
    also_typed = ArrayField(
        models.CharField(max_length=60, validators=[has_letters]),
        default=list,
        blank=True,
        help_text="Short forms and common misspellings.",
    )
    except_in = ArrayField(
        models.CharField(max_length=60),
        default=list,
        blank=True,
        help_text="Phrases in which the word means something else, such as hearing aids.",
    )

    class Meta:
        ordering = ["name"]
        verbose_name = "communicable disease"
        constraints = [models.UniqueConstraint(fields=["center", "name"], name="disease_once")]

    def __str__(self) -> str:
        return self.name


class Phrase(Setting):
    """Shorthand in a narrative, and how it is said."""

    preset_table = "spoken_phrases"
    preset_key = "typed"

    typed = models.CharField(max_length=30, help_text="Such as WMA.")
    spoken = models.CharField(max_length=120, help_text="Such as white male adult.")
    radio_code = models.BooleanField(
        default=False, help_text="Said as typed, except when a script is in plain language."
    )

    class Meta:
        ordering = ["typed"]
        verbose_name = "spoken phrase"
        constraints = [models.UniqueConstraint(fields=["center", "typed"], name="phrase_once")]

    def __str__(self) -> str:
        return self.typed
