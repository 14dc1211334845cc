import uuid

import django.contrib.gis.db.models.fields
import django.contrib.postgres.fields
import django.core.validators
import django.db.models.deletion
import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models

from cadproject.database.operations import CreateTogether


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("agencies", "0001_initial"),
        ("cad_gis", "0001_extensions"),
    ]

    steps = [
        migrations.CreateModel(
            name="MapVersion",
            fields=[
                (
                    "center",
                    models.OneToOneField(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="+",
                        serialize=False,
                        to="agencies.center",
                    ),
                ),
                ("version", models.BigIntegerField()),
            ],
        ),
        migrations.CreateModel(
            name="AddressPoint",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("number", models.PositiveIntegerField()),
                (
                    "suffix",
                    models.CharField(blank=True, help_text="The A of 12A, or 1/2.", max_length=12),
                ),
                ("street", models.CharField(max_length=150)),
                ("unit", models.CharField(blank=True, max_length=40)),
                ("city", models.CharField(blank=True, max_length=80)),
                ("point", django.contrib.gis.db.models.fields.PointField(srid=4326)),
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
            name="Beat",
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
                ("name", models.CharField(max_length=60)),
                (
                    "area",
                    django.contrib.gis.db.models.fields.MultiPolygonField(
                        blank=True, null=True, srid=4326
                    ),
                ),
                (
                    "also_adjoins",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=60),
                        blank=True,
                        default=list,
                        help_text="Beats that count as next to this one, although they share no border.",
                        size=None,
                    ),
                ),
                (
                    "never_adjoins",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=60),
                        blank=True,
                        default=list,
                        help_text="Beats that share a border but do not count, such as one across a river.",
                        size=None,
                    ),
                ),
                (
                    "agency",
                    models.ForeignKey(
                        blank=True,
                        help_text="Who owns the calls in it. Leave empty for the center's default agency.",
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
            name="Closure",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("label", models.CharField(max_length=300)),
                ("reason", models.CharField(blank=True, max_length=200)),
                ("line", django.contrib.gis.db.models.fields.MultiLineStringField(srid=4326)),
                ("closed_at", models.DateTimeField()),
                ("closed_by", models.CharField(max_length=150)),
                ("until", models.DateTimeField(blank=True, null=True)),
                ("reopened_at", models.DateTimeField(blank=True, null=True)),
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
                "verbose_name": "street closure",
            },
        ),
        migrations.CreateModel(
            name="Credit",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("layer", models.CharField(max_length=20)),
                ("text", models.CharField(max_length=200)),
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
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Limit",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(blank=True, max_length=150)),
                ("area", django.contrib.gis.db.models.fields.MultiPolygonField(srid=4326)),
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
                "verbose_name": "city limit",
            },
        ),
        migrations.CreateModel(
            name="MapImport",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "layer",
                    models.CharField(
                        choices=[
                            ("streets", "Streets"),
                            ("addresses", "Address points"),
                            ("places", "Places"),
                            ("beats", "Beats"),
                            ("limits", "City limits"),
                            ("water", "Water"),
                            ("parks", "Parks"),
                            ("all", "Every layer in the file (OpenStreetMap, NG9-1-1)"),
                        ],
                        default="streets",
                        max_length=10,
                    ),
                ),
                (
                    "file_name",
                    models.CharField(editable=False, max_length=255, verbose_name="file"),
                ),
                ("upload", models.UUIDField(default=uuid.uuid4, editable=False)),
                (
                    "field_choices",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=400),
                        default=list,
                        editable=False,
                        size=None,
                    ),
                ),
                (
                    "source_layer",
                    models.CharField(
                        blank=True,
                        help_text="Only if the file has several layers that could fit.",
                        max_length=200,
                    ),
                ),
                (
                    "crs",
                    models.CharField(
                        blank=True,
                        help_text="Only if the file names none. Its code, such as EPSG:2227.",
                        max_length=40,
                        verbose_name="projection",
                    ),
                ),
                (
                    "add",
                    models.BooleanField(
                        default=False,
                        help_text="Keep what is there, instead of replacing it.",
                        verbose_name="add to the layer",
                    ),
                ),
                ("started_at", models.DateTimeField(auto_now_add=True)),
                ("started_by", models.CharField(editable=False, max_length=150)),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("checking", "Being checked"),
                            ("checked", "Checked, not yet in use"),
                            ("importing", "Being imported"),
                            ("imported", "Imported"),
                            ("failed", "Failed"),
                        ],
                        default="checking",
                        editable=False,
                        max_length=10,
                    ),
                ),
                ("step", models.CharField(blank=True, editable=False, max_length=60)),
                ("percent", models.PositiveSmallIntegerField(default=0, editable=False)),
                ("heard_at", models.DateTimeField(auto_now=True)),
                ("error", models.TextField(blank=True, editable=False)),
                ("reports", models.JSONField(default=list, editable=False)),
                ("preview", models.TextField(blank=True, editable=False, help_text="GeoJSON.")),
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
                "ordering": ["-pk"],
            },
        ),
        migrations.CreateModel(
            name="Place",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=150)),
                (
                    "aliases",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=150),
                        blank=True,
                        default=list,
                        help_text="What else people call it, with commas between the names.",
                        size=None,
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        blank=True, help_text="Such as school or park.", max_length=60
                    ),
                ),
                ("address", models.CharField(blank=True, max_length=200)),
                ("city", models.CharField(blank=True, max_length=80)),
                ("point", django.contrib.gis.db.models.fields.PointField(srid=4326)),
                (
                    "imported",
                    models.BooleanField(
                        default=False,
                        editable=False,
                        help_text="Came from a map file, so the next file replaces it. Other places stay.",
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
            name="Street",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(blank=True, max_length=150)),
                (
                    "aliases",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=150),
                        blank=True,
                        default=list,
                        help_text="Other names for it, with commas between them.",
                        size=None,
                    ),
                ),
                ("left_from", models.PositiveIntegerField(blank=True, null=True)),
                ("left_to", models.PositiveIntegerField(blank=True, null=True)),
                ("right_from", models.PositiveIntegerField(blank=True, null=True)),
                ("right_to", models.PositiveIntegerField(blank=True, null=True)),
                ("city", models.CharField(blank=True, max_length=80)),
                (
                    "road_class",
                    models.CharField(
                        choices=[
                            ("freeway", "Freeway"),
                            ("ramp", "Ramp"),
                            ("highway", "Highway"),
                            ("arterial", "Arterial"),
                            ("collector", "Collector"),
                            ("local", "Local"),
                            ("service", "Alley, private or service road"),
                            ("path", "Footpath, stairs or unbuilt (never driven)"),
                        ],
                        default="local",
                        max_length=10,
                    ),
                ),
                (
                    "one_way",
                    models.CharField(
                        choices=[
                            ("no", "Both ways"),
                            ("forward", "Only the way the line is drawn"),
                            ("backward", "Only against the way the line is drawn"),
                        ],
                        default="no",
                        max_length=8,
                    ),
                ),
                (
                    "speed",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        help_text="Miles an hour. Leave empty for the usual speed of its class.",
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(90),
                        ],
                    ),
                ),
                (
                    "bridge",
                    models.BooleanField(
                        default=False,
                        help_text="It does not meet the streets it crosses.",
                        verbose_name="bridge or tunnel",
                    ),
                ),
                (
                    "from_level",
                    models.SmallIntegerField(
                        default=0,
                        help_text="Streets that end at one point meet only if their levels are equal.",
                    ),
                ),
                ("to_level", models.SmallIntegerField(default=0)),
                ("line", django.contrib.gis.db.models.fields.LineStringField(srid=4326)),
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
            name="Link",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.BigIntegerField()),
                ("target", models.BigIntegerField()),
                (
                    "cost",
                    models.FloatField(
                        help_text="Seconds from source to target; negative if not allowed."
                    ),
                ),
                ("reverse_cost", models.FloatField()),
                ("meters", models.FloatField()),
                (
                    "piece",
                    models.IntegerField(help_text="No road joins links of different pieces."),
                ),
                ("is_freeway", models.BooleanField()),
                ("line", django.contrib.gis.db.models.fields.LineStringField(srid=4326)),
                (
                    "center",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="agencies.center",
                    ),
                ),
                (
                    "street",
                    models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="links",
                        to="cad_gis.street",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Terrain",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "kind",
                    models.CharField(choices=[("water", "Water"), ("park", "Park")], max_length=10),
                ),
                ("name", models.CharField(blank=True, max_length=150)),
                ("shape", django.contrib.gis.db.models.fields.GeometryField(srid=4326)),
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
                "verbose_name_plural": "terrain",
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="addresspoint",
            trigger=pgtrigger.compiler.Trigger(
                name="map_version_insert",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO cad_gis_mapversion AS known (center_id, version) SELECT center_id, (extract(epoch FROM clock_timestamp()) * 1e6)::bigint FROM changed GROUP BY center_id ON CONFLICT (center_id) DO UPDATE SET version = GREATEST(known.version + 1, EXCLUDED.version); RETURN NULL;",
                    hash="c4e41c2c3d8622d874a1e39ec33c1087823a054a",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_map_version_insert_268ac",
                    referencing="REFERENCING NEW TABLE AS changed ",
                    table="cad_gis_addresspoint",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="addresspoint",
            trigger=pgtrigger.compiler.Trigger(
                name="map_version_update",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO cad_gis_mapversion AS known (center_id, version) SELECT center_id, (extract(epoch FROM clock_timestamp()) * 1e6)::bigint FROM changed GROUP BY center_id ON CONFLICT (center_id) DO UPDATE SET version = GREATEST(known.version + 1, EXCLUDED.version); RETURN NULL;",
                    hash="75433d0f34c29f619aab14bdc351b5a1e9b6992a",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_map_version_update_27745",
                    referencing="REFERENCING NEW TABLE AS changed ",
                    table="cad_gis_addresspoint",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="addresspoint",
            trigger=pgtrigger.compiler.Trigger(
                name="map_version_delete",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO cad_gis_mapversion AS known (center_id, version) SELECT center_id, (extract(epoch FROM clock_timestamp()) * 1e6)::bigint FROM changed GROUP BY center_id ON CONFLICT (center_id) DO UPDATE SET version = GREATEST(known.version + 1, EXCLUDED.version); RETURN NULL;",
                    hash="dca728f7139677e227540419880d286d5959693b",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_map_version_delete_83442",
                    referencing="REFERENCING OLD TABLE AS changed ",
                    table="cad_gis_addresspoint",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="beat",
            constraint=models.UniqueConstraint(
                fields=("center", "name"),
                name="beat_name",
                violation_error_message="The center already has a beat of this name.",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="beat",
            trigger=pgtrigger.compiler.Trigger(
                name="map_version_insert",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO cad_gis_mapversion AS known (center_id, version) SELECT center_id, (extract(epoch FROM clock_timestamp()) * 1e6)::bigint FROM changed GROUP BY center_id ON CONFLICT (center_id) DO UPDATE SET version = GREATEST(known.version + 1, EXCLUDED.version); RETURN NULL;",
                    hash="ad27a9e6d487bc4e90e7f6da087a969209140a3e",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_map_version_insert_8d273",
                    referencing="REFERENCING NEW TABLE AS changed ",
                    table="cad_gis_beat",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="beat",
            trigger=pgtrigger.compiler.Trigger(
                name="map_version_update",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO cad_gis_mapversion AS known (center_id, version) SELECT center_id, (extract(epoch FROM clock_timestamp()) * 1e6)::bigint FROM changed GROUP BY center_id ON CONFLICT (center_id) DO UPDATE SET version = GREATEST(known.version + 1, EXCLUDED.version); RETURN NULL;",
                    hash="163605cccc3f20f4312a368d5ed3be1a8011b343",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_map_version_update_73318",
                    referencing="REFERENCING NEW TABLE AS changed ",
                    table="cad_gis_beat",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="beat",
            trigger=pgtrigger.compiler.Trigger(
                name="map_version_delete",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO cad_gis_mapversion AS known (center_id, version) SELECT center_id, (extract(epoch FROM clock_timestamp()) * 1e6)::bigint FROM changed GROUP BY center_id ON CONFLICT (center_id) DO UPDATE SET version = GREATEST(known.version + 1, EXCLUDED.version); RETURN NULL;",
                    hash="8d6f8cab73576b8979e050ce50df5c4a3fa9b1f6",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_map_version_delete_9c269",
                    referencing="REFERENCING OLD TABLE AS changed ",
                    table="cad_gis_beat",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="beat",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_added",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="3df92698c5df3e17f25f20410e3ff16237c40b84",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_setting_added_22824",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="cad_gis_beat",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="beat",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_changed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="aae5c09fdee17c00698a031027c15302bbe3433e",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_setting_changed_29770",
                    referencing="REFERENCING NEW TABLE AS t ",
                    table="cad_gis_beat",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="beat",
            trigger=pgtrigger.compiler.Trigger(
                name="setting_removed",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n    UPDATE agencies_center SET config_version = config_version\n    WHERE id IN (SELECT center_id FROM t);\n    RETURN NULL;\n",
                    hash="e912bf982d728b11fcb43b2bd5708569a4d83a6a",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_setting_removed_df143",
                    referencing="REFERENCING OLD TABLE AS t ",
                    table="cad_gis_beat",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="closure",
            index=models.Index(
                condition=models.Q(("reopened_at", None)), fields=["until"], name="closure_in_force"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="limit",
            trigger=pgtrigger.compiler.Trigger(
                name="map_version_insert",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO cad_gis_mapversion AS known (center_id, version) SELECT center_id, (extract(epoch FROM clock_timestamp()) * 1e6)::bigint FROM changed GROUP BY center_id ON CONFLICT (center_id) DO UPDATE SET version = GREATEST(known.version + 1, EXCLUDED.version); RETURN NULL;",
                    hash="88de9f9052dfb9a716408a3c91c43af73bd434ae",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_map_version_insert_beecf",
                    referencing="REFERENCING NEW TABLE AS changed ",
                    table="cad_gis_limit",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="limit",
            trigger=pgtrigger.compiler.Trigger(
                name="map_version_update",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO cad_gis_mapversion AS known (center_id, version) SELECT center_id, (extract(epoch FROM clock_timestamp()) * 1e6)::bigint FROM changed GROUP BY center_id ON CONFLICT (center_id) DO UPDATE SET version = GREATEST(known.version + 1, EXCLUDED.version); RETURN NULL;",
                    hash="c2b6623236cd683178bb671b78b0ef4c0cfe139f",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_map_version_update_579ca",
                    referencing="REFERENCING NEW TABLE AS changed ",
                    table="cad_gis_limit",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="limit",
            trigger=pgtrigger.compiler.Trigger(
                name="map_version_delete",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO cad_gis_mapversion AS known (center_id, version) SELECT center_id, (extract(epoch FROM clock_timestamp()) * 1e6)::bigint FROM changed GROUP BY center_id ON CONFLICT (center_id) DO UPDATE SET version = GREATEST(known.version + 1, EXCLUDED.version); RETURN NULL;",
                    hash="d104e9acad4d0df68b9b61054a3a44b4bcc32965",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_map_version_delete_d7377",
                    referencing="REFERENCING OLD TABLE AS changed ",
                    table="cad_gis_limit",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="place",
            trigger=pgtrigger.compiler.Trigger(
                name="map_version_insert",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO cad_gis_mapversion AS known (center_id, version) SELECT center_id, (extract(epoch FROM clock_timestamp()) * 1e6)::bigint FROM changed GROUP BY center_id ON CONFLICT (center_id) DO UPDATE SET version = GREATEST(known.version + 1, EXCLUDED.version); RETURN NULL;",
                    hash="14e0c1a2c1b8ca344c92da73cac1a8e7fe74a489",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_map_version_insert_65215",
                    referencing="REFERENCING NEW TABLE AS changed ",
                    table="cad_gis_place",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="place",
            trigger=pgtrigger.compiler.Trigger(
                name="map_version_update",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO cad_gis_mapversion AS known (center_id, version) SELECT center_id, (extract(epoch FROM clock_timestamp()) * 1e6)::bigint FROM changed GROUP BY center_id ON CONFLICT (center_id) DO UPDATE SET version = GREATEST(known.version + 1, EXCLUDED.version); RETURN NULL;",
                    hash="6976897304366725602096189041d973cc6d5af5",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_map_version_update_f0570",
                    referencing="REFERENCING NEW TABLE AS changed ",
                    table="cad_gis_place",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="place",
            trigger=pgtrigger.compiler.Trigger(
                name="map_version_delete",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO cad_gis_mapversion AS known (center_id, version) SELECT center_id, (extract(epoch FROM clock_timestamp()) * 1e6)::bigint FROM changed GROUP BY center_id ON CONFLICT (center_id) DO UPDATE SET version = GREATEST(known.version + 1, EXCLUDED.version); RETURN NULL;",
                    hash="f9158664dba456722150fa67f9db5c33e1b45eb5",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_map_version_delete_6bb03",
                    referencing="REFERENCING OLD TABLE AS changed ",
                    table="cad_gis_place",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="street",
            index=models.Index(fields=["center", "name"], name="cad_gis_str_center__2e2415_idx"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="street",
            trigger=pgtrigger.compiler.Trigger(
                name="map_version_insert",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO cad_gis_mapversion AS known (center_id, version) SELECT center_id, (extract(epoch FROM clock_timestamp()) * 1e6)::bigint FROM changed GROUP BY center_id ON CONFLICT (center_id) DO UPDATE SET version = GREATEST(known.version + 1, EXCLUDED.version); RETURN NULL;",
                    hash="7b68a287dc0d94450922f8558a39cdaca1e37c3d",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_map_version_insert_96d74",
                    referencing="REFERENCING NEW TABLE AS changed ",
                    table="cad_gis_street",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="street",
            trigger=pgtrigger.compiler.Trigger(
                name="map_version_update",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO cad_gis_mapversion AS known (center_id, version) SELECT center_id, (extract(epoch FROM clock_timestamp()) * 1e6)::bigint FROM changed GROUP BY center_id ON CONFLICT (center_id) DO UPDATE SET version = GREATEST(known.version + 1, EXCLUDED.version); RETURN NULL;",
                    hash="2c0fb56aa431827a8c6e16e1c5201d799fb404a5",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_map_version_update_a8f97",
                    referencing="REFERENCING NEW TABLE AS changed ",
                    table="cad_gis_street",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="street",
            trigger=pgtrigger.compiler.Trigger(
                name="map_version_delete",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO cad_gis_mapversion AS known (center_id, version) SELECT center_id, (extract(epoch FROM clock_timestamp()) * 1e6)::bigint FROM changed GROUP BY center_id ON CONFLICT (center_id) DO UPDATE SET version = GREATEST(known.version + 1, EXCLUDED.version); RETURN NULL;",
                    hash="bdaa71efc97d1879942b73a5d975539d0694d3db",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_map_version_delete_dd12e",
                    referencing="REFERENCING OLD TABLE AS changed ",
                    table="cad_gis_street",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="terrain",
            trigger=pgtrigger.compiler.Trigger(
                name="map_version_insert",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO cad_gis_mapversion AS known (center_id, version) SELECT center_id, (extract(epoch FROM clock_timestamp()) * 1e6)::bigint FROM changed GROUP BY center_id ON CONFLICT (center_id) DO UPDATE SET version = GREATEST(known.version + 1, EXCLUDED.version); RETURN NULL;",
                    hash="99aedf56160302e07be615c37f65f5cf7894385d",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_map_version_insert_eb53f",
                    referencing="REFERENCING NEW TABLE AS changed ",
                    table="cad_gis_terrain",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="terrain",
            trigger=pgtrigger.compiler.Trigger(
                name="map_version_update",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO cad_gis_mapversion AS known (center_id, version) SELECT center_id, (extract(epoch FROM clock_timestamp()) * 1e6)::bigint FROM changed GROUP BY center_id ON CONFLICT (center_id) DO UPDATE SET version = GREATEST(known.version + 1, EXCLUDED.version); RETURN NULL;",
                    hash="acde58f5c1984086af9bc878b6e132f8cb3ab3d0",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_map_version_update_4d3ac",
                    referencing="REFERENCING NEW TABLE AS changed ",
                    table="cad_gis_terrain",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="terrain",
            trigger=pgtrigger.compiler.Trigger(
                name="map_version_delete",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO cad_gis_mapversion AS known (center_id, version) SELECT center_id, (extract(epoch FROM clock_timestamp()) * 1e6)::bigint FROM changed GROUP BY center_id ON CONFLICT (center_id) DO UPDATE SET version = GREATEST(known.version + 1, EXCLUDED.version); RETURN NULL;",
                    hash="0ca52b7f3f5848602df7496f21151829d0829f6d",
                    level="STATEMENT",
                    operation="DELETE",
                    pgid="pgtrigger_map_version_delete_a4f4d",
                    referencing="REFERENCING OLD TABLE AS changed ",
                    table="cad_gis_terrain",
                    when="AFTER",
                ),
            ),
        ),
    ]

    operations = [CreateTogether(steps)]
