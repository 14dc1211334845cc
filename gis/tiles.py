"""Vector tiles, cut by PostGIS from the center's own map."""

import gzip
from functools import lru_cache

from django.db import connection

TILE_PIXELS = 512
MAX_ZOOM = 16
MOST_STREETS = 25_000  # A tile that would hold more leaves the local streets out.

# Streets are drawn as one feature for each class and named by merged lines: both are far
# cheaper in the browser than a feature for each block. A name's line is smoothed, so that its
# letters do not pile up in the bends.
TILE = """
    WITH view AS (
        SELECT box, ST_Transform(ST_Expand(box, pixel * 32), 4326) AS area, pixel
        FROM ST_TileEnvelope(%(z)s, %(x)s, %(y)s) AS box,
        LATERAL (SELECT (ST_XMax(box) - ST_XMin(box)) / %(pixels)s AS pixel) AS size
    ), within AS NOT MATERIALIZED (
        SELECT * FROM cad_gis_street
        WHERE center_id = %(center)s AND line && (SELECT area FROM view)
    ), street AS MATERIALIZED (
        SELECT name, road_class, one_way, line, coalesce(left_from, right_from) AS first,
               coalesce(left_to, right_to) AS last
        FROM within
        WHERE CASE
            WHEN road_class IN ('service', 'path') THEN %(z)s >= 13
            WHEN road_class = 'local' THEN
                (SELECT count(*) < %(most)s FROM (SELECT FROM within LIMIT %(most)s) AS some_of)
            ELSE true END
    ), feature(layer, kind, name, shape) AS (
        SELECT 'streets', road_class, NULL, ST_LineMerge(ST_Collect(line))
        FROM street GROUP BY road_class
      UNION ALL
        SELECT 'names', road_class, name, (ST_Dump(ST_Simplify(
            ST_LineMerge(ST_Collect(line)), (SELECT pixel FROM view) * 2.5 / 111320
        ))).geom
        FROM street WHERE name <> '' AND name !~* '^unnamed' AND road_class <> 'ramp'
        AND (%(z)s >= 13 OR (%(z)s >= 10 AND road_class <> 'local')) GROUP BY road_class, name
      UNION ALL
        SELECT 'arrows', NULL, NULL,
               CASE one_way WHEN 'backward' THEN ST_Reverse(line) ELSE line END
        FROM street WHERE one_way <> 'no' AND %(z)s >= 15
      UNION ALL
        SELECT 'blocks', NULL, (least(first, last) / 100 * 100)::text,
               ST_LineInterpolatePoint(line, CASE WHEN first < last THEN 0.17 ELSE 0.83 END)
        FROM street WHERE least(first, last) >= 100 AND mod(least(first, last), 100) < 10
        AND %(z)s >= 15
      UNION ALL
        SELECT 'terrain', kind, name, shape FROM cad_gis_terrain
        WHERE center_id = %(center)s AND shape && (SELECT area FROM view)
      UNION ALL
        SELECT 'beats', NULL, name, area FROM cad_gis_beat
        WHERE center_id = %(center)s AND area && (SELECT area FROM view)
      UNION ALL
        SELECT 'limits', NULL, name, area FROM cad_gis_limit
        WHERE center_id = %(center)s AND area && (SELECT area FROM view)
      UNION ALL
        SELECT 'places', kind, name, point FROM cad_gis_place
        WHERE center_id = %(center)s AND point && (SELECT area FROM view) AND %(z)s >= 14
      UNION ALL
        SELECT DISTINCT ON (street, number, suffix) 'numbers', NULL, number || suffix, point
        FROM cad_gis_addresspoint
        WHERE center_id = %(center)s AND point && (SELECT area FROM view) AND %(z)s >= 16
    )
    SELECT string_agg(tile, ''::bytea) FROM (
        SELECT ST_AsMVT(row, layer) AS tile FROM feature, view, LATERAL (
            SELECT kind, name,
                   ST_AsMVTGeom(ST_Transform(ST_ClipByBox2D(shape, area), 3857), box, 4096, 128)
        ) AS row GROUP BY layer
    ) AS layers
"""


@lru_cache(maxsize=1024)
def tile(center_id: int, version: int, z: int, x: int, y: int) -> bytes:
    """One tile, gzipped. `version` is the map's, and only keeps the cache honest."""
    given = {"center": center_id, "z": z, "x": x, "y": y}
    with connection.cursor() as cursor:
        cursor.execute(TILE, {**given, "pixels": TILE_PIXELS, "most": MOST_STREETS})
        return gzip.compress(cursor.fetchone()[0] or b"", compresslevel=5, mtime=0)
