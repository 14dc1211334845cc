import django.contrib.postgres.fields
import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("agencies", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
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
            options={
                "indexes": [
                    models.Index(
                        fields=["center", "call_sign", "-logged_on_at"], name="unit_tours"
                    ),
                    models.Index(
                        condition=models.Q(("due_at__isnull", False), ("overdue", False)),
                        fields=["due_at"],
                        name="unit_due",
                    ),
                    models.Index(
                        condition=models.Q(("silence_due_at__isnull", False)),
                        fields=["silence_due_at"],
                        name="unit_silence_due",
                    ),
                ],
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("logged_off_at", None)),
                        fields=("center", "call_sign"),
                        name="one_unit_for_a_sign",
                    ),
                    models.UniqueConstraint(
                        condition=models.Q(("logged_off_at", None)),
                        fields=("center", "officer"),
                        name="one_unit_for_an_officer",
                    ),
                ],
            },
        ),
    ]
