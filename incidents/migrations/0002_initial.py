import django.contrib.gis.db.models.fields
import django.contrib.postgres.fields
import django.contrib.postgres.indexes
import django.db.models.deletion
import incidents.models.plans
import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("agencies", "0001_initial"),
        ("incidents", "0001_trigrams"),
        ("units", "0002_initial"),
    ]

    operations = [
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
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("text", models.TextField(help_text="In capitals.")),
                (
                    "incident",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="incidents.incident",
                    ),
                ),
            ],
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
            index=models.Index(fields=["center", "received_at"], name="incident_received"),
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
            model_name="numberseries",
            constraint=models.UniqueConstraint(fields=("center", "prefix"), name="number_series"),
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
            index=django.contrib.postgres.indexes.GinIndex(
                fields=["text"], name="search_trigrams", opclasses=["gin_trgm_ops"]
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
    ]
