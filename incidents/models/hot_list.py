from django.core.exceptions import ValidationError
from django.db import models
from django.db.models.functions import Upper

from agencies.models.base import CenterOwned
from incidents.records.vocabulary import FINDING_KINDS


class Marks(models.Func):
    """The column's capitals and digits alone, however it was typed or imported."""

    template = "regexp_replace(%(expressions)s, '[^A-Z0-9]', '', 'g')"
    output_field = models.CharField()

    def __init__(self, column: str) -> None:
        super().__init__(Upper(column))


class HotListEntry(CenterOwned):
    kind = models.CharField(max_length=20, choices=FINDING_KINDS, default="stolen_vehicle")
    plate = models.CharField(max_length=12, blank=True)
    state = models.CharField(max_length=2, blank=True, help_text="Of the plate or license.")
    number = models.CharField("VIN, license or serial number", max_length=40, blank=True)
    last_name = models.CharField(max_length=60, blank=True)
    first_name = models.CharField(max_length=60, blank=True)
    born = models.DateField("date of birth", null=True, blank=True)
    color = models.CharField(max_length=30, blank=True)
    year = models.PositiveSmallIntegerField(null=True, blank=True)
    make = models.CharField(max_length=40, blank=True)
    model = models.CharField(max_length=40, blank=True)
    summary = models.CharField(max_length=300, blank=True, help_text="Read out with the hit.")
    details = models.TextField(max_length=10_000, blank=True, help_text="Shown, not read out.")
    held_by = models.CharField(max_length=120, blank=True, help_text="The agency and case number.")
    local = models.BooleanField(default=False, help_text="A warrant in the county's own system.")
    expires = models.DateField(null=True, blank=True, help_text="The last day on which it hits.")

    class Meta:
        verbose_name = "hot list entry"
        verbose_name_plural = "hot list"
        indexes = [
            models.Index(Marks("plate"), name="hot_list_plate"),
            models.Index(Marks("number"), name="hot_list_number"),
            models.Index(fields=["center", "born"], name="hot_list_born"),
        ]

    def __str__(self) -> str:
        return f"{self.get_kind_display()}: {self.plate or self.last_name or self.number}"

    def clean(self) -> None:
        if not (self.plate or self.number or self.last_name):
            raise ValidationError("An entry needs a plate, a number or a last name to match on.")

    @property
    def vehicle(self) -> str:
        return " ".join(filter(None, [self.color, str(self.year or ""), self.make, self.model]))
