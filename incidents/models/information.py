"""A center's rules for BOLOs, records checks and public notifications."""

from django.contrib.postgres.fields import ArrayField
from django.core.validators import MinValueValidator, RegexValidator
from django.db import models
from django.db.models.functions import Upper

from agencies.models.base import Code, LayeredPolicy, Setting
from agencies.models.codes import one_word
from agencies.models.policy import switch
from incidents.records.vocabulary import HitKind


class InformationPolicy(LayeredPolicy):
    preset_table = "information_policy"

    home_state = models.CharField(
        max_length=2,
        blank=True,
        validators=[RegexValidator(r"^[A-Z]{2}\Z", "Use two capitals, such as CA.")],
        help_text="A plate or license with no state is taken to be from here.",
    )
    stop_runs_plate = switch("Entering a traffic stop checks its plate.", default=True)
    registration_on_mismatch = switch(
        "At a stop, read the registration back only if the make differs or the officer asks."
    )
    out_of_state_plate_note = models.CharField(
        max_length=200, blank=True, help_text="What a check of such a plate does not cover."
    )
    out_of_state_license_note = models.CharField(
        max_length=200, blank=True, help_text="What a check by such a number does not cover."
    )
    clear_to_copy = models.CharField(
        max_length=40,
        default="confidential information",
        help_text="What the unit is asked to be clear for, such as 10-35.",
    )
    escalate_seconds = models.PositiveSmallIntegerField(
        null=True,
        blank=True,
        validators=[MinValueValidator(10)],
        help_text="Escalate a dangerous hit that is not answered in this time. If empty, only "
        "the dispatcher escalates.",
    )
    checks_for_secondary = models.PositiveSmallIntegerField(
        null=True,
        blank=True,
        validators=[MinValueValidator(2)],
        help_text="This many checks at once from one unit belong on the secondary channel.",
    )
    mobile_id_needs_basis = switch("A mobile ID check must state its legal basis.", default=True)
    felony_vehicles_to_hotline = switch("Felony and armed vehicles are broadcast on the hotline.")
    notification_criteria = ArrayField(
        models.CharField(max_length=200),
        default=list,
        blank=True,
        help_text="A public notification must meet every one of these.",
    )
    authorizing_ranks = ArrayField(
        models.CharField(max_length=60),
        default=list,
        blank=True,
        help_text="Who may authorize a public notification by radio or phone. A signed-in "
        "supervisor always may.",
    )
    agency_domain = models.CharField(
        max_length=120,
        blank=True,
        validators=[RegexValidator(r"^[a-z0-9]([a-z0-9.-]*[a-z0-9])?\Z", "Use a domain name.")],
        help_text="Names this center in the alerts and calls it sends, such as police.example.gov.",
    )

    class Meta(LayeredPolicy.Meta):
        verbose_name = "information policy"
        verbose_name_plural = "information policies"

    @property
    def domain(self) -> str:
        return self.agency_domain or f"{self.center.slug}.invalid"


class BoloKind(Code):
    preset_table = "bolo_kinds"
    preset_key = "code"

    code = models.CharField(max_length=20, validators=[one_word], help_text="Such as ATL.")
    name = models.CharField(max_length=60, help_text="As it is said on the air.")
    lead_in = models.CharField(
        "lead-in",
        max_length=60,
        blank=True,
        help_text="Said before its summary, such as: BOLO for. If empty, its name and a pause.",
    )
    hours = models.PositiveSmallIntegerField(
        default=24, validators=[MinValueValidator(1)], help_text="How long one lasts by default."
    )
    opens_incident = switch("Each one opens a call, of the type whose purpose is alerts.")
    broadcast = switch("Checklist: broadcast it.", default=True)
    to_mdcs = switch("Checklist: send it to all MDCs.")
    to_watch_log = switch("Checklist: enter it in the watch commander's log.")
    acknowledged = switch("Each unit acknowledges that it has seen it.")
    cap_event_codes = ArrayField(
        models.CharField(max_length=60),
        default=list,
        blank=True,
        verbose_name="CAP events",
        help_text="CAP alerts with one of these event codes or names become this kind. * takes "
        "all the rest.",
    )

    class Meta:
        ordering = ["code"]
        verbose_name = "BOLO kind"
        constraints = [models.UniqueConstraint("center", Upper("code"), name="bolo_kind_code")]

    def __str__(self) -> str:
        return self.name


class HitRule(Setting):
    """How one kind of hit is handled. A kind with no row is withheld, read out and escalated."""

    preset_table = "hit_rules"
    preset_key = "kind"

    kind = models.CharField(max_length=20, choices=HitKind)
    clear_to_copy = models.CharField(
        max_length=40, blank=True, help_text="Replaces the policy's words, such as 10-35W."
    )
    said_as = models.CharField(
        max_length=80, blank=True, help_text="What it returns as on the air, such as 10851."
    )
    voice_details = switch("Read out the record's summary.", default=True)
    starts_cover = switch("Start cover at once, until the unit is Code 4.")
    escalates = switch("Escalate when the unit does not answer in time.", default=True)

    class Meta:
        ordering = ["kind"]
        constraints = [models.UniqueConstraint(fields=["center", "kind"], name="hit_rule_kind")]

    def __str__(self) -> str:
        return self.get_kind_display()


class WarrantStep(Setting):
    preset_table = "warrant_steps"

    class Applies(models.TextChoices):
        ALL = "all", "Every warrant"
        LOCAL = "local", "Warrants in the county's own system"
        OUTSIDE = "outside", "Warrants held elsewhere"

    order = models.PositiveSmallIntegerField()
    text = models.CharField(max_length=200)
    applies = models.CharField(max_length=10, choices=Applies, default=Applies.ALL)

    class Meta:
        ordering = ["order"]
        verbose_name = "warrant confirmation step"

    def __str__(self) -> str:
        return self.text
