from django.db import models

from incidents.models.bolos import Bolo, BoloStep
from radio.models.scripts import Script


class BoloScript(models.Model):
    """Which step of a BOLO's checklist a script carries out."""

    script = models.OneToOneField(Script, models.CASCADE, related_name="for_bolo")
    bolo = models.ForeignKey(Bolo, models.CASCADE, related_name="+")
    step = models.CharField(max_length=10, choices=BoloStep.Step, blank=True)

    def __str__(self) -> str:
        return f"{self.script} for {self.bolo}"
