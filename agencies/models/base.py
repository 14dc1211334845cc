"""What all of a center's rows have in common."""

from typing import TYPE_CHECKING, ClassVar, Self

from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.utils.text import capfirst

if TYPE_CHECKING:
    from agencies.models.centers import Center


class CenterOwned(models.Model):
    center = models.ForeignKey("agencies.Center", models.PROTECT, related_name="+")

    class Meta:
        abstract = True


class Setting(CenterOwned):
    """A row of configuration: loaded from presets, edited in the admin, exported again."""

    preset_table: ClassVar[str]
    preset_key: ClassVar[str] = ""  # The field by which other preset rows refer to this one.

    assumed = models.CharField(
        max_length=300,
        blank=True,
        help_text="Which of these values were assumed, because the manual gives none.",
    )

    class Meta:
        abstract = True


class Code(Setting):
    """A setting that history may refer to, so it is retired instead of deleted."""

    retired = models.BooleanField(
        default=False, help_text="No longer offered for new work. Old records keep it."
    )

    class Meta:
        abstract = True


class LayeredPolicy(Setting):
    """One row holds the center's values; an agency's row replaces the fields that it lists."""

    agency = models.ForeignKey(
        "agencies.Agency",
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text="Leave empty for the center's own policy.",
    )
    overrides = ArrayField(
        models.CharField(max_length=60),
        default=list,
        blank=True,
        help_text="For an agency: the settings that differ. The rest follow the center.",
    )

    class Meta:
        abstract = True
        constraints = [
            models.UniqueConstraint(
                fields=["center", "agency"],
                nulls_distinct=False,
                name="%(app_label)s_%(class)s_one_each",
                violation_error_message="There is already a policy for this center and agency.",
            )
        ]

    def __str__(self) -> str:
        return str(capfirst(f"{self._meta.verbose_name} of {self.agency or self.center}"))

    @classmethod
    def resolve(cls, center: "Center", agency: models.Model | int | None = None) -> Self:
        """The values in force for an agency. The result is for reading, not for saving."""
        agency_id = agency.pk if isinstance(agency, models.Model) else agency
        rows = {row.agency_id: row for row in center.settings(cls)}
        values = rows.get(None) or cls(center=center)
        own = rows.get(agency_id) if agency_id else None
        if own is None:
            return values
        return cls(
            **{
                field.attname: getattr(
                    own if field.name in own.overrides else values, field.attname
                )
                for field in cls._meta.concrete_fields
            }
        )
