from django.db import migrations

# Django cannot describe a partitioned table. The default partition takes what no day's does,
# so a position is never refused because the task that makes the partitions was late.
TRACK = """
    CREATE TABLE units_track (
        unit_id bigint NOT NULL,
        at timestamptz NOT NULL,
        lat double precision NOT NULL,
        lon double precision NOT NULL,
        agency_id bigint NOT NULL,
        speed real,
        heading real,
        PRIMARY KEY (unit_id, at)
    ) PARTITION BY RANGE (at);
    CREATE TABLE units_track_other PARTITION OF units_track DEFAULT;
"""


class Migration(migrations.Migration):
    operations = [migrations.RunSQL(TRACK, "DROP TABLE units_track")]
