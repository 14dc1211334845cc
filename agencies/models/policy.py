import re
from datetime import time

from django.contrib.postgres.fields import ArrayField
from django.core.exceptions import ValidationError
from django.core.validators import MinValueValidator
from django.db import models

from agencies.models.base import LayeredPolicy
from agencies.models.codes import minutes

STOP_FIELDS = ("location", "plate", "description")


def validate_number_format(pattern: str) -> None:
    if not re.fullmatch(r"(?:[A-Z0-9-]|\{(?:YYYY|YY|MM|DD|DDD)\})*\{#{1,9}\}", pattern):
        raise ValidationError(
            "Use capitals, digits, hyphens, {YYYY}, {YY}, {MM}, {DD} and {DDD}, "
            "and end with the count, such as {####}."
        )


def validate_stop_fields(fields: list[str]) -> None:
    if sorted(fields) != sorted(STOP_FIELDS):
        raise ValidationError("List location, plate and description, once each.")


def default_stop_fields() -> list[str]:
    return list(STOP_FIELDS)


def weekdays() -> list[int]:
    return [1, 2, 3, 4, 5]


def switch(help_text: str, default: bool = False) -> models.BooleanField[bool, bool]:
    return models.BooleanField(default=default, help_text=help_text)


def level(help_text: str) -> models.PositiveSmallIntegerField[int | None, int | None]:
    return models.PositiveSmallIntegerField(null=True, blank=True, help_text=help_text)


def clock(help_text: str = "") -> models.TimeField[time | None, time | None]:
    return models.TimeField(null=True, blank=True, help_text=help_text)


class Policy(LayeredPolicy):
    """How calls are taken, who is sent and when timers run. An empty value turns a rule off."""

    preset_table = "policy"

    class SelfDispatch(models.TextChoices):
        NEVER = "never"
        HELD_OR_ACTIVE = "held_or_active", "To a call held for the unit, or one that has units"
        ANY = "any", "To any call"

    class BreakPull(models.TextChoices):
        DISPATCHER = "dispatcher", "The dispatcher decides"
        SUPERVISOR = "supervisor", "A supervisor approves"
        UNLESS_URGENT = "unless_urgent", "A supervisor approves, except for urgent calls and cover"

    # Call taking
    number_format = models.CharField(
        max_length=40,
        default="{YY}{MM}{DD}{####}",
        validators=[validate_number_format],
        help_text="By local date. The count starts again whenever the part before it changes.",
    )
    just_occurred_minutes = models.PositiveSmallIntegerField(
        default=5, help_text="A crime at most this old has just occurred."
    )
    in_progress_priority = level("A call in progress is raised to at least this priority.")
    just_occurred_priority = level("A call that just occurred is raised to at least this.")
    weapons_priority = level("A call with weapons is raised to at least this.")
    duplicate_meters = models.PositiveIntegerField(
        default=200, help_text="Calls this near are offered as likely duplicates."
    )
    duplicate_minutes = models.PositiveSmallIntegerField(
        default=60, help_text="A closed call is still offered for this long."
    )
    temporary_hazard_days = models.PositiveSmallIntegerField(
        default=3, help_text="A premise hazard lapses after this, unless a supervisor keeps it."
    )
    confidential_notice = switch("Tell the supervisor of each confidential call.")
    outside_request_meters = models.PositiveIntegerField(
        null=True,
        blank=True,
        help_text="Another agency's request farther than this from the city limits waits for "
        "a supervisor's decision.",
    )

    # The front desk
    desk_opens = clock("Empty if there is no desk queue.")
    desk_closes = clock()
    desk_days = ArrayField(
        models.PositiveSmallIntegerField(),
        default=weekdays,
        blank=True,
        help_text="1 is Monday, 7 is Sunday.",
    )
    desk_fallback_beat = models.CharField(
        max_length=60, blank=True, help_text="Takes walk-ins when the beat's own unit is busy."
    )
    desk_notice_minutes = minutes("Tell the supervisor when a walk-in has waited this long.")

    # Units
    stop_fields = ArrayField(
        models.CharField(max_length=12),
        default=default_stop_fields,
        validators=[validate_stop_fields],
        help_text="The order in which a traffic stop's fields are typed.",
    )
    self_dispatch = models.CharField(
        max_length=20, choices=SelfDispatch, default=SelfDispatch.HELD_OR_ACTIVE
    )
    volunteering = switch("An officer may offer to take a pending call.", default=True)
    break_pull = models.CharField(
        "pulling a unit off a break", max_length=20, choices=BreakPull, default=BreakPull.DISPATCHER
    )
    avl_seconds = models.PositiveSmallIntegerField(
        "AVL interval", default=9, validators=[MinValueValidator(1)], help_text="In seconds."
    )
    stale_position_seconds = models.PositiveIntegerField(
        default=120, help_text="An older position is not used to rank a unit."
    )
    at_call_meters = models.PositiveIntegerField(
        null=True, blank=True, help_text="Ask about an unassigned unit that stops this near a call."
    )

    # Who is sent
    supervisors_available = switch("Field supervisors count as available units.", default=True)
    cover_in_progress = switch("Every call in progress gets cover.")
    cover_traffic_stops = switch("Traffic stops in darkness get cover.")
    cover_subject_stops = switch("Subject stops in darkness get cover.")
    shift_end_minutes = minutes("A report call this near the end of a shift needs approval.")
    shift_overlap_minutes = minutes(
        "A unit this near the end of its shift covers, and leaves reports to the oncoming shift."
    )
    holding_name = models.CharField(
        max_length=30, default="Holding", help_text="What having no free unit is called."
    )
    holding_memo = switch("A supervisor puts a memo on every holding call, routine ones too.")
    code_4_cancels_others = switch("Code 4 cancels the units still on their way.", default=True)
    response_codes = switch("A dispatcher may assign a response code, such as Code 3.")

    # Timers
    reset_minutes = models.PositiveSmallIntegerField(
        default=30,
        validators=[MinValueValidator(1)],
        help_text="For a reset with no minutes given.",
    )
    prompt_minutes = models.PositiveSmallIntegerField(
        default=5,
        validators=[MinValueValidator(1)],
        help_text="How long a prompt may wait for its answer before it alarms.",
    )
    acknowledge_minutes = minutes("Ask about a dispatch that is not acknowledged in this time.")
    silent_day_minutes = minutes("Check a unit that has not been heard for this long by day.")
    silent_night_minutes = minutes("The same, in darkness.")
    weeknight_roll_call_from = clock("Roll call is prompted at a random time in this window.")
    weeknight_roll_call_until = clock()
    weekend_roll_call_from = clock("The window on Saturday and Sunday mornings.")
    weekend_roll_call_until = clock()

    class Meta(LayeredPolicy.Meta):
        verbose_name = "dispatch policy"
        verbose_name_plural = "dispatch policies"
