import django.contrib.auth.models
import django.contrib.auth.validators
import django.contrib.postgres.fields
import django.core.validators
import django.db.models.deletion
import django.db.models.functions.text
import django.utils.timezone
import pgtrigger.compiler
import pgtrigger.migrations
from django.conf import settings
from django.db import migrations, models

import agencies.models.call_signs
import agencies.models.centers
import agencies.models.policy
import agencies.models.sign_in
from cadproject.database.operations import CreateTogether


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("auth", "0012_alter_user_first_name_max_length"),
    ]

    steps = [
        migrations.CreateModel(
            name="Agency",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "assumed",
                    models.CharField(
                        blank=True,
                        help_text="Which of these values were assumed, because the manual gives none.",
                        max_length=300,
                    ),
                ),
                (
                    "retired",
                    models.BooleanField(
                        default=False,
                        help_text="No longer offered for new work. Old records keep it.",
                    ),
                ),
                ("code", models.CharField(max_length=12)),
                ("name", models.CharField(max_length=120)),
                (
                    "radio_name",
                    models.CharField(
                        blank=True,
                        help_text="What dispatch is called on this agency's channel.",
                        max_length=60,
                    ),
                ),
                (
                    "discipline",
                    models.CharField(
                        choices=[
                            ("law", "Law"),
                            ("fire", "Fire"),
                            ("medical", "Medical"),
                            ("other", "Other"),
                        ],
                        default="law",
                        max_length=10,
                    ),
                ),
                (
                    "is_default",
                    models.BooleanField(
                        default=False,
                        help_text="Owns calls that are in no agency's beat.",
                        verbose_name="takes unplaced calls",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "agencies",
                "ordering": ["code"],
            },
        ),
        migrations.CreateModel(
            name="Center",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "slug",
                    models.SlugField(help_text="The center's name in addresses.", unique=True),
                ),
                ("name", models.CharField(max_length=120)),
                (
                    "timezone",
                    models.CharField(
                        default="America/Los_Angeles",
                        max_length=60,
                        validators=[agencies.models.centers.validate_timezone],
                        verbose_name="time zone",
                    ),
                ),
                (
                    "latitude",
                    models.FloatField(
                        blank=True,
                        help_text="With longitude, tells when it is dark at a call that has no point on the map.",
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(-90),
                            django.core.validators.MaxValueValidator(90),
                        ],
                    ),
                ),
                (
                    "longitude",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(-180),
                            django.core.validators.MaxValueValidator(180),
                        ],
                    ),
                ),
                (
                    "is_practice",
                    models.BooleanField(
                        default=False,
                        help_text="Marked on every screen; may be simulated.",
                        verbose_name="practice center",
                    ),
                ),
                ("preset", models.CharField(blank=True, editable=False, max_length=40)),
                ("config_version", models.BigIntegerField(default=1, editable=False)),
            ],
            options={
                "ordering": ["name"],
            },
        ),
        migrations.CreateModel(
            name="ClearanceCode",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "assumed",
                    models.CharField(
                        blank=True,
                        help_text="Which of these values were assumed, because the manual gives none.",
                        max_length=300,
                    ),
                ),
                (
                    "retired",
                    models.BooleanField(
                        default=False,
                        help_text="No longer offered for new work. Old records keep it.",
                    ),
                ),
                (
                    "code",
                    models.CharField(
                        max_length=20,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[^\\s;]+\\Z",
                                "A code is typed as one word: no spaces or semicolons.",
                            )
                        ],
                    ),
                ),
                ("description", models.CharField(max_length=120)),
                (
                    "dispatcher_only",
                    models.BooleanField(default=False, help_text="Not accepted from an MDC."),
                ),
                (
                    "purpose",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("backup", "A backup unit clearing"),
                            ("discontinued", "No service needed"),
                            ("transferred", "Given to another agency"),
                            ("duplicate", "Merged into another call"),
                            ("false_alarm", "False Alarm"),
                        ],
                        max_length=20,
                    ),
                ),
            ],
            options={
                "ordering": ["code"],
            },
        ),
        migrations.CreateModel(
            name="ConfigChange",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("at", models.DateTimeField(auto_now_add=True, verbose_name="when")),
                (
                    "via",
                    models.CharField(
                        help_text="The admin, a command, or a file's name.", max_length=200
                    ),
                ),
                ("table", models.CharField(max_length=100)),
                ("row_id", models.CharField(max_length=64)),
                ("subject", models.CharField(max_length=200)),
                (
                    "action",
                    models.CharField(
                        choices=[
                            ("added", "Added"),
                            ("changed", "Changed"),
                            ("removed", "Removed"),
                        ],
                        max_length=10,
                    ),
                ),
                ("before", models.JSONField(default=dict)),
                ("after", models.JSONField(default=dict)),
            ],
            options={
                "verbose_name": "configuration change",
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="IdentityProvider",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "name",
                    models.CharField(help_text="On the sign-in page's button.", max_length=60),
                ),
                (
                    "slug",
                    models.SlugField(
                        help_text="The redirect address is /accounts/oidc/SHORT-NAME/login/callback/.",
                        unique=True,
                        verbose_name="short name",
                    ),
                ),
                ("issuer", models.URLField(validators=[agencies.models.sign_in.validate_issuer])),
                ("client_id", models.CharField(max_length=190, verbose_name="client ID")),
                ("client_secret", models.CharField(max_length=190)),
                (
                    "login_claim",
                    models.CharField(
                        default="preferred_username",
                        help_text="The claim that holds the login name. People must not be able to change it.",
                        max_length=60,
                    ),
                ),
                (
                    "checks_two_factors",
                    models.BooleanField(
                        default=False,
                        help_text="The provider always asks for a second factor itself.",
                    ),
                ),
                ("enabled", models.BooleanField(default=True)),
            ],
            options={
                "verbose_name": "single sign-on provider",
                "ordering": ["name"],
            },
        ),
        migrations.CreateModel(
            name="IncidentType",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "assumed",
                    models.CharField(
                        blank=True,
                        help_text="Which of these values were assumed, because the manual gives none.",
                        max_length=300,
                    ),
                ),
                (
                    "retired",
                    models.BooleanField(
                        default=False,
                        help_text="No longer offered for new work. Old records keep it.",
                    ),
                ),
                (
                    "code",
                    models.CharField(
                        max_length=20,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[^\\s;]+\\Z",
                                "A code is typed as one word: no spaces or semicolons.",
                            )
                        ],
                    ),
                ),
                ("description", models.CharField(help_text="In plain language.", max_length=120)),
                (
                    "alert_tone",
                    models.BooleanField(default=False, help_text="Sound the alert tone first."),
                ),
                (
                    "units_needed",
                    models.PositiveSmallIntegerField(
                        default=1,
                        help_text="Two or more means that the call always gets cover.",
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(20),
                        ],
                    ),
                ),
                (
                    "avl_dispatch",
                    models.BooleanField(
                        default=False,
                        help_text="Send the closest units, of any agency.",
                        verbose_name="AVL dispatch",
                    ),
                ),
                (
                    "report_call",
                    models.BooleanField(default=False, help_text="Usually ends in a report."),
                ),
                (
                    "custody_call",
                    models.BooleanField(default=False, help_text="Someone is already in custody."),
                ),
                (
                    "desk_report",
                    models.BooleanField(
                        default=False,
                        help_text="Goes to the desk when there is no suspect information.",
                    ),
                ),
                (
                    "alarm",
                    models.BooleanField(
                        default=False, help_text="Shows the address's false alarms."
                    ),
                ),
                (
                    "advisory",
                    models.BooleanField(
                        default=False,
                        help_text="For information: no unit goes unless asked or volunteering.",
                    ),
                ),
                (
                    "outside_request",
                    models.BooleanField(default=False, help_text="Another agency asks for help."),
                ),
                ("opens_area_search", models.BooleanField(default=False)),
                (
                    "on_scene_minutes",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        default=None,
                        help_text="Replaces the on-scene status timer for this type.",
                        null=True,
                    ),
                ),
                (
                    "purpose",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("traffic_stop", "Traffic Stop"),
                            ("subject_stop", "Subject Stop"),
                            ("premise_check", "Premise Check"),
                            ("follow_up", "Follow Up"),
                            ("suspect_contact", "Suspect Contact"),
                            ("warrant_service", "Warrant Service"),
                            ("civil_service", "Civil Service"),
                            ("home_visit", "Home Visit"),
                            ("on_view", "On-view crime"),
                            ("emergency", "Officer emergency"),
                            ("area_search", "Area Search"),
                            ("alert", "Amber, Blue, Silver or missing-person alert"),
                            ("unknown", "Type not yet known"),
                        ],
                        help_text="Use this type when a command opens a call of this kind.",
                        max_length=20,
                    ),
                ),
            ],
            options={
                "ordering": ["code"],
            },
        ),
        migrations.CreateModel(
            name="Membership",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "role",
                    models.CharField(
                        choices=[
                            ("call-taker", "Call Taker"),
                            ("dispatcher", "Dispatcher"),
                            ("supervisor", "Supervisor"),
                            ("officer", "Officer"),
                            ("administrator", "Administrator"),
                            ("auditor", "Auditor"),
                        ],
                        max_length=20,
                    ),
                ),
            ],
            options={
                "verbose_name": "role",
            },
        ),
        migrations.CreateModel(
            name="PendingImport",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("table", models.CharField(max_length=100)),
                ("name", models.CharField(max_length=255)),
                ("data", models.BinaryField()),
                ("encoding", models.CharField(blank=True, max_length=40)),
                ("fill", models.CharField(blank=True, max_length=60)),
                ("at", models.DateTimeField(auto_now_add=True)),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="PhoneticLetter",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "assumed",
                    models.CharField(
                        blank=True,
                        help_text="Which of these values were assumed, because the manual gives none.",
                        max_length=300,
                    ),
                ),
                (
                    "letter",
                    models.CharField(
                        max_length=1,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[A-Z]\\Z", "Use one capital letter."
                            )
                        ],
                    ),
                ),
                ("word", models.CharField(max_length=20)),
            ],
            options={
                "verbose_name_plural": "phonetic alphabet",
                "ordering": ["letter"],
            },
        ),
        migrations.CreateModel(
            name="Policy",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "assumed",
                    models.CharField(
                        blank=True,
                        help_text="Which of these values were assumed, because the manual gives none.",
                        max_length=300,
                    ),
                ),
                (
                    "overrides",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=60),
                        blank=True,
                        default=list,
                        help_text="For an agency: the settings that differ. The rest follow the center.",
                        size=None,
                    ),
                ),
                (
                    "number_format",
                    models.CharField(
                        default="{YY}{MM}{DD}{####}",
                        help_text="By local date. The count starts again whenever the part before it changes.",
                        max_length=40,
                        validators=[agencies.models.policy.validate_number_format],
                    ),
                ),
                (
                    "just_occurred_minutes",
                    models.PositiveSmallIntegerField(
                        default=5, help_text="A crime at most this old has just occurred."
                    ),
                ),
                (
                    "in_progress_priority",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        help_text="A call in progress is raised to at least this priority.",
                        null=True,
                    ),
                ),
                (
                    "just_occurred_priority",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        help_text="A call that just occurred is raised to at least this.",
                        null=True,
                    ),
                ),
                (
                    "weapons_priority",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        help_text="A call with weapons is raised to at least this.",
                        null=True,
                    ),
                ),
                (
                    "duplicate_meters",
                    models.PositiveIntegerField(
                        default=200, help_text="Calls this near are offered as likely duplicates."
                    ),
                ),
                (
                    "duplicate_minutes",
                    models.PositiveSmallIntegerField(
                        default=60, help_text="A closed call is still offered for this long."
                    ),
                ),
                (
                    "temporary_hazard_days",
                    models.PositiveSmallIntegerField(
                        default=3,
                        help_text="A premise hazard lapses after this, unless a supervisor keeps it.",
                    ),
                ),
                (
                    "confidential_notice",
                    models.BooleanField(
                        default=False, help_text="Tell the supervisor of each confidential call."
                    ),
                ),
                (
                    "outside_request_meters",
                    models.PositiveIntegerField(
                        blank=True,
                        help_text="Another agency's request farther than this from the city limits waits for a supervisor's decision.",
                        null=True,
                    ),
                ),
                (
                    "desk_opens",
                    models.TimeField(
                        blank=True, help_text="Empty if there is no desk queue.", null=True
                    ),
                ),
                ("desk_closes", models.TimeField(blank=True, null=True)),
                (
                    "desk_days",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.PositiveSmallIntegerField(),
                        blank=True,
                        default=agencies.models.policy.weekdays,
                        help_text="1 is Monday, 7 is Sunday.",
                        size=None,
                    ),
                ),
                (
                    "desk_fallback_beat",
                    models.CharField(
                        blank=True,
                        help_text="Takes walk-ins when the beat's own unit is busy.",
                        max_length=60,
                    ),
                ),
                (
                    "desk_notice_minutes",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        default=None,
                        help_text="Tell the supervisor when a walk-in has waited this long.",
                        null=True,
                    ),
                ),
                (
                    "stop_fields",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=12),
                        default=agencies.models.policy.default_stop_fields,
                        help_text="The order in which a traffic stop's fields are typed.",
                        size=None,
                        validators=[agencies.models.policy.validate_stop_fields],
                    ),
                ),
                (
                    "self_dispatch",
                    models.CharField(
                        choices=[
                            ("never", "Never"),
                            (
                                "held_or_active",
                                "To a call held for the unit, or one that has units",
                            ),
                            ("any", "To any call"),
                        ],
                        default="held_or_active",
                        max_length=20,
                    ),
                ),
                (
                    "volunteering",
                    models.BooleanField(
                        default=True, help_text="An officer may offer to take a pending call."
                    ),
                ),
                (
                    "break_pull",
                    models.CharField(
                        choices=[
                            ("dispatcher", "The dispatcher decides"),
                            ("supervisor", "A supervisor approves"),
                            (
                                "unless_urgent",
                                "A supervisor approves, except for urgent calls and cover",
                            ),
                        ],
                        default="dispatcher",
                        max_length=20,
                        verbose_name="pulling a unit off a break",
                    ),
                ),
                (
                    "avl_seconds",
                    models.PositiveSmallIntegerField(
                        default=9,
                        help_text="In seconds.",
                        validators=[django.core.validators.MinValueValidator(1)],
                        verbose_name="AVL interval",
                    ),
                ),
                (
                    "stale_position_seconds",
                    models.PositiveIntegerField(
                        default=120, help_text="An older position is not used to rank a unit."
                    ),
                ),
                (
                    "at_call_meters",
                    models.PositiveIntegerField(
                        blank=True,
                        help_text="Ask about an unassigned unit that stops this near a call.",
                        null=True,
                    ),
                ),
                (
                    "supervisors_available",
                    models.BooleanField(
                        default=True, help_text="Field supervisors count as available units."
                    ),
                ),
                (
                    "cover_in_progress",
                    models.BooleanField(
                        default=False, help_text="Every call in progress gets cover."
                    ),
                ),
                (
                    "cover_traffic_stops",
                    models.BooleanField(
                        default=False, help_text="Traffic stops in darkness get cover."
                    ),
                ),
                (
                    "cover_subject_stops",
                    models.BooleanField(
                        default=False, help_text="Subject stops in darkness get cover."
                    ),
                ),
                (
                    "shift_end_minutes",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        default=None,
                        help_text="A report call this near the end of a shift needs approval.",
                        null=True,
                    ),
                ),
                (
                    "shift_overlap_minutes",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        default=None,
                        help_text="A unit this near the end of its shift covers, and leaves reports to the oncoming shift.",
                        null=True,
                    ),
                ),
                (
                    "holding_name",
                    models.CharField(
                        default="Holding",
                        help_text="What having no free unit is called.",
                        max_length=30,
                    ),
                ),
                (
                    "holding_memo",
                    models.BooleanField(
                        default=False,
                        help_text="A supervisor puts a memo on every holding call, routine ones too.",
                    ),
                ),
                (
                    "code_4_cancels_others",
                    models.BooleanField(
                        default=True, help_text="Code 4 cancels the units still on their way."
                    ),
                ),
                (
                    "response_codes",
                    models.BooleanField(
                        default=False,
                        help_text="A dispatcher may assign a response code, such as Code 3.",
                    ),
                ),
                (
                    "reset_minutes",
                    models.PositiveSmallIntegerField(
                        default=30,
                        help_text="For a reset with no minutes given.",
                        validators=[django.core.validators.MinValueValidator(1)],
                    ),
                ),
                (
                    "prompt_minutes",
                    models.PositiveSmallIntegerField(
                        default=5,
                        help_text="How long a prompt may wait for its answer before it alarms.",
                        validators=[django.core.validators.MinValueValidator(1)],
                    ),
                ),
                (
                    "acknowledge_minutes",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        default=None,
                        help_text="Ask about a dispatch that is not acknowledged in this time.",
                        null=True,
                    ),
                ),
                (
                    "silent_day_minutes",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        default=None,
                        help_text="Check a unit that has not been heard for this long by day.",
                        null=True,
                    ),
                ),
                (
                    "silent_night_minutes",
                    models.PositiveSmallIntegerField(
                        blank=True, default=None, help_text="The same, in darkness.", null=True
                    ),
                ),
                (
                    "weeknight_roll_call_from",
                    models.TimeField(
                        blank=True,
                        help_text="Roll call is prompted at a random time in this window.",
                        null=True,
                    ),
                ),
                ("weeknight_roll_call_until", models.TimeField(blank=True, null=True)),
                (
                    "weekend_roll_call_from",
                    models.TimeField(
                        blank=True,
                        help_text="The window on Saturday and Sunday mornings.",
                        null=True,
                    ),
                ),
                ("weekend_roll_call_until", models.TimeField(blank=True, null=True)),
            ],
            options={
                "verbose_name": "dispatch policy",
                "verbose_name_plural": "dispatch policies",
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Priority",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "assumed",
                    models.CharField(
                        blank=True,
                        help_text="Which of these values were assumed, because the manual gives none.",
                        max_length=300,
                    ),
                ),
                (
                    "retired",
                    models.BooleanField(
                        default=False,
                        help_text="No longer offered for new work. Old records keep it.",
                    ),
                ),
                (
                    "level",
                    models.PositiveSmallIntegerField(
                        help_text="The lowest number is the most urgent."
                    ),
                ),
                ("name", models.CharField(max_length=60)),
                (
                    "urgent",
                    models.BooleanField(
                        default=False,
                        help_text="Sounds on entry, tells the supervisor when no unit is free, and ignores the end of a shift.",
                    ),
                ),
                (
                    "pending_minutes",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        default=None,
                        help_text="The pending timer: how long a call may wait before it alarms.",
                        null=True,
                    ),
                ),
                (
                    "callback_minutes",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        default=None,
                        help_text="Prompt a call back to the caller after this long pending.",
                        null=True,
                    ),
                ),
                (
                    "broadcast_when_holding",
                    models.BooleanField(
                        default=False,
                        help_text="Voice the call to all units when none is free for it.",
                    ),
                ),
                (
                    "discontinue",
                    models.CharField(
                        choices=[
                            ("always", "Without approval"),
                            ("without_cover", "Without approval, unless the call needs cover"),
                            ("supervisor", "Only with a supervisor's approval"),
                        ],
                        default="always",
                        help_text="When a pending call may be closed without sending anyone.",
                        max_length=20,
                    ),
                ),
                (
                    "answered_status",
                    models.SlugField(
                        blank=True,
                        db_index=False,
                        help_text="For a two-step dispatch: the status a unit takes when it answers, such as dispatched or copied. Until then it shows as alerted.",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "priorities",
                "ordering": ["level"],
            },
        ),
        migrations.CreateModel(
            name="Shift",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "assumed",
                    models.CharField(
                        blank=True,
                        help_text="Which of these values were assumed, because the manual gives none.",
                        max_length=300,
                    ),
                ),
                (
                    "code",
                    models.CharField(
                        help_text="What stands for this shift or function in a call sign.",
                        max_length=3,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[A-Z0-9]+\\Z", "Use capital letters and digits."
                            )
                        ],
                    ),
                ),
                ("name", models.CharField(max_length=60)),
                (
                    "kind",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("patrol", "Patrol"),
                            ("supervisor", "Supervisor"),
                            ("specialized", "Specialized"),
                            ("community_service", "Community Service"),
                            ("support", "Support"),
                        ],
                        help_text="For a code that marks a function, such as K9 or cadet: a patrol sign with this code is this kind of unit instead.",
                        max_length=20,
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="SignInAttempt",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name_digest", models.CharField(max_length=64)),
                ("at", models.DateTimeField(db_index=True, default=django.utils.timezone.now)),
                (
                    "result",
                    models.CharField(
                        choices=[
                            ("signed_in", "Signed In"),
                            ("wrong_password", "Wrong Password"),
                            ("wrong_code", "Wrong second factor"),
                            ("locked", "Refused: locked"),
                            ("unlocked", "Unlocked by an administrator"),
                        ],
                        max_length=20,
                    ),
                ),
                ("address", models.CharField(blank=True, max_length=45)),
            ],
            options={
                "verbose_name": "sign-in",
                "ordering": ["-at"],
            },
        ),
        migrations.CreateModel(
            name="SignInPolicy",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "assumed",
                    models.CharField(
                        blank=True,
                        help_text="Which of these values were assumed, because the manual gives none.",
                        max_length=300,
                    ),
                ),
                (
                    "overrides",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=60),
                        blank=True,
                        default=list,
                        help_text="For an agency: the settings that differ. The rest follow the center.",
                        size=None,
                    ),
                ),
                (
                    "two_factors",
                    models.BooleanField(
                        default=False,
                        help_text="An authenticator app or a passkey. It applies at once, also to people who are signed in, so have them set one up first.",
                        verbose_name="require two factors",
                    ),
                ),
                (
                    "lockout_failures",
                    models.PositiveSmallIntegerField(
                        default=5,
                        help_text="Failed sign-ins in a row that lock a login.",
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(100),
                        ],
                    ),
                ),
                (
                    "lockout_minutes",
                    models.PositiveSmallIntegerField(
                        default=10,
                        help_text="How long it stays locked. Open sessions go on.",
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(1440),
                        ],
                    ),
                ),
                (
                    "password_length",
                    models.PositiveSmallIntegerField(
                        default=8,
                        help_text="The fewest characters in a new password.",
                        validators=[
                            django.core.validators.MinValueValidator(8),
                            django.core.validators.MaxValueValidator(64),
                        ],
                    ),
                ),
                (
                    "password_kinds",
                    models.PositiveSmallIntegerField(
                        default=1,
                        help_text="How many of these it must mix: capitals, small letters, digits and symbols.",
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(4),
                        ],
                    ),
                ),
                (
                    "banner",
                    models.TextField(
                        blank=True,
                        help_text="To be accepted at each sign-in.",
                        max_length=4000,
                        verbose_name="use banner",
                    ),
                ),
                (
                    "idle_minutes",
                    models.PositiveSmallIntegerField(
                        default=30,
                        help_text="An unused session is signed out after this long.",
                        validators=[
                            django.core.validators.MinValueValidator(2),
                            django.core.validators.MaxValueValidator(1440),
                        ],
                    ),
                ),
                (
                    "positions_stay_open",
                    models.BooleanField(
                        default=True,
                        help_text="Call-takers, dispatchers and supervisors are never idle.",
                    ),
                ),
                (
                    "vehicles_stay_open",
                    models.BooleanField(default=True, help_text="Nor are officers."),
                ),
                (
                    "token_days",
                    models.PositiveSmallIntegerField(
                        default=365,
                        help_text="The longest life of a new API token.",
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(3660),
                        ],
                    ),
                ),
            ],
            options={
                "verbose_name": "sign-in policy",
                "verbose_name_plural": "sign-in policies",
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Token",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "name",
                    models.CharField(
                        blank=True, help_text="What it is for, such as Car 12.", max_length=80
                    ),
                ),
                (
                    "scope",
                    models.CharField(
                        choices=[
                            ("full", "All that the person may do"),
                            ("read", "Read only"),
                            ("positions", "Report positions only"),
                        ],
                        default="full",
                        max_length=10,
                    ),
                ),
                ("digest", models.CharField(editable=False, max_length=64, unique=True)),
                (
                    "created_at",
                    models.DateTimeField(
                        default=django.utils.timezone.now, editable=False, verbose_name="made"
                    ),
                ),
                ("expires_at", models.DateTimeField(editable=False, verbose_name="expires")),
                (
                    "revoked_at",
                    models.DateTimeField(
                        blank=True, editable=False, null=True, verbose_name="revoked"
                    ),
                ),
                (
                    "used_at",
                    models.DateTimeField(
                        blank=True, editable=False, null=True, verbose_name="last used"
                    ),
                ),
            ],
            options={
                "verbose_name": "API token",
                "ordering": ["-created_at"],
            },
        ),
        migrations.CreateModel(
            name="UnitStatus",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "assumed",
                    models.CharField(
                        blank=True,
                        help_text="Which of these values were assumed, because the manual gives none.",
                        max_length=300,
                    ),
                ),
                (
                    "retired",
                    models.BooleanField(
                        default=False,
                        help_text="No longer offered for new work. Old records keep it.",
                    ),
                ),
                ("code", models.SlugField(db_index=False, max_length=30)),
                ("name", models.CharField(max_length=60)),
                (
                    "aliases",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(
                            max_length=20,
                            validators=[
                                django.core.validators.RegexValidator(
                                    "^[^\\s;]+\\Z",
                                    "A code is typed as one word: no spaces or semicolons.",
                                )
                            ],
                        ),
                        blank=True,
                        default=list,
                        help_text="Radio codes that work as commands, such as 10-19.",
                        size=None,
                    ),
                ),
                (
                    "use",
                    models.CharField(
                        choices=[
                            ("off_call", "Only when not on a call"),
                            ("on_call", "Only on a call"),
                            ("either", "On a call or not"),
                        ],
                        default="off_call",
                        max_length=10,
                    ),
                ),
                (
                    "available",
                    models.BooleanField(default=False, help_text="Free for the next call."),
                ),
                (
                    "can_be_pulled",
                    models.BooleanField(default=False, help_text="May be taken for a call."),
                ),
                ("is_break", models.BooleanField(default=False, verbose_name="break")),
                (
                    "check_minutes",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        default=None,
                        help_text="The status timer. Empty means that the unit is not checked.",
                        null=True,
                    ),
                ),
                (
                    "approval",
                    models.CharField(
                        blank=True,
                        choices=[("dispatcher", "Dispatcher"), ("supervisor", "Supervisor")],
                        help_text="Who approves a request for it.",
                        max_length=10,
                    ),
                ),
                ("asks_destination", models.BooleanField(default=False)),
                ("asks_mileage", models.BooleanField(default=False)),
            ],
            options={
                "verbose_name_plural": "unit statuses",
                "ordering": ["code"],
            },
        ),
        migrations.CreateModel(
            name="VerbAlias",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "assumed",
                    models.CharField(
                        blank=True,
                        help_text="Which of these values were assumed, because the manual gives none.",
                        max_length=300,
                    ),
                ),
                (
                    "retired",
                    models.BooleanField(
                        default=False,
                        help_text="No longer offered for new work. Old records keep it.",
                    ),
                ),
                (
                    "alias",
                    models.CharField(
                        help_text="Such as 10-8.",
                        max_length=20,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[^\\s;]+\\Z",
                                "A code is typed as one word: no spaces or semicolons.",
                            )
                        ],
                    ),
                ),
                (
                    "verb",
                    models.CharField(
                        help_text="The command it stands for, such as ON.", max_length=20
                    ),
                ),
            ],
            options={
                "verbose_name": "command alias",
                "verbose_name_plural": "command aliases",
                "ordering": ["alias"],
            },
        ),
        migrations.CreateModel(
            name="User",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("password", models.CharField(max_length=128, verbose_name="password")),
                (
                    "last_login",
                    models.DateTimeField(blank=True, null=True, verbose_name="last login"),
                ),
                (
                    "is_superuser",
                    models.BooleanField(
                        default=False,
                        help_text="Designates that this user has all permissions without explicitly assigning them.",
                        verbose_name="superuser status",
                    ),
                ),
                (
                    "username",
                    models.CharField(
                        error_messages={"unique": "A user with that username already exists."},
                        help_text="Required. 150 characters or fewer. Letters, digits and @/./+/-/_ only.",
                        max_length=150,
                        unique=True,
                        validators=[django.contrib.auth.validators.UnicodeUsernameValidator()],
                        verbose_name="username",
                    ),
                ),
                (
                    "first_name",
                    models.CharField(blank=True, max_length=150, verbose_name="first name"),
                ),
                (
                    "last_name",
                    models.CharField(blank=True, max_length=150, verbose_name="last name"),
                ),
                (
                    "email",
                    models.EmailField(blank=True, max_length=254, verbose_name="email address"),
                ),
                (
                    "is_staff",
                    models.BooleanField(
                        default=False,
                        help_text="Designates whether the user can log into this admin site.",
                        verbose_name="staff status",
                    ),
                ),
                (
                    "is_active",
                    models.BooleanField(
                        default=True,
                        help_text="Designates whether this user should be treated as active. Unselect this instead of deleting accounts.",
                        verbose_name="active",
                    ),
                ),
                (
                    "date_joined",
                    models.DateTimeField(
                        default=django.utils.timezone.now, verbose_name="date joined"
                    ),
                ),
                ("badge", models.CharField(blank=True, max_length=20, verbose_name="ID number")),
                ("phone", models.CharField(blank=True, max_length=30)),
                (
                    "groups",
                    models.ManyToManyField(
                        blank=True,
                        help_text="The groups this user belongs to. A user will get all permissions granted to each of their groups.",
                        related_name="user_set",
                        related_query_name="user",
                        to="auth.group",
                        verbose_name="groups",
                    ),
                ),
                (
                    "user_permissions",
                    models.ManyToManyField(
                        blank=True,
                        help_text="Specific permissions for this user.",
                        related_name="user_set",
                        related_query_name="user",
                        to="auth.permission",
                        verbose_name="user permissions",
                    ),
                ),
            ],
            options={
                "verbose_name": "person",
                "verbose_name_plural": "people",
            },
            managers=[
                ("objects", django.contrib.auth.models.UserManager()),
            ],
        ),
        migrations.CreateModel(
            name="CallSignScheme",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "assumed",
                    models.CharField(
                        blank=True,
                        help_text="Which of these values were assumed, because the manual gives none.",
                        max_length=300,
                    ),
                ),
                (
                    "pattern",
                    models.CharField(
                        help_text="Letters, digits and hyphens stand for themselves. {1-9} or {60,62} is a number; {shift} is any shift code and {shift 2} is that one; {beat 1-5} names the beat; [4] need not be typed. Example: {shift}{beat 1-5}{1-2}.",
                        max_length=120,
                        validators=[agencies.models.call_signs.validate_pattern],
                    ),
                ),
                (
                    "role",
                    models.CharField(
                        blank=True,
                        help_text="Rank or assignment. Leave empty to take role and kind from a wider scheme.",
                        max_length=60,
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("patrol", "Patrol"),
                            ("supervisor", "Supervisor"),
                            ("specialized", "Specialized"),
                            ("community_service", "Community Service"),
                            ("support", "Support"),
                        ],
                        default="patrol",
                        help_text="Response plans choose units by kind.",
                        max_length=20,
                    ),
                ),
                (
                    "beats",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=60),
                        blank=True,
                        default=list,
                        help_text="The beats these units cover, with commas between. Not needed if the pattern's {beat} is the beat's whole name; write North {beat} if it is part of it.",
                        size=None,
                    ),
                ),
                (
                    "spoken",
                    models.CharField(
                        blank=True,
                        help_text="The word for the pattern's fixed letters, such as Bike for BK. Leave empty to use the phonetic alphabet.",
                        max_length=30,
                        verbose_name="said as",
                    ),
                ),
                (
                    "agency",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="agencies.agency",
                    ),
                ),
                (
                    "center",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="agencies.center",
                    ),
                ),
            ],
            options={
                "verbose_name": "call-sign scheme",
                "ordering": ["id"],
            },
        ),
        migrations.AddField(
            model_name="agency",
            name="center",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="agencies.center"
            ),
        ),
        migrations.CreateModel(
            name="Access",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("at", models.DateTimeField(auto_now_add=True, db_index=True)),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("confidential_call", "Confidential Call"),
                            ("records_return", "Records Return"),
                            ("search", "Search"),
                            ("export", "Export"),
                            ("track", "Unit's track"),
                        ],
                        max_length=30,
                    ),
                ),
                ("subject", models.TextField()),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                        verbose_name="person",
                    ),
                ),
                (
                    "center",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="agencies.center",
                    ),
                ),
            ],
            options={
                "verbose_name": "access log entry",
                "verbose_name_plural": "access log",
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="center",
            trigger=pgtrigger.compiler.Trigger(
                name="version_only_rises",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="NEW.config_version = GREATEST(NEW.config_version, OLD.config_version + 1, (extract(epoch FROM clock_timestamp()) * 1e6)::bigint); RETURN NEW;",
                    hash="09746cba9db239430dd311654f31aec67c2c46cd",
                    operation="UPDATE",
                    pgid="pgtrigger_version_only_rises_5433a",
                    table="agencies_center",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddField(
            model_name="clearancecode",
            name="center",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="agencies.center"
            ),
        ),
        migrations.AddField(
            model_name="configchange",
            name="agency",
            field=models.ForeignKey(
                db_constraint=False,
                null=True,
                on_delete=django.db.models.deletion.DO_NOTHING,
                related_name="+",
                to="agencies.agency",
            ),
        ),
        migrations.AddField(
            model_name="configchange",
            name="center",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="agencies.center"
            ),
        ),
        migrations.AddField(
            model_name="configchange",
            name="user",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
                verbose_name="changed by",
            ),
        ),
        migrations.AddField(
            model_name="identityprovider",
            name="center",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="agencies.center"
            ),
        ),
        migrations.AddField(
            model_name="incidenttype",
            name="center",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="agencies.center"
            ),
        ),
        migrations.AddField(
            model_name="membership",
            name="agency",
            field=models.ForeignKey(
                blank=True,
                help_text="Leave empty for the role to hold in every agency of the center.",
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="agencies.agency",
            ),
        ),
        migrations.AddField(
            model_name="membership",
            name="center",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="agencies.center"
            ),
        ),
        migrations.AddField(
            model_name="membership",
            name="user",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="memberships",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="pendingimport",
            name="center",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="agencies.center"
            ),
        ),
        migrations.AddField(
            model_name="pendingimport",
            name="user",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="phoneticletter",
            name="center",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="agencies.center"
            ),
        ),
        migrations.AddField(
            model_name="policy",
            name="agency",
            field=models.ForeignKey(
                blank=True,
                help_text="Leave empty for the center's own policy.",
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="agencies.agency",
            ),
        ),
        migrations.AddField(
            model_name="policy",
            name="center",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="agencies.center"
            ),
        ),
        migrations.AddField(
            model_name="priority",
            name="center",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="agencies.center"
            ),
        ),
        migrations.AddField(
            model_name="incidenttype",
            name="priority",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="agencies.priority",
            ),
        ),
        migrations.AddField(
            model_name="shift",
            name="center",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="agencies.center"
            ),
        ),
        migrations.AddField(
            model_name="signinattempt",
            name="user",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
                verbose_name="person",
            ),
        ),
        migrations.AddField(
            model_name="signinpolicy",
            name="agency",
            field=models.ForeignKey(
                blank=True,
                help_text="Leave empty for the center's own policy.",
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="agencies.agency",
            ),
        ),
        migrations.AddField(
            model_name="signinpolicy",
            name="center",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="agencies.center"
            ),
        ),
        migrations.AddField(
            model_name="token",
            name="center",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="agencies.center"
            ),
        ),
        migrations.AddField(
            model_name="token",
            name="user",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="tokens",
                to=settings.AUTH_USER_MODEL,
                verbose_name="person",
            ),
        ),
        migrations.AddField(
            model_name="unitstatus",
            name="center",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="agencies.center"
            ),
        ),
        migrations.AddField(
            model_name="verbalias",
            name="center",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="agencies.center"
            ),
        ),
        migrations.AddConstraint(
            model_name="callsignscheme",
            constraint=models.UniqueConstraint(
                fields=("center", "pattern"), name="call_sign_pattern"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="callsignscheme",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="1f524a0e1f56d59c8224433fff49e934126a622d",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_81f2a",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="agencies_callsignscheme",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="callsignscheme",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="2a0574f0c8430f04e9dafcae09b69b3244758dd7",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_317b8",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="agencies_callsignscheme",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="callsignscheme",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="159b8bd0f401c67d099fbb4a04720fa78d5fd877",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_da050",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="agencies_callsignscheme",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="agency",
            constraint=models.UniqueConstraint(fields=("center", "code"), name="agency_code"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="agency",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="ec2b6d18f3dbc447bd25b41f7ad0b3465c40b212",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_d265a",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="agencies_agency",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="agency",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="4e1a1b00a67cd5b7b05ec42d0222ee134ea82d84",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_456dd",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="agencies_agency",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="agency",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="7fb89398c2506daa202171d8f8b2de2f81448611",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_eb341",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="agencies_agency",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="access",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="f07a28d06a402c2024aa9c6876dd55867fe1ef24",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_1b22e",
                    table="agencies_access",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="clearancecode",
            constraint=models.UniqueConstraint(
                models.F("center"),
                django.db.models.functions.text.Upper("code"),
                name="clearance_code_code",
                violation_error_message="This center already has that clearance code.",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="clearancecode",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="3ab3a58fa814b860209187566fea62efb6a8fd75",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_050a9",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="agencies_clearancecode",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="clearancecode",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="5e66f5e819034a53b162be499e1470d47338fdf4",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_b6189",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="agencies_clearancecode",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="clearancecode",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="6794557daac7afb30840e30ea346d5e12e60f5d0",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_883fe",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="agencies_clearancecode",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="configchange",
            index=models.Index(fields=["table", "row_id"], name="config_change_row"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="configchange",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="820254c9f7703ebb9a67e5b387a5c5eee8241e00",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_97b54",
                    table="agencies_configchange",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="membership",
            constraint=models.UniqueConstraint(
                fields=("user", "center", "agency", "role"),
                name="membership_once",
                nulls_distinct=False,
            ),
        ),
        migrations.AddConstraint(
            model_name="phoneticletter",
            constraint=models.UniqueConstraint(
                fields=("center", "letter"), name="phonetic_letter_once"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="phoneticletter",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="cacef84fd49cbec408c62b09c2a0a53d79ad8798",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_2ddeb",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="agencies_phoneticletter",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="phoneticletter",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="3027458a5887f071786de93636e5faef908957c3",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_d8f64",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="agencies_phoneticletter",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="phoneticletter",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="87c9ee99c43eb9cc91ef2c37daf78cb13f525f3b",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_47cd0",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="agencies_phoneticletter",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="policy",
            constraint=models.UniqueConstraint(
                fields=("center", "agency"),
                name="agencies_policy_one_each",
                nulls_distinct=False,
                violation_error_message="There is already a policy for this center and agency.",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="policy",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="4606265e1b192677a615dad25e03749e326f0d97",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_bc7d7",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="agencies_policy",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="policy",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="79df670f78b77cfa7048da66625fd4395428eb09",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_4c71a",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="agencies_policy",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="policy",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="ce33ab816769ceaecaf13a01fec27584a33b2442",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_906b2",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="agencies_policy",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="priority",
            constraint=models.UniqueConstraint(fields=("center", "level"), name="priority_level"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="priority",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="83d8ab3e613391444cbbaaeaa34ee14723d1a899",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_3562a",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="agencies_priority",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="priority",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="36108afdb88dea71052b85c3256dabae20314dab",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_b7ed2",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="agencies_priority",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="priority",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="260b2ffcb2d1e29397664a139c3d143ee384cd26",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_ee0a5",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="agencies_priority",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="incidenttype",
            constraint=models.UniqueConstraint(
                models.F("center"),
                django.db.models.functions.text.Upper("code"),
                name="incident_type_code",
                violation_error_message="This center already has a type with that code.",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="incidenttype",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="98f1a150c1508d89dfc79737f8f7236ba8bdf1e0",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_7af86",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="agencies_incidenttype",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="incidenttype",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="8961497df4edc9bf3285a1b940cd53ca0080f524",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_fc3e4",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="agencies_incidenttype",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="incidenttype",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="5a1dafb19851b8ca9f649733e23b01d68cf7dcfb",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_8ef36",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="agencies_incidenttype",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="shift",
            constraint=models.UniqueConstraint(fields=("center", "code"), name="shift_code"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="shift",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="67f2ddb07510cbae2103c76542e50fd1a14dcdfc",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_cd32f",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="agencies_shift",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="shift",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="60568b583ca6aec4cf4f732e9ef132f69ce56bab",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_c6e83",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="agencies_shift",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="shift",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="3bd14b71157c5b852880c64c7fe99e57a5535e6b",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_c1268",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="agencies_shift",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="signinattempt",
            index=models.Index(fields=["name_digest", "-at"], name="attempts_of_a_name"),
        ),
        migrations.AddConstraint(
            model_name="signinpolicy",
            constraint=models.UniqueConstraint(
                fields=("center", "agency"),
                name="agencies_signinpolicy_one_each",
                nulls_distinct=False,
                violation_error_message="There is already a policy for this center and agency.",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="signinpolicy",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="5aeb875e9efc933d6a2a9ba52d651676b073ed35",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_c08f1",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="agencies_signinpolicy",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="signinpolicy",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="50b79e103f34c1f4cbb1960a8c6bc20140c30e98",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_c6ad4",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="agencies_signinpolicy",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="signinpolicy",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="80d3375867e71489aa1334ea3310ad071b3e5456",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_d8476",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="agencies_signinpolicy",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="unitstatus",
            constraint=models.UniqueConstraint(fields=("center", "code"), name="unit_status_code"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="unitstatus",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="4417b4fc9eb72e46ec2c7e0538514fc92763b07a",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_43275",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="agencies_unitstatus",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="unitstatus",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="fdc1749fefe395a546ac5754d1fee198798a3503",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_85704",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="agencies_unitstatus",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="unitstatus",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="d0d362feb866995d936181312c5124afae02b9ce",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_5193e",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="agencies_unitstatus",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="verbalias",
            constraint=models.UniqueConstraint(
                models.F("center"),
                django.db.models.functions.text.Upper("alias"),
                name="verb_alias_once",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="verbalias",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="c29e66983756bd6f79be60081665cb8dbec69411",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_d7c8c",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="agencies_verbalias",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="verbalias",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="fdf8cff6d2b68e8e18359e17a5980870e62acd7e",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_14074",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="agencies_verbalias",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="verbalias",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="a90dc6a771fd30c7b421af920bad32fecb82b2c1",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_16efe",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="agencies_verbalias",
                    when="AFTER",
                ),
            ),
        ),
    ]

    operations = [CreateTogether(steps)]
