from django.contrib.postgres.fields import ArrayField
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from agencies.models.base import LayeredPolicy
from agencies.models.policy import switch


class RadioPolicy(LayeredPolicy):
    preset_table = "radio_policy"

    # What is said
    dispatch_id = models.CharField(
        "dispatch ID",
        max_length=40,
        default="Dispatch",
        help_text="What dispatch is called where neither the channel nor its agency says.",
    )
    plain_language = switch(
        "Drop codes when another agency or discipline is on the call.", default=True
    )
    details_words = models.PositiveSmallIntegerField(
        default=40,
        validators=[MinValueValidator(5), MaxValueValidator(500)],
        help_text="How much of the narrative is voiced. The rest is left to the MDC.",
    )
    break_words = models.PositiveSmallIntegerField(
        default=45, help_text="A long script breaks about this often, in words. 0 never does."
    )
    continuing = models.CharField(
        max_length=40, default="Continuing", help_text="Said when going on after a break."
    )
    end_with_time = switch("End every script with the time, unless the unit speaks next.")

    # Tones
    alert_tones = models.PositiveSmallIntegerField(
        default=1,
        validators=[MaxValueValidator(5)],
        help_text="How many tones come before a flagged type or an emergency.",
    )
    tone_only_fresh = switch("Tone only calls that are in progress or just occurred.")
    tone_weapons = switch("Tone any type of call that involves a weapon.")
    tone_unit_approval = switch("Toning a unit that does not answer needs a supervisor.")

    # Closing a channel
    restriction_name = models.CharField(
        max_length=30, default="Closed", help_text="What a restricted channel is called."
    )
    marker_seconds = models.PositiveSmallIntegerField(
        default=10, help_text="How often the marker sounds on a restricted channel. 0 never does."
    )
    reopen_by_involved = switch("Only an involved officer or a supervisor ends a restriction.")

    # Officer safety
    emergency_name = models.CharField(
        max_length=30, default="Emergency", help_text="What an officer's call for help is called."
    )
    pursuit_avl_seconds = models.PositiveSmallIntegerField(
        "AVL interval in a pursuit", default=4, validators=[MinValueValidator(1)]
    )
    pursuit_closes_channel = switch("A pursuit restricts the channel it is on.")
    shooting_types = ArrayField(
        models.CharField(max_length=20),
        default=list,
        blank=True,
        help_text="Entering a call of one of these incident types reports an officer-involved "
        "shooting.",
    )
    watch_commander_role = models.CharField(
        max_length=60,
        blank=True,
        help_text="The call-sign role that an officer-involved shooting attaches, such as "
        "Lieutenant. With none on duty, another supervisor goes.",
    )
    medical_response_code = switch("A medical request may ask for lights and siren.", default=True)
    medical_skip_transferred = switch("Ask nothing when the caller already spoke to fire dispatch.")

    class Meta(LayeredPolicy.Meta):
        verbose_name = "radio policy"
        verbose_name_plural = "radio policies"
