"""Lays tables out for the page. Charts are plain SVG, so they print and need no script."""

import math
from collections.abc import Sequence
from typing import Any

from agencies.models.centers import Center
from incidents.reports.exporting import local_time
from incidents.reports.heat import heat_drawing
from incidents.reports.tables import Column, Table

WIDTH, HEIGHT, LEFT, TOP = 1000, 190, 56, 10
SHADES = 6
ROUND_SECONDS = (1, 5, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600, 86_400)


def shown(center: Center, column: Column, value: Any) -> str:
    if value is None:
        return ""
    match column.kind:
        case "count":
            return f"{value:,}"
        case "seconds":
            minutes, seconds = divmod(round(value), 60)
            whole = f"{minutes // 60}:{minutes % 60:02}" if minutes >= 60 else str(minutes)
            return f"{whole}:{seconds:02}"
        case "hours":
            return f"{value:,.1f} h"
        case "percent":
            return f"{value:.1f}%"
        case "time":
            return local_time(center, value)
    return str(value)


def laid_out(center: Center, table: Table) -> dict[str, Any]:
    kind, drawn = (table.chart.kind, table.chart.values) if table.chart else ("", ())
    page = {"table": table, "chart": kind, "series": [table.columns[index].name for index in drawn]}
    if table.chart and kind == "map" and table.rows:
        return {**page, "map": heat_drawing(center, table.rows, *table.chart.square)}
    measured = range(1, len(table.columns)) if kind == "grid" else drawn
    most = max((row[index] or 0 for row in table.rows for index in measured), default=0) or 1
    rows = [
        {
            "cells": [
                {
                    "name": column.name,
                    "kind": column.kind,
                    "text": shown(center, column, value),
                    "shade": math.ceil(SHADES * value / most) if kind == "grid" and index else 0,
                }
                for index, (column, value) in enumerate(zip(table.columns, row, strict=True))
            ],
            "bars": [
                (series, f"{100 * max(row[index] or 0, 0) / most:.1f}")
                for series, index in reversed(list(enumerate(drawn)))
            ],
        }
        for row in table.rows
    ]
    upright = _upright(center, table, drawn, most) if kind == "columns" and rows else None
    return {**page, "rows": rows, "upright": upright}


def _upright(center: Center, table: Table, drawn: Sequence[int], most: float) -> dict[str, Any]:
    measure = table.columns[drawn[0]]
    steps = [factor * 10**power for power in range(12) for factor in (1, 2, 5)]
    if measure.kind == "seconds":
        steps = [*ROUND_SECONDS, *(86_400 * step for step in steps)]
    step = next(each for each in steps if each * 5 >= most)
    top = math.ceil(most / step) * step
    slot = (WIDTH - LEFT) / len(table.rows)
    width = min(slot * 0.76, 70)
    labeled = math.ceil((len(str(table.rows[0][0])) * 7 + 14) / slot)

    def level(value: float) -> int:
        return round(TOP + HEIGHT * (1 - value / top))

    return {
        "lines": [(level(at), shown(center, measure, at)) for at in range(0, top + 1, step)],
        "labels": [
            (round(LEFT + slot * (place + 0.5)), row[0])
            for place, row in enumerate(table.rows)
            if place % labeled == 0
        ],
        "bars": [
            {
                "series": series,
                "x": f"{LEFT + slot * (place + 0.5) - width / 2:.1f}",
                "width": f"{width:.1f}",
                "y": level(row[index] or 0),
                "height": level(0) - level(row[index] or 0),
                "title": f"{row[0]}: {shown(center, measure, row[index])}",
            }
            for series, index in reversed(list(enumerate(drawn)))
            for place, row in enumerate(table.rows)
        ],
    }
