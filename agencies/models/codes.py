"""A center's code tables."""

from django.contrib.postgres.fields import ArrayField
from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator
from django.db import models
from django.db.models.functions import Upper

from agencies.models.base import Code

one_word = RegexValidator(r"^[^\s;]+\Z", "A code is typed as one word: no spaces or semicolons.")


def minutes(
    help_text: str, default: int | None = None
) -> models.PositiveSmallIntegerField[int | None, int | None]:
    """A period that may be left empty to turn its rule off."""
    return models.PositiveSmallIntegerField(
        null=True, blank=True, default=default, help_text=help_text
    )


class UnitKind(models.TextChoices):
    PATROL = "patrol"
    SUPERVISOR = "supervisor"
    SPECIALIZED = "specialized"
    COMMUNITY_SERVICE = "community_service"
    SUPPORT = "support"


class Priority(Code):
    preset_table = "priorities"
    preset_key = "level"

    class Discontinue(models.TextChoices):
        ALWAYS = "always", "Without approval"
        WITHOUT_COVER = "without_cover", "Without approval, unless the call needs cover"
        SUPERVISOR = "supervisor", "Only with a supervisor's approval"

    level = models.PositiveSmallIntegerField(help_text="The lowest number is the most urgent.")
    name = models.CharField(max_length=60)
    urgent = models.BooleanField(
        default=False,
        help_text="Sounds on entry, tells the supervisor when no unit is free, and ignores "
        "the end of a shift.",
    )
    pending_minutes = minutes("The pending timer: how long a call may wait before it alarms.")
    callback_minutes = minutes("Prompt a call back to the caller after this long pending.")
    broadcast_when_holding = models.BooleanField(
        default=False, help_text="Voice the call to all units when none is free for it."
    )
    discontinue = models.CharField(
        max_length=20,
        choices=Discontinue,
        default=Discontinue.ALWAYS,
        help_text="When a pending call may be closed without sending anyone.",
    )
    answered_status = models.SlugField(
        blank=True,
        db_index=False,
        help_text="For a two-step dispatch: the status a unit takes when it answers, such as "
        "dispatched or copied. Until then it shows as alerted.",
    )

    class Meta:
        ordering = ["level"]
        verbose_name_plural = "priorities"
        constraints = [models.UniqueConstraint(fields=["center", "level"], name="priority_level")]

    def __str__(self) -> str:
        return f"{self.level} {self.name}"


class IncidentType(Code):
    preset_table = "incident_types"
    preset_key = "code"

    class Purpose(models.TextChoices):
        TRAFFIC_STOP = "traffic_stop"
        SUBJECT_STOP = "subject_stop"
        PREMISE_CHECK = "premise_check"
        FOLLOW_UP = "follow_up"
        SUSPECT_CONTACT = "suspect_contact"
        WARRANT_SERVICE = "warrant_service"
        CIVIL_SERVICE = "civil_service"
        HOME_VISIT = "home_visit"
        ON_VIEW = "on_view", "On-view crime"
        EMERGENCY = "emergency", "Officer emergency"
        AREA_SEARCH = "area_search"
        ALERT = "alert", "Amber, Blue, Silver or missing-person alert"
        UNKNOWN = "unknown", "Type not yet known"

    code = models.CharField(max_length=20, validators=[one_word])
    description = models.CharField(max_length=120, help_text="In plain language.")
    priority = models.ForeignKey(Priority, models.PROTECT, related_name="+")
    alert_tone = models.BooleanField(default=False, help_text="Sound the alert tone first.")
    units_needed = models.PositiveSmallIntegerField(
        default=1,
        validators=[MinValueValidator(1), MaxValueValidator(20)],
        help_text="Two or more means that the call always gets cover.",
    )
    avl_dispatch = models.BooleanField(
        "AVL dispatch", default=False, help_text="Send the closest units, of any agency."
    )
    report_call = models.BooleanField(default=False, help_text="Usually ends in a report.")
    custody_call = models.BooleanField(default=False, help_text="Someone is already in custody.")
    desk_report = models.BooleanField(
        default=False, help_text="Goes to the desk when there is no suspect information."
    )
    alarm = models.BooleanField(default=False, help_text="Shows the address's false alarms.")
    advisory = models.BooleanField(
        default=False, help_text="For information: no unit goes unless asked or volunteering."
    )
    outside_request = models.BooleanField(default=False, help_text="Another agency asks for help.")
    opens_area_search = models.BooleanField(default=False)
    on_scene_minutes = minutes("Replaces the on-scene status timer for this type.")
    purpose = models.CharField(
        max_length=20,
        choices=Purpose,
        blank=True,
        help_text="Use this type when a command opens a call of this kind.",
    )

    class Meta:
        ordering = ["code"]
        constraints = [
            models.UniqueConstraint(
                "center",
                Upper("code"),
                name="incident_type_code",
                violation_error_message="This center already has a type with that code.",
            )
        ]

    def __str__(self) -> str:
        return f"{self.code} {self.description}"


class ClearanceCode(Code):
    preset_table = "clearance_codes"
    preset_key = "code"

    class Purpose(models.TextChoices):
        BACKUP = "backup", "A backup unit clearing"
        DISCONTINUED = "discontinued", "No service needed"
        TRANSFERRED = "transferred", "Given to another agency"
        DUPLICATE = "duplicate", "Merged into another call"
        FALSE_ALARM = "false_alarm"

    code = models.CharField(max_length=20, validators=[one_word])
    description = models.CharField(max_length=120)
    dispatcher_only = models.BooleanField(default=False, help_text="Not accepted from an MDC.")
    purpose = models.CharField(max_length=20, choices=Purpose, blank=True)

    class Meta:
        ordering = ["code"]
        constraints = [
            models.UniqueConstraint(
                "center",
                Upper("code"),
                name="clearance_code_code",
                violation_error_message="This center already has that clearance code.",
            )
        ]

    def __str__(self) -> str:
        return f"{self.code} {self.description}"


class UnitStatus(Code):
    """`available`, `alerted`, `dispatched`, `en_route` and `on_scene` exist even without a row."""

    preset_table = "unit_statuses"
    preset_key = "code"

    class Use(models.TextChoices):
        OFF_CALL = "off_call", "Only when not on a call"
        ON_CALL = "on_call", "Only on a call"
        EITHER = "either", "On a call or not"

    class Approval(models.TextChoices):
        DISPATCHER = "dispatcher"
        SUPERVISOR = "supervisor"

    code = models.SlugField(max_length=30, db_index=False)
    name = models.CharField(max_length=60)
    aliases = ArrayField(
        models.CharField(max_length=20, validators=[one_word]),
        default=list,
        blank=True,
        help_text="Radio codes that work as commands, such as 10-19.",
    )
    use = models.CharField(max_length=10, choices=Use, default=Use.OFF_CALL)
    available = models.BooleanField(default=False, help_text="Free for the next call.")
    can_be_pulled = models.BooleanField(default=False, help_text="May be taken for a call.")
    is_break = models.BooleanField("break", default=False)
    check_minutes = minutes("The status timer. Empty means that the unit is not checked.")
    approval = models.CharField(
        max_length=10, choices=Approval, blank=True, help_text="Who approves a request for it."
    )
    asks_destination = models.BooleanField(default=False)
    asks_mileage = models.BooleanField(default=False)

    class Meta:
        ordering = ["code"]
        verbose_name_plural = "unit statuses"
        constraints = [models.UniqueConstraint(fields=["center", "code"], name="unit_status_code")]

    def __str__(self) -> str:
        return self.name


class VerbAlias(Code):
    preset_table = "verb_aliases"
    preset_key = "alias"

    alias = models.CharField(max_length=20, validators=[one_word], help_text="Such as 10-8.")
    verb = models.CharField(max_length=20, help_text="The command it stands for, such as ON.")

    class Meta:
        ordering = ["alias"]
        verbose_name = "command alias"
        verbose_name_plural = "command aliases"
        constraints = [models.UniqueConstraint("center", Upper("alias"), name="verb_alias_once")]

    def __str__(self) -> str:
        return f"{self.alias} = {self.verb}"
