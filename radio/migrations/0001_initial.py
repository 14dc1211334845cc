import django.contrib.postgres.fields
import django.core.validators
import django.db.models.deletion
import django.db.models.functions.text
import pgtrigger.compiler
import pgtrigger.migrations
from django.conf import settings
from django.db import migrations, models

import radio.script_kinds
from cadproject.database.operations import CreateTogether


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("agencies", "0001_initial"),
        ("incidents", "0002_initial"),
        ("units", "0002_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    steps = [
        migrations.CreateModel(
            name="Channel",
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
                ("name", models.CharField(help_text="As it is said on the air.", max_length=40)),
                (
                    "aliases",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=40),
                        blank=True,
                        default=list,
                        help_text="Other names to type.",
                        size=None,
                    ),
                ),
                (
                    "role",
                    models.CharField(
                        choices=[
                            ("primary", "Primary"),
                            ("secondary", "Secondary"),
                            ("service", "Service"),
                            ("tactical", "Tactical"),
                            ("mutual_aid", "Mutual Aid"),
                            ("hotline", "Hotline"),
                            ("backup", "Backup station"),
                        ],
                        max_length=12,
                    ),
                ),
                (
                    "order",
                    models.PositiveSmallIntegerField(
                        default=0,
                        help_text="Its place in lists. Of two with one role, the lower is used first.",
                    ),
                ),
                (
                    "dispatch_id",
                    models.CharField(
                        blank=True,
                        help_text="What dispatch is called here, if not the agency's radio name.",
                        max_length=40,
                        verbose_name="dispatch ID",
                    ),
                ),
                (
                    "monitored",
                    models.BooleanField(default=False, help_text="A dispatcher listens to it."),
                ),
                ("recorded", models.BooleanField(default=False)),
                (
                    "retention_days",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        help_text="How long the radio system keeps its recordings.",
                        null=True,
                    ),
                ),
                ("encrypted", models.BooleanField(default=False)),
                (
                    "shared",
                    models.BooleanField(default=False, help_text="Other agencies use it too."),
                ),
                (
                    "emergency_button",
                    models.BooleanField(
                        default=False,
                        help_text="A radio jumps to this channel when its button is pressed.",
                    ),
                ),
                (
                    "agency",
                    models.ForeignKey(
                        blank=True,
                        help_text="Leave empty if it serves the whole center.",
                        null=True,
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
                "ordering": ["order", "name"],
            },
        ),
        migrations.CreateModel(
            name="ChannelPost",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("dispatcher", models.CharField(max_length=150)),
                (
                    "center",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="agencies.center",
                    ),
                ),
                (
                    "channel",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="radio.channel",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Checklist",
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
                        help_text="Typed to start it.",
                        max_length=20,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[^\\s;]+\\Z",
                                "A code is typed as one word: no spaces or semicolons.",
                            )
                        ],
                    ),
                ),
                ("name", models.CharField(max_length=120)),
                (
                    "outage",
                    models.BooleanField(
                        default=True, help_text="Shows as a banner on every screen."
                    ),
                ),
                (
                    "failsoft",
                    models.BooleanField(
                        default=False,
                        help_text="Starting and ending it drops patches; radio buttons do not work.",
                    ),
                ),
                (
                    "repeats",
                    models.CharField(
                        blank=True,
                        choices=[("weekly", "Weekly"), ("monthly", "Monthly")],
                        max_length=10,
                    ),
                ),
                (
                    "on_day",
                    models.PositiveSmallIntegerField(
                        default=1,
                        help_text="The day of the month, or of the week (1 is Monday).",
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(28),
                        ],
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
                "ordering": ["name"],
            },
        ),
        migrations.CreateModel(
            name="ChecklistRun",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("code", models.CharField(max_length=20)),
                ("name", models.CharField(max_length=120)),
                ("outage", models.BooleanField()),
                ("failsoft", models.BooleanField()),
                ("started_at", models.DateTimeField()),
                ("started_by", models.TextField()),
                ("ended_at", models.DateTimeField(null=True)),
                ("ended_by", models.TextField(blank=True)),
                (
                    "center",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="agencies.center",
                    ),
                ),
                (
                    "checklist",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="radio.checklist",
                    ),
                ),
                (
                    "moved_to",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="radio.channel",
                    ),
                ),
            ],
            options={
                "verbose_name": "worked checklist",
                "ordering": ["started_at", "pk"],
            },
        ),
        migrations.CreateModel(
            name="ChecklistStep",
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
                ("order", models.PositiveSmallIntegerField()),
                ("text", models.CharField(max_length=300)),
                (
                    "effect",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("message", "Send its words to all MDCs"),
                            ("announce", "Write its words as a script"),
                            ("roll_call", "Start a roll call"),
                            ("move", "Move everyone to one of its channels"),
                            ("patch", "Record a patch of its channels"),
                            ("multi_select", "Record a multi-select of its channels"),
                            ("notify", "Tell the supervisor"),
                        ],
                        help_text="What stamping the step also does.",
                        max_length=20,
                    ),
                ),
                (
                    "words",
                    models.CharField(
                        blank=True, help_text="For a message or a script.", max_length=500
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
                (
                    "channels",
                    models.ManyToManyField(
                        blank=True,
                        help_text="A move offers them in their own order.",
                        related_name="+",
                        to="radio.channel",
                    ),
                ),
                (
                    "checklist",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="steps",
                        to="radio.checklist",
                    ),
                ),
            ],
            options={
                "ordering": ["order", "pk"],
            },
        ),
        migrations.CreateModel(
            name="ContactStep",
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
                ("order", models.PositiveSmallIntegerField()),
                ("text", models.CharField(max_length=200)),
                (
                    "unknown_radio_only",
                    models.BooleanField(
                        default=False, help_text="Only when the radio ID names no unit."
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
                "verbose_name": "emergency contact step",
                "ordering": ["order", "pk"],
            },
        ),
        migrations.CreateModel(
            name="DeliveryRule",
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
                ("order", models.PositiveSmallIntegerField(help_text="The lowest is tried first.")),
                ("from_priority", models.PositiveSmallIntegerField(default=0)),
                (
                    "to_priority",
                    models.PositiveSmallIntegerField(
                        blank=True, help_text="Empty: all.", null=True
                    ),
                ),
                (
                    "when",
                    models.CharField(
                        choices=[
                            ("always", "Always"),
                            ("fresh", "It is in progress or just occurred"),
                            ("cover", "It needs cover"),
                            ("officer", "A unit is sent to cover an officer's own stop or contact"),
                            ("safety", "There is officer safety information"),
                            ("contact_elsewhere", "The contact location differs"),
                        ],
                        default="always",
                        max_length=20,
                    ),
                ),
                (
                    "delivery",
                    models.CharField(
                        choices=[
                            ("urgent", "Urgent voice"),
                            ("voice", "Voice"),
                            ("notice", "MDC with a short notice"),
                            ("silent", "Silent, by MDC"),
                        ],
                        max_length=10,
                    ),
                ),
                (
                    "agency",
                    models.ForeignKey(
                        blank=True,
                        help_text="Leave empty for the calls of every agency.",
                        null=True,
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
                "ordering": ["order", "pk"],
            },
        ),
        migrations.CreateModel(
            name="Disease",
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
                    "name",
                    models.CharField(
                        max_length=60,
                        validators=[
                            django.core.validators.RegexValidator(
                                "[^\\W\\d_].*[^\\W_]", "Give a name of two letters or more."
                            )
                        ],
                    ),
                ),
                (
                    "also_typed",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(
                            max_length=60,
                            validators=[
                                django.core.validators.RegexValidator(
                                    "[^\\W\\d_].*[^\\W_]", "Give a name of two letters or more."
                                )
                            ],
                        ),
                        blank=True,
                        default=list,
                        help_text="Short forms and common misspellings.",
                        size=None,
                    ),
                ),
                (
                    "except_in",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=60),
                        blank=True,
                        default=list,
                        help_text="Phrases in which the word means something else, such as hearing aids.",
                        size=None,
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
                "verbose_name": "communicable disease",
                "ordering": ["name"],
            },
        ),
        migrations.CreateModel(
            name="Emergency",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(help_text="What the center calls it.", max_length=30)),
                (
                    "source",
                    models.CharField(
                        choices=[("mdc", "MDC key"), ("radio", "Radio button"), ("voice", "Voice")],
                        max_length=10,
                    ),
                ),
                ("call_sign", models.CharField(blank=True, max_length=40)),
                ("radio_id", models.CharField(blank=True, max_length=40, verbose_name="radio ID")),
                ("who", models.TextField()),
                ("activations", models.PositiveIntegerField(default=1)),
                ("raised_at", models.DateTimeField()),
                ("raised_by", models.TextField()),
                ("location", models.TextField(blank=True, help_text="Empty while it is unknown.")),
                (
                    "last_known",
                    models.TextField(
                        blank=True, help_text="A lead, while the location is unknown."
                    ),
                ),
                (
                    "location_reported",
                    models.BooleanField(default=False, help_text="In words, not by GPS."),
                ),
                (
                    "confidential",
                    models.BooleanField(default=False, help_text="The unit is at such a call."),
                ),
                (
                    "ladder",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=200), default=list, size=None
                    ),
                ),
                ("acknowledged_at", models.DateTimeField(blank=True, null=True)),
                ("acknowledged_by", models.TextField(blank=True)),
                ("resolved_at", models.DateTimeField(blank=True, null=True)),
                ("resolved_by", models.TextField(blank=True)),
                ("false_alarm", models.BooleanField(default=False)),
                ("note", models.TextField(blank=True)),
                (
                    "agency",
                    models.ForeignKey(
                        null=True,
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
                (
                    "crew",
                    models.ManyToManyField(
                        help_text="With any teamed partner.", related_name="+", to="units.unit"
                    ),
                ),
                (
                    "incident",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="incidents.incident",
                    ),
                ),
                (
                    "unit",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="units.unit",
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "emergencies",
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="ContactAttempt",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "step",
                    models.PositiveSmallIntegerField(help_text="Its place in the ladder, from 1."),
                ),
                ("answered", models.BooleanField()),
                ("at", models.DateTimeField()),
                ("by", models.TextField()),
                (
                    "center",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="agencies.center",
                    ),
                ),
                (
                    "emergency",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="attempts",
                        to="radio.emergency",
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="MedicalQuestion",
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
                ("order", models.PositiveSmallIntegerField()),
                (
                    "code",
                    models.SlugField(
                        db_index=False, help_text="Its name in the API.", max_length=30
                    ),
                ),
                ("text", models.CharField(max_length=200, verbose_name="question")),
                (
                    "answer",
                    models.CharField(
                        choices=[
                            ("text", "Text"),
                            ("yes_no", "Yes or no"),
                            ("age", "The patient's age"),
                            ("complaint", "The complaint, as an illness or an injury"),
                            ("response", "Yes or no to lights and siren"),
                        ],
                        default="yes_no",
                        max_length=10,
                    ),
                ),
                (
                    "only_for",
                    models.CharField(
                        blank=True,
                        choices=[("illness", "Illness"), ("injury", "Injury")],
                        max_length=10,
                    ),
                ),
                (
                    "from_age",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        help_text="Not asked for a patient known to be younger.",
                        null=True,
                    ),
                ),
                (
                    "said",
                    models.CharField(
                        blank=True,
                        help_text="The words for yes, or those before a typed answer.",
                        max_length=60,
                    ),
                ),
                (
                    "said_no",
                    models.CharField(blank=True, help_text="The words for no.", max_length=60),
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
                "ordering": ["order", "pk"],
            },
        ),
        migrations.CreateModel(
            name="NetPlan",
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
                ("name", models.CharField(max_length=40)),
                (
                    "starts",
                    models.TimeField(
                        blank=True, help_text="Empty: used only by override.", null=True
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
                (
                    "primary",
                    models.ForeignKey(
                        help_text="For units that no net member covers.",
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="radio.channel",
                    ),
                ),
                (
                    "service",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="radio.channel",
                    ),
                ),
            ],
            options={
                "ordering": ["starts", "name"],
            },
        ),
        migrations.CreateModel(
            name="NetMember",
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
                    "beat",
                    models.CharField(blank=True, max_length=60, verbose_name="beat or district"),
                ),
                (
                    "agency",
                    models.ForeignKey(
                        blank=True,
                        null=True,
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
                (
                    "channel",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="radio.channel",
                    ),
                ),
                (
                    "plan",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="members",
                        to="radio.netplan",
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="ClosureRule",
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
                    "priority_only",
                    models.BooleanField(default=False, verbose_name="priority traffic only"),
                ),
                (
                    "center",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="agencies.center",
                    ),
                ),
                ("closed", models.ManyToManyField(related_name="+", to="radio.channel")),
                (
                    "move_to",
                    models.ForeignKey(
                        blank=True,
                        help_text="For the units whose primary is closed.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="radio.channel",
                    ),
                ),
                (
                    "service",
                    models.ForeignKey(
                        blank=True,
                        help_text="Empty keeps service traffic on each unit's primary.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="radio.channel",
                    ),
                ),
                (
                    "plan",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="closure_rules",
                        to="radio.netplan",
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="NetState",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("announced_plan", models.CharField(blank=True, max_length=40)),
                (
                    "center",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="agencies.center",
                    ),
                ),
                (
                    "moved_to",
                    models.ForeignKey(
                        help_text="During an outage.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="radio.channel",
                    ),
                ),
                (
                    "override",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="radio.netplan",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Patch",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("patch", "Patch"),
                            ("multi_select", "Multi-select"),
                            ("commlink", "CommLink"),
                        ],
                        max_length=12,
                    ),
                ),
                (
                    "channels",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=40), size=None
                    ),
                ),
                ("owner", models.CharField(max_length=120)),
                ("started_at", models.DateTimeField()),
                ("started_by", models.TextField()),
                ("ended_at", models.DateTimeField(blank=True, null=True)),
                ("ended_by", models.TextField(blank=True)),
                (
                    "agency",
                    models.ForeignKey(
                        help_text="Empty for an outside one.",
                        null=True,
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
                (
                    "run",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="radio.checklistrun",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "patches",
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="PersonDescription",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("other", models.CharField(blank=True, max_length=200)),
                (
                    "last_seen",
                    models.CharField(blank=True, help_text="Such as: at the bank.", max_length=200),
                ),
                (
                    "direction",
                    models.CharField(
                        blank=True, help_text="Such as: WB on Iron Point.", max_length=200
                    ),
                ),
                ("withdrawn", models.BooleanField(default=False)),
                ("name", models.CharField(blank=True, max_length=120)),
                ("race", models.CharField(blank=True, max_length=60)),
                ("gender", models.CharField(blank=True, max_length=60)),
                ("age", models.CharField(blank=True, max_length=30)),
                ("born", models.DateField(blank=True, null=True)),
                ("height", models.CharField(blank=True, max_length=30)),
                ("weight", models.CharField(blank=True, max_length=30)),
                ("hair", models.CharField(blank=True, max_length=60)),
                ("eyes", models.CharField(blank=True, max_length=60)),
                ("headwear", models.CharField(blank=True, max_length=60)),
                ("top", models.CharField(blank=True, max_length=120)),
                ("bottom", models.CharField(blank=True, max_length=120)),
                ("footwear", models.CharField(blank=True, max_length=60)),
                (
                    "center",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="agencies.center",
                    ),
                ),
                (
                    "incident",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="incidents.incident",
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Phrase",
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
                ("typed", models.CharField(help_text="Such as WMA.", max_length=30)),
                ("spoken", models.CharField(help_text="Such as white male adult.", max_length=120)),
                (
                    "radio_code",
                    models.BooleanField(
                        default=False,
                        help_text="Said as typed, except when a script is in plain language.",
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
                "verbose_name": "spoken phrase",
                "ordering": ["typed"],
            },
        ),
        migrations.CreateModel(
            name="Radio",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "radio_id",
                    models.CharField(
                        help_text="As the radio system sends it. 704* stands for every ID that starts with 704.",
                        max_length=40,
                        verbose_name="radio ID",
                    ),
                ),
                (
                    "vehicle",
                    models.CharField(blank=True, help_text="For a radio in a car.", max_length=20),
                ),
                (
                    "call_sign",
                    models.CharField(
                        blank=True, help_text="If it goes with a sign.", max_length=20
                    ),
                ),
                (
                    "note",
                    models.CharField(blank=True, help_text="Shown with its alarm.", max_length=200),
                ),
                (
                    "agency",
                    models.ForeignKey(
                        blank=True,
                        null=True,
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
                (
                    "officer",
                    models.ForeignKey(
                        blank=True,
                        help_text="For a portable that is issued to one person.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["radio_id"],
            },
        ),
        migrations.CreateModel(
            name="RadioCall",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("channel_name", models.CharField(blank=True, max_length=40)),
                (
                    "plain_language",
                    models.BooleanField(default=False, help_text="Others are responding too."),
                ),
                ("precautions", models.BooleanField(default=False)),
                (
                    "diseases",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=60), default=list, size=None
                    ),
                ),
                (
                    "withhold_location",
                    models.BooleanField(
                        default=False, help_text="It is where a confidential call is."
                    ),
                ),
                ("pursuit", models.BooleanField(default=False)),
                (
                    "shooting",
                    models.BooleanField(default=False, verbose_name="officer-involved shooting"),
                ),
                (
                    "staging",
                    models.BooleanField(
                        default=False, help_text="Fire and ambulance wait outside."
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
                (
                    "channel",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="radio.channel",
                    ),
                ),
                (
                    "incident",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="incidents.incident",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="RadioPolicy",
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
                    "dispatch_id",
                    models.CharField(
                        default="Dispatch",
                        help_text="What dispatch is called where neither the channel nor its agency says.",
                        max_length=40,
                        verbose_name="dispatch ID",
                    ),
                ),
                (
                    "plain_language",
                    models.BooleanField(
                        default=True,
                        help_text="Drop codes when another agency or discipline is on the call.",
                    ),
                ),
                (
                    "details_words",
                    models.PositiveSmallIntegerField(
                        default=40,
                        help_text="How much of the narrative is voiced. The rest is left to the MDC.",
                        validators=[
                            django.core.validators.MinValueValidator(5),
                            django.core.validators.MaxValueValidator(500),
                        ],
                    ),
                ),
                (
                    "break_words",
                    models.PositiveSmallIntegerField(
                        default=45,
                        help_text="A long script breaks about this often, in words. 0 never does.",
                    ),
                ),
                (
                    "continuing",
                    models.CharField(
                        default="Continuing",
                        help_text="Said when going on after a break.",
                        max_length=40,
                    ),
                ),
                (
                    "end_with_time",
                    models.BooleanField(
                        default=False,
                        help_text="End every script with the time, unless the unit speaks next.",
                    ),
                ),
                (
                    "alert_tones",
                    models.PositiveSmallIntegerField(
                        default=1,
                        help_text="How many tones come before a flagged type or an emergency.",
                        validators=[django.core.validators.MaxValueValidator(5)],
                    ),
                ),
                (
                    "tone_only_fresh",
                    models.BooleanField(
                        default=False,
                        help_text="Tone only calls that are in progress or just occurred.",
                    ),
                ),
                (
                    "tone_weapons",
                    models.BooleanField(
                        default=False, help_text="Tone any type of call that involves a weapon."
                    ),
                ),
                (
                    "tone_unit_approval",
                    models.BooleanField(
                        default=False,
                        help_text="Toning a unit that does not answer needs a supervisor.",
                    ),
                ),
                (
                    "restriction_name",
                    models.CharField(
                        default="Closed",
                        help_text="What a restricted channel is called.",
                        max_length=30,
                    ),
                ),
                (
                    "marker_seconds",
                    models.PositiveSmallIntegerField(
                        default=10,
                        help_text="How often the marker sounds on a restricted channel. 0 never does.",
                    ),
                ),
                (
                    "reopen_by_involved",
                    models.BooleanField(
                        default=False,
                        help_text="Only an involved officer or a supervisor ends a restriction.",
                    ),
                ),
                (
                    "emergency_name",
                    models.CharField(
                        default="Emergency",
                        help_text="What an officer's call for help is called.",
                        max_length=30,
                    ),
                ),
                (
                    "pursuit_avl_seconds",
                    models.PositiveSmallIntegerField(
                        default=4,
                        validators=[django.core.validators.MinValueValidator(1)],
                        verbose_name="AVL interval in a pursuit",
                    ),
                ),
                (
                    "pursuit_closes_channel",
                    models.BooleanField(
                        default=False, help_text="A pursuit restricts the channel it is on."
                    ),
                ),
                (
                    "shooting_types",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=20),
                        blank=True,
                        default=list,
                        help_text="Entering a call of one of these incident types reports an officer-involved shooting.",
                        size=None,
                    ),
                ),
                (
                    "watch_commander_role",
                    models.CharField(
                        blank=True,
                        help_text="The call-sign role that an officer-involved shooting attaches, such as Lieutenant. With none on duty, another supervisor goes.",
                        max_length=60,
                    ),
                ),
                (
                    "medical_response_code",
                    models.BooleanField(
                        default=True, help_text="A medical request may ask for lights and siren."
                    ),
                ),
                (
                    "medical_skip_transferred",
                    models.BooleanField(
                        default=False,
                        help_text="Ask nothing when the caller already spoke to fire dispatch.",
                    ),
                ),
                (
                    "agency",
                    models.ForeignKey(
                        blank=True,
                        help_text="Leave empty for the center's own policy.",
                        null=True,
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
                "verbose_name": "radio policy",
                "verbose_name_plural": "radio policies",
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Restriction",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("channel_name", models.CharField(max_length=40)),
                ("name", models.CharField(help_text="What the center calls it.", max_length=30)),
                ("reason", models.CharField(blank=True, max_length=300)),
                ("marker_seconds", models.PositiveSmallIntegerField()),
                ("for_emergency", models.BooleanField(default=False)),
                ("started_at", models.DateTimeField()),
                ("started_by", models.TextField()),
                ("ended_at", models.DateTimeField(blank=True, null=True)),
                ("ended_by", models.TextField(blank=True)),
                (
                    "center",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="agencies.center",
                    ),
                ),
                (
                    "channel",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="radio.channel",
                    ),
                ),
                (
                    "incident",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="incidents.incident",
                    ),
                ),
                (
                    "unit",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="units.unit",
                    ),
                ),
            ],
            options={
                "verbose_name": "channel restriction",
                "ordering": ["pk"],
            },
        ),
        migrations.AddField(
            model_name="emergency",
            name="restriction",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="radio.restriction",
            ),
        ),
        migrations.CreateModel(
            name="RunStep",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("number", models.PositiveSmallIntegerField()),
                ("text", models.CharField(max_length=300)),
                (
                    "effect",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("message", "Send its words to all MDCs"),
                            ("announce", "Write its words as a script"),
                            ("roll_call", "Start a roll call"),
                            ("move", "Move everyone to one of its channels"),
                            ("patch", "Record a patch of its channels"),
                            ("multi_select", "Record a multi-select of its channels"),
                            ("notify", "Tell the supervisor"),
                        ],
                        max_length=20,
                    ),
                ),
                ("words", models.CharField(blank=True, max_length=500)),
                ("done_at", models.DateTimeField(null=True)),
                ("done_by", models.TextField(blank=True)),
                ("skipped", models.BooleanField(default=False)),
                ("note", models.TextField(blank=True)),
                (
                    "center",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="agencies.center",
                    ),
                ),
                ("channels", models.ManyToManyField(related_name="+", to="radio.channel")),
                (
                    "run",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="steps",
                        to="radio.checklistrun",
                    ),
                ),
            ],
            options={
                "ordering": ["number"],
            },
        ),
        migrations.CreateModel(
            name="Script",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("kind", models.CharField(max_length=40)),
                ("title", models.CharField(max_length=120)),
                (
                    "unit_ids",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.BigIntegerField(), default=list, size=None
                    ),
                ),
                (
                    "reassignment",
                    models.BooleanField(default=False, help_text="A unit left a lower priority."),
                ),
                (
                    "by_avl",
                    models.BooleanField(default=False, help_text="The closest units were sent."),
                ),
                (
                    "delivery",
                    models.CharField(
                        choices=[
                            ("urgent", "Urgent voice"),
                            ("voice", "Voice"),
                            ("notice", "MDC with a short notice"),
                            ("silent", "Silent, by MDC"),
                        ],
                        max_length=10,
                    ),
                ),
                ("tones", models.PositiveSmallIntegerField(default=0)),
                (
                    "channels",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=40), default=list, size=None
                    ),
                ),
                ("text", models.TextField(blank=True)),
                ("second_step", models.TextField(blank=True)),
                (
                    "fault",
                    models.TextField(
                        blank=True, help_text="Why the plain script was used instead."
                    ),
                ),
                ("written_at", models.DateTimeField()),
                ("called_at", models.DateTimeField(blank=True, null=True)),
                ("answered_at", models.DateTimeField(blank=True, null=True)),
                ("broadcast_at", models.DateTimeField(blank=True, null=True)),
                ("broadcast_by", models.TextField(blank=True)),
                ("current", models.BooleanField(default=True, help_text="Still on the console.")),
                ("expires_at", models.DateTimeField(blank=True, null=True)),
                (
                    "agency",
                    models.ForeignKey(
                        db_index=False,
                        null=True,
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
                (
                    "incident",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="incidents.incident",
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.AddField(
            model_name="emergency",
            name="script",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="radio.script",
            ),
        ),
        migrations.CreateModel(
            name="BoloScript",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "step",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("broadcast", "Broadcast"),
                            ("hotline", "Broadcast on the hotline"),
                            ("mdc", "Send to all MDCs"),
                            ("log", "Enter in the watch commander's log"),
                        ],
                        max_length=10,
                    ),
                ),
                (
                    "bolo",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="incidents.bolo",
                    ),
                ),
                (
                    "script",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="for_bolo",
                        to="radio.script",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="ScriptTemplate",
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
                ("kind", models.CharField(choices=radio.script_kinds.kind_choices, max_length=40)),
                (
                    "text",
                    models.TextField(
                        blank=True,
                        help_text="{field} is filled in. [Words in brackets] are dropped when a field in them is empty, and [this|that] says the first choice that is complete.",
                    ),
                ),
                (
                    "second_step",
                    models.TextField(
                        blank=True,
                        help_text="Said after the unit answers. Empty if it is all said at once.",
                    ),
                ),
                (
                    "agency",
                    models.ForeignKey(
                        blank=True,
                        help_text="Leave empty for every agency that has no template of its own.",
                        null=True,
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
                "ordering": ["kind"],
            },
        ),
        migrations.CreateModel(
            name="VehicleDescription",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("other", models.CharField(blank=True, max_length=200)),
                (
                    "last_seen",
                    models.CharField(blank=True, help_text="Such as: at the bank.", max_length=200),
                ),
                (
                    "direction",
                    models.CharField(
                        blank=True, help_text="Such as: WB on Iron Point.", max_length=200
                    ),
                ),
                ("withdrawn", models.BooleanField(default=False)),
                ("color", models.CharField(blank=True, max_length=60)),
                ("year", models.PositiveSmallIntegerField(blank=True, null=True)),
                ("make", models.CharField(blank=True, help_text="With the model.", max_length=60)),
                ("body", models.CharField(blank=True, max_length=60)),
                ("plate", models.CharField(blank=True, max_length=20)),
                ("plate_state", models.CharField(blank=True, max_length=30)),
                ("vin", models.CharField(blank=True, max_length=20)),
                (
                    "center",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="agencies.center",
                    ),
                ),
                (
                    "incident",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="incidents.incident",
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
                "abstract": False,
            },
        ),
        migrations.AddConstraint(
            model_name="channel",
            constraint=models.UniqueConstraint(
                models.F("center"),
                django.db.models.functions.text.Upper("name"),
                name="channel_name",
                violation_error_message="This center already has a channel with that name.",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="channel",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="ac7b02f3be5bcf45cb9476e241ece3760a60ed15",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_49a86",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_channel",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="channel",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="0ec4465e5cb91d44f1c3a5c330300f3708fe22a6",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_0d58b",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_channel",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="channel",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="421c2af847da29d48b0b396300d0400dd95291d1",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_92841",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="radio_channel",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="checklist",
            constraint=models.UniqueConstraint(fields=("center", "code"), name="checklist_code"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="checklist",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="aa07f5a19887a24b396501d55f1416019da4ad44",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_5f9e9",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_checklist",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="checklist",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="d95d97752a6a8ae3b6e27b2664cd1d8d5b7b5636",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_1b5d7",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_checklist",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="checklist",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="7e9059cb59d73921c611de79eddeaa9636f1fb56",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_52a47",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="radio_checklist",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="checklistrun",
            constraint=models.UniqueConstraint(
                condition=models.Q(("ended_at", None)),
                fields=("checklist",),
                name="checklist_open_once",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="checkliststep",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="90c0cf3b72a93f6a40da4a18f24e06ca44480f3d",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_a134d",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_checkliststep",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="checkliststep",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="702c9a7af9a016cbd835d4625c9955ba5f87bedc",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_a0fdd",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_checkliststep",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="checkliststep",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="b34d7bed624ee892ebbc1ef0f19b28413fb3e346",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_64c2e",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="radio_checkliststep",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="contactstep",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="0146f93f0e2ad2d3f957bd9125c2d62beb7d6522",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_d1215",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_contactstep",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="contactstep",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="1fd0e50ce21721ae18d351673a67d5f83800e720",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_f45b2",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_contactstep",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="contactstep",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="989b0dae5e7a87ca7775fd63f8cd4257879dddf8",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_a7b8c",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="radio_contactstep",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="deliveryrule",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="e60a3d457825d954cf75852f1d469a76ef24cec7",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_1508a",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_deliveryrule",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="deliveryrule",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="d0f7bc200f154e0de362e91a14721e1addfacba1",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_0a4d5",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_deliveryrule",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="deliveryrule",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="1a56b8dc11b2117813cd760ebe227e265aff9a44",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_09bbb",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="radio_deliveryrule",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="disease",
            constraint=models.UniqueConstraint(fields=("center", "name"), name="disease_once"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="disease",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="f5308e9c8514804194c35b332b3eef8625873b54",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_a5c3f",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_disease",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="disease",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="5e179263b458df388047409cce8b1fd5dad88b99",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_ffa04",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_disease",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="disease",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="1892c6acd1b6b8aee5fd2a9e1d6868a37cef0f65",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_32477",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="radio_disease",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="medicalquestion",
            constraint=models.UniqueConstraint(
                fields=("center", "code"), name="medical_question_code"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="medicalquestion",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="fdfabb90a95e33d357633fd0dc4d28cda2fb6266",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_89c8b",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_medicalquestion",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="medicalquestion",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="283370e9457967d8ab338a4017ed7fea1951294e",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_7d8f0",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_medicalquestion",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="medicalquestion",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="fd99b43e5772b7cf96d36cba18f500c5ee40800e",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_de0f9",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="radio_medicalquestion",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="netplan",
            constraint=models.UniqueConstraint(fields=("center", "name"), name="net_plan_name"),
        ),
        migrations.AddConstraint(
            model_name="netplan",
            constraint=models.UniqueConstraint(fields=("center", "starts"), name="net_plan_starts"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="netplan",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="cac4bd4550c714ab06191329151aa010783a53e0",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_8319a",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_netplan",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="netplan",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="aaeb6053f51eb1ef1e4540be894931815e4c641d",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_bd234",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_netplan",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="netplan",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="26120f3aba394d52cd5c48ce32581197782f860f",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_094b6",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="radio_netplan",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="netmember",
            constraint=models.UniqueConstraint(
                fields=("plan", "agency", "beat"), name="net_member_once", nulls_distinct=False
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="netmember",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="4093e60dcbcddf1d3c397337feda7076892a26a6",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_7526d",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_netmember",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="netmember",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="907a1f3864b33f5e9279a230569a379e885d1fd5",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_cc2db",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_netmember",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="netmember",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="2598f71919ad6b1f735a196819b5d99f4649f552",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_51ffd",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="radio_netmember",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="closurerule",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="b61f90e022b3d6fef215bca59ea2e7f96174f3dd",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_e1cc9",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_closurerule",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="closurerule",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="5ee4cc20657b36a589376a8323090946320d8c05",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_84f6b",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_closurerule",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="closurerule",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="d9b7aa603a657b444ff067c6c22c8d44618d8a2a",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_c1a03",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="radio_closurerule",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="netstate",
            constraint=models.UniqueConstraint(fields=("center",), name="net_state_once"),
        ),
        migrations.AddConstraint(
            model_name="phrase",
            constraint=models.UniqueConstraint(fields=("center", "typed"), name="phrase_once"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="phrase",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="77c2f55daca890bb26cfd3a3b875f178bb5ee7e3",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_e5b85",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_phrase",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="phrase",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="035df27084c28b3d48d02c6231b1dca9a89fa6db",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_75cf1",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_phrase",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="phrase",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="3087b3d26ab47fd8a225e8cbba2cee3ee05a97c1",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_b2f28",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="radio_phrase",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="radio",
            constraint=models.UniqueConstraint(
                models.F("center"),
                django.db.models.functions.text.Upper("radio_id"),
                name="radio_id_once",
                violation_error_message="This center already has a radio with that ID.",
            ),
        ),
        migrations.AddConstraint(
            model_name="radiopolicy",
            constraint=models.UniqueConstraint(
                fields=("center", "agency"),
                name="radio_radiopolicy_one_each",
                nulls_distinct=False,
                violation_error_message="There is already a policy for this center and agency.",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="radiopolicy",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="78d58e8baceaa6874a1b1bbf736ce5411cbd9a4b",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_eeb5c",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_radiopolicy",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="radiopolicy",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="6db3938d1df8973f3a6ba1ee5b07a24e0a75cb4e",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_b4773",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_radiopolicy",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="radiopolicy",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="f4af67d26196129c0f6d34c26951471eb84ab10e",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_bbfe3",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="radio_radiopolicy",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="restriction",
            constraint=models.UniqueConstraint(
                condition=models.Q(("ended_at", None)),
                fields=("center", "channel"),
                name="restricted_once",
            ),
        ),
        migrations.AddIndex(
            model_name="script",
            index=models.Index(
                condition=models.Q(("current", True)), fields=["center"], name="script_current"
            ),
        ),
        migrations.AddIndex(
            model_name="script",
            index=models.Index(
                condition=models.Q(("current", True), ("expires_at__isnull", False)),
                fields=["expires_at"],
                name="script_expires",
            ),
        ),
        migrations.AddIndex(
            model_name="emergency",
            index=models.Index(
                condition=models.Q(("resolved_at", None)), fields=["center"], name="emergency_open"
            ),
        ),
        migrations.AddConstraint(
            model_name="emergency",
            constraint=models.UniqueConstraint(
                condition=models.Q(("resolved_at", None)),
                fields=("unit",),
                name="one_emergency_for_a_unit",
            ),
        ),
        migrations.AddConstraint(
            model_name="scripttemplate",
            constraint=models.UniqueConstraint(
                fields=("center", "kind", "agency"),
                name="script_template_once",
                nulls_distinct=False,
                violation_error_message="There is already a template of this kind.",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="scripttemplate",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="92aeecc32a158d9818afad990ca2fd67b51dc0c8",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_82c81",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_scripttemplate",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="scripttemplate",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="acc0506ed5be42d583d9e7eed64c4ac98ff7a4fc",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_98ad5",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="radio_scripttemplate",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="scripttemplate",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="fa792d08647cce6a0625e7f11cff62fc13f318d6",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_451f6",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="radio_scripttemplate",
                    when="AFTER",
                ),
            ),
        ),
    ]

    operations = [CreateTogether(steps)]
