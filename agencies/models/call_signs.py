"""The forms that a center's call signs take, and how they are said."""

from django.contrib.postgres.fields import ArrayField
from django.core.exceptions import ValidationError
from django.core.validators import RegexValidator
from django.db import models

from agencies.models.base import Setting
from agencies.models.centers import Agency
from agencies.models.codes import UnitKind
from agencies.sign_patterns import PatternError, parse_pattern


def validate_pattern(text: str) -> None:
    try:
        parse_pattern(text)
    except PatternError as error:
        raise ValidationError(str(error)) from error


class Shift(Setting):
    preset_table = "shifts"
    preset_key = "code"

    code = models.CharField(
        max_length=3,
        validators=[RegexValidator(r"^[A-Z0-9]+\Z", "Use capital letters and digits.")],
        help_text="What stands for this shift or function in a call sign.",
    )
    name = models.CharField(max_length=60)
    kind = models.CharField(
        max_length=20,
        choices=UnitKind,
        blank=True,
        help_text="For a code that marks a function, such as K9 or cadet: a patrol sign with "
        "this code is this kind of unit instead.",
    )

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["center", "code"], name="shift_code")]

    def __str__(self) -> str:
        return f"{self.code} {self.name}"


class CallSignScheme(Setting):
    """One row of a manual's call-sign table. Where several fit a sign, the narrowest decides."""

    preset_table = "call_sign_schemes"
    preset_key = "pattern"

    pattern = models.CharField(
        max_length=120,
        validators=[validate_pattern],
        help_text="Letters, digits and hyphens stand for themselves. {1-9} or {60,62} is a number; "
        "{shift} is any shift code and {shift 2} is that one; {beat 1-5} names the beat; "
        "[4] need not be typed. Example: {shift}{beat 1-5}{1-2}.",
    )
    agency = models.ForeignKey(Agency, models.PROTECT, related_name="+")
    role = models.CharField(
        max_length=60,
        blank=True,
        help_text="Rank or assignment. Leave empty to take role and kind from a wider scheme.",
    )
    kind = models.CharField(
        max_length=20,
        choices=UnitKind,
        default=UnitKind.PATROL,
        help_text="Response plans choose units by kind.",
    )
    beats = ArrayField(
        models.CharField(max_length=60),
        default=list,
        blank=True,
        help_text="The beats these units cover, with commas between. Not needed if the pattern's "
        "{beat} is the beat's whole name; write North {beat} if it is part of it.",
    )
    spoken = models.CharField(
        "said as",
        max_length=30,
        blank=True,
        help_text="The word for the pattern's fixed letters, such as Bike for BK. "
        "Leave empty to use the phonetic alphabet.",
    )

    class Meta:
        ordering = ["id"]
        verbose_name = "call-sign scheme"
        constraints = [
            models.UniqueConstraint(fields=["center", "pattern"], name="call_sign_pattern")
        ]

    def __str__(self) -> str:
        return f"{self.pattern} {self.role}".strip()

    def beat_names(self) -> set[str]:
        """Every beat that a sign of this scheme can work."""
        parts = parse_pattern(self.pattern).parts
        values = next((part.values for part in parts if part.meaning == "beat"), None)
        if values is None:
            return set(self.beats)
        return {
            name.replace("{beat}", each) for name in self.beats or ["{beat}"] for each in values
        }


class PhoneticLetter(Setting):
    preset_table = "phonetic_alphabet"
    preset_key = "letter"

    letter = models.CharField(
        max_length=1, validators=[RegexValidator(r"^[A-Z]\Z", "Use one capital letter.")]
    )
    word = models.CharField(max_length=20)

    class Meta:
        ordering = ["letter"]
        verbose_name_plural = "phonetic alphabet"
        constraints = [
            models.UniqueConstraint(fields=["center", "letter"], name="phonetic_letter_once")
        ]

    def __str__(self) -> str:
        return f"{self.letter} {self.word}"
