import django.contrib.gis.db.models.fields
import django.core.validators
import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

from cadproject.database.operations import CreateTogether


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("agencies", "0001_initial"),
        ("units", "0002_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    steps = [
        migrations.CreateModel(
            name="Crew",
            fields=[
                (
                    "unit",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="+",
                        serialize=False,
                        to="units.unit",
                    ),
                ),
                (
                    "point",
                    django.contrib.gis.db.models.fields.PointField(spatial_index=False, srid=4326),
                ),
                (
                    "path",
                    django.contrib.gis.db.models.fields.LineStringField(
                        help_text="Still to be driven.", null=True, spatial_index=False, srid=4326
                    ),
                ),
                (
                    "doing",
                    models.CharField(
                        blank=True,
                        help_text="The status and call that the plan was made for.",
                        max_length=80,
                    ),
                ),
                (
                    "wait",
                    models.FloatField(
                        default=0, help_text="Simulated seconds until its next move."
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="DemoLogin",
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
                        unique=True,
                    ),
                ),
                (
                    "seal",
                    models.CharField(
                        help_text="Tells whether the password has been changed.", max_length=64
                    ),
                ),
                (
                    "user",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Traffic",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("running", models.BooleanField(default=False)),
                (
                    "speed",
                    models.PositiveSmallIntegerField(
                        default=1,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(20),
                        ],
                    ),
                ),
                (
                    "partner",
                    models.BooleanField(
                        default=True,
                        help_text="A simulated dispatcher takes simulated calls that are left waiting.",
                    ),
                ),
                (
                    "partner_minutes",
                    models.PositiveSmallIntegerField(
                        default=4,
                        help_text="How long the partner leaves a call to the trainee, at normal speed.",
                    ),
                ),
                (
                    "calls_per_hour",
                    models.PositiveSmallIntegerField(
                        default=36,
                        help_text="On average, at normal speed.",
                        validators=[django.core.validators.MaxValueValidator(600)],
                    ),
                ),
                (
                    "most_waiting",
                    models.PositiveSmallIntegerField(
                        default=10, help_text="Nobody phones while this many calls are pending."
                    ),
                ),
                ("stepped_at", models.DateTimeField(editable=False, null=True)),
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
                "verbose_name": "simulated traffic",
                "verbose_name_plural": "simulated traffic",
                "constraints": [models.UniqueConstraint(fields=("center",), name="traffic_once")],
            },
        ),
    ]

    operations = [CreateTogether(steps)]
