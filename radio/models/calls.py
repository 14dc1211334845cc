"""What the radio desk adds to a call."""

from dataclasses import fields
from typing import ClassVar

from django.contrib.postgres.fields import ArrayField
from django.db import models

from agencies.models.base import CenterOwned
from incidents.models.calls import Incident
from radio.models.channels import Channel
from radio.speech.descriptions import Person, Vehicle


def words(length: int = 60, help_text: str = "") -> "models.CharField[str, str]":
    return models.CharField(max_length=length, blank=True, help_text=help_text)


class RadioCall(CenterOwned):
    """Made when first needed, so an ordinary call has none."""

    incident = models.OneToOneField(Incident, models.PROTECT, related_name="+")
    channel = models.ForeignKey(Channel, models.PROTECT, null=True, related_name="+")
    channel_name = words(40)
    plain_language = models.BooleanField(default=False, help_text="Others are responding too.")
    precautions = models.BooleanField(default=False)
    diseases = ArrayField(models.CharField(max_length=60), default=list)
    withhold_location = models.BooleanField(
        default=False, help_text="It is where a confidential call is."
    )
    pursuit = models.BooleanField(default=False)
    shooting = models.BooleanField("officer-involved shooting", default=False)
    staging = models.BooleanField(default=False, help_text="Fire and ambulance wait outside.")

    def __str__(self) -> str:
        return str(self.incident)


class Description(CenterOwned):
    noun: ClassVar[str]
    parts: ClassVar[tuple[str, ...]]  # In the order that they are read.

    incident = models.ForeignKey(Incident, models.PROTECT, related_name="+")
    other = words(200)
    last_seen = words(200, "Such as: at the bank.")
    direction = words(200, "Such as: WB on Iron Point.")
    withdrawn = models.BooleanField(default=False)

    class Meta:
        abstract = True
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.summary

    @property
    def key(self) -> str:
        return f"{self.noun}-{self.pk}"

    @property
    def summary(self) -> str:
        return ", ".join(str(value) for name in self.parts if (value := getattr(self, name)))


class VehicleDescription(Description):
    noun = "vehicle"
    parts = tuple(field.name for field in fields(Vehicle))

    color = words()
    year = models.PositiveSmallIntegerField(null=True, blank=True)
    make = words(help_text="With the model.")
    body = words()
    plate = words(20)
    plate_state = words(30)
    vin = words(20)


class PersonDescription(Description):
    noun = "person"
    parts = tuple(field.name for field in fields(Person))

    name = words(120)
    race = words()
    gender = words()
    age = words(30)
    born = models.DateField(null=True, blank=True)
    height = words(30)
    weight = words(30)
    hair = words()
    eyes = words()
    headwear = words()
    top = words(120)
    bottom = words(120)
    footwear = words()
