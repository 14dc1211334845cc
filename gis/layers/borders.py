"""Gives beats their shapes, and finds the gaps and overlaps between them."""

import re
from collections import defaultdict
from collections.abc import Sequence

import numpy as np
import shapely

from agencies.models.centers import Agency, Center
from gis.layers.report import Report
from gis.layers.rows import Row
from gis.layers.shapes import Plane, area_of, as_shape
from gis.models.beats import Beat

SLIVER_METERS = 5  # A gap or an overlap narrower than this is only imprecise drawing.


def beat_key(name: str) -> str:
    """ "Beat 01" in a file is the center's beat "1"."""
    return re.sub(r"^((beat|district)[\s_-]*(?=\w))?(0+(?=\d))?", "", name.casefold())


def store_beats(center: Center, rows: Sequence[Row], report: Report, *, add: bool) -> None:
    """Beats are never deleted here, because call signs and rosters name them."""
    beats = list(Beat.objects.filter(center=center))
    by_key = {beat_key(beat.name): beat for beat in beats}
    by_name = {beat.name: beat for beat in beats}
    agencies = {
        word.casefold(): agency
        for agency in Agency.objects.filter(center=center)
        for word in (agency.name, agency.code)
    }
    parts = defaultdict(list)
    for row in rows:
        beat = by_name.get(row["name"]) or by_key.setdefault(
            beat_key(row["name"]), Beat(center=center, name=row["name"])
        )
        by_name[beat.name] = beat
        parts[beat.name].append(row["area"])
        if row["agency"].casefold() in agencies:
            beat.agency = agencies[row["agency"].casefold()]
        elif row["agency"]:
            report.flag("Agency not in this center", f"Beat {beat.name}: {row['agency'][:60]}")
    for name, beat in by_name.items():
        if name in parts:
            area = area_of(shapely.union_all(parts[name]))
            beat.area = area.wkb_hex
        elif not add:
            beat.area = None
            report.flag("Beats that the file gives no shape", name)
        beat.save()
    report.loaded = len(parts)
    check_borders(center, report)


def check_borders(center: Center, report: Report, only: str = "") -> None:
    """Report gaps and overlaps: all of them, or `only` those beside one beat."""
    beats = list(Beat.objects.filter(center=center, area__isnull=False))
    if not beats:
        return
    shapes = np.array([as_shape(beat.area) for beat in beats])
    plane = Plane(shapes)
    areas = shapely.make_valid(plane.meters(shapes))
    tree = shapely.STRtree(areas)
    for one, other in tree.query(areas, "intersects").T:
        is_wanted = one < other and only in ("", beats[one].name, beats[other].name)
        shared = areas[one].intersection(areas[other]) if is_wanted else None
        if shared is not None and _is_wide(shared):
            text = f"{beats[one]} and {beats[other]} share {shared.area:,.0f} square meters"
            report.flag("Overlaps between beats", text, plane.middle(shared))
    # Closing the outline first also finds a crack that is open at one end or both.
    covered = shapely.union_all(areas)
    closed = covered.simplify(1).buffer(40, join_style="mitre").buffer(-40, join_style="mitre")
    filled = shapely.union_all([shapely.Polygon(p.exterior) for p in shapely.get_parts(closed)])
    for gap in shapely.get_parts(filled.difference(covered)):
        around = sorted(beats[index].name for index in tree.query(gap, "dwithin", 2))
        if len(around) > 1 and only in ("", *around) and _is_wide(gap):
            text = f"{gap.area:,.0f} square meters beside {', '.join(around)}"
            report.flag("Gaps between beats", text, plane.middle(gap))


def _is_wide(shape: shapely.Geometry) -> bool:
    return not shape.buffer(-SLIVER_METERS / 2).is_empty
