import django.contrib.gis.db.models.fields
import django.contrib.postgres.fields
import django.core.validators
import django.db.models.deletion
import pgtrigger.compiler
import pgtrigger.migrations
from django.conf import settings
from django.db import migrations, models

from cadproject.database.operations import CreateTogether


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("agencies", "0001_initial"),
        ("units", "0001_track"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    steps = [
        migrations.CreateModel(
            name="Unit",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("call_sign", models.CharField(max_length=20)),
                ("spoken", models.CharField(blank=True, max_length=120)),
                ("role", models.CharField(blank=True, max_length=120)),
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
                        max_length=20,
                    ),
                ),
                ("shift", models.CharField(blank=True, max_length=120)),
                (
                    "beats",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=120), default=list, size=None
                    ),
                ),
                ("officer_name", models.CharField(blank=True, max_length=320)),
                ("badge", models.CharField(blank=True, max_length=20)),
                ("vehicle", models.CharField(blank=True, max_length=20)),
                ("phone", models.CharField(blank=True, max_length=30)),
                ("notes", models.CharField(blank=True, max_length=300)),
                ("shift_ends_at", models.DateTimeField(blank=True, null=True)),
                ("logged_on_at", models.DateTimeField()),
                ("logged_off_at", models.DateTimeField(blank=True, null=True)),
                ("teamed_sign", models.CharField(blank=True, max_length=20)),
                ("status", models.CharField(default="available", max_length=30)),
                ("status_name", models.CharField(default="Available", max_length=60)),
                ("status_at", models.DateTimeField()),
                ("available", models.BooleanField(default=True)),
                (
                    "location",
                    models.CharField(
                        blank=True, help_text="Where it is, or is going.", max_length=300
                    ),
                ),
                ("call_number", models.CharField(blank=True, max_length=40)),
                ("emergency", models.BooleanField(default=False)),
                ("avl_seconds", models.PositiveSmallIntegerField(blank=True, null=True)),
                ("due_at", models.DateTimeField(blank=True, null=True)),
                ("overdue", models.BooleanField(default=False)),
                ("code_4", models.BooleanField(default=False)),
                (
                    "mdc_at",
                    models.DateTimeField(blank=True, null=True, verbose_name="last MDC activity"),
                ),
                ("silence_due_at", models.DateTimeField(blank=True, null=True)),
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
                (
                    "officer",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "teamed_with",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="partners",
                        to="units.unit",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Device",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=80)),
                (
                    "protocol",
                    models.CharField(
                        choices=[
                            ("modem", "Vehicle modem: NMEA or TAIP"),
                            ("osmand_knots", "OsmAnd protocol, speed in knots (Traccar Client)"),
                            (
                                "osmand_meters",
                                "OsmAnd protocol, speed in meters a second (the OsmAnd app)",
                            ),
                        ],
                        default="modem",
                        max_length=20,
                    ),
                ),
                (
                    "vehicle",
                    models.CharField(
                        blank=True,
                        help_text="It reports for the unit logged on with this vehicle.",
                        max_length=20,
                    ),
                ),
                (
                    "call_sign",
                    models.CharField(
                        blank=True,
                        help_text="Or, with no such unit, for this call sign.",
                        max_length=20,
                    ),
                ),
                (
                    "network",
                    models.CharField(
                        blank=True,
                        help_text="For a modem: its IP address, or a network such as 10.20.0.0/16.",
                        max_length=50,
                        verbose_name="sends from",
                    ),
                ),
                (
                    "identifier",
                    models.CharField(
                        blank=True,
                        help_text="The ID in its reports. Needed unless it has an IP address to itself.",
                        max_length=40,
                        verbose_name="modem ID",
                    ),
                ),
                (
                    "secret_digest",
                    models.CharField(blank=True, db_index=True, editable=False, max_length=64),
                ),
                ("enabled", models.BooleanField(default=True)),
                (
                    "heard_at",
                    models.DateTimeField(
                        blank=True, editable=False, null=True, verbose_name="last heard"
                    ),
                ),
                ("last_result", models.CharField(blank=True, editable=False, max_length=120)),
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
                "verbose_name": "GPS device",
                "ordering": ["name"],
            },
        ),
        migrations.CreateModel(
            name="Message",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("sender", models.CharField(max_length=200)),
                ("from_unit", models.CharField(blank=True, max_length=20)),
                (
                    "to",
                    models.CharField(
                        help_text="ALL, DISPATCH, a call sign or a position.", max_length=40
                    ),
                ),
                ("to_unit", models.BooleanField(default=False)),
                ("text", models.TextField()),
                ("urgent", models.BooleanField(default=False)),
                ("incident", models.CharField(blank=True, max_length=40)),
                ("sent_at", models.DateTimeField()),
                (
                    "readers",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.BigIntegerField(), default=list, size=None
                    ),
                ),
                (
                    "acknowledged_by",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=150), default=list, size=None
                    ),
                ),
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
            name="RosterEntry",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "day",
                    models.DateField(
                        blank=True,
                        help_text="The date the shift starts. Empty means every day.",
                        null=True,
                    ),
                ),
                ("call_sign", models.CharField(max_length=20)),
                ("officer_name", models.CharField(max_length=120, verbose_name="name")),
                ("badge", models.CharField(blank=True, max_length=20, verbose_name="ID number")),
                (
                    "area",
                    models.CharField(
                        blank=True,
                        help_text="Beats, with commas. Empty means the sign's own.",
                        max_length=120,
                    ),
                ),
                ("vehicle", models.CharField(blank=True, max_length=20)),
                ("phone", models.CharField(blank=True, max_length=30)),
                ("shift_start", models.TimeField(blank=True, null=True)),
                ("shift_end", models.TimeField(blank=True, null=True)),
                (
                    "notes",
                    models.CharField(
                        blank=True, help_text="Such as court at 1400.", max_length=300
                    ),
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
                        help_text="Lets this person's MDC act for the unit as soon as it is logged on.",
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                        verbose_name="login",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "roster",
                "ordering": ["-day", "call_sign"],
            },
        ),
        migrations.CreateModel(
            name="UnitPosition",
            fields=[
                (
                    "unit",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="position",
                        serialize=False,
                        to="units.unit",
                    ),
                ),
                (
                    "point",
                    django.contrib.gis.db.models.fields.PointField(
                        geography=True, spatial_index=False, srid=4326
                    ),
                ),
                ("at", models.DateTimeField(help_text="When the fix was taken.")),
                ("received_at", models.DateTimeField()),
                ("speed", models.FloatField(blank=True, help_text="Meters a second.", null=True)),
                (
                    "heading",
                    models.FloatField(blank=True, help_text="Degrees from true north.", null=True),
                ),
                ("doubted_lat", models.FloatField(blank=True, null=True)),
                ("doubted_lon", models.FloatField(blank=True, null=True)),
                ("doubted_at", models.DateTimeField(blank=True, null=True)),
                ("doubts", models.PositiveSmallIntegerField(default=0)),
            ],
        ),
        migrations.CreateModel(
            name="AvlPolicy",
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
                    "track_days",
                    models.PositiveSmallIntegerField(
                        default=90,
                        help_text="Older positions are deleted for good.",
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(3660),
                        ],
                        verbose_name="days to keep tracks",
                    ),
                ),
                (
                    "jump_meters",
                    models.PositiveIntegerField(
                        default=10000,
                        help_text="A fix this much farther than a car could have driven is held back until two more agree with it.",
                        validators=[django.core.validators.MinValueValidator(100)],
                    ),
                ),
                (
                    "worst_accuracy_meters",
                    models.PositiveIntegerField(
                        default=1000,
                        help_text="A fix that says it is less accurate than this is dropped.",
                        validators=[django.core.validators.MinValueValidator(10)],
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
                "verbose_name": "AVL policy",
                "verbose_name_plural": "AVL policies",
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        fields=("center", "agency"),
                        name="units_avlpolicy_one_each",
                        nulls_distinct=False,
                        violation_error_message="There is already a policy for this center and agency.",
                    )
                ],
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="avlpolicy",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="6ecafed85b4bef04214a61ec66773d9f64c30ab5",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_d1808",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="units_avlpolicy",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="avlpolicy",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="3a3a4e338670e5d0acb19c9530ec4d51c54b3ca8",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_31c88",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="units_avlpolicy",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="avlpolicy",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="f8944dfac41f105a61f97bc60cf49eaa582c2fa6",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_312f3",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="units_avlpolicy",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="message",
            index=models.Index(
                condition=models.Q(("lapses_at__isnull", False)),
                fields=["lapses_at"],
                name="message_on_board",
            ),
        ),
        migrations.AddIndex(
            model_name="unit",
            index=models.Index(fields=["center", "call_sign", "-logged_on_at"], name="unit_tours"),
        ),
        migrations.AddIndex(
            model_name="unit",
            index=models.Index(
                condition=models.Q(("due_at__isnull", False), ("overdue", False)),
                fields=["due_at"],
                name="unit_due",
            ),
        ),
        migrations.AddIndex(
            model_name="unit",
            index=models.Index(
                condition=models.Q(("silence_due_at__isnull", False)),
                fields=["silence_due_at"],
                name="unit_silence_due",
            ),
        ),
        migrations.AddConstraint(
            model_name="unit",
            constraint=models.UniqueConstraint(
                condition=models.Q(("logged_off_at", None)),
                fields=("center", "call_sign"),
                name="one_unit_for_a_sign",
            ),
        ),
        migrations.AddConstraint(
            model_name="unit",
            constraint=models.UniqueConstraint(
                condition=models.Q(("logged_off_at", None)),
                fields=("center", "officer"),
                name="one_unit_for_an_officer",
            ),
        ),
    ]

    operations = [CreateTogether(steps)]
