import uuid

import django.contrib.gis.db.models.fields
import django.contrib.postgres.fields
import django.contrib.postgres.indexes
import django.core.validators
import django.db.models.deletion
import django.db.models.functions.text
import pgtrigger.compiler
import pgtrigger.migrations
from django.conf import settings
from django.db import migrations, models

import agencies.models.policy
import incidents.models.connections
import incidents.models.hot_list
import incidents.models.plans
import incidents.outbound.addresses
import incidents.outbound.signing
from cadproject.database.operations import CreateTogether


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("agencies", "0001_initial"),
        ("incidents", "0001_trigrams"),
        ("units", "0002_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    steps = [
        migrations.CreateModel(
            name="BoloKind",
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
                        help_text="Such as ATL.",
                        max_length=20,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[^\\s;]+\\Z",
                                "A code is typed as one word: no spaces or semicolons.",
                            )
                        ],
                    ),
                ),
                ("name", models.CharField(help_text="As it is said on the air.", max_length=60)),
                (
                    "lead_in",
                    models.CharField(
                        blank=True,
                        help_text="Said before its summary, such as: BOLO for. If empty, its name and a pause.",
                        max_length=60,
                        verbose_name="lead-in",
                    ),
                ),
                (
                    "hours",
                    models.PositiveSmallIntegerField(
                        default=24,
                        help_text="How long one lasts by default.",
                        validators=[django.core.validators.MinValueValidator(1)],
                    ),
                ),
                (
                    "opens_incident",
                    models.BooleanField(
                        default=False,
                        help_text="Each one opens a call, of the type whose purpose is alerts.",
                    ),
                ),
                (
                    "broadcast",
                    models.BooleanField(default=True, help_text="Checklist: broadcast it."),
                ),
                (
                    "to_mdcs",
                    models.BooleanField(default=False, help_text="Checklist: send it to all MDCs."),
                ),
                (
                    "to_watch_log",
                    models.BooleanField(
                        default=False, help_text="Checklist: enter it in the watch commander's log."
                    ),
                ),
                (
                    "acknowledged",
                    models.BooleanField(
                        default=False, help_text="Each unit acknowledges that it has seen it."
                    ),
                ),
                (
                    "cap_event_codes",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=60),
                        blank=True,
                        default=list,
                        help_text="CAP alerts with one of these event codes or names become this kind. * takes all the rest.",
                        size=None,
                        verbose_name="CAP events",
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
                "verbose_name": "BOLO kind",
                "ordering": ["code"],
            },
        ),
        migrations.CreateModel(
            name="Bolo",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("kind_name", models.CharField(editable=False, max_length=60)),
                (
                    "summary",
                    models.CharField(help_text="What it is for, in a line.", max_length=300),
                ),
                ("details", models.TextField(blank=True, max_length=10000)),
                (
                    "origin",
                    models.CharField(
                        blank=True, help_text="The agency it is out of.", max_length=120
                    ),
                ),
                (
                    "area",
                    models.CharField(blank=True, help_text="The area it concerns.", max_length=300),
                ),
                ("felony", models.BooleanField(default=False)),
                ("armed", models.BooleanField(default=False)),
                (
                    "off_air",
                    models.BooleanField(
                        default=False, help_text="Not for the public: never voiced."
                    ),
                ),
                ("color", models.CharField(blank=True, max_length=30)),
                ("year", models.PositiveSmallIntegerField(blank=True, null=True)),
                ("make", models.CharField(blank=True, help_text="With the model.", max_length=40)),
                ("body", models.CharField(blank=True, max_length=40)),
                ("plate", models.CharField(blank=True, max_length=12)),
                ("state", models.CharField(blank=True, max_length=2, verbose_name="plate state")),
                ("last_name", models.CharField(blank=True, max_length=60)),
                ("first_name", models.CharField(blank=True, max_length=60)),
                ("born", models.DateField(blank=True, null=True, verbose_name="date of birth")),
                ("race", models.CharField(blank=True, max_length=30)),
                ("gender", models.CharField(blank=True, max_length=20)),
                ("age", models.CharField(blank=True, max_length=20)),
                ("height", models.CharField(blank=True, max_length=20)),
                ("weight", models.CharField(blank=True, max_length=20)),
                ("hair", models.CharField(blank=True, max_length=30)),
                ("eyes", models.CharField(blank=True, max_length=30)),
                (
                    "clothing",
                    models.CharField(blank=True, help_text="From the top down.", max_length=200),
                ),
                ("last_seen", models.CharField(blank=True, max_length=200)),
                ("direction", models.CharField(blank=True, max_length=120)),
                (
                    "expires_at",
                    models.DateTimeField(
                        blank=True, help_text="Empty for the usual time.", verbose_name="expires"
                    ),
                ),
                ("entered_by", models.CharField(editable=False, max_length=150)),
                ("entered_at", models.DateTimeField(editable=False)),
                ("ended_at", models.DateTimeField(editable=False, null=True)),
                ("ended_why", models.CharField(blank=True, editable=False, max_length=300)),
                ("wants_acknowledgment", models.BooleanField(default=False, editable=False)),
                (
                    "acknowledged_by",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=150),
                        default=list,
                        editable=False,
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
                (
                    "kind",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="incidents.bolokind",
                    ),
                ),
            ],
            options={
                "verbose_name": "BOLO",
            },
        ),
        migrations.CreateModel(
            name="BoloStep",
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
                        choices=[
                            ("broadcast", "Broadcast"),
                            ("hotline", "Broadcast on the hotline"),
                            ("mdc", "Send to all MDCs"),
                            ("log", "Enter in the watch commander's log"),
                        ],
                        max_length=10,
                    ),
                ),
                ("done_at", models.DateTimeField(null=True)),
                ("done_by", models.CharField(blank=True, max_length=150)),
                ("skipped_why", models.CharField(blank=True, max_length=300)),
                (
                    "bolo",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="steps",
                        to="incidents.bolo",
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="CapMessage",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("sender", models.CharField(max_length=255)),
                ("identifier", models.CharField(max_length=255)),
                ("sent", models.DateTimeField()),
                ("status", models.CharField(max_length=10)),
                ("type", models.CharField(max_length=10)),
                (
                    "replaces",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.TextField(), default=list, size=None
                    ),
                ),
                ("received_at", models.DateTimeField()),
                (
                    "result",
                    models.CharField(
                        choices=[
                            ("issued", "Issued"),
                            ("updated", "Updated"),
                            ("canceled", "Canceled"),
                            ("superseded", "Superseded"),
                            ("expired", "Expired"),
                            ("disregarded", "Disregarded"),
                        ],
                        max_length=12,
                    ),
                ),
                ("document", models.BinaryField()),
                (
                    "bolo",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="incidents.bolo",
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
                "verbose_name": "CAP message",
            },
        ),
        migrations.CreateModel(
            name="CommonDisposition",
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
                        help_text="From APCO's common disposition codes.",
                        max_length=3,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^\\d{2,3}\\Z", "Use two digits, such as 01."
                            )
                        ],
                        verbose_name="common code",
                    ),
                ),
                (
                    "local_codes",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=20),
                        blank=True,
                        default=list,
                        help_text="Your clearance codes that mean this.",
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
                "ordering": ["code"],
            },
        ),
        migrations.CreateModel(
            name="CommonPriority",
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
                    "number",
                    models.PositiveSmallIntegerField(
                        help_text="This scale runs the other way: 10 is the most urgent and 0 the least.",
                        validators=[django.core.validators.MaxValueValidator(10)],
                        verbose_name="common priority",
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
                    "priority",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="agencies.priority",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "common priorities",
                "ordering": ["-number"],
            },
        ),
        migrations.CreateModel(
            name="CommonType",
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
                        help_text="From APCO's common incident types.",
                        max_length=20,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[A-Z0-9]+\\Z", "Use capitals and digits, such as BURGLARY."
                            )
                        ],
                        verbose_name="common code",
                    ),
                ),
                (
                    "local_codes",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=20),
                        blank=True,
                        default=list,
                        help_text="Your incident types that mean this. A call that comes in takes the first.",
                        size=None,
                    ),
                ),
                (
                    "also_received",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=20),
                        blank=True,
                        default=list,
                        help_text="Other common codes that come in as the first of those types.",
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
                "verbose_name": "common incident type",
                "ordering": ["code"],
            },
        ),
        migrations.CreateModel(
            name="Contact",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=120)),
                (
                    "service",
                    models.CharField(
                        blank=True, help_text="Such as tow or coroner.", max_length=60
                    ),
                ),
                (
                    "phone",
                    models.CharField(blank=True, max_length=60, verbose_name="business phone"),
                ),
                ("after_hours_phone", models.CharField(blank=True, max_length=60)),
                (
                    "opens",
                    models.TimeField(blank=True, help_text="Empty if it never closes.", null=True),
                ),
                ("closes", models.TimeField(blank=True, null=True)),
                (
                    "days",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.PositiveSmallIntegerField(
                            validators=[
                                django.core.validators.MinValueValidator(1),
                                django.core.validators.MaxValueValidator(7),
                            ]
                        ),
                        blank=True,
                        default=agencies.models.policy.weekdays,
                        help_text="When it opens. 1 is Monday, 7 is Sunday.",
                        size=None,
                    ),
                ),
                (
                    "call_out",
                    models.TextField(
                        blank=True,
                        help_text="What to do after hours.",
                        max_length=2000,
                        verbose_name="call-out instructions",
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
                "verbose_name": "directory contact",
                "verbose_name_plural": "directory",
                "ordering": ["name"],
            },
        ),
        migrations.CreateModel(
            name="EntryQuestion",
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
                    "for_alarms",
                    models.BooleanField(default=False, help_text="Ask it for every alarm type."),
                ),
                ("order", models.PositiveSmallIntegerField(default=1)),
                ("text", models.CharField(max_length=120, verbose_name="question")),
                (
                    "choices",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=60),
                        blank=True,
                        default=list,
                        help_text="With commas. Empty means free text.",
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
                (
                    "incident_type",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="agencies.incidenttype",
                    ),
                ),
            ],
            options={
                "ordering": ["order", "pk"],
            },
        ),
        migrations.CreateModel(
            name="Gateway",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(help_text="As dispatchers will see it.", max_length=60)),
                (
                    "url",
                    models.URLField(
                        max_length=500,
                        validators=[incidents.outbound.addresses.validate_address],
                        verbose_name="address",
                    ),
                ),
                (
                    "secret",
                    models.CharField(
                        default=incidents.outbound.signing.new_secret,
                        help_text="Signs every request. The other side needs the same one.",
                        max_length=120,
                        validators=[incidents.models.connections.validate_secret],
                        verbose_name="signing secret",
                    ),
                ),
                ("enabled", models.BooleanField(default=True)),
                (
                    "token",
                    models.CharField(
                        blank=True,
                        help_text="If the gateway asks for one.",
                        max_length=1000,
                        verbose_name="bearer token",
                    ),
                ),
                (
                    "seconds",
                    models.PositiveSmallIntegerField(
                        default=10,
                        help_text="In seconds. After this the return says that the gateway did not answer.",
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(60),
                        ],
                        verbose_name="time-out",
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
                "verbose_name": "records gateway",
            },
        ),
        migrations.CreateModel(
            name="Hazard",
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
                            ("hazard", "Hazard"),
                            ("alarm_response", "Modified alarm response"),
                        ],
                        default="hazard",
                        max_length=20,
                    ),
                ),
                (
                    "location",
                    models.CharField(help_text="As a dispatcher would type it.", max_length=400),
                ),
                ("address", models.CharField(blank=True, editable=False, max_length=400)),
                (
                    "point",
                    django.contrib.gis.db.models.fields.PointField(
                        blank=True, editable=False, geography=True, null=True, srid=4326
                    ),
                ),
                ("text", models.CharField(max_length=1000, verbose_name="warning")),
                ("entered_by", models.CharField(blank=True, max_length=150)),
                (
                    "expires_at",
                    models.DateTimeField(
                        blank=True, help_text="When it lapses. Empty for a lasting one.", null=True
                    ),
                ),
                (
                    "approved_by",
                    models.CharField(
                        blank=True,
                        help_text="The supervisor who approved a lasting one.",
                        max_length=150,
                    ),
                ),
                (
                    "review_at",
                    models.DateTimeField(
                        blank=True,
                        help_text="When a supervisor is asked to review it.",
                        null=True,
                        verbose_name="review date",
                    ),
                ),
                ("under_review", models.BooleanField(default=False, editable=False)),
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
            ],
            options={
                "verbose_name": "premise hazard",
            },
        ),
        migrations.CreateModel(
            name="HitRule",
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
                    "kind",
                    models.CharField(
                        choices=[
                            ("armed", "Armed and dangerous"),
                            ("felony_vehicle", "Felony vehicle"),
                            ("stolen_vehicle", "Stolen vehicle"),
                            ("stolen_firearm", "Stolen firearm"),
                            ("warrant", "Warrant"),
                            ("stolen_plate", "Lost or stolen plate"),
                            ("missing_person", "Missing person"),
                            ("bolo", "BOLO"),
                            ("other", "Other hit"),
                            ("watch_list", "Watch list"),
                            ("officer_safety", "Officer safety information"),
                            ("weapons_permit", "Weapons permit"),
                        ],
                        max_length=20,
                    ),
                ),
                (
                    "clear_to_copy",
                    models.CharField(
                        blank=True,
                        help_text="Replaces the policy's words, such as 10-35W.",
                        max_length=40,
                    ),
                ),
                (
                    "said_as",
                    models.CharField(
                        blank=True,
                        help_text="What it returns as on the air, such as 10851.",
                        max_length=80,
                    ),
                ),
                (
                    "voice_details",
                    models.BooleanField(default=True, help_text="Read out the record's summary."),
                ),
                (
                    "starts_cover",
                    models.BooleanField(
                        default=False, help_text="Start cover at once, until the unit is Code 4."
                    ),
                ),
                (
                    "escalates",
                    models.BooleanField(
                        default=True, help_text="Escalate when the unit does not answer in time."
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
            name="HotListEntry",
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
                            ("armed", "Armed and dangerous"),
                            ("felony_vehicle", "Felony vehicle"),
                            ("stolen_vehicle", "Stolen vehicle"),
                            ("stolen_firearm", "Stolen firearm"),
                            ("warrant", "Warrant"),
                            ("stolen_plate", "Lost or stolen plate"),
                            ("missing_person", "Missing person"),
                            ("bolo", "BOLO"),
                            ("other", "Other hit"),
                            ("watch_list", "Watch list"),
                            ("officer_safety", "Officer safety information"),
                            ("weapons_permit", "Weapons permit"),
                            ("registration", "Registration"),
                            ("driver_status", "Driver status"),
                            ("identity", "Identity"),
                            ("dealer_record", "Dealer record of sale"),
                            ("assault_weapon", "Assault weapon record"),
                        ],
                        default="stolen_vehicle",
                        max_length=20,
                    ),
                ),
                ("plate", models.CharField(blank=True, max_length=12)),
                (
                    "state",
                    models.CharField(
                        blank=True, help_text="Of the plate or license.", max_length=2
                    ),
                ),
                (
                    "number",
                    models.CharField(
                        blank=True, max_length=40, verbose_name="VIN, license or serial number"
                    ),
                ),
                ("last_name", models.CharField(blank=True, max_length=60)),
                ("first_name", models.CharField(blank=True, max_length=60)),
                ("born", models.DateField(blank=True, null=True, verbose_name="date of birth")),
                ("color", models.CharField(blank=True, max_length=30)),
                ("year", models.PositiveSmallIntegerField(blank=True, null=True)),
                ("make", models.CharField(blank=True, max_length=40)),
                ("model", models.CharField(blank=True, max_length=40)),
                (
                    "summary",
                    models.CharField(
                        blank=True, help_text="Read out with the hit.", max_length=300
                    ),
                ),
                (
                    "details",
                    models.TextField(
                        blank=True, help_text="Shown, not read out.", max_length=10000
                    ),
                ),
                (
                    "held_by",
                    models.CharField(
                        blank=True, help_text="The agency and case number.", max_length=120
                    ),
                ),
                (
                    "local",
                    models.BooleanField(
                        default=False, help_text="A warrant in the county's own system."
                    ),
                ),
                (
                    "expires",
                    models.DateField(
                        blank=True, help_text="The last day on which it hits.", null=True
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
                "verbose_name": "hot list entry",
                "verbose_name_plural": "hot list",
            },
        ),
        migrations.CreateModel(
            name="Incident",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("number", models.CharField(max_length=40)),
                ("type_code", models.CharField(max_length=20)),
                ("type_name", models.CharField(max_length=120)),
                ("priority", models.PositiveSmallIntegerField()),
                ("urgent", models.BooleanField(default=False)),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("pending", "Pending"),
                            ("active", "Active"),
                            ("closed", "Closed"),
                        ],
                        default="pending",
                        max_length=10,
                    ),
                ),
                (
                    "queue",
                    models.CharField(
                        choices=[
                            ("dispatch", "Dispatch"),
                            ("desk", "Desk"),
                            ("scheduled", "Scheduled"),
                            ("advisory", "Advisory"),
                        ],
                        default="dispatch",
                        max_length=10,
                    ),
                ),
                (
                    "source",
                    models.CharField(
                        choices=[
                            ("911", "9-1-1"),
                            ("text", "Text"),
                            ("business_line", "Business Line"),
                            ("desk", "Desk"),
                            ("alarm_company", "Alarm Company"),
                            ("officer", "Officer"),
                            ("other_agency", "Other Agency"),
                        ],
                        default="911",
                        max_length=20,
                    ),
                ),
                ("location_typed", models.CharField(blank=True, max_length=300)),
                ("location", models.CharField(max_length=400)),
                (
                    "address",
                    models.CharField(
                        blank=True, help_text="Identifies the premises.", max_length=400
                    ),
                ),
                ("place", models.CharField(blank=True, max_length=300)),
                ("sublocation", models.CharField(blank=True, max_length=300)),
                (
                    "cross_streets",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=300),
                        blank=True,
                        default=list,
                        size=None,
                    ),
                ),
                (
                    "point",
                    django.contrib.gis.db.models.fields.PointField(
                        blank=True, geography=True, null=True, spatial_index=False, srid=4326
                    ),
                ),
                ("uncertainty_meters", models.PositiveIntegerField(blank=True, null=True)),
                ("verified", models.BooleanField(default=False)),
                ("beat", models.CharField(blank=True, max_length=120)),
                ("contact_location", models.CharField(blank=True, max_length=300)),
                ("hazard_count", models.PositiveSmallIntegerField(default=0)),
                ("narrative", models.TextField(blank=True)),
                (
                    "answers",
                    models.JSONField(blank=True, default=dict, help_text="To the entry questions."),
                ),
                ("plate", models.CharField(blank=True, max_length=60)),
                ("in_progress", models.BooleanField(default=False)),
                ("minutes_ago", models.PositiveIntegerField(blank=True, null=True)),
                ("just_occurred", models.BooleanField(default=False)),
                ("weapons", models.BooleanField(default=False)),
                (
                    "has_suspect",
                    models.BooleanField(
                        default=False, verbose_name="suspect information or a lead"
                    ),
                ),
                ("safety_information", models.CharField(blank=True, max_length=500)),
                ("confidential", models.BooleanField(default=False)),
                ("requesting_agency", models.CharField(blank=True, max_length=120)),
                (
                    "special_unit",
                    models.CharField(blank=True, help_text="Asked for, such as K9.", max_length=60),
                ),
                ("units_needed", models.PositiveSmallIntegerField(default=1)),
                ("cover_waived", models.BooleanField(default=False)),
                ("response_code", models.PositiveSmallIntegerField(blank=True, null=True)),
                (
                    "holding",
                    models.BooleanField(default=False, help_text="No unit was free for it."),
                ),
                (
                    "awaits_decision",
                    models.BooleanField(default=False, help_text="A supervisor's, on sending."),
                ),
                ("wider_response_approved", models.BooleanField(default=False)),
                ("held_for_sign", models.CharField(blank=True, max_length=20)),
                (
                    "unit_signs",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=20),
                        blank=True,
                        default=list,
                        size=None,
                    ),
                ),
                ("primary_sign", models.CharField(blank=True, max_length=20)),
                ("scheduled_for", models.DateTimeField(blank=True, null=True)),
                ("callback_window", models.CharField(blank=True, max_length=120)),
                ("received_at", models.DateTimeField()),
                ("entered_at", models.DateTimeField()),
                ("dispatched_at", models.DateTimeField(blank=True, null=True)),
                ("en_route_at", models.DateTimeField(blank=True, null=True)),
                ("arrived_at", models.DateTimeField(blank=True, null=True)),
                ("cleared_at", models.DateTimeField(blank=True, null=True)),
                ("late_entry", models.BooleanField(default=False)),
                ("disposition", models.CharField(blank=True, max_length=20)),
                ("disposition_name", models.CharField(blank=True, max_length=120)),
                ("transferred_to", models.CharField(blank=True, max_length=120)),
                ("due_at", models.DateTimeField(blank=True, null=True)),
                ("overdue", models.BooleanField(default=False)),
                ("callback_due_at", models.DateTimeField(blank=True, null=True)),
                ("desk_notice_due_at", models.DateTimeField(blank=True, null=True)),
                ("approval_due_at", models.DateTimeField(blank=True, null=True)),
                ("version", models.PositiveIntegerField(default=1)),
                (
                    "field_versions",
                    models.JSONField(default=dict, help_text="When each field was last edited."),
                ),
                (
                    "agency",
                    models.ForeignKey(
                        db_index=False,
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
                    "held_for",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="units.unit",
                    ),
                ),
                ("links", models.ManyToManyField(blank=True, to="incidents.incident")),
                (
                    "merged_into",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="incidents.incident",
                    ),
                ),
                (
                    "type",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="agencies.incidenttype",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Caller",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(blank=True, max_length=120)),
                ("phone", models.CharField(blank=True, max_length=40)),
                ("address", models.CharField(blank=True, max_length=300)),
                (
                    "source",
                    models.CharField(
                        choices=[
                            ("911", "9-1-1"),
                            ("text", "Text"),
                            ("business_line", "Business Line"),
                            ("desk", "Desk"),
                            ("alarm_company", "Alarm Company"),
                            ("officer", "Officer"),
                            ("other_agency", "Other Agency"),
                        ],
                        default="911",
                        max_length=20,
                    ),
                ),
                ("at", models.DateTimeField()),
                (
                    "incident",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="callers",
                        to="incidents.incident",
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.AddField(
            model_name="bolo",
            name="incident",
            field=models.ForeignKey(
                editable=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="incidents.incident",
            ),
        ),
        migrations.CreateModel(
            name="Assignment",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("call_sign", models.CharField(max_length=20)),
                ("is_primary", models.BooleanField(default=False)),
                ("dispatched_at", models.DateTimeField()),
                ("acknowledged_at", models.DateTimeField(blank=True, null=True)),
                ("en_route_at", models.DateTimeField(blank=True, null=True)),
                ("arrived_at", models.DateTimeField(blank=True, null=True)),
                ("cleared_at", models.DateTimeField(blank=True, null=True)),
                (
                    "ending",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("cleared", "Cleared"),
                            ("canceled", "Canceled"),
                            ("preempted", "Preempted"),
                            ("swapped", "Swapped"),
                            ("merged", "Merged"),
                        ],
                        max_length=10,
                    ),
                ),
                ("clearance_code", models.CharField(blank=True, max_length=20)),
                ("acknowledge_due_at", models.DateTimeField(blank=True, null=True)),
                ("overrode_recommendation", models.BooleanField(default=False)),
                ("reason", models.CharField(blank=True, max_length=500)),
                (
                    "center",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="agencies.center",
                    ),
                ),
                (
                    "unit",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="assignments",
                        to="units.unit",
                    ),
                ),
                (
                    "incident",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="assignments",
                        to="incidents.incident",
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="InformationPolicy",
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
                    "home_state",
                    models.CharField(
                        blank=True,
                        help_text="A plate or license with no state is taken to be from here.",
                        max_length=2,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[A-Z]{2}\\Z", "Use two capitals, such as CA."
                            )
                        ],
                    ),
                ),
                (
                    "stop_runs_plate",
                    models.BooleanField(
                        default=True, help_text="Entering a traffic stop checks its plate."
                    ),
                ),
                (
                    "registration_on_mismatch",
                    models.BooleanField(
                        default=False,
                        help_text="At a stop, read the registration back only if the make differs or the officer asks.",
                    ),
                ),
                (
                    "out_of_state_plate_note",
                    models.CharField(
                        blank=True,
                        help_text="What a check of such a plate does not cover.",
                        max_length=200,
                    ),
                ),
                (
                    "out_of_state_license_note",
                    models.CharField(
                        blank=True,
                        help_text="What a check by such a number does not cover.",
                        max_length=200,
                    ),
                ),
                (
                    "clear_to_copy",
                    models.CharField(
                        default="confidential information",
                        help_text="What the unit is asked to be clear for, such as 10-35.",
                        max_length=40,
                    ),
                ),
                (
                    "escalate_seconds",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        help_text="Escalate a dangerous hit that is not answered in this time. If empty, only the dispatcher escalates.",
                        null=True,
                        validators=[django.core.validators.MinValueValidator(10)],
                    ),
                ),
                (
                    "checks_for_secondary",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        help_text="This many checks at once from one unit belong on the secondary channel.",
                        null=True,
                        validators=[django.core.validators.MinValueValidator(2)],
                    ),
                ),
                (
                    "mobile_id_needs_basis",
                    models.BooleanField(
                        default=True, help_text="A mobile ID check must state its legal basis."
                    ),
                ),
                (
                    "felony_vehicles_to_hotline",
                    models.BooleanField(
                        default=False,
                        help_text="Felony and armed vehicles are broadcast on the hotline.",
                    ),
                ),
                (
                    "notification_criteria",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=200),
                        blank=True,
                        default=list,
                        help_text="A public notification must meet every one of these.",
                        size=None,
                    ),
                ),
                (
                    "authorizing_ranks",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=60),
                        blank=True,
                        default=list,
                        help_text="Who may authorize a public notification by radio or phone. A signed-in supervisor always may.",
                        size=None,
                    ),
                ),
                (
                    "agency_domain",
                    models.CharField(
                        blank=True,
                        help_text="Names this center in the alerts and calls it sends, such as police.example.gov.",
                        max_length=120,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[a-z0-9]([a-z0-9.-]*[a-z0-9])?\\Z", "Use a domain name."
                            )
                        ],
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
                "verbose_name": "information policy",
                "verbose_name_plural": "information policies",
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="NumberSeries",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("prefix", models.CharField(max_length=40)),
                ("last", models.PositiveIntegerField(default=0)),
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
                "verbose_name_plural": "number series",
            },
        ),
        migrations.CreateModel(
            name="Partner",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(help_text="As dispatchers will see it.", max_length=60)),
                (
                    "secret",
                    models.CharField(
                        default=incidents.outbound.signing.new_secret,
                        help_text="Signs every request. The other side needs the same one.",
                        max_length=120,
                        validators=[incidents.models.connections.validate_secret],
                        verbose_name="signing secret",
                    ),
                ),
                ("enabled", models.BooleanField(default=True)),
                (
                    "cursor",
                    models.BigIntegerField(
                        editable=False, null=True, verbose_name="delivered through event"
                    ),
                ),
                ("busy_until", models.DateTimeField(editable=False, null=True)),
                (
                    "failures",
                    models.PositiveIntegerField(
                        default=0, editable=False, verbose_name="failures in a row"
                    ),
                ),
                ("last_error", models.CharField(blank=True, editable=False, max_length=300)),
                (
                    "delivered_at",
                    models.DateTimeField(editable=False, null=True, verbose_name="last delivery"),
                ),
                (
                    "code",
                    models.SlugField(
                        db_index=False,
                        help_text="What a dispatcher types to name it.",
                        max_length=30,
                    ),
                ),
                (
                    "url",
                    models.URLField(
                        blank=True,
                        help_text="For a center on another server: the inbox that its administrator gives you.",
                        max_length=500,
                        validators=[incidents.outbound.addresses.validate_address],
                        verbose_name="address",
                    ),
                ),
                (
                    "neighbor",
                    models.SlugField(
                        blank=True,
                        db_index=False,
                        help_text="Or the slug of a center on this server. It must list yours as a partner too.",
                        verbose_name="center on this server",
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
                "verbose_name": "partner center",
                "ordering": ["name"],
            },
        ),
        migrations.CreateModel(
            name="OutsideCall",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("tracking_id", models.CharField(max_length=255)),
                (
                    "created_it",
                    models.BooleanField(help_text="Only then do its changes replace our fields."),
                ),
                ("updated_at", models.DateTimeField()),
                ("type", models.CharField(blank=True, max_length=220)),
                ("priority", models.PositiveSmallIntegerField(null=True)),
                ("location", models.TextField(blank=True)),
                ("units", models.TextField(blank=True)),
                ("closed", models.BooleanField(default=False)),
                (
                    "remarks",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=64),
                        default=list,
                        help_text="Digests.",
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
                (
                    "incident",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="outside",
                        to="incidents.incident",
                    ),
                ),
                (
                    "partner",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="incidents.partner",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Prompt",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("kind", models.CharField(max_length=40)),
                ("text", models.TextField()),
                (
                    "owner",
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
                (
                    "answers",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=40), size=None
                    ),
                ),
                ("data", models.JSONField(blank=True, default=dict)),
                ("urgent", models.BooleanField(default=False)),
                ("opened_at", models.DateTimeField()),
                ("due_at", models.DateTimeField(blank=True, null=True)),
                ("overdue", models.BooleanField(default=False)),
                ("answered_at", models.DateTimeField(blank=True, null=True)),
                ("answered_by", models.TextField(blank=True)),
                ("answer", models.CharField(blank=True, max_length=40)),
                ("note", models.TextField(blank=True)),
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
                    "incident",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="prompts",
                        to="incidents.incident",
                    ),
                ),
                (
                    "unit",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="prompts",
                        to="units.unit",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="PublicNotification",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("uid", models.UUIDField(default=uuid.uuid4, editable=False)),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("requested", "Requested"),
                            ("approved", "Approved"),
                            ("denied", "Denied"),
                            ("canceled", "Canceled"),
                        ],
                        default="requested",
                        max_length=10,
                    ),
                ),
                (
                    "event",
                    models.CharField(
                        choices=[
                            ("LEW", "Law Enforcement Warning"),
                            ("LAE", "Local Area Emergency"),
                            ("CDW", "Civil Danger Warning"),
                            ("EVI", "Evacuation Immediate"),
                            ("SPW", "Shelter in Place Warning"),
                            ("HMW", "Hazardous Materials Warning"),
                            ("FRW", "Fire Warning"),
                            ("MEP", "Missing and Endangered Persons"),
                        ],
                        default="LAE",
                        max_length=3,
                    ),
                ),
                (
                    "agency",
                    models.CharField(help_text="The agency that it is for.", max_length=120),
                ),
                ("reason", models.CharField(max_length=1000)),
                (
                    "instructions",
                    models.CharField(help_text="Exactly what the public is told.", max_length=1000),
                ),
                (
                    "phone",
                    models.CharField(help_text="For follow-up and the media.", max_length=40),
                ),
                ("area", models.CharField(max_length=300)),
                ("lat", models.FloatField(blank=True, null=True)),
                ("lon", models.FloatField(blank=True, null=True)),
                ("radius_meters", models.PositiveIntegerField(blank=True, null=True)),
                ("hours", models.PositiveSmallIntegerField(default=4)),
                (
                    "criteria",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=200), default=list, size=None
                    ),
                ),
                ("requested_by", models.CharField(max_length=150)),
                ("requested_at", models.DateTimeField()),
                ("authorizer", models.CharField(blank=True, max_length=250)),
                ("life_safety_exception", models.CharField(blank=True, max_length=500)),
                ("approved_at", models.DateTimeField(null=True)),
                ("ended_why", models.CharField(blank=True, max_length=500)),
                ("alert_document", models.TextField(blank=True)),
                ("cancel_document", models.TextField(blank=True)),
                (
                    "undelivered_to",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=60), default=list, size=None
                    ),
                ),
                (
                    "delivered_to",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=60), default=list, size=None
                    ),
                ),
                ("delivery_due_at", models.DateTimeField(db_index=True, null=True)),
                ("lapses_at", models.DateTimeField(db_index=True, null=True)),
                ("is_open", models.BooleanField(default=True)),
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
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="RecordsCheck",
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
                            ("plate", "Plate"),
                            ("vin", "VIN"),
                            ("person", "Person"),
                            ("license", "License or ID number"),
                            ("firearm", "Firearm"),
                            ("mobile_id", "Mobile ID"),
                        ],
                        max_length=10,
                    ),
                ),
                ("plate", models.CharField(blank=True, max_length=12)),
                ("state", models.CharField(blank=True, max_length=2)),
                ("last_name", models.CharField(blank=True, max_length=60)),
                ("first_name", models.CharField(blank=True, max_length=60)),
                ("born", models.DateField(blank=True, null=True)),
                (
                    "number",
                    models.CharField(
                        blank=True, help_text="VIN, license or serial.", max_length=40
                    ),
                ),
                (
                    "legal_basis",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("consent", "Consent"),
                            ("probable_cause", "Probable Cause"),
                            ("reasonable_suspicion", "Reasonable Suspicion"),
                        ],
                        max_length=20,
                    ),
                ),
                ("at_stop", models.BooleanField(default=False)),
                (
                    "seen_as",
                    models.CharField(
                        blank=True, help_text="The officer's description.", max_length=300
                    ),
                ),
                ("not_covered", models.CharField(blank=True, max_length=200)),
                ("asked_by", models.CharField(max_length=150)),
                ("asked_at", models.DateTimeField()),
                (
                    "readers",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.BigIntegerField(), default=list, size=None
                    ),
                ),
                ("call_sign", models.CharField(blank=True, max_length=20)),
                (
                    "stage",
                    models.CharField(
                        choices=[
                            ("no_hit", "No Hit"),
                            ("withheld", "Withheld"),
                            ("escalated", "Withheld, and escalated"),
                            ("released", "Released"),
                        ],
                        default="no_hit",
                        max_length=10,
                    ),
                ),
                ("clear_to_copy", models.CharField(blank=True, max_length=40)),
                ("escalated_at", models.DateTimeField(null=True)),
                ("code_4_at", models.DateTimeField(null=True)),
                ("is_open", models.BooleanField(default=True)),
                ("gateway_asked", models.BooleanField(default=False)),
                ("gateway_due_at", models.DateTimeField(null=True)),
                ("answer_due_at", models.DateTimeField(null=True)),
                ("lapses_at", models.DateTimeField(null=True)),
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
                    "asker",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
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
        ),
        migrations.CreateModel(
            name="Finding",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=60)),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("armed", "Armed and dangerous"),
                            ("felony_vehicle", "Felony vehicle"),
                            ("stolen_vehicle", "Stolen vehicle"),
                            ("stolen_firearm", "Stolen firearm"),
                            ("warrant", "Warrant"),
                            ("stolen_plate", "Lost or stolen plate"),
                            ("missing_person", "Missing person"),
                            ("bolo", "BOLO"),
                            ("other", "Other hit"),
                            ("watch_list", "Watch list"),
                            ("officer_safety", "Officer safety information"),
                            ("weapons_permit", "Weapons permit"),
                            ("registration", "Registration"),
                            ("driver_status", "Driver status"),
                            ("identity", "Identity"),
                            ("dealer_record", "Dealer record of sale"),
                            ("assault_weapon", "Assault weapon record"),
                        ],
                        max_length=20,
                    ),
                ),
                ("summary", models.CharField(blank=True, max_length=400)),
                ("details", models.TextField(blank=True)),
                ("vehicle", models.CharField(blank=True, max_length=120)),
                ("make", models.CharField(blank=True, max_length=40)),
                ("held_by", models.CharField(blank=True, max_length=120)),
                ("local", models.BooleanField(default=False)),
                ("near", models.BooleanField(default=False)),
                (
                    "records_check",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="findings",
                        to="incidents.recordscheck",
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="Confirmation",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("text", models.CharField(max_length=200)),
                ("done_at", models.DateTimeField(null=True)),
                ("done_by", models.CharField(blank=True, max_length=150)),
                ("note", models.CharField(blank=True, max_length=300)),
                (
                    "finding",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="incidents.finding",
                    ),
                ),
                (
                    "records_check",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="confirmations",
                        to="incidents.recordscheck",
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="ResponsePlan",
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
                ("name", models.CharField(max_length=80)),
                (
                    "use",
                    models.CharField(
                        choices=[
                            ("calls", "Calls"),
                            ("avl", "Types flagged for AVL dispatch"),
                            ("desk", "Walk-ins at the desk"),
                            ("cover", "Cover, once the first unit is found"),
                        ],
                        default="calls",
                        max_length=10,
                        verbose_name="used for",
                    ),
                ),
                (
                    "priorities",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.PositiveSmallIntegerField(),
                        blank=True,
                        default=list,
                        help_text="Priority levels, with commas. Empty means all.",
                        size=None,
                    ),
                ),
                (
                    "agency",
                    models.ForeignKey(
                        blank=True,
                        help_text="Only for this agency's calls. Empty means all.",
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
                "ordering": ["name"],
            },
        ),
        migrations.CreateModel(
            name="PlanStep",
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
                    "name",
                    models.CharField(
                        help_text="Shown as the reason, such as Beat unit.", max_length=80
                    ),
                ),
                (
                    "area",
                    models.CharField(
                        choices=[
                            ("beat", "The call's beat"),
                            ("adjoining", "Adjoining beats"),
                            ("desk_beat", "The desk's fallback beat"),
                            ("anywhere", "Anywhere"),
                        ],
                        default="anywhere",
                        max_length=10,
                    ),
                ),
                (
                    "kinds",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(
                            choices=[
                                ("patrol", "Patrol"),
                                ("supervisor", "Supervisor"),
                                ("specialized", "Specialized"),
                                ("community_service", "Community Service"),
                                ("support", "Support"),
                            ],
                            max_length=20,
                        ),
                        default=incidents.models.plans.patrol,
                        help_text="With commas: patrol, supervisor, specialized, community_service, support.",
                        size=None,
                        verbose_name="kinds of unit",
                    ),
                ),
                ("any_agency", models.BooleanField(default=False)),
                (
                    "takes_busy",
                    models.BooleanField(
                        default=False,
                        help_text="Also those on a less urgent call or a stop, or in a status that can be pulled.",
                        verbose_name="takes busy units",
                    ),
                ),
                (
                    "only_without_suspect",
                    models.BooleanField(
                        default=False,
                        help_text="Only for a one-unit call with no suspect and no lead.",
                    ),
                ),
                (
                    "after_minutes",
                    models.PositiveSmallIntegerField(
                        default=0, help_text="Used only once the call has waited this long."
                    ),
                ),
                (
                    "needs_approval",
                    models.BooleanField(
                        default=False,
                        help_text="A supervisor is asked at that time, and must approve first.",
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
                    "plan",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="steps",
                        to="incidents.responseplan",
                    ),
                ),
            ],
            options={
                "ordering": ["plan_id", "order", "pk"],
            },
        ),
        migrations.CreateModel(
            name="RollCall",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("night", models.DateField()),
                ("due_at", models.DateTimeField(blank=True, null=True)),
                (
                    "center",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="agencies.center",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="SearchText",
            fields=[
                (
                    "incident",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        primary_key=True,
                        related_name="+",
                        serialize=False,
                        to="incidents.incident",
                    ),
                ),
                ("received_at", models.DateTimeField()),
                ("text", models.TextField(help_text="In capitals.")),
                (
                    "center",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="agencies.center",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="ServiceRequest",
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
                            ("tow", "Tow"),
                            ("phone", "Phone call"),
                            ("records", "Records"),
                            ("other", "Other request"),
                        ],
                        max_length=10,
                    ),
                ),
                ("text", models.CharField(blank=True, max_length=500)),
                ("urgent", models.BooleanField(default=False)),
                ("call_sign", models.CharField(max_length=20)),
                ("opened_at", models.DateTimeField()),
                ("closed_at", models.DateTimeField(null=True)),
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
                (
                    "unit",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="units.unit",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Effort",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("text", models.CharField(max_length=500)),
                ("by", models.CharField(max_length=150)),
                ("at", models.DateTimeField()),
                (
                    "request",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="efforts",
                        to="incidents.servicerequest",
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="Shortage",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("began_at", models.DateTimeField()),
                ("ended_at", models.DateTimeField(blank=True, null=True)),
                (
                    "agency",
                    models.ForeignKey(
                        db_index=False,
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
        ),
        migrations.CreateModel(
            name="Source",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=60)),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("answered", "Answered"),
                            ("waiting", "Waiting"),
                            ("no_answer", "Did not answer"),
                            ("not_configured", "Not configured"),
                        ],
                        max_length=20,
                    ),
                ),
                ("reason", models.CharField(blank=True, max_length=200)),
                ("remote", models.BooleanField(default=False)),
                (
                    "records_check",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="sources",
                        to="incidents.recordscheck",
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="Transfer",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("uid", models.UUIDField(default=uuid.uuid4)),
                ("incoming", models.BooleanField()),
                (
                    "mode",
                    models.CharField(
                        choices=[("transfer", "Transfer"), ("share", "Share")], max_length=10
                    ),
                ),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("offered", "Offered"),
                            ("accepted", "Accepted"),
                            ("rejected", "Rejected"),
                            ("withdrawn", "Withdrawn"),
                        ],
                        default="offered",
                        max_length=10,
                    ),
                ),
                ("their_number", models.CharField(blank=True, max_length=40)),
                ("summary", models.TextField()),
                ("note", models.CharField(blank=True, max_length=500)),
                (
                    "reason",
                    models.CharField(blank=True, help_text="For a rejection.", max_length=500),
                ),
                (
                    "offer",
                    models.JSONField(
                        help_text="The call as sent to us, until we answer.", null=True
                    ),
                ),
                ("offered_at", models.DateTimeField()),
                ("delivered_at", models.DateTimeField(null=True)),
                ("answered_at", models.DateTimeField(null=True)),
                ("due_at", models.DateTimeField(db_index=True, null=True)),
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
                        related_name="transfers",
                        to="incidents.incident",
                    ),
                ),
                (
                    "partner",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="incidents.partner",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="WarrantStep",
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
                    "applies",
                    models.CharField(
                        choices=[
                            ("all", "Every warrant"),
                            ("local", "Warrants in the county's own system"),
                            ("outside", "Warrants held elsewhere"),
                        ],
                        default="all",
                        max_length=10,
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
                "verbose_name": "warrant confirmation step",
                "ordering": ["order"],
            },
        ),
        migrations.CreateModel(
            name="WatchLogEntry",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("text", models.TextField()),
                ("entered_by", models.CharField(max_length=150)),
                ("entered_at", models.DateTimeField()),
                ("closed_by", models.CharField(blank=True, max_length=150)),
                ("closed_at", models.DateTimeField(null=True)),
                ("closing_note", models.CharField(blank=True, max_length=500)),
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
                "verbose_name": "watch commander's log entry",
                "verbose_name_plural": "watch commander's log",
            },
        ),
        migrations.CreateModel(
            name="Webhook",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(help_text="As dispatchers will see it.", max_length=60)),
                (
                    "url",
                    models.URLField(
                        max_length=500,
                        validators=[incidents.outbound.addresses.validate_address],
                        verbose_name="address",
                    ),
                ),
                (
                    "secret",
                    models.CharField(
                        default=incidents.outbound.signing.new_secret,
                        help_text="Signs every request. The other side needs the same one.",
                        max_length=120,
                        validators=[incidents.models.connections.validate_secret],
                        verbose_name="signing secret",
                    ),
                ),
                ("enabled", models.BooleanField(default=True)),
                (
                    "cursor",
                    models.BigIntegerField(
                        editable=False, null=True, verbose_name="delivered through event"
                    ),
                ),
                ("busy_until", models.DateTimeField(editable=False, null=True)),
                (
                    "failures",
                    models.PositiveIntegerField(
                        default=0, editable=False, verbose_name="failures in a row"
                    ),
                ),
                ("last_error", models.CharField(blank=True, editable=False, max_length=300)),
                (
                    "delivered_at",
                    models.DateTimeField(editable=False, null=True, verbose_name="last delivery"),
                ),
                (
                    "carries",
                    models.CharField(
                        choices=[
                            ("journal", "Every event, for a records system"),
                            ("notifications", "Approved public notifications, as CAP 1.2"),
                        ],
                        default="journal",
                        max_length=20,
                    ),
                ),
                (
                    "restricted",
                    models.BooleanField(
                        default=False,
                        help_text="Confidential calls, records checks and private messages. Without this they are sent as hidden events.",
                        verbose_name="include restricted events",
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
        migrations.AddConstraint(
            model_name="bolokind",
            constraint=models.UniqueConstraint(
                models.F("center"),
                django.db.models.functions.text.Upper("code"),
                name="bolo_kind_code",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="bolokind",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="bfec3cfcc87f37d9c55e22273f3ba01ae53e6519",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_19481",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="incidents_bolokind",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="bolokind",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="436abfcf7830348e5ad9456c66e0883ddb2f8d25",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_42638",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="incidents_bolokind",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="bolokind",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="5f03225664f0f3feaf0e37011dcd5469e2ff975d",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_e0565",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="incidents_bolokind",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="bolostep",
            constraint=models.UniqueConstraint(fields=("bolo", "step"), name="bolo_step_once"),
        ),
        migrations.AddConstraint(
            model_name="capmessage",
            constraint=models.UniqueConstraint(
                fields=("center", "identifier", "sender", "sent"), name="cap_message_once"
            ),
        ),
        migrations.AddConstraint(
            model_name="commondisposition",
            constraint=models.UniqueConstraint(
                fields=("center", "code"), name="common_disposition_once"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="commondisposition",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="106163e237605dabda3fa45c176501dfaa6fe907",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_1344a",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="incidents_commondisposition",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="commondisposition",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="1183df94d8074f185fb80c20994527ab33d1b329",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_858e6",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="incidents_commondisposition",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="commondisposition",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="c04ecd460e9ba676cfc8aba182d646c4c10917b5",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_b34f6",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="incidents_commondisposition",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="commonpriority",
            constraint=models.UniqueConstraint(fields=("priority",), name="common_priority_once"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="commonpriority",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="e2a9cc3f3e5859778efac4b1a2fba346c03b981e",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_60ed4",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="incidents_commonpriority",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="commonpriority",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="5a8d34b7780f91067dff085fa36c59539d85f13a",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_46943",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="incidents_commonpriority",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="commonpriority",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="54a3f01e03f1520678807ddae9c48290c1b6ff10",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_fadee",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="incidents_commonpriority",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="commontype",
            constraint=models.UniqueConstraint(fields=("center", "code"), name="common_type_once"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="commontype",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="44fb846dfd00acb4ac3502d6dc6819427b151bba",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_77c17",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="incidents_commontype",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="commontype",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="28c4e19020376eba3df1506bde688bd664696396",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_2d230",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="incidents_commontype",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="commontype",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="87db08cb2b6b52dc6f1270ed912a76fcbef9d19c",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_2eeb9",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="incidents_commontype",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="entryquestion",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="ecada3096d0c66c2fa2503fb70dc615de37a84da",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_e4ece",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="incidents_entryquestion",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="entryquestion",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="46891e9cda0537d8324e529e0d468a91c0924a1a",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_01f14",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="incidents_entryquestion",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="entryquestion",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="07928b070e71ef3eaf7dc48b6ca23efea96926ef",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_447fc",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="incidents_entryquestion",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="gateway",
            constraint=models.UniqueConstraint(
                condition=models.Q(("enabled", True)),
                fields=("center",),
                name="one_gateway",
                violation_error_message="This center already has a gateway that is enabled.",
            ),
        ),
        migrations.AddIndex(
            model_name="hazard",
            index=models.Index(fields=["center", "address"], name="hazard_address"),
        ),
        migrations.AddIndex(
            model_name="hazard",
            index=models.Index(
                condition=models.Q(("expires_at", None), ("under_review", False)),
                fields=["review_at"],
                name="hazard_review_due",
            ),
        ),
        migrations.AddConstraint(
            model_name="hitrule",
            constraint=models.UniqueConstraint(fields=("center", "kind"), name="hit_rule_kind"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="hitrule",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="15d88f5545ce8c4fb5eb8b561f9bae0074efadb5",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_82152",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="incidents_hitrule",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="hitrule",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="c9e152674b87d92dff77a40b9c92c193516affdc",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_668d8",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="incidents_hitrule",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="hitrule",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="9c1ef119ee6dd325990ba21822fdd0f7919c765e",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_1d4f7",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="incidents_hitrule",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="hotlistentry",
            index=models.Index(incidents.models.hot_list.Marks("plate"), name="hot_list_plate"),
        ),
        migrations.AddIndex(
            model_name="hotlistentry",
            index=models.Index(incidents.models.hot_list.Marks("number"), name="hot_list_number"),
        ),
        migrations.AddIndex(
            model_name="hotlistentry",
            index=models.Index(fields=["center", "born"], name="hot_list_born"),
        ),
        migrations.AddIndex(
            model_name="incident",
            index=models.Index(
                condition=models.Q(("status", "closed"), _negated=True),
                fields=["center"],
                name="incident_open",
            ),
        ),
        migrations.AddIndex(
            model_name="incident",
            index=models.Index(
                fields=["center", "received_at"],
                include=(
                    "id",
                    "agency",
                    "merged_into",
                    "entered_at",
                    "dispatched_at",
                    "arrived_at",
                    "cleared_at",
                    "priority",
                    "units_needed",
                    "cover_waived",
                    "confidential",
                    "status",
                    "source",
                    "beat",
                    "number",
                ),
                name="incident_received",
            ),
        ),
        migrations.AddIndex(
            model_name="incident",
            index=models.Index(
                fields=["center", "address", "received_at"], name="incident_address"
            ),
        ),
        migrations.AddIndex(
            model_name="incident",
            index=models.Index(
                condition=models.Q(("due_at__isnull", False), ("overdue", False)),
                fields=["due_at"],
                name="incident_due",
            ),
        ),
        migrations.AddIndex(
            model_name="incident",
            index=models.Index(
                condition=models.Q(("callback_due_at__isnull", False)),
                fields=["callback_due_at"],
                name="incident_callback_due",
            ),
        ),
        migrations.AddIndex(
            model_name="incident",
            index=models.Index(
                condition=models.Q(("desk_notice_due_at__isnull", False)),
                fields=["desk_notice_due_at"],
                name="incident_desk_notice_due",
            ),
        ),
        migrations.AddIndex(
            model_name="incident",
            index=models.Index(
                condition=models.Q(("approval_due_at__isnull", False)),
                fields=["approval_due_at"],
                name="incident_approval_due",
            ),
        ),
        migrations.AddIndex(
            model_name="incident",
            index=models.Index(
                condition=models.Q(("scheduled_for__isnull", False)),
                fields=["scheduled_for"],
                name="incident_scheduled",
            ),
        ),
        migrations.AddConstraint(
            model_name="incident",
            constraint=models.UniqueConstraint(fields=("center", "number"), name="incident_number"),
        ),
        migrations.AddConstraint(
            model_name="incident",
            constraint=models.CheckConstraint(
                condition=models.Q(("disposition", ""), ("status", "closed"), _negated=True),
                name="closed_with_disposition",
            ),
        ),
        migrations.AddIndex(
            model_name="bolo",
            index=models.Index(
                condition=models.Q(("ended_at", None)), fields=["expires_at"], name="bolo_in_force"
            ),
        ),
        migrations.AddIndex(
            model_name="assignment",
            index=models.Index(fields=["center", "dispatched_at"], name="assignment_dispatched"),
        ),
        migrations.AddIndex(
            model_name="assignment",
            index=models.Index(
                condition=models.Q(("acknowledge_due_at__isnull", False)),
                fields=["acknowledge_due_at"],
                name="assignment_acknowledge_due",
            ),
        ),
        migrations.AddConstraint(
            model_name="assignment",
            constraint=models.UniqueConstraint(
                condition=models.Q(("cleared_at", None)),
                fields=("unit",),
                name="one_call_for_a_unit",
            ),
        ),
        migrations.AddConstraint(
            model_name="assignment",
            constraint=models.UniqueConstraint(
                condition=models.Q(("cleared_at", None), ("is_primary", True)),
                fields=("incident",),
                name="one_primary_for_a_call",
            ),
        ),
        migrations.AddConstraint(
            model_name="informationpolicy",
            constraint=models.UniqueConstraint(
                fields=("center", "agency"),
                name="incidents_informationpolicy_one_each",
                nulls_distinct=False,
                violation_error_message="There is already a policy for this center and agency.",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="informationpolicy",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="3d78185797cd58c6512a911ca1f9c6d018c0b2e5",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_6a679",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="incidents_informationpolicy",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="informationpolicy",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="f02ee2e71c3caf64055de684f41a036d5de27475",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_2a8b0",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="incidents_informationpolicy",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="informationpolicy",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="2c64999d479a763e81174f21326a41cec1efaf64",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_d6390",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="incidents_informationpolicy",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="numberseries",
            constraint=models.UniqueConstraint(fields=("center", "prefix"), name="number_series"),
        ),
        migrations.AddConstraint(
            model_name="partner",
            constraint=models.UniqueConstraint(
                models.F("center"),
                django.db.models.functions.text.Upper("code"),
                name="partner_code",
                violation_error_message="This center already has a partner with that code.",
            ),
        ),
        migrations.AddConstraint(
            model_name="outsidecall",
            constraint=models.UniqueConstraint(
                fields=("center", "tracking_id", "partner"),
                name="outside_call_once",
                nulls_distinct=False,
            ),
        ),
        migrations.AddIndex(
            model_name="prompt",
            index=models.Index(
                condition=models.Q(("answered_at", None)), fields=["center"], name="prompt_open"
            ),
        ),
        migrations.AddIndex(
            model_name="prompt",
            index=models.Index(fields=["center", "opened_at"], name="prompt_opened"),
        ),
        migrations.AddIndex(
            model_name="prompt",
            index=models.Index(
                condition=models.Q(
                    ("answered_at__isnull", True), ("due_at__isnull", False), ("overdue", False)
                ),
                fields=["due_at"],
                name="prompt_due",
            ),
        ),
        migrations.AddIndex(
            model_name="recordscheck",
            index=models.Index(
                condition=models.Q(("is_open", True)), fields=["center"], name="check_open"
            ),
        ),
        migrations.AddIndex(
            model_name="recordscheck",
            index=models.Index(fields=["center", "asked_at"], name="check_asked_at"),
        ),
        migrations.AddIndex(
            model_name="recordscheck",
            index=models.Index(
                condition=models.Q(("gateway_due_at__isnull", False)),
                fields=["gateway_due_at"],
                name="check_gateway_due_at",
            ),
        ),
        migrations.AddIndex(
            model_name="recordscheck",
            index=models.Index(
                condition=models.Q(("answer_due_at__isnull", False)),
                fields=["answer_due_at"],
                name="check_answer_due_at",
            ),
        ),
        migrations.AddIndex(
            model_name="recordscheck",
            index=models.Index(
                condition=models.Q(("lapses_at__isnull", False)),
                fields=["lapses_at"],
                name="check_lapses_at",
            ),
        ),
        migrations.AddConstraint(
            model_name="responseplan",
            constraint=models.UniqueConstraint(fields=("center", "name"), name="plan_name"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="responseplan",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="a938ed72aedea34a92077379a0b3d2cf69e8fd61",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_836eb",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="incidents_responseplan",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="responseplan",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="b227f005f9e1bde5741d3245b82eb231e11877ae",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_876dc",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="incidents_responseplan",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="responseplan",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="3aae540513fd1899b717b1771ad400566ff3de7a",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_fd5c3",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="incidents_responseplan",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="planstep",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="59a54c67890f1ebfeea53836fcb557191781ce45",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_48ff7",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="incidents_planstep",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="planstep",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="5d602037984a28148728fece0880792f7ad7bd75",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_f12fc",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="incidents_planstep",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="planstep",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="053075f57dfdfcc5681aae287c3c341f3d9fac70",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_dbb51",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="incidents_planstep",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="rollcall",
            index=models.Index(
                condition=models.Q(("due_at__isnull", False)),
                fields=["due_at"],
                name="roll_call_due",
            ),
        ),
        migrations.AddConstraint(
            model_name="rollcall",
            constraint=models.UniqueConstraint(fields=("center", "night"), name="roll_call_night"),
        ),
        migrations.AddIndex(
            model_name="searchtext",
            index=models.Index(fields=["center", "received_at"], name="search_received"),
        ),
        migrations.AddIndex(
            model_name="searchtext",
            index=django.contrib.postgres.indexes.GinIndex(
                fields=["text"],
                gin_pending_list_limit=128,
                name="search_trigrams",
                opclasses=["gin_trgm_ops"],
            ),
        ),
        migrations.AddIndex(
            model_name="servicerequest",
            index=models.Index(
                condition=models.Q(("closed_at", None)), fields=["center"], name="request_open"
            ),
        ),
        migrations.AddConstraint(
            model_name="shortage",
            constraint=models.UniqueConstraint(
                condition=models.Q(("ended_at", None)),
                fields=("agency",),
                name="one_shortage_at_a_time",
            ),
        ),
        migrations.AddConstraint(
            model_name="transfer",
            constraint=models.UniqueConstraint(fields=("partner", "uid"), name="transfer_once"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="warrantstep",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="804928a240a6fbb83ba6697016cd2d381e183a64",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_433e4",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="incidents_warrantstep",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="warrantstep",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="6fee18b14ef6c131645380f1c2170accc51f6692",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_62ab9",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="incidents_warrantstep",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="warrantstep",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="41d163fac531f140a8010dba9627cb9fd309991a",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_ff415",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="incidents_warrantstep",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="watchlogentry",
            index=models.Index(
                condition=models.Q(("closed_at", None)), fields=["center"], name="log_open"
            ),
        ),
    ]

    operations = [CreateTogether(steps)]
